package ephemeris

import (
	"encoding/csv"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

const (
	separators = ",;\t"
	maxColumns = 500
)

// columns says how to cut a row into cells, and which cell holds what.
type columns struct {
	// separator is 0 for fixed columns, which lie under the spans of their headers.
	separator rune
	spans     [][]int
	// isIndented says that the spaces at the start of a line count.
	isIndented bool
	names      []string
	// An index is -1 for a column that is absent. In fixed columns one header
	// covers both angles, and dec is absent.
	date, julianDate, ra, dec, delta, azimuth int
}

var (
	word        = regexp.MustCompile(`\S+`)
	headerStart = regexp.MustCompile(`(?i)(^|[\s,;"])(date_|r\.a\._)`)
)

// findColumns reads the last line before $$SOE that names columns.
func findColumns(preamble []string) (*columns, error) {
	for i, line := range slices.Backward(preamble) {
		if headerStart.MatchString(line) {
			c, err := readHeader(line)
			if err != nil {
				return nil, fmt.Errorf("line %d: %w", i+1, err)
			}
			return c, nil
		}
	}
	return nil, errors.New("no line before $$SOE names the columns, as in " +
		"'Date__(UT)__HR:MN, , , R.A._(ICRF), DEC_(ICRF), delta'; Horizons calls this an observer table")
}

func readHeader(line string) (*columns, error) {
	c := &columns{}
	if at := strings.IndexAny(trimPadding(line), separators); at >= 0 {
		c.separator = rune(trimPadding(line)[at])
	} else {
		// Dates begin at the margin, so their header and rows line up even if a copy lost some indents.
		c.isIndented = !strings.HasPrefix(strings.ToLower(trimPadding(line)), "date")
		fixed := c.fixedPart(line)
		c.spans = word.FindAllStringIndex(fixed, -1)
		// Horizons puts two marks, for daylight and moonlight, after the dates. They have no header.
		for _, span := range c.spans {
			if strings.HasPrefix(strings.ToLower(fixed[span[0]:span[1]]), "date") {
				c.spans = append(c.spans, []int{span[1] + 1, span[1] + 3})
			}
		}
	}
	if max(len(c.spans), strings.Count(trimPadding(line), string(c.separator))) > maxColumns {
		return nil, fmt.Errorf("it has more than the limit of %d columns", maxColumns)
	}
	c.names = c.split(strings.ToLower(line))
	find := func(prefix string, words ...string) int {
		return slices.IndexFunc(c.names, func(name string) bool {
			isApparent := strings.Contains(name, "app")
			return !isApparent && strings.HasPrefix(name, prefix) && slices.ContainsFunc(words, func(w string) bool { return strings.Contains(name, w) })
		})
	}
	c.date, c.julianDate = find("date", "(ut)", "(utc)"), find("date", "jdut")
	c.ra, c.dec = find("r.a.", "(icrf", "(j2000"), find("dec", "(icrf", "(j2000")
	c.delta = slices.Index(c.names, "delta")
	c.azimuth = slices.IndexFunc(c.names, func(name string) bool { return strings.HasPrefix(name, "azi") })
	switch {
	case c.date < 0 && c.julianDate < 0:
		return nil, errors.New("there is no column of dates in UT, such as Date__(UT)__HR:MN; TT and time zones are not read")
	case c.ra < 0 || c.dec < 0 && !strings.HasSuffix(c.names[c.ra], "dec"):
		return nil, errors.New("there are no astrometric R.A. and DEC columns in ICRF or J2000: ask Horizons for quantity 1")
	}
	return c, nil
}

// split returns a line's cells, without the space around them.
func (c *columns) split(line string) []string {
	if c.separator == 0 {
		return c.splitFixed(c.fixedPart(line))
	}
	reader := csv.NewReader(strings.NewReader(line))
	reader.Comma, reader.LazyQuotes = c.separator, true
	cells, _ := reader.Read() // with lazy quotes, only an empty line fails
	for i, cell := range cells {
		cells[i] = strings.Trim(cell, " \t\"")
	}
	return cells
}

// fixedPart returns the part of a line that the spans count in.
func (c *columns) fixedPart(line string) string {
	if c.isIndented {
		return strings.TrimRight(strings.TrimLeft(line, `"`), separators+` "`)
	}
	return trimPadding(line)
}

// splitFixed gives each column the words that lie at least partly under its header.
func (c *columns) splitFixed(line string) []string {
	cells := make([]string, len(c.spans))
	for i, span := range c.spans {
		under := line[min(span[0], len(line)):min(span[1], len(line))]
		if strings.TrimSpace(under) == "" {
			continue
		}
		from, to := span[0], span[0]+len(under)
		for from > 0 && line[from] != ' ' && line[from-1] != ' ' {
			from--
		}
		for to < len(line) && line[to-1] != ' ' && line[to] != ' ' {
			to++
		}
		cells[i] = strings.TrimSpace(line[from:to])
	}
	return cells
}

// hasSiteMarks reports whether a row has the marks that only a site on the ground gets.
func (c *columns) hasSiteMarks(cells []string) bool {
	for i, cell := range cells[:min(len(cells), len(c.names))] {
		if c.names[i] == "" && cell != "" && strings.Trim(cell, "*CNAmrets") == "" {
			return true
		}
	}
	return false
}

// hasAzimuth reports whether a row has an azimuth, which is "n.a." from the Earth's centre.
func (c *columns) hasAzimuth(cells []string) bool {
	return c.azimuth >= 0 && c.azimuth < len(cells) && strings.ContainsAny(cells[c.azimuth], "0123456789")
}
