package request

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"

	"mccs/engine/internal/planning/table"
	"mccs/engine/internal/text/textfile"
	"mccs/engine/scl"
	"mccs/imaging/objects"
)

// Reading is what the user says about a table. The zero value leaves everything to the file.
type Reading struct {
	// Columns are corrections such as "Alpha=ra h".
	Columns []string `json:"columns,omitempty"`
	Frame   string   `json:"frame,omitempty"`
	// Table counts from 1.
	Table   int  `json:"table,omitempty"`
	SkipBad bool `json:"skip_bad,omitempty"`
}

// IsZero reports whether the user has said nothing.
func (how Reading) IsZero() bool {
	return len(how.Columns) == 0 && how.Frame == "" && how.Table == 0 && !how.SkipBad
}

// ReadingError is a fault in a Reading, and not in the file.
type ReadingError struct{ error }

func badReading(format string, args ...any) error { return ReadingError{fmt.Errorf(format, args...)} }

var statementStart = regexp.MustCompile(`(?im)^[ \t]*(?:(?:OBS|HDR)[ \t]*,\s*\w+[ \t]*=|BEGIN_COMMENT\b|OBS[ \t]*,?[ \t]*$)`)

func isStatements(text string) bool {
	return !table.IsMarked(text) && statementStart.MatchString(text[:min(len(text), 1<<20)])
}

// IsList reports whether text looks like an OR list or a table of targets.
func IsList(text string) bool {
	if isStatements(text) || table.IsMarked(text) {
		return true
	}
	// A fault further down does not change what the text looks like.
	tables, _ := table.ReadText(text[:min(len(text), 256<<10)], rank)
	return slices.ContainsFunc(tables, func(t *table.Table) bool {
		if t == nil {
			return false
		}
		_, isName := objects.Find(firstCell(t))
		return rankOf(t) > table.NoHeader || len(t.Columns) == 1 && isName
	})
}

func firstCell(t *table.Table) string {
	if len(t.Rows) == 0 {
		return ""
	}
	return t.Rows[0].Cell(0)
}

func rankOf(t *table.Table) table.Rank {
	var names []string
	for _, c := range t.Columns {
		names = append(names, readColumn(c, t.IsCatalogue).role)
	}
	return rank(names)
}

// Parse reads text of any format, with no corrections.
func Parse(text string) (*List, error) {
	list, _, err := Read([]byte(text), Reading{})
	return list, err
}

// Read reads a file, whose content shows its format. It also describes the file's tables and
// columns, as far as it understood them, even if it fails.
func Read(data []byte, how Reading) (list *List, layout scl.ListPreview, err error) {
	if len(data) > MaxSize {
		return nil, layout, fmt.Errorf("it is larger than the limit of %d MiB", MaxSize>>20)
	}
	if table.IsGzip(data) {
		data, err = table.Gunzip(data)
		if err != nil {
			return nil, layout, err
		}
	}
	if table.IsWorkbook(data) {
		tables, err := table.ReadWorkbook(data, rank)
		if err != nil {
			return nil, layout, err
		}
		return readTables(tables, how)
	}
	text, guess, err := textfile.DecodeWithNote(data)
	if err != nil {
		return nil, layout, err
	}
	list, layout, err = readText(text, how)
	if err == nil && guess != "" {
		list.Notes = slices.Insert(list.Notes, 0, guess)
	}
	return list, layout, err
}

func readText(text string, how Reading) (list *List, layout scl.ListPreview, err error) {
	if !isStatements(text) {
		tables, err := table.ReadText(text, rank)
		if err != nil {
			return nil, layout, err
		}
		return readTables(tables, how)
	}
	layout.Format = "OR list"
	if !how.IsZero() {
		return nil, layout, badReading("it is an OR list; columns=, coord_sys=, table= and skip_bad= go with a table only")
	}
	if len(text) > maxStatementsSize {
		return nil, layout, errors.New("an OR list has at most 8 MiB")
	}
	list, err = readStatements(text)
	if err != nil {
		return nil, layout, err
	}
	return list, layout, list.link()
}

func readTables(tables []*table.Table, how Reading) (list *List, layout scl.ListPreview, err error) {
	chosen, surest := 0, table.NoHeader
	for i, t := range tables {
		layout.Tables = append(layout.Tables, fmt.Sprintf("%.60s", cmp.Or(t.Name, fmt.Sprint("table ", i+1))))
		if r := rankOf(t); r > surest && len(t.Rows) > 0 {
			chosen, surest = i, r
		}
	}
	if how.Table > len(tables) {
		return nil, layout, badReading("table: the file has only %d", len(tables))
	}
	layout.Table = cmp.Or(how.Table, chosen+1)
	t := tables[layout.Table-1]
	s, err := newSheet(t, how.Columns)
	if err != nil {
		return nil, layout, err
	}
	if len(tables) > 1 && how.Table == 0 {
		s.noteOnce("only '%s' is read, of the file's %d tables; table= chooses another", layout.Tables[chosen], len(tables))
	}
	list, err = s.convert(how)
	layout.Format, layout.Columns, layout.Roles = t.Format, s.describe(), listRoles()
	if err != nil {
		return nil, layout, err
	}
	return list, layout, list.link()
}
