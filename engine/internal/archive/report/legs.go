package report

import (
	"cmp"
	"slices"
	"time"

	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// leg compares one leg as it was planned with what was flown of it.
type leg struct {
	Number int
	Name   string
	Kind   scl.LegKind
	Target *scl.PlanTarget
	// Planned is zero for a leg that the flight's first plan does not have.
	Planned period
	// Flown runs from the start of its first part to the end of its last.
	Flown  period
	Length time.Duration
	// Remark says how the leg differs from the plan.
	Remark string
	tally
}

// part is a stretch of a leg that was flown without a jump, in whole seconds.
type part struct {
	period
	leg *leg
	// track has a line for each stretch in which the aircraft's place was known.
	track [][]sky.Vector
}

var kindTitles = map[scl.LegKind]string{
	scl.LegDeparture: "Departure", scl.LegTransit: "Transit", scl.LegSetup: "Set-up", scl.LegArrival: "Arrival",
}

// Title names the leg by its target or, without one, as the plan does.
func (l *leg) Title() string {
	if l.Target != nil {
		return l.Target.Name
	}
	return cmp.Or(l.Name, kindTitles[l.Kind], "Transit")
}

func (l *leg) Observing() bool { return l.Kind == scl.LegObserving }

func (l *leg) IsSetup() bool { return l.Kind == scl.LegSetup }

// is reports whether a leg of some version of the plan is this one. An amendment may give the
// arrival another number, and another leg this one's number.
func (l *leg) is(other scl.PlanLeg) bool {
	return l.Kind == other.Kind && (l.Kind == scl.LegArrival || l.Number == other.Number && l.Name == other.Name)
}

func newLeg(planned scl.PlanLeg) *leg {
	return &leg{Number: planned.Number, Name: planned.Name, Kind: planned.Kind, Target: planned.Target}
}

// matchLegs fills in the flight's legs from its plans and from what the run flew.
func (f *flight) matchLegs(flown []scl.TimelineLeg) (parts []*part) {
	if f.plans != nil {
		legs := f.plans[0].wire.Legs
		for i, planned := range legs {
			l := newLeg(planned)
			l.Planned = period{planned.Start, planned.End}.rounded()
			if i > 0 { // the executor counts the turn as part of the leg that follows it
				l.Planned.Start = legs[i-1].End.Round(time.Second)
			}
			f.Legs = append(f.Legs, l)
		}
	}
	for _, stretch := range flown {
		when := period{stretch.Start, stretch.End}.rounded()
		// The old leg's last record may come a step after the next flight's mark.
		middle := stretch.Start.Add(stretch.End.Sub(stretch.Start) / 2)
		if when.Length() <= 0 || middle.Before(f.Start) || !f.end.IsZero() && !middle.Before(f.end) {
			continue
		}
		l := f.legOf(f.asPlanned(stretch, middle))
		l.Number = stretch.Number
		l.Flown = period{cmp.Or(l.Flown.Start, when.Start), when.End}
		l.Length += when.Length()
		parts = append(parts, &part{period: when, leg: l})
	}
	slices.SortStableFunc(f.Legs, func(a, b *leg) int { return a.Number - b.Number })
	for _, l := range f.Legs {
		l.Remark = f.remarkOn(l)
		if l.Observing() {
			f.Planned += l.Planned.Length()
		}
	}
	return parts
}

// asPlanned returns a flown leg as the plan had it at a time. Without a plan, it describes what was flown.
func (f *flight) asPlanned(flown scl.TimelineLeg, at time.Time) scl.PlanLeg {
	for i, plan := range slices.Backward(f.plans) {
		index := slices.IndexFunc(plan.wire.Legs, func(l scl.PlanLeg) bool { return l.Number == flown.Number })
		if index >= 0 && (i == 0 || !plan.at.After(at)) {
			return plan.wire.Legs[index]
		}
	}
	if flown.Target == "" {
		return scl.PlanLeg{Number: flown.Number, Kind: scl.LegTransit}
	}
	target := &scl.PlanTarget{Name: flown.Target, RADeg: flown.RAHours * 15, DecDeg: flown.DecDeg}
	return scl.PlanLeg{Number: flown.Number, Name: flown.Target, Kind: scl.LegObserving, Target: target}
}

// legOf finds a leg among the flight's, or adds it.
func (f *flight) legOf(planned scl.PlanLeg) *leg {
	if i := slices.IndexFunc(f.Legs, func(l *leg) bool { return l.is(planned) }); i >= 0 {
		return f.Legs[i]
	}
	added := newLeg(planned)
	f.Legs = append(f.Legs, added)
	return added
}

func (f *flight) remarkOn(l *leg) string {
	if f.plans == nil || f.plans[0].wire.Legs == nil {
		return ""
	}
	switch {
	case l.Planned.Start.IsZero():
		return "added in flight"
	case l.Length == 0 && !slices.ContainsFunc(f.plans[len(f.plans)-1].wire.Legs, l.is):
		return "dropped in flight"
	case l.Length == 0:
		return "not flown in this record"
	case l.Length < l.Flown.Length():
		return "with a gap"
	}
	return ""
}

// period is a stretch of time. An end of zero is open.
type period struct{ Start, End time.Time }

func (p period) Length() time.Duration { return p.End.Sub(p.Start) }

func (p period) rounded() period { return period{p.Start.Round(time.Second), p.End.Round(time.Second)} }
