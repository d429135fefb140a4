package sim

import (
	"path/filepath"
	"testing"
	"time"

	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/testing/sampletest"
	"mccs/imaging/sky"
)

// expectResumable restarts a simulation in each leg, from the plan as it is saved.
func expectResumable(t *testing.T, plan *flightplan.Plan) {
	saved, err := flightplan.Parse(plan.XML())
	if err != nil {
		t.Fatalf("%s: %v", plan.Name, err)
	}
	for _, leg := range plan.Legs {
		before := New(Config{Start: leg.Start, Plan: plan})
		before.Step(leg.Start.Add(20 * time.Second))
		state := before.State()
		after := New(Config{Start: state.Time, Plan: saved, Resume: &state})
		for _, s := range []*Simulator{before, after} {
			s.Step(state.Time.Add(10 * time.Second))
		}
		was, is := before.aircraft.flight, after.aircraft.flight
		_, metres := was.Site.Toward(is.Site)
		if was.Leg != is.Leg || was.Phase != is.Phase || metres > 50 || state.Check() != nil {
			t.Errorf("%s: leg %d, %v, became leg %d, %v, %.0f m away", plan.Name, was.Leg, was.Phase, is.Leg, is.Phase, metres)
		}
		apart := before.trueAttitude().LineOfSight().Separation(after.trueAttitude().LineOfSight()) / sky.Arcsecond
		// At a travel limit the telescope sways with the aircraft, and the sway is not saved.
		atLimit := angleBetween(before.telescope.state.Attitude, sky.Identity()) > sky.Arcsecond
		if !atLimit && apart > 2 {
			t.Errorf("%s, leg %d: the telescope is %.1f arcsec away", plan.Name, leg.Number, apart)
		}
	}
}

func TestTheBuiltInPlansCanBeResumedInEveryLeg(t *testing.T) {
	expectResumable(t, flightplan.Demo())
	expectResumable(t, defaultPlan(time.Date(2024, time.March, 3, 23, 40, 1, 5e8, time.UTC)))
}

func TestRealPlansCanBeResumedInEveryLeg(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(sampletest.Path(t, "flight-plans"), "*.mis*"))
	if len(paths) == 0 {
		t.Fatal("there are no sample plans")
	}
	for _, path := range paths {
		plan, err := flightplan.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		expectResumable(t, plan)
	}
}
