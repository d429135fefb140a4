package ephemeris

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

const (
	// Horizons gives delta in au or in km, under the same header. A value above this is
	// in km: no known body is so many au away, or so few km from the Earth's centre.
	minKilometres  = 5000
	unixJulianDate = 2440587.5
)

func (c *columns) row(cells []string) (row Row, err error) {
	// More cells than the header has mean that some cells are in the wrong column.
	surplus := strings.Join(cells[min(len(c.names), len(cells)):], "")
	if surplus != "" || len(cells) <= max(c.date, c.julianDate, c.ra, c.dec, c.delta) {
		return row, fmt.Errorf("it has %d cells, and the header has %d", len(cells), len(c.names))
	}
	row.Time, err = c.time(cells)
	if err != nil {
		return row, err
	}
	row.Direction, err = c.direction(cells)
	if err != nil {
		return row, err
	}
	if c.delta < 0 || cells[c.delta] == "" || strings.Contains(strings.ToLower(cells[c.delta]), "n.a.") {
		return row, nil
	}
	row.DistanceAU, err = number(cells[c.delta])
	if err != nil || row.DistanceAU < 1e-6 || row.DistanceAU > 1e13 {
		return row, fmt.Errorf("delta '%.40s' is not a distance", cells[c.delta])
	}
	if row.DistanceAU > minKilometres {
		row.DistanceAU /= astrometry.KilometresPerAU
	}
	return row, nil
}

func (c *columns) time(cells []string) (when time.Time, err error) {
	if c.date >= 0 {
		when, err = parseDate(cells[c.date])
	}
	// A spreadsheet may have rewritten the date, but leaves a Julian date a number.
	if c.date < 0 || err != nil && c.julianDate >= 0 {
		days, err := number(cells[c.julianDate])
		if err != nil || math.Abs(days-unixJulianDate) > 1e5 {
			return when, fmt.Errorf("'%.40s' is not a Julian date of our times", cells[c.julianDate])
		}
		return time.UnixMilli(int64(math.Round((days - unixJulianDate) * 86400e3))).UTC(), nil
	}
	return when, err
}

var dateSeparators = strings.NewReplacer("-", " ", "/", " ", "T", " ", "Z", "", ",", ".")

// parseDate reads Horizons' dates, and other forms that are not ambiguous.
func parseDate(text string) (time.Time, error) {
	plain := strings.Replace(strings.ToUpper(text), "OCT", "Oct", 1) // so that its T is not replaced as a separator
	plain = strings.Join(strings.Fields(dateSeparators.Replace(plain)), " ")
	for _, day := range []string{"2006 Jan 2", "2006 1 2", "2 Jan 2006"} {
		for _, clock := range []string{" 15:04", " 15:04:05", ""} {
			if when, err := time.Parse(day+clock, plain); err == nil {
				return when, nil
			}
		}
	}
	return time.Time{}, fmt.Errorf("'%.40s' is not a date such as 2013-Jun-10 00:00 or 2013-06-10 00:00; "+
		"in a spreadsheet, keep that column as text", text)
}

func (c *columns) direction(cells []string) (sky.Vector, error) {
	var dec []string
	ra := strings.Fields(cells[c.ra])
	if c.dec >= 0 {
		dec = strings.Fields(cells[c.dec])
	} else {
		ra, dec = ra[:len(ra)/2], ra[len(ra)/2:]
	}
	lon, notation, err := angle(ra)
	if notation != scl.Decimal { // Horizons' decimal R.A. is in degrees
		lon *= 15
	}
	if err != nil || lon < 0 || lon > 360 {
		return sky.Vector{}, fmt.Errorf("R.A. '%.40s' is not HH MM SS.ff or degrees from 0 to 360", strings.Join(ra, " "))
	}
	lat, _, err := angle(dec)
	if err != nil || math.Abs(lat) > 90 {
		return sky.Vector{}, fmt.Errorf("DEC '%.40s' is not +DD MM SS.f or degrees from -90 to 90", strings.Join(dec, " "))
	}
	return sky.Direction(lon*sky.Degree, lat*sky.Degree), nil
}

func angle(fields []string) (float64, scl.Notation, error) {
	if len(fields) != 1 && len(fields) != 3 {
		return 0, scl.Decimal, errors.New("an angle has one field or three")
	}
	return scl.ParseNumber(strings.Replace(strings.Join(fields, ":"), ",", ".", 1))
}

// number allows the decimal comma of a spreadsheet.
func number(text string) (float64, error) {
	value, notation, err := angle([]string{text})
	if notation != scl.Decimal {
		return 0, errors.New("not a plain number")
	}
	return value, err
}
