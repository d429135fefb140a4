package overlay

import (
	"math"
	"strconv"
	"strings"

	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// A footprint smaller than smallestVisible gets a ring of finderRadius, in
// units of the interface.
const (
	smallestVisible = 10
	finderRadius    = 17
)

func (d *Drawing) footprint(f *imaging.Footprint) {
	if f == nil {
		return
	}
	d.width = 1.5
	x, y := float64(f.MinX+f.MaxX)/2, float64(f.MinY+f.MaxY)/2
	columns, rows := float64(f.MaxX-f.MinX+1), float64(f.MaxY-f.MinY+1)
	centre, ok := d.toScreen(f.Projection.ToSky(x, y))
	if !ok {
		return
	}
	name := strings.TrimSpace(strings.ToUpper(f.Instrument) + " " + f.Mode)
	width := columns * math.Abs(f.Projection.StepX) / d.perStep
	size := max(width, rows*math.Abs(f.Projection.StepY)/d.perStep)
	var top Point
	if f.Shape == imaging.ShapeBeams {
		d.beams(f, x, y, columns)
		top = Point{centre.X, centre.Y - width/2}
	} else {
		top = d.rectangle(f.Projection, x, y, columns, rows)
	}
	switch {
	case size < d.units(smallestVisible):
		d.width = 1
		d.circle(centre, d.units(finderRadius))
		d.label(name, centre, d.units(finderRadius))
	case size < d.units(2*finderRadius):
		d.label(name, centre, d.units(finderRadius))
	default:
		d.label(name, top, d.units(2))
	}
}

// beams draws a hexagon of beams and its centre, spanning the columns.
func (d *Drawing) beams(f *imaging.Footprint, x, y, columns float64) {
	beam := f.BeamArcsec * sky.Arcsecond
	spacing := max(0, columns*math.Abs(f.Projection.StepX)-beam) / 2
	for i := range 7 {
		var offset Point
		if i > 0 {
			offset = offset.plus(heading(float64(i)/6), spacing)
		}
		if p, ok := d.toScreen(f.Projection.ToSky(x+offset.X/f.Projection.StepX, y+offset.Y/f.Projection.StepY)); ok {
			d.circle(p, beam/2/d.perStep)
		}
	}
}

// rectangle outlines a box of another detector's pixels, given its centre and
// size. It returns the highest corner on the screen, for a label.
func (d *Drawing) rectangle(detector wcs.Tangent, x, y, columns, rows float64) (top Point) {
	signs := [...]Point{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {-1, -1}}
	corner := func(i int) sky.Vector { return detector.ToSky(x+signs[i].X*columns/2, y+signs[i].Y*rows/2) }
	d.path(len(signs), corner)
	top = Point{0, math.Inf(1)}
	for i := range 4 {
		// Leaning right breaks the tie between the corners of a level edge.
		if p, ok := d.toScreen(corner(i)); ok && d.visible(p) && p.Y-p.X/10 < top.Y-top.X/10 {
			top = p
		}
	}
	return top
}

func (d *Drawing) fields(scene *imaging.Scene, camera imaging.Camera) {
	const size, middle = imaging.SensorSize, (imaging.SensorSize - 1) / 2.0
	d.width = 1
	for narrower := camera + 1; narrower < imaging.CameraCount; narrower++ {
		field := scene.Cameras[narrower]
		top := d.rectangle(field, middle, middle, size, size)
		if size*math.Abs(field.StepX)/d.perStep > d.units(2*finderRadius) {
			d.label(narrower.String(), top, d.units(2))
		}
	}
}

func (d *Drawing) areas(scene *imaging.Scene, camera imaging.Camera) {
	for _, area := range scene.AOIs {
		if area.Camera != camera || camera >= imaging.CameraCount {
			continue
		}
		x, y, ok := scene.Cameras[camera].ToPixel(area.Centre)
		if !ok {
			continue
		}
		d.colour, d.width = AOIs.Colour(), 1
		text := "AOI " + strconv.Itoa(area.ID)
		if area.State != imaging.AOIIdle {
			d.width, text = 1.8, text+" "+string(area.State)
		}
		if area.State == imaging.AOILost {
			d.colour = lostColour
		}
		if area.Reason != "" {
			text += ": " + area.Reason
		}
		d.label(text, d.rectangle(scene.Cameras[camera], x, y, float64(area.Columns), float64(area.Rows)), d.units(2))
	}
}

// symbols gives each kind of mark a shape of its own, so that colour is never
// the only sign. A shape with no sides is a crosshair.
var symbols = map[imaging.MarkKind]struct {
	layer         Layer
	sides         int
	radius, phase float64
	// short replaces the mark's name.
	short string
}{
	imaging.MarkSIBoresight: {layer: SIBoresight, radius: 13, short: "SIBS"},
	imaging.MarkTABoresight: {layer: TABoresight, radius: 12, phase: 0.125, short: "TABS"},
	imaging.MarkPosition:    {layer: Positions, sides: 4, radius: 8},
	imaging.MarkChopBeam:    {layer: ChopBeams, sides: 20, radius: 9},
	imaging.MarkNodBeam:     {layer: NodBeams, sides: 4, radius: 14, phase: 0.125},
	imaging.MarkDitherPoint: {layer: Dither, sides: 3, radius: 5, phase: -0.25},
}

func (d *Drawing) marks(marks []imaging.Mark) {
	for _, mark := range marks {
		symbol, known := symbols[mark.Kind]
		if !known || symbol.layer != d.layer {
			continue
		}
		p, ok := d.toScreen(mark.Direction)
		if !ok || !d.visible(p) {
			continue
		}
		radius, name := d.units(symbol.radius), mark.Name
		if d.width = 1.2; mark.Current {
			d.width = 2.2
		}
		if symbol.sides == 0 {
			if name = symbol.short; d.boresightsCrowd(marks) {
				name = ""
			}
			d.crosshair(p, radius*0.45, radius, symbol.phase)
		} else {
			d.polygon(p, radius, symbol.sides, symbol.phase)
		}
		d.label(name, p, radius)
	}
}

// boresightsCrowd reports whether the two boresights are too close on the screen
// for their labels to tell them apart.
func (d *Drawing) boresightsCrowd(marks []imaging.Mark) bool {
	var si, ta sky.Vector
	for _, mark := range marks {
		switch mark.Kind {
		case imaging.MarkSIBoresight:
			si = mark.Direction
		case imaging.MarkTABoresight:
			ta = mark.Direction
		}
	}
	return si.Sub(ta).Norm()/d.perStep < d.units(smallestVisible)
}
