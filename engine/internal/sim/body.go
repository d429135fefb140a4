package sim

import (
	"math"
	"slices"
	"strings"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/astro/ephemeris"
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
}

// body is a member of the solar system. The simulator knows of none until it is given a table.
type body struct {
	file  string
	table *ephemeris.Table
	appearance
}

// ShowBody puts a body in the sky, in place of any from the same file.
func (s *Simulator) ShowBody(file string, table *ephemeris.Table) {
	b := body{file, table, smallBody}
	name, _, _ := strings.Cut(strings.ToLower(table.Target), " ")
	if planet, ok := planets[name]; ok {
		b.appearance = planet
	}
	others := slices.DeleteFunc(s.optics.bodies, func(other body) bool { return other.file == file })
	s.optics.bodies = append(others, b)
}

func (s *Simulator) appendBodies(seen []ccd.Body) []ccd.Body {
	for _, b := range s.optics.bodies {
		place := b.table.At(s.aircraft.flight.Time)
		shown := ccd.Body{Direction: place.From(s.observer.Geocentric), Magnitude: b.magnitude}
		if place.DistanceAU > 0 {
			shown.DiameterArcsec = math.Atan(b.kilometres/astrometry.KilometresPerAU/place.DistanceAU) / sky.Arcsecond
		}
		seen = append(seen, shown)
	}
	return seen
}
