package targets

import (
	"testing"
	"time"

	"mccs/imaging/sky"
)

func TestEveryStarIsWhereTychoHasABrightOne(t *testing.T) {
	const years = 25
	epoch := time.Date(2000+years, 1, 1, 12, 0, 0, 0, time.UTC)
	for _, star := range All {
		if star.RadiusDeg > 0 {
			continue
		}
		const mas = sky.Arcsecond / 1000
		moved := sky.Attitude(star.RADeg*sky.Degree, star.DecDeg*sky.Degree, 0).Apply(sky.Vector{X: star.EastMas * years * mas, Y: star.NorthMas * years * mas, Z: 1}).Unit()
		found := false
		for range sky.Stars(sky.Cone{Centre: moved, Radius: 2 * sky.Arcsecond, Faintest: 4.5, Epoch: epoch}) {
			found = true
		}
		if !found {
			t.Errorf("Tycho-2 has no bright star within 2″ of %s", star.Name)
		}
	}
}

func TestSmallestTargetAtAPlaceIsChosen(t *testing.T) {
	for _, c := range []struct {
		ra, dec float64
		want    string
	}{{56.871, 24.105, "Alcyone"}, {56.9, 24.5, "Pleiades"}, {10.9, 41.6, "Andromeda Galaxy"}, {180, 0, ""}} {
		if got, _ := At(sky.Direction(c.ra*sky.Degree, c.dec*sky.Degree)); got.Name != c.want {
			t.Errorf("at %v, %v: %q, want %q", c.ra, c.dec, got.Name, c.want)
		}
	}
}
