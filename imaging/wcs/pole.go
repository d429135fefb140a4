package wcs

import (
	"errors"
	"math"

	"mccs/imaging/sky"
)

// readPole sets the rotation from the projection's native sphere to the header's coordinates,
// in which the reference point is at origin. The PV keywords of the axis lon may move the
// reference point on the native sphere. If lon is "", there are no such keywords.
func (m *mapping) readPole(k *keywords, code, lon string, origin point) error {
	angle := func(n int, usual float64, others ...string) float64 {
		if lon != "" {
			others = append(parameterKeys(lon, n), others...)
		}
		return k.number(usual/sky.Degree, others...) * sky.Degree
	}
	var native point
	switch m.projection.(type) {
	case zenithal, orthographic:
		native.y = math.Pi / 2
	}
	native = point{angle(1, native.x), angle(2, native.y)}
	isShifted := angle(0, 0) != 0
	if code == "GLS" { // AIPS moves the map along its meridian, and does not tilt it
		native, isShifted = point{0, origin.y}, true
	}
	if math.Abs(native.y) > math.Pi/2+1e-9 {
		return errors.New("the native latitude of the reference point is beyond the pole")
	}
	reference := sky.Direction(native.x, native.y)
	if isShifted {
		var ok bool
		m.shift, ok = m.projection.toPlane(reference, point{})
		if !ok {
			return errors.New("the reference point is outside the projection")
		}
	}

	usual := native.x
	if origin.y < native.y-1e-14 {
		usual += math.Pi
	}
	lonPole := angle(3, usual, "LONPOLE")
	if native.y > math.Pi/2-1e-12 {
		m.native = poleAt(origin.x, origin.y, lonPole)
		return nil
	}
	latPole, ok := poleLatitude(k, native, origin.y, lonPole, angle(4, math.Pi/2, "LATPOLE"))
	if !ok {
		return errors.New("LONPOLE contradicts the reference point")
	}
	reached, _ := poleAt(0, latPole, lonPole).Apply(reference).LonLat()
	if math.Cos(origin.y) < 1e-12 { // at a pole the longitude is undefined
		reached = 0
	}
	m.native = poleAt(origin.x-reached, latPole, lonPole)
	return nil
}

// poleLatitude returns the latitude of the native pole that puts the native point at the
// latitude lat. Of two answers it takes the nearer to wanted.
func poleLatitude(k *keywords, native point, lat, lonPole, wanted float64) (latPole float64, ok bool) {
	const tolerance = 1e-9
	toward := point{math.Cos(native.y) * math.Cos(lonPole-native.x), math.Sin(native.y)}
	if toward.length() < tolerance { // every latitude fits
		return max(-math.Pi/2, min(wanted, math.Pi/2)), math.Abs(lat) < tolerance
	}
	ratio := math.Sin(lat) / toward.length()
	middle, spread := math.Atan2(toward.y, toward.x), math.Acos(max(-1, min(ratio, 1)))
	for _, candidate := range []float64{sky.WrapSigned(middle - spread), sky.WrapSigned(middle + spread)} {
		switch gain := math.Abs(latPole-wanted) - math.Abs(candidate-wanted); {
		case math.Abs(candidate) > math.Pi/2+tolerance:
		case !ok || gain > tolerance:
			latPole, ok = candidate, true
		case gain > -tolerance && math.Abs(candidate-latPole) > 1e-6:
			k.warn("LATPOLE is as near to one possible pole as to the other, so the map may be upside down")
		}
	}
	return latPole, ok && math.Abs(ratio) < 1+tolerance
}

// poleAt returns the rotation that puts the native pole at lon and lat, with the
// celestial pole on the native longitude lonPole.
func poleAt(lon, lat, lonPole float64) sky.Rotation {
	return sky.About(zAxis, lon).Mul(sky.About(yAxis, math.Pi/2-lat)).Mul(sky.About(zAxis, math.Pi-lonPole))
}
