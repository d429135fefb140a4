package tracker

import (
	"fmt"
	"math"
	"math/cmplx"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging"
	"mccs/imaging/sky"
)

const (
	// usualGuideRate is half the sidereal rate. It only sets the length of the trial pulses.
	usualGuideRate = 7.5 * sky.Arcsecond
	// A trial pulse should move the star by trialStep or three pixels, and a leg by stepsPerLeg of those.
	trialStep   = 6 * sky.Arcsecond
	stepsPerLeg = 1.7
	// maxTrialPulses leaves room for a slow guide rate, and for backlash in declination.
	maxTrialPulses = 16
	// maxAxisError is how far the measured east and west may lie from a solution's.
	maxAxisError = 20 * sky.Degree
)

// calibrationKey has the side of the pier, because mounts differ in what a flip does to their pulses.
type calibrationKey struct {
	camera imaging.Camera
	side   hardware.PierSide
}

func (p *pulser) key(camera imaging.Camera) calibrationKey {
	return calibrationKey{camera, p.drive.Side()}
}

// calibration is how many pixels a pulse of one second moves a star.
type calibration struct {
	west, north complex128
	// cosDec is that of the place where west was measured.
	cosDec float64
}

// The legs of a trial. A way out and back cancels the mount's drift. The first pulses in
// declination only take up the backlash.
const (
	legWest = iota
	legEast
	legBacklash
	legNorth
)

// trial is a calibration in progress.
type trial struct {
	calibration
	leg int
	// from is where the star was when the leg began, and pulses counts those since.
	from   complex128
	pulses int
	// out and outPulses are the result of the first leg.
	out       complex128
	outPulses int
}

// calibrated returns the rates for the present place. If there are none, it carries on a trial.
func (t *Tracker) calibrated(g *pointing.Geometry, a *area) (calibration, error) {
	p := t.pulses
	cosDec := math.Cos(p.drive.Declination())
	known, ok := p.calibrations[p.key(a.camera)]
	if ok && cosDec < 2*known.cosDec { // a rate from near the pole is too rough to be scaled up
		known.west *= complex(cosDec/known.cosDec, 0)
		return known, nil
	}
	if p.trial == nil {
		p.trial = &trial{calibration: calibration{cosDec: cosDec}, from: a.star.pixel()}
	}
	c := p.trial
	step := min(max(trialStep, 3*a.pixel(g))/a.scale(g), 0.8*a.maxStep())
	northSeconds := min(step*a.scale(g)/usualGuideRate, maxPulse.Seconds())
	westSeconds := min(northSeconds/c.cosDec, maxPulse.Seconds())
	done, err := c.advance(a.star.pixel(), step, westSeconds, northSeconds)
	switch {
	case err != nil:
		return known, err
	case done:
		p.calibrations[p.key(a.camera)], p.trial = c.calibration, nil
		return c.calibration, nil
	}
	p.items.Text("state", "calibrating")
	switch c.leg {
	case legWest:
		t.sendPulses(westSeconds, 0)
	case legEast:
		t.sendPulses(-westSeconds, 0)
	default:
		t.sendPulses(0, northSeconds)
	}
	c.pulses++
	return known, nil
}

// advance takes the star's pixel after the last pulse, and reports whether the trial is over.
func (c *trial) advance(at complex128, step, westSeconds, northSeconds float64) (done bool, err error) {
	moved, axis := at-c.from, "right ascension"
	if c.leg >= legBacklash { // the axes are at right angles, so the rest is drift
		across := 1i * c.west / complex(cmplx.Abs(c.west), 0)
		moved, axis = across*complex(real(moved/across), 0), "declination"
	}
	switch distance := cmplx.Abs(moved); {
	case c.leg == legWest && distance >= stepsPerLeg*step:
		c.out, c.outPulses = moved, c.pulses
	case c.leg == legEast && c.pulses == c.outPulses:
		if cmplx.Abs(c.out-moved) < stepsPerLeg*step {
			return false, errNoResponse(axis)
		}
		c.west = (c.out - moved) / complex(2*float64(c.pulses)*westSeconds, 0)
	case c.leg == legBacklash && distance >= step/2:
	case c.leg == legNorth && distance >= stepsPerLeg*step:
		c.north = moved / complex(float64(c.pulses)*northSeconds, 0)
		return true, nil
	case c.pulses >= maxTrialPulses:
		return false, errNoResponse(axis)
	default:
		return false, nil
	}
	c.leg++
	c.from, c.pulses = at, 0
	return false, nil
}

func errNoResponse(axis string) error {
	return fmt.Errorf("pulses in %s do not move the star; check the mount's guide rate, and that the star is no hot pixel", axis)
}

// isOriented reports whether it is known where a move of the telescope takes a camera's stars.
// That takes a solved frame, which the pulses must not contradict.
func (t *Tracker) isOriented(g *pointing.Geometry, camera imaging.Camera) bool {
	if t.Router.Tree.Value("cameras."+cameraName(camera)+".sensor.known_by").Text != "solution" {
		return false
	}
	known, ok := t.pulses.calibrations[t.pulses.key(camera)]
	if !ok {
		return true
	}
	a, axis := area{camera: camera}, g.OnSky(sky.Vector{Z: 1})
	east := a.pixelOf(g, pointing.Shift{East: sky.Arcsecond}.From(axis)) - a.pixelOf(g, axis)
	return math.Abs(math.Sin(cmplx.Phase(known.west/east))) < math.Sin(maxAxisError)
}
