// Package format writes values as a console shows them: with their unit, and
// with digits that keep their place from one value to the next.
package format

import (
	"fmt"
	"math"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"mccs/engine/scl"
)

// Number writes a value.
type Number func(float64) string

// Fixed writes a number of decimals and then the unit, such as "°" or " ft".
func Fixed(decimals int, unit string) Number {
	signed := Signed(decimals, unit)
	return func(value float64) string { return strings.TrimPrefix(signed(value), "+") }
}

// Signed is Fixed with a plus sign too. A value that rounds to zero is plus,
// so that noise does not make the sign flicker.
func Signed(decimals int, unit string) Number {
	return func(value float64) string {
		digits := fmt.Sprintf("%.*f", decimals, math.Abs(value))
		return sign(value, digits) + digits + unit
	}
}

func sign(value float64, digits string) string {
	if value < 0 && strings.ContainsAny(digits, "123456789") {
		return "–" // the text font has no minus sign, and a hyphen is easily missed
	}
	return "+"
}

// RA writes hours of right ascension, such as "05h35m17.30s".
func RA(hours float64) string { return twoDigits(hours, scl.HMS, 2) }

// Dec writes degrees of declination, such as "–05°23′28.0″".
func Dec(degrees float64) string {
	digits := strings.NewReplacer("d", "°", "m", "′", "s", "″").Replace(twoDigits(math.Abs(degrees), scl.DMS, 1))
	return sign(degrees, digits) + digits
}

// Sidereal writes hours as a clock does, such as "05:35:17".
func Sidereal(hours float64) string {
	return Clock(time.Unix(int64(hours*3600), 0))
}

// Stopwatch writes seconds as "0:04:07".
func Stopwatch(seconds int64) string {
	return fmt.Sprintf("%d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
}

// Countdown writes seconds as "4:07", or from an hour up as "1:04:07".
func Countdown(seconds float64) string {
	s := int64(max(0, seconds))
	if s >= 3600 {
		return Stopwatch(s)
	}
	return fmt.Sprintf("%d:%02d", s/60, s%60)
}

// Clock writes the UTC time of day, or nothing for the zero time.
func Clock(at time.Time) string {
	if at.IsZero() {
		return ""
	}
	return at.UTC().Format(time.TimeOnly)
}

func twoDigits(value float64, notation scl.Notation, decimals int) string {
	text := string(scl.AppendSexagesimal(nil, value, notation, decimals))
	if strings.IndexAny(text, "hd") == 1 {
		return "0" + text
	}
	return text
}

// Bearing writes degrees east of north, from 0 up to 360.
func Bearing(degrees float64) string {
	tenths := math.Mod(math.Round(degrees*10)+3600, 3600)
	return Fixed(1, "°")(tenths / 10)
}

// Abridge ends a text with an ellipsis if it has more than maxRunes characters.
func Abridge(text string, maxRunes int) string {
	if runes := []rune(text); len(runes) > maxRunes {
		return string(runes[:maxRunes]) + "…"
	}
	return text
}

// Brief writes a number of any size to six figures.
func Brief(value float64) string {
	digits := fmt.Sprintf("%.6g", math.Abs(value))
	return strings.TrimPrefix(sign(value, digits), "+") + digits
}

// Span writes a length of time in its largest unit, such as "40 s" or "12 min".
func Span(d time.Duration) string {
	d = max(d, 0)
	switch {
	case d < time.Minute:
		return fmt.Sprintf("%d s", d/time.Second)
	case d < time.Hour:
		return fmt.Sprintf("%d min", d/time.Minute)
	}
	return fmt.Sprintf("%d h", d/time.Hour)
}

// Sentence capitalises the first letter of a text, such as an error's.
func Sentence(text string) string {
	if text == "" {
		return ""
	}
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + text[size:]
}
