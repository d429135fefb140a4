package wcs

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"mccs/imaging/sky"
)

const unsupportedDistortion = "the %.20q distortion is not supported, so positions are approximate"

// readDistortion sets the correction to pixel offsets, and names those that it cannot apply.
// The suffix is what follows the projection's code in CTYPE. It reports whether the PV
// keywords are the terms of a TPV polynomial.
func (m *mapping) readDistortion(k *keywords, code, suffix, lon, lat string) (hasTPV bool) {
	for _, key := range []string{"CPDIS1", "CPDIS2", "CQDIS1", "CQDIS2", "D2IMDIS1", "D2IMDIS2"} {
		if k.has(key) {
			k.warn(unsupportedDistortion+" (%s)", k.word(key), key[:len(key)-1])
		}
	}
	if k.has("AXISCORR") {
		k.warn(unsupportedDistortion+" (AXISCORR)", "D2IM")
	}
	if code == "TNX" {
		k.warn(unsupportedDistortion, code)
	}
	// SCAMP writes TPV's terms under TAN, whose latitude has no parameters of its own.
	hasTPV = code == "TPV" || code == "TAN" && (k.firstParameter(lat, 0) != "" || k.firstParameter(lon, 5) != "")
	across, up := readSIP(k, "A"), readSIP(k, "B")
	hasSIP := len(across)+len(up) > 0
	switch {
	case suffix != "" && suffix != "-SIP":
		k.warn(unsupportedDistortion, suffix[1:])
	case suffix == "-SIP" && !k.has("A_ORDER", "B_ORDER"):
		k.warn("CTYPE names SIP, and A_ORDER and B_ORDER are missing, so no SIP terms are applied")
	case hasSIP && code == "TPV":
		k.warn("the header has both TPV and SIP terms, and TPV is used")
		hasSIP = false
	case hasSIP && hasTPV:
		k.warn("the header has both SIP and PV terms, and SIP is used")
	case hasSIP && suffix == "":
		k.warn("the header has SIP terms, and CTYPE does not end in -SIP; they are applied, which is wrong if the image was resampled")
	case !k.has("A_ORDER", "B_ORDER") && k.has("A_2_0", "A_1_1", "A_0_2"):
		k.warn("SIP terms are ignored, since A_ORDER and B_ORDER are missing")
	}
	if hasSIP {
		m.distortion = func(p point) point { return point{p.x + across.at(p), p.y + up.at(p)} }
	} else if hasTPV {
		if lon != "1" || !k.hasMatrix("CD") && (k.number(1, "CDELT1") != 1 || k.number(1, "CDELT2") != 1) {
			k.warn("programs differ on TPV with CDELT or with the latitude first; its terms are applied in degrees, after the whole matrix")
		}
		east, north := readTPV(k, lon), readTPV(k, lat)
		degrees := matrix{m.scale[0].times(1 / sky.Degree), m.scale[1].times(1 / sky.Degree)}
		m.distortion = func(p point) point {
			p = degrees.apply(p)
			return degrees.solve(point{east.at(p), north.at(point{p.y, p.x})})
		}
	}
	return hasTPV
}

// readTPV reads one axis of the TPV convention, whose x is along that axis. The terms come
// in order of degree, and each odd degree ends with a power of the radius.
func readTPV(k *keywords, axis string) (terms polynomial) {
	const maxDegree = 7
	n := 0
	add := func(t term) {
		keys := parameterKeys(axis, n)
		t.factor = k.number(0, keys...)
		if n == 1 && !k.has(keys...) {
			t.factor = 1
			if k.firstParameter(axis, 0) != "" {
				k.warn("%s is missing, and is taken as 1", keys[0])
			}
		}
		if t.factor != 0 {
			terms = append(terms, t)
		}
		n++
	}
	for degree := range maxDegree + 1 {
		for yPower := range degree + 1 {
			add(term{xPower: degree - yPower, yPower: yPower})
		}
		if degree%2 == 1 {
			add(term{radiusPower: degree})
		}
	}
	k.warnOfParameters("TPV", axis, n)
	return terms
}

// polynomial is a sum of terms in x, y and the radius.
type polynomial []term

type term struct {
	factor                      float64
	xPower, yPower, radiusPower int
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
		for range t.radiusPower {
			value *= p.length()
		}
		sum += value
	}
	return sum
}

// readSIP reads one axis of the Simple Imaging Polynomial (Shupe et al. 2005).
func readSIP(k *keywords, name string) (terms polynomial) {
	const maxOrder = 9
	stated := k.number(-1, name+"_ORDER")
	if stated > maxOrder {
		k.warn("SIP terms above the order %d are ignored", maxOrder)
	}
	if stated < 0 && k.has("A_ORDER", "B_ORDER") {
		k.warn("%s_ORDER is missing, so that axis has no SIP terms", name)
	}
	order := int(max(-1, min(stated, maxOrder)))
	for i := range order + 1 {
		for j := range order + 1 - i {
			if factor := k.number(0, fmt.Sprintf("%s_%d_%d", name, i, j)); factor != 0 {
				terms = append(terms, term{factor: factor, xPower: i, yPower: j})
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
	if strings.HasPrefix(k.word("PLTDECSN"), "-") || k.number(0, "PLTDECD") < 0 {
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
