package request

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"mccs/engine/internal/astro/astrometry"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// frame is a system of coordinates. The zero value is ICRS, which is also taken for FK5 at J2000.
type frame struct {
	system  system
	equinox float64
}

type system int

const (
	icrs system = iota
	fk5
	fk4
	galactic
	ecliptic
)

// Equinoxes before this year are Besselian, unless they say otherwise.
const firstJulianYear = 1984

var (
	frameText     = regexp.MustCompile(`^(?:equinox ?= ?|eq_)?(icrs|fk5|fk4|gal|galactic|ecl|ecl_fk5|ecliptic)? ?([jb]?)(\d{4}(?:\.\d*)?)?$`)
	headingYear   = regexp.MustCompile(`([jb]?)((?:1[89]|20)\d\d(?:\.\d+)?)\D*$`)
	headingSystem = regexp.MustCompile(`icrs|fk4|fk5|\((?:s?gal|ecl)`)
)

// parseFrame reads a frame such as "B1950", "2000.0", "FK5 J1975" or "galactic".
func parseFrame(text string) (f frame, known bool) {
	m := frameText.FindStringSubmatch(strings.Trim(strings.ReplaceAll(strings.ToLower(text), ",", "."), " ()"))
	if m == nil {
		return f, false
	}
	name, letter := m[1], m[2]
	year, err := strconv.ParseFloat(m[3], 64)
	if err != nil {
		year = 2000
		if name == "fk4" || letter == "b" {
			year = 1950
		}
	}
	switch {
	case name == "icrs":
	case strings.HasPrefix(name, "gal"):
		f = frame{system: galactic}
	case year < 1800 || year > 2100:
		return f, false
	case strings.HasPrefix(name, "ecl"):
		f = frame{ecliptic, year}
	case name == "fk4", name == "" && (letter == "b" || letter == "" && year < firstJulianYear):
		f = frame{fk4, year}
	case year != 2000:
		f = frame{fk5, year}
	}
	return f, true
}

// frameInHeading returns the frame that a heading names, or "". A recent year, as in RAJ2016, is
// more often the epoch of an ICRS place than an equinox, so it is returned apart.
func frameInHeading(heading string) (text, doubtfulYear string) {
	heading = strings.ToLower(heading)
	text = strings.TrimPrefix(headingSystem.FindString(heading), "(")
	m := headingYear.FindStringSubmatch(heading)
	switch {
	case m == nil:
		return text, ""
	case text == "" && m[2] > "1990" && strings.TrimRight(m[2], ".0") != "2":
		return "", m[2]
	}
	return strings.TrimSpace(text + " " + m[1] + m[2]), ""
}

func (f frame) isEquatorial() bool { return f.system < galactic }

func (f frame) String() string {
	switch f.system {
	case fk4:
		return fmt.Sprintf("B%g", f.equinox)
	case fk5:
		return fmt.Sprintf("J%g", f.equinox)
	case galactic:
		return "galactic"
	case ecliptic:
		return fmt.Sprintf("ecliptic J%g", f.equinox)
	}
	return "J2000"
}

// toJ2000 converts a place in degrees.
func (f frame) toJ2000(lon, lat float64) (ra, dec float64) {
	v := sky.Direction(lon*sky.Degree, lat*sky.Degree)
	switch f.system {
	case icrs:
		return lon, lat
	case fk4:
		v = wcs.FromFK4(v, f.equinox)
	case fk5:
		v = astrometry.MeanEquator(f.equinox).Inverse().Apply(v)
	case galactic:
		v = sky.Galactic().Inverse().Apply(v)
	case ecliptic:
		v = astrometry.MeanEcliptic(f.equinox).Inverse().Apply(v)
	}
	ra, dec = v.LonLat()
	return ra / sky.Degree, dec / sky.Degree
}
