// Package solar computes where the members of the solar system are, with no file: the planets,
// the Moon and Jupiter's large moons from 1960 to 2059, and any other from its orbital elements.
//
// Places are astrometric, in ICRS. The Moon's is good to 5″, and the others' to 3″.
package solar

import (
	"strings"
	"time"

	"mccs/engine/internal/astro/ephemeris"
	"mccs/imaging/sky"
)

// The theory holds between these times.
var (
	first = time.Date(1960, 1, 1, 0, 0, 0, 0, time.UTC)
	last  = time.Date(2060, 1, 1, 0, 0, 0, 0, time.UTC)
)

// Body is a planet or a moon.
type Body struct {
	Name string
	// naif is NASA's number for it.
	naif    int
	fromSun func(days float64) sky.Vector
}

// Bodies lists all that the theory knows.
var Bodies = []Body{
	{"Moon", 301, moonAt}, {"Mercury", 199, mercury.at}, {"Venus", 299, venus.at}, {"Mars", 499, mars.at},
	{"Jupiter", 599, jupiter.at}, {"Saturn", 699, saturn.at}, {"Uranus", 799, uranus.at}, {"Neptune", 899, neptune.at},
	{"Pluto", 999, pluto.at},
	{"Io", 501, galilean(0)}, {"Europa", 502, galilean(1)}, {"Ganymede", 503, galilean(2)}, {"Callisto", 504, galilean(3)},
}

// Named returns the body with a name, in any case.
func Named(name string) (Body, bool) {
	for _, body := range Bodies {
		if strings.EqualFold(body.Name, name) {
			return body, true
		}
	}
	return Body{}, false
}

// At returns the place from the Earth's centre. Outside the theory's years it is only rough.
func (b Body) At(when time.Time) ephemeris.Row { return observe(when, b.fromSun) }

// Table returns a new ephemeris of the body. It is much quicker than At for times that are close together.
func (b Body) Table() *ephemeris.Table { return ephemeris.Computed(b.Name, first, last, b.At) }

// Planned returns the body that a flight plan means by a NAIF number, or without one by a name.
// It reports false if the body is not near the plan's direction, as in a plan made for another date.
func Planned(naif int, name string, direction sky.Vector, when time.Time) (Body, bool) {
	if naif > 0 && naif < 10 { // a planet's barycentre
		naif = 100*naif + 99
	}
	for _, body := range Bodies {
		if body.naif != naif && (naif != 0 || !strings.EqualFold(body.Name, name)) {
			continue
		}
		// This allows for some hours of motion, and for the Moon's parallax.
		tolerance := 0.25 * sky.Degree
		if body.Name == "Moon" {
			tolerance = 3 * sky.Degree
		}
		covered := !when.Before(first) && !when.After(last)
		return body, covered && body.At(when).Direction.Separation(direction) < tolerance
	}
	return Body{}, false
}
