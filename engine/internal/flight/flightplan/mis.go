package flightplan

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// These match the lines of a .mis, after each run of spaces has been reduced to one. Long
// names push the columns to the right, so values are found by their labels.
var (
	misLeg      = regexp.MustCompile(`(?i)^Leg (\d+) ?\((.*)\) ?Start: ?(\S*) Leg Dur: ?(\S*) (?:Req\. )?Alt\.?: ?([^"]*)`)
	misLegStart = regexp.MustCompile(`(?i)^Leg \d+ ?\(.*Start:`)
	misTarget   = regexp.MustCompile(`(?i)^Target:(.*?) ?\bRA: ?(\S*) Dec: ?(\S*)(?: Equinox: ?(\S*))?$`)
	misDate     = regexp.MustCompile(`(?i)^Takeoff: ?(.*)`)
)

// wordAfter returns the word after a label, or "".
func wordAfter(line, label string) string {
	for i := range len(line) - len(label) + 1 {
		if strings.EqualFold(line[i:i+len(label)], label) {
			word, _, _ := strings.Cut(strings.TrimSpace(line[i+len(label):]), " ")
			return word
		}
	}
	return ""
}

func startsWith(line, label string) bool {
	return len(line) >= len(label) && strings.EqualFold(line[:len(label)], label)
}

// misScanner walks a .mis line by line.
type misScanner struct {
	plan rawPlan
	// inRemarks is set in a comment or a list of airspace, whose text is ignored.
	inRemarks bool
	// columns is nil outside a table of waypoints.
	columns []string
}

func scanMis(text string) (*rawPlan, error) {
	var s misScanner
	for i, line := range strings.Split(text, "\n") {
		if err := s.scan(i+1, strings.Join(strings.Fields(line), " ")); err != nil {
			return nil, fmt.Errorf("line %d: %w", i+1, err)
		}
	}
	return &s.plan, nil
}

func (s *misScanner) scan(number int, line string) error {
	switch {
	case line == "":
	case misLegStart.MatchString(line):
		parts := misLeg.FindStringSubmatch(line)
		if parts == nil {
			return fmt.Errorf("'%.80s' should be like 'Leg 7 (name) Start: 05:30:40 Leg Dur: 00:57:00 Alt.: 39000 ft'", line)
		}
		s.inRemarks, s.columns = false, nil
		s.plan.legs = append(s.plan.legs, rawLeg{
			line: number, number: parts[1], name: strings.TrimSpace(parts[2]),
			start: parts[3], duration: parts[4], altitude: strings.TrimSpace(parts[5]),
		})
	case len(s.plan.legs) > 0 && startsWith(line, "UTC ") && wordAfter(line, "Latitude") != "":
		s.inRemarks, s.columns = false, strings.Fields(strings.ToLower(line))
	case startsWith(line, "Comment:") || startsWith(line, "***") && s.columns != nil:
		s.inRemarks = true
	case s.inRemarks:
	case len(s.plan.legs) == 0:
		s.summary(line)
	case s.columns != nil:
		return s.waypoint(number, line)
	default:
		return s.detail(line)
	}
	return nil
}

func (s *misScanner) summary(line string) {
	p := &s.plan
	if parts := misDate.FindStringSubmatch(line); parts != nil {
		p.takeoff = parts[1]
	}
	p.mach = cmp.Or(wordAfter(line, "Mach:"), p.mach)
	p.legCount = cmp.Or(wordAfter(line, "Legs:"), p.legCount)
	switch {
	case startsWith(line, "Filename:"): // older plans have no other name
		p.name = strings.TrimSuffix(wordAfter(line, "Filename:"), ".mis")
	case startsWith(line, "Flight Plan ID:"):
		p.name = cmp.Or(strings.TrimSpace(line[len("Flight Plan ID:"):]), p.name)
	case startsWith(line, "Airport:"):
		p.from = wordAfter(line, "Airport:")
	case startsWith(line, "Landing:"):
		p.to = wordAfter(line, "Airport:")
	}
}

func (s *misScanner) leg() *rawLeg { return &s.plan.legs[len(s.plan.legs)-1] }

func (s *misScanner) detail(line string) error {
	leg := s.leg()
	switch {
	case startsWith(line, "Runway:"):
		leg.departs = true
	case startsWith(line, "Airport:"):
		leg.arrives = true
	case startsWith(line, "Target:"):
		parts := misTarget.FindStringSubmatch(line)
		if parts == nil {
			return fmt.Errorf("'%.80s' should be like 'Target: name RA: 12h53m04.81s Dec: -04d04m03.0s Equinox: J2000.0'", line)
		}
		leg.target, leg.ra, leg.dec, leg.equinox = strings.TrimSpace(parts[1]), parts[2], parts[3], parts[4]
	case startsWith(line, "NAIF ID:"):
		leg.naif = wordAfter(line, "NAIF ID:")
	default:
		leg.observing = cmp.Or(wordAfter(line, "Obs Dur:"), leg.observing)
	}
	return nil
}

func (s *misScanner) waypoint(number int, line string) error {
	words := strings.Fields(line)
	if len(words) < len(s.columns)+2 {
		return fmt.Errorf("the waypoint has %d values, and its table needs %d", len(words), len(s.columns)+2)
	}
	cells := make([]string, len(s.columns))
	for i, column := range s.columns {
		width := 1
		if column == "latitude" || column == "longitude" {
			width = 2 // degrees and minutes
		}
		width = min(width, len(words))
		cells[i] = strings.Join(words[:width], " ")
		words = words[width:]
	}
	cell := func(column string) string {
		if i := slices.Index(s.columns, column); i >= 0 {
			return cells[i]
		}
		return ""
	}
	s.leg().waypoints = append(s.leg().waypoints, rawWaypoint{
		number, cell("utc"), cell("thdg"), cell("latitude"), cell("longitude"), cell("wind_d/s"), cell("temp"), cell("elev"), cell("rof"),
	})
	return nil
}
