package sim

import (
	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

// Autopilot returns the flight executor's link to the aircraft. It needs a plan.
func (s *Simulator) Autopilot() hardware.Autopilot { return s.aircraft }

func (a *aircraft) Engage(engaged bool) {
	switch c := a.crew; {
	case engaged && c.released && c.target != nil:
		a.flight.Turning = true
	case !engaged && !c.released && !a.flight.Turning:
		c.held = a.heading
	}
	a.crew.released = !engaged
}

func (a *aircraft) Retarget(direction sky.Vector) { a.crew.target, a.flight.Turning = &direction, true }

func (a *aircraft) Assign(height float64) { a.crew.assigned = height }
