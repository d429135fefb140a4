package table

import (
	"fmt"
	"regexp"
	"strings"
)

// scanner cuts text into rows of cells. It is more forgiving than encoding/csv, because
// astronomers write a bare " for arcseconds: a quote counts only at the start of a cell.
type scanner struct {
	rest string
	// line is that of the start of rest.
	line int
	// separator is a space for any run of spaces and tabs.
	separator byte
	// spans, if there are any, are the columns of a table of fixed widths.
	spans []span
}

// span is a range of characters, counted from 0, without its end.
type span struct{ from, to int }

// next returns the next row that is not a comment. Its cells are nil at the end.
func (s *scanner) next() (row Row, err error) {
	for strings.HasPrefix(s.rest, "#") || strings.HasPrefix(s.rest, "\n") {
		s.takeLine()
	}
	row.Line = s.line
	if s.rest == "" {
		return row, nil
	}
	if s.spans != nil {
		row.Cells = cutSpans(s.takeLine(), s.spans)
		return row, nil
	}
	for more := true; more; {
		if len(row.Cells) > MaxColumns {
			return row, fmt.Errorf("line %d: a table has at most %d columns", row.Line, MaxColumns)
		}
		var cell string
		cell, more, err = s.cell()
		if err != nil {
			return row, err
		}
		row.Cells = append(row.Cells, strings.TrimSpace(cell))
	}
	return row, nil
}

func (s *scanner) takeLine() (line string) {
	line, s.rest, _ = strings.Cut(s.rest, "\n")
	s.line++
	return line
}

func (s *scanner) skipBlanks() {
	if s.separator == '\t' {
		s.rest = strings.TrimLeft(s.rest, " ")
	} else {
		s.rest = strings.TrimLeft(s.rest, " \t")
	}
}

func (s *scanner) endsCell(c byte) bool {
	return c == s.separator || c == '\n' || c == '\t' && s.separator == ' '
}

// cell reads a cell, and reports whether its row has another.
func (s *scanner) cell() (text string, more bool, err error) {
	s.skipBlanks()
	if strings.HasPrefix(s.rest, `"`) && (s.separator != '\t' || !s.isDitto()) {
		text, err = s.quoted()
		if err != nil {
			return "", false, err
		}
	}
	end := 0
	for end < len(s.rest) && !s.endsCell(s.rest[end]) {
		end++
	}
	text, s.rest = text+s.rest[:end], s.rest[end:]
	if s.separator == ' ' {
		s.skipBlanks()
	}
	if s.rest == "" || s.rest[0] == '\n' {
		s.takeLine()
		return text, false, nil
	}
	if s.separator != ' ' {
		s.rest = s.rest[1:]
	}
	return text, true, nil
}

// isDitto reports whether the next cell is a lone quote.
func (s *scanner) isDitto() bool { return len(s.rest) == 1 || s.endsCell(s.rest[1]) }

func (s *scanner) quoted() (string, error) {
	for end := 1; end < len(s.rest); end++ {
		if strings.HasPrefix(s.rest[end:], `""`) {
			end++
			continue
		}
		if s.rest[end] != '"' {
			continue
		}
		text, after := s.rest[1:end], s.rest[end+1:]
		lines := strings.Count(text, "\n")
		// A stray quote would otherwise swallow the rows up to the next quoted cell.
		if lines > 0 && after != "" && !s.endsCell(after[0]) {
			break
		}
		s.rest = after
		s.line += lines
		return strings.ReplaceAll(text, `""`, `"`), nil
	}
	return "", fmt.Errorf("line %d: expected a cell's quotes to be closed, and doubled inside it", s.line)
}

func cutSpans(line string, spans []span) []string {
	characters := []rune(line)
	cells := make([]string, len(spans))
	for i, s := range spans {
		cells[i] = strings.TrimSpace(string(characters[min(s.from, len(characters)):min(s.to, len(characters))]))
	}
	return cells
}

// split returns the cells of one line, or nil if it is not a row.
func split(line string, separator byte) []string {
	row, err := (&scanner{rest: line, separator: separator}).next()
	if err != nil {
		return nil
	}
	return row.Cells
}

var missingValue = regexp.MustCompile(`^(?:~|--+|(?i:nan|null|n/a|no coord\.))$`)

// isRule reports whether a row is empty, or only a line drawn across the table.
func isRule(cells []string) bool {
	for _, cell := range cells {
		if strings.Trim(cell, " \t-=:+") != "" {
			return false
		}
	}
	return true
}

// fill reads the rest of the text into a table.
func (s *scanner) fill(t *Table, b *budget) error {
	for {
		row, err := s.next()
		if err != nil || row.Cells == nil {
			return err
		}
		if isRule(row.Cells) {
			continue
		}
		kept := min(len(row.Cells), len(t.Columns))
		if strings.Join(row.Cells[kept:], "") != "" {
			return fmt.Errorf("line %d: expected %d cells, as in the header, found %d; put quotes round a cell that holds a '%c'",
				row.Line, len(t.Columns), len(row.Cells), s.separator)
		}
		for i, cell := range row.Cells {
			if cell != "" && strings.IndexByte("~-nN", cell[0]) >= 0 && missingValue.MatchString(cell) {
				row.Cells[i] = ""
			}
		}
		if err := b.add(t, row.Line, row.Cells[:kept]); err != nil {
			return err
		}
	}
}

func columnsOf(headings []string) []Column {
	columns := make([]Column, len(headings))
	for i, heading := range headings {
		columns[i].Heading = heading
	}
	return columns
}
