package visibility

import (
	"testing"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/planning/constraint"
	"mccs/imaging/sky"
)

// The times are astropy's, for the Pleiades from 40° N, 118.25° W with no air. They rise to 74°,
// which is above the aircraft's limit.
func TestASitesNightAndLimitsAgreeWithAstropy(t *testing.T) {
	at := func(hour, minute int) time.Time { return time.Date(2020, 12, 16, hour, minute, 0, 0, time.UTC) }
	check := func(what string, got, want time.Time) {
		t.Helper()
		if got.Sub(want).Abs() > 2*time.Minute {
			t.Errorf("%s is at %v, want %v", what, got, want)
		}
	}
	site := astrometry.Site{Latitude: 40 * sky.Degree, Longitude: -118.25 * sky.Degree, HeightMetres: 100}
	for _, c := range []struct {
		now, from, to      time.Time
		horizon, hourAngle float64
	}{
		{at(-4, 0), at(1, 34), at(10, 39), 30, 180},
		{at(9, 0), at(4, 1), at(7, 59), 30, 30},
		{at(9, 0), at(1, 34), at(13, 15), 2, 180},
	} {
		scenes := Night(site, c.now, time.Minute)
		check("sunset", scenes[0].Time, at(0, 24))
		check("sunrise", scenes[len(scenes)-1].Time, at(15, 13))
		rules := NewRules(new(constraint.Default()), nil)
		rules.OnMount(hardware.MountProfile{Horizon: c.horizon * sky.Degree, HourAngle: c.hourAngle * sky.Degree})
		var series Series
		for i := range scenes {
			series.Add(rules, &scenes[i], place(56.75, 24.1167))
		}
		stretches := series.Clear(1)
		if len(stretches) != 1 || stretches[0].Rewinds != 0 {
			t.Fatalf("the stretches are %+v", stretches)
		}
		check("the start", stretches[0].From, c.from)
		check("the end", stretches[0].To, c.to)
	}
}

func TestAPolarNightOrDayIsShownFor24Hours(t *testing.T) {
	now := time.Date(2020, 12, 16, 0, 0, 0, 0, time.UTC)
	for _, latitude := range []float64{-80, 80} {
		if scenes := Night(astrometry.Site{Latitude: latitude * sky.Degree}, now, time.Hour); len(scenes) != 25 || !scenes[0].Time.Equal(now) {
			t.Errorf("at %v° there are %d scenes", latitude, len(scenes))
		}
	}
}
