package wcs

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"mccs/imaging/sky"
)

// shape is a map projection, between a plane in radians and its native sphere.
type shape interface {
	toSphere(point) sky.Vector
	// toPlane chooses, where the plane repeats, the place nearest to near.
	toPlane(v sky.Vector, near point) (point, bool)
}

func readShape(k *keywords, code, lon, lat string) (shape, error) {
	if code == "TAN" && k.has("PV"+lon+"_5") { // as SCAMP writes it
		code = "TPV"
	}
	switch code {
	case "TAN":
		return gnomonic, nil
	case "TPV", "TNX":
		k.warn(approximate, code)
		return gnomonic, nil
	case "SIN":
		if k.number(0, "PV"+lat+"_1") != 0 || k.number(0, "PV"+lat+"_2") != 0 {
			return nil, errors.New("the slant form of the SIN projection is not supported")
		}
		return zenithal{math.Sin, func(r float64) float64 { return math.Asin(min(r, 1)) }, math.Pi / 2}, nil
	case "ARC":
		return zenithal{func(z float64) float64 { return z }, func(r float64) float64 { return min(r, math.Pi) }, math.Pi}, nil
	case "STG":
		return zenithal{func(z float64) float64 { return 2 * math.Tan(z/2) }, func(r float64) float64 { return 2 * math.Atan(r/2) }, math.Pi}, nil
	case "ZEA":
		return zenithal{func(z float64) float64 { return 2 * math.Sin(z/2) }, func(r float64) float64 { return 2 * math.Asin(min(r/2, 1)) }, math.Pi}, nil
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
	radius, angle func(float64) float64
	// widest is the angle at which the projection ends.
	widest float64
}

var gnomonic = zenithal{math.Tan, math.Atan, math.Pi / 2}

func (z zenithal) toSphere(p point) sky.Vector {
	return sky.Direction(math.Atan2(p.x, -p.y), math.Pi/2-z.angle(math.Hypot(p.x, p.y)))
}

func (z zenithal) toPlane(v sky.Vector, _ point) (point, bool) {
	angle := math.Atan2(math.Hypot(v.X, v.Y), v.Z)
	sin, cos := math.Sincos(math.Atan2(v.Y, v.X))
	return point{sin, -cos}.times(z.radius(angle)), angle < z.widest
}

func readPolynomialZenithal(k *keywords, lat string) (shape, error) {
	const mostTerms = 30
	var terms []float64
	for power := range mostTerms {
		if term := k.number(0, "PV"+lat+"_"+strconv.Itoa(power), "PROJP"+strconv.Itoa(power)); term != 0 {
			terms = append(append(terms, make([]float64, power-len(terms))...), term)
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
	for z.widest < math.Pi && z.radius(z.widest+step) > z.radius(z.widest) {
		z.widest += step
	}
	if z.widest == 0 {
		return nil, errors.New("the ZPN projection's PV coefficients are missing or do not rise")
	}
	z.angle = func(radius float64) float64 {
		low, high := 0.0, z.widest
		for range 52 {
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
