package format

import (
	"strconv"
	"strings"

	"mccs/engine/scl"
)

var symbols = map[string]string{
	"degrees": "deg", "arcseconds": "arcsec", "arcminutes": "arcmin", "milliarcseconds": "mas", "radians": "rad",
	"seconds": "s", "second": "s", "milliseconds": "ms", "minutes": "min", "minute": "min", "hours": "h", "hour": "h",
	"sidereal hours": "h", "year": "yr", "hertz": "Hz", "percent": "%", "pixels": "px", "pixel": "px",
	"feet": "ft", "meters": "m", "millimeters": "mm", "microns": "µm", "micrometers": "µm", "knots": "kt",
	"millimeter": "mm", "nautical miles": "nmi", "gravities": "g", "pounds": "lb", "sidereal seconds": "s", "years": "yr",
	"degrees celsius": "°C", "degrees fahrenheit": "°F", "kelvins": "K", "inches of mercury": "inHg", "torrs": "Torr",
	"volts rms": "V rms", "volts dc": "V", "amperes rms": "A rms", "amperes dc": "A", "kilowatts": "kW", "kilo volt amperes": "kVA",
	"pounds per square inch": "psi", "pounds per square inch absolute": "psia", "pounds per square inch differential": "psid",
	"discrete": "", "unity": "",
}

// Unit shortens one of the dictionary's units, such as "degrees per second". It
// keeps a name that it has no symbol for.
func Unit(name string) string {
	if symbol, ok := symbols[strings.ToLower(name)]; ok {
		return symbol
	}
	parts := strings.Split(name, " per ")
	for i, part := range parts {
		if symbol, ok := symbols[strings.ToLower(part)]; ok {
			parts[i] = symbol
		}
	}
	return strings.Join(parts, "/")
}

// Range writes limits of which either may be missing. It is empty with neither.
func Range(low, high *float64) string {
	number := func(x *float64) string { return strconv.FormatFloat(*x, 'g', 10, 64) }
	switch {
	case low != nil && high != nil:
		return number(low) + " to " + number(high)
	case low != nil:
		return number(low) + " or more"
	case high != nil:
		return "up to " + number(high)
	}
	return ""
}

// Choices lists the names of an enumeration.
func Choices(choices []scl.Choice) string {
	names := make([]string, len(choices))
	for i, choice := range choices {
		names[i] = choice.Name
	}
	return strings.Join(names, ", ")
}

// Matches reports whether each word of a search is in one of the texts, in any case.
func Matches(search string, texts ...string) bool {
	all := withBothSpellings(strings.ToLower(strings.Join(texts, " ")))
	for word := range strings.FieldsSeq(strings.ToLower(search)) {
		if !strings.Contains(all, word) {
			return false
		}
	}
	return true
}
