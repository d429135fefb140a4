package overlay

import (
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"

	"mccs/imaging"
	"mccs/imaging/sky"
)

// In units of the interface: an outline smaller than smallestVisible would hide
// the star in it. A footprint so small gives way to a broken ring of finderRadius.
const (
	smallestVisible = 12
	finderRadius    = 15
)

func (d *Drawing) footprint(f *imaging.Footprint) {
	if f == nil {
		return
	}
	centre, ok := d.toScreen(boxOf(f).centre())
	if !ok {
		return
	}
	size := boxOf(f).size() / d.perStep
	if size < d.units(smallestVisible) {
		d.finder(centre)
		d.label(nameOf(f), centre, d.units(finderRadius+4))
		return
	}
	d.width = 1.5
	top := d.outline(f)
	if size < d.units(3*finderRadius) {
		d.label(nameOf(f), centre, max(size*0.7, d.units(finderRadius+4)))
	} else {
		d.label(nameOf(f), top, d.units(2))
	}
}

func nameOf(f *imaging.Footprint) string {
	return strings.TrimSpace(strings.ToUpper(f.Instrument) + " " + f.Mode)
}

// finder draws four arcs, whose gaps take the boresight's arms.
func (d *Drawing) finder(centre Point) {
	const steps, gap = 4, 0.05 // the gap is in turns
	for i := range 4 * steps {
		at := func(step int) Point {
			return centre.plus(heading(float64(i/steps)/4+gap+(0.25-2*gap)*float64(step)/steps), d.units(finderRadius))
		}
		d.line(at(i%steps), at(i%steps+1))
	}
}

// outline draws a footprint at its true size, and returns its top on the screen.
func (d *Drawing) outline(f *imaging.Footprint) (top Point) {
	if f.Shape != imaging.ShapeBeams {
		return d.rectangle(boxOf(f))
	}
	top = Point{0, math.Inf(1)}
	radius := f.BeamArcsec * sky.Arcsecond / 2 / d.perStep
	for _, beam := range beamsOf(f) {
		if p, ok := d.toScreen(beam); ok {
			d.circle(p, radius)
			if p.Y-radius < top.Y {
				top = Point{p.X, p.Y - radius}
			}
		}
	}
	return top
}

// rectangle outlines a box. It returns the highest corner on the screen, for a label.
func (d *Drawing) rectangle(b box) (top Point) {
	d.path(5, b.corner)
	top = Point{0, math.Inf(1)}
	for i := range 4 {
		// Leaning right breaks the tie between the corners of a level edge.
		if p, ok := d.toScreen(b.corner(i)); ok && d.visible(p) && p.Y-p.X/10 < top.Y-top.X/10 {
			top = p
		}
	}
	return top
}

func (d *Drawing) fields(scene *imaging.Scene, camera imaging.Camera) {
	d.width = 1
	for narrower, field := range fieldsOf(scene, camera) {
		size := field.size() / d.perStep
		if size < d.units(smallestVisible) {
			continue
		}
		top := d.rectangle(field)
		if size > d.units(3*finderRadius) {
			d.label(narrower.String(), top, d.units(2))
		}
	}
}

func (d *Drawing) areas(scene *imaging.Scene, camera imaging.Camera) {
	for area, outline := range areasOf(scene, camera) {
		d.colour, d.width = colourOf(area), 1
		if area.State != imaging.AOIIdle {
			d.width = 1.8
		}
		top := d.rectangle(outline)
		centre, _ := d.toScreen(area.Centre)
		if half := outline.size() / d.perStep / 2; half < d.units(finderRadius) {
			d.keepClear(centre, half)
			d.label(describe(area), centre, half*math.Sqrt2)
		} else {
			d.label(describe(area), top, d.units(2))
		}
	}
}

// scanPath leaves out a path that would only be a blot on its star.
func (d *Drawing) scanPath(path []sky.Vector) {
	if slices.ContainsFunc(path, func(at sky.Vector) bool { return at.Separation(path[0])/d.perStep >= d.units(smallestVisible) }) {
		d.path(len(path), func(i int) sky.Vector { return path[i] })
	}
}

func colourOf(area imaging.AOI) color.RGBA {
	if area.State == imaging.AOILost {
		return lostColour
	}
	return AOIs.Colour()
}

func describe(area imaging.AOI) string {
	text := "AOI " + strconv.Itoa(area.ID)
	if area.State != imaging.AOIIdle {
		text += " " + string(area.State)
	}
	if area.Reason != "" {
		text += ": " + area.Reason
	}
	return text
}
