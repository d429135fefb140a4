package hardware

import (
	"math"
	"testing"
	"time"

	"pgregory.net/rapid"

	"mccs/engine/internal/astro/astrometry"
	"mccs/imaging/sky"
)

func TestAnglesOfUndoesRotation(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		angle := rapid.Float64Range(-1.5, 1.5)
		want := Angles{2 * angle.Draw(t, "el"), angle.Draw(t, "xel"), 2 * angle.Draw(t, "los")}
		got := AnglesOf(want.Rotation())
		if math.Abs(got.Elevation-want.Elevation)+math.Abs(got.CrossElevation-want.CrossElevation)+math.Abs(got.LOS-want.LOS) > 1e-12 {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

// Real flight plans follow these two relations of azimuth and field rotation to pitch.
func TestCradleMatchesFlightPlans(t *testing.T) {
	flight := Flight{Heading: 200 * sky.Degree, Pitch: 2.5 * sky.Degree}
	attitudeAt := func(los float64) (lon, altitude, fromZenith float64) {
		return flight.Cradle().Mul(Angles{Elevation: 50 * sky.Degree, LOS: los}.Rotation()).Pointing()
	}
	lon, altitude, fromZenith := attitudeAt(0)
	_, _, wound := attitudeAt(0.01)
	for name, miss := range map[string]float64{
		"azimuth":        -lon - (flight.Heading - math.Pi/2 - math.Asin(math.Tan(flight.Pitch)*math.Tan(altitude))),
		"field rotation": fromZenith - math.Asin(math.Sin(flight.Pitch)/math.Cos(altitude)),
		"heading":        HeadingFor(-lon, altitude, flight.Pitch) - flight.Heading,
		"LOS":            wound - (fromZenith - 0.01),
	} {
		if math.Abs(sky.WrapSigned(miss)) > 1e-12 {
			t.Errorf("%s is off by %g°", name, miss/sky.Degree)
		}
	}
}

func TestRollingRightRaisesTheTelescope(t *testing.T) {
	if _, altitude := (Flight{Roll: 0.1}).Cradle().LineOfSight().LonLat(); math.Abs(altitude-0.1) > 1e-12 {
		t.Errorf("altitude is %g, want 0.1", altitude)
	}
}

// The figures are from the header of a FORCAST image, whose columns were not all
// sampled at one instant. They fix the sign of cross-elevation.
func TestAnglesMatchARealFlight(t *testing.T) {
	flight := Flight{
		Time:    time.Date(2021, 7, 1, 6, 12, 58, 6e8, time.UTC),
		Site:    astrometry.Site{Latitude: 41.4624 * sky.Degree, Longitude: -129.045 * sky.Degree, HeightMetres: 40007 * Foot},
		Heading: -162.485 * sky.Degree, Pitch: 2.5 * sky.Degree,
	}
	observer := flight.Observer()
	observed := observer.Observed(sky.Direction(19.699718*sky.Hour, 16.740877*sky.Degree))
	got := AnglesToward(observer.Horizon.Mul(flight.Cradle()).Inverse().Apply(observed))
	if el, xel := got.Elevation/sky.Degree, got.CrossElevation/sky.Degree; math.Abs(el-39.47) > 0.5 || math.Abs(xel+1.55) > 0.5 {
		t.Errorf("elevation %.2f° and cross-elevation %.2f°, want about 39.47° and −1.55°", el, xel)
	}
}
