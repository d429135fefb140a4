package format

import (
	"strings"

	"mccs/engine/scl"
	"mccs/imaging/sky"
)

var dashes = strings.NewReplacer("−", "-", "–", "-")

// PlainMinus turns the minus signs of print, and of this console, into SCL's.
func PlainMinus(typed string) string { return dashes.Replace(typed) }

var typographic = strings.NewReplacer("°", "d", "′", "m", "'", "m", "″", "s", `"`, "s")

// Angle turns the ways in which catalogues and this console write an angle into
// SCL. Whatever else was typed goes as text, for the engine to refuse.
func Angle(typed string) string {
	fields := strings.Fields(typographic.Replace(PlainMinus(typed)))
	for _, joint := range []string{":", ""} { // "5 35 17", then "5h 35m 17s"
		if text := strings.Join(fields, joint); joint != "" || strings.ContainsAny(text, "hdHD") {
			if _, _, err := scl.ParseNumber(text); err == nil {
				return text
			}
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
