package wcs

import (
	"fmt"
	"math"
	"slices"

	"mccs/imaging/sky"
)

// matrixKeys returns the spellings of an element of the PC or the CD matrix.
func matrixKeys(name, i, j string) (keys []string) {
	for _, format := range []string{"%s%s_%s", "%s0%s_0%s", "%s0%s_%s", "%s%s_0%s", "%s00%s00%s"} {
		keys = append(keys, fmt.Sprintf(format, name, i, j))
	}
	return keys
}

func (k *keywords) hasMatrix(name string) bool {
	return k.has(slices.Concat(matrixKeys(name, "1", "1"), matrixKeys(name, "1", "2"), matrixKeys(name, "2", "1"), matrixKeys(name, "2", "2"))...)
}

// readMatrix returns how far the longitude and the latitude advance for a column and for a
// row. Where a header has several forms, PC comes before CD and CD before CROTA, as in WCSLIB.
func readMatrix(k *keywords, lon, lat string) matrix {
	build := func(element func(i, j string) float64) matrix {
		return matrix{{element(lon, "1"), element(lon, "2")}, {element(lat, "1"), element(lat, "2")}}
	}
	step := func(axis string) float64 { return k.number(1, "CDELT"+axis) }
	cd := func(i, j string) float64 { return k.number(0, matrixKeys("CD", i, j)...) }
	pc := func(i, j string) float64 {
		if i == j {
			return step(i) * k.number(1, matrixKeys("PC", i, j)...)
		}
		return step(i) * k.number(0, matrixKeys("PC", i, j)...)
	}
	angle := k.number(0, "CROTA"+lat) * sky.Degree
	rotated := func(i, j string) float64 {
		switch i {
		case j:
			return step(j) * math.Cos(angle)
		case lon:
			return -step(j) * math.Sin(angle)
		}
		return step(j) * math.Sin(angle)
	}

	var name string
	var used matrix
	switch {
	case k.hasMatrix("PC"):
		name, used = "PC", build(pc)
		if k.hasMatrix("CD") && used.differs(build(cd), 1e-5) {
			k.warn("the PC and CD matrices disagree, and PC is used")
		}
	case k.hasMatrix("CD"):
		name, used = "CD", build(cd)
	default:
		used = build(rotated)
		if angle == 0 && k.number(0, "CROTA"+lon) != 0 {
			k.warn("CROTA%s is ignored, since only CROTA%s gives a rotation", lon, lat)
		}
		for _, key := range []string{"CDELT1", "CDELT2"} {
			if !k.has(key) {
				k.warn("the header gives no pixel scale in %s, so it is taken as 1", key)
			}
		}
		return used
	}
	// CROTA beside a matrix is usually a rounded copy, which cannot show skew.
	hasSteps := k.has("CDELT1") && k.has("CDELT2") && k.err == nil
	if angle != 0 && hasSteps && used.differs(build(rotated), 0.02) {
		k.warn("CROTA%s and the %s matrix disagree, and %[2]s is used", lat, name)
	}
	for _, further := range []string{"3", "4"} {
		if k.number(0, matrixKeys(name, "1", further)...) != 0 || k.number(0, matrixKeys(name, "2", further)...) != 0 {
			k.warn("the %s matrix makes positions depend on axis %s, which is ignored", name, further)
		}
	}
	return used
}

// differs reports whether a row differs by more than a fraction of its length.
func (m matrix) differs(other matrix, fraction float64) bool {
	return m[0].minus(other[0]).length() > fraction*m[0].length() || m[1].minus(other[1]).length() > fraction*m[1].length()
}
