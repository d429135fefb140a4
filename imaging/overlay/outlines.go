package overlay

import (
	"math"

	"mccs/imaging/region"
)

// maxOutlineLabels is the most regions in view that get their texts, since placing a label is slow.
const maxOutlineLabels = 150

// Outlines adds the regions of a file. It is called after [Drawing.Build], and needs no projection.
func (d *Drawing) Outlines(outlines []region.Outline) {
	view := d.surface.View
	onScreen := func(p region.Point) (at Point) {
		at.X, at.Y = view.ToScreen(p.X, p.Y)
		return at
	}
	// Lines and labels of this layer give way to those of the plan.
	d.layer, d.width = Objects, 1.2
	lastLabel := len(d.labels) + maxOutlineLabels
	for _, o := range outlines {
		d.colour = o.Colour
		centre := onScreen(o.At)
		labelAt, clearance := centre, 0.0
		if o.IsPoint {
			clearance = d.units(8)
			d.crosshair(centre, d.units(3), clearance, 0.125)
		}
		for _, path := range o.Paths {
			last := onScreen(path[0])
			for i, p := range path[1:] {
				at := onScreen(p)
				if at.Y <= labelAt.Y && d.visible(at) {
					labelAt = at
				}
				// Steps too short to see are joined, so that thousands of small circles stay quick.
				if at.distance(last) >= 2.5 || i == len(path)-2 {
					d.lineInView(last, at)
					last = at
				}
			}
			clearance = d.units(2)
		}
		if len(d.labels) < lastLabel {
			d.addLabel(o.Text, labelAt, clearance)
		}
	}
}

// lineInView leaves out a line that lies wholly to one side of the screen.
func (d *Drawing) lineInView(from, to Point) {
	view := d.surface.View
	isNear := max(from.X, to.X) >= 0 && max(from.Y, to.Y) >= 0 && min(from.X, to.X) <= float64(view.Width) && min(from.Y, to.Y) <= float64(view.Height)
	if isNear && from.distance(to) < math.MaxInt32 {
		d.line(from, to)
	}
}
