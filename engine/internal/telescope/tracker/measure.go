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
	// minFluxShare keeps a faint neighbour from being taken for a star that has gone.
	minFluxShare = 1.0 / 30
	// minResolvedThrow is the throw under which a star's chop images are measured as one.
	minResolvedThrow = 12 * sky.Arcsecond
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
	// Saturated says that the star's peak is cut off, so that its width is too large.
	Saturated bool

	column, row, signalToNoise, flux float64
}

// chopImage is one of a star's images while chopping, and the size of a box that
// excludes the other images.
type chopImage struct {
	deflection hardware.Deflection
	size       image.Point
}

// chopImages returns the images to measure: two for a chop's midpoint, and otherwise one.
func (a *area) chopImages(g *pointing.Geometry) []chopImage {
	size := image.Pt(a.columns, a.rows)
	visited := g.Chop.Visited
	if a.camera != imaging.FPI {
		return []chopImage{{0, size}}
	}
	if len(visited) == 1 {
		return []chopImage{{visited[0], size}}
	}
	apart := math.Inf(1)
	mean := hardware.Deflection(0)
	for i, d := range visited {
		step := d - visited[(i+1)%len(visited)]
		apart = min(apart, max(math.Abs(real(step)), math.Abs(imag(step))))
		mean += d.Scale(1 / float64(len(visited)))
	}
	if apart < minResolvedThrow {
		return []chopImage{{mean, size}}
	}
	room := int(apart / sky.Arcsecond / g.Sensor(a.camera).ArcsecPerPixel)
	size = image.Pt(min(size.X, room), min(size.Y, room))
	plus, minus := chopImage{visited[0], size}, chopImage{visited[len(visited)/2], size}
	switch a.beam {
	case pointing.Midpoint:
		return []chopImage{plus, minus}
	case pointing.Minus:
		return []chopImage{minus}
	case pointing.NoChop: // whichever the camera can see
		if box, ok := a.box(g, plus); !ok || !box.In(g.Sensor(a.camera).Bounds()) {
			return []chopImage{minus}
		}
	}
	return []chopImage{plus}
}

func (a *area) imageInTARF(g *pointing.Geometry, v chopImage) sky.Vector {
	return v.deflection.Rotation().Inverse().Apply(g.InTARF(a.direction(g)))
}

// box returns the unbinned pixels around an image. It reports false for one far from the sensor.
func (a *area) box(g *pointing.Geometry, v chopImage) (image.Rectangle, bool) {
	const maxPixels = 1e6
	x, y, ok := g.Camera(a.camera).ToPixel(a.imageInTARF(g, v))
	if !ok || !(math.Hypot(x, y) <= maxPixels) {
		return image.Rectangle{}, false
	}
	corner := image.Pt(int(math.Round(x-float64(v.size.X-1)/2)), int(math.Round(y-float64(v.size.Y-1)/2)))
	return image.Rectangle{Min: corner, Max: corner.Add(v.size)}, true
}

func (a *area) inField(g *pointing.Geometry) bool {
	box, ok := a.box(g, a.chopImages(g)[0])
	return ok && box.In(g.Sensor(a.camera).Bounds())
}

// measureLatest measures an area in its camera's newest exposure, if that is new and sharp.
func (t *Tracker) measureLatest(g *pointing.Geometry, a *area) {
	var exposure hardware.Exposure
	var ok bool
	problem := t.checkCamera(a)
	if problem == nil {
		exposure, ok = t.Imagers[a.camera].Latest()
	}
	switch {
	case !a.centroiding:
		return
	case problem != nil:
		a.miss(g, problem)
	case !ok || exposure.Number == a.lastExposure || exposure.Start.Before(t.steadySince):
		return
	default:
		a.lastExposure, a.exposedAt = exposure.Number, exposure.Start
		measure := t.measure
		if a.anchor != nil && t.loop.uses(a) && t.loop.holds == 0 {
			measure = t.measureSameStar
			if t.pulses != nil {
				measure = t.measureOnMount
			}
		}
		if star, err := measure(g, a, exposure); err != nil {
			a.miss(g, err)
		} else {
			a.star = star
			a.seen = a.shiftTo(g, star)
			a.measurements++
			a.outdated = false
			a.misses, a.lost = 0, nil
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
	images := a.chopImages(g)
	share := 1 / float64(len(images))
	for _, v := range images {
		star, err := t.measureImage(g, a, v, exposure)
		if err != nil {
			return mean, err
		}
		mean.add(star, share)
	}
	if a.settings != exposure.Settings {
		a.settings, a.flux = exposure.Settings, mean.flux
	}
	if mean.flux < minFluxShare*a.flux {
		return mean, imaging.ErrFaint
	}
	return mean, nil
}

func (s *Star) add(other Star, share float64) {
	s.Direction = s.Direction.Add(other.Direction.Scale(share))
	s.FWHMArcsec += share * other.FWHMArcsec
	s.Saturated = s.Saturated || other.Saturated
	s.column += share * other.column
	s.row += share * other.row
	s.signalToNoise += share * other.signalToNoise
	s.flux += share * other.flux
}

func (t *Tracker) measureImage(g *pointing.Geometry, a *area, v chopImage, exposure hardware.Exposure) (Star, error) {
	if err := exposure.Check(g.Sensor(a.camera)); err != nil {
		return Star{}, err
	}
	region := exposure.Settings.RegionOf(g.Sensor(a.camera))
	box, ok := a.box(g, v)
	if !ok || !box.Min.Add(v.size.Div(2)).In(region) {
		return Star{}, errOutside
	}
	binning := exposure.Settings.Binning
	box = box.Intersect(region).Sub(region.Min)
	window := image.Rectangle{Min: box.Min.Div(binning), Max: box.Max.Div(binning)}
	count := window.Dx() * window.Dy()
	t.pixels = slices.Grow(t.pixels[:0], count)[:count]
	exposure.Pixels.Read(t.pixels, window)

	plane := imaging.Plane[uint16]{Width: window.Dx(), Height: window.Dy(), Pixels: t.pixels}
	detector := a.camera.Detector(binning, exposure.Settings.Bits)
	if t.Cameras[a.camera] != nil {
		detector = commandedDetector(g, a.camera, exposure.Settings)
	}
	m, err := plane.MeasureStar(plane.Bounds(), detector)
	// A saturated star can still be centroided, unless its glare fills the box.
	if m.Background > detector.FullScale/2 {
		return Star{}, imaging.ErrSaturated
	}
	if err != nil && !errors.Is(err, imaging.ErrSaturated) {
		return Star{}, err
	}
	star := Star{
		column: float64(region.Min.X) + unbinned(m.X, window.Min.X, binning), row: float64(region.Min.Y) + unbinned(m.Y, window.Min.Y, binning),
		FWHMArcsec: m.FWHM * float64(binning) * g.Sensor(a.camera).ArcsecPerPixel, signalToNoise: m.SignalToNoise, flux: m.Flux,
		Saturated: err != nil,
	}
	star.Direction = g.OnSky(v.deflection.Rotation().Apply(g.Camera(a.camera).ToSky(star.column, star.row)))
	return star, nil
}

// unbinned turns a coordinate in a window of binned pixels into one in the region that was read.
func unbinned(at float64, corner, binning int) float64 {
	return (at+float64(corner)+0.5)*float64(binning) - 0.5
}

// Measure measures an AOI's star in a number of exposures that begin after the call,
// and returns the mean.
func (t *Tracker) Measure(call *command.Call, name string, images int) (mean Star, err error) {
	const maxMisses = 10 // frames
	a, err := t.findCentroiding(name)
	if err != nil {
		return mean, err
	}
	if err := t.Pointing.CheckCamera(a.camera); err != nil {
		return mean, err
	}
	images = max(images, 1)
	latest, _ := t.Imagers[a.camera].Latest()
	asked := t.Router.Loop.Now()
	for taken := 0; taken < images; {
		if err := t.awaitStar(call, a, maxMisses); err != nil {
			return mean, err
		}
		// Exposure latest.Number+1 began before the call, unless the camera was idle.
		if a.lastExposure > latest.Number+1 || t.Cameras[a.camera] != nil && a.exposedAt.After(asked) {
			mean.add(a.star, 1/float64(images))
			taken++
		}
	}
	mean.Direction = mean.Direction.Unit()
	return mean, nil
}

// awaitStar waits for an area's next good measurement. It fails if the star is lost
// and maxMisses measurements have been bad since the call.
func (t *Tracker) awaitStar(call *command.Call, a *area, maxMisses int) (failure error) {
	generation, measurements, misses := a.generation, a.measurements, a.misses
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
		case a.lost != nil && a.misses-misses >= maxMisses:
			failure = fmt.Errorf("no star can be measured in %s on the %v: %w", a.name, a.camera, a.lost)
		}
		return failure != nil || a.measurements != measurements
	})
	return cmp.Or(err, failure)
}
