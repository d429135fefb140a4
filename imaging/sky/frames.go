package sky

import "math"

// Galactic returns the rotation that turns an ICRS vector into galactic
// coordinates, as the Hipparcos catalogue defines them.
func Galactic() Rotation { return galactic }

// Ecliptic returns the rotation that turns an ICRS vector onto the mean
// ecliptic and equinox of J2000 (IAU 2006, with the frame bias).
func Ecliptic() Rotation { return ecliptic }

var (
	galactic = frameAtNode(192.85948*Degree+math.Pi/2, (90-27.12825)*Degree, 32.93192*Degree)
	ecliptic = frameAtNode(-0.052928*Arcsecond, 84381.412819*Arcsecond, -0.041775*Arcsecond)
)

// frameAtNode returns the rotation into a frame whose equator rises through the
// ICRS equator at right ascension nodeRA. In the new frame that point has the
// longitude nodeLon.
func frameAtNode(nodeRA, inclination, nodeLon float64) Rotation {
	return About(Vector{Z: 1}, nodeLon).Mul(About(Vector{X: 1}, -inclination)).Mul(About(Vector{Z: 1}, -nodeRA))
}
