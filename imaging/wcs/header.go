package wcs

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"mccs/imaging/sky"
)

// Header is the keywords of a FITS image.
type Header interface {
	Text(key string) (value string, ok bool)
	Float(key string) (value float64, ok bool)
}

// FromHeader returns the projection that a FITS header describes, for an image
// whose rows have been turned to count from the top. The caveats name what makes
// it approximate. It follows Calabretta and Greisen (2002, A&A 395, 1077).
func FromHeader(header Header, width, height int) (projection Projection, caveats []string, err error) {
	k := &keywords{Header: header}
	m := &mapping{height: float64(height)}
	if k.has("PLTRAH") && k.has("AMDX1") && k.has("PPO3") { // a TAN in the same header only approximates the plate solution
		err = m.readPlateSolution(k)
	} else {
		err = m.readStandard(k)
	}
	if err != nil {
		return nil, nil, err
	}
	m.middle = m.toPlane(point{float64(width+1) / 2, float64(height+1) / 2})
	if !(math.Abs(m.scale.determinant()) > 0) || !m.middle.isFinite() {
		return nil, nil, errors.New("the header's pixel scale is zero or absurd")
	}
	return m, k.caveats, nil
}

// keywords reads a header, and collects the caveats about it.
type keywords struct {
	Header
	caveats []string
}

func (k *keywords) has(key string) bool {
	_, ok := k.Text(key)
	return ok
}

// word returns, in capitals, the value of the first key that the header has.
func (k *keywords) word(keys ...string) string {
	for _, key := range keys {
		if text, ok := k.Text(key); ok {
			return strings.ToUpper(strings.TrimSpace(text))
		}
	}
	return ""
}

// number returns the value of the first key that holds a number, or else fallback.
func (k *keywords) number(fallback float64, keys ...string) float64 {
	for _, key := range keys {
		if value, ok := k.Float(key); ok {
			return value
		}
		if k.has(key) {
			k.warn("%s is not a number, and is ignored", key)
		}
	}
	return fallback
}

func (k *keywords) warn(format string, args ...any) {
	k.caveats = append(k.caveats, fmt.Sprintf(format, args...))
}

var latitudeOf = map[string]string{"RA--": "DEC-", "GLON": "GLAT", "ELON": "ELAT"}

func (m *mapping) readStandard(k *keywords) (err error) {
	lon, lat := "1", "2"
	if latitudeOf[axisName(k.word("CTYPE2"))] != "" {
		lon, lat = lat, lon
	}
	lonType, latType := k.word("CTYPE"+lon), k.word("CTYPE"+lat)
	latName := latitudeOf[axisName(lonType)]
	switch {
	case lonType == "" && latType == "":
		return errors.New("the header has no WCS")
	case latName == "" || latName != axisName(latType) || len(lonType) < 8 || lonType[4:] != latType[min(4, len(latType)):]:
		return fmt.Errorf("the axes %.20q and %.20q are not a projection of equatorial, galactic or ecliptic coordinates",
			k.word("CTYPE1"), k.word("CTYPE2"))
	}
	for _, key := range []string{"CRVAL1", "CRVAL2", "CRPIX1", "CRPIX2"} {
		if !k.has(key) {
			k.warn("%s is missing, and is taken as 0", key)
		}
	}
	m.projection, err = readMapProjection(k, lonType[5:8], lon, lat)
	if err != nil {
		return err
	}
	m.frame, err = readFrame(k, axisName(lonType))
	if err != nil {
		return err
	}
	lonUnit, lonErr := readUnit(k, lon)
	latUnit, latErr := readUnit(k, lat)
	if err := errors.Join(lonErr, latErr); err != nil {
		return err
	}
	m.reference = point{k.number(0, "CRPIX1"), k.number(0, "CRPIX2")}
	m.distortion = readDistortion(k, lonType[8:])
	row := readMatrix(k, lon, lat)
	m.scale = matrix{row(lon).times(lonUnit), row(lat).times(latUnit)}
	m.native, err = readPole(k, m.projection, k.number(0, "CRVAL"+lon)*lonUnit, k.number(0, "CRVAL"+lat)*latUnit)
	return err
}

func axisName(ctype string) string { return (ctype + "----")[:4] }

// readUnit returns an axis's unit in radians.
func readUnit(k *keywords, axis string) (float64, error) {
	switch unit := k.word("CUNIT" + axis); unit {
	case "", "DEG", "DEGREE", "DEGREES":
		return sky.Degree, nil
	case "ARCMIN":
		return 60 * sky.Arcsecond, nil
	case "ARCSEC":
		return sky.Arcsecond, nil
	case "MAS":
		return sky.Arcsecond / 1000, nil
	case "RAD":
		return 1, nil
	default:
		return 0, fmt.Errorf("CUNIT%s is %.20q, which is not a unit of angle", axis, unit)
	}
}

// readMatrix returns how far an axis advances for a column and for a row. Where a
// header has several forms, PC comes before CD and CD before CROTA, as in WCSLIB.
func readMatrix(k *keywords, lon, lat string) (row func(axis string) point) {
	hasAny := func(format string) bool {
		has := func(i, j int) bool { return k.has(fmt.Sprintf(format, i, j)) }
		return has(1, 1) || has(1, 2) || has(2, 1) || has(2, 2)
	}
	hasPC := hasAny("PC%d_%d") || hasAny("PC00%d00%d")
	if !hasPC && hasAny("CD%d_%d") {
		return func(i string) point { return point{k.number(0, "CD"+i+"_1"), k.number(0, "CD"+i+"_2")} }
	}
	if !hasPC && !k.has("CDELT1") {
		k.warn("the header gives no pixel scale, so it is taken as 1")
	}
	step := map[string]float64{"1": k.number(1, "CDELT1"), "2": k.number(1, "CDELT2")}
	sin, cos := math.Sincos(k.number(0, "CROTA"+lat) * sky.Degree)
	element := func(i, j string) float64 {
		switch {
		case hasPC && i == j:
			return step[i] * k.number(1, "PC"+i+"_"+j, "PC00"+i+"00"+j)
		case hasPC:
			return step[i] * k.number(0, "PC"+i+"_"+j, "PC00"+i+"00"+j)
		case i == j:
			return step[j] * cos
		case i == lon:
			return -step[j] * sin
		}
		return step[j] * sin
	}
	return func(i string) point { return point{element(i, "1"), element(i, "2")} }
}

// readPole returns the rotation from a projection's native sphere to the header's
// coordinates. The reference point is at lon and lat in those coordinates.
func readPole(k *keywords, s mapProjection, lon, lat float64) (sky.Rotation, error) {
	if math.Abs(lat) > math.Pi/2+1e-12 {
		return sky.Rotation{}, fmt.Errorf("the reference point's latitude, %g°, is beyond the pole", lat/sky.Degree)
	}
	if _, isZenithal := s.(zenithal); isZenithal {
		usual := 180.0
		if lat >= math.Pi/2 {
			usual = 0
		}
		return poleAt(lon, lat, k.number(usual, "LONPOLE")*sky.Degree), nil
	}
	// The reference point is on the native equator, which leaves two places for the pole.
	usual := 0.0
	if lat < 0 {
		usual = 180
	}
	lonPole := k.number(usual, "LONPOLE") * sky.Degree
	wanted := k.number(90, "LATPOLE") * sky.Degree
	middle := math.Atan2(0, math.Cos(lonPole))
	spread := math.Acos(math.Sin(lat) / math.Abs(math.Cos(lonPole)))
	latPole := math.Inf(1)
	for _, candidate := range []float64{sky.WrapSigned(middle - spread), sky.WrapSigned(middle + spread)} {
		if math.Abs(candidate) < math.Pi/2+1e-9 && math.Abs(candidate-wanted) <= math.Abs(latPole-wanted) {
			latPole = candidate
		}
	}
	if math.IsInf(latPole, 0) {
		return sky.Rotation{}, errors.New("LONPOLE contradicts the reference point")
	}
	reached, _ := poleAt(0, latPole, lonPole).Apply(sky.Vector{X: 1}).LonLat()
	if math.Cos(lat) < 1e-12 { // at a pole the longitude is undefined
		reached = 0
	}
	return poleAt(lon-reached, latPole, lonPole), nil
}

// poleAt returns the rotation that puts the native pole at lon and lat, with the
// celestial pole on the native longitude lonPole.
func poleAt(lon, lat, lonPole float64) sky.Rotation {
	return sky.About(zAxis, lon).Mul(sky.About(yAxis, math.Pi/2-lat)).Mul(sky.About(zAxis, math.Pi-lonPole))
}
