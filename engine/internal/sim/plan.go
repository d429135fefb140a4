package sim

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/scl"
)

var errParked = errors.New("the aircraft is parked, and flies no plan")

// Plan returns the plan being flown, or nil while parked.
func (s *Simulator) Plan() *flightplan.Plan {
	if s.aircraft.crew == nil {
		return nil
	}
	return s.aircraft.crew.plan
}

// HandlePlan handles the commands that move the aircraft to another time or
// plan, and calls joined after each such move. It tells joined whether a plan was loaded.
func (s *Simulator) HandlePlan(router *command.Router, folder datadir.Folder, joined func(loaded bool)) {
	var steps int
	router.Loop.Every(0, func(time.Time) { steps++ })
	handle := func(name string, choose func(*command.Call) (*flightplan.Plan, time.Time, error)) {
		router.Handle(name, func(call *command.Call) error {
			if s.Plan() == nil {
				return errParked
			}
			plan, when, err := choose(call)
			if err != nil {
				return err
			}
			router.Loop.Jump(when)
			s.Join(plan, when)
			joined(name == "sim.load")
			// The reply waits for a step, so that housekeeping already shows the new place.
			before := steps
			return call.Until(func() bool { return steps > before })
		})
	}
	handle("sim.leg", s.chooseLeg)
	router.HandleDirect("sim.plans", func(call *command.Call) error {
		files := scl.Value{Kind: scl.List}
		for _, name := range folder.Names() {
			if !strings.HasPrefix(name, ".") {
				files.Items = append(files.Items, command.Text(name))
			}
		}
		call.Reply("files", files)
		return nil
	})
	handle("sim.load", func(call *command.Call) (*flightplan.Plan, time.Time, error) { return choosePlan(call, folder) })
}

func (s *Simulator) chooseLeg(call *command.Call) (*flightplan.Plan, time.Time, error) {
	plan := s.Plan()
	offset := call.Duration("offset")
	var leg *flightplan.Leg
	if call.Has("number") {
		leg = plan.Numbered(call.Int("number"))
	} else if next := plan.IndexAt(s.aircraft.flight.Time) + 1; next < len(plan.Legs) {
		leg = &plan.Legs[next]
	}
	if leg == nil {
		return nil, time.Time{}, command.Invalid("there is no such leg: this is leg %d, and the plan has legs %d to %d",
			s.aircraft.flight.Leg, plan.Legs[0].Number, plan.Last().Number)
	}
	if length := leg.End.Sub(leg.Start); offset > 0 && offset >= length {
		return nil, time.Time{}, command.Invalid("offset: leg %d lasts only %.0f seconds", leg.Number, length.Seconds())
	}
	return plan, leg.Start.Add(offset), nil
}

func choosePlan(call *command.Call, folder datadir.Folder) (*flightplan.Plan, time.Time, error) {
	if !call.Has("file") {
		return flightplan.Demo(), flightplan.DemoStart, nil
	}
	name := call.Written("file").Text
	text, err := folder.ReadText(name, flightplan.MaxSize)
	if err != nil {
		return nil, time.Time{}, command.Invalid("file: %w", err)
	}
	plan, err := flightplan.Parse(text)
	if err != nil {
		return nil, time.Time{}, fmt.Errorf("%s: %w", name, err)
	}
	return plan, plan.DefaultStart(), nil
}

// Amend switches the crew to a plan that matches the old one up to the present.
func (s *Simulator) Amend(plan *flightplan.Plan) {
	old, amended := s.aircraft.crew, newCrew(plan)
	amended.beginLeg(plan.IndexAt(s.aircraft.flight.Time))
	amended.target, amended.released, amended.heldHeading, amended.assignedHeight = old.target, old.released, old.heldHeading, old.assignedHeight
	s.aircraft.crew = amended
}

// Join moves the whole observatory to a time of a plan. The gyros keep their
// frame, so the pointing's calibration holds.
func (s *Simulator) Join(plan *flightplan.Plan, when time.Time) {
	s.aircraft.join(when, newCrew(plan))
	s.systems.steppedAt = time.Time{} // so that they settle into the new flight at once
	s.observer = s.aircraft.flight.Observer()
	t := s.telescope
	angles := s.restingAngles()
	t.state.Time, t.state.Angles, t.state.CoarseElevation = when, angles, angles.Elevation
	t.state.Attitude = t.irf.Inverse().Mul(s.cradle()).Mul(angles.Rotation())
	t.demand = hardware.Demand{Attitude: t.state.Attitude}
	t.stopped = true
	t.speed = 0
}

// restingAngles are on the leg's target, or else in the middle of the telescope's range.
func (s *Simulator) restingAngles() hardware.Angles {
	if c := s.aircraft.crew; c != nil && c.target != nil {
		return withinTravel(hardware.AnglesToward(s.cradle().Inverse().Apply(s.observer.Observed(*c.target))))
	}
	return hardware.Angles{Elevation: parkedElevation}
}
