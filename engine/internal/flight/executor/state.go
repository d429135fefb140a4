package executor

import (
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/flight/flightplan"
)

// State is what has been set since the leg began. It is saved as JSON.
type State struct {
	// Leg is the number of the leg that the rest belongs to.
	Leg          int          `json:"leg"`
	Target       *savedTarget `json:"target,omitempty"`
	AssignedFeet float64      `json:"assigned_ft"`
	Suspended    bool         `json:"suspended"`
	AutoAcquire  bool         `json:"auto_acquire"`
}

type savedTarget struct {
	Name string  `json:"name"`
	RA   float64 `json:"ra_rad"`
	Dec  float64 `json:"dec_rad"`
	NAIF int     `json:"naif,omitempty"`
}

// State returns the present state.
func (e *Executor) State() State {
	state := State{AssignedFeet: e.assignedFeet, Suspended: e.suspended, AutoAcquire: e.autoAcquire.Value().Float() != 0}
	if e.leg != nil {
		state.Leg = e.leg.Number
	}
	if e.target != nil {
		state.Target = new(savedTarget(*e.target))
	}
	return state
}

// Resume takes up a saved state after Attach. The autopilot must have its own state
// already. The telescope is left where it is until the next leg.
func (e *Executor) Resume(state State) {
	e.router.Tree.Writer("sim").Bool("auto_acquire", state.AutoAcquire).Commit()
	if e.leg == nil {
		return
	}
	if state.Leg == e.leg.Number {
		e.assignedFeet = state.AssignedFeet
		if state.Target != nil {
			e.aim(new(flightplan.Target(*state.Target)))
		}
	}
	e.suspended = state.Suspended
	e.resumed = true
	e.router.SetState("fltexec", command.StateSuspended, e.suspended)
	e.publish(e.avionics.Flight())
}
