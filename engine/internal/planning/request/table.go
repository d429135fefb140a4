package request

import (
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"mccs/imaging/objects"
)

// maxHeaderLine is the last line on which a table's header may stand. Titles and notes may come before it.
const maxHeaderLine = 50

// ambiguous takes the place of an id for a name that several rows share.
const ambiguous = -1

// headings gives each column the names that people use for it, without spaces or punctuation.
var headings = map[string]string{
	"id":          "id obsid requestid reqid no nr number",
	"name":        "name target targetname object objectname objname source sourcename star designation mainid",
	"ra":          "ra rightascension alpha α targetra",
	"dec":         "dec de decl declination delta δ targetdec",
	"equinox":     "equinox",
	"epoch":       "epoch",
	"part":        "ram ramin ras rasec dem decm decmin des decs decsec",
	"duration":    "duration dur time exposure exposuretime exptime exp obstime integration integrationtime totaltime observingtime timeontarget length",
	"minDuration": "minduration minimumduration mintime",
	"maxDuration": "maxduration maximumduration maxtime",
	"priority":    "priority prio pri",
	"roll":        "roll rof pa positionangle",
	"tolerance":   "rolltolerance rolltol",
	"y":           "yoffset offsety",
	"z":           "zoffset offsetz",
	"dither":      "dither ditheramplitude",
	"from":        "windowstart start starttime earliest notbefore from",
	"to":          "windowend end endtime latest notafter until to",
	"after":       "after preceding follows",
	"comment":     "comment comments note notes remark remarks",
}

// unitsOf has the units that may follow a column's name.
var unitsOf = map[string]map[string]float64{
	"duration": timeUnits, "minDuration": timeUnits, "maxDuration": timeUnits,
	"ra": angleUnits, "dec": angleUnits, "roll": angleUnits, "tolerance": angleUnits,
	"y": angleUnits, "z": angleUnits, "dither": angleUnits,
}

var (
	nonLetters = regexp.MustCompile(`[^\pL\d°]+`)
	// arcsecondMark finds the bare quote of 12° 34' 56", which CSV would refuse.
	arcsecondMark = regexp.MustCompile(`(?m)((?:^|[,;\t|]) *[-+−]?\d+ ?[°d] ?\d+ ?['′] ?[\d.]+)"`)
	// total matches the label of a spreadsheet's last row, which holds sums and is not a target.
	total = regexp.MustCompile(`(?i)^\s*(grand )?(totals?|sum):?\s*$`)
	// ignoredWords name a frame or a notation in a heading, and do not change the column's meaning.
	ignoredWords = regexp.MustCompile(`j?2000(0)?|icrs|fk5|utc|hms|dms|hhmmss|ddmmss`)
)

// column is one heading. Its role is a key of headings, or "" for a column that is not read.
type column struct{ heading, role, unit string }

func plainHeading(heading string) string {
	return ignoredWords.ReplaceAllString(nonLetters.ReplaceAllString(strings.ToLower(heading), ""), "")
}

func readHeading(heading string) column {
	c := column{heading: strings.TrimSpace(heading)}
	key := plainHeading(heading)
	for role, names := range headings {
		for name := range strings.FieldsSeq(names) {
			unit, found := strings.CutPrefix(key, name)
			// The longest name wins.
			if found && (unit == "" || unitsOf[role][unit] > 0) && (c.role == "" || len(unit) < len(c.unit)) {
				c.role, c.unit = role, unit
			}
		}
	}
	return c
}

// table is a target list whose header has been found.
type table struct {
	columns []column
	reader  *csv.Reader
	// headerLine is the line number of the header, counted from 1.
	headerLine int
}

func newReader(text string, separator rune) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.TrimLeadingSpace = separator, -1, separator != '\t'
	return reader
}

// findTable prefers a header with coordinates to one that has only names.
func findTable(text string) *table {
	if t := findHeader(text, func(t *table) bool { return t.index("ra") >= 0 && t.index("dec") >= 0 }); t != nil {
		return t
	}
	if t := findHeader(text, func(t *table) bool { return t.index("name") >= 0 && t.index("ra") < 0 && t.index("dec") < 0 }); t != nil {
		return t
	}
	return bareNames(text)
}

// bareNames returns a table for a list of names with no header, if its first name is known.
func bareNames(text string) *table {
	t := &table{columns: []column{readHeading("name")}, reader: newReader(text, '\t')}
	t.reader.Comment = '#'
	probe := newReader(text, '\t')
	probe.Comment = '#'
	cells, err := probe.Read()
	if err != nil {
		return nil
	}
	if _, known := objects.Find(cells[0]); !known {
		return nil
	}
	return t
}

func findHeader(text string, isHeader func(*table) bool) *table {
	for number := 1; number <= maxHeaderLine && text != ""; number++ {
		var line string
		line, text, _ = strings.Cut(text, "\n")
		for _, separator := range ",;\t|" {
			cells, _ := newReader(strings.TrimLeft(line, "# "), separator).Read() // a title need not be CSV
			t := &table{headerLine: number}
			for _, cell := range cells[:min(len(cells), MaxParameters)] {
				t.columns = append(t.columns, readHeading(cell))
			}
			if isHeader(t) {
				t.reader = newReader(arcsecondMark.ReplaceAllString(text, "${1}″"), separator)
				t.reader.Comment = '#'
				return t
			}
		}
	}
	return nil
}

// IsTable reports whether text has the header of a target list.
func IsTable(text string) bool { return findTable(text) != nil }

func (t *table) index(role string) int {
	return slices.IndexFunc(t.columns, func(c column) bool { return c.role == role })
}

func readTable(text string) (*List, error) {
	t := findTable(text)
	if t == nil {
		return nil, errors.New("line 1: expected OBS statements, or a table whose header names the columns ra and dec, in J2000, or a list of objects' names")
	}
	if i := t.index("part"); i >= 0 {
		return nil, fmt.Errorf("line %d: expected ra and dec in one column each, found a part of one in '%.40s'",
			t.headerLine, t.columns[i].heading)
	}
	rows, err := t.rows()
	if err != nil {
		return nil, err
	}
	// The id column gives the ids only if every cell is a valid number. Otherwise the rows are numbered from 1.
	numbered := !slices.ContainsFunc(rows, func(r *row) bool {
		id, err := strconv.Atoi(r.text("id"))
		return err != nil || id < 0 || id > maxID
	})
	ids := map[string]int{}
	for i, r := range rows {
		r.id = i + 1
		if numbered {
			r.id, _ = strconv.Atoi(r.text("id"))
		}
		name := strings.ToLower(r.text("name"))
		if _, taken := ids[name]; taken {
			ids[name] = ambiguous
		} else {
			ids[name] = r.id
		}
	}
	// A label in the id column overrides a name that is spelt the same. A row with no label goes by its number.
	for _, r := range rows {
		ids[cmp.Or(strings.ToLower(r.text("id")), strconv.Itoa(r.id))] = r.id
	}
	list := &List{Notes: t.assumptions(rows)}
	for _, r := range rows {
		request := r.request(ids)
		if r.err != nil {
			return nil, r.err
		}
		if err := list.add(request); err != nil {
			return nil, err
		}
	}
	return list, nil
}

func (t *table) rows() (rows []*row, err error) {
	for len(rows) <= MaxRequests {
		cells, err := t.reader.Read()
		if errors.Is(err, io.EOF) {
			break
		}
		if parse, _ := errors.AsType[*csv.ParseError](err); parse != nil {
			return nil, fmt.Errorf("line %d: expected a cell's quotes to be closed, and doubled inside it", t.headerLine+parse.StartLine)
		}
		line, _ := t.reader.FieldPos(0)
		r := &row{table: t, line: t.headerLine + line, cells: cells}
		if extra := strings.Join(cells[min(len(cells), len(t.columns)):], ""); strings.TrimSpace(extra) != "" {
			return nil, fmt.Errorf("line %d: expected %d cells, as in the header, found %d; put quotes round a cell that holds a '%c'",
				r.line, len(t.columns), len(cells), t.reader.Comma)
		}
		if isSeparator := strings.Trim(strings.Join(cells, ""), " \t-=:+") == ""; isSeparator {
			continue
		}
		if rows == nil && t.takeUnits(cells) {
			continue
		}
		rows = append(rows, r)
	}
	if last := len(rows) - 1; last > 0 && (total.MatchString(rows[last].cells[0]) || total.MatchString(rows[last].text("name"))) {
		rows = rows[:last]
	}
	if len(rows) == 0 {
		return nil, fmt.Errorf("line %d: expected a row for each target below this header", t.headerLine)
	}
	return rows, nil
}

// takeUnits reads a row of units under the header, and reports false for any other row.
func (t *table) takeUnits(cells []string) bool {
	columns, named := slices.Clone(t.columns), false
	for i, cell := range cells[:min(len(cells), len(columns))] {
		units, unit := unitsOf[columns[i].role], plainHeading(cell)
		switch {
		case units == nil:
		case units[unit] > 0:
			columns[i].unit, named = unit, true
		case unit != "" || strings.ContainsAny(cell, "0123456789"):
			return false
		case strings.Contains(cell, ":"): // a notation such as h:m:s, which is recognised in each cell anyway
			named = true
		}
	}
	if named {
		t.columns = columns
	}
	return named
}

// assumptions returns a note for each unit or value that the table does not give.
func (t *table) assumptions(rows []*row) (notes []string) {
	isBare := func(role string) bool {
		return slices.ContainsFunc(rows, func(r *row) bool { return r.unit(role) == "" && bareNumber.MatchString(r.text(role)) })
	}
	if slices.ContainsFunc(rows, (*row).hasOnlyName) {
		notes = append(notes, "a target with no ra and dec is looked up by its name")
	}
	if isBare("ra") {
		notes = append(notes, "a plain number for ra is read as degrees; for hours, head the column 'ra (h)'")
	}
	if isBare("duration") {
		notes = append(notes, "a plain number for a duration is read as seconds; for minutes, head the column 'duration (min)'")
	}
	if slices.ContainsFunc(rows, func(r *row) bool { return r.text("duration") == "" }) {
		notes = append(notes, fmt.Sprintf("a target with no duration gets %.0f minutes", defaultDuration.Minutes()))
	}
	return notes
}
