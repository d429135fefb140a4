package schedule

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning/request"
	"mccs/engine/internal/planning/visibility"
	"mccs/engine/scl"
)

// Drop returns a plan without the leg at an index, which is not the first.
func Drop(night Night, plan *flightplan.Plan, index int) (*flightplan.Plan, error) {
	if plan.Legs[index].Target == nil && plan.Legs[index-1].Kind == scl.LegDeparture {
		return nil, errors.New("it is the climb, which the next leg cannot do without")
	}
	return redraft(night, continuing(plan, index), plan, index+1)
}

// Extend returns a plan in which the leg at an index stays longer on its target.
func Extend(night Night, plan *flightplan.Plan, index int, by time.Duration) (*flightplan.Plan, error) {
	leg := plan.Legs[index]
	if leg.Target == nil {
		return nil, errors.New("it has no target to stay on")
	}
	d := continuing(plan, index+1)
	more := flightplan.Draft{Plan: flightplan.Plan{Mach: plan.Mach}, Now: d.Now, Feet: d.Feet}
	more.Observe(*leg.Target, by)
	leg.End = more.Now.Time
	leg.Waypoints = slices.Concat(leg.Waypoints, more.Plan.Legs[0].Waypoints[1:])
	if leg.Kind == scl.LegObserving {
		leg.Observing += by
	}
	d.Plan.Legs[index], d.Now = leg, more.Now
	return redraft(night, d, plan, index+1)
}

// Replace returns a plan that observes a request in place of the leg at an index. With
// a length of zero the request gets its nominal duration, up to the cap.
func Replace(in Inputs, night Night, plan *flightplan.Plan, index int, r *request.Request, length time.Duration) (*flightplan.Plan, error) {
	if len(r.Targets) == 0 {
		return nil, fmt.Errorf("request %d has no target", r.ID)
	}
	if plan.Legs[index-1].Kind == scl.LegDeparture && plan.Legs[index].Target == nil {
		return nil, errors.New("it is the climb, and the door is still shut")
	}
	if length == 0 {
		length = min(r.Nominal, in.Constraints.Flight.MaxLeg)
	}
	d := continuing(plan, index)
	acquire := in.Constraints.Flight.Acquire
	middle := d.Now
	middle.Time = middle.Time.Add(acquire + length/2)
	scene := visibility.NewSky(middle.Time, night.airspeed()).From(middle)
	direction, err := in.Ephemerides.Aim(r, r.Targets[0], &scene)
	if err != nil {
		return nil, err
	}
	target := flightplan.Target{Name: r.Name()}
	target.RA, target.Dec = direction.LonLat()
	d.Feet = plan.Legs[index].Levels[0].Metres / hardware.Foot
	d.Observe(target, acquire+length)
	leg := d.Plan.Last()
	leg.Number = plan.Legs[index].Number
	leg.Name = legName(r.ID, target.Name)
	leg.Observing = length
	return redraft(night, d, plan, index+1)
}

// redraft adds an old plan's legs to a draft, from an index on. A leg with a target keeps its
// duration, and a dead leg keeps its end point. The legs to the airport are made anew.
func redraft(night Night, d *flightplan.Draft, old *flightplan.Plan, from int) (*flightplan.Plan, error) {
	lands := old.Last().Kind == scl.LegArrival
	legs := old.Legs[from:]
	for lands && len(legs) > 0 && legs[len(legs)-1].Target == nil {
		legs = legs[:len(legs)-1]
	}
	for _, leg := range legs {
		d.Feet = leg.Levels[0].Metres / hardware.Foot
		d.Now.Wind, d.Now.Celsius = leg.Waypoints[0].Wind, leg.Waypoints[0].Celsius
		if leg.Target != nil {
			d.Observe(*leg.Target, leg.End.Sub(leg.Start))
		} else if _, metres := d.Now.Site.Toward(leg.LastWaypoint().Site); metres > 2*turnRadius(night) {
			d.FlyTo(leg.Name, leg.LastWaypoint().Site)
		} else { // its end may be inside the turning circle
			d.Cruise(leg.Name, leg.LastWaypoint().Heading, d.Now.Time)
		}
		again := d.Plan.Last()
		again.Number, again.Name, again.Kind = leg.Number, leg.Name, leg.Kind
		again.Observing, again.Levels = leg.Observing, leg.Levels
	}
	if lands {
		night.To, night.Landing = old.To, old.Last().LastWaypoint()
		night.goHome(d)
		if old.Last().Number > d.Plan.Last().Number {
			d.Plan.Last().Number = old.Last().Number
		}
	}
	return finish(d)
}

func turnRadius(night Night) float64 { return night.airspeed() / flightplan.TurnRate }
