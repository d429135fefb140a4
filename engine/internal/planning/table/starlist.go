package table

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

const (
	starlistPlace   = `(\d{1,2}[ :]+\d{1,2}[ :]+\d{1,2}(?:\.\d*)?)[\s,;|]+([-+−]? ?\d{1,2}[ :]+\d{1,2}[ :]+\d{1,2}(?:\.\d*)?)`
	starlistEquinox = `([BJ]?(?:1[89]|20)\d\d(?:\.\d*)?|APP)`
	// keckNameWidth is the width of the field in which Keck's format has the name.
	keckNameWidth   = 16
	maxStarlistLine = 2000
)

// A name may end in a number, so a line is cut where an equinox or a sign shows the place to be.
var starlistForms = []*regexp.Regexp{
	regexp.MustCompile(`^(|.*?[\s,;|])` + starlistPlace + `[\s,;|]+` + starlistEquinox + `(?:[\s,;|]+(.*))?$`),
	regexp.MustCompile(`^(|.*?[\s,;|])(\d{1,2}[ :]+\d{1,2}[ :]+\d{1,2}(?:\.\d*)?)[\s,;|]+([-+−] ?\d{1,2}[ :]+\d{1,2}(?:[ :]+\d{1,2})?(?:\.\d*)?)()(?:[\s,;|]+(.*))?$`),
	regexp.MustCompile(`^(|.*?[\s,;|])(\d{1,2}:\d{1,2}:\d{1,2}(?:\.\d*)?)[\s,;|]+(\d{1,2}:\d{1,2}:\d{1,2}(?:\.\d*)?)()(?:[\s,;|]+(.*))?$`),
	regexp.MustCompile(`^(.{` + fmt.Sprint(keckNameWidth-1) + `}\s)\s*` + starlistPlace + `()(?:\s+(.*))?$`),
	regexp.MustCompile(`^(.*?\s)(\d{1,3}\.\d+)\s+([-+−]?\d{1,2}\.\d+)\s+` + starlistEquinox + `(?:\s+(.*))?$`),
}

var starlistKeyword = regexp.MustCompile(`^[A-Za-z][-\w]*=\S+$`)

// cutStar returns a line's name, RA, Dec, equinox and the rest, or nil.
func cutStar(line string) []string {
	if len(line) > maxStarlistLine {
		return nil
	}
	line, comment, _ := strings.Cut(strings.ReplaceAll(line, "\t", " "), " # ")
	for _, form := range starlistForms {
		if m := form.FindStringSubmatch(strings.TrimRight(line, " ")); m != nil {
			m[1], m[5] = strings.Trim(m[1], ` ,;|"`), m[5]+" # "+comment
			return m[1:]
		}
	}
	return nil
}

func isStarlistComment(line string) bool {
	line = strings.TrimSpace(line)
	return isRule([]string{line}) || line[0] == '#' || line[0] == '!'
}

// isStarlist reports whether the first row is a star, or else the second, under a title.
func isStarlist(text string) bool {
	tried := 0
	for line := range strings.SplitSeq(text, "\n") {
		if isStarlistComment(line) {
			continue
		}
		if cutStar(line) != nil {
			// A separated table under unknown headings is for the user to explain.
			return tried == 0 || !strings.ContainsAny(line, ",;|")
		}
		tried++
		if tried == 2 {
			break
		}
	}
	return false
}

// readStarlist reads a Keck starlist, or any list whose lines have a name and then a sexagesimal
// place. Each keyword, such as vmag=, becomes a column. The header may be nil.
func readStarlist(text string, h *header) (*Table, error) {
	t := &Table{Format: "starlist", Line: 1, Columns: columnsOf([]string{"name", "ra", "dec", "equinox", "comment"})}
	if h != nil {
		t.Notes = append(t.Notes, fmt.Sprintf("the headings on line %d are not used; whatever follows a place is kept as a comment", h.body.line-1))
	}
	keywords := map[string]int{}
	var b budget
	var above strings.Builder
	for lines := (scanner{rest: text, line: 1}); lines.rest != ""; {
		number := lines.line
		line := lines.takeLine()
		cells := cutStar(line)
		if isStarlistComment(line) || cells == nil && t.Rows == nil {
			if t.Rows == nil {
				above.WriteString(line + "\n")
			}
			if h == nil && !isStarlistComment(line) {
				t.Notes = append(t.Notes, fmt.Sprintf("line %d is taken for a title", number))
			}
			continue
		}
		if cells == nil {
			// The row is kept, so that it is refused or left out as any other bad row is.
			cells = []string{"", strings.TrimSpace(line), "", "", ""}
		}
		rest, comment, _ := strings.Cut(cells[4], "#")
		var words []string
		for word := range strings.FieldsSeq(rest) {
			if !starlistKeyword.MatchString(word) {
				words = append(words, word)
				continue
			}
			key, value, _ := strings.Cut(word, "=")
			key = strings.ToLower(key)
			if keywords[key] == 0 {
				keywords[key] = len(t.Columns)
				t.Columns = append(t.Columns, Column{Heading: key})
			}
			cells = append(cells, make([]string, len(t.Columns)-len(cells))...)
			cells[keywords[key]] = value
		}
		cells[4] = strings.Join(slices.Concat(words, strings.Fields(comment)), " ")
		if err := b.add(t, number, cells); err != nil {
			return nil, err
		}
	}
	if slices.ContainsFunc(t.Rows, func(r Row) bool { return r.Cell(3) == "" }) {
		t.readTitles(above.String())
	}
	return t, nil
}
