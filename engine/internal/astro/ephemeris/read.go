package ephemeris

import (
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"mccs/engine/internal/text/textfile"
)

const geocentricAdvice = "the MCCS adds the aircraft's own parallax, so ask Horizons for the observer location Geocentric (500@399)"

// Parse reads a table from text that package textfile has decoded.
func Parse(text string) (*Table, error) {
	if len(text) > MaxSize {
		return nil, fmt.Errorf("it is larger than the limit of %d MiB", MaxSize>>20)
	}
	text, err := unwrapAnswer(text)
	if err != nil {
		return nil, err
	}
	if strings.Count(text, "\n") > MaxLines {
		return nil, fmt.Errorf("it has more than the limit of %d lines", MaxLines)
	}
	lines := strings.Split(text, "\n")
	start, end := findMark(lines, "$$SOE"), findMark(lines, "$$EOE")
	switch {
	case start < 0 && severalBodies.MatchString(text):
		return nil, errors.New("it is Horizons' list of bodies that match a name, and has no table: ask again for one of them")
	case start < 0:
		return nil, errors.New("there is no $$SOE line to start the table")
	case end < start:
		return nil, errors.New("there is no $$EOE line after $$SOE: the file may have been cut short")
	case findMark(lines[end:], "$$SOE") >= 0:
		return nil, errors.New("it holds more than one table: keep one body to a file")
	}
	preamble := lines[:start]
	site, err := checkCentre(preamble)
	if err != nil {
		return nil, err
	}
	columns, err := findColumns(preamble)
	if err != nil {
		return nil, err
	}
	table := &Table{Target: setting(preamble, "Target body name")}
	for i := start + 1; i < end; i++ {
		if trimPadding(lines[i]) == "" {
			continue
		}
		if banner := cutOffBanner.FindStringSubmatch(trimPadding(lines[i])); banner != nil {
			if site == "" && cutOffAtSite.MatchString(banner[1]) {
				return nil, fmt.Errorf("line %d is a cut-off at a site, so the table is topocentric; %s", i+1, geocentricAdvice)
			}
			table.note("Horizons left out rows at a cut-off; places in the gaps are interpolated, and may be poor")
			continue
		}
		cells := columns.split(lines[i])
		if site == "" && columns.hasSiteMarks(cells) {
			return nil, fmt.Errorf("line %d marks daylight or moonlight at a site, so the table is topocentric; %s", i+1, geocentricAdvice)
		}
		if site == "" && columns.hasAzimuth(cells) {
			return nil, fmt.Errorf("line %d has an azimuth at a site, so the table is topocentric; %s", i+1, geocentricAdvice)
		}
		if columns.date >= 0 && columns.date < len(cells) && strings.Contains(cells[columns.date], "23:59:60") {
			table.note("a row in a leap second is left out, since the mission clock has no such second")
			continue
		}
		row, err := columns.row(cells)
		if err == nil {
			err = table.add(row)
		}
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", i+1, err)
		}
	}
	if len(table.Rows) == 0 {
		return nil, errors.New("there are no rows between $$SOE and $$EOE")
	}
	return table, nil
}

var (
	// cutOffBanner matches the line that Horizons puts in the place of rows that it left out.
	cutOffBanner  = regexp.MustCompile(`^>\.*([^<]*)<$`)
	cutOffAtSite  = regexp.MustCompile(`(?i)elevation|daylight|air-?mass|hour.angle|\bLHA\b`)
	severalBodies = regexp.MustCompile(`Multiple major-bodies match|Matching small-bodies`)
)

// unwrapAnswer returns the table's text from an answer of the Horizons API in JSON. It
// returns other text as it is.
func unwrapAnswer(text string) (string, error) {
	if !strings.HasPrefix(strings.TrimSpace(text), "{") {
		return text, nil
	}
	var answer struct{ Result, Error string }
	switch err := json.Unmarshal([]byte(text), &answer); {
	case err != nil:
		return "", fmt.Errorf("it begins as an answer of the Horizons API, and its JSON is damaged or cut short: %w", err)
	case answer.Error != "":
		return "", fmt.Errorf("it is an error from the Horizons API: %.200q", strings.TrimSpace(answer.Error))
	case answer.Result == "":
		return "", errors.New(`it is JSON with no "result", where the Horizons API puts its table`)
	}
	return textfile.Decode([]byte(answer.Result))
}

func (t *Table) note(text string) {
	if !slices.Contains(t.Notes, text) {
		t.Notes = append(t.Notes, text)
	}
}

func (t *Table) add(row Row) error {
	if len(t.Rows) == MaxRows {
		return fmt.Errorf("an ephemeris may have at most %d rows: use a longer step or a shorter span", MaxRows)
	}
	if len(t.Rows) > 0 {
		switch last := t.Rows[len(t.Rows)-1]; {
		case !row.Time.After(last.Time):
			return errors.New("its time is not later than that of the row before")
		case (row.DistanceAU == 0) != (last.DistanceAU == 0):
			return errors.New("delta must be given in every row or in none")
		}
	}
	t.Rows = append(t.Rows, row)
	return nil
}

// trimPadding removes the quotes and empty cells that a spreadsheet adds to a line.
func trimPadding(line string) string { return strings.Trim(line, separators+` "`) }

// findMark returns the first line that has the mark in a cell of its own, or -1.
func findMark(lines []string, mark string) int {
	isSeparator := func(r rune) bool { return strings.ContainsRune(separators, r) }
	isMark := func(cell string) bool { return strings.EqualFold(trimPadding(cell), mark) }
	return slices.IndexFunc(lines, func(line string) bool {
		return strings.Contains(line, "$$") && slices.ContainsFunc(strings.FieldsFunc(line, isSeparator), isMark)
	})
}

// setting returns the value of a "name: value {note}" line, or "".
func setting(preamble []string, name string) string {
	for _, line := range preamble {
		if key, value, found := strings.Cut(line, ":"); found && strings.EqualFold(trimPadding(key), name) {
			value, _, _ = strings.Cut(value, "{")
			return trimPadding(value)
		}
	}
	return ""
}

// checkCentre refuses a table that is not seen from the Earth's centre. It returns the
// name of the observer's site, or "" if the file gives none.
func checkCentre(preamble []string) (string, error) {
	if body := setting(preamble, "Center body name"); body != "" && !strings.Contains(body, "(399)") {
		return "", fmt.Errorf("it is seen from %.60s and not from the Earth; %s", body, geocentricAdvice)
	}
	site := setting(preamble, "Center-site name")
	if site != "" && !strings.EqualFold(site, "GEOCENTRIC") {
		return "", fmt.Errorf("it is topocentric, for the site '%.60s'; %s", site, geocentricAdvice)
	}
	return site, nil
}
