package planning

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning/odbtime"
	"mccs/engine/internal/planning/schedule"
	"mccs/engine/scl"
)

var errParked = errors.New("the aircraft is parked, and flies no plan")

func (s *Service) handleSchedule(call *command.Call) error {
	now := s.fetchSnapshot()
	if len(now.inputs.List.Requests) == 0 {
		return errNoRequests
	}
	now.options = scheduleOptions{MaxLength: call.Duration("length").Truncate(time.Second), IgnoreWindows: !call.Bool("windows")}
	prepare := now.prepareNight
	if call.Text("scope") == "rest" {
		prepare = now.prepareRest
	}
	p, search, err := prepare(call)
	if err != nil {
		return err
	}
	if s.searching.Swap(true) {
		return errors.New("another schedule is being made; wait for it")
	}
	return call.Go(func() error {
		defer s.searching.Store(false)
		p.plan, err = search()
		if errors.Is(err, schedule.ErrStopped) {
			return call.Err()
		} else if err != nil {
			return err
		}
		return s.propose(call, p)
	})
}

// search runs the scheduler. It is slow, so it runs off the session.
type search func() (*flightplan.Plan, error)

func (now snapshot) prepareNight(call *command.Call) (p *proposal, _ search, err error) {
	night := schedule.NightOf(now.plan, now.inputs.Constraints, now.flight.Time)
	if call.Has("takeoff") {
		night.Takeoff.Time, err = parseTakeoff(call.Written("takeoff").Text)
		if err != nil {
			return nil, nil, err
		}
	}
	night.Landing.Time = night.Takeoff.Time.Add(now.maxLength())
	night.Name = night.Takeoff.Time.Format("20060102") + "_SCHEDULED"
	p = &proposal{from: now, action: "schedule the whole night"}
	return p, func() (*flightplan.Plan, error) { return schedule.Whole(now.scheduleInputs(), night, call.Aborted()) }, nil
}

func parseTakeoff(text string) (time.Time, error) {
	at, err := time.Parse(time.RFC3339, strings.ToUpper(text))
	if err != nil {
		at, err = odbtime.ParseAbsolute(text)
	}
	if err != nil || at.Year() < 1950 || at.Year() >= 2100 {
		return at, command.Invalid(`takeoff: expected a time from 1950 to 2099, as "2020-12-15T05:10:00Z" or "2020:350:05:10:00"`)
	}
	return at.UTC().Truncate(time.Second), nil
}

func (now snapshot) prepareRest(call *command.Call) (*proposal, search, error) {
	switch {
	case call.Has("takeoff"):
		return nil, nil, command.Invalid("takeoff= goes with scope=night only")
	case now.plan == nil:
		return nil, nil, errParked
	case now.plan.Last().Kind != scl.LegArrival:
		return nil, nil, errors.New("this plan ends in the air, so there is no airport to end at; use scope=night")
	}
	index := now.plan.IndexAt(now.flight.Time)
	leg := now.plan.Legs[index]
	if leg.Kind == scl.LegArrival {
		return nil, nil, errors.New("the flight is on its last leg")
	}
	p := &proposal{from: now, action: fmt.Sprintf("schedule what follows leg %d", leg.Number), diverges: leg.End}
	return p, func() (*flightplan.Plan, error) {
		return schedule.Rest(now.scheduleInputs(), now.night(now.plan), now.plan, index+1, call.Aborted())
	}, nil
}

// legEdit returns the plan that results from changing the leg at an index.
type legEdit func(now snapshot, index int) (*flightplan.Plan, error)

// proposeChange proposes a change to the leg that a command names. That must be a coming leg or,
// with mayHaveBegun, the present one. The action is a format that takes the leg's number.
func (s *Service) proposeChange(call *command.Call, action string, mayHaveBegun bool, alter legEdit) error {
	now := s.fetchSnapshot()
	number := call.Int("leg")
	if now.plan == nil {
		return errParked
	}
	legs, present := now.plan.Legs, now.plan.IndexAt(now.flight.Time)
	index := slices.IndexFunc(legs, func(leg flightplan.Leg) bool { return leg.Number == number })
	switch {
	case index < 0:
		return command.Invalid("leg: the plan has no leg %d", number)
	case legs[index].Kind == scl.LegDeparture || legs[index].Kind == scl.LegArrival:
		return command.Invalid("leg: leg %d is the %s, which follows from the others", number, legs[index].Kind)
	case index < present || index == present && !mayHaveBegun || !now.flight.Time.Before(legs[index].End):
		return fmt.Errorf("leg %d is not a coming leg: the aircraft is on leg %d", number, legs[present].Number)
	}
	p := &proposal{from: now, action: fmt.Sprintf(action, number), diverges: legs[index].End}
	if !mayHaveBegun {
		p.diverges = legs[index-1].End
	}
	return call.RunQueued(func() (err error) {
		p.plan, err = alter(now, index)
		if err != nil {
			return fmt.Errorf("leg %d: %w", number, err)
		}
		return s.propose(call, p)
	})
}

func (s *Service) handleDrop(call *command.Call) error {
	return s.proposeChange(call, "drop leg %d", false, func(now snapshot, index int) (*flightplan.Plan, error) {
		return schedule.Drop(now.night(now.plan), now.plan, index)
	})
}

func (s *Service) handleExtend(call *command.Call) error {
	by := call.Duration("by").Truncate(time.Second)
	action := fmt.Sprintf("extend leg %%d by %.0f s", by.Seconds())
	return s.proposeChange(call, action, true, func(now snapshot, index int) (*flightplan.Plan, error) {
		return schedule.Extend(now.night(now.plan), now.plan, index, by)
	})
}

func (s *Service) handleReplace(call *command.Call) error {
	id := call.Int("id")
	length := call.Duration("duration").Truncate(time.Second)
	if _, err := s.fetchSnapshot().request(id); err != nil {
		return err
	}
	action := fmt.Sprintf("replace leg %%d with request %d", id)
	return s.proposeChange(call, action, false, func(now snapshot, index int) (*flightplan.Plan, error) {
		r, err := now.request(id)
		if err != nil {
			return nil, err
		}
		return schedule.Replace(now.inputs, now.night(now.plan), now.plan, index, r, length)
	})
}
