package index

import "mccs/imaging/sky"

// Plane is a plane that touches the sky. A point on it is a complex number, with east
// as its real part and north as its imaginary part, in radians near the centre.
type Plane struct{ Centre, east, north sky.Vector }

// PlaneAt returns the plane that touches the sky in a direction.
func PlaneAt(centre sky.Vector) Plane {
	east := sky.Vector{X: -centre.Y, Y: centre.X}.Unit()
	if east == (sky.Vector{}) { // at a pole, RA is taken as 0
		east.Y = 1
	}
	return Plane{centre, east, centre.Cross(east)}
}

// Point projects a direction, which must be less than 90° from the centre.
func (p *Plane) Point(direction sky.Vector) complex128 {
	depth := direction.Dot(p.Centre)
	return complex(direction.Dot(p.east)/depth, direction.Dot(p.north)/depth)
}

// Direction is the inverse of [Plane.Point].
func (p *Plane) Direction(point complex128) sky.Vector {
	return p.Centre.Add(p.east.Scale(real(point))).Add(p.north.Scale(imag(point))).Unit()
}

// Square returns the square of a point's distance from zero.
func Square(point complex128) float64 { return real(point)*real(point) + imag(point)*imag(point) }
