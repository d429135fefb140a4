package flightplan

import (
	"fmt"
	"regexp"
	"strings"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// fieldParser converts a plan's values from text, and keeps the first error.
type fieldParser struct {
	// line is the line being read. It is 0 while the plan's summary is read.
	line int
	err  error
}

func (f *fieldParser) fail(format string, args ...any) {
	if f.err != nil {
		return
	}
	f.err = fmt.Errorf(format, args...)
	if f.line > 0 {
		f.err = fmt.Errorf("line %d: %w", f.line, f.err)
	}
}

func (f *fieldParser) expected(name, text, form string) {
	if text == "" {
		f.fail("%s is missing; it should be %s", name, form)
	}
	f.fail("%s is '%.40s'; it should be %s", name, text, form)
}

func given(text string) bool { return text != "" && !strings.EqualFold(text, "N/A") }

func (f *fieldParser) number(name, text string, low, high float64) float64 {
	value, notation, err := scl.ParseNumber(text)
	if err != nil || notation != scl.Decimal || value < low || value > high {
		f.expected(name, text, fmt.Sprintf("a number from %g to %g", low, high))
		return 0
	}
	return value
}

// sexagesimal refuses a plain number, which could be hours or degrees.
func (f *fieldParser) sexagesimal(name, text string, low, high float64) float64 {
	notation, form := scl.DMS, "like -04d04m03.0s"
	if high == 24 {
		notation, form = scl.HMS, "like 12h53m04.81s"
	}
	value, written, err := scl.ParseNumber(text)
	if err != nil || written != notation && written != scl.Colons || value < low || value > high {
		f.expected(name, text, fmt.Sprintf("%s, from %g to %g", form, low, high))
	}
	return value
}

func (f *fieldParser) date(name, text string) time.Time {
	for _, layout := range []string{time.RFC3339, "2006-Jan-2 15:04:05", time.DateTime, "2006-01-02T15:04:05"} {
		// These are the years in which the mission clock can run.
		if when, err := time.Parse(layout, strings.TrimSuffix(text, " UTC")); err == nil && when.Year() >= 1972 && when.Year() <= 2037 {
			return when.UTC()
		}
	}
	f.expected(name, text, "like 2017-May-18 01:50:00 UTC, in the years 1972 to 2037")
	return time.Time{}
}

func (f *fieldParser) duration(name, text string) time.Duration {
	hours, notation, err := scl.ParseNumber(text)
	if err != nil || notation != scl.Colons || hours < 0 || hours > 24 {
		f.expected(name, text, "hh:mm:ss")
		return 0
	}
	return time.Duration(hours * float64(time.Hour)).Round(time.Second)
}

// timeOfDay reads hh:mm:ss, and returns the first moment from take-off on that has this
// time of day. A flight can therefore cross midnight.
func (f *fieldParser) timeOfDay(name, text string, takeoff time.Time) time.Time {
	const day = 24 * time.Hour
	earliest := takeoff.Add(-timeTolerance)
	when := earliest.Truncate(day).Add(f.duration(name, text))
	if when.Before(earliest) {
		when = when.Add(day)
	}
	return when
}

var coordinateForm = regexp.MustCompile(`^([NSEW]) ?(\d{1,3}) +([0-5]?\d(?:\.\d*)?)$`)

// coordinate reads degrees and minutes. letters is "NS" or "EW"; the second letter means
// a negative angle.
func (f *fieldParser) coordinate(name, text, letters string, limit float64) float64 {
	if parts := coordinateForm.FindStringSubmatch(strings.ToUpper(text)); parts != nil {
		degrees := f.number(name, parts[2], 0, 999) + f.number(name, parts[3], 0, 60)/60
		if side := strings.Index(letters, parts[1]); side >= 0 && degrees <= limit {
			return float64(1-2*side) * degrees * sky.Degree
		}
	}
	f.expected(name, text, fmt.Sprintf("%c or %c, degrees up to %g and minutes, like %c34 37.9", letters[0], letters[1], limit, letters[0]))
	return 0
}

func (f *fieldParser) wind(text string) hardware.Wind {
	if !given(text) {
		return hardware.Wind{}
	}
	from, knots, _ := strings.Cut(text, "/")
	direction := f.number("the wind's direction", from, 0, 360) * sky.Degree
	speed := f.number("the wind's speed", knots, 0, 250) * hardware.Knot
	return hardware.WindFrom(direction, speed)
}

// levels reads "39000/60/41000/180/43000 ft". Each height but the last is followed by the
// minutes that are spent at it. Real plans confirm this: their water vapour falls at those times.
func (f *fieldParser) levels(text string) (levels []Level) {
	parts := strings.Split(strings.TrimRight(strings.TrimSuffix(strings.ToLower(text), "ft"), " /"), "/")
	if len(parts)%2 == 0 {
		f.expected("the altitude", text, "like 39000 ft or 39000/20/41000 ft")
	}
	var after time.Duration
	for i, part := range parts {
		if i%2 == 0 {
			levels = append(levels, Level{after, f.number("the altitude", strings.TrimSpace(part), 1000, 60000) * hardware.Foot})
			continue
		}
		after += time.Duration(f.number("the minutes before a climb", strings.TrimSpace(part), 0, 1440) * float64(time.Minute))
	}
	return levels
}
