package sim

import (
	"time"

	"mccs/engine/internal/astrometry"
	"mccs/engine/internal/hardware"
	"mccs/imaging/sky"
)

// DemoStart is when the default flight is joined: a moonless December night,
// with the Pleiades high in the west and hours from setting.
var DemoStart = time.Date(2020, time.December, 15, 8, 50, 0, 0, time.UTC)

// demoSite is over the Pacific, south-west of Palmdale.
var demoSite = astrometry.Site{Latitude: 33.2 * sky.Degree, Longitude: -119.9 * sky.Degree, HeightMetres: 41000 * hardware.Foot}

// Leg is a stretch of flight on which the aircraft steers to keep one target
// in front of the telescope.
type Leg struct {
	Name         string
	Target       astrometry.Star
	HeightMetres float64
}

// showpieces are bright stars in rich fields, best first. The last is in reach
// from demoSite at any time. Places are ICRS at J2000 in degrees, and proper
// motions are in milliarcseconds a year, from Tycho-2 and its supplement.
var showpieces = []struct {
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

// demoLeg returns a leg on the best target that is well placed at a time, and
// still is an hour later.
func demoLeg(start time.Time) Leg {
	const mas = sky.Arcsecond / 1000
	var leg Leg
	for _, star := range showpieces {
		ra, dec := star.ra*sky.Degree, star.dec*sky.Degree
		leg = Leg{Name: star.name, HeightMetres: demoSite.HeightMetres, Target: astrometry.Star{
			Direction: sky.Direction(ra, dec), Epoch: 2000, Motion: astrometry.ProperMotion(ra, dec, star.east*mas, star.north*mas),
		}}
		if wellPlaced(leg.Target, start) && wellPlaced(leg.Target, start.Add(time.Hour)) {
			break
		}
	}
	return leg
}

func wellPlaced(target astrometry.Star, at time.Time) bool {
	observer := hardware.Flight{Time: at, Site: demoSite}.Observer()
	_, altitude := observer.AzimuthAltitude(target.Direction)
	return altitude > 28*sky.Degree && altitude < 58*sky.Degree && observer.Sun().Separation(target.Direction) > 45*sky.Degree
}
