package astrometry

import (
	"math"

	"mccs/imaging/sky"
)

// Star is a catalogue entry, in ICRS. Its radial velocity is taken as zero.
type Star struct {
	// Direction is seen from the barycentre at Epoch, a Julian year.
	Direction sky.Vector
	Epoch     float64
	// Motion is the change of Direction in a year.
	Motion sky.Vector
	// Parallax is zero for an infinite distance.
	Parallax float64
}

// ProperMotion returns a [Star]'s Motion from its yearly angles to the east
// (which includes the cosine of the declination) and to the north.
func ProperMotion(ra, dec, east, north float64) sky.Vector {
	return sky.Direction(ra+math.Pi/2, 0).Scale(east).Add(sky.Direction(ra, dec+math.Pi/2).Scale(north))
}

// At returns the star's direction from the barycentre in a Julian year.
func (s Star) At(year float64) sky.Vector {
	return s.Direction.Add(s.Motion.Scale(year - s.Epoch)).Unit()
}

// Place returns a star's astrometric direction.
func (o *Observer) Place(s Star) sky.Vector {
	return s.At(o.Year).Sub(o.Barycentric.Scale(s.Parallax)).Unit()
}
