package plot

import (
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strconv"
	"time"

	"mccs/app"
	"mccs/engine"
)

// The kinds of row. Only a sample has a value; a bin has the extremes of an interval.
const (
	sampleRow   = "sample"
	mergedRow   = "bin of received samples"
	archivedRow = "bin from the archive"
)

// writeCSV writes what is known of each line in the time that is in view.
func (g *group) writeCSV(file io.Writer) error {
	from, to := g.timeline.edges()
	table := [][]string{{"time_utc", "item", "unit", "kind", "value", "min", "max", "until_utc"}}
	for _, c := range g.charts {
		for _, k := range c.curves {
			received, archived, complete := k.trace.Samples(k.Component, from, to)
			if !complete {
				return errors.New("the archive has yet to answer; try again in a moment")
			}
			table = append(table, k.rows(received, archived, from, to)...)
		}
	}
	if len(table) == 1 {
		return errors.New("there are no values in this range of times")
	}
	return csv.NewWriter(file).WriteAll(table)
}

// rows returns a curve's rows in order of time.
func (k *curve) rows(received, archived []app.Bin, from, to time.Time) (rows [][]string) {
	type entry struct {
		app.Bin
		kind string
	}
	var entries []entry
	for _, bin := range received {
		kind := mergedRow
		if bin.Start.Equal(bin.End) && bin.Min == bin.Max {
			kind = sampleRow
		}
		entries = append(entries, entry{bin, kind})
	}
	for _, bin := range archived {
		entries = append(entries, entry{bin, archivedRow})
	}
	slices.SortStableFunc(entries, func(a, b entry) int { return a.Start.Compare(b.Start) })

	stamp := func(at time.Time) string { return at.UTC().Format("2006-01-02T15:04:05.000Z") }
	number := func(value float64) string { return strconv.FormatFloat(value, 'g', -1, 64) }
	item, unit := engine.GuardCell(k.label()), engine.GuardCell(k.info.Units)
	for i, e := range entries {
		// An item that changes on events also gets the earlier value that was still in force.
		inForce := k.steps() && (i+1 == len(entries) || entries[i+1].Start.After(from))
		switch {
		case e.Start.After(to) || e.End.Before(from) && !inForce:
		case e.kind == sampleRow:
			rows = append(rows, []string{stamp(e.Start), item, unit, e.kind, number(e.Last), "", "", ""})
		default:
			rows = append(rows, []string{stamp(e.Start), item, unit, e.kind, "", number(e.Min), number(e.Max), stamp(e.End)})
		}
	}
	return rows
}
