package pointing

import (
	"math"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

// Beam names a position of the chopper.
type Beam string

// The chop beams. NoChop is the undeflected mirror, and Midpoint the chop's centre.
// zeroBeam is the ICD's other name for that centre.
const (
	NoChop   Beam = "no_chop"
	Midpoint Beam = "midpoint"
	Plus     Beam = "plus"
	Minus    Beam = "minus"
	zeroBeam Beam = "zero"
)

// Beams lists them in the order of the ICD's beam_id, from 0.
var Beams = []Beam{NoChop, Midpoint, Plus, Minus}

// Chop is what the MCCS believes the secondary mirror to do.
type Chop struct {
	Midpoint, Plus, Minus hardware.Deflection
	// Visited lists the deflections of one chop cycle, with any centring added. It has one
	// element unless the mirror is chopping.
	Visited []hardware.Deflection
	// Period is zero unless chopping.
	Period time.Duration
}

// Of returns a beam's deflection. The MCCS cannot know where an instrument's analog
// signal puts the mirror, so it takes an analog beam to be at the chop's centre.
func (c *Chop) Of(beam Beam) hardware.Deflection {
	switch beam {
	case NoChop, "":
		return 0
	case Plus:
		return c.Plus
	case Minus:
		return c.Minus
	}
	return c.Midpoint
}

// chopRotation returns the rotation that the chopper gives to a frame's view in a beam.
// Only the FPI and the SI look through the chopper.
func (g *Geometry) chopRotation(frame Frame, beam Beam) sky.Rotation {
	if frame != FPIRF && frame != SIRF {
		return sky.Identity()
	}
	return g.Chop.Of(beam).Rotation()
}

// Boresight returns the astrometric direction that the boresight in use sees
// through a deflection.
func (g *Geometry) Boresight(d hardware.Deflection) sky.Vector {
	return g.OnSky(d.Rotation().Apply(g.boresightDirection()))
}

func (g *Geometry) boresightDirection() sky.Vector { return g.onTelescope(g.boresight).LineOfSight() }

// Bearing returns a deflection of one radian at an angle clockwise from a frame's
// up. SIRF's up is its +y, and its angles run the other way if it is mirrored.
func (g *Geometry) Bearing(frame Frame, angle float64) hardware.Deflection {
	right, up := math.Sincos(angle)
	var attitude sky.Rotation
	if frame.InPixels() {
		detector := g.detector(frame)
		attitude = detector.Attitude
		if frame == SIRF {
			right, up = right*math.Copysign(1, -detector.StepX), up*math.Copysign(1, detector.StepY)
		}
	} else {
		upright, _ := g.express(g.seenAt(g.telescope), frame, J2000)
		upright.Turn = 0
		attitude = g.telescope.Inverse().Mul(g.locate(&Position{Coordinates: upright}).observed)
	}
	v := attitude.Apply(sky.Vector{X: -right, Y: up})
	return hardware.Deflection(complex(v.X, v.Y))
}

// ShiftOf returns what a deflection of the telescope amounts to on the sky.
func (g *Geometry) ShiftOf(d hardware.Deflection) Shift {
	return ShiftBetween(g.Boresight(0), g.Boresight(d))
}
