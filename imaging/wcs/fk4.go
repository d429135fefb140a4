package wcs

import "mccs/imaging/sky"

// FromFK4 returns the ICRS direction of an FK4 place whose equinox is a Besselian year, such as 1950.
func FromFK4(place sky.Vector, equinox float64) sky.Vector {
	return frame{rotation: fromFK4.Mul(fromB1950(equinox).Inverse()), aberration: eTerms}.toICRS(place)
}
