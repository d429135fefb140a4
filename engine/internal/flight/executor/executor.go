// Package executor is the flight executor. It follows the plan from leg to leg,
// has the autopilot hold each target, and tells the telescope and the consoles.
package executor

import (
	"encoding/json"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/imaging/sky"
)

// The values of heading_state.
const engaged, released = 1, 2

// sameTargetRadius is the separation under which two legs have the same target, so that the
// second leg continues the first.
const sameTargetRadius = 10 * sky.Arcsecond

// Telescope is what the executor needs of the pointing.
type Telescope interface {
	NameLegTarget(direction sky.Vector, body string)
	LeaveLeg()
	// AcquireLeg reports false if it should be asked again later.
	AcquireLeg() bool
	// EndFlight stops all that belongs to a flight that is over.
	EndFlight()
}

// Executor is the running service. All of it runs on the mission loop.
type Executor struct {
	// OnNewFlight is called when another flight has begun, and OnLanding at a landing.
	// OnChange is called after those, and after a command has changed the plan or the State.
	OnNewFlight, OnLanding, OnChange func()

	router    *command.Router
	avionics  hardware.Avionics
	autopilot hardware.Autopilot
	plan      func() *flightplan.Plan
	telescope Telescope

	data, loaded, progress, taPos *housekeeping.Writer
	autoAcquire                   *housekeeping.Item

	// leg is nil while the aircraft is parked. target is nil on a leg that has none.
	leg    *flightplan.Leg
	target *flightplan.Target
	// assignedFeet replaces the leg's altitude unless it is zero.
	assignedFeet float64
	suspended    bool
	// acquired is set once the telescope has been sent anywhere on this leg.
	acquired bool
	// resumed is set on the leg on which the flight was resumed after a restart.
	resumed bool
	landed  bool
	// published is the flight as it was last published.
	published hardware.Flight
}

// Start adds the commands and the task. Call it after adding the hardware's task, and
// before adding the pointing's: the pointing must be told of a turn before it sees the
// target leave its reach. Then call Attach. The function plan returns nil while the
// aircraft is parked.
func Start(router *command.Router, avionics hardware.Avionics, autopilot hardware.Autopilot, plan func() *flightplan.Plan) *Executor {
	tree := router.Tree
	e := &Executor{
		OnNewFlight: func() {}, OnLanding: func() {}, OnChange: func() {},
		router: router, avionics: avionics, autopilot: autopilot, plan: plan,
		autoAcquire: tree.Item("sim.auto_acquire"),
		data:        tree.Writer("fltexec.fltexec_data"), loaded: tree.Writer("plan.loaded"),
		progress: tree.Writer("plan.progress"), taPos: tree.Writer("ta_pos"),
	}
	router.Handle("fltexec.suspend", func(*command.Call) error { return e.suspend(true) })
	router.Handle("fltexec.resume", func(*command.Call) error { return e.suspend(false) })
	router.OnSet("fltexec", e.set)
	router.Loop.Every(0, e.step)
	return e
}

// Attach gives the executor the telescope, and starts it on the present leg.
func (e *Executor) Attach(telescope Telescope) {
	e.telescope = telescope
	e.landed = e.avionics.Flight().Phase == hardware.Landed
	e.join()
}

// Restart starts again from the present leg, with the autopilot engaged. Call it after
// the plan or the time has jumped. A jump to another plan begins another flight, and so
// does any jump after a landing.
func (e *Executor) Restart(anotherPlan bool) {
	if anotherPlan || e.landed {
		e.landed = false
		e.telescope.EndFlight()
		e.OnNewFlight()
	}
	e.join()
	e.OnChange()
}

func (e *Executor) join() {
	flight := e.avionics.Flight()
	if plan := e.plan(); plan != nil {
		e.publishPlan(plan)
		e.target, e.suspended = nil, false
		e.router.SetState("fltexec", command.StateSuspended, false)
		e.telescope.LeaveLeg()
		e.beginLeg(plan.Numbered(flight.Leg))
	}
	e.publishProgress(flight)
	e.publish(flight)
}

// Amend switches to a plan that matches the old one up to the present. The telescope
// is left alone.
func (e *Executor) Amend() {
	flight := e.avionics.Flight()
	e.publishPlan(e.plan())
	e.leg = e.plan().Numbered(flight.Leg)
	e.taPos.Float("leg_duration", e.leg.End.Sub(e.leg.Start).Seconds()).Commit()
	e.publish(flight)
	e.OnChange()
}

func (e *Executor) publishPlan(plan *flightplan.Plan) {
	text, _ := json.Marshal(plan.Wire()) // it holds only text, times and finite numbers
	e.loaded.Text("name", plan.Name).Text("json", string(text)).Commit()
}

func (e *Executor) step(now time.Time) {
	if e.leg == nil {
		return
	}
	flight := e.avionics.Flight()
	newLeg := flight.Leg != e.leg.Number
	if newLeg {
		e.beginLeg(e.plan().Numbered(flight.Leg))
	}
	if e.target != nil && !e.acquired && !e.resumed && !flight.Turning && !flight.OnGround && e.autoAcquire.Value().Float() != 0 {
		e.acquired = e.telescope.AcquireLeg()
	}
	if flight.Phase == hardware.Landed && !e.landed {
		e.landed = true
		e.telescope.EndFlight()
		e.OnLanding()
		e.OnChange()
	}
	changed := flight.Phase != e.published.Phase || flight.Turning != e.published.Turning
	if changed {
		e.publishProgress(flight)
	}
	if newLeg || changed || now.Sub(e.published.Time) >= time.Second {
		e.publish(flight)
	}
}

func (e *Executor) beginLeg(leg *flightplan.Leg) {
	e.leg, e.assignedFeet, e.resumed = leg, 0, false
	e.taPos.Float("leg_duration", leg.End.Sub(leg.Start).Seconds()).Commit()
	e.aim(leg.Target)
}

func (e *Executor) aim(target *flightplan.Target) {
	continues := target != nil && e.target != nil && target.Direction().Separation(e.target.Direction()) < sameTargetRadius
	if !continues {
		e.telescope.LeaveLeg()
	}
	e.target, e.acquired = target, false
	if target != nil {
		e.telescope.NameLegTarget(target.Direction(), e.leg.Body(target))
	}
}

func (e *Executor) publishProgress(flight hardware.Flight) {
	e.progress.Text("phase", flight.Phase.String()).Bool("turning", flight.Turning).Commit()
}

func (e *Executor) publish(flight hardware.Flight) {
	e.published = flight
	w := e.data
	state := released
	if t := e.target; t == nil {
		w.Unset("obj_name").Unset("obj_ra").Unset("obj_dec").Unset("obj_thdg_err")
	} else {
		needed := hardware.AbeamOf(flight.Observer(), t.Direction()).Heading
		w.Text("obj_name", t.Name).Float("obj_ra", t.RA/sky.Hour).Float("obj_dec", t.Dec/sky.Degree)
		w.Float("obj_thdg_err", sky.WrapSigned(flight.Heading-needed)/sky.Degree)
		if !e.suspended {
			state = engaged
		}
	}
	if leg := e.leg; leg != nil {
		feet := e.assignedFeet
		if feet == 0 {
			feet = leg.Height(flight.Time) / hardware.Foot
		}
		w.Int("leg_seq", leg.Number).Float("planned_alt", feet).Float("time_left", max(leg.End.Sub(flight.Time), 0).Seconds())
	}
	w.Int("heading_state", state).Commit()
}
