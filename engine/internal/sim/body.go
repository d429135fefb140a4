package sim

import (
	"math"
	"slices"
	"strings"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/astro/ephemeris"
	"mccs/engine/internal/astro/solar"
	"mccs/engine/internal/sim/ccd"
	"mccs/imaging/sky"
)

// appearance is a typical magnitude, and a diameter in kilometres.
type appearance struct{ magnitude, kilometres float64 }

// smallBody stands for any asteroid, comet or moon. The FFI and FPI can track it.
var smallBody = appearance{magnitude: 9}

var planets = map[string]appearance{
	"moon": {-11, 3475}, "mercury": {0, 4880}, "venus": {-4.2, 12104}, "mars": {0.5, 6779}, "jupiter": {-2.3, 139822},
	"saturn": {0.6, 116464}, "uranus": {5.7, 50724}, "neptune": {7.8, 49244}, "pluto": {14.4, 2377},
	"io": {5, 3643}, "europa": {5.3, 3122}, "ganymede": {4.6, 5268}, "callisto": {5.7, 4821}, "titan": {8.3, 5150}, "triton": {13.5, 2707},
}

// body is a member of the solar system. The simulator knows of the planets and their
// brightest moons, of those that it is given a table for, and of the one that the present leg observes.
type body struct {
	// file is "" for a body that is always in the sky.
	file  string
	table *ephemeris.Table
	appearance
}

// nameOf returns the key in planets that a table's body would have.
func nameOf(table *ephemeris.Table) string {
	name, _, _ := strings.Cut(strings.ToLower(table.Target), " ")
	return name
}

func builtInBodies() (bodies []body) {
	for _, known := range solar.Bodies {
		table := known.Table()
		bodies = append(bodies, body{"", table, planets[nameOf(table)]})
	}
	return bodies
}

// ShowBody puts a body in the sky, in place of any from the same file.
func (s *Simulator) ShowBody(file string, table *ephemeris.Table) {
	b := body{file, table, smallBody}
	if planet, ok := planets[nameOf(table)]; ok {
		b.appearance = planet
	}
	others := slices.DeleteFunc(s.optics.bodies, func(other body) bool { return other.file == file })
	s.optics.bodies = append(others, b)
}

func (s *Simulator) appendBodies(seen []ccd.Body) []ccd.Body {
	now := s.aircraft.flight.Time
	show := func(b body, place ephemeris.Place) {
		shown := ccd.Body{Direction: place.From(s.observer.Geocentric), Magnitude: b.magnitude}
		if place.DistanceAU > 0 {
			shown.DiameterArcsec = b.diameterArcsec(place.DistanceAU)
		}
		seen = append(seen, shown)
	}
	for _, b := range s.optics.bodies {
		show(b, b.table.At(now))
	}
	if body, ok := s.legBody(); ok && !slices.ContainsFunc(seen, func(other ccd.Body) bool {
		return other.Direction.Separation(body.Direction) < sameBody
	}) {
		seen = append(seen, body)
	}
	for _, b := range s.optics.builtIn {
		// A file that covers the present is a better account of the same body.
		replaces := func(other body) bool { return nameOf(other.table) == nameOf(b.table) && !other.table.At(now).Outside }
		if place := b.table.At(now); !place.Outside && !slices.ContainsFunc(s.optics.bodies, replaces) {
			show(b, place)
		}
	}
	return seen
}

// sameBody is about how far a planet moves in a night. An ephemeris this near to a
// leg's body is taken for a better account of that body.
const sameBody = 10 * 60 * sky.Arcsecond

// numberedBodies gives, by NAIF number, a body's name among planets and its usual distance in AU.
var numberedBodies = map[int]struct {
	name string
	au   float64
}{
	199: {"mercury", 1}, 299: {"venus", 1}, 301: {"moon", 0.00257}, 499: {"mars", 1.2}, 599: {"jupiter", 4.7},
	699: {"saturn", 9}, 799: {"uranus", 19}, 899: {"neptune", 29.5}, 999: {"pluto", 33},
	501: {"io", 4.7}, 502: {"europa", 4.7}, 503: {"ganymede", 4.7}, 504: {"callisto", 4.7}, 606: {"titan", 9}, 801: {"triton", 29.5},
}

// legBody returns the body that the present leg observes, unless it is one that is in the sky
// already. A plan gives one place for the whole leg, so the body stands still there.
func (s *Simulator) legBody() (ccd.Body, bool) {
	crew := s.aircraft.crew
	if crew == nil || crew.leg.Target == nil || crew.leg.Target.NAIF == 0 || crew.body != "" {
		return ccd.Body{}, false
	}
	target := crew.leg.Target
	number := target.NAIF
	if number < 10 { // a planet's barycentre
		number = 100*number + 99
	}
	body := ccd.Body{Direction: target.Direction(), Magnitude: smallBody.magnitude}
	if known, ok := numberedBodies[number]; ok {
		body.Magnitude = planets[known.name].magnitude
		body.DiameterArcsec = planets[known.name].diameterArcsec(known.au)
	}
	return body, true
}

func (a appearance) diameterArcsec(distanceAU float64) float64 {
	return math.Atan(a.kilometres/astrometry.KilometresPerAU/distanceAU) / sky.Arcsecond
}
