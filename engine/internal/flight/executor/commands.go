package executor

import (
	"errors"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/imaging/sky"
)

// minFeet and maxFeet bound the altitudes that can be asked for.
const minFeet, maxFeet = 10_000, 45_000

var errParked = errors.New("the aircraft is parked, so there is nothing to steer")

func (e *Executor) suspend(suspended bool) error {
	if e.leg == nil {
		return errParked
	}
	if e.suspended && !suspended {
		e.acquired = false // the target may have been lost meanwhile
	}
	e.suspended = suspended
	e.autopilot.Engage(!suspended)
	e.router.SetState("fltexec", command.StateSuspended, suspended)
	e.publish(e.avionics.Flight())
	e.OnChange()
	return nil
}

// amendment is the state that a set command asks for.
type amendment struct {
	target    *flightplan.Target
	feet      float64
	suspended bool
}

// set carries out changes to fltexec_data, which hold until the leg ends.
func (e *Executor) set(call *command.Call, changes []command.Change) error {
	if e.leg == nil {
		return errParked
	}
	a := amendment{feet: e.assignedFeet, suspended: e.suspended}
	if e.target != nil {
		a.target = new(*e.target)
	}
	for i, change := range changes {
		if err := a.read(change); err != nil {
			return err
		}
		changes[i].Item = nil // publish writes the resulting value instead
	}
	call.OnAccept(func() error { return e.amend(a) })
	return nil
}

func (e *Executor) amend(a amendment) error {
	if a.target != nil && (a.target.RA != e.target.RA || a.target.Dec != e.target.Dec) {
		e.autopilot.Retarget(a.target.Direction())
		e.aim(a.target)
		e.resumed = false // a new target is asked for, so the telescope may go to it
	}
	e.target, e.assignedFeet = a.target, a.feet
	e.autopilot.Assign(a.feet * hardware.Foot)
	return e.suspend(a.suspended)
}

func (a *amendment) read(change command.Change) error {
	name := change.Item.Def.Name
	number := func(low, high float64) (float64, error) {
		if value := change.Value.Float(); value >= low && value <= high {
			return value, nil
		}
		return 0, command.Invalid("%s must be from %g to %g", name, low, high)
	}
	var err error
	switch name {
	case "heading_state":
		a.suspended = change.Value.Float() == released
	case "planned_alt":
		a.feet, err = number(minFeet, maxFeet)
	case "obj_name", "obj_ra", "obj_dec":
		if a.target == nil {
			return errors.New("this leg has no target to change: the pilots are flying it")
		}
	default:
		return command.Invalid("%s follows the flight, and cannot be set; sim.leg jumps to another time", name)
	}
	switch name {
	case "obj_name":
		a.target.Name = change.Value.Text
	case "obj_ra":
		a.target.RA, err = number(0, 24)
		a.target.RA *= sky.Hour
	case "obj_dec":
		a.target.Dec, err = number(-90, 90)
		a.target.Dec *= sky.Degree
	}
	return err
}
