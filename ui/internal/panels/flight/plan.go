// Package flight holds the panels that show the flight plan and the aircraft on it.
package flight

import (
	"cmp"
	"errors"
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

	leg *app.Item
	// encoded is the JSON that the engine sent last, and err is why it could not be read.
	encoded string
	err     error
}

// Follow keeps a flight up to date for the life of the scope.
func Follow(s *panel.Scope) *Flight {
	f := &Flight{leg: s.Item(Executor + "leg_seq")}
	name := s.Item("plan.loaded.name")
	revision := s.Item("plan.timeline.revision") // it shows a change of plan even while the clock is paused
	type version struct {
		name, revision string
		loaded         time.Time
	}
	currentVersion := func() version { return version{name.Value().Text, revision.Value().Text, name.Value().Time} }
	refusal := control.Query(s, "get list=plan.loaded.json", currentVersion, f.setPlan)
	s.OnDraw(func() {
		if refusal() != "" {
			f.Plan, f.encoded, f.err = nil, "", errors.New(refusal())
		}
	})
	return f
}

func (f *Flight) setPlan(value scl.Value) {
	encoded := value.Text
	if value.Kind == scl.Word && (encoded == scl.NotSet.String() || encoded == scl.NotFound.String()) {
		encoded = "" // there is no plan, as when the aircraft is parked
	}
	if encoded == f.encoded && f.err == nil { // a jump publishes the same plan again
		return
	}
	f.encoded = encoded
	f.Plan, f.err = control.Decode[*scl.Plan]("the flight plan", encoded)
	if len(f.Legs()) == 0 {
		f.Plan = nil
	}
}

// Err returns why the engine's plan cannot be read, or nil. Plan is nil while there is an error.
func (f *Flight) Err() error { return f.err }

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
