// Package flight holds the panels that show the flight plan and the aircraft on it.
package flight

import (
	"cmp"
	"encoding/json"
	"slices"
	"time"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
)

// Executor begins the paths of the flight executor's items.
const Executor = "fltexec.fltexec_data."

// Flight is the plan being flown, and how far it has come.
type Flight struct {
	// Plan is nil while there is none. It is replaced, never changed.
	Plan *scl.Plan
	leg  *app.Item
}

// Follow keeps a flight up to date for the life of the scope.
func Follow(s *panel.Scope) *Flight {
	f := &Flight{leg: s.Item(Executor + "leg_seq")}
	name := s.Item("plan.loaded.name")
	revision := s.Item("plan.timeline.revision") // it shows a change of plan even while the clock is paused
	var encoded string
	type version struct {
		name, revision string
		loaded         time.Time
	}
	control.Query(s, "get list=plan.loaded.json", func() version {
		return version{name.Value().Text, revision.Value().Text, name.Value().Time}
	}, func(value scl.Value) {
		if value.Text == encoded { // a jump publishes the same plan again
			return
		}
		encoded = value.Text
		f.Plan = new(scl.Plan)
		if json.Unmarshal([]byte(value.Text), f.Plan) != nil || len(f.Plan.Legs) == 0 {
			f.Plan = nil // it is NotSet while the aircraft is parked
		}
	})
	return f
}

// Legs returns the plan's legs, if there is one.
func (f *Flight) Legs() []scl.PlanLeg {
	if f.Plan == nil {
		return nil
	}
	return f.Plan.Legs
}

// Current returns the index of the leg being flown, or −1.
func (f *Flight) Current() int {
	number := f.leg.Value().Number
	return slices.IndexFunc(f.Legs(), func(leg scl.PlanLeg) bool { return float64(leg.Number) == number })
}

// Progress returns the plan, and the index of the leg being flown or −1.
func (f *Flight) Progress() (*scl.Plan, int) { return f.Plan, f.Current() }

// End returns when the plan's last leg ends, or the zero time.
func (f *Flight) End() time.Time {
	if f.Plan == nil {
		return time.Time{}
	}
	return f.Plan.Legs[len(f.Plan.Legs)-1].End
}

// Title names a leg by its target, if it has one.
func Title(leg scl.PlanLeg) string {
	if leg.Target != nil && leg.Target.Name != "" {
		return leg.Target.Name
	}
	return cmp.Or(leg.Name, string(leg.Kind))
}
