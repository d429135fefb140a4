package export

import (
	"regexp"
	"slices"
	"strings"
)

// fitsSymbol matches a unit that is already written as the FITS Standard has it.
var fitsSymbol = regexp.MustCompile(`^[numkMG]?(V|A|W|Hz|K|Pa|J|N|Ohm|m|s|rad|Jy|eV|T)$`)

// fitsUnits pairs each of the Standard's units with its names in dictionaries, in lower case.
var fitsUnits = map[string]string{
	"deg": "degrees|degree|deg", "arcmin": "arcminutes|arcmin", "arcsec": "arcseconds|arcsec",
	"mas": "milliarcseconds|mas", "rad": "radians",
	"s": "seconds|second|sec", "ms": "milliseconds", "min": "minutes|minute|min", "h": "hours|hour|hr",
	"d": "days|day", "yr": "julian years|years|year|yr", "Hz": "hertz|hz",
	"m": "meters|meter|metres", "um": "micrometers|microns", "mm": "millimeters|millimeter",
	"cm": "centimeters|cm", "km": "kilometers", "AU": "astronomical units|au", "pc": "parsecs|pc",
	"pixel": "pixels|pixel|pix", "count": "counts|count", "mag": "magnitudes|mag", "adu": "adu",
	"m/s2": "meters per second squared|m/s2", "K": "kelvins|kelvin|k", "kg": "kilograms|kg",
	"Pa": "pascals|pa", "hPa": "hectopascals|hpa|millibars|mbar",
	"A": "amperes|amperes dc|amperes rms|amps|a", "V": "volts|volts dc|volts rms|v",
	"W": "watts|w", "kW": "kilowatts|kw", "V A": "volt amperes|va", "kV A": "kilo volt amperes|kva",
	"byte": "bytes|byte", "kbyte": "kilobytes|kb", "Mbyte": "megabytes|mb", "Gbyte": "gigabytes|gb",
	"10**-2": "percent|%",
}

// fitsUnit returns a unit as section 4.3 of the FITS Standard writes it. It returns "" for a
// pure number, and for a unit that the Standard lacks, such as feet.
func fitsUnit(name string) string {
	if fitsSymbol.MatchString(name) {
		return name
	}
	for symbol, names := range fitsUnits {
		if slices.Contains(strings.Split(names, "|"), strings.ToLower(name)) {
			return symbol
		}
	}
	top, bottom, isRatio := strings.Cut(strings.Replace(name, " per ", "/", 1), "/")
	if !isRatio {
		return ""
	}
	top, bottom = fitsUnit(top), fitsUnit(bottom)
	if top == "" || bottom == "" || strings.ContainsAny(top+bottom, " /*") {
		return ""
	}
	return top + "/" + bottom
}
