package pointing

import (
	"fmt"
	"math"

	"mccs/engine/internal/hardware"
	"mccs/imaging/sky"
)

// target is a position on the sky that the telescope holds on a boresight.
type target struct {
	position Position
	// boresight is a direction in TARF. It is fixed at the time of the command,
	// so that a change of mode does not move the telescope.
	boresight sky.Vector
	// orientation is an attitude of TARF among observed directions. Only its turn
	// about the boresight counts.
	orientation sky.Rotation
}

// newTarget aims at a position with the field's rotation kept as it is. A
// position that is not on the sky stands for the sky that is there now.
func newTarget(g *geometry, position Position) *target {
	if !position.Frame.onSky() {
		position = g.reframe(position, ERF, J2000)
		position.Oriented = false
	}
	return &target{position: position, boresight: g.onTelescope(g.boresight).LineOfSight(), orientation: g.telescope}
}

// attitude returns the observed attitude of TARF that is on the target.
func (t *target) attitude(g *geometry) sky.Rotation {
	wanted := g.locate(&t.position).observed.LineOfSight()
	return sky.Between(t.orientation.Apply(t.boresight), wanted).Mul(t.orientation)
}

// turnUntil turns the field about the boresight until an angle, which rises
// with LOS, is zero.
func (t *target) turnUntil(g *geometry, angle func(telescope sky.Rotation) float64) {
	t.orientation = t.attitude(g)
	for range 3 { // a boresight off the axis couples the angles slightly
		t.orientation = t.orientation.Mul(sky.About(t.boresight, -sky.WrapSigned(angle(t.orientation))))
	}
}

func (t *target) setLOS(g *geometry, los float64) {
	t.turnUntil(g, func(telescope sky.Rotation) float64 { return g.anglesFor(telescope).LOS - los })
}

// setVPA gives a position angle to a frame whose attitude in TARF is mounted.
func (t *target) setVPA(g *geometry, mounted sky.Rotation, vpa float64) {
	t.turnUntil(g, func(telescope sky.Rotation) float64 {
		_, _, now := g.seenAt(telescope.Mul(mounted)).icrs.Pointing()
		return vpa - now
	})
}

func (t *target) angles(g *geometry) hardware.Angles { return g.anglesFor(t.attitude(g)) }

// checkReach says why elevation and cross-elevation cannot get to the target,
// and which heading would help.
func (t *target) checkReach(g *geometry) error {
	attitude := t.attitude(g)
	angles := g.anglesFor(attitude)
	limit := angles.Clamped()
	crossed := angles.CrossElevation != limit.CrossElevation
	if !crossed && angles.Elevation == limit.Elevation {
		return nil
	}
	azimuth, altitude := g.observer.AzimuthAltitude(attitude.LineOfSight())
	// This is the elevation on the best heading. It is NaN near the zenith.
	elevation := math.Asin(math.Sin(altitude) / math.Cos(g.flight.Pitch))
	travel := fmt.Sprintf("the range is %.0f to %.0f", hardware.MinElevation/sky.Degree, hardware.MaxElevation/sky.Degree)
	if !(elevation >= hardware.MinElevation && elevation <= hardware.MaxElevation) {
		return fmt.Errorf("%s is out of reach in elevation: its altitude is %.1f deg and %s, so no heading would reach it",
			t.position.Name, altitude/sky.Degree, travel)
	}
	axis, needed := "elevation", angles.Elevation
	if crossed {
		axis, needed = "cross-elevation", angles.CrossElevation
		travel = fmt.Sprintf("the range is %.0f to %.0f", -hardware.FineTravel/sky.Degree, hardware.FineTravel/sky.Degree)
	}
	return fmt.Errorf("%s is out of reach in %s: it needs %.1f deg and %s; heading %.1f would reach it (the heading is %.1f)",
		t.position.Name, axis, needed/sky.Degree, travel,
		hardware.HeadingFor(azimuth, altitude, g.flight.Pitch)/sky.Degree, g.flight.Heading/sky.Degree)
}
