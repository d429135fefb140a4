package tracker

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"math/cmplx"
	"slices"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging"
)

// A mount can drift by more than a box, and its camera's stars may be in no catalogue. This
// file finds a guide star in the pixels, and finds it again.

const (
	// searchBoxes is the width of the search for a lost star, in boxes.
	searchBoxes = 4
	// maxChoiceSide limits the middle part of a frame in which a guide star is chosen, in its own pixels.
	maxChoiceSide = 2048
	// minGuideSignal is the least signal-to-noise ratio of a star that is chosen.
	minGuideSignal = 10
)

// commandedDetector describes a commanded camera's exposure.
func commandedDetector(g *pointing.Geometry, camera imaging.Camera, settings hardware.CameraSettings) imaging.Detector {
	frame := imaging.Frame{Camera: camera, Commanded: true, Binning: settings.Binning, Bits: settings.Bits}
	frame.Scene.Cameras[camera] = g.Camera(camera)
	return frame.Detector()
}

// findStars returns the stars in some unbinned pixels of a checked exposure, brightest first.
// It measures the brightest in each of many overlapping boxes.
func findStars(exposure hardware.Exposure, region, within image.Rectangle, side int, detector imaging.Detector) (stars []Star) {
	binning := exposure.Settings.Binning
	within = within.Intersect(region).Sub(region.Min)
	window := image.Rectangle{Min: within.Min.Div(binning), Max: within.Max.Div(binning)}
	if within.Empty() {
		return nil
	}
	plane := imaging.Plane[uint16]{Width: window.Dx(), Height: window.Dy(), Pixels: make([]uint16, window.Dx()*window.Dy())}
	exposure.Pixels.Read(plane.Pixels, window)
	side = max(side/binning, minBinnedPixels)
	for y := 0; y+side/2 < plane.Height; y += side / 2 {
		for x := 0; x+side/2 < plane.Width; x += side / 2 {
			m, err := plane.MeasureStar(image.Rect(x, y, x+side, y+side), detector)
			if err != nil && !errors.Is(err, imaging.ErrSaturated) {
				continue
			}
			stars = append(stars, Star{
				column: float64(region.Min.X) + unbinned(m.X, window.Min.X, binning), row: float64(region.Min.Y) + unbinned(m.Y, window.Min.Y, binning),
				flux: m.Flux, signalToNoise: m.SignalToNoise, Saturated: err != nil,
			})
		}
	}
	slices.SortStableFunc(stars, func(a, b Star) int { return cmp.Compare(b.flux, a.flux) })
	var distinct []Star
	for _, star := range stars {
		if !hasStarAt(distinct, star.pixel(), binning) {
			distinct = append(distinct, star)
		}
	}
	return distinct
}

func hasStarAt(stars []Star, pixel complex128, binning int) bool {
	const samePixels = 3
	return slices.ContainsFunc(stars, func(s Star) bool { return cmplx.Abs(s.pixel()-pixel) <= float64(samePixels*binning) })
}

// starsAround returns the stars about an area's box.
func (t *Tracker) starsAround(g *pointing.Geometry, a *area, exposure hardware.Exposure) []Star {
	box, ok := a.box(g, chopImage{size: image.Pt(a.columns, a.rows).Mul(searchBoxes)})
	if !ok || exposure.Check(g.Sensor(a.camera)) != nil {
		return nil
	}
	region := exposure.Settings.RegionOf(g.Sensor(a.camera))
	return findStars(exposure, region, box, min(a.columns, a.rows), commandedDetector(g, a.camera, exposure.Settings))
}

// noteRival remembers the brightest star nearby that could be taken for the guide star.
func (t *Tracker) noteRival(g *pointing.Geometry, a *area) {
	exposure, _ := t.Imagers[a.camera].Latest()
	a.rival = 0
	for _, star := range t.starsAround(g, a, exposure) {
		if star.flux > a.star.flux/3 && !hasStarAt([]Star{a.star}, star.pixel(), exposure.Settings.Binning) {
			a.rival = star.pixel() - a.star.pixel()
			return
		}
	}
}

// measureOnMount is measureSameStar for a mount. It knows a star that has moved by its flux
// or, if it has a rival, by the way from one to the other. Cloud changes the first but not that.
func (t *Tracker) measureOnMount(g *pointing.Geometry, a *area, exposure hardware.Exposure) (Star, error) {
	alike := func(star Star) bool {
		const factor = 2.5
		return star.flux < factor*max(a.flux, a.star.flux) && min(a.flux, a.star.flux) < factor*star.flux
	}
	brightest, err := t.measure(g, a, exposure)
	// A star that has been seen in every frame cannot have changed places with a far rival.
	unmistakable := a.rival == 0 || a.misses == 0 && !a.outdated && cmplx.Abs(a.rival) > float64(max(a.columns, a.rows))
	if err == nil && (a.shiftTo(g, brightest).Sub(a.seen).Length() <= a.jumpSize(g) || unmistakable && alike(brightest)) {
		return brightest, nil
	}
	stars := t.starsAround(g, a, exposure)
	for i, star := range stars {
		if a.rival == 0 && i == 0 && alike(star) || a.rival != 0 && hasStarAt(stars, star.pixel()+a.rival, exposure.Settings.Binning) {
			direction := g.OnSky(g.Camera(a.camera).ToSky(star.column, star.row))
			return t.measureNear(g, a, a.shiftTo(g, Star{Direction: direction}), exposure)
		}
	}
	return brightest, cmp.Or(err, errAnotherStar)
}

// guideCamera prefers the guider and the finder, so that the main camera stays free.
func (t *Tracker) guideCamera() (imaging.Camera, error) {
	for _, camera := range []imaging.Camera{imaging.FFI, imaging.WFI, imaging.FPI} {
		if t.checkCamera(&area{camera: camera}) == nil {
			return camera, nil
		}
	}
	return 0, errors.New("there is no connected camera to guide with")
}

// chooseStar takes a frame, and makes an AOI on its best star.
func (t *Tracker) chooseStar(call *command.Call, camera imaging.Camera) (*area, error) {
	if err := t.checkGuiding(camera); err != nil {
		return nil, err
	}
	exposure, err := t.awaitExposure(call, camera)
	if err != nil {
		return nil, err
	}
	g := t.Pointing.Geometry()
	if err := exposure.Check(g.Sensor(camera)); err != nil {
		return nil, err
	}
	side, region, detector := t.boxSide(g, camera), exposure.Settings.RegionOf(g.Sensor(camera)), commandedDetector(g, camera, exposure.Settings)
	middle := region.Min.Add(region.Size().Div(2))
	within := image.Rectangle{Min: middle, Max: middle}.Inset(-maxChoiceSide / 2 * exposure.Settings.Binning)
	var stars []Star
	searched := false
	t.Router.Loop.Go(func() {
		found := findStars(exposure, region, within, side, detector)
		t.Router.Loop.Do(func() { stars, searched = found, true })
	})
	if err := call.Until(func() bool { return searched }); err != nil {
		return nil, err
	}
	if t.Pointing.Busy() || exposure.Start.Before(t.steadySince) {
		return nil, command.Aborted("the telescope was moved")
	}
	// The margin leaves room for the calibration, and for dithers.
	clear := region.Inset(min(2*side, region.Dx()/4, region.Dy()/4))
	for _, star := range stars {
		crowded := slices.ContainsFunc(stars, func(other Star) bool {
			return other != star && other.flux > star.flux/3 && cmplx.Abs(other.pixel()-star.pixel()) < float64(side)
		})
		if !crowded && !star.Saturated && star.signalToNoise >= minGuideSignal && image.Pt(int(star.column), int(star.row)).In(clear) {
			return t.installChosen(call, camera, star)
		}
	}
	return nil, fmt.Errorf("the %v shows no star to guide on; check the sky and the focus, or lengthen its exposure", camera)
}

// installChosen uses the slot of the last star that was chosen, or else a free one.
func (t *Tracker) installChosen(call *command.Call, camera imaging.Camera, star Star) (*area, error) {
	g := t.Pointing.Geometry()
	i := slices.IndexFunc(t.areas[:], func(a area) bool { return a.chosen })
	if i < 0 {
		i = slices.IndexFunc(t.areas[:], func(a area) bool { return !a.defined })
	}
	if i < 0 {
		return nil, fmt.Errorf("all %d areas of interest are in use, so none can be made for a guide star", areaCount)
	}
	ra, dec := g.OnSky(g.Camera(camera).ToSky(star.column, star.row)).LonLat()
	wanted := t.newArea(g, pointing.PositionAt(pointing.ERF, ra, dec))
	wanted.use(camera, t.boxSide(g, camera))
	wanted.reference, wanted.chosen, wanted.madeBy = nil, true, call.SystemID
	a := &t.areas[i]
	t.install(call, a, wanted)
	call.Info("%s is now on the star at column %.0f, row %.0f of the %v", a.name, star.column, star.row, camera)
	return a, nil
}

// awaitExposure waits for an exposure that begins after the call.
func (t *Tracker) awaitExposure(call *command.Call, camera imaging.Camera) (exposure hardware.Exposure, failure error) {
	asked, use := t.Router.Loop.Now(), &t.cameraUses[camera]
	use.readers++
	defer func() { use.readers-- }()
	err := call.Until(func() bool {
		exposure, _ = t.Imagers[camera].Latest()
		failure = cmp.Or(t.checkCamera(&area{camera: camera}), t.Pointing.CheckLink())
		if use.failedAt.After(asked) {
			failure = use.failure
		}
		return failure != nil || exposure.Start.After(asked)
	})
	return exposure, cmp.Or(err, failure)
}
