package wcs

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"mccs/imaging/sky"
)

// mapProjection is a map projection, between a plane in radians and its native sphere.
type mapProjection interface {
	toSphere(point) sky.Vector
	// toPlane projects v. If the plane repeats, it returns the copy that is closest to near.
	toPlane(v sky.Vector, near point) (point, bool)
}

func readMapProjection(k *keywords, code, lon, lat string) (mapProjection, error) {
	if code == "TAN" && k.has("PV"+lon+"_5") { // as SCAMP writes it
		code = "TPV"
	}
	switch code {
	case "TAN":
		return gnomonic, nil
	case "TPV", "TNX":
		k.warn(unsupportedDistortion, code)
		return gnomonic, nil
	case "SIN":
		if k.number(0, "PV"+lat+"_1") != 0 || k.number(0, "PV"+lat+"_2") != 0 {
			return nil, errors.New("the slant form of the SIN projection is not supported")
		}
		return orthographic, nil
	case "ARC":
		return equidistant, nil
	case "STG":
		return stereographic, nil
	case "ZEA":
		return equalArea, nil
	case "ZPN":
		return readPolynomialZenithal(k, lat)
	case "CAR":
		return plateCarree{}, nil
	}
	return nil, fmt.Errorf("the %q projection is not supported, only TAN, SIN, ARC, STG, ZEA, ZPN and CAR", code)
}

// zenithal is a projection about the native pole, in which the radius on the plane
// depends only on the angle from that pole.
type zenithal struct {
	// radius gives the radius for an angle, and angle is its inverse.
	radius, angle func(float64) float64
	// maxAngle is the angle at which the projection ends.
	maxAngle float64
}

var (
	gnomonic     = zenithal{radius: math.Tan, angle: math.Atan, maxAngle: math.Pi / 2}
	orthographic = zenithal{
		radius:   math.Sin,
		angle:    func(r float64) float64 { return math.Asin(min(r, 1)) },
		maxAngle: math.Pi / 2,
	}
	equidistant = zenithal{
		radius:   func(z float64) float64 { return z },
		angle:    func(r float64) float64 { return min(r, math.Pi) },
		maxAngle: math.Pi,
	}
	stereographic = zenithal{
		radius:   func(z float64) float64 { return 2 * math.Tan(z/2) },
		angle:    func(r float64) float64 { return 2 * math.Atan(r/2) },
		maxAngle: math.Pi,
	}
	equalArea = zenithal{
		radius:   func(z float64) float64 { return 2 * math.Sin(z/2) },
		angle:    func(r float64) float64 { return 2 * math.Asin(min(r/2, 1)) },
		maxAngle: math.Pi,
	}
)

func (z zenithal) toSphere(p point) sky.Vector {
	return sky.Direction(math.Atan2(p.x, -p.y), math.Pi/2-z.angle(math.Hypot(p.x, p.y)))
}

func (z zenithal) toPlane(v sky.Vector, _ point) (point, bool) {
	angle := math.Atan2(math.Hypot(v.X, v.Y), v.Z)
	sin, cos := math.Sincos(math.Atan2(v.Y, v.X))
	return point{sin, -cos}.times(z.radius(angle)), angle < z.maxAngle
}

func readPolynomialZenithal(k *keywords, lat string) (mapProjection, error) {
	const maxTerms = 30
	var terms []float64
	for power := range maxTerms {
		if term := k.number(0, "PV"+lat+"_"+strconv.Itoa(power), "PROJP"+strconv.Itoa(power)); term != 0 {
			terms = append(terms, make([]float64, power-len(terms))...) // zeros for the powers left out
			terms = append(terms, term)
		}
	}
	z := zenithal{radius: func(angle float64) (radius float64) {
		for _, term := range slices.Backward(terms) {
			radius = radius*angle + term
		}
		return radius
	}}
	// Beyond its first maximum the polynomial would fold far stars back onto the image.
	const step = 0.01 * sky.Degree
	for z.maxAngle < math.Pi && z.radius(z.maxAngle+step) > z.radius(z.maxAngle) {
		z.maxAngle += step
	}
	if z.maxAngle == 0 {
		return nil, errors.New("the ZPN projection's PV coefficients are missing or do not rise")
	}
	z.angle = func(radius float64) float64 {
		low, high := 0.0, z.maxAngle
		for range 52 { // bisection, one step for each bit of a float64's fraction
			if middle := (low + high) / 2; z.radius(middle) < radius {
				low = middle
			} else {
				high = middle
			}
		}
		return low
	}
	return z, nil
}

// plateCarree plots latitude against longitude.
type plateCarree struct{}

func (plateCarree) toSphere(p point) sky.Vector {
	return sky.Direction(p.x, max(-math.Pi/2, min(p.y, math.Pi/2)))
}

func (plateCarree) toPlane(v sky.Vector, near point) (point, bool) {
	lon, lat := v.LonLat()
	return point{near.x + sky.WrapSigned(lon-near.x), lat}, true
}
