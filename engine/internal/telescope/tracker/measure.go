package tracker

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"math"
	"slices"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging"
	"mccs/imaging/sky"
)

const (
	// missesToLose is how many bad frames in a row lose a star.
	missesToLose = 3
	// leastFluxShare keeps a faint neighbour from being taken for a star that has gone.
	leastFluxShare = 1.0 / 30
	// blended is the throw under which a star's chop images are measured as one.
	blended = 12 * sky.Arcsecond
)

var (
	errOutside      = errors.New("outside the field")
	errDisconnected = errors.New("the camera is disconnected")
)

// Star is a measurement of an AOI's star.
type Star struct {
	// Direction is astrometric, by the present calibration.
	Direction  sky.Vector
	FWHMArcsec float64

	column, row, signalToNoise, flux float64
}

// view is one chop image of a star, and the box that keeps the others out.
type view struct {
	deflection hardware.Deflection
	size       image.Point
}

// views returns the images to measure: two for a chop's midpoint, and otherwise one.
func (a *area) views(g *pointing.Geometry) []view {
	size, visited := image.Pt(a.columns, a.rows), g.Chop.Visited
	if a.camera != imaging.FPI {
		return []view{{0, size}}
	}
	if len(visited) == 1 {
		return []view{{visited[0], size}}
	}
	apart, mean := math.Inf(1), hardware.Deflection(0)
	for i, d := range visited {
		step := d - visited[(i+1)%len(visited)]
		apart, mean = min(apart, max(math.Abs(real(step)), math.Abs(imag(step)))), mean+d.Scale(1/float64(len(visited)))
	}
	if apart < blended {
		return []view{{mean, size}}
	}
	room := int(apart / sky.Arcsecond / g.Sensor(a.camera).ArcsecPerPixel)
	size = image.Pt(min(size.X, room), min(size.Y, room))
	plus, minus := view{visited[0], size}, view{visited[len(visited)/2], size}
	switch a.beam {
	case pointing.Midpoint:
		return []view{plus, minus}
	case pointing.Minus:
		return []view{minus}
	case pointing.NoChop: // whichever the camera can see
		if box, ok := a.box(g, plus); !ok || !box.In(g.Sensor(a.camera).Bounds()) {
			return []view{minus}
		}
	}
	return []view{plus}
}

func (a *area) imageInTARF(g *pointing.Geometry, v view) sky.Vector {
	return v.deflection.Rotation().Inverse().Apply(g.InTARF(a.direction(g)))
}

// box returns the unbinned pixels around an image. It reports false for one far from the sensor.
func (a *area) box(g *pointing.Geometry, v view) (image.Rectangle, bool) {
	const farthest = 1e6
	x, y, ok := g.Camera(a.camera).ToPixel(a.imageInTARF(g, v))
	if !ok || math.Hypot(x, y) > farthest {
		return image.Rectangle{}, false
	}
	corner := image.Pt(int(math.Round(x-float64(v.size.X-1)/2)), int(math.Round(y-float64(v.size.Y-1)/2)))
	return image.Rectangle{Min: corner, Max: corner.Add(v.size)}, true
}

func (a *area) inField(g *pointing.Geometry) bool {
	box, ok := a.box(g, a.views(g)[0])
	return ok && box.In(g.Sensor(a.camera).Bounds())
}

// look measures an area in its camera's newest exposure, if that is new and sharp.
func (t *Tracker) look(g *pointing.Geometry, a *area) {
	camera := t.Imagers[a.camera]
	exposure, ok := camera.Latest()
	switch {
	case !a.centroiding:
		return
	case !camera.Connected():
		a.miss(g, errDisconnected)
	case !ok || exposure.Number == a.lastExposure || exposure.Start.Before(t.steadySince):
		return
	default:
		a.lastExposure = exposure.Number
		if star, err := t.measure(g, a, exposure); err != nil {
			a.miss(g, err)
		} else {
			a.star, a.seen = star, pointing.ShiftBetween(g.Direction(a.position), star.Direction)
			a.sightings, a.misses, a.lost = a.sightings+1, 0, nil
		}
	}
	t.publish(a)
}

func (a *area) miss(g *pointing.Geometry, problem error) {
	a.misses++
	if a.misses == 1 {
		a.missedSince = g.Time()
	}
	// A slow chop takes an image away for part of each cycle.
	if a.misses >= missesToLose && g.Time().Sub(a.missedSince).Abs() >= g.Chop.Period {
		a.lost = problem
	}
}

func (t *Tracker) measure(g *pointing.Geometry, a *area, exposure hardware.Exposure) (mean Star, err error) {
	views := a.views(g)
	share := 1 / float64(len(views))
	for _, v := range views {
		star, err := t.measureImage(g, a, v, exposure)
		if err != nil {
			return mean, err
		}
		mean.add(star, share)
	}
	if a.settings != exposure.Settings {
		a.settings, a.flux = exposure.Settings, mean.flux
	}
	if mean.flux < leastFluxShare*a.flux {
		return mean, imaging.ErrFaint
	}
	return mean, nil
}

func (s *Star) add(other Star, share float64) {
	s.Direction = s.Direction.Add(other.Direction.Scale(share))
	s.FWHMArcsec += share * other.FWHMArcsec
	s.column += share * other.column
	s.row += share * other.row
	s.signalToNoise += share * other.signalToNoise
	s.flux += share * other.flux
}

func (t *Tracker) measureImage(g *pointing.Geometry, a *area, v view, exposure hardware.Exposure) (Star, error) {
	sensor := g.Sensor(a.camera).Bounds()
	box, ok := a.box(g, v)
	if !ok || !box.Min.Add(v.size.Div(2)).In(sensor) {
		return Star{}, errOutside
	}
	binning := exposure.Settings.Binning
	box = box.Intersect(sensor)
	window := image.Rectangle{Min: box.Min.Div(binning), Max: box.Max.Div(binning)}
	count := window.Dx() * window.Dy()
	t.pixels = slices.Grow(t.pixels[:0], count)[:count]
	exposure.Pixels.Read(t.pixels, window)

	plane := imaging.Plane[uint16]{Width: window.Dx(), Height: window.Dy(), Pixels: t.pixels}
	detector := a.camera.Detector(binning, exposure.Settings.Bits)
	m, err := plane.MeasureStar(plane.Bounds(), detector)
	// A flat top still has a centre. It is only a box that the glare fills that has none.
	if m.Background > detector.FullScale/2 {
		return Star{}, imaging.ErrSaturated
	}
	if err != nil && !errors.Is(err, imaging.ErrSaturated) {
		return Star{}, err
	}
	unbinned := func(at float64, corner int) float64 { return (at+float64(corner)+0.5)*float64(binning) - 0.5 }
	star := Star{
		column: unbinned(m.X, window.Min.X), row: unbinned(m.Y, window.Min.Y),
		FWHMArcsec: m.FWHM * float64(binning) * g.Sensor(a.camera).ArcsecPerPixel, signalToNoise: m.SignalToNoise, flux: m.Flux,
	}
	star.Direction = g.OnSky(v.deflection.Rotation().Apply(g.Camera(a.camera).ToSky(star.column, star.row)))
	return star, nil
}

// Measure waits for so many exposures that begin from now on, and returns their mean.
func (t *Tracker) Measure(call *command.Call, name string, images int) (mean Star, err error) {
	const patience = 10 // frames
	a, err := t.findCentroiding(name)
	if err != nil {
		return mean, err
	}
	images = max(images, 1)
	latest, _ := t.Imagers[a.camera].Latest()
	for taken := 0; taken < images; {
		if err := t.awaitStar(call, a, patience); err != nil {
			return mean, err
		}
		if a.lastExposure > latest.Number+1 { // the next was already under way
			mean.add(a.star, 1/float64(images))
			taken++
		}
	}
	mean.Direction = mean.Direction.Unit()
	return mean, nil
}

// awaitStar waits for an area's next good measurement, through so many bad ones.
func (t *Tracker) awaitStar(call *command.Call, a *area, patience int) (failure error) {
	generation, sightings, misses := a.generation, a.sightings, a.misses
	a.readers++
	defer func() { a.readers-- }()
	err := call.Until(func() bool {
		failure = t.Pointing.CheckLink()
		switch {
		case failure != nil:
		case a.generation != generation:
			failure = fmt.Errorf("%s was changed while it was being measured", a.name)
		case t.Pointing.Busy():
			failure = fmt.Errorf("%s cannot be measured, because the telescope is not at rest on a target", a.name)
		case a.lost != nil && a.misses-misses >= patience:
			failure = fmt.Errorf("no star can be measured in %s on the %v: %w", a.name, a.camera, a.lost)
		}
		return failure != nil || a.sightings != sightings
	})
	return cmp.Or(err, failure)
}
