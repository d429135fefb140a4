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

// plotSpec says what one plot shows.
type plotSpec struct {
	title, group, item, units string
	// isBearing marks an angle that runs from 0 to 360 degrees, and then begins again.
	isBearing bool
	// whileObserving leaves out the ground, the climb and the turns, whose values would dwarf the rest.
	whileObserving bool
}

// plotted lists the plots. A plot is left out if its item was never archived, or was always 0.
var plotted = []plotSpec{
	{title: "Tracking error, rms", group: loopGroup, item: "error_rms", units: "arcseconds"},
	{title: "Water vapour in the line of sight, on target", group: "wvm_if.water_vapor_along_ta_los", units: "µm", whileObserving: true},
	{title: "Pressure altitude", group: "das.adc_1_15hz", item: "press_alt", units: "feet"},
	{title: "True heading", group: "das.ins_1_25hz", item: "true_heading", units: "degrees", isBearing: true},
	{title: "Telescope elevation", group: elevationGroup, units: "degrees"},
	{title: "Line-of-sight angle", group: losGroup, units: "degrees"},
	{title: "Outside air temperature", group: "das.adc_1_2hz", item: "static_air_temp", units: "°C"},
	{title: "Science Flight Hours", group: metricsGroup, item: "science_flight_hours", units: "hours"},
	{title: "Data Collection Time", group: metricsGroup, item: "data_collection_time", units: "hours"},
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

func draw(spec plotSpec, h scl.History, parts []*part, alarms []*alarm) plot {
	p := plot{Title: spec.title, Item: h.Item, Units: h.Units}
	seconds := max(h.To-h.From, 1e-3)
	x := func(timestamp float64) float64 { return tenths((timestamp - h.From) / seconds * plotBins) }
	low, high, step := scale(h.Bins)
	if spec.isBearing {
		low, high, step = 0, 360, 90
	}
	y := func(value float64) float64 { return tenths((high - value) / (high - low) * plotHeight) }

	var path strings.Builder
	// A stretch with no data stays a gap.
	gap := 2.5 * max(usualSpacing(h.Bins), seconds/plotBins)
	for i, bin := range h.Bins {
		pathCommand := 'L'
		if i == 0 || bin.Time-h.Bins[i-1].Time > gap || spec.isBearing && math.Abs(bin.Min-h.Bins[i-1].Max) > 180 {
			pathCommand = 'M'
		}
		if spec.isBearing && bin.Max-bin.Min > 180 { // it passed through north
			fmt.Fprintf(&path, "M%g %gv0M%[1]g %[3]gv0", x(bin.Time), y(bin.Min), y(bin.Max))
			continue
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
	for _, leg := range parts {
		start := x(mission.UnixSeconds(leg.Start))
		if leg.leg.Observing() {
			p.Legs = append(p.Legs, band{start, max(tenths(x(mission.UnixSeconds(leg.End))-start-1), 0.5)})
		}
	}
	for _, alarm := range alarms {
		p.Alarms = append(p.Alarms, max(0, x(mission.UnixSeconds(alarm.Time))))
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
	step = roundStep((high - low) / 5)
	return math.Floor(low/step) * step, math.Ceil(high/step) * step, step
}

// roundStep returns the first of 1, 2, 5, 10 and so on that is at least some size.
func roundStep(size float64) float64 {
	decade := math.Pow(10, math.Floor(math.Log10(size)))
	for _, multiple := range []float64{1, 2, 5} {
		if multiple*decade >= size {
			return multiple * decade
		}
	}
	return 10 * decade
}

// usualSpacing returns the median time from one bin to the next.
func usualSpacing(bins []scl.HistoryBin) float64 {
	spacings := []float64{0}
	for i := 1; i < len(bins); i++ {
		spacings = append(spacings, bins[i].Time-bins[i-1].Time)
	}
	slices.Sort(spacings)
	return spacings[(len(spacings)-1)/2]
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
