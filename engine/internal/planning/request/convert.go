package request

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"mccs/engine/internal/planning/table"
)

// ambiguous takes the place of an id for a name that several rows share.
const ambiguous = -1

var (
	// movesThePlace matches the headings of motions and offsets.
	movesThePlace = regexp.MustCompile(`^(?:pm(?:ra|de|dec)?(?:cosdec|masyr)?|propermotion\w*|dra|ddec|(?:ra|dec)offset|mapoffset\w+)$`)
	oldEquinox    = regexp.MustCompile(`(?i)^b?(?:1855|1875|1900|1950)(?:[.,]0*)?$`)
)

// convert is the one step from a table of any format to requests.
func (s *sheet) convert(how Reading) (*List, error) {
	if err := s.check(); err != nil {
		return nil, err
	}
	if err := s.chooseFrame(how.Frame); err != nil {
		return nil, err
	}
	s.dropVagueColumns()
	s.noteColumns()
	rows, ids := s.numberRows()
	list := &List{Requests: make([]Request, 0, len(rows))}
	if s.source.Format == "SOFIA .aor" {
		list.Name = s.source.Name
	}
	var placeless []int
	for i := range rows {
		r := &rows[i]
		if r.isPlaceless() {
			placeless = append(placeless, r.Line)
			continue
		}
		request := r.request(ids)
		if r.err != nil && !how.SkipBad {
			return nil, r.err
		}
		if r.err != nil {
			s.skipped, s.firstFault = append(s.skipped, r.Line), cmp.Or(s.firstFault, r.err)
		} else if err := list.add(request); err != nil {
			return nil, err
		}
	}
	if len(list.Requests) == 0 {
		return nil, cmp.Or(s.firstFault, fmt.Errorf("line %d: expected ra and dec, or a known name", rows[0].Line))
	}
	if s.skipped != nil {
		list.Notes = append(list.Notes, fmt.Sprintf("left out, as they cannot be read: %s; the first fault is on %v", lines(s.skipped), s.firstFault))
	}
	if placeless != nil {
		list.Notes = append(list.Notes, "left out, with no coordinates and no known name: "+lines(placeless))
	}
	if s.unreadNote != "" {
		s.notes = append(s.notes, s.unreadNote)
	}
	list.Notes = append(list.Notes, s.notes...)
	return list, nil
}

// abridge joins the first few of some words, and counts the rest.
func abridge(words []string) string {
	const shown = 10
	if len(words) > shown {
		return fmt.Sprintf("%s and %d more", strings.Join(words[:shown], ", "), len(words)-shown)
	}
	return strings.Join(words, ", ")
}

func lines(numbers []int) string {
	words := make([]string, len(numbers))
	for i, number := range numbers {
		words[i] = "line " + strconv.Itoa(number)
	}
	return abridge(words)
}

func (s *sheet) check() error {
	line := s.source.Line
	isHalf := slices.ContainsFunc([]string{"ra", "dec"}, func(role string) bool { return s.index(role) >= 0 && s.column(role).doubt < guessed })
	if s.lon == "" && (s.names == nil || isHalf) {
		var headings []string
		for _, c := range s.columns {
			headings = append(headings, fmt.Sprintf("'%.30s'", c.Heading))
		}
		return fmt.Errorf("line %d: expected OBS statements, a table whose header names the columns ra and dec, or objects' names; "+
			"it looks like a table with the columns %s", line, abridge(headings))
	}
	if len(s.rows) == 0 {
		return fmt.Errorf("line %d: expected a row for each target below this header", line)
	}
	for _, r := range roles {
		if c := s.column(r.name); c.unit != "" && r.units[c.unit] == 0 && !c.isVague && c.unit != "hms" {
			return fmt.Errorf("line %d: %.40s: expected a unit of %s, found '%.40s'", line, c.Heading, r.name, c.Unit)
		}
	}
	return nil
}

// chooseFrame takes the user's frame, or else the file's.
func (s *sheet) chooseFrame(given string) error {
	if given != "" {
		var known bool
		s.frame, known = parseFrame(given)
		if !known || s.lon == "" {
			return badReading("coord_sys: expected an equinox such as J2000 or B1950, galactic or ecliptic, for a table that has coordinates")
		}
		delete(s.read, "equinox")
		return nil
	}
	if s.lon == "" {
		return nil
	}
	lon, lat := s.column(s.lon), s.column(s.lat)
	text := cmp.Or(lon.frameText(), lat.frameText())
	var known bool
	s.frame, known = parseFrame(text)
	if !known {
		return fmt.Errorf("line %d: %.40s: expected a frame such as J2000, B1950 or galactic, found '%.40s'", s.source.Line, lon.Heading, text)
	}
	// A frame that is declared for a whole table cannot make galactic coordinates of RA and Dec.
	if s.lon == "ra" && s.frame.system == galactic {
		s.frame = frame{}
		s.noteOnce("the file declares a galactic frame, but '%.40s' is read as J2000", lon.Heading)
	} else if other, _ := parseFrame(cmp.Or(lat.frameText(), text)); other != s.frame {
		return fmt.Errorf("line %d: expected '%.40s' and '%.40s' to be in the same frame", s.source.Line, lon.Heading, lat.Heading)
	}
	if _, year := frameInHeading(lon.Heading); year != "" && text == "" {
		s.noteOnce("the year in '%.40s' is taken for an epoch, in J2000; if it is the equinox, say coord_sys=J%s", lon.Heading, year)
	}
	inHeading, _ := frameInHeading(lon.Heading)
	switch epoch := s.index("epoch"); {
	case s.lon == "glon":
		delete(s.read, "equinox")
	case s.index("equinox") >= 0 && inHeading != "" && s.source.IsCatalogue:
		delete(s.read, "equinox") // it is that of the catalogue's original coordinates
	case s.index("equinox") >= 0:
		s.equinoxRole = "equinox"
	case epoch >= 0 && text == "" && slices.ContainsFunc(s.rows, func(r table.Row) bool { return oldEquinox.MatchString(r.Cell(epoch)) }):
		s.equinoxRole = "epoch"
		s.noteOnce("'%.40s' is read as the equinox", s.columns[epoch].Heading)
	}
	return nil
}

// dropVagueColumns stops reading a column whose heading often means something else, if its cells show that it does.
func (s *sheet) dropVagueColumns() {
	for _, role := range roles {
		c := s.column(role.name)
		if !c.isVague && (c.isCorrected || !s.source.IsCatalogue || c.role == "") {
			continue
		}
		for _, source := range s.rows {
			// The trial has a sheet of its own, so that it leaves no notes.
			r := row{sheet: &sheet{columns: s.columns, read: s.read}, Row: source}
			switch role.name {
			case "priority":
				r.priority()
			case "duration":
				r.duration(role.name)
			case "roll":
				r.readPointing(&Request{})
			case "start", "end":
				r.moment(role.name)
			case "equinox":
				r.equinoxRole = role.name
				r.ownFrame()
			}
			if r.err != nil {
				delete(s.read, role.name)
				s.noteOnce("'%.40s' is not read as the %s, because of %v", c.Heading, role.name, r.err)
				break
			}
		}
	}
}

// noteColumns names the columns that were guessed, and those that have no effect.
func (s *sheet) noteColumns() {
	if lon, lat := s.column(s.lon), s.column(s.lat); max(lon.doubt, lat.doubt) == guessed {
		s.noteOnce("the coordinates are taken from '%.40s' and '%.40s'", lon.Heading, lat.Heading)
	}
	if s.equinoxRole != "epoch" {
		if i := s.index("epoch"); i >= 0 && slices.ContainsFunc(s.rows, func(r table.Row) bool { return strings.Trim(r.Cell(i), "Jj0.,") != "2" && r.Cell(i) != "" }) {
			s.noteOnce("'%.40s' is not read as an equinox; if it is one, correct the column", s.columns[i].Heading)
		}
		delete(s.read, "epoch")
	}
	var headings, motions []string
	for i, c := range s.columns {
		if s.index(c.role) == i || s.example(i) == "" {
			continue
		}
		s.unread = append(s.unread, i)
		headings = append(headings, fmt.Sprintf("%.30s", cmp.Or(c.Heading, fmt.Sprint("column ", i+1))))
		isNonZero := func(r table.Row) bool { return strings.Trim(r.Cell(i), "+-0.,") != "" }
		if (movesThePlace.MatchString(plainHeading(c.Heading)) || strings.HasPrefix(c.UCD, "pos.pm")) && slices.ContainsFunc(s.rows, isNonZero) {
			motions = append(motions, fmt.Sprintf("%.30s", c.Heading))
		}
	}
	if motions != nil {
		s.noteOnce("motions and offsets are not applied to the places: %s", abridge(motions))
	}
	if headings != nil {
		s.unreadNote = "columns that are not read: " + abridge(headings)
	}
	// Each request keeps its unread cells, which for a long list would be most of the memory.
	const maxKept = 200_000
	s.unread = s.unread[:min(len(s.unread), MaxParameters, maxKept/len(s.rows))]
}

// numberRows gives each row its id, and returns the ids by the rows' labels and names. The id
// column gives the ids only if each cell is a number of its own. Otherwise they count from 1.
func (s *sheet) numberRows() ([]row, map[string]int) {
	rows := make([]row, len(s.rows))
	taken := map[int]bool{}
	for i, source := range s.rows {
		rows[i] = row{sheet: s, Row: source}
		if id, err := strconv.Atoi(rows[i].text("id")); err == nil && id >= 0 && id <= maxID {
			rows[i].id, taken[id] = id, true
		}
	}
	if len(taken) < len(rows) {
		for i := range rows {
			rows[i].id = i + 1
		}
		if len(taken) > 0 {
			s.noteOnce("the rows are numbered from 1, because '%.40s' does not give each a number of its own", s.column("id").Heading)
		}
	}
	ids := map[string]int{}
	if s.index("after") < 0 {
		return rows, ids
	}
	for _, r := range rows {
		name := strings.ToLower(r.name())
		if _, found := ids[name]; found {
			ids[name] = ambiguous
		} else {
			ids[name] = r.id
		}
	}
	// A label in the id column overrides a name that is spelt the same. A row with no label goes by its number.
	labelled := map[string]bool{}
	for _, r := range rows {
		label := cmp.Or(strings.ToLower(r.text("id")), strconv.Itoa(r.id))
		ids[label] = r.id
		if labelled[label] {
			ids[label] = ambiguous
		}
		labelled[label] = true
	}
	return rows, ids
}
