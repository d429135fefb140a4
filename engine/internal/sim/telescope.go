package sim

import (
	"math"
	"math/rand/v2"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

// The telescope's performance, in radians and seconds.
const (
	fineSpeed        = 3609.634109 * sky.Arcsecond // the ICD's fastest scan
	fineAcceleration = 1 * sky.Degree
	coarseSpeed      = 0.9 * sky.Degree
	// coarseDeadband is the fine elevation at which the coarse drive starts to recentre it.
	coarseDeadband = 0.5 * sky.Degree
	// The telescope has settled after settleSeconds within settleError of its demand.
	settleError   = 0.2 * sky.Arcsecond
	settleSeconds = 0.4
	gyroDriftRate = 0.005 * sky.Arcsecond
	jitterRMS     = 0.2 * sky.Arcsecond // on each axis
)

// telescope implements hardware.Telescope.
type telescope struct {
	state        hardware.TelescopeState
	disconnected bool
	demand       hardware.Demand
	// stopped makes the demand follow the attitude, even when a travel limit pushes the
	// telescope.
	stopped bool
	// speed is that of the slew, on top of the demand's own rate.
	speed        float64
	slewing      bool
	recentring   bool
	quietSeconds float64

	// irf is the true attitude of the gyros' frame: it turns IRF into observed directions.
	irf sky.Rotation
	// driftAxis is the gyros' bias, in TARF.
	driftAxis        sky.Vector
	jitterX, jitterY smoothNoise
	turbulent        bool
}

// newTelescope returns a telescope at rest, whose gyros were zeroed where it stands.
func newTelescope(now time.Time, cradle sky.Rotation, angles hardware.Angles, random *rand.Rand) *telescope {
	t := &telescope{
		state: hardware.TelescopeState{
			Time: now, Attitude: sky.Identity(), Angles: angles, CoarseElevation: angles.Elevation, Settled: true,
		},
		quietSeconds: settleSeconds,
		irf:          cradle.Mul(angles.Rotation()),
		driftAxis:    sky.Direction(2*math.Pi*random.Float64(), random.Float64()-0.5),
		jitterX:      newSmoothNoise(random, jitterRMS, 0.5, 10),
		jitterY:      newSmoothNoise(random, jitterRMS, 0.5, 10),
	}
	t.Stop()
	return t
}

func (t *telescope) Connected() bool { return !t.disconnected }

func (t *telescope) State() hardware.TelescopeState { return t.state }

func (t *telescope) Point(demand hardware.Demand) {
	if t.disconnected {
		return
	}
	demand.Rate = demand.Rate.Unit().Scale(min(demand.Rate.Norm(), fineSpeed))
	t.demand, t.stopped = demand, false
	if angleBetween(t.state.Attitude, demand.Attitude) > settleError {
		t.slewing, t.quietSeconds, t.state.Settled = true, 0, false
	}
}

func (t *telescope) Stop() {
	if t.disconnected {
		return
	}
	t.demand = hardware.Demand{Attitude: t.state.Attitude}
	t.stopped = true
	t.speed = 0
}

// advance runs the drives on to a later time, when the cradle has a new attitude.
func (t *telescope) advance(now time.Time, cradle sky.Rotation) {
	s := &t.state
	seconds := now.Sub(s.Time).Seconds()
	s.Time = now
	t.irf = t.irf.Mul(sky.About(s.Attitude.Apply(t.driftAxis), gyroDriftRate*seconds)).Unit()
	cradleToIRF := t.irf.Inverse().Mul(cradle)
	anglesOf := func(attitude sky.Rotation) hardware.Angles {
		return hardware.AnglesOf(cradleToIRF.Inverse().Mul(attitude))
	}

	scan := sky.About(t.demand.Rate.Unit(), t.demand.Rate.Norm()*seconds)
	t.demand.Attitude = scan.Mul(t.demand.Attitude).Unit()
	goal := cradleToIRF.Mul(withinTravel(anglesOf(t.demand.Attitude)).Rotation())
	angles := withinTravel(anglesOf(t.slew(scan.Mul(s.Attitude), goal, seconds)))

	t.recentre(angles.Elevation, seconds)
	angles.Elevation = approach(s.CoarseElevation, angles.Elevation, hardware.FineTravel)
	s.Angles = angles
	s.Attitude = cradleToIRF.Mul(angles.Rotation()).Unit()

	if t.stopped {
		t.demand.Attitude = s.Attitude
	}
	t.slewing = angleBetween(s.Attitude, goal) > settleError
	t.quietSeconds += seconds
	if angleBetween(s.Attitude, t.demand.Attitude) > settleError {
		t.quietSeconds = 0
	}
	s.Settled = t.quietSeconds >= settleSeconds
}

// slew turns an attitude towards a goal by the shortest way, speeding up and
// braking at the fine drive's limits.
func (t *telescope) slew(attitude, goal sky.Rotation, seconds float64) sky.Rotation {
	axis, remaining := goal.Mul(attitude.Inverse()).AxisAngle()
	t.speed = min(t.speed+fineAcceleration*seconds, fineSpeed, math.Sqrt(2*fineAcceleration*remaining))
	if t.speed*seconds >= remaining {
		t.speed = 0
		return goal
	}
	return sky.About(axis, t.speed*seconds).Mul(attitude)
}

// recentre moves the coarse drive so that the fine drive keeps room to work.
func (t *telescope) recentre(elevation, seconds float64) {
	coarse := &t.state.CoarseElevation
	if t.recentring || math.Abs(elevation-*coarse) > coarseDeadband {
		t.recentring = math.Abs(elevation-*coarse) > coarseSpeed*seconds
		*coarse = approach(*coarse, elevation, coarseSpeed*seconds)
	}
}

// opticalAttitude returns where the telescope really looks, among observed directions.
// It includes the flexing of the structure, which the gyros do not feel.
func (t *telescope) opticalAttitude(seconds float64) sky.Rotation {
	jitter := sky.Vector{X: t.jitterX.at(seconds), Y: t.jitterY.at(seconds)}
	if t.turbulent {
		jitter = jitter.Scale(turbulentJitter)
	}
	return t.irf.Mul(t.state.Attitude).Mul(sky.About(jitter.Unit(), jitter.Norm()))
}

// angleBetween returns how far apart two attitudes put a star near the axis. A
// turn about the line of sight counts for as much as it moves the edge of a field.
func angleBetween(a, b sky.Rotation) float64 {
	const fieldRadius = 0.1 * sky.Degree
	axis, angle := a.Inverse().Mul(b).AxisAngle()
	axis.Z *= fieldRadius
	return angle * axis.Norm()
}

func (t *telescope) joltGyros(active bool) { t.shiftGyros(attitudeError(active, 8, -6, 0.1)) }

// losePointing shifts the gyros by 2 degrees, which takes the target out of the FFI's field.
func (t *telescope) losePointing(active bool) { t.shiftGyros(attitudeError(active, 4320, -5760, 0.5)) }

// shiftGyros turns the gyros' frame against the sky. Ending a fault does not turn it back.
func (t *telescope) shiftGyros(inTARF sky.Rotation) {
	attitude := t.state.Attitude
	t.irf = t.irf.Mul(attitude).Mul(inTARF).Mul(attitude.Inverse())
}

func withinTravel(angles hardware.Angles) hardware.Angles {
	return hardware.SOFIA().Travel.Clamp(angles)
}
