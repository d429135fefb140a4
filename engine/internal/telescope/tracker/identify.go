package tracker

import (
	"errors"
	"fmt"
	"math"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging/sky"
)

// The brightest star in a box is not always the one that is wanted. This file decides
// which star it is when tracking begins, and that it stays the same one.

const (
	// sameStar is the furthest that a star may be from a place and be taken to lie there.
	// It is also the most that a wrong guess can pull the telescope.
	sameStar = 1.5 * sky.Arcsecond
	// identifyTime is how long a star is watched first, so that jitter averages out.
	identifyTime = 500 * time.Millisecond
	// minJump is the least step between two exposures that needs an explanation.
	minJump = 2.5 * sky.Arcsecond
	// minBinnedPixels is the side of the smallest box that still has a rim of sky.
	minBinnedPixels = 10
)

var errAnotherStar = errors.New("another star is in its place")

// identification gathers the first measurements of a guide star.
type identification struct {
	sum      pointing.Shift
	count    int
	exposure time.Duration
}

// identify decides where the guide star belongs, and reports whether it could yet.
// Any star but the target is kept where it is seen, so that it does not pull the telescope.
func (t *Tracker) identify(g *pointing.Geometry, a *area) bool {
	first := &t.loop.first
	if first.count > 0 && a.seen.Sub(first.mean()).Length() > a.jumpSize(g) { // two stars of one brightness
		*first = identification{exposure: first.exposure}
	}
	first.sum = first.sum.Add(a.seen)
	first.count++
	first.exposure += a.settings.Integration
	if !t.isTarget(g, a) {
		a.anchor = new(a.seen)
		return true
	}
	if first.exposure < identifyTime {
		return false
	}
	seen := first.mean()
	if seen.Length() <= a.tolerance(g) {
		a.anchor = &pointing.Shift{}
		return true
	}
	drift, err := t.pointingError(g, g.Direction(a.position))
	if errors.Is(err, errFieldPending) {
		return false
	}
	if err != nil {
		t.holdNeighbour(a, seen, fmt.Sprintf("%v to tell whether it is the target", err))
		return true
	}
	t.identifyByField(g, a, seen, drift)
	return true
}

func (i identification) mean() pointing.Shift { return i.sum.Scale(1 / float64(i.count)) }

// identifyByField anchors a star that was seen away from the target, given how far
// every star is from its place.
func (t *Tracker) identifyByField(g *pointing.Geometry, a *area, seen, drift pointing.Shift) {
	target, trueShift := g.Direction(a.position), seen.Sub(drift)
	if trueShift.Length() <= a.tolerance(g) {
		a.anchor = &pointing.Shift{}
		return
	}
	exposure, _ := t.Imagers[a.camera].Latest()
	if star, err := t.measureNear(g, a, drift, exposure); err == nil && a.shiftTo(g, star).Sub(drift).Length() <= a.tolerance(g) {
		// The target is there too, and fainter.
		a.star, a.seen, a.flux = star, a.shiftTo(g, star), star.flux
		a.anchor = &pointing.Shift{}
		return
	}
	if drift.Length() <= sameStar {
		t.holdNeighbour(a, seen, "no star is seen at the target")
		return
	}
	// The wide camera alone may be misaligned, so its error is believed only if this
	// camera's star is a catalogued one that shows the same.
	for known := range sky.Stars(sky.Cone{Centre: trueShift.From(target), Radius: sameStar, Faintest: math.Inf(1), Epoch: g.Time()}) {
		t.holdNeighbour(a, pointing.ShiftBetween(target, known.Direction), "no star is seen at the target")
		return
	}
	t.holdNeighbour(a, seen, fmt.Sprintf("the wide camera's stars are %.1f arcsec from their places, which is not corrected", drift.Length()/sky.Arcsecond))
}

func (t *Tracker) holdNeighbour(a *area, at pointing.Shift, reason string) {
	a.anchor = &at
	a.doubt = fmt.Sprintf("the star in %s is %.1f arcsec from the target, and is held as an offset star: %s", a.name, at.Length()/sky.Arcsecond, reason)
}

// tolerance is sameStar, or more on a camera whose pixels are too large for that.
func (a *area) tolerance(g *pointing.Geometry) float64 { return max(sameStar, a.pixel(g)/4) }

func (a *area) jumpSize(g *pointing.Geometry) float64 { return max(minJump, a.pixel(g)/2) }

// pixel returns the angle that a binned pixel covers.
func (a *area) pixel(g *pointing.Geometry) float64 {
	return g.Sensor(a.camera).ArcsecPerPixel * float64(a.settings.Binning) * sky.Arcsecond
}

func (a *area) shiftTo(g *pointing.Geometry, star Star) pointing.Shift {
	return pointing.ShiftBetween(g.Direction(a.position), star.Direction)
}

// measureNear measures in a box of a few star widths, which leaves brighter neighbours out.
func (t *Tracker) measureNear(g *pointing.Geometry, a *area, at pointing.Shift, exposure hardware.Exposure) (Star, error) {
	const widths = 4
	size := int(widths * a.star.FWHMArcsec / g.Sensor(a.camera).ArcsecPerPixel)
	size = max(size, minBinnedPixels*exposure.Settings.Binning)
	small := area{camera: a.camera, beam: a.beam, position: a.position, seen: at, columns: min(size, a.columns), rows: min(size, a.rows)}
	return t.measure(g, &small, exposure)
}

// measureSameStar is measure for a star that is being tracked. It does not take another
// star for it, but it does follow it when the gyros jump.
func (t *Tracker) measureSameStar(g *pointing.Geometry, a *area, exposure hardware.Exposure) (Star, error) {
	step := func(star Star) pointing.Shift { return a.shiftTo(g, star).Sub(a.seen) }
	alike := func(star Star, factor float64) bool {
		return star.flux < factor*a.star.flux && a.star.flux < factor*star.flux
	}
	brightest, err := t.measure(g, a, exposure)
	if err == nil && step(brightest).Length() <= a.jumpSize(g) {
		return brightest, nil
	}
	// Starting a three-point chop leaves a quarter of the light in a beam.
	const chopFactor = 5
	if near, nearErr := t.measureNear(g, a, a.seen, exposure); nearErr == nil && alike(near, chopFactor) {
		if step(near).Length() <= a.jumpSize(g) || alike(near, 1.3) && near.isStrong() {
			return near, nil
		}
	}
	if err != nil {
		return brightest, err
	}
	if alike(brightest, 1.3) && brightest.isStrong() {
		return brightest, nil
	}
	drift, err := t.pointingError(g, brightest.Direction)
	fromAnchor := a.shiftTo(g, brightest).Sub(*a.anchor)
	if err != nil || fromAnchor.Sub(drift).Length() > a.tolerance(g) {
		return brightest, errAnotherStar
	}
	return brightest, nil
}

// isStrong reports whether a star's flux is known well enough to recognise it by.
func (s Star) isStrong() bool { return s.signalToNoise >= 30 }
