package pointing

import (
	"fmt"
	"math"

	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

// target is an aim that the telescope holds on a boresight, in its position's chop beam.
type target struct {
	Aim
	// path is nil unless the telescope is scanning.
	path Path
	// boresight is a direction in TARF. It is fixed at the time of the command,
	// so that a change of mode does not move the telescope.
	boresight sky.Vector
	// orientation is an attitude of TARF among observed directions. Only its turn
	// about the boresight counts.
	orientation sky.Rotation
	// mayFlip lets an equatorial mount change its side of the pier on the way here.
	mayFlip bool
	// newGuidance says that other guidance follows the move, so the present star is not awaited.
	newGuidance bool
}

// newTarget keeps the field's rotation as it is.
func newTarget(g *Geometry, aim Aim) *target {
	return &target{Aim: aim, boresight: g.boresightDirection(), orientation: g.telescope}
}

// direction returns the astrometric direction that should be on the boresight.
func (t *target) direction(g *Geometry) sky.Vector {
	aim := t.Aim
	if t.path != nil {
		aim.Offset = aim.Offset.Add(t.path(g.Time()))
	}
	return g.Toward(aim)
}

// sight returns the direction in TARF that the boresight sees in the target's beam.
func (t *target) sight(g *Geometry) sky.Vector {
	return g.Chop.Of(t.Position.Guidance.Chop).Rotation().Apply(t.boresight)
}

// attitude returns the observed attitude of TARF that is on the target.
func (t *target) attitude(g *Geometry) sky.Rotation {
	if g.mount != nil {
		return g.attitudeOnMount(t.sight(g), g.observer.Observed(t.direction(g)))
	}
	return sky.Between(t.orientation.Apply(t.sight(g)), g.observer.Observed(t.direction(g))).Mul(t.orientation)
}

// rebase changes the boresight and the beam, and shifts the aim so that the
// telescope's attitude stays as it is.
func (t *target) rebase(g *Geometry, boresight sky.Vector, beam Beam) {
	base := g.Direction(t.Position)
	before := t.direction(g)
	t.orientation = t.attitude(g)
	t.boresight, t.Position.Guidance.Chop = boresight, beam
	after := g.observer.Astrometric(t.orientation.Apply(t.sight(g)))
	t.Offset = t.Offset.Add(ShiftBetween(base, after).Sub(ShiftBetween(base, before)))
}

// turnUntil turns the field about the boresight until an angle, which rises
// with LOS, is zero.
func (t *target) turnUntil(g *Geometry, angle func(telescope sky.Rotation) float64) {
	t.orientation = t.attitude(g)
	for range 3 { // a boresight off the axis couples the angles slightly
		t.orientation = t.orientation.Mul(sky.About(t.sight(g), -sky.WrapSigned(angle(t.orientation))))
	}
}

func (t *target) setLOS(g *Geometry, los float64) {
	t.turnUntil(g, func(telescope sky.Rotation) float64 { return g.anglesFor(telescope).LOS - los })
}

// setVPA turns the field until a frame has the position angle vpa. mounted is that
// frame's attitude in TARF.
func (t *target) setVPA(g *Geometry, mounted sky.Rotation, vpa float64) {
	t.turnUntil(g, func(telescope sky.Rotation) float64 {
		_, _, now := g.seenAt(telescope.Mul(mounted)).icrs.Pointing()
		return vpa - now
	})
}

func (t *target) angles(g *Geometry) hardware.Angles { return g.anglesFor(t.attitude(g)) }

// checkReach returns an error if elevation and cross-elevation cannot get to the
// target. The error says which heading would help.
func (t *target) checkReach(g *Geometry) error {
	if g.mount != nil {
		return g.mount.Check(t.goal(g))
	}
	attitude := t.attitude(g)
	angles := g.anglesFor(attitude)
	drive := g.profile.Travel
	limit := drive.Clamp(angles)
	crossed := angles.CrossElevation != limit.CrossElevation
	if !crossed && angles.Elevation == limit.Elevation {
		return nil
	}
	azimuth, altitude := g.observer.AzimuthAltitude(attitude.LineOfSight())
	// This is the elevation on the best heading. It is NaN near the zenith.
	elevation := math.Asin(math.Sin(altitude) / math.Cos(g.flight.Pitch))
	travel := fmt.Sprintf("the range is %.0f to %.0f", drive.MinElevation/sky.Degree, drive.MaxElevation/sky.Degree)
	if !(elevation >= drive.MinElevation && elevation <= drive.MaxElevation) {
		return fmt.Errorf("%s is out of reach in elevation: its altitude is %.1f deg and %s, so no heading would reach it",
			t.Position.Name, altitude/sky.Degree, travel)
	}
	axis, needed := "elevation", angles.Elevation
	if crossed {
		axis, needed = "cross-elevation", angles.CrossElevation
		travel = fmt.Sprintf("the range is %.0f to %.0f", -hardware.FineTravel/sky.Degree, hardware.FineTravel/sky.Degree)
	}
	return fmt.Errorf("%s is out of reach in %s: it needs %.1f deg and %s; heading %.1f would reach it (the heading is %.1f)",
		t.Position.Name, axis, needed/sky.Degree, travel,
		hardware.HeadingFor(azimuth, altitude, g.flight.Pitch)/sky.Degree, g.flight.Heading/sky.Degree)
}
