package astrometry

import (
	"math"

	"mccs/imaging/sky"
)

var xAxis, zAxis = sky.Vector{X: 1}, sky.Vector{Z: 1}

// MeanEcliptic returns the rotation from ICRS to the mean ecliptic and equinox
// of a Julian year: the IAU 2006 Fukushima-Williams angles, with the frame bias.
func MeanEcliptic(year float64) sky.Rotation {
	t := (year - 2000) / 100
	gamma := polynomial(t, -0.052928, 10.556378, 0.4932044, -0.00031238, -0.000002788, 0.0000000260)
	phi := polynomial(t, 84381.412819, -46.811016, 0.0511268, 0.00053289, -0.000000440, -0.0000000176)
	psi := polynomial(t, -0.041775, 5038.481484, 1.5584175, -0.00018522, -0.000026452, -0.0000000148)
	return sky.About(zAxis, psi*sky.Arcsecond).
		Mul(sky.About(xAxis, -phi*sky.Arcsecond)).
		Mul(sky.About(zAxis, -gamma*sky.Arcsecond))
}

// MeanEquator returns the rotation from ICRS to the mean equator and equinox of
// a Julian year, with the frame bias.
func MeanEquator(year float64) sky.Rotation {
	return sky.About(xAxis, meanObliquity(year)).Mul(MeanEcliptic(year))
}

func meanObliquity(year float64) float64 {
	return sky.Arcsecond *
		polynomial((year-2000)/100, 84381.406, -46.836769, -0.0001831, 0.00200340, -0.000000576, -0.0000000434)
}

// trueEquator returns the rotation from ICRS to the true equator and equinox,
// and the equation of the equinoxes: apparent less mean sidereal time.
func trueEquator(year float64) (rotation sky.Rotation, equationOfEquinoxes float64) {
	t := (year - 2000) / 100
	inLongitude, _ := nutationInLongitude.at(t)
	inObliquity, _ := nutationInObliquity.at(t)
	obliquity := meanObliquity(year)
	rotation = sky.About(xAxis, obliquity+inObliquity*sky.Arcsecond).
		Mul(sky.About(zAxis, inLongitude*sky.Arcsecond)).
		Mul(MeanEcliptic(year))
	lunarNode := (125.04455501 - 1934.136262*t) * sky.Degree
	return rotation, (inLongitude*math.Cos(obliquity) + 0.00264096*math.Sin(lunarNode)) * sky.Arcsecond
}

// meanSiderealTime returns Greenwich mean sidereal time (IAU 2006), given UT1 in days from J2000.
func meanSiderealTime(ut1Days, year float64) float64 {
	// Whole days are whole turns, and dropping them first keeps the precision.
	turns := math.Mod(ut1Days, 1) + 0.7790572732640 + 0.00273781191135448*ut1Days
	return 2*math.Pi*turns + sky.Arcsecond*
		polynomial((year-2000)/100, 0.014506, 4612.156534, 1.3915817, -0.00000044, -0.000029956, -0.0000000368)
}
