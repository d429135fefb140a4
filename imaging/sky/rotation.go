package sky

import "math"

// Rotation is a unit quaternion, real part first. As an attitude it turns a
// vector from an instrument's frame into an outer one. In an instrument's frame
// Z is the line of sight, Y is up and X is to the left of someone looking out,
// so X is east when north is up.
type Rotation struct{ W, X, Y, Z float64 }

// Identity returns the rotation that turns nothing.
func Identity() Rotation { return Rotation{W: 1} }

// About returns the right-handed rotation by angle about a unit axis.
func About(axis Vector, angle float64) Rotation {
	sin, cos := math.Sincos(angle / 2)
	return Rotation{cos, sin * axis.X, sin * axis.Y, sin * axis.Z}
}

// Attitude returns the attitude that looks at a longitude and latitude with its
// up direction at the position angle vpa, east of north.
func Attitude(lon, lat, vpa float64) Rotation {
	return About(Vector{Z: 1}, lon+math.Pi/2).
		Mul(About(Vector{X: 1}, math.Pi/2-lat)).
		Mul(About(Vector{Z: 1}, -vpa))
}

// Pointing is the inverse of [Attitude]. Longitude and vpa are in [0, 2π).
func (r Rotation) Pointing() (lon, lat, vpa float64) {
	lon, lat = r.LineOfSight().LonLat()
	up := Attitude(lon, lat, 0).Inverse().Apply(r.Apply(Vector{Y: 1}))
	return lon, lat, Wrap(math.Atan2(up.X, up.Y))
}

// LineOfSight returns where an attitude looks.
func (r Rotation) LineOfSight() Vector { return r.Apply(Vector{Z: 1}) }

// Mul returns the rotation that applies s first and then r.
func (r Rotation) Mul(s Rotation) Rotation {
	return Rotation{
		r.W*s.W - r.X*s.X - r.Y*s.Y - r.Z*s.Z,
		r.W*s.X + r.X*s.W + r.Y*s.Z - r.Z*s.Y,
		r.W*s.Y - r.X*s.Z + r.Y*s.W + r.Z*s.X,
		r.W*s.Z + r.X*s.Y - r.Y*s.X + r.Z*s.W,
	}
}

// Inverse returns the rotation that undoes r.
func (r Rotation) Inverse() Rotation { return Rotation{r.W, -r.X, -r.Y, -r.Z} }

// Apply returns v turned by r.
func (r Rotation) Apply(v Vector) Vector {
	axis := Vector{r.X, r.Y, r.Z}
	twice := axis.Cross(v).Scale(2)
	return v.Add(twice.Scale(r.W)).Add(axis.Cross(twice))
}

// Between returns the smallest rotation that turns one unit vector into another.
func Between(from, to Vector) Rotation {
	axis := from.Cross(to)
	if axis.Norm() < 1e-15 && from.Dot(to) < 0 { // the vectors are opposite, so any perpendicular axis will do
		lon, lat := from.LonLat()
		return About(Direction(lon, lat+math.Pi/2), math.Pi)
	}
	return About(axis.Unit(), from.Separation(to))
}

// AxisAngle is the inverse of [About]. The angle is in [0, π], and the axis is
// zero when the angle is.
func (r Rotation) AxisAngle() (axis Vector, angle float64) {
	axis = Vector{r.X, r.Y, r.Z}.Scale(math.Copysign(1, r.W))
	return axis.Unit(), 2 * math.Atan2(axis.Norm(), math.Abs(r.W))
}

// Unit returns r scaled to length one. Rounding changes the length over a long
// chain of products.
func (r Rotation) Unit() Rotation {
	norm := math.Sqrt(r.W*r.W + r.X*r.X + r.Y*r.Y + r.Z*r.Z)
	return Rotation{r.W / norm, r.X / norm, r.Y / norm, r.Z / norm}
}
