package request

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"mccs/engine/internal/planning/table"
	"mccs/engine/scl"
	"mccs/imaging/objects"
)

var (
	// total matches the label of a spreadsheet's last row, which holds sums and is not a target.
	total = regexp.MustCompile(`(?i)^\s*(grand )?(totals?|sum):?\s*$`)
	// catalogueHeading matches a column of a catalogue's numbers.
	catalogueHeading = regexp.MustCompile(`(?i)^(?:messier|m|ngc|ic|hip|hd|hr|sao|ugc|pgc|tic|kic|toi|koi|source_id)$`)
	packedCell       = regexp.MustCompile(`^[-+−]?\d{5,6}(?:[.,]\d*)?$`)
)

// sheet is a table whose columns have been given their roles.
type sheet struct {
	source  *table.Table
	columns []column
	rows    []table.Row
	// read has the column that is read for each role.
	read map[string]int
	// names are the columns that may name a row, the likeliest first. unread are those that have no effect.
	names, unread []int
	// lon and lat are the roles that hold the place. Both are "" in a list of names.
	lon, lat string
	// frame is that of the place, unless a row has its own in the column of equinoxRole.
	frame       frame
	equinoxRole string
	notes       []string
	// unreadNote comes last, as the least urgent.
	unreadNote string
	// skipped has the lines of the rows that could not be read, and firstFault says why the first could not.
	skipped    []int
	firstFault error
}

func (s *sheet) index(role string) int {
	if i, found := s.read[role]; found {
		return i
	}
	return -1
}

// column returns the column of a role, or an empty one.
func (s *sheet) column(role string) column {
	if i, found := s.read[role]; found {
		return s.columns[i]
	}
	return column{}
}

func (s *sheet) noteOnce(format string, args ...any) {
	const maxNotes = 50
	if note := fmt.Sprintf(format, args...); len(s.notes) < maxNotes && !slices.Contains(s.notes, note) {
		s.notes = append(s.notes, note)
	}
}

// newSheet gives the columns their roles, from what the file declares and from the user's corrections.
func newSheet(t *table.Table, corrections []string) (*sheet, error) {
	s := &sheet{source: t, rows: t.Rows, read: map[string]int{}, notes: slices.Clone(t.Notes)}
	for _, declared := range t.Columns {
		s.columns = append(s.columns, readColumn(declared, t.IsCatalogue))
	}
	if len(s.rows) > 0 && s.takeUnits(s.rows[0]) {
		s.rows = s.rows[1:]
	}
	if len(s.columns) == 1 && s.columns[0].role == ignore {
		if _, known := objects.Find(s.example(0)); known {
			s.columns[0].role = "name"
		}
	}
	for _, correction := range corrections {
		if err := s.correct(correction); err != nil {
			return nil, err
		}
	}
	s.chooseColumns()
	s.choosePlace()
	s.chooseNames()
	if last := len(s.rows) - 1; last > 0 && (total.MatchString(s.rows[last].Cell(0)) || total.MatchString(s.rows[last].Cell(s.index("name")))) {
		s.rows = s.rows[:last]
	}
	return s, nil
}

// example returns the first cell of a column that is not empty.
func (s *sheet) example(column int) string {
	for _, r := range s.rows {
		if cell := r.Cell(column); cell != "" {
			return cell
		}
	}
	return ""
}

// takeUnits reads a row of units under the header, and reports false for any other row.
func (s *sheet) takeUnits(r table.Row) bool {
	columns, named := slices.Clone(s.columns), false
	for i := range columns {
		cell := r.Cell(i)
		units, unit := findRole(columns[i].role).units, cmp.Or(plainHeading(cell), plainUnit(cell))
		switch {
		case units == nil:
		case units[unit] > 0:
			columns[i].unit, named = unit, true
		case strings.Contains(cell, ":") && !strings.ContainsAny(cell, "0123456789"): // a notation, which each cell shows anyway
			named = true
		case parsesAsFrame(cell):
			columns[i].Frame, named = cell, true
		case unit != "":
			return false
		}
	}
	if named {
		s.columns = columns
	}
	return named
}

// parsesAsFrame reports whether a cell under a heading is a frame such as (J2000), and not a number.
func parsesAsFrame(cell string) bool {
	_, known := parseFrame(cell)
	return known && len(cell) > 2 && !bareNumber.MatchString(cell)
}

// correct applies a correction such as "Alpha=ra h" or "3=ignore".
func (s *sheet) correct(correction string) error {
	at := strings.LastIndex(correction, "=")
	words := strings.Fields(strings.ToLower(correction[at+1:]))
	if at < 0 || len(words) == 0 || len(words) > 2 {
		return badReading("columns: expected a heading or a number, =, a role and perhaps a unit, as in \"Alpha=ra h\", found '%.60s'", correction)
	}
	heading := strings.TrimSpace(correction[:at])
	i := slices.IndexFunc(s.columns, func(c column) bool { return strings.EqualFold(c.Heading, heading) })
	if number, err := strconv.Atoi(heading); err == nil && number >= 1 && number <= len(s.columns) {
		i = number - 1
	}
	if i < 0 {
		return badReading("columns: there is no column '%.40s'; plan.preview lists the %d columns", heading, len(s.columns))
	}
	r, c := findRole(words[0]), &s.columns[i]
	if r.name == "" && words[0] != ignore {
		var names []string
		for _, r := range listRoles() {
			names = append(names, r.Name)
		}
		return badReading("columns: '%.40s' is not one of %s", words[0], strings.Join(names, ", "))
	}
	if words[0] != ignore && slices.ContainsFunc(s.columns, func(other column) bool { return other.isCorrected && other.role == words[0] }) {
		return badReading("columns: only one column can be %s", words[0])
	}
	if c.role != words[0] {
		c.unit = plainUnit(c.Unit)
	}
	if r.units == nil {
		c.unit = ""
	}
	if len(words) == 2 {
		c.unit = plainUnit(words[1])
		if r.units[c.unit] == 0 {
			return badReading("columns: '%.40s' is not a unit of %s", words[1], words[0])
		}
	}
	c.role, c.doubt, c.isVague, c.isCorrected = words[0], -guessed, false, true
	return nil
}

// frameText returns the frame that the file gives a column, or "".
func (c column) frameText() string {
	inHeading, _ := frameInHeading(c.Heading)
	if c.role == "glon" || c.role == "glat" {
		return "galactic"
	}
	// A frame that is declared for a whole table does not apply to a column that names another.
	named, _ := parseFrame(inHeading)
	declared, _ := parseFrame(c.Frame)
	if inHeading != "" && (c.Frame == "" || declared.equinox != named.equinox) {
		return inHeading
	}
	return c.Frame
}

// chooseColumns picks one column for each role. It prefers coordinates that need no converting.
func (s *sheet) chooseColumns() {
	doubt := func(c column) int {
		f, known := parseFrame(c.frameText())
		if isCoordinate := c.role == "ra" || c.role == "dec" || c.role == "position"; isCoordinate && (!known || f.system != icrs) {
			return c.doubt + guessed/2
		}
		return c.doubt
	}
	for i, c := range s.columns {
		if c.role == ignore {
			continue
		}
		if other, taken := s.read[c.role]; !taken || doubt(c) < doubt(s.columns[other]) {
			s.read[c.role] = i
		}
	}
}

// choosePlace decides which of the ways to give a place is read.
func (s *sheet) choosePlace() {
	pairs := [][2]string{{"ra", "dec"}, {"position", "position"}, {"glon", "glat"}}
	for _, pair := range pairs {
		if s.index(pair[0]) < 0 || s.index(pair[1]) < 0 {
			continue
		}
		// A list of names may use the word "position" in another sense.
		if c := s.column("position"); pair[0] == "position" && !c.isCorrected && !strings.ContainsAny(s.example(s.index("position")), " ,+-") {
			continue
		}
		if s.lon == "" || s.column(pair[0]).isCorrected && !s.column(s.lon).isCorrected {
			s.lon, s.lat = pair[0], pair[1]
		}
	}
	if s.lon == "" {
		for _, role := range []string{"position", "glon", "glat"} {
			if !s.column(role).isCorrected {
				delete(s.read, role)
			}
		}
		return
	}
	for _, role := range []string{"ra", "dec", "position", "glon", "glat"} {
		if role != s.lon && role != s.lat {
			s.dropParts(role)
			delete(s.read, role)
		}
	}
	for _, role := range []string{"ra", "dec"} {
		if i := s.index(role); i >= 0 {
			s.chooseParts(role, i)
			s.columns[i].isPacked = s.isPacked(i)
		}
	}
}

func (s *sheet) dropParts(role string) {
	for _, part := range []string{"_min", "_sec", "_sign"} {
		delete(s.read, role+part)
	}
}

// chooseParts handles a table that has a coordinate both whole and in parts. The parts belong
// to the column just before the minutes, and to no other.
func (s *sheet) chooseParts(role string, chosen int) {
	minutes := s.index(role + "_min")
	if minutes < 0 || s.columns[minutes].isCorrected {
		return
	}
	if before := minutes - 1; before >= 0 && before != chosen && s.columns[before].role == role {
		s.dropParts(role)
	} else if strings.Contains(s.example(chosen), ".") && s.index(role+"_sec") < 0 && strings.Contains(s.example(minutes), ".") {
		s.dropParts(role) // RA_min is then a lower bound
	}
}

// isPacked reports whether a coordinate's numbers are too large to be angles, and so are hhmmss or ddmmss.
func (s *sheet) isPacked(i int) bool {
	c := s.columns[i]
	if scale := angleUnits[c.unit]; scale > 0 && scale < 1 || scale == 1 && c.role == "ra" {
		return false
	}
	long, others := 0, 0
	for _, r := range s.rows {
		if packedCell.MatchString(r.Cell(i)) {
			long++
		} else if r.Cell(i) != "" {
			others++
		}
	}
	if long == 0 || long < others {
		return false
	}
	s.noteOnce("'%.40s' is read as packed, with two digits each for minutes and seconds", s.columns[i].Heading)
	return true
}

// chooseNames lists the columns that may name a row. With no such heading, it takes the first column of words.
func (s *sheet) chooseNames() {
	for i, c := range s.columns {
		if c.role == "name" {
			s.names = append(s.names, i)
		}
	}
	slices.SortStableFunc(s.names, func(a, b int) int { return cmp.Compare(s.columns[a].doubt, s.columns[b].doubt) })
	label := s.example(s.index("id"))
	if s.names != nil || s.lon == "" || label != "" && !bareNumber.MatchString(label) {
		return
	}
	for i, c := range s.columns {
		if c.role != ignore || c.isCorrected {
			continue
		}
		example := s.example(i)
		isWords := len(example) > 2 && len(example) <= maxName && strings.ContainsFunc(example, unicode.IsLetter)
		isLabel := strings.HasPrefix(c.UCD, "meta.id") || catalogueHeading.MatchString(c.Heading)
		if isLabel && example != "" || isWords && i < s.index(s.lon) {
			s.columns[i].role, s.columns[i].doubt = "name", guessed
			s.read["name"], s.names = i, []int{i}
			s.noteOnce("the names are taken from the column '%.40s'", c.Heading)
			return
		}
	}
}

// describe returns the columns as plan.preview shows them.
func (s *sheet) describe() (columns []scl.ListColumn) {
	for i, c := range s.columns {
		described := scl.ListColumn{Heading: fmt.Sprintf("%.100s", c.Heading), Role: ignore, Example: fmt.Sprintf("%.60s", s.example(i))}
		if s.index(c.role) == i {
			described.Role, described.Unit = c.role, c.unit
		}
		columns = append(columns, described)
	}
	return columns
}
