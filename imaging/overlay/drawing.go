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

// segment is a straight line on the screen.
type segment struct {
	Layer    Layer
	Colour   color.RGBA
	From, To Point
	Width    float64
}

// caption is a text for a thing on the screen.
type caption struct {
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
	// With no projection there is nothing to draw.
	Projection wcs.Projection
	View       imaging.View
	// Scale is the screen pixels to a unit of the interface. Zero means 1.
	Scale float64
	// Epoch is the date for the catalogue's proper motions.
	Epoch time.Time
	// Echoes repeats the footprint at the chop's beams, or else at the nod's.
	Echoes bool
}

// Drawing is the overlay of one view. Building it again reuses its memory.
type Drawing struct {
	strokes []segment
	labels  []caption

	scene   *imaging.Scene
	camera  imaging.Camera
	layers  Layers
	surface Surface
	layer   Layer
	colour  color.RGBA
	width   float64
	// The screen's middle on the sky, the angle from there to its farthest corner,
	// and that of one screen pixel.
	centre          sky.Vector
	radius, perStep float64
	stars           []sky.Star
	// kept are the places that no label may cover.
	kept []image.Rectangle
}

// Build draws a scene as a camera sees it.
func (d *Drawing) Build(scene *imaging.Scene, camera imaging.Camera, surface Surface, layers Layers) {
	d.strokes, d.labels, d.kept, d.stars = d.strokes[:0], d.labels[:0], d.kept[:0], d.stars[:0]
	if surface.Scale == 0 {
		surface.Scale = 1
	}
	d.scene, d.camera, d.layers, d.surface = scene, camera, layers, surface
	if surface.Projection == nil {
		return
	}
	corner := Point{float64(surface.View.Width), float64(surface.View.Height)}
	middle := Point{}.plus(corner, 0.5)
	d.centre, d.radius = d.toSky(middle), 0
	d.perStep = d.centre.Separation(d.toSky(Point{middle.X + 1, middle.Y}))
	for _, p := range [...]Point{{}, {X: corner.X}, {Y: corner.Y}, corner} {
		d.radius = max(d.radius, d.centre.Separation(d.toSky(p)))
	}
	if !(d.perStep > 0) {
		return // the frame came with no pointing
	}
	for layer := range layerCount {
		if layers.Has(layer) {
			d.layer, d.colour, d.width = layer, layer.Colour(), 1.2
			d.drawLayer(scene, camera)
		}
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
	d.strokes = append(d.strokes, segment{d.layer, d.colour, from, to, d.units(d.width)})
}

func (d *Drawing) label(text string, at Point, clearance float64) {
	if text != "" && d.visible(at) {
		d.labels = append(d.labels, caption{d.layer, d.colour, text, at, clearance})
	}
}

// keepClear stops labels from covering what is about a point.
func (d *Drawing) keepClear(p Point, radius float64) {
	if d.visible(p) {
		d.kept = append(d.kept, image.Rect(int(p.X-radius), int(p.Y-radius), int(p.X+radius), int(p.Y+radius)))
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
		// A step many times its angle has crossed the seam of a map of the whole sky.
		if ok && lastOK && p.distance(last)*d.perStep < 20*at.Separation(lastAt) {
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

// polygon draws a regular one, with a corner at the heading phase.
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
