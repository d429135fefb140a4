package report

import (
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/scl"
)

// maxLegRecordGap is more than the longest step of the clock. A longer silence of the
// executor is time that is not known to have been flown.
const maxLegRecordGap = mission.MaxSpeed*mission.Tick + 3*time.Second

// totalItems are the items of metricsGroup that the report shows.
var totalItems = [...]struct {
	title, item string
	isHours     bool
}{
	{"Research Hours", "research_hours", true},
	{"Science Flight Hours", "science_flight_hours", true},
	{"Data Collection Time", "data_collection_time", true},
	{"Integrations completed", "integrations_completed", false},
	{"Integrations aborted", "integrations_aborted", false},
}

type totals [len(totalItems)]float64

// flight is one of the flights that a run holds.
type flight struct {
	Plan  string
	Start time.Time
	// Earlier says that the flight, and its totals, began in an earlier run.
	Earlier bool
	// carried are the totals that belong to earlier flights.
	carried, last totals
	hasTotals     bool

	// end is when the next flight began, or zero.
	end time.Time
	// plans holds the plan with which the flight began, and then each amendment.
	plans []loadedPlan
	Legs  []*leg
	Map   *trackMap
	// Total adds up the observing legs.
	Total   *tally
	Planned time.Duration
}

type metric struct{ Name, Value string }

// Metrics returns the flight's own totals.
func (f *flight) Metrics() (metrics []metric) {
	if !f.hasTotals {
		return nil
	}
	for i, total := range totalItems {
		value := f.last[i] - f.carried[i]
		text := fmt.Sprint(value)
		if total.isHours {
			text = duration(time.Duration(value * float64(time.Hour)))
		}
		metrics = append(metrics, metric{total.title, text})
	}
	return metrics
}

// loadedPlan is a record of planGroup. One is written at each jump of the clock.
type loadedPlan struct {
	at, takeoff time.Time
	name        string
	wire        scl.Plan
}

// flightLog divides a run into flights, and finds the time that was not flown.
type flightLog struct {
	flights []flight
	plans   []loadedPlan
	// marked says that the archive marks each flight, and has totals for each. Release 0.2.0
	// did neither: its totals run on from flight to flight, and after a landing.
	marked bool
	// began and since are the last values of began and counting_since.
	began, since float64
	landed       bool

	grounded, silent []period
	lastLegRecord    time.Time
}

func (l *flightLog) add(address string, at time.Time, f runs.Fields) {
	if l.flights == nil {
		l.flights = []flight{{Start: at}}
	}
	switch address {
	case flightGroup:
		l.addMark(at, f)
	case metricsGroup:
		l.addTotals(f)
	case planGroup:
		l.addPlan(at, f)
	case progressGroup:
		l.addPhase(at, f.Text("phase"))
	case legGroup:
		if !l.lastLegRecord.IsZero() && at.Sub(l.lastLegRecord) > 2*time.Second {
			l.silent = append(l.silent, period{l.lastLegRecord, at})
		}
		l.lastLegRecord = at
	}
}

func (l *flightLog) addMark(at time.Time, f runs.Fields) {
	began := f.Float("began")
	if !l.marked {
		l.flights = []flight{{Start: l.flights[0].Start, Earlier: at.Sub(runs.Time(began)).Abs() > time.Second}}
	} else if began != l.began {
		l.flights = append(l.flights, flight{Start: at})
	}
	l.marked, l.began = true, began
	if f.Value("final_research_hours").Status == scl.Valid {
		current := &l.flights[len(l.flights)-1]
		current.last, current.hasTotals = readTotals(f, "final_"), true
	}
}

func readTotals(f runs.Fields, prefix string) (read totals) {
	for i, total := range totalItems {
		read[i] = f.Float(prefix + total.item)
	}
	return read
}

func (l *flightLog) addTotals(f runs.Fields) {
	current := &l.flights[len(l.flights)-1]
	if l.landed && !l.marked && current.hasTotals {
		return
	}
	current.last = readTotals(f, "")
	since := f.Float("counting_since")
	if !l.marked && !current.hasTotals {
		current.carried = current.last
	} else if since != l.since { // metrics.reset
		current.carried = totals{}
	}
	current.hasTotals, l.since = true, since
}

func (l *flightLog) addPlan(at time.Time, f runs.Fields) {
	plan := loadedPlan{at: at, name: f.Text("name")}
	if json.Unmarshal([]byte(f.Text("json")), &plan.wire) == nil && len(plan.wire.Legs) > 0 {
		plan.takeoff = plan.wire.Legs[0].Start
	}
	// A plan that is amended in flight keeps its take-off.
	if n := len(l.plans); !l.marked && n > 0 && !l.plans[n-1].takeoff.Equal(plan.takeoff) {
		l.flights = append(l.flights, flight{Start: at})
	}
	l.plans = append(l.plans, plan)
}

func (l *flightLog) addPhase(at time.Time, phase string) {
	l.landed = phase == hardware.Landed.String()
	onGround := l.landed || phase == hardware.Preflight.String()
	n := len(l.grounded)
	wasOnGround := n > 0 && l.grounded[n-1].End.IsZero()
	if onGround && !wasOnGround {
		l.grounded = append(l.grounded, period{Start: at})
	} else if !onGround && wasOnGround {
		l.grounded[n-1].End = at
	}
}

// flightsFrom returns the flights that had not ended by a time. There is at least one.
func (l *flightLog) flightsFrom(from time.Time) (flights []*flight) {
	if l.flights == nil {
		return []*flight{{Start: from}}
	}
	for i, f := range l.flights {
		if i+1 < len(l.flights) {
			f.end = l.flights[i+1].Start
			if !f.end.After(from) || !f.end.After(f.Start) {
				continue
			}
		}
		for j, plan := range l.plans {
			if j == 0 || !plan.at.After(f.Start) {
				f.Plan, f.plans = plan.name, []loadedPlan{plan}
			} else if f.end.IsZero() || plan.at.Before(f.end) {
				f.plans = append(f.plans, plan)
			}
		}
		flights = append(flights, &f)
	}
	return flights
}

// flown returns the parts of some legs that were neither jumped over nor spent on the ground.
func (l *flightLog) flown(legs []scl.TimelineLeg) []scl.TimelineLeg {
	gaps := slices.Clone(l.grounded)
	for _, gap := range l.silent {
		jumped := slices.ContainsFunc(l.plans, func(plan loadedPlan) bool { return plan.at.Equal(gap.End) })
		if jumped || gap.End.Sub(gap.Start) > maxLegRecordGap {
			gaps = append(gaps, gap)
		}
	}
	slices.SortFunc(gaps, func(a, b period) int { return a.Start.Compare(b.Start) })
	var jumps []runs.Jump
	for _, gap := range gaps {
		if gap.End.IsZero() && len(legs) > 0 { // it lasts to the end of the run
			gap.End = legs[len(legs)-1].End
		}
		jumps = append(jumps, runs.Jump{From: gap.Start, To: gap.End})
	}
	return runs.WithoutJumps(legs, jumps)
}
