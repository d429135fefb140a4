package format

import "strings"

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
