package schedule

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning/request"
	"mccs/engine/internal/planning/visibility"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// legName returns the name of a request's leg. The name links the leg to its request, even in a saved plan.
func legName(id int, target string) string { return fmt.Sprintf("Request %d: %s", id, target) }

// RequestOf returns the request that a leg observes, or nil. If the leg is not named after
// a request, that is the first request whose target lies within 10″ of the leg's.
func RequestOf(list *request.List, leg *flightplan.Leg) *request.Request {
	if leg.Kind != scl.LegObserving {
		return nil
	}
	var found *request.Request
	for i := range list.Requests {
		r := &list.Requests[i]
		for _, t := range r.Targets {
			if leg.Name == legName(r.ID, t.Name) {
				return r
			}
			if found != nil || t.Moves {
				continue
			}
			if sky.Direction(t.RA*sky.Degree, t.Dec*sky.Degree).Separation(leg.Target.Direction()) < 10*sky.Arcsecond {
				found = r
			}
		}
	}
	return found
}

func observing(leg *flightplan.Leg) span {
	return span{later(leg.Start, leg.End.Add(-leg.Observing)), leg.End}
}

// Evaluate checks any plan against the requests and the constraints, and returns its timeline.
func Evaluate(in Inputs, night Night, plan *flightplan.Plan) scl.PlanTimeline {
	return newProblem(in, night).evaluate(plan)
}

// observedSpans returns, for each job, the spans in which a plan observes it.
func (p *problem) observedSpans(plan *flightplan.Plan) [][]span {
	observed := make([][]span, len(p.jobs))
	for i := range plan.Legs {
		if r := RequestOf(p.List, &plan.Legs[i]); r != nil {
			observed[p.index[r.ID]] = append(observed[p.index[r.ID]], observing(&plan.Legs[i]))
		}
	}
	return observed
}

func (p *problem) evaluate(plan *flightplan.Plan) scl.PlanTimeline {
	t := scl.PlanTimeline{Name: plan.Name, Takeoff: plan.Start(), Landing: plan.Last().End, Requests: []scl.RequestOutcome{}}
	observed := p.observedSpans(plan)
	legs := make([][]scl.PlanTimelineLeg, len(p.jobs))
	for i := range plan.Legs {
		leg := &plan.Legs[i]
		timed := scl.PlanTimelineLeg{
			Number: leg.Number, Name: leg.Name, Kind: leg.Kind, Start: leg.Start, End: leg.End,
			AltitudeFt: math.Round(leg.Levels[0].Metres / hardware.Foot),
		}
		r := RequestOf(p.List, leg)
		if leg.Target != nil {
			series := p.sampleLeg(plan, leg, visibility.NewRules(p.Constraints, r))
			timed.ObservingFrom = observing(leg).from
			timed.Sky = new(visibility.Sum(series.Samples, p.Constraints.RewindSpan))
			timed.Violations = series.Violations()
		}
		if r != nil {
			job := p.index[r.ID]
			timed.Request = &r.ID
			timed.Violations = append(timed.Violations, p.checkTimes(job, len(legs[job]), observed)...)
			legs[job] = append(legs[job], timed)
		}
		if late := leg.End.Sub(p.Landing.Time); leg.Kind == scl.LegArrival && late > 0 {
			tooLate := violation("mccs_max_flight", "the landing is %s after the latest, %s", durationText(late), clockText(p.Landing.Time))
			timed.Violations = append(timed.Violations, tooLate)
		}
		t.Legs = append(t.Legs, timed)
	}
	for i := range p.jobs {
		t.Requests = append(t.Requests, p.outcome(i, legs[i], observed))
	}
	return t
}

func violation(constraint, format string, args ...any) scl.Violation {
	return scl.Violation{Constraint: constraint, Message: fmt.Sprintf(format, args...)}
}

// sampleLeg samples a leg's target once a minute.
func (p *problem) sampleLeg(plan *flightplan.Plan, leg *flightplan.Leg, rules *visibility.Rules) (series visibility.Series) {
	for at := leg.Start; ; at = earlier(at.Add(time.Minute), leg.End) {
		w := plan.At(at)
		w.Site.HeightMetres = leg.Height(at)
		scene := p.sky.From(w)
		series.Add(rules, &scene, leg.Target.Direction())
		if !at.Before(leg.End) {
			return series
		}
	}
}

// checkTimes checks the windows, length and order of one of a job's visits.
func (p *problem) checkTimes(i, visit int, observed [][]span) (violations []scl.Violation) {
	j, this := p.jobs[i], observed[i][visit]
	add := func(constraint, format string, args ...any) {
		violations = append(violations, violation(constraint, format, args...))
	}
	// A late landing is reported on the arrival leg. It must not also count as a missed window.
	slots := newJob(p.Inputs, j.Request, p.Takeoff.Time, later(p.Landing.Time, this.to)).slots
	if !slices.ContainsFunc(slots, func(s slot) bool { return s.holds(this.from, this.to) }) {
		add(j.timeParameter(), "%s to %s is not within the request's times", clockText(this.from), clockText(this.to))
	}
	if length := this.to.Sub(this.from); length < j.minTime {
		add("DURATION", "%s on target is less than the least, %s", durationText(length), durationText(j.minTime))
	} else if length > j.Max {
		add("DURATION", "%s on target is more than the most, %s", durationText(length), durationText(j.Max))
	}
	if visit > 0 {
		if bounds, parameter := j.nextStart(observed[i][:visit]); parameter != "" && !bounds.holds(this.from) {
			add(parameter, "%s is too near to the last visit, or too far from it", clockText(this.from))
		}
		return violations
	}
	links := slices.Clone(p.before[i])
	for _, link := range j.Preceding {
		if p.waives(link) && len(observed[p.index[link.ID]]) > 0 {
			links = append(links, link)
		}
	}
	for _, link := range links {
		if first := observed[p.index[link.ID]]; len(first) == 0 {
			add("PRECEDING", "request %d must come first, and is not flown", link.ID)
		} else if end := first[len(first)-1].to; !startAfter(link, end).holds(this.from) {
			add("PRECEDING", "it starts at %s, which does not suit the end of request %d at %s", clockText(this.from), link.ID, clockText(end))
		}
	}
	return violations
}

func (j *job) timeParameter() string {
	switch {
	case j.Windows != nil:
		return "WINDOW"
	case j.Phase != nil:
		return "PHASE"
	}
	return "TIME_SPAN"
}

func (p *problem) outcome(i int, legs []scl.PlanTimelineLeg, observed [][]span) scl.RequestOutcome {
	j := p.jobs[i]
	o := scl.RequestOutcome{ID: j.ID, Name: j.Name(), Status: Scheduled}
	if legs == nil {
		o.Status, o.Reason = LeftOut, p.whyLeftOut(i, observed)
		return o
	}
	for _, leg := range legs {
		o.Legs = append(o.Legs, leg.Number)
		o.Seconds += leg.End.Sub(leg.ObservingFrom).Seconds()
	}
	if observations := float64(len(j.Targets)) * float64(j.repetitions()); o.Seconds < observations*j.Nominal.Seconds() {
		why := "the rest does not fit its time in reach, and this is at least its least duration"
		switch {
		case j.capped:
			why = fmt.Sprintf("mccs_max_leg caps a leg at %s, and a capped request is given what fits, from %s",
				durationText(j.nominalTime), durationText(j.minTime))
		case len(legs) < j.visits || observations > maxVisits:
			why = "its other visits do not fit in this flight"
		case o.Seconds < observations*j.Min.Seconds():
			why = "this is less than its least duration"
		}
		o.Status = Partial
		o.Reason = fmt.Sprintf("it has %.0f of %.0f min: %s", o.Seconds/60, observations*j.Nominal.Minutes(), why)
	}
	for _, link := range j.Preceding {
		if p.waives(link) && len(observed[p.index[link.ID]]) == 0 {
			o.Notes = append(o.Notes, fmt.Sprintf("PRECEDING: request %d cannot be observed on this night, so it is not waited for", link.ID))
		}
	}
	if j.Roll != nil && j.Roll.Tolerance == nil {
		rof := legs[0].Sky.ROFDeg
		o.Notes = append(o.Notes, fmt.Sprintf("ROLL: %.1f deg has no tolerance, so it is only preferred; the field is at %.1f to %.1f deg",
			j.Roll.Angle, rof[0], rof[1]))
	}
	return o
}

func (p *problem) whyLeftOut(i int, observed [][]span) string {
	s := p.surveys[i]
	if s.obstacle != nil {
		return s.obstacle.Error()
	}
	for _, link := range p.before[i] {
		if len(observed[p.index[link.ID]]) == 0 {
			return fmt.Sprintf("PRECEDING: request %d must come first, and is left out", link.ID)
		}
	}
	// These times hold for the best of all routes, and so differ from those along the plan's own.
	reach := fmt.Sprintf("another route could reach it between about %s and %s", clockText(s.inReach.from), clockText(s.inReach.to))
	if bounds := p.bounds(i, observed).within(s.inReach); bounds.to.Sub(bounds.from) < p.jobs[i].minTime && p.before[i] != nil {
		return fmt.Sprintf("PRECEDING: %s, which leaves no time after request %d", reach, p.before[i][0].ID)
	}
	var competing []string
	for other, visits := range observed {
		if slices.ContainsFunc(visits, func(v span) bool { return v.from.Before(s.inReach.to) && v.to.After(s.inReach.from) }) {
			competing = append(competing, fmt.Sprintf("%d (priority %d)", p.jobs[other].ID, p.jobs[other].Priority))
		}
	}
	reason := fmt.Sprintf("no room: %s, and the flight has no %s then from which to land in time", reach, durationText(p.jobs[i].minTime))
	if competing != nil {
		reason += ", beside the legs of " + strings.Join(competing, ", ")
	}
	return reason
}
