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
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/archive/export"
	"mccs/engine/internal/archive/runs"
	"mccs/engine/scl"
	"mccs/imaging/sexagesimal"
)

//go:embed report.html
var layout string

var page = template.Must(template.New("report").Funcs(template.FuncMap{
	"clock": func(t time.Time) string { return t.Format(time.TimeOnly) },
	"stamp": func(t time.Time) string { return t.Format(time.DateTime) },
	"since": func(from, to time.Time) string { return duration(to.Sub(from)) },
	"span":  duration,
	"ra":    rightAscension.Text,
	"dec":   declination.Text,
	"lower": func(s scl.Severity) string { return strings.ToLower(s.String()) },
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
)

// maxWarnings bounds the list of what could not be read.
const maxWarnings = 20

// content is what the page shows.
type content struct {
	scl.Timeline
	Run         *runs.Run
	Simulated   bool
	Plan        string
	Instruments []string
	Flights     []flight
	Targets     []target
	Unconfirmed int
	Plots       []plot
	// Dropped and Warnings say what the archive lacks.
	Dropped  float64
	Warnings []string

	log flightLog
}

// target sums up the legs that were flown for one object.
type target struct {
	scl.TimelineLeg
	Legs []int
	Time time.Duration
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
	if err := c.readValues(ctx, request, from, to); err != nil {
		return err
	}
	c.summarise()
	return page.Execute(out, c)
}

// readValues reads the data of the plots, and the last values, in one pass.
func (c *content) readValues(ctx context.Context, request export.Request, from, to float64) error {
	addresses := []string{metricsGroup, flightGroup, progressGroup, legGroup, planGroup, instrumentGroup, archiveGroup}
	binners := make([]*runs.Binner, len(plotted))
	for i, p := range plotted {
		item := strings.TrimSuffix(p.group+"."+p.item, ".")
		binners[i] = runs.NewBinner(scl.History{Item: item, Units: p.units, From: from, To: to}, 0, plotBins)
		addresses = append(addresses, p.group)
	}
	request.From = 0 // the plan and the instrument may have been set long before the range
	sources, scan := request.Scan(addresses)
	err := request.Run.Merge(ctx, sources, scan, func(cursor *runs.Cursor) (err error) {
		address := cursor.Record().Group.Address
		if slices.Contains(addresses[:len(addresses)-len(plotted)], address) {
			err = c.readLastValue(cursor, from)
		}
		for i, p := range plotted {
			if p.group == address {
				err = errors.Join(err, binners[i].Add(cursor))
			}
		}
		return err
	})
	c.Flights = c.log.flightsFrom(c.Start)
	c.Legs = c.log.flown(c.Legs)
	for i, binner := range binners {
		history := binner.History()
		if slices.ContainsFunc(history.Bins, func(b scl.HistoryBin) bool { return b.Min != 0 || b.Max != 0 }) {
			c.Plots = append(c.Plots, draw(plotted[i].title, history, &c.Timeline))
		}
	}
	return err
}

func (c *content) readLastValue(cursor *runs.Cursor, from float64) error {
	f, err := cursor.Fields()
	if err != nil {
		return err
	}
	record := cursor.Record()
	c.log.add(record.Group.Address, runs.Time(record.Time), f)
	switch record.Group.Address {
	case planGroup:
		c.Plan = f.Text("name")
	case archiveGroup:
		c.Dropped = f.Float("dropped_records") + f.Float("dropped_frames")
	case instrumentGroup:
		if record.Time <= from {
			c.Instruments = nil
		}
		if name := strings.ToUpper(f.Text("")); !slices.Contains(c.Instruments, name) {
			c.Instruments = append(c.Instruments, name)
		}
	}
	return nil
}

func (c *content) summarise() {
	for _, leg := range c.Legs {
		if leg.Target == "" {
			continue
		}
		i := slices.IndexFunc(c.Targets, func(t target) bool { return t.Target == leg.Target })
		if i < 0 {
			i = len(c.Targets)
			c.Targets = append(c.Targets, target{TimelineLeg: leg})
		}
		t := &c.Targets[i]
		t.Legs = slices.Compact(append(t.Legs, leg.Number))
		t.Time += leg.End.Sub(leg.Start)
	}
	for _, alarm := range c.Alarms {
		if alarm.ConfirmedBy == "" {
			c.Unconfirmed++
		}
	}
}

func duration(d time.Duration) string {
	seconds := int(d.Round(time.Second).Seconds())
	return fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
}

var (
	rightAscension = sexagesimal.Format{Marks: []string{"h ", "m ", "s"}, Digits: 2, Decimals: 1, Hours: true}
	declination    = sexagesimal.Format{Marks: []string{"° ", "′ ", "″"}, Plus: "+", Minus: "−", Digits: 2, Decimals: 1}
)
