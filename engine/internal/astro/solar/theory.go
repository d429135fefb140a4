package solar

import (
	"math"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/astro/ephemeris"
	"mccs/imaging/sky"
)

//go:generate python3 fit_series.py
//go:generate gofmt -w tables.go

// In this package a time is in days of Terrestrial Time from J2000. A position is in au, on
// the axes of the J2000 ecliptic.
const (
	daysPerYear    = 365.25
	daysPerCentury = 100 * daysPerYear
	lightDaysPerAU = 499.004784 / 86400
	// moonShare is the Moon's part of the mass of the Earth and the Moon.
	moonShare = 1 / 82.30057
)

var (
	xAxis, zAxis = sky.Vector{X: 1}, sky.Vector{Z: 1}
	// toICRS has the obliquity with which JPL and the Minor Planet Center define the ecliptic.
	toICRS = sky.About(xAxis, 84381.448*sky.Arcsecond)
)

func daysOf(when time.Time) float64 { return (astrometry.JulianYear(when) - 2000) * daysPerYear }

// meanElements have the axis in au, and their angles in degrees.
type meanElements struct{ axis, eccentricity, inclination, longitude, perihelion, node float64 }

// series is a sum of harmonics in arcseconds. Its frequencies and rates are for a century.
type series []struct{ frequency, cos, sin, cosRate, sinRate float64 }

// at returns radians. Outside the fitted years the amplitudes stop changing.
func (s series) at(centuries float64) (sum float64) {
	trend := min(max(centuries, -0.4004), 0.6004)
	for _, term := range s {
		sin, cos := math.Sincos(term.frequency * centuries)
		sum += (term.cos+term.cosRate*trend)*cos + (term.sin+term.sinRate*trend)*sin
	}
	return sum * sky.Arcsecond
}

// theory is an ellipse that changes slowly, with corrections. The one for distance is a fraction.
type theory struct {
	atJ2000, perCentury           meanElements
	longitude, latitude, distance series
}

// plane turns the axes of an orbit, with X towards its perihelion, into those of the ecliptic.
// The perihelion's longitude is the sum of the node's and its own argument.
func plane(nodeDeg, inclinationDeg, perihelionDeg float64) sky.Rotation {
	return sky.About(zAxis, nodeDeg*sky.Degree).
		Mul(sky.About(xAxis, inclinationDeg*sky.Degree)).
		Mul(sky.About(zAxis, (perihelionDeg-nodeDeg)*sky.Degree))
}

// mean returns the position on the ellipse alone.
func (t *theory) mean(days float64) sky.Vector {
	centuries := days / daysPerCentury
	at, rate := &t.atJ2000, &t.perCentury
	axis, e := at.axis+rate.axis*centuries, at.eccentricity+rate.eccentricity*centuries
	perihelion := at.perihelion + rate.perihelion*centuries
	meanAnomaly := (at.longitude + rate.longitude*centuries - perihelion) * sky.Degree
	anomaly := meanAnomaly
	sin, cos := math.Sincos(anomaly)
	for range 3 { // Newton's method solves Kepler's equation
		anomaly -= (anomaly - e*sin - meanAnomaly) / (1 - e*cos)
		sin, cos = math.Sincos(anomaly)
	}
	inPlane := sky.Vector{X: axis * (cos - e), Y: axis * math.Sqrt(1-e*e) * sin}
	return plane(at.node+rate.node*centuries, at.inclination+rate.inclination*centuries, perihelion).Apply(inPlane)
}

// at returns the position from the Sun, or for the Moon from the Earth.
func (t *theory) at(days float64) sky.Vector {
	centuries := days / daysPerCentury
	mean := t.mean(days)
	longitude, latitude := mean.LonLat()
	return sky.Direction(longitude+t.longitude.at(centuries), latitude+t.latitude.at(centuries)).
		Scale(mean.Norm() * (1 + t.distance.at(centuries)))
}

func earthAt(days float64) sky.Vector {
	return earthAndMoon.at(days).Sub(moon.at(days).Scale(moonShare))
}

func moonAt(days float64) sky.Vector {
	return earthAndMoon.at(days).Add(moon.at(days).Scale(1 - moonShare))
}

// observe returns the astrometric place of a body from the Earth's centre: where the body
// was when its light left it.
func observe(when time.Time, fromSun func(days float64) sky.Vector) ephemeris.Row {
	days := daysOf(when)
	earth := earthAt(days)
	var apart sky.Vector
	for range 3 {
		apart = fromSun(days - apart.Norm()*lightDaysPerAU).Sub(earth)
	}
	return ephemeris.Row{Time: when, Direction: toICRS.Apply(apart.Unit()), DistanceAU: apart.Norm()}
}
