package solar

import (
	"math"

	"mccs/engine/internal/astro/astrometry"
	"mccs/imaging/sky"
)

// galilean returns the position from the Sun of one of Jupiter's four large moons, counted
// outwards from 0. It has the largest terms of Lieske's theory E5.
func galilean(number int) func(days float64) sky.Vector {
	return func(days float64) sky.Vector { return jupiter.at(days).Add(fromJupiter(number, days)) }
}

func fromJupiter(number int, days float64) sky.Vector {
	const (
		radiusAU = 71398 / astrometry.KilometresPerAU
		// The theory's longitudes count from the equinox of 1950.
		precessionDeg = 0.6985
	)
	t := days + 2451545 - 2443000.5
	angle := func(degrees, perDay float64) float64 { return (degrees + perDay*t) * sky.Degree }
	sin, cos := math.Sin, math.Cos
	l1, l2 := angle(106.07719, 203.488955790), angle(175.73161, 101.374724735)
	l3, l4 := angle(120.55883, 50.317609207), angle(84.44459, 21.571071177)
	perijove3, perijove4 := angle(188.1840, 0.00712734), angle(335.2868, 0.00184000)
	equatorNode := angle(316.5182, -0.00000208)
	anomaly := angle(30.23756, 0.0830925701) // Jupiter's

	var longitude, latitude, radii float64
	switch number {
	case 0:
		longitude = l1 + 0.47259*sin(2*(l1-l2))*sky.Degree
		radii = 5.90569 * (1 - 0.0041339*cos(2*(l1-l2)))
	case 1:
		longitude = l2 + 1.06476*sin(2*(l2-l3))*sky.Degree
		latitude = 0.0081004 * sin(longitude-angle(100.4411, -0.03263064))
		radii = 9.39657 * (1 + 0.0093848*cos(l1-l2))
	case 2:
		longitude = l3 + (0.16490*sin(l3-perijove3)+0.09081*sin(l3-perijove4)-0.06907*sin(l2-l3))*sky.Degree
		latitude = 0.0032402*sin(longitude-angle(119.1942, -0.00717703)) - 0.0016911*sin(longitude-equatorNode)
		radii = 14.98832 * (1 - 0.0014388*cos(l3-perijove3))
	default:
		longitude = l4 + (0.84287*sin(l4-perijove4)-0.03211*sin(anomaly))*sky.Degree
		latitude = 0.0044134*sin(longitude-angle(322.6186, -0.00175934)) - 0.0076579*sin(longitude-equatorNode)
		radii = 26.36273 * (1 - 0.0073546*cos(l4-perijove4))
	}
	orbit := plane(100.464407, 1.303267, equatorNode/sky.Degree+precessionDeg)
	equator := orbit.Mul(sky.About(xAxis, 3.1209*sky.Degree))
	return equator.Apply(sky.Direction(longitude-equatorNode, latitude)).Scale(radii * radiusAU)
}
