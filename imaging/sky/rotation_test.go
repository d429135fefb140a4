package sky_test

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"mccs/imaging/sky"
)

func anyDirection(t *rapid.T, label string) sky.Vector {
	return sky.Direction(rapid.Float64Range(0, 2*math.Pi).Draw(t, label+" lon"),
		rapid.Float64Range(-math.Pi/2, math.Pi/2).Draw(t, label+" lat"))
}

func wantSameDirection(t rapid.TB, got, want sky.Vector, tolerance float64) {
	t.Helper()
	if apart := got.Sub(want).Norm(); !(apart <= tolerance) {
		t.Fatalf("got %v, want %v: %g arcsec apart", got, want, apart/sky.Arcsecond)
	}
}

func TestAboutIsRightHanded(t *testing.T) {
	wantSameDirection(t, sky.About(sky.Vector{Z: 1}, math.Pi/2).Apply(sky.Vector{X: 1}), sky.Vector{Y: 1}, 1e-15)
}

func TestAttitudeHasEastOnTheLeftAndTurnsEastOfNorth(t *testing.T) {
	north, east := sky.Vector{Z: 1}, sky.Vector{Y: 1} // as seen at longitude and latitude 0
	upright := sky.Attitude(0, 0, 0)
	wantSameDirection(t, upright.LineOfSight(), sky.Vector{X: 1}, 1e-15)
	wantSameDirection(t, upright.Apply(sky.Vector{Y: 1}), north, 1e-15)
	wantSameDirection(t, upright.Apply(sky.Vector{X: 1}), east, 1e-15)
	wantSameDirection(t, sky.Attitude(0, 0, math.Pi/2).Apply(sky.Vector{Y: 1}), east, 1e-15)
}

func TestPointingUndoesAttitude(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		lon, lat := anyDirection(t, "sight").LonLat()
		attitude := sky.Attitude(lon, lat, rapid.Float64Range(-7, 7).Draw(t, "vpa"))
		if _, angle := sky.Attitude(attitude.Pointing()).Inverse().Mul(attitude).AxisAngle(); angle > 1e-12 {
			t.Fatalf("off by %g rad", angle)
		}
	})
}

func TestMulAppliesItsArgumentFirst(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r, s, v := sky.About(anyDirection(t, "r"), 1), sky.About(anyDirection(t, "s"), 2), anyDirection(t, "v")
		wantSameDirection(t, r.Mul(s).Apply(v), r.Apply(s.Apply(v)), 1e-14)
		wantSameDirection(t, r.Inverse().Apply(r.Apply(v)), v, 1e-14)
	})
}

func TestBetweenJoinsAnyTwoDirections(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		from := anyDirection(t, "from")
		for _, to := range []sky.Vector{anyDirection(t, "to"), from, from.Scale(-1)} {
			wantSameDirection(t, sky.Between(from, to).Apply(from), to, 1e-7)
		}
	})
}

func TestAxisAngleTakesTheShortWayRound(t *testing.T) {
	axis, angle := sky.About(sky.Vector{Y: 1}, 350*sky.Degree).AxisAngle()
	wantSameDirection(t, axis.Scale(angle), sky.Vector{Y: -10 * sky.Degree}, 1e-14)
}

func TestWrapStaysBelowAFullTurn(t *testing.T) {
	for angle, want := range map[float64]float64{-1e-20: 0, -math.Pi: math.Pi, 2 * math.Pi: 0, 1: 1} {
		if got := sky.Wrap(angle); got != want {
			t.Errorf("Wrap(%g) = %g, want %g", angle, got, want)
		}
	}
}

// The expected values are ERFA's icrs2g and eqec06.
func TestFixedFramesAgreeWithERFA(t *testing.T) {
	degrees := func(lon, lat float64) sky.Vector { return sky.Direction(lon*sky.Degree, lat*sky.Degree) }
	icrs := degrees(297.666765, -48.798362)
	wantSameDirection(t, sky.Galactic().Apply(icrs), degrees(349.980004119, -29.531780411), 1e-5*sky.Arcsecond)
	wantSameDirection(t, sky.Ecliptic().Apply(icrs), degrees(290.127813459, -27.274142316), 1e-5*sky.Arcsecond)
}
