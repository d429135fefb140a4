package wcs

import (
	"math"

	"mccs/imaging/sky"
)

// These projections show the whole sky, about a point on the native equator.

func within(value, limit float64) float64 { return max(-limit, min(value, limit)) }

// plateCarree plots latitude against longitude.
type plateCarree struct{}

func (plateCarree) toSphere(p point) sky.Vector { return sky.Direction(p.x, within(p.y, math.Pi/2)) }

func (plateCarree) toPlane(v sky.Vector, near point) (point, bool) {
	lon, lat := v.LonLat()
	return point{near.x + sky.WrapSigned(lon-near.x), lat}, true
}

// sinusoidal is Sanson and Flamsteed's projection.
type sinusoidal struct{}

func (sinusoidal) toSphere(p point) sky.Vector {
	lat := within(p.y, math.Pi/2)
	return sky.Direction(within(p.x/math.Cos(lat), math.Pi), lat)
}

func (sinusoidal) toPlane(v sky.Vector, _ point) (point, bool) {
	lon, lat := v.LonLat()
	return point{sky.WrapSigned(lon) * math.Cos(lat), lat}, true
}

type hammerAitoff struct{}

func (hammerAitoff) toSphere(p point) sky.Vector {
	p = p.times(1 / max(1, math.Sqrt(p.x*p.x/8+p.y*p.y/2)))
	z := math.Sqrt(1 - p.x*p.x/16 - p.y*p.y/4)
	return sky.Direction(2*math.Atan2(z*p.x/2, 2*z*z-1), math.Asin(within(p.y*z, 1)))
}

func (hammerAitoff) toPlane(v sky.Vector, _ point) (point, bool) {
	lon, lat := v.LonLat()
	sin, cos := math.Sincos(sky.WrapSigned(lon) / 2)
	return point{2 * math.Cos(lat) * sin, math.Sin(lat)}.times(math.Sqrt(2 / (1 + math.Cos(lat)*cos))), true
}

type mollweide struct{}

func (mollweide) toSphere(p point) sky.Vector {
	angle := math.Asin(within(p.y/math.Sqrt2, 1))
	lon := math.Pi * p.x / (2 * math.Sqrt2 * math.Cos(angle))
	return sky.Direction(within(lon, math.Pi), math.Asin(within(mollweideSine(angle), 1)))
}

func (mollweide) toPlane(v sky.Vector, _ point) (point, bool) {
	lon, lat := v.LonLat()
	sin, cos := math.Sincos(bisect(mollweideSine, math.Sin(lat), -math.Pi/2, math.Pi/2))
	return point{2 * sky.WrapSigned(lon) / math.Pi * cos, sin}.times(math.Sqrt2), true
}

// mollweideSine returns the sine of the latitude for the projection's auxiliary angle.
func mollweideSine(angle float64) float64 { return (2*angle + math.Sin(2*angle)) / math.Pi }
