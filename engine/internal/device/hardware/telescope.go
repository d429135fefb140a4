package hardware

import (
	"math"
	"time"

	"mccs/imaging/sky"
)

// FineTravel is how far the fine drive turns each way on each axis.
const FineTravel = 3 * sky.Degree

// Telescope is the telescope assembly (TA). Its gyros hold it still in their
// own inertial frame (IRF), which drifts slowly against the sky. While it is
// disconnected it keeps to its last demand and ignores new ones.
type Telescope interface {
	Connected() bool
	State() TelescopeState
	// Point replaces the demand. The drives go as near to it as their travel allows.
	Point(Demand)
	// Stop holds the present attitude.
	Stop()
}

// Demand is an attitude for the telescope to reach and follow.
type Demand struct {
	// Attitude turns the telescope's frame (TARF) into IRF.
	Attitude sky.Rotation
	// Rate is how Attitude goes on turning: an axis in IRF whose length is in
	// radians a second.
	Rate sky.Vector
}

// TelescopeState is what the telescope's gyros and encoders read.
type TelescopeState struct {
	Time time.Time
	// Attitude turns TARF into IRF.
	Attitude sky.Rotation
	// Angles are the coarse and fine drives' together.
	Angles          Angles
	CoarseElevation float64
	// Settled is set once the telescope has come to rest on its demand.
	Settled bool
}

// Fine returns the fine drive's share of the angles.
func (s TelescopeState) Fine() Angles {
	return Angles{s.Angles.Elevation - s.CoarseElevation, s.Angles.CrossElevation, s.Angles.LOS}
}

// Angles is the telescope's attitude in its cradle, in radians. At zero it looks
// along the left wing with its up towards the cabin's ceiling.
type Angles struct {
	Elevation float64
	// CrossElevation is positive towards the nose.
	CrossElevation float64
	// LOS turns about the line of sight. The position angle falls as it rises.
	LOS float64
}

// Rotation returns the rotation from TARF into the cradle's frame.
func (a Angles) Rotation() sky.Rotation {
	return sky.About(sky.Vector{X: -1}, a.Elevation).
		Mul(sky.About(sky.Vector{Y: -1}, a.CrossElevation)).
		Mul(sky.About(sky.Vector{Z: 1}, a.LOS))
}

// AnglesOf is the inverse of [Angles.Rotation].
func AnglesOf(attitude sky.Rotation) Angles {
	angles := AnglesToward(attitude.LineOfSight())
	up := angles.Rotation().Inverse().Apply(attitude.Apply(sky.Vector{Y: 1}))
	angles.LOS = math.Atan2(-up.X, up.Y)
	return angles
}

// AnglesToward returns the angles, with LOS at zero, that look along a direction
// in the cradle's frame.
func AnglesToward(sight sky.Vector) Angles {
	return Angles{
		Elevation:      math.Atan2(sight.Y, sight.Z),
		CrossElevation: math.Atan2(-sight.X, math.Hypot(sight.Y, sight.Z)),
	}
}

// Travel is the range of the telescope's elevation drive, in radians.
type Travel struct{ MinElevation, MaxElevation float64 }

// Clamp returns the nearest angles that the drives can reach.
func (t Travel) Clamp(a Angles) Angles {
	return Angles{
		Elevation:      min(max(a.Elevation, t.MinElevation), t.MaxElevation),
		CrossElevation: min(max(a.CrossElevation, -FineTravel), FineTravel),
		LOS:            min(max(a.LOS, -FineTravel), FineTravel),
	}
}
