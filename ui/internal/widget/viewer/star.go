package viewer

import (
	"errors"
	"math"

	"mccs/imaging"
	"mccs/imaging/sky"
)

// Star is what was measured at a spot.
type Star struct {
	// Spot is the centroid if a star was found, and otherwise where it was sought.
	Spot
	Found bool
	// Problem says why none was found, or why the figures are less exact.
	Problem error
	// Measurement is in the image's own, binned pixels, numbered as the readout does.
	Measurement imaging.Measurement
	Profile     []imaging.Ring
	// PixelArcsec is zero if the image has no place on the sky.
	PixelArcsec float64
	Beam        Beam
	// Catalogued is nil unless this is a star of Tycho-2.
	Catalogued *sky.Star
}

// Source returns where the star is, which during a chop is not where it is seen.
func (s *Star) Source() sky.Vector { return s.Beam.Source(s.Direction) }

// searchRadius is how far from a click a star is sought, in Fyne's units of length.
const searchRadius = 9

// maxSearchPixels keeps a click on a large frame, or one of a fine scale, quick.
const maxSearchPixels = 150

// measure looks for a star at a spot. It follows the spot's place on the sky, so
// that a star stays chosen while the telescope moves.
func (s sourceImage) measure(at Spot) *Star {
	star := &Star{Spot: at, Problem: errOutOfView}
	if at.OnSky && s.projection != nil {
		var inFront bool
		star.X, star.Y, inFront = s.projection.ToPixel(at.Direction)
		if !inFront {
			star.X, star.Y = -1, -1
		}
	}
	star.OnImage = s.contains(star.X, star.Y)
	if !star.OnImage {
		return star
	}
	radius := searchRadius * at.PixelsPerUnit
	detector := imaging.Detector{Undersampled: true, Calibrated: true}
	if f := s.frame; f != nil {
		const maxStarArcsec = 14 // the flat top of a saturated star
		if scale := f.ArcsecPerPixel(); scale > 0 {
			radius = max(radius, maxStarArcsec/scale)
		}
		radius = min(radius, maxSearchPixels)
		detector = f.Detector()
	}
	m, err := s.plane.StarNear(s.binned(star.X), s.binned(star.Y), int(radius)/s.binning, detector)
	star.Problem = err
	star.Found = m.FWHM > 0 && !errors.Is(err, imaging.ErrFaint) && !errors.Is(err, imaging.ErrHotPixel)
	if !star.Found {
		star.OnSky = star.OnSky && s.projection != nil
		if star.OnSky {
			star.Beam = s.beamOf(star, detector)
		}
		return star
	}
	star.X, star.Y = s.unbinned(m.X), s.unbinned(m.Y)
	star.Profile = s.plane.Profile(m)
	star.Measurement = m
	star.Measurement.X, star.Measurement.Y = s.numbered(m.X, m.Y)
	star.OnSky = s.projection != nil
	if star.OnSky {
		star.Direction = s.projection.ToSky(star.X, star.Y)
		star.PixelArcsec = s.pixelAngle(star.X, star.Y) * float64(s.binning) / sky.Arcsecond
		star.Beam = s.beamOf(star, detector)
		star.Catalogued = s.identify(star)
	}
	return star
}

var errOutOfView = errors.New("out of view")

// identify returns the brightest star of the catalogue within a star's image.
func (s sourceImage) identify(star *Star) (match *sky.Star) {
	const minRadiusArcsec, faintest = 3, 20
	radius := max(minRadiusArcsec, star.PixelArcsec*max(1.5, star.Measurement.FWHM/2)) * sky.Arcsecond
	for listed := range sky.Stars(sky.Cone{Centre: star.Source(), Radius: radius, Faintest: faintest, Epoch: s.epoch}) {
		if match == nil || listed.Magnitude < match.Magnitude {
			match = &listed
		}
	}
	if s.frame != nil && !s.frame.FromSOFIA() && !s.frame.Scene.Solved { // the place may be far out, and nothing can check it
		return nil
	}
	if match == nil || s.frame == nil || !s.frame.FromSOFIA() || star.Problem != nil {
		return match
	}
	if star.Measurement.SignalToNoise < minSignalToNoise(s.frame, match.Magnitude) {
		return nil
	}
	return match
}

// minSignalToNoise is a third of the lowest signal-to-noise ratio that SOFIA's camera gets
// from a star of some magnitude. Anything fainter is a different star, which a pointing
// error has put at the catalogued star's place.
func minSignalToNoise(frame *imaging.Frame, magnitude float64) float64 {
	// At this magnitude, each camera reaches a ratio of 25 in one second.
	referenceMagnitude := [imaging.CameraCount]float64{9, 11, 16}[frame.Camera]
	light := frame.Integration.Seconds() * math.Pow(10, 0.4*(referenceMagnitude-magnitude))
	return 25 * min(light, math.Sqrt(light)) / 3
}

// Measure looks for a star at a spot of the image on show.
func (v *Viewer) Measure(at Spot) Star {
	v.mu.Lock()
	defer v.mu.Unlock()
	if source, ok := v.current(); ok {
		return *source.measure(at)
	}
	return Star{Spot: at, Problem: errOutOfView}
}

// Choose marks the star at a spot, and measures it in every image from now on.
// The zero Spot chooses none.
func (v *Viewer) Choose(at Spot) {
	if star := v.Measure(at); at.OnImage && star.Found {
		at = star.Spot
	}
	v.wanted.chosen = at
	v.submit()
}

// Chosen returns the latest measurement of the chosen star, or nil.
func (v *Viewer) Chosen() *Star {
	if v.shown == nil || !v.wanted.chosen.OnImage {
		return nil
	}
	return v.shown.star
}
