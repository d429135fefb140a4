package overlay

import (
	"image"
	"image/color"
	"math"
	"time"

	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// Point is a place on the screen, as [imaging.View] counts it.
type Point struct{ X, Y float64 }

func (p Point) plus(q Point, times float64) Point { return Point{p.X + q.X*times, p.Y + q.Y*times} }

func (p Point) distance(q Point) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }

// stroke is a straight line on the screen.
type stroke struct {
	Layer    Layer
	Colour   color.RGBA
	From, To Point
	Width    float64
}

// label is a text that names a point on the screen.
type label struct {
	Layer  Layer
	Colour color.RGBA
	Text   string
	At     Point
	// Clearance is how far from At the text stays. At zero it is centred there.
	Clearance float64
}

// Surface is what an overlay is drawn on.
type Surface struct {
	// Projection maps the image's pixels to the sky, and View to the screen.
	// Without a projection there is nothing to draw.
	Projection wcs.Projection
	View       imaging.View
	// Scale is the number of screen pixels per unit of the interface. Zero means 1.
	Scale float64
	// Epoch is the date for the catalogue's proper motions.
	Epoch time.Time
	// Echoes draws the footprint again at each chop beam. If there are no chop beams,
	// it draws it at each nod beam.
	Echoes bool
	// Simulated says that the galaxies, nebulae and planets in the image are models. They
	// are then labelled so, whichever layers are on.
	Simulated bool
}

// Drawing is the overlay of one view. Building it again reuses its memory.
type Drawing struct {
	strokes []stroke
	labels  []label

	scene   *imaging.Scene
	camera  imaging.Camera
	layers  Layers
	surface Surface
	// New lines and labels get this layer, colour and width.
	layer  Layer
	colour color.RGBA
	width  float64
	// centre is the direction at the middle of the screen, and radius is the angle
	// from there to the farthest corner.
	centre sky.Vector
	radius float64
	// pixelAngle is the angle that one screen pixel spans, in radians.
	pixelAngle float64
	stars      []sky.Star
	// reserved lists the places that no label may cover.
	reserved []image.Rectangle
}

// Build draws a scene as a camera sees it.
func (d *Drawing) Build(scene *imaging.Scene, camera imaging.Camera, surface Surface, layers Layers) {
	d.strokes = d.strokes[:0]
	d.labels = d.labels[:0]
	d.reserved = d.reserved[:0]
	d.stars = d.stars[:0]
	if surface.Scale == 0 {
		surface.Scale = 1
	}
	d.scene, d.camera, d.layers, d.surface = scene, camera, layers, surface
	if surface.Projection == nil {
		return
	}
	corner := Point{float64(surface.View.Width), float64(surface.View.Height)}
	middle := Point{}.plus(corner, 0.5)
	d.centre = d.toSky(middle)
	d.radius = 0
	d.pixelAngle = d.centre.Separation(d.toSky(Point{middle.X + 1, middle.Y}))
	for _, p := range [...]Point{{}, {X: corner.X}, {Y: corner.Y}, corner} {
		d.radius = max(d.radius, d.centre.Separation(d.toSky(p)))
	}
	if !(d.pixelAngle > 0) {
		return // the frame came with no pointing
	}
	for layer := range layerCount {
		if layers.Has(layer) {
			d.layer = layer
			d.colour = layer.Colour()
			d.width = 1.2
			d.drawLayer(scene, camera)
		}
	}
	d.thinCrowd()
	if surface.Simulated {
		d.modelNotice()
	}
}

func (d *Drawing) drawLayer(scene *imaging.Scene, camera imaging.Camera) {
	switch d.layer {
	case Compass:
		d.compass()
	case ScaleBar:
		d.scaleBar()
	case Footprint:
		d.footprint(scene.Footprint)
	case Fields:
		d.fields(scene, camera)
	case AOIs:
		d.areas(scene, camera)
	case ScanPath:
		d.scanPath(scene.ScanPath)
	case Stars:
		d.catalogueStars()
	case Grid:
		d.grid()
	case Objects:
		d.namedObjects()
	case Constellations:
		d.constellations()
	default:
		d.marks(scene.Marks)
	}
}

func (d *Drawing) toSky(p Point) sky.Vector {
	return d.surface.Projection.ToSky(d.surface.View.ToImage(p.X, p.Y))
}

func (d *Drawing) toScreen(direction sky.Vector) (p Point, ok bool) {
	x, y, ok := d.surface.Projection.ToPixel(direction)
	p.X, p.Y = d.surface.View.ToScreen(x, y)
	return p, ok
}

func (d *Drawing) visible(p Point) bool {
	return p.X >= 0 && p.Y >= 0 && p.X <= float64(d.surface.View.Width) && p.Y <= float64(d.surface.View.Height)
}

// units converts a length in the interface's units to screen pixels.
func (d *Drawing) units(length float64) float64 { return length * d.surface.Scale }

func (d *Drawing) line(from, to Point) {
	d.strokes = append(d.strokes, stroke{d.layer, d.colour, from, to, d.units(d.width)})
}

func (d *Drawing) addLabel(text string, at Point, clearance float64) {
	if text != "" && d.visible(at) {
		d.labels = append(d.labels, label{d.layer, d.colour, text, at, clearance})
	}
}

// keepClear stops labels from covering the square within radius of a point.
func (d *Drawing) keepClear(p Point, radius float64) {
	if d.visible(p) {
		d.reserved = append(d.reserved, image.Rect(int(p.X-radius), int(p.Y-radius), int(p.X+radius), int(p.Y+radius)))
	}
}

// path joins n directions with straight lines.
func (d *Drawing) path(n int, direction func(i int) sky.Vector) {
	var last Point
	var lastAt sky.Vector
	var lastOK bool
	for i := range n {
		at := direction(i)
		p, ok := d.toScreen(at)
		// If a step on the screen is many times longer than its angle on the sky, it
		// has wrapped around the edge of an all-sky map, and is not drawn.
		if ok && lastOK && p.distance(last)*d.pixelAngle < 20*at.Separation(lastAt) {
			d.line(last, p)
		}
		last, lastAt, lastOK = p, at, ok
	}
}

// heading returns the unit step at a number of turns clockwise from the right.
func heading(turns float64) Point {
	sin, cos := math.Sincos(2 * math.Pi * turns)
	return Point{cos, sin}
}

// polygon draws a regular polygon. One corner is phase turns clockwise from the right.
func (d *Drawing) polygon(centre Point, radius float64, sides int, phase float64) {
	corner := func(i int) Point { return centre.plus(heading(phase+float64(i)/float64(sides)), radius) }
	for i := range sides {
		d.line(corner(i), corner(i+1))
	}
}

func (d *Drawing) circle(centre Point, radius float64) {
	d.polygon(centre, radius, int(max(12, min(6*math.Sqrt(radius), 180))), 0)
}

// crosshair draws four arms that leave the centre clear for the star.
func (d *Drawing) crosshair(centre Point, inner, outer, phase float64) {
	for i := range 4 {
		arm := heading(phase + float64(i)/4)
		d.line(centre.plus(arm, inner), centre.plus(arm, outer))
	}
}
