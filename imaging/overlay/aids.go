package overlay

import (
	"image/color"
	"math"
)

// Aids mark what the user has selected or is dragging. They are added after
// [Drawing.Build], and are drawn whichever layers are on.

var aidColour, handleColour = color.RGBA{255, 255, 255, 255}, color.RGBA{255, 205, 50, 255}

func (d *Drawing) beginAid(width float64) {
	d.layer = Compass
	d.colour = aidColour
	d.width = width
}

// Brackets adds four corners about a chosen star, at least radius pixels from it.
func (d *Drawing) Brackets(centre Point, radius float64) {
	d.beginAid(1.4)
	radius = max(radius, d.units(10))
	d.keepClear(centre, radius)
	for i := range 4 {
		turns := 0.125 + float64(i)/4
		corner := centre.plus(heading(turns), radius*math.Sqrt2)
		d.line(corner, corner.plus(heading(turns+0.375), d.units(5)))
		d.line(corner, corner.plus(heading(turns-0.375), d.units(5)))
	}
}

// Handle adds a square that can be dragged. It is solid and yellow, so that it does
// not look like a star.
func (d *Drawing) Handle(centre Point) {
	d.beginAid(4)
	d.colour = handleColour
	d.keepClear(centre, d.units(5))
	d.polygon(centre, d.units(3.2), 4, 0.125)
	d.line(centre, centre)
}

// Band adds the outline of the area that the user is dragging out.
func (d *Drawing) Band(corners [4]Point) {
	d.beginAid(1.2)
	for i, corner := range corners {
		d.line(corner, corners[(i+1)%4])
	}
}

// Swatch replaces the drawing with a layer's entry in a legend, for a square
// picture of size pixels.
func (d *Drawing) Swatch(layer Layer, size int) {
	side := float64(size)
	*d = Drawing{layer: layer, colour: layer.Colour(), width: 1.3, surface: Surface{Scale: side / 18}}
	centre := Point{side / 2, side / 2}
	radius := side * 0.36
	line := func(x0, y0, x1, y1 float64) {
		d.line(centre.plus(Point{x0, y0}, radius), centre.plus(Point{x1, y1}, radius))
	}
	for _, symbol := range symbols {
		if symbol.layer != layer {
			continue
		}
		if symbol.sides == 0 {
			d.crosshair(centre, radius*0.4, radius*1.1, symbol.phase)
		} else {
			d.polygon(centre, radius, symbol.sides, symbol.phase)
		}
	}
	switch layer {
	case Compass:
		line(0.7, 0.7, 0.7, -1)
		line(0.7, 0.7, -1, 0.7)
	case ScaleBar:
		line(-1, 0.3, 1, 0.3)
		line(-1, 0.3, -1, -0.3)
		line(1, 0.3, 1, -0.3)
	case Footprint:
		d.polygon(centre, radius*1.15, 4, 0.07)
	case Fields, AOIs:
		d.polygon(centre, radius*1.2, 4, 0.125)
	case ScanPath:
		line(-1, 0.8, -0.4, -0.8)
		line(-0.4, -0.8, 0.4, 0.8)
		line(0.4, 0.8, 1, -0.8)
	case Stars:
		d.circle(centre, radius*0.8)
		line(0, 0, 0, 0)
	case Objects:
		d.ellipse(centre, radius*1.1, radius*0.55, -0.1)
	case Constellations:
		line(-1, 0.7, -0.3, -0.6)
		line(-0.3, -0.6, 0.3, 0.2)
		line(0.3, 0.2, 1, -0.4)
	case Grid:
		for _, at := range [...]float64{-0.45, 0.45} {
			line(-1, at, 1, at)
			line(at, -1, at, 1)
		}
	}
}
