package ephemeris

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

const geocentricAdvice = "the MCCS adds the aircraft's own parallax, so ask Horizons for the observer location Geocentric (500@399)"

// Parse reads a table from text that package textfile has decoded.
func Parse(text string) (*Table, error) {
	if len(text) > MaxSize {
		return nil, fmt.Errorf("it is larger than the limit of %d MiB", MaxSize>>20)
	}
	if strings.Count(text, "\n") > MaxLines {
		return nil, fmt.Errorf("it has more than the limit of %d lines", MaxLines)
	}
	lines := strings.Split(text, "\n")
	start, end := findMark(lines, "$$SOE"), findMark(lines, "$$EOE")
	switch {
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
		cells := columns.split(lines[i])
		if site == "" && columns.hasSiteMarks(cells) {
			return nil, fmt.Errorf("line %d marks daylight or moonlight at a site, so the table is topocentric; %s", i+1, geocentricAdvice)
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
