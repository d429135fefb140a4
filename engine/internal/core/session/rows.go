package session

import (
	"bufio"
	"fmt"
	"io"
	"regexp"
	"strings"
	"time"

	"mccs/engine/ark"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/text/spreadsheet"
	"mccs/engine/scl"
	"mccs/imaging/fits"
)

// The file formats of subscribe. Each row begins with the time of its report.

// asciiRows writes each report as the session would have received it.
type asciiRows struct{ out *bufio.Writer }

func (w asciiRows) write(r row) error {
	_, err := fmt.Fprintln(w.out, r.at.Format(scl.TimeLayout), r.text)
	return err
}

func (w asciiRows) flush() error        { return w.out.Flush() }
func (w asciiRows) end(time.Time) error { return w.out.Flush() }

// tableRows writes a line of names, and then values separated by tabs.
type tableRows struct{ asciiRows }

func newTableRows(file io.Writer, layout []column) (rowWriter, error) {
	out := bufio.NewWriter(file)
	heading := "time"
	for _, c := range layout {
		heading += "\t" + c.name
		if c.unit != "" {
			heading += " (" + strings.Trim(c.unit, `"`) + ")"
		}
	}
	_, err := fmt.Fprintln(out, heading)
	return tableRows{asciiRows{out}}, err
}

func (w tableRows) write(r row) error {
	line := r.at.AppendFormat(nil, scl.TimeLayout)
	for _, c := range r.report.columns {
		r.values[c.slot].Text = spreadsheet.Guard(r.values[c.slot].Text)
		c.label, c.unit, c.attributes = "", "", nil
		line = c.appendText(append(line, '\t'), r.values, scl.Legacy)
	}
	_, err := w.out.Write(append(line, '\n'))
	return err
}

// numbers returns a column's numbers in its shown units, with a TIME8 as seconds.
// A missing value has none.
func (r row) numbers(c column) []float64 {
	value := r.values[c.slot]
	if value.Status != scl.Valid {
		return nil
	}
	if c.def.Rep == "TIME8" {
		value.Numbers = []float64{value.Numbers[0] + value.Numbers[1]/1e9}
	}
	for i, number := range value.Numbers {
		value.Numbers[i] = c.conversion.Apply(number)
	}
	return value.Numbers
}

// storedAs returns the type in which a file stores the result of row.numbers for a column.
func storedAs(c column) scl.Type {
	_, count := c.def.Layout()
	switch {
	case c.def.Rep == "TIME8" || c.conversion.Changes() && count == 1:
		return scl.Type{Rep: "FLOAT8"}
	case c.conversion.Changes():
		return scl.Type{Rep: "BINARRAY", Element: "FLOAT8", Count: count}
	}
	return c.def.Type
}

// fitsRows writes a FITS binary table.
type fitsRows struct{ table *fits.Table }

func newFITSRows(file io.WriterAt, layout []column, simulated bool) (rowWriter, error) {
	const textWidth = 256
	columns := []fits.Column{{Name: "time", Type: fits.Float64, Unit: "s"}}
	for _, c := range layout {
		scalar, count := storedAs(c).Layout()
		column := fits.Column{Name: c.name, Type: fits.Int64, Count: count, Unit: c.shownIn}
		switch scalar {
		case "":
			column.Type, column.Count = fits.String, textWidth
		case "FLOAT4":
			column.Type = fits.Float32
		case "FLOAT8":
			column.Type = fits.Float64
		}
		columns = append(columns, column)
	}
	table, err := fits.NewTable(file, columns, fits.Header{
		fits.Text("EXTNAME", "HOUSEKEEPING", "time is in seconds since 1970"),
		fits.Bool("SIMULATE", simulated, "whether the hardware is simulated"),
	})
	return fitsRows{table}, err
}

func (w fitsRows) write(r row) error {
	w.table.Numbers(mission.UnixSeconds(r.at))
	for _, c := range r.report.columns {
		if c.def.Rep == "STRING" {
			w.table.Text(r.values[c.slot].Text)
		} else {
			w.table.Numbers(r.numbers(c)...)
		}
	}
	return w.table.EndRow()
}

func (w fitsRows) flush() error        { return w.table.Flush() }
func (w fitsRows) end(time.Time) error { return w.table.Flush() }

// arkRows writes the MCCS's own archive format, with one data group.
type arkRows struct {
	writer *ark.Writer
	group  *ark.Group
}

var notInName = regexp.MustCompile(`[^a-z0-9_]`)

func newArkRows(file io.Writer, layout []column) (rowWriter, error) {
	group := &dictionary.Node{Kind: dictionary.DataNode, Name: "report", DataGroup: true}
	for i, c := range layout {
		const maxLength = 56
		name := notInName.ReplaceAllString(c.name[max(len(c.name)-maxLength, 0):], "_")
		if name == "mcstime" || name == dictionary.TemplateName || group.Child(name) != nil {
			name = fmt.Sprintf("%s_%d", name, i+1)
		}
		info := scl.ValueInfo{Type: storedAs(c), Units: c.shownIn, Description: c.def.Description}
		group.Children = append(group.Children, &dictionary.Node{Kind: dictionary.Value, Name: name, Label: c.name, ValueInfo: info})
	}
	source := dictionary.Node{Kind: dictionary.DataNode, Name: "subscription", Children: []*dictionary.Node{group}}
	writer, err := ark.NewWriter(file, source.XML())
	if err != nil {
		return nil, err
	}
	return arkRows{writer, writer.Definition.Group("subscription.report")}, nil
}

func (w arkRows) write(r row) error {
	at := mission.UnixSeconds(r.at)
	elements := []scl.Element{{Numbers: []float64{at}}}
	for _, c := range r.report.columns {
		value := r.values[c.slot]
		elements = append(elements, scl.Element{Status: value.Status, Numbers: r.numbers(c), Bytes: []byte(value.Text)})
	}
	return w.writer.Write(at, w.group, elements)
}

func (w arkRows) flush() error           { return w.writer.Flush() }
func (w arkRows) end(at time.Time) error { return w.writer.End(mission.UnixSeconds(at)) }
