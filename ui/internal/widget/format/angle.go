package format

import (
	"strings"

	"mccs/engine/scl"
	"mccs/imaging/sky"
)

var dashes = strings.NewReplacer("−", "-", "–", "-")

// PlainMinus replaces typographic minus signs, such as those that this console
// shows, with the hyphen that SCL expects.
func PlainMinus(typed string) string { return dashes.Replace(typed) }

var typographic = strings.NewReplacer("°", "d", "′", "m", "'", "m", "″", "s", `"`, "s")

// Angle converts an angle, written as a catalogue or this console writes it, to SCL.
// Anything else is returned as quoted text, which the engine will refuse.
func Angle(typed string) string {
	fields := strings.Fields(typographic.Replace(PlainMinus(typed)))
	for _, separator := range []string{":", ""} { // "5 35 17", then "5h 35m 17s"
		text := strings.Join(fields, separator)
		if separator == "" && !strings.ContainsAny(text, "hdHD") {
			continue
		}
		if _, _, err := scl.ParseNumber(text); err == nil {
			return text
		}
	}
	return scl.Quote(typed)
}

// Position writes a direction as an inline position of SCL, to 0.02 arcsec, with
// any further attributes.
func Position(name string, direction sky.Vector, attributes ...string) string {
	ra, dec := direction.LonLat()
	place := []string{
		"ra=" + string(scl.AppendSexagesimal(nil, ra/sky.Hour, scl.HMS, 3)),
		"dec=" + string(scl.AppendSexagesimal(nil, dec/sky.Degree, scl.DMS, 2)),
	}
	return name + "(" + strings.Join(append(place, attributes...), " ") + ")"
}

// Equatorial writes a direction's right ascension and declination.
func Equatorial(direction sky.Vector) (ra, dec string) {
	lon, lat := direction.LonLat()
	return RA(lon / sky.Hour), Dec(lat / sky.Degree)
}
