// Package report describes a recorded flight in one HTML file, which needs no
// script and no other file.
package report

import (
	"cmp"
	"context"
	_ "embed"
	"errors"
	"fmt"
	"html/template"
	"io"
	"math"
	"slices"
	"strings"
	"time"

	"mccs/engine/ark"
	"mccs/engine/internal/archive/export"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
	"mccs/imaging/sexagesimal"
)

//go:embed report.html
var layout string

var page = template.Must(template.New("report").Funcs(template.FuncMap{
	"clock":   func(t time.Time) string { return t.Format(time.TimeOnly) },
	"percent": percent,
	"stamp":   func(t time.Time) string { return t.Format(time.DateTime) },
	"since":   func(from, to time.Time) string { return duration(to.Sub(from)) },
	"span":    duration,
	"ra":      func(degrees float64) string { return rightAscension.Text(degrees / 15) },
	"dec":     declination.Text,
	"lower":   func(s scl.Severity) string { return strings.ToLower(s.String()) },
}).Parse(layout))

// The groups that the report reads, beside those of its plots.
const (
	metricsGroup    = "metrics.totals"
	flightGroup     = "metrics.flight"
	progressGroup   = "plan.progress"
	legGroup        = "fltexec.fltexec_data"
	planGroup       = "plan.loaded"
	instrumentGroup = "coord.current_instrument"
	archiveGroup    = "archive.status"
	devicesGroup    = "mount.devices"
)

// maxWarnings bounds the list of what could not be read.
const maxWarnings = 20

// content is what the page shows.
type content struct {
	scl.Timeline
	Run       *runs.Run
	Simulated bool
	// Speed is the greatest speed of the clock.
	Speed float64
	// OnGround says that the observatory has no aircraft.
	OnGround    bool
	Plan        string
	Instruments []string
	Flights     []*flight
	Pointings   []*pointing
	// Raised adds titles, handlings and silenced alarms to the timeline's alarms.
	Raised                []*alarm
	Disabled              []*disabling
	Unconfirmed, Silenced int
	Plots                 []plot
	// Dropped and Warnings say what the archive lacks.
	Dropped  float64
	Warnings []string

	// parts holds, for each flight, what was flown of its legs.
	parts [][]*part
}

// Write reads a run, or a range of it, and writes its report.
func Write(ctx context.Context, out io.Writer, request export.Request) (err error) {
	c := &content{Run: request.Run, Simulated: export.Simulated(ctx, request.Run)}
	tell := request.Warn
	request.Warn = func(warning string) {
		if !slices.Contains(c.Warnings, warning) && len(c.Warnings) < maxWarnings {
			c.Warnings = append(c.Warnings, warning)
			tell(warning)
		}
	}
	first, last := request.Run.Span()
	from, to := max(first, request.From), min(last, cmp.Or(request.To, last))
	if first == 0 {
		return errors.New("the run has no records")
	} else if from > to {
		return fmt.Errorf("the run lies outside that range: it spans %s to %s",
			runs.Time(first).Format(scl.TimeLayout), runs.Time(last).Format(scl.TimeLayout))
	}
	c.Timeline, err = request.Run.Timeline(ctx, from, to, request.Warn)
	if err != nil {
		return err
	}
	request.From = 0 // the plan, the instrument and the links may have been set long before the range
	if err := c.readEvents(ctx, request); err != nil {
		return err
	}
	if err := c.readMeasurements(ctx, request, from, to); err != nil {
		return err
	}
	return page.Execute(out, c)
}

// read visits the records of some groups in the order of their times.
func read(ctx context.Context, request export.Request, addresses []string, visit func(ark.Record, runs.Fields)) error {
	sources, scan := request.Scan(addresses)
	return request.Run.Merge(ctx, sources, scan, func(cursor *runs.Cursor) error {
		fields, err := cursor.Fields()
		if err == nil {
			visit(cursor.Record(), fields)
		}
		return err
	})
}

// readEvents finds the flights, their legs and the alarms. Its sources are small.
func (c *content) readEvents(ctx context.Context, request export.Request) error {
	builtin, err := dictionary.Builtin()
	if err != nil {
		return err
	}
	var flights flightLog
	var alarms alarmLog
	request.Progress = nil
	addresses := []string{
		metricsGroup, flightGroup, progressGroup, legGroup, planGroup, archiveGroup, devicesGroup,
		runs.HandledGroup, disabledGroup, disabledByGroup, standingGroup,
	}
	err = read(ctx, request, addresses, func(record ark.Record, f runs.Fields) {
		address, at := record.Group.Address, runs.Time(record.Time)
		flights.add(address, at, f)
		alarms.add(address, at, f)
		switch address {
		case planGroup:
			c.Plan = f.Text("name")
		case archiveGroup:
			c.Dropped = f.Float("dropped_records") + f.Float("dropped_frames")
		case devicesGroup:
			aircraft, known := f.Number("aircraft")
			c.OnGround = known && aircraft == 0
		}
	})
	c.Flights = flights.flightsFrom(c.Start)
	flown := flights.flown(c.Legs)
	for _, f := range c.Flights {
		if c.OnGround && f.last == f.carried { // the flags are seldom used without a flight's crew
			f.hasTotals = false
		}
		c.parts = append(c.parts, f.matchLegs(flown))
	}
	c.Raised = alarms.alarms(builtin, c.Alarms, c.Start)
	c.Disabled = alarms.disabledFrom(builtin, c.Start)
	c.Omitted += alarms.omitted
	for _, a := range c.Raised {
		if a.Silenced {
			c.Silenced++
		} else if a.ConfirmedBy == "" {
			c.Unconfirmed++
		}
	}
	return err
}

// readMeasurements accounts for the time, and reads the track and the plots, in one pass.
func (c *content) readMeasurements(ctx context.Context, request export.Request, from, to float64) error {
	parts := slices.Concat(c.parts...)
	a := account{state: newState(c.Raised), parts: parts, byPointing: len(parts) == 0, next: c.Start.Round(time.Second)}
	var track trackReader
	addresses := append([]string{instrumentGroup}, stateGroups...)
	binners := make([]*runs.Binner, len(plotted))
	for i, p := range plotted {
		item := strings.TrimSuffix(p.group+"."+p.item, ".")
		binners[i] = runs.NewBinner(scl.History{Item: item, Units: p.units, From: from, To: to}, 0, plotBins)
		addresses = append(addresses, p.group)
	}
	err := read(ctx, request, addresses, func(record ark.Record, f runs.Fields) {
		address, at := record.Group.Address, runs.Time(min(record.Time, to))
		inRange := record.Time >= from && record.Time <= to
		a.countUntil(at)
		switch {
		case address == instrumentGroup:
			c.addInstrument(strings.ToUpper(f.Text("")), record.Time <= from)
		case address == gpsGroup && inRange:
			track.add(a.part(), at, f, a.maxSilence())
		case address == loopGroup && inRange:
			a.addTracking(f)
		}
		if slices.Contains(stateGroups, address) {
			a.add(address, at, f)
		}
		for i, p := range plotted {
			if p.group != address || !inRange || p.whileObserving && !a.isObserving() {
				continue
			}
			value, known := f.Number(p.item)
			if p.isBearing {
				value = math.Mod(value+360, 360)
			}
			if known {
				binners[i].AddValue(record.Time, value)
			}
		}
	})
	a.countUntil(c.End)
	c.Pointings = a.pointings
	c.Speed = a.fastest
	for i, f := range c.Flights {
		f.Map = drawMap(f, c.parts[i])
		f.Total = &tally{}
		for _, l := range f.Legs {
			f.Total.add(l.tally)
		}
	}
	for i, binner := range binners {
		history := binner.History()
		if slices.ContainsFunc(history.Bins, func(b scl.HistoryBin) bool { return b.Min != 0 || b.Max != 0 }) {
			c.Plots = append(c.Plots, draw(plotted[i], history, parts, c.Raised))
		}
	}
	return err
}

func (c *content) addInstrument(name string, replaces bool) {
	if replaces {
		c.Instruments = nil
	}
	if name != "" && !slices.Contains(c.Instruments, name) {
		c.Instruments = append(c.Instruments, name)
	}
}

// percent returns a share of some time. It gives 100 only for the whole, and 0 only for nothing.
func percent(share, whole time.Duration) int {
	switch {
	case share <= 0:
		return 0
	case share >= whole:
		return 100
	}
	return min(max(int(math.Round(100*float64(share)/float64(whole))), 1), 99)
}

func duration(d time.Duration) string {
	seconds := int(d.Round(time.Second).Seconds())
	return fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
}

var (
	rightAscension = sexagesimal.Format{Marks: []string{"h ", "m ", "s"}, Digits: 2, Decimals: 1, Hours: true}
	declination    = sexagesimal.Format{Marks: []string{"° ", "′ ", "″"}, Plus: "+", Minus: "−", Digits: 2, Decimals: 1}
)
