package units

import (
	"math"
	"strings"
	"testing"
)

func TestConversionsFollowTheUnitsDefinitions(t *testing.T) {
	table, err := Builtin()
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		value    float64
		from, to string
		want     float64
	}{
		{1, "deg", "arcminutes", 60}, {1, "arcsec", "mas", 1000}, {705.62, "sidereal minutes", "sid_hr", 705.62 / 60},
		{1, "sid_sec", "arcsec", 15}, {2, "hours", "sidereal hours", 2}, {1, "deg/sec", "arcminutes per second", 60},
		{1, "arcsec/yr", "milliarcseconds per year", 1000}, {1, "yr", "hr", 8766}, {1, "au", "km", 149597870.7},
		{1, "mm/sec", "microns/ms", 1}, {60, "pix/min", "pixels per second", 1}, {5280, "feet", "miles", 1},
		{-40, "degrees Celsius", "degrees Fahrenheit", -40}, {212, "degF", "kelvins", 373.15}, {760, "torrs", "hpa", 1013.25},
		{3600, "knots", "meters per second", 1852}, {1, "Hz", "hertz", 1}, {1, "arcseconds per millimeter", "arcsec/micron", 0.001},
	} {
		conversion, err := Convert(table.Of(c.from), table.Of(c.to))
		if got := conversion.Apply(c.value); err != nil || math.Abs(got/c.want-1) > 1e-12 {
			t.Errorf("%v %s in %s: got %v, %v; want %v", c.value, c.from, c.to, got, err, c.want)
		}
	}
	if _, err := Convert(table.Of("degrees"), table.Of("seconds")); err == nil {
		t.Error("degrees converted to seconds")
	}
	if _, err := table.Find("degres"); err == nil || !strings.Contains(err.Error(), "did you mean 'degree") {
		t.Errorf("got %v", err)
	}
}
