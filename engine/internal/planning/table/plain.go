package table

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

const (
	separators = ",;\t|"
	// A header may follow this many lines of titles, and many more of comments.
	maxTitles, maxComments = 50, 2000
	maxHeaderLength        = 32 << 10
)

var (
	declaredEquinox = regexp.MustCompile(`(?i)\bequinox\s*[=:]\s*['"]?([BJ]?\d{4}(?:\.\d+)?)`)
	otherFrame      = regexp.MustCompile(`(?i)\b(?:B1950|B1900|FK4|1950\.0)\b`)
	dashes          = regexp.MustCompile(`[-=]+`)
	ruler           = regexp.MustCompile(`^ *[-=]+(?: +[-=]+)+ *$`)
)

// header is a line that may be a table's header.
type header struct {
	cells []string
	rank  Rank
	// above is the text before it, and body reads the text after it.
	above, line string
	body        scanner
}

// headers returns each way to read each of the first lines as a header.
func headers(text, separators string, rank Ranker) (all []header) {
	lines := scanner{rest: text, line: 1}
	for titles := 0; lines.rest != "" && titles < maxTitles && lines.line < maxComments; {
		above := text[:len(text)-len(lines.rest)]
		line := lines.takeLine()
		if line != "" && line[0] != '#' && line[0] != '\\' {
			titles++
		}
		if len(line) > maxHeaderLength || len(above) > 1<<20 {
			break
		}
		for _, separator := range []byte(separators) {
			h := header{cells: split(strings.TrimLeft(line, "# "), separator), above: above, line: line, body: lines}
			h.body.separator = separator
			if separator == ' ' {
				h.useRuler()
			}
			if h.cells != nil {
				h.rank = rank(h.cells)
				all = append(all, h)
			}
		}
	}
	return all
}

// useRuler takes the columns' widths from a line of dashes under the header, if there is one.
func (h *header) useRuler() {
	below, _, _ := strings.Cut(head(h.body.rest), "\n")
	if !ruler.MatchString(below) {
		return
	}
	for _, at := range dashes.FindAllStringIndex(below, MaxColumns) {
		if n := len(h.body.spans); n > 0 {
			h.body.spans[n-1].to = at[0]
		}
		h.body.spans = append(h.body.spans, span{at[0], math.MaxInt})
	}
	h.body.spans[0].from = 0
	h.cells = cutSpans(h.line, h.body.spans)
}

// width returns the number of cells in the first row below the header.
func (h header) width() int {
	h.body.rest = h.body.rest[:min(len(h.body.rest), 4*maxHeaderLength)]
	for {
		row, err := h.body.next()
		if err != nil || row.Cells == nil {
			return len(h.cells)
		}
		if !isRule(row.Cells) {
			return len(row.Cells)
		}
	}
}

func (h header) read() (*Table, error) {
	// In "#<tab>name", the # either heads a column of row numbers or only marks a comment.
	if strings.HasPrefix(h.line, "#") && h.cells[0] == "" && h.width() == len(h.cells)-1 {
		h.cells = h.cells[1:]
	} else if h.cells[0] == "" && strings.HasPrefix(strings.TrimSpace(h.line), "#") {
		h.cells[0] = "#"
	}
	t := &Table{Format: "table", Columns: columnsOf(h.cells), Line: h.body.line - 1}
	if strings.Contains(h.above, "SIMBAD") && strings.Contains(h.above, "C.D.S.") {
		t.Format, t.IsCatalogue = "SIMBAD export", true
	}
	if h.body.separator == '|' && strings.HasPrefix(h.line, "|") {
		h.useBars(t)
	}
	if !t.IsCatalogue {
		t.readTitles(h.above)
	}
	return t, h.body.fill(t, &budget{})
}

// useBars reads the header of an IPAC table, whose bars mark the widths of rows that have none.
// Its further lines give the types, the units and the missing value.
func (h *header) useBars(t *Table) {
	body := h.body
	var further []string
	for len(further) < 4 && strings.HasPrefix(body.rest, "|") {
		further = append(further, body.takeLine())
	}
	if len(further) == 4 || strings.TrimSpace(body.rest) == "" || strings.Contains(head(body.rest), "|") {
		return
	}
	from := 0
	for cell := range strings.SplitSeq(h.line, "|") {
		to := from + len([]rune(cell))
		body.spans = append(body.spans, span{max(from-1, 0), to})
		from = to + 1
	}
	t.Format, t.IsCatalogue, h.body = "IPAC table", true, body
	t.readTitles(h.above)
	if len(further) > 1 {
		units := Row{Cells: split(further[1], '|')}
		for i := range t.Columns {
			t.Columns[i].Unit = units.Cell(i)
		}
	}
}

// readTitles obeys an equinox that is declared above the header, and notes one that is only mentioned.
func (t *Table) readTitles(text string) {
	if m := declaredEquinox.FindStringSubmatch(text); m != nil {
		for i := range t.Columns {
			t.Columns[i].Frame = m[1]
		}
	} else if word := otherFrame.FindString(text); word != "" {
		t.Notes = append(t.Notes, fmt.Sprintf("the text above the header mentions %s, which is not applied; if the coordinates are in it, say so with coord_sys=", word))
	}
}

// best returns the first header of a rank. Of the ways to cut that line, it takes the one with most cells.
func best(all []header, rank Rank) (found *header) {
	for i, h := range all {
		if found != nil && h.body.line != found.body.line {
			break
		}
		if h.rank != rank || found != nil && len(h.cells) <= len(found.cells) {
			continue
		}
		isAlone := len(h.cells) == 1
		if isTitle := isAlone && rank == HasPosition && h.body.line > 2; isTitle {
			continue
		}
		// A comment may name the columns of a list that is laid out in another way.
		if !isAlone && rank > HasNames && strings.HasPrefix(h.line, "#") && h.width() == 1 {
			continue
		}
		// A lone heading is tried with tabs, so that its cells may hold commas.
		if !isAlone || h.body.separator == '\t' {
			found = &all[i]
		}
	}
	return found
}

// readPlain reads text that has no mark of its format. It tries the surest readings first.
func readPlain(text string, rank Ranker) (*Table, error) {
	separated := headers(text, separators, rank)
	if h := cmp.Or(best(separated, HasRAAndDec), best(separated, HasPosition)); h != nil {
		return h.read()
	}
	spaced := best(headers(text, " ", rank), HasRAAndDec)
	isList := isStarlist(text)
	if spaced != nil {
		t, err := spaced.read()
		isFull := !slices.ContainsFunc(t.Rows, func(r Row) bool { return len(r.Cells) < len(t.Columns) })
		// With spaces between cells, a short row gives no clue to which cell is missing.
		hasKeywords := isList && strings.Contains(text, "=")
		if err == nil && isFull && !hasKeywords {
			return t, nil
		}
		if !isList {
			return nil, cmp.Or(err, fmt.Errorf("line %d: expected a cell in every row under each of these headings, since only spaces part them", t.Line))
		}
	}
	if isList {
		return readStarlist(text, spaced)
	}
	if h := best(separated, HasNames); h != nil {
		return h.read()
	}
	return readUnknown(text)
}

// readUnknown reads a table in which no heading is known, so that the user can say what its columns hold.
func readUnknown(text string) (*Table, error) {
	var first Row
	var body scanner
	for _, separator := range []byte("\t,;|") {
		s := scanner{rest: text, line: 1, separator: separator}
		if row, err := s.next(); err == nil && len(row.Cells) > len(first.Cells) {
			first, body = row, s
		}
	}
	if first.Cells == nil {
		return nil, errors.New("line 1: expected a table, found no row that can be read")
	}
	t := &Table{Format: "table", Columns: columnsOf(first.Cells), Line: first.Line}
	isNumber := func(cell string) bool { return cell != "" && strings.Trim(cell, "0123456789+-.,: ") == "" }
	if len(first.Cells) == 1 || slices.ContainsFunc(first.Cells, isNumber) {
		body = scanner{rest: text, line: 1, separator: body.separator}
		for i := range t.Columns {
			t.Columns[i].Heading = "column " + strconv.Itoa(i+1)
		}
	}
	return t, body.fill(t, &budget{})
}
