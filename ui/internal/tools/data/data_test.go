package data

import (
	"math"
	"slices"
	"testing"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel/plot"
	"mccs/ui/internal/uitest"
)

func TestItemIsFoundWatchedAndPlottedUntilAReset(t *testing.T) {
	const path = "das.gps_1_10hz.gps_msl_alt"
	seat := uitest.New(t, "md")
	seat.Show(View)
	seat.Fill(0, "GPS_1 msl feet")
	seat.Await("1 of ")
	seat.Await("\nft\n")
	seat.TapIcon("Put this item on the watch list")
	seat.TapIcon("Plot this item")
	if watched, plotted := watchList.Get(seat.App), plot.Plotted(seat.App); !slices.Equal(watched, []string{path}) || !slices.Equal(plotted, watched) {
		t.Errorf("it watches %v and plots %v", watched, plotted)
	}
	seat.Fill(0, "no such thing")
	seat.Await("No item matches")
	seat.Await(" ft\n") // in the legend
	seat.Do("sim.fault name=das_disconnect")
	seat.Await("STALE")
	seat.App.ResetSettings()
	seat.AwaitGone(path)
}

func TestLimitsAreToldInWords(t *testing.T) {
	limit := func(x float64) *float64 { return &x }
	info := scl.ItemInfo{ValueInfo: scl.ValueInfo{Low: limit(0), High: limit(10)}, LowWarning: limit(2), HighWarning: limit(8)}
	for number, want := range map[float64]string{-1: "LOW LIMIT", 0: "LOW", 2: "", 8: "", 9: "HIGH", 11: "HIGH LIMIT", math.Inf(1): "INVALID"} {
		if word, _ := LimitState(info, app.Value{Known: true, Number: number}); word != want {
			t.Errorf("%v is %q, want %q", number, word, want)
		}
	}
}
