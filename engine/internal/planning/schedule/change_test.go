package schedule

import (
	"path/filepath"
	"testing"
	"time"

	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/testing/sampletest"
	"mccs/engine/scl"
)

// checkChanges drops, extends and replaces each leg in turn.
func checkChanges(t *testing.T, plan *flightplan.Plan) {
	in := inputs(t, "ra,dec\n37.9,89.3")
	night := NightOf(plan, in.Constraints, plan.Start())
	for i, leg := range plan.Legs {
		if leg.Target == nil || i == 0 {
			continue
		}
		for name, change := range map[string]func() (*flightplan.Plan, error){
			"drop":    func() (*flightplan.Plan, error) { return Drop(night, plan, i) },
			"extend":  func() (*flightplan.Plan, error) { return Extend(night, plan, i, 7*time.Minute) },
			"replace": func() (*flightplan.Plan, error) { return Replace(in, night, plan, i, &in.List.Requests[0], 0) },
		} {
			changed, err := change()
			if err != nil {
				t.Errorf("%s, %s %d: %v", plan.Name, name, leg.Number, err)
				continue
			}
			for k, old := range plan.Legs[:i] {
				same := changed.Legs[k]
				if _, metres := same.LastWaypoint().Site.Toward(old.LastWaypoint().Site); same.Number != old.Number || !same.End.Equal(old.End) || metres > 1 {
					t.Errorf("%s, %s %d: leg %d has changed", plan.Name, name, leg.Number, old.Number)
				}
			}
			_, metres := changed.Last().LastWaypoint().Site.Toward(plan.Last().LastWaypoint().Site)
			if plan.Last().Kind == scl.LegArrival && (metres > 1000 || changed.To != plan.To) {
				t.Errorf("%s, %s %d: it ends %.0f m from the airport", plan.Name, name, leg.Number, metres)
			}
			if name == "extend" && changed.Legs[i].End.Sub(leg.End) != 7*time.Minute {
				t.Errorf("%s: leg %d ends at %v", plan.Name, leg.Number, changed.Legs[i].End)
			}
		}
	}
}

func TestAChangeKeepsThePastAndTheAirport(t *testing.T) { checkChanges(t, flightplan.Demo()) }

func TestRealPlansCanBeChanged(t *testing.T) {
	folder := sampletest.Path(t, "flight-plans")
	paths, err := filepath.Glob(filepath.Join(folder, "*.mis*"))
	if len(paths) == 0 {
		t.Fatalf("%s holds no flight plan (%v)", folder, err)
	}
	for _, path := range paths {
		plan, err := flightplan.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		checkChanges(t, plan)
	}
}
