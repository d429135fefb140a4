package sim

import (
	"math"
	"testing"
	"time"

	"pgregory.net/rapid"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/imaging/sky"
)

const tick = 20 * time.Millisecond

func parked() *Simulator {
	return New(Config{Start: flightplan.DemoStart, Parked: &Parking{Site: astrometry.Site{Latitude: 35 * sky.Degree, HeightMetres: 12000}}})
}

func (s *Simulator) run(duration, step time.Duration) {
	for range duration / step {
		s.Step(s.aircraft.flight.Time.Add(step))
	}
}

// raise demands an elevation higher by an angle.
func (s *Simulator) raise(angle float64) sky.Rotation {
	goal := s.telescope.State().Attitude.Mul(sky.About(sky.Vector{X: -1}, angle))
	s.telescope.Point(hardware.Demand{Attitude: goal})
	return goal
}

func TestASlewTakesItsTimeWithinTheDrivesLimits(t *testing.T) {
	s := parked()
	goal := s.raise(20 * sky.Degree)
	for before := s.telescope.State(); !before.Settled; before = s.telescope.State() {
		s.run(tick, tick)
		after := s.telescope.State()
		if speed := angleBetween(before.Attitude, after.Attitude) / tick.Seconds(); speed > 1.01*sky.Degree {
			t.Fatalf("moving at %g°/s", speed/sky.Degree)
		}
		if fine := after.Fine().Elevation; math.Abs(fine) > 3.0001*sky.Degree || after.Time.Sub(flightplan.DemoStart) > 25*time.Second {
			t.Fatalf("fine elevation is %g° after %v", fine/sky.Degree, after.Time.Sub(flightplan.DemoStart))
		}
	}
	if miss := angleBetween(s.telescope.State().Attitude, goal); miss > settleError {
		t.Errorf("settled %g arcsec from the demand", miss/sky.Arcsecond)
	}
}

func TestTheLengthOfTheStepDoesNotMatter(t *testing.T) {
	fly := func(step time.Duration) *Simulator {
		s := New(Config{Start: flightplan.DemoStart, Seed: 7})
		s.raise(-10 * sky.Degree)
		s.run(5*time.Minute, step)
		return s
	}
	want := fly(tick)
	for _, step := range []time.Duration{750 * time.Millisecond, 20 * time.Second, 5 * time.Minute} {
		got := fly(step)
		if apart := angleBetween(got.trueAttitude(), want.trueAttitude()); apart > 0.05*sky.Arcsecond || !got.telescope.State().Settled {
			t.Errorf("with steps of %v the telescope is %g arcsec away", step, apart/sky.Arcsecond)
		}
		if metres := got.observer.Geocentric.Sub(want.observer.Geocentric).Norm() * 1.496e11; metres > 10 {
			t.Errorf("with steps of %v the aircraft is %g m away", step, metres)
		}
	}
}

func TestStarsHoldStillButForDriftAndJitterWhileLOSWinds(t *testing.T) {
	s := New(Config{Start: flightplan.DemoStart})
	before := s.trueAttitude().LineOfSight()
	s.run(10*time.Minute, time.Minute)
	if moved := s.trueAttitude().LineOfSight().Separation(before) / sky.Arcsecond; moved < 1 || moved > 6 {
		t.Errorf("the stars moved %g arcsec, want about 3", moved)
	}
	if angles := s.telescope.State().Angles; math.Abs(angles.LOS) < sky.Degree || math.Abs(angles.CrossElevation) > 0.2*sky.Degree {
		t.Errorf("angles are %v rad: want LOS wound up and cross-elevation held by the heading", angles)
	}
}

func TestTheStopsHoldTheTelescopeInRange(t *testing.T) {
	s := parked()
	s.raise(45 * sky.Degree)
	s.run(time.Minute, time.Minute)
	if state := s.telescope.State(); state.Settled || math.Abs(state.Angles.Elevation-70*sky.Degree) > 1e-4 {
		t.Errorf("settled is %v at %g°, want unsettled at 70°", state.Settled, state.Angles.Elevation/sky.Degree)
	}
	s.telescope.Stop()
	s.run(time.Hour, time.Hour)
	if angles := s.telescope.State().Angles; angles != withinTravel(angles) {
		t.Errorf("the sky has dragged the telescope to %v rad", angles)
	}
}

func TestADemandsRateIsFollowedWithoutLag(t *testing.T) {
	s := parked()
	before := s.telescope.State().Attitude
	s.telescope.Point(hardware.Demand{Attitude: before, Rate: sky.Vector{X: 100 * sky.Arcsecond}})
	s.run(10*time.Second, tick)
	if moved := angleBetween(before, s.telescope.State().Attitude) / sky.Arcsecond; math.Abs(moved-1000) > 0.01 {
		t.Errorf("moved %g arcsec, want 1000", moved)
	}
}

func TestAnyStartIsOnATargetInRange(t *testing.T) {
	if leg := New(Config{Start: flightplan.DemoStart}).aircraft.crew.leg; leg.Name != "Alcyone" {
		t.Errorf("the demo is on %s", leg.Name)
	}
	rapid.Check(t, func(t *rapid.T) {
		s := New(Config{Start: time.Unix(rapid.Int64Range(-2e9, 8e9).Draw(t, "unix"), 0)})
		leg := s.aircraft.crew.leg
		if len(s.Plan().Legs) > 1 {
			t.Skip("the demo flight is under way")
		}
		miss := s.trueAttitude().LineOfSight().Separation(leg.Target.Direction()) / sky.Arcsecond
		s.run(10*time.Minute, 10*time.Minute)
		if elevation := s.telescope.State().Angles.Elevation / sky.Degree; miss > 2 || elevation < 20 || elevation > 60 {
			t.Fatalf("%g arcsec from %s, at %g°", miss, leg.Name, elevation)
		}
	})
}

func TestTheSeedFixesTheRandomness(t *testing.T) {
	fly := func(seed uint64) sky.Rotation {
		s := New(Config{Start: flightplan.DemoStart, Seed: seed})
		s.run(time.Second, tick)
		return s.trueAttitude()
	}
	if first, again, other := fly(1), fly(1), fly(2); first != again || first == other {
		t.Errorf("seed 1 gave %v and %v, and seed 2 gave %v", first, again, other)
	}
}

// The standard's table gives 187.5 hPa and 216.65 K at 40,000 feet.
func TestStandardAtmosphere(t *testing.T) {
	if hPa, kelvin := standardAtmosphere(40000 * hardware.Foot); math.Abs(hPa-187.5) > 0.1 || math.Abs(kelvin-216.65) > 0.001 {
		t.Errorf("got %g hPa and %g K", hPa, kelvin)
	}
}
