package sim

import (
	"math"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/testing/sampletest"
	"mccs/imaging/sky"
)

// flyWhole flies the aircraft alone, from before take-off until after landing.
func flyWhole(t *testing.T, plan *flightplan.Plan) {
	t.Helper()
	a := New(Config{Start: plan.Start().Add(-time.Minute), Plan: plan}).aircraft
	var phases []hardware.Phase
	var furthest, latest float64
	var landed time.Time
	for f := &a.flight; f.Time.Before(plan.Last().End.Add(20 * time.Minute)); {
		before := *f
		a.advance(f.Time.Add(2 * time.Second))
		phases = slices.Compact(append(phases, f.Phase))
		if f.Phase != hardware.Landed {
			landed = f.Time
		}
		if !(math.Abs(f.Roll) < 26*sky.Degree && f.Mach < 0.89 && math.Abs(f.Site.HeightMetres-before.Site.HeightMetres) < 31 && f.Site.HeightMetres >= 0) {
			t.Fatalf("flying badly: %+v", *f)
		}
		if leg := a.crew.leg; leg.Target != nil {
			_, metres := f.Site.Toward(plan.At(f.Time).Site)
			furthest = max(furthest, metres)
			if f.Turning {
				latest = max(latest, f.Time.Sub(leg.Start).Seconds())
			}
		}
	}
	// Some plans pad their approach by standing at its last point.
	points := plan.Last().Waypoints
	late := landed.Sub(points[slices.IndexFunc(points, func(w flightplan.Waypoint) bool { return w.Site == plan.Last().LastWaypoint().Site })].Time)
	t.Logf("at most %.0f km off the track on a target; turns end up to %.0f s late; lands %v late, %.0f m from the end", furthest/1000, latest, late, a.flight.DistanceToGo)
	if want := []hardware.Phase{hardware.Preflight, hardware.Outbound, hardware.Science, hardware.Inbound, hardware.Landed}; !slices.Equal(phases, want) {
		t.Errorf("the phases were %v", phases)
	}
	if furthest > 60_000 || latest > 60 || late.Abs() > 10*time.Minute || a.flight.DistanceToGo > 7000 || a.flight.GroundSpeed != 0 {
		t.Error("want 60 km, 60 s, 10 minutes, 7 km and a standstill")
	}
}

func TestTheDemoFlightIsFlownFromRunwayToRunway(t *testing.T) { flyWhole(t, flightplan.Demo()) }

func TestRealPlansAreFlownFromRunwayToRunway(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(sampletest.Path(t, "flight-plans"), "*.mis*"))
	if len(paths) == 0 {
		t.Fatal("the folder of samples holds no plan")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			plan, err := flightplan.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			flyWhole(t, plan)
		})
	}
}

func TestTheDemoFlightCanBeJoinedAtAnyMoment(t *testing.T) {
	plan := flightplan.Demo()
	for when := plan.Start().Add(-time.Hour); when.Before(plan.Last().End.Add(time.Hour)); when = when.Add(197 * time.Second) {
		s := New(Config{Start: when, Plan: plan})
		s.run(time.Minute, time.Minute)
		f := s.aircraft.flight
		_, metres := f.Site.Toward(plan.At(f.Time).Site)
		grounded := f.Time.Before(plan.Start()) || when.After(plan.Last().End)
		if !(metres < 15_000) || grounded && (f.GroundSpeed != 0 || math.Abs(f.Site.HeightMetres/hardware.Foot-2543) > 1) {
			t.Errorf("a minute after %v it is %g m off: %+v", when, metres, f)
		}
	}
}
