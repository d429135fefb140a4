package sim

import (
	"mccs/imaging/sky"
)

// These methods implement hardware.Autopilot. The aircraft must be flying a plan.

func (a *aircraft) Engage(engaged bool) {
	switch c := a.crew; {
	case engaged && c.released && c.target != nil:
		a.flight.Turning = true
	case !engaged && !c.released && !a.flight.Turning:
		c.heldHeading = a.heading
	}
	a.crew.released = !engaged
}

func (a *aircraft) Retarget(direction sky.Vector) {
	a.crew.target = &direction
	a.flight.Turning = true
}

func (a *aircraft) Assign(height float64) { a.crew.assignedHeight = height }
