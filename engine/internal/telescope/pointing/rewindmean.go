package pointing

import (
	"math"

	"mccs/engine/internal/device/hardware"
)

// meanLOS is LOS without the aircraft's sway, which would make a countdown wander.
type meanLOS struct {
	// centred is LOS as it would be with no cross-elevation.
	actual, centred float64
	// seconds is how much time the means cover, up to the state last.
	seconds float64
	last    hardware.TelescopeState
}

// centredLOS allows for the turn that would take out cross-elevation, which also turns the
// field about the line of sight.
func centredLOS(a hardware.Angles) float64 { return a.LOS - a.CrossElevation*math.Tan(a.Elevation) }

// add moves the means on by the rate and by the telescope's own motion, and then draws them
// towards the new state. They start again after a change that sway cannot explain.
func (m *meanLOS) add(state hardware.TelescopeState, rate float64) {
	const maxSeconds = 200 // twice the period of the slowest sway
	now := state.Angles
	step := state.Time.Sub(m.last.Time).Seconds()
	if step == 0 {
		return
	}
	// unmoved is what the drives would read if the telescope had kept its last attitude.
	unmoved := hardware.AnglesOf(now.Rotation().Mul(state.Attitude.Inverse()).Mul(m.last.Attitude))
	m.actual += rate*step + now.LOS - unmoved.LOS
	m.centred += rate*step + centredLOS(now) - centredLOS(unmoved)
	m.last = state
	if step < 0 || step > maxSeconds || math.Abs(now.LOS-m.actual) > 2*swayLOS {
		*m = meanLOS{actual: now.LOS, centred: centredLOS(now), last: state}
		return
	}
	m.seconds = min(m.seconds+step, maxSeconds)
	m.actual += (now.LOS - m.actual) * step / m.seconds
	m.centred += (centredLOS(now) - m.centred) * step / m.seconds
}
