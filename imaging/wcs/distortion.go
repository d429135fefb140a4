package wcs

import (
	"fmt"
	"math"
	"strconv"

	"mccs/imaging/sky"
)

const unsupportedDistortion = "the %.20q distortion is not supported, so positions are approximate"

// readDistortion returns the header's correction to pixel offsets, or nil if it has
// none that is supported. The suffix is what follows the projection's code in CTYPE.
func readDistortion(k *keywords, suffix string) func(point) point {
	for _, key := range []string{"CPDIS1", "CPDIS2", "CQDIS1", "CQDIS2", "D2IMDIS1", "D2IMDIS2"} {
		if k.has(key) {
			k.warn(unsupportedDistortion, k.word(key))
			break
		}
	}
	if suffix != "" && suffix != "-SIP" {
		k.warn(unsupportedDistortion, suffix[1:])
		return nil
	}
	if !k.has("A_ORDER") {
		return nil
	}
	// Like Astropy, apply SIP's coefficients even where CTYPE does not mention them.
	across, up := readSIP(k, "A"), readSIP(k, "B")
	return func(p point) point { return point{p.x + across.at(p), p.y + up.at(p)} }
}

// polynomial is a sum of terms in x and y.
type polynomial []term

type term struct {
	factor         float64
	xPower, yPower int
}

func (terms polynomial) at(p point) (sum float64) {
	for _, t := range terms {
		value := t.factor
		for range t.xPower {
			value *= p.x
		}
		for range t.yPower {
			value *= p.y
		}
		sum += value
	}
	return sum
}

// readSIP reads one axis of the Simple Imaging Polynomial (Shupe et al. 2005).
func readSIP(k *keywords, name string) (terms polynomial) {
	const maxOrder = 9
	order := int(max(0, min(k.number(0, name+"_ORDER"), maxOrder)))
	for i := range order + 1 {
		for j := range order + 1 - i {
			if factor := k.number(0, fmt.Sprintf("%s_%d_%d", name, i, j)); factor != 0 {
				terms = append(terms, term{factor, i, j})
			}
		}
	}
	return terms
}

// readPlateSolution reads a plate solution of the Digitized Sky Survey: a polynomial
// from millimetres on the plate to arcseconds on the tangent plane at the plate's centre.
func (m *mapping) readPlateSolution(k *keywords) (err error) {
	sexagesimal := func(whole, minutes, seconds string) float64 {
		return math.Abs(k.number(0, whole)) + k.number(0, minutes)/60 + k.number(0, seconds)/3600
	}
	ra := sexagesimal("PLTRAH", "PLTRAM", "PLTRAS") * sky.Hour
	dec := sexagesimal("PLTDECD", "PLTDECM", "PLTDECS") * sky.Degree
	if k.word("PLTDECSN") == "-" {
		dec = -dec
	}
	m.projection = gnomonic
	m.native = poleAt(ra, dec, math.Pi)

	microns := point{k.number(0, "XPIXELSZ"), k.number(0, "YPIXELSZ")}
	// CNPIX is the corner of the cut-out's first pixel, half a pixel from its centre.
	m.reference = point{
		x: k.number(0, "PPO3")/microns.x - k.number(0, "CNPIX1") + 0.5,
		y: k.number(0, "PPO6")/microns.y - k.number(0, "CNPIX2") + 0.5,
	}
	east, north := readPlateAxis(k, "AMDX"), readPlateAxis(k, "AMDY")
	mm := point{-microns.x / 1000, microns.y / 1000}
	arcsec := point{k.number(0, "AMDX1") * mm.x, k.number(0, "AMDY1") * mm.y} // per pixel, roughly
	m.distortion = func(p point) point {
		x, y := p.x*mm.x, p.y*mm.y
		return point{east(x, y) / arcsec.x, north(y, x) / arcsec.y}
	}
	m.scale = matrix{{x: arcsec.x * sky.Arcsecond}, {y: arcsec.y * sky.Arcsecond}}
	m.frame, err = readFrame(k, "RA--")
	return err
}

// readPlateAxis reads the polynomial of one axis. It leaves out the terms in
// magnitude and colour, which apply to a star and not to a pixel.
func readPlateAxis(k *keywords, name string) func(along, across float64) float64 {
	var factors [13]float64
	for i := range factors {
		factors[i] = k.number(0, name+strconv.Itoa(i+1))
	}
	return func(x, y float64) (sum float64) {
		r2 := x*x + y*y
		terms := [...]float64{x, y, 1, x * x, x * y, y * y, r2, x * x * x, x * x * y, x * y * y, y * y * y, x * r2, x * r2 * r2}
		for i, value := range terms {
			sum += factors[i] * value
		}
		return sum
	}
}
