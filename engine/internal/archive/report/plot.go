package report

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/core/mission"
	"mccs/engine/scl"
)

// plotted lists the plots. A plot is left out if its item was never archived, or was always 0.
var plotted = []struct{ title, group, item, units string }{
	{"Pressure altitude", "das.adc_1_15hz", "press_alt", "feet"},
	{"True heading", "das.ins_1_25hz", "true_heading", "degrees"},
	{"Latitude", "das.gps_1_10hz", "gps_lat", "degrees"},
	{"Longitude", "das.gps_1_10hz", "gps_lon", "degrees"},
	{"Telescope elevation", "ta_state.ta_deg_el", "", "degrees"},
	{"Line-of-sight angle", "ta_state.fd_deg_los", "", "degrees"},
	{"Outside air temperature", "das.adc_1_2hz", "static_air_temp", "°C"},
	{"Water vapour along the line of sight", "wvm_if.water_vapor_along_ta_los", "", "µm"},
	{"Science Flight Hours", metricsGroup, "science_flight_hours", "hours"},
	{"Data Collection Time", metricsGroup, "data_collection_time", "hours"},
}

// The size of a plot's drawing area, in the units of its SVG. A bin is one unit wide.
const (
	plotBins   = 440
	plotHeight = 120
)

// plot is an item's history, in the coordinates of the drawing area.
type plot struct {
	Title, Item, Units string
	// Path joins each bin's least and greatest value, so that no spike is lost.
	Path           string
	XTicks, YTicks []tick
	// Legs holds the observing legs. Alarms holds the x at which each alarm was raised.
	Legs   []band
	Alarms []float64
}

type tick struct {
	At    float64
	Label string
}

type band struct{ At, Width float64 }

func tenths(x float64) float64 { return math.Round(10*x) / 10 }

func draw(title string, h scl.History, timeline *scl.Timeline) plot {
	p := plot{Title: title, Item: h.Item, Units: h.Units}
	seconds := max(h.To-h.From, 1e-3)
	x := func(timestamp float64) float64 { return tenths((timestamp - h.From) / seconds * plotBins) }
	low, high, step := scale(h.Bins)
	y := func(value float64) float64 { return tenths((high - value) / (high - low) * plotHeight) }

	var path strings.Builder
	// A stretch with no data stays a gap.
	gap := max(10*seconds/float64(len(h.Bins)), 3)
	for i, bin := range h.Bins {
		pathCommand := 'L'
		if i == 0 || bin.Time-h.Bins[i-1].Time > min(gap, max(seconds/10, 3)) {
			pathCommand = 'M'
		}
		fmt.Fprintf(&path, "%c%g %gV%g", pathCommand, x(bin.Time), y(bin.Min), y(bin.Max))
	}
	p.Path = path.String()

	decimals := max(0, int(-math.Floor(math.Log10(step))))
	for i := 0.0; i <= math.Round((high-low)/step) && i <= 10; i++ {
		value := (math.Round(low/step) + i) * step
		p.YTicks = append(p.YTicks, tick{y(value), strings.Replace(strconv.FormatFloat(value, 'f', decimals, 64), "-", "−", 1)})
	}
	every, layout := timeStep(seconds)
	for at := math.Ceil(h.From/every) * every; at <= h.To; at += every {
		p.XTicks = append(p.XTicks, tick{x(at), runs.Time(at).Format(layout)})
	}
	for _, leg := range timeline.Legs {
		start := x(mission.UnixSeconds(leg.Start))
		if leg.Target != "" {
			p.Legs = append(p.Legs, band{start, max(tenths(x(mission.UnixSeconds(leg.End))-start-1), 0.5)})
		}
	}
	for _, alarm := range timeline.Alarms {
		p.Alarms = append(p.Alarms, x(mission.UnixSeconds(alarm.Time)))
	}
	p.Alarms = slices.Compact(p.Alarms)
	return p
}

// scale returns round bounds that hold every value, and the step between ticks.
func scale(bins []scl.HistoryBin) (low, high, step float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, bin := range bins {
		low, high = min(low, bin.Min), max(high, bin.Max)
	}
	if high-low <= 1e-6*max(math.Abs(high), 1) {
		low, high = low-1, high+1
	}
	decade := math.Pow(10, math.Floor(math.Log10((high-low)/4)))
	for _, multiple := range []float64{1, 2, 5, 10} {
		step = multiple * decade
		if (high-low)/step <= 4 {
			break
		}
	}
	return math.Floor(low/step) * step, math.Ceil(high/step) * step, step
}

func timeStep(seconds float64) (every float64, layout string) {
	const maxTicks = 7
	for _, every := range []float64{1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 14400} {
		if seconds/every > maxTicks {
			continue
		}
		if every < 60 {
			return every, time.TimeOnly
		}
		return every, "15:04"
	}
	const day = 86400
	return math.Ceil(seconds/maxTicks/day) * day, "Jan 2"
}
