package sim

import (
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/imaging/sky"
)

// defaultTargets are bright stars in rich fields, best first. The last is in reach
// from the demo's site at any time. Places are ICRS at J2000 in degrees, and proper
// motions are in milliarcseconds a year, from Tycho-2 and its supplement.
var defaultTargets = []struct {
	name                 string
	ra, dec, east, north float64
}{
	{"Alcyone", 56.87111, 24.10524, 0, 0},
	{"Alnilam", 84.05339, -1.20192, 2, -1},
	{"Mirfak", 51.08071, 49.86118, 24, -26},
	{"Sadr", 305.55709, 40.25668, 3, -1},
	{"Vega", 279.23474, 38.78369, 201, 288},
	{"Mizar", 200.98143, 54.92536, 121, -22},
	{"Sirius", 101.28716, -16.71612, -546, -1223},
	{"Regulus", 152.09296, 11.96721, -249, 5},
	{"Arcturus", 213.91530, 19.18241, -1093, -1999},
	{"Polaris", 37.94662, 89.26414, 0, 0},
}

// defaultPlan returns the demo flight if it is under way at a time. Otherwise it
// makes up one leg, on the best target that is well placed then and an hour later.
func defaultPlan(start time.Time) *flightplan.Plan {
	if demo := flightplan.Demo(); start.After(demo.Start().Add(-time.Hour)) && start.Before(demo.Last().End) {
		return demo
	}
	const mas = sky.Arcsecond / 1000
	var target flightplan.Target
	for _, candidate := range defaultTargets {
		ra, dec := candidate.ra*sky.Degree, candidate.dec*sky.Degree
		motion := astrometry.ProperMotion(ra, dec, candidate.east*mas, candidate.north*mas)
		star := astrometry.Star{Direction: sky.Direction(ra, dec), Epoch: 2000, Motion: motion}
		target.Name = candidate.name
		target.RA, target.Dec = star.At(astrometry.JulianYear(start)).LonLat()
		if wellPlaced(star.Direction, start) && wellPlaced(star.Direction, start.Add(time.Hour)) {
			break
		}
	}
	draft := flightplan.Draft{
		Plan: flightplan.Plan{Name: "ONE_LEG", Mach: 0.85}, Feet: 41000,
		Now: flightplan.Waypoint{Time: start, Site: flightplan.DemoSite, Wind: flightplan.DemoWind, Celsius: flightplan.DemoCelsius},
	}
	draft.Observe(target, time.Hour)
	return &draft.Plan
}

func wellPlaced(direction sky.Vector, at time.Time) bool {
	observer := hardware.Flight{Time: at, Site: flightplan.DemoSite}.Observer()
	_, altitude := observer.AzimuthAltitude(direction)
	return altitude > 28*sky.Degree && altitude < 58*sky.Degree && observer.Sun().Separation(direction) > 45*sky.Degree
}
