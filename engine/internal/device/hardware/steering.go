package hardware

import (
	"math"

	"mccs/engine/internal/astro/astrometry"
	"mccs/imaging/sky"
)

// CruisePitch is how far the nose is up in level flight. It is fitted to real flight plans.
const CruisePitch = 2.5 * sky.Degree

// Autopilot is what the flight executor steers through.
type Autopilot interface {
	// Engage makes the autopilot steer so that the target stays abeam. While it is not
	// engaged, the pilots hold one heading on each leg.
	Engage(engaged bool)
	// Retarget replaces the plan's target, a direction in ICRS, until the leg ends.
	Retarget(direction sky.Vector)
	// Assign replaces the plan's height, in metres, until the leg ends.
	Assign(height float64)
}

// Abeam is how a target lies when level flight keeps it at zero cross-elevation.
type Abeam struct {
	Heading float64
	// Altitude is above the horizon.
	Altitude float64
	// ROF is the position angle of the telescope's up, with LOS at zero.
	ROF float64
}

// AbeamOf returns the geometry for a direction in ICRS.
func AbeamOf(observer *astrometry.Observer, direction sky.Vector) Abeam {
	observed := observer.Observed(direction)
	azimuth, altitude := observer.AzimuthAltitude(observed)
	flight := Flight{Heading: HeadingFor(azimuth, altitude, CruisePitch), Pitch: CruisePitch}
	cradle := observer.Horizon.Mul(flight.Cradle())
	_, _, rof := cradle.Mul(AnglesToward(cradle.Inverse().Apply(observed)).Rotation()).Pointing()
	return Abeam{Heading: flight.Heading, Altitude: altitude, ROF: rof}
}

// HeadingFor returns the heading that brings an azimuth and altitude to zero
// cross-elevation, at a given pitch.
func HeadingFor(azimuth, altitude, pitch float64) float64 {
	// The clamp is for a target whose zenith distance is less than the pitch. No heading
	// brings such a target to zero cross-elevation.
	return sky.Wrap(azimuth + math.Pi/2 + math.Asin(min(max(math.Tan(pitch)*math.Tan(altitude), -1), 1)))
}
