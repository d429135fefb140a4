package wcs

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"mccs/imaging/sky"
)

// mapProjection is a map projection, between a plane in radians and its native sphere.
type mapProjection interface {
	toSphere(point) sky.Vector
	// toPlane projects v. If the plane repeats, it returns the copy that is closest to near.
	toPlane(v sky.Vector, near point) (point, bool)
}

// latitudeParameters is how many PV keywords of the latitude a projection uses, counting from 0.
var latitudeParameters = map[string]int{"SIN": 3, "ZPN": maxZPNTerms}

const maxZPNTerms = 30

// readMapProjection needs the reference point's latitude, in radians, for NCP.
func readMapProjection(k *keywords, code, lat string, latitude float64) (mapProjection, error) {
	switch code {
	case "TAN", "TPV", "TNX":
		return gnomonic, nil
	case "SIN":
		return orthographic{point{k.latitudeParameter(lat, 1), k.latitudeParameter(lat, 2)}}, nil
	case "NCP":
		if latitude == 0 {
			return nil, errors.New("the NCP projection is undefined on the equator")
		}
		return orthographic{point{0, 1 / math.Tan(latitude)}}, nil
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
	case "SFL", "GLS":
		return sinusoidal{}, nil
	case "AIT":
		return hammerAitoff{}, nil
	case "MOL":
		return mollweide{}, nil
	}
	return nil, fmt.Errorf("the %q projection is not supported, only TAN, TPV, SIN, NCP, ARC, STG, ZEA, ZPN, CAR, SFL, GLS, AIT and MOL", code)
}

// orthographic looks at the sphere from afar, along the native axis unless it has a slant.
type orthographic struct{ slant point }

func (o orthographic) toSphere(p point) sky.Vector {
	// The depth below the native pole is the smaller root of a quadratic.
	a, b, c := 1+o.slant.x*o.slant.x+o.slant.y*o.slant.y, 1+p.x*o.slant.x+p.y*o.slant.y, p.x*p.x+p.y*p.y
	depth := b / a
	if discriminant := b*b - a*c; discriminant > 0 {
		depth = c / (b + math.Sqrt(discriminant))
	}
	p = p.minus(o.slant.times(depth))
	return sky.Vector{X: -p.y, Y: p.x, Z: 1 - depth}.Unit()
}

func (o orthographic) toPlane(v sky.Vector, _ point) (point, bool) {
	return point{v.Y, -v.X}.plus(o.slant.times(1 - v.Z)), v.Z+o.slant.x*v.Y-o.slant.y*v.X > 0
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
	gnomonic    = zenithal{radius: math.Tan, angle: math.Atan, maxAngle: math.Pi / 2}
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
	var terms []float64
	for power := range maxZPNTerms {
		if term := k.latitudeParameter(lat, power); term != 0 {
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
	z.angle = func(radius float64) float64 { return bisect(z.radius, radius, 0, z.maxAngle) }
	return z, nil
}

// bisect finds where a rising function reaches a value, between low and high.
func bisect(rising func(float64) float64, value, low, high float64) float64 {
	for range 52 { // one step for each bit of a float64's fraction
		if middle := (low + high) / 2; rising(middle) < value {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}
