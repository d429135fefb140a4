package visibility

import (
	"math"

	"mccs/engine/internal/astro/astrometry"
	"mccs/imaging/sky"
)

// moonAt returns the Moon's geocentric position in ICRS, in au, for a Julian year.
// It has the largest terms of the lunar theory ELP-2000.
func moonAt(year float64) sky.Vector {
	centuries := (year - 2000) / 100
	angle := func(at2000, rate float64) float64 { return (at2000 + rate*centuries) * sky.Degree }
	d := angle(297.85019, 445267.11140) // the Moon's mean elongation
	s := angle(357.52911, 35999.05029)  // the Sun's mean anomaly
	m := angle(134.96340, 477198.86751) // the Moon's mean anomaly
	f := angle(93.27210, 483202.01752)  // the Moon's argument of latitude
	sin, cos := math.Sin, math.Cos
	longitude := 6.28877*sin(m) + 1.27403*sin(2*d-m) + 0.65831*sin(2*d) + 0.21362*sin(2*m) - 0.18512*sin(s) - 0.11433*sin(2*f) +
		0.05879*sin(2*d-2*m) + 0.05707*sin(2*d-s-m) + 0.05332*sin(2*d+m) + 0.04576*sin(2*d-s) - 0.04092*sin(s-m) - 0.03472*sin(d) -
		0.03038*sin(s+m) + 0.01533*sin(2*d-2*f) - 0.01253*sin(m+2*f) + 0.01098*sin(m-2*f) + 0.01068*sin(4*d-m) + 0.01003*sin(3*m)
	latitude := 5.12812*sin(f) + 0.28060*sin(m+f) + 0.27769*sin(m-f) + 0.17324*sin(2*d-f) + 0.05541*sin(2*d-m+f) +
		0.04627*sin(2*d-m-f) + 0.03257*sin(2*d+f) + 0.01720*sin(2*m+f)
	kilometres := 385_001 - 20_905*cos(m) - 3699*cos(2*d-m) - 2956*cos(2*d) - 570*cos(2*m)
	ofDate := sky.Direction(angle(218.31645, 481267.88123)+longitude*sky.Degree, latitude*sky.Degree)
	return astrometry.MeanEcliptic(year).Inverse().Apply(ofDate).Scale(kilometres / astrometry.KilometresPerAU)
}

// orbits are E. M. Standish's mean elements for 1800 to 2050, from JPL, in the order
// of constraint.Planets. Each has its value at J2000 and its change in a century: the
// axis in au, the eccentricity, and in degrees the inclination and the longitudes of
// the planet, its perihelion and its node.
var orbits = [8][6][2]float64{
	{{0.38709927, 0.00000037}, {0.20563593, 0.00001906}, {7.004979, -0.005947}, {252.250324, 149472.674112}, {77.457796, 0.160477}, {48.330766, -0.125341}},
	{{0.72333566, 0.00000390}, {0.00677672, -0.00004107}, {3.394676, -0.000789}, {181.979100, 58517.815387}, {131.602467, 0.002683}, {76.679843, -0.277694}},
	{{1.52371034, 0.00001847}, {0.09339410, 0.00007882}, {1.849691, -0.008131}, {-4.553432, 19140.302685}, {-23.943630, 0.444411}, {49.559539, -0.292573}},
	{{5.20288700, -0.00011607}, {0.04838624, -0.00013253}, {1.304397, -0.001837}, {34.396441, 3034.746128}, {14.728480, 0.212527}, {100.473909, 0.204691}},
	{{9.53667594, -0.00125060}, {0.05386179, -0.00050991}, {2.485992, 0.001936}, {49.954244, 1222.493622}, {92.598878, -0.418972}, {113.662424, -0.288678}},
	{{19.18916464, -0.00196176}, {0.04725744, -0.00004397}, {0.772638, -0.002429}, {313.238105, 428.482028}, {170.954276, 0.408053}, {74.016925, 0.042406}},
	{{30.06992276, 0.00026291}, {0.00859048, 0.00005105}, {1.770043, 0.000354}, {-55.120030, 218.459453}, {44.964762, -0.322415}, {131.784226, -0.005087}},
	{{39.48211675, -0.00031596}, {0.24882730, 0.00005170}, {17.140012, 0.000048}, {238.929038, 145.207805}, {224.068916, -0.040629}, {110.303937, -0.011835}},
}

// planetAt returns a planet's heliocentric position in ICRS, in au.
func planetAt(planet int, year float64) sky.Vector {
	var now [6]float64
	for i, element := range orbits[planet] {
		now[i] = element[0] + element[1]*(year-2000)/100
	}
	axis, e := now[0], now[1]
	inclination, perihelion, node := now[2]*sky.Degree, now[4]*sky.Degree, now[5]*sky.Degree
	mean := now[3]*sky.Degree - perihelion
	anomaly := mean
	for range 10 { // solves Kepler's equation
		anomaly = mean + e*math.Sin(anomaly)
	}
	inPlane := sky.Vector{X: axis * (math.Cos(anomaly) - e), Y: axis * math.Sqrt(1-e*e) * math.Sin(anomaly)}
	x, z := sky.Vector{X: 1}, sky.Vector{Z: 1}
	toICRS := sky.Ecliptic().Inverse().Mul(sky.About(z, node)).Mul(sky.About(x, inclination)).Mul(sky.About(z, perihelion-node))
	return toICRS.Apply(inPlane)
}
