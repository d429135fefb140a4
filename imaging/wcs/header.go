package wcs

import (
	"cmp"
	"errors"
	"fmt"
	"math"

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
	if err := cmp.Or(k.err, err); err != nil {
		return nil, nil, err
	}
	m.middle = m.toPlane(point{float64(width+1) / 2, float64(height+1) / 2})
	if !(math.Abs(m.scale.determinant()) > 0) || !m.middle.isFinite() {
		return nil, nil, errors.New("the header's pixel scale is zero or absurd")
	}
	return m, k.caveats, nil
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
	m.scale = readMatrix(k, lon, lat)
	m.scale = matrix{m.scale[0].times(lonUnit), m.scale[1].times(latUnit)}
	code := lonType[5:8]
	origin := point{k.number(0, "CRVAL"+lon) * lonUnit, k.number(0, "CRVAL"+lat) * latUnit}
	if math.Abs(origin.y) > math.Pi/2+1e-12 {
		return fmt.Errorf("the reference point's latitude, %g°, is beyond the pole", origin.y/sky.Degree)
	}
	m.projection, err = readMapProjection(k, code, lat, origin.y)
	if err != nil {
		return err
	}
	if hasTPV := m.readDistortion(k, code, lonType[8:], lon, lat); hasTPV {
		lon = "" // its PV keywords are the polynomial's terms, and say nothing of the pole
	} else {
		k.warnOfParameters(code, lon, 5)
		k.warnOfParameters(code, lat, latitudeParameters[code])
	}
	return m.readPole(k, code, lon, origin)
}

func axisName(ctype string) string { return (ctype + "----")[:4] }

// readUnit returns an axis's unit in radians.
func readUnit(k *keywords, axis string) (float64, error) {
	switch unit := k.word("CUNIT" + axis); unit {
	case "", "DEG", "DEGREE", "DEGREES":
		return sky.Degree, nil
	case "ARCMIN", "ARCMINS", "ARCMINUTE", "ARCMINUTES":
		return 60 * sky.Arcsecond, nil
	case "ARCSEC", "ARCSECS", "ARCSECOND", "ARCSECONDS":
		return sky.Arcsecond, nil
	case "MAS":
		return sky.Arcsecond / 1000, nil
	case "RAD", "RADIAN", "RADIANS":
		return 1, nil
	default:
		return 0, fmt.Errorf("CUNIT%s is %.20q, which is not a unit of angle", axis, unit)
	}
}
