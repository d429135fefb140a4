package format

import (
	"errors"
	"fmt"
	"math"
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

// Separation writes arcseconds on the sky in the unit that suits them, such as "12″" or "2.0°".
func Separation(arcsec float64) string {
	switch {
	case arcsec < 120:
		return Fixed(0, "″")(arcsec)
	case arcsec < 3600:
		return Fixed(1, "′")(arcsec / 60)
	}
	return Fixed(1, "°")(arcsec / 3600)
}

// ParseEquatorial reads a typed right ascension and declination. A right ascension is in
// hours unless it is marked as degrees, as in "56.87d" or "56.87°".
func ParseEquatorial(typedRA, typedDec string) (sky.Vector, error) {
	hours, notation, err := scl.ParseNumber(Angle(typedRA))
	if notation == scl.DMS {
		hours /= 15
	}
	switch {
	case err != nil:
		return sky.Vector{}, errors.New("write RA as 3:47:29.1, with minutes and seconds under 60")
	case notation == scl.Decimal && hours >= 24 && hours < 360:
		return sky.Vector{}, fmt.Errorf("a plain RA is in hours; for degrees, write %gd", hours)
	case hours < 0 || hours >= 24:
		return sky.Vector{}, errors.New("RA must be from 0 up to 24 hours")
	}
	degrees, notation, err := scl.ParseNumber(Angle(typedDec))
	switch {
	case err != nil || notation == scl.HMS:
		return sky.Vector{}, errors.New("write Dec as +24:06:18, with minutes and seconds under 60")
	case math.Abs(degrees) > 90:
		return sky.Vector{}, errors.New("the declination must be from –90° to +90°")
	}
	return sky.Direction(hours*sky.Hour, degrees*sky.Degree), nil
}
