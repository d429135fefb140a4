package fitsview

import (
	"math"

	"mccs/imaging/sky"
	"mccs/ui/internal/widget/viewer"
)

// grabDistance is how near a handle a drag must start, in units of the interface.
const grabDistance = 11

// planner keeps a plan on a viewer, and lets it be dragged there.
type planner struct {
	plan
	view *viewer.Viewer
	// imageArcsec is the image's shorter side.
	imageArcsec float64
	// changed is called when a change is complete.
	changed func()
}

// newPlanner starts in the middle of an image that has a place on the sky.
func newPlanner(view *viewer.Viewer, still *viewer.Still) *planner {
	x, y := float64(still.Plane.Width-1)/2, float64(still.Plane.Height-1)/2
	target := still.Projection.ToSky(x, y)
	pixel := target.Separation(still.Projection.ToSky(x, y+1)) / sky.Arcsecond
	p := &planner{view: view, imageArcsec: pixel * float64(min(still.Plane.Width, still.Plane.Height)), changed: func() {}}
	start := min(300, 10*math.Ceil(p.imageArcsec/30))
	p.plan = plan{target: target, chop: throwAt(start, 90).rounded(maxChop), nod: throwAt(start, 180).rounded(maxNod)}
	view.OnDragged = p.dragged
	return p
}

// handle is a place on the image that can be dragged. move changes the plan to follow it.
type handle struct {
	at   throw
	move func(to throw)
}

func (p *planner) handles() (handles []handle) {
	if p.mode == nil {
		return nil
	}
	f := p.mode.Footprint
	height := float64(f.MaxY-f.MinY+1) * math.Abs(f.Projection.StepY) / sky.Arcsecond
	// The handle for the angle stays on the image and clear of the target, whatever the footprint's size.
	distance := max(0.06*p.imageArcsec, min(0.5*height, 0.42*p.imageArcsec))
	handles = []handle{{throwAt(distance, p.angle), func(to throw) { p.angle = math.Mod(math.Round(to.degrees()), 360) }}}
	after := 1 - p.fractionBefore()
	var beamB throw
	if p.nodding == freeNod {
		beamB = after * p.nod
		handles = append(handles, handle{beamB, func(to throw) { p.nod = (to / after).rounded(maxNod) }})
	}
	if p.nodding == matchedNod {
		after = 1 // the last beam lies half a chop and half a nod from the target, and the two are equal
	}
	if p.chopping {
		moveChop := func(to throw) { p.chop = ((to - beamB) / after).rounded(maxChop) }
		handles = append(handles, handle{beamB + after*p.chop, moveChop})
	}
	return handles
}

// show draws the plan as it now is.
func (p *planner) show() {
	if p.nodding == matchedNod && !p.chopping {
		p.nodding = noNod
	}
	annotations := &viewer.Annotations{Scene: p.scene()}
	for _, h := range p.handles() {
		annotations.Handles = append(annotations.Handles, p.at(h.at))
	}
	p.view.SetAnnotations(annotations)
}

// dragged takes a drag that starts on a handle or on the footprint.
func (p *planner) dragged(start viewer.Spot) viewer.Drag {
	if p.mode == nil {
		return nil
	}
	follow := func(move func(viewer.Spot)) viewer.Drag {
		return func(at viewer.Spot, done bool) {
			move(at)
			p.show()
			if done {
				p.changed()
			}
		}
	}
	margin := grabDistance * start.AnglePerUnit
	for _, h := range p.handles() {
		if p.at(h.at).Separation(start.Direction) < margin {
			return follow(func(at viewer.Spot) { h.move(p.throwTo(at.Direction)) })
		}
	}
	from := p.target
	if p.covers(start.Direction, margin) {
		return follow(func(at viewer.Spot) { p.target = sky.Between(start.Direction, at.Direction).Apply(from) })
	}
	return nil
}

// covers reports whether the footprint reaches to within a margin of a direction.
func (p *planner) covers(direction sky.Vector, margin float64) bool {
	f := p.scene().Footprint
	x, y, ok := f.Projection.ToPixel(direction)
	within := func(at float64, first, last int, step float64) bool {
		return math.Abs(at-float64(first+last)/2) <= float64(last-first+1)/2+margin/math.Abs(step)
	}
	return ok && within(x, f.MinX, f.MaxX, f.Projection.StepX) && within(y, f.MinY, f.MaxY, f.Projection.StepY)
}
