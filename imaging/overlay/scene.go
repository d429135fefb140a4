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

// These lengths are in units of the interface.
const (
	// An outline smaller than minOutlineSize would hide the star in it.
	minOutlineSize = 12
	// finderRadius is the radius of the broken ring that replaces so small a footprint.
	finderRadius = 15
)

func (d *Drawing) footprint(f *imaging.Footprint) {
	if f == nil {
		return
	}
	centre, ok := d.toScreen(boxOf(f).centre())
	if !ok {
		return
	}
	size := boxOf(f).size() / d.pixelAngle
	if size < d.units(minOutlineSize) {
		d.finder(centre)
		d.addLabel(nameOf(f), centre, d.units(finderRadius+4))
		return
	}
	d.width = 1.5
	top := d.outline(f)
	if size < d.units(3*finderRadius) {
		d.addLabel(nameOf(f), centre, max(size*0.7, d.units(finderRadius+4)))
	} else {
		d.addLabel(nameOf(f), top, d.units(2))
	}
}

func nameOf(f *imaging.Footprint) string {
	return strings.TrimSpace(strings.ToUpper(f.Instrument) + " " + f.Mode)
}

// finder draws a ring of four arcs. The gaps leave room for the boresight's crosshair.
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
	radius := f.BeamArcsec * sky.Arcsecond / 2 / d.pixelAngle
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
		// The term in X prefers the right-hand corner of a level edge.
		if p, ok := d.toScreen(b.corner(i)); ok && d.visible(p) && p.Y-p.X/10 < top.Y-top.X/10 {
			top = p
		}
	}
	return top
}

func (d *Drawing) fields(scene *imaging.Scene, camera imaging.Camera) {
	d.width = 1
	for narrower, field := range fieldsOf(scene, camera) {
		size := field.size() / d.pixelAngle
		if size < d.units(minOutlineSize) {
			continue
		}
		top := d.rectangle(field)
		if size > d.units(3*finderRadius) {
			d.addLabel(narrower.String(), top, d.units(2))
		}
	}
}

func (d *Drawing) areas(scene *imaging.Scene, camera imaging.Camera) {
	for area, outline := range areasOf(scene, camera) {
		d.colour = colourOf(area)
		d.width = 1
		if area.State != imaging.AOIIdle {
			d.width = 1.8
		}
		top := d.rectangle(outline)
		centre, _ := d.toScreen(area.Centre)
		if half := outline.size() / d.pixelAngle / 2; half < d.units(finderRadius) {
			d.keepClear(centre, half)
			d.addLabel(describe(area), centre, half*math.Sqrt2)
		} else {
			d.addLabel(describe(area), top, d.units(2))
		}
	}
}

// scanPath draws the path, unless it is so small that it would only hide its star.
func (d *Drawing) scanPath(path []sky.Vector) {
	farFromStart := func(at sky.Vector) bool { return at.Separation(path[0])/d.pixelAngle >= d.units(minOutlineSize) }
	if slices.ContainsFunc(path, farFromStart) {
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
