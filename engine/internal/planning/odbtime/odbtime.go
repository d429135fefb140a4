// Package odbtime reads and writes the times of Chandra's operations database:
// absolute ones as yyyy:ddd:hh:mm:ss.sss, and relative ones as ddd:hh:mm:ss.sss.
package odbtime

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"time"
)

const day = 24 * time.Hour

var (
	absolute = regexp.MustCompile(`^(\d{4}):(\d{1,3}):(\d\d?):(\d\d?):(\d\d?)(?:\.(\d{0,3}))?$`)
	relative = regexp.MustCompile(`^([+-]?)(?:(\d{1,3}):)?(\d\d?):(\d\d?):(\d\d?)(?:\.(\d{0,3}))?$`)
)

// ParseAbsolute reads yyyy:ddd:hh:mm:ss, with or without milliseconds, as UTC.
func ParseAbsolute(text string) (time.Time, error) {
	m := absolute.FindStringSubmatch(text)
	if m == nil {
		return time.Time{}, fmt.Errorf("expected a time as yyyy:ddd:hh:mm:ss.sss, found '%.40s'", text)
	}
	newYear := time.Date(digitsValue(m[1]), time.January, 1, 0, 0, 0, 0, time.UTC)
	clock, err := timeOfDay(text, m[3:], 23)
	daysInYear := newYear.AddDate(1, 0, -1).YearDay()
	err = cmp.Or(
		checkRange(text, "year", digitsValue(m[1]), 1900, 2200),
		checkRange(text, "day", digitsValue(m[2]), 1, daysInYear),
		err,
	)
	if err != nil {
		return time.Time{}, err
	}
	return newYear.AddDate(0, 0, digitsValue(m[2])-1).Add(clock), nil
}

// ParseRelative reads ddd:hh:mm:ss.sss, perhaps signed. The days and the
// milliseconds may be left out; without days the hours go up to 99.
func ParseRelative(text string) (time.Duration, error) {
	m := relative.FindStringSubmatch(text)
	if m == nil {
		return 0, fmt.Errorf("expected a relative time as ddd:hh:mm:ss.sss or hh:mm:ss, found '%.40s'", text)
	}
	maxHours := 23
	if m[2] == "" {
		maxHours = 99
	}
	span, err := timeOfDay(text, m[3:], maxHours)
	if err != nil {
		return 0, err
	}
	span += time.Duration(digitsValue(m[2])) * day
	if m[1] == "-" {
		span = -span
	}
	return span, nil
}

// FormatAbsolute is the inverse of ParseAbsolute.
func FormatAbsolute(t time.Time) string { return t.UTC().Format("2006:002:15:04:05.000") }

// FormatRelative is the inverse of ParseRelative.
func FormatRelative(span time.Duration) string {
	if span < 0 {
		return "-" + FormatRelative(-max(span, -1<<63+1)) // the most negative Duration cannot be negated
	}
	return fmt.Sprintf("%03d:%s", span/day, time.Time{}.Add(span%day).Format("15:04:05.000"))
}

// timeOfDay adds up hours, minutes, seconds and the digits after the point.
func timeOfDay(text string, parts []string, maxHours int) (time.Duration, error) {
	hours, minutes, seconds := digitsValue(parts[0]), digitsValue(parts[1]), digitsValue(parts[2])
	milliseconds := digitsValue((parts[3] + "000")[:3])
	err := cmp.Or(
		checkRange(text, "hour", hours, 0, maxHours),
		checkRange(text, "minute", minutes, 0, 59),
		checkRange(text, "second", seconds, 0, 59),
	)
	return time.Duration(((hours*60+minutes)*60+seconds)*1000+milliseconds) * time.Millisecond, err
}

// digitsValue reads a few decimal digits. An empty text gives zero.
func digitsValue(digits string) int {
	number, _ := strconv.Atoi(digits)
	return number
}

func checkRange(text, field string, value, low, high int) error {
	if value < low || value > high {
		return fmt.Errorf("expected the %s of '%s' to be from %d to %d", field, text, low, high)
	}
	return nil
}
