package solar

import (
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/imaging/sky"
)

func TestPlacesAgreeWithOtherSources(t *testing.T) {
	text, err := os.ReadFile("testdata/places.csv")
	if err != nil {
		t.Fatal(err)
	}
	worst := map[string]float64{}
	for line := range strings.Lines(strings.ReplaceAll(string(text), ",", " ")) {
		var source, name string
		var unix int64
		var ra, dec float64
		if _, err := fmt.Sscan(line, &source, &name, &unix, &ra, &dec); err != nil {
			t.Fatal(err)
		}
		body, _ := Named(name)
		apart := body.Table().At(time.Unix(unix, 0)).Direction.Separation(sky.Direction(ra*sky.Degree, dec*sky.Degree)) / sky.Arcsecond
		// ERFA's own planets are good only to about 100 arcseconds, and PyEphem's Io to about 10.
		allowed := map[string]float64{"de405": 2, "erfa": 120, "pyephem": 12}[source]
		if name == "moon" {
			allowed = map[string]float64{"de405": 5, "erfa": 15}[source]
		}
		if !(apart < allowed) {
			t.Errorf("%s is %.1f arcsec from %s at %d", name, apart, source, unix)
		}
		worst[source+" "+name] = max(worst[source+" "+name], apart)
	}
	for _, key := range slices.Sorted(maps.Keys(worst)) {
		t.Logf("%s: %.2f arcsec", key, worst[key])
	}
}

func TestAPlansBodyMustBeWhereThePlanSays(t *testing.T) {
	// Horizons has Jupiter at 19h36m03.67s -21°38′32.4″ on this date.
	when, there := time.Date(2008, 5, 6, 0, 0, 0, 0, time.UTC), sky.Direction(294.0153*sky.Degree, -21.6423*sky.Degree)
	for _, c := range []struct {
		naif int
		name string
		when time.Time
		want bool
	}{{5, "x", when, true}, {0, "JUPITER", when, true}, {599, "", when.AddDate(1, 0, 0), false}, {0, "x", when, false}, {2000044, "Jupiter", when, false}} {
		if _, got := Planned(c.naif, c.name, there, c.when); got != c.want {
			t.Errorf("%+v gives %v", c, got)
		}
	}
}

func TestAParabolaFollowsBarkersEquation(t *testing.T) {
	// With a perihelion of 1 au, the body is 90° on and 2 au out after 4√2 / 3k days.
	days := 4 * 1.4142135623731 / (3 * gauss)
	body := particle{position: sky.Vector{X: 1}, velocity: sky.Vector{Y: gauss * 1.4142135623731}}
	if got := body.moveTo(days); got.Sub(sky.Vector{Y: 2}).Norm() > 1e-7 {
		t.Errorf("it is at %v", got)
	}
}

func BenchmarkEnckeThirtyYearsFromItsEpoch(b *testing.B) {
	orbit := Orbit{0.33623, 0.84851, 11.5017, 334.312, 161.3245, 2460239.0189, 2459752.5}
	for b.Loop() {
		orbit.Table().At(time.Date(2052, 1, 1, 0, 0, 0, 0, time.UTC))
	}
}
