package table

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

const byteByByte = "Byte-by-byte Description"

var (
	vizierUCD      = regexp.MustCompile(`\[ucd=([^\]]*)\]`)
	byteField      = regexp.MustCompile(`^ {0,4}(\d{1,4})(?: *- *(\d{1,4}))? +[AIFE]\d[\d.]* +(\S+) +(\S+) *(.*)$`)
	describedFrame = regexp.MustCompile(`(?i)equinox ?= ?[BJ]?\d{4}(?:\.\d+)?|ICRS|\(B?1[89]\d\d(?:\.0)?\)|\bB1[89]\d\d\b`)
)

// readVizieR reads VizieR's separated values. Comments describe each table's columns. Then come
// a row of headings, a row of units and a rule.
func readVizieR(text string) (tables []*Table, err error) {
	var b budget
	var name string
	described := map[string]Column{}
	for s := (scanner{rest: text, line: 1}); s.rest != ""; {
		number := s.line
		line := s.takeLine()
		fields := Row{Cells: strings.SplitN(line, "\t", 4)}
		switch {
		case strings.HasPrefix(line, "#Name:"):
			name = strings.TrimSpace(line[len("#Name:"):])
		case fields.Cell(0) == "#Column":
			c := Column{Frame: describedFrame.FindString(fields.Cell(3))}
			if m := vizierUCD.FindStringSubmatch(line); m != nil {
				c.UCD = m[1]
			}
			described[fields.Cell(1)] = c
		case strings.HasPrefix(line, "#") || strings.TrimSpace(line) == "":
		case len(tables) == maxTables:
			return nil, fmt.Errorf("line %d: a file has at most %d tables", number, maxTables)
		default:
			body := scanner{line: s.line, separator: '\t'}
			if i := strings.IndexAny(line, "\t;|,"); i >= 0 {
				body.separator = line[i]
			}
			t := &Table{Format: "VizieR export", Name: name, Line: number, IsCatalogue: true}
			for _, heading := range split(line, body.separator) {
				c := described[heading]
				c.Heading = heading
				t.Columns = append(t.Columns, c)
			}
			body.rest = s.takeTable()
			body.takeUnits(t)
			if err := body.fill(t, &b); err != nil {
				return nil, err
			}
			tables, described = append(tables, t), map[string]Column{}
		}
	}
	if tables == nil {
		return nil, errors.New("line 1: it is a VizieR export with no table in it")
	}
	return tables, nil
}

// takeTable returns the lines up to the description of the next table.
func (s *scanner) takeTable() string {
	all := s.rest
	for s.rest != "" && !strings.HasPrefix(s.rest, "#Table") && !strings.HasPrefix(s.rest, "#Column") {
		s.takeLine()
	}
	return all[:len(all)-len(s.rest)]
}

// takeUnits reads a row of units, if a rule follows it.
func (s *scanner) takeUnits(t *Table) {
	ahead := *s
	units := Row{Cells: split(ahead.takeLine(), s.separator)}
	if rule := ahead.takeLine(); !strings.HasPrefix(rule, "-") || !isRule(split(rule, s.separator)) {
		return
	}
	for i := range t.Columns {
		t.Columns[i].Unit = units.Cell(i)
	}
	*s = ahead
}

// readByteByByte reads the machine-readable table of a journal or of the CDS, whose rows follow the last rule.
func readByteByByte(text string) (*Table, error) {
	t := &Table{Format: "machine-readable table", IsCatalogue: true}
	var spans []span
	var body scanner
	rules := 0
	for s := (scanner{rest: text, line: 1}); s.rest != ""; {
		line := s.takeLine()
		switch m := byteField.FindStringSubmatch(line); {
		case strings.Contains(line, byteByByte) && t.Line > 0:
			return nil, fmt.Errorf("line %d: it looks like a catalogue's ReadMe, which describes tables and holds none", s.line-1)
		case strings.Contains(line, byteByByte):
			t.Line = s.line - 1
		case t.Line > 0 && strings.HasPrefix(line, "----------") && isRule([]string{line}):
			rules++
			body = s
		case rules == 2 && m != nil:
			from, _ := strconv.Atoi(m[1]) // the pattern allows only digits
			to, _ := strconv.Atoi(m[2])
			spans = append(spans, span{max(from-1, 0), max(from, to)})
			t.Columns = append(t.Columns, Column{Heading: m[4], Unit: strings.Trim(m[3], "-"), Frame: describedFrame.FindString(m[5])})
		}
	}
	if spans == nil {
		return nil, fmt.Errorf("line %d: expected a description of each column's bytes", t.Line)
	}
	body.spans = spans
	return t, body.fill(t, &budget{})
}
