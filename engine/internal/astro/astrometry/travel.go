package astrometry

import (
	"math"

	"mccs/imaging/sky"
)

// Travel moves along a great circle that starts on a bearing, east of north. It rotates
// the site's vertical instead of adding to latitude and longitude, so it can cross a pole.
func (s Site) Travel(bearing, metres float64) Site {
	northRadius, eastRadius := s.Radii()
	step := sky.Vector{X: metres * math.Sin(bearing) / eastRadius, Y: metres * math.Cos(bearing) / northRadius}
	angle := step.Norm()
	step = step.Unit().Scale(math.Sin(angle))
	step.Z = math.Cos(angle)
	longitude, latitude := sky.Attitude(s.Longitude, s.Latitude, 0).Apply(step).LonLat()
	s.Longitude, s.Latitude = sky.WrapSigned(longitude), latitude
	return s
}

// Toward is the inverse of [Site.Travel]. It ignores the other site's height.
func (s Site) Toward(other Site) (bearing, metres float64) {
	northRadius, eastRadius := s.Radii()
	there := sky.Attitude(s.Longitude, s.Latitude, 0).Inverse().Apply(sky.Direction(other.Longitude, other.Latitude))
	angle := math.Atan2(math.Hypot(there.X, there.Y), there.Z)
	azimuth := math.Atan2(there.X, there.Y)
	east, north := angle*math.Sin(azimuth)*eastRadius, angle*math.Cos(azimuth)*northRadius
	return sky.Wrap(math.Atan2(east, north)), math.Hypot(east, north)
}
