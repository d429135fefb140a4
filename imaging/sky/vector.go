// Package sky holds directions, rotations, the fixed celestial frames and the
// star catalogue. Angles are in radians unless a name says otherwise.
package sky

import "math"

// Angle units, in radians.
const (
	Degree    = math.Pi / 180
	Arcsecond = Degree / 3600
	Hour      = 15 * Degree
)

// Vector is a point or direction in a right-handed frame.
type Vector struct{ X, Y, Z float64 }

// Direction returns the unit vector at a longitude and latitude, such as right
// ascension and declination.
func Direction(lon, lat float64) Vector {
	sinLon, cosLon := math.Sincos(lon)
	sinLat, cosLat := math.Sincos(lat)
	return Vector{cosLat * cosLon, cosLat * sinLon, sinLat}
}

// LonLat returns the longitude, in [0, 2π), and the latitude of v.
func (v Vector) LonLat() (lon, lat float64) {
	return Wrap(math.Atan2(v.Y, v.X)), math.Atan2(v.Z, math.Hypot(v.X, v.Y))
}

// Add returns v + w.
func (v Vector) Add(w Vector) Vector { return Vector{v.X + w.X, v.Y + w.Y, v.Z + w.Z} }

// Sub returns v − w.
func (v Vector) Sub(w Vector) Vector { return Vector{v.X - w.X, v.Y - w.Y, v.Z - w.Z} }

// Scale returns v multiplied by k.
func (v Vector) Scale(k float64) Vector { return Vector{k * v.X, k * v.Y, k * v.Z} }

// Dot returns the scalar product.
func (v Vector) Dot(w Vector) float64 { return v.X*w.X + v.Y*w.Y + v.Z*w.Z }

// Cross returns the vector product v × w.
func (v Vector) Cross(w Vector) Vector {
	return Vector{v.Y*w.Z - v.Z*w.Y, v.Z*w.X - v.X*w.Z, v.X*w.Y - v.Y*w.X}
}

// Norm returns the length of v.
func (v Vector) Norm() float64 { return math.Sqrt(v.Dot(v)) }

// Unit returns v at length one. The zero vector stays zero.
func (v Vector) Unit() Vector {
	norm := v.Norm()
	if norm == 0 {
		return v
	}
	return v.Scale(1 / norm)
}

// Separation returns the angle between v and w, accurate at any size.
func (v Vector) Separation(w Vector) float64 { return math.Atan2(v.Cross(w).Norm(), v.Dot(w)) }

// Wrap brings an angle into [0, 2π).
func Wrap(angle float64) float64 {
	angle = math.Mod(angle, 2*math.Pi)
	if angle < 0 {
		angle += 2 * math.Pi
	}
	if angle == 2*math.Pi { // a tiny negative angle rounds up to a full turn
		return 0
	}
	return angle
}

// WrapSigned brings an angle into [−π, π].
func WrapSigned(angle float64) float64 { return math.Remainder(angle, 2*math.Pi) }
