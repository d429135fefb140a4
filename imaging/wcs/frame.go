package wcs

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"mccs/imaging/sky"
)

var xAxis, yAxis, zAxis = sky.Vector{X: 1}, sky.Vector{Y: 1}, sky.Vector{Z: 1}

// frame is the coordinate system of a header.
type frame struct {
	// rotation turns the frame's vectors into ICRS.
	rotation sky.Rotation
	// aberration is FK4's E-terms, in ICRS, and zero for other frames.
	aberration sky.Vector
}

func (f frame) toICRS(v sky.Vector) sky.Vector { return f.rotation.Apply(v).Sub(f.aberration).Unit() }

func (f frame) fromICRS(v sky.Vector) sky.Vector {
	return f.rotation.Inverse().Apply(v.Add(f.aberration).Unit())
}

const milliarcsecond = sky.Arcsecond / 1000

var (
	// fromFK5 is FK5's misalignment at J2000 (USNO Circular 179, section 3.5).
	fromFK5 = sky.About(zAxis, -22.9*milliarcsecond).
		Mul(sky.About(yAxis, 9.1*milliarcsecond)).
		Mul(sky.About(xAxis, 19.9*milliarcsecond))
	// fromFK4 is Murray's rotation from B1950 (1989, A&A 218, 325), as three angles.
	fromFK4 = fromFK5.Mul(precession(
		math.Atan2(0.0000271702937440, 0.0048590037723143)/sky.Arcsecond,
		math.Atan2(0.0000271625947142, 0.0048590038153592)/sky.Arcsecond,
		math.Asin(math.Hypot(0.0000271702937440, 0.0048590037723143))/sky.Arcsecond))
	// fromGalactic is the definition of 1958, carried through FK5 as FITS readers do.
	// It is some 25 mas from sky.Galactic.
	fromGalactic = fromFK5.Mul(poleAt(192.8594812065348*sky.Degree, 27.12825118085622*sky.Degree, 122.9319185680026*sky.Degree))
	eTerms       = fromFK4.Apply(sky.Vector{X: -1.62557e-6, Y: -0.31919e-6, Z: -0.13843e-6})
)

// readFrame returns the header's coordinate system. The axis is the first four
// letters of the longitude's CTYPE.
func readFrame(k *keywords, axis string) (frame, error) {
	if axis == "GLON" {
		return frame{rotation: fromGalactic}, nil
	}
	system := k.word("RADESYS", "RADECSYS")
	if older := k.word("RADECSYS"); older != "" && older != system {
		k.warn("RADESYS and RADECSYS disagree, and RADESYS is used")
	}
	equinoxText := k.word("EQUINOX", "EPOCH")
	equinox, err := strconv.ParseFloat(strings.NewReplacer("D", "E", ",", ".").Replace(strings.TrimLeft(equinoxText, "JB")), 64)
	hasEquinox := err == nil && equinox >= 1000 && equinox <= 3000
	if equinoxText != "" && !hasEquinox && system != "ICRS" {
		k.warn("the equinox %.20q is not a year, and is ignored", equinoxText)
	}
	if axis == "ELON" {
		return eclipticFrame(system, equinox, hasEquinox)
	}
	if system == "ICRS" && hasEquinox && equinox != 2000 {
		k.warn("the equinox %g is ignored, since the reference system is ICRS", equinox)
	}
	switch {
	case system == "ICRS", system == "" && !hasEquinox:
		return frame{rotation: sky.Identity()}, nil
	case system == "FK5", system == "" && equinox >= 1984:
		if !hasEquinox {
			equinox = 2000
		}
		return frame{rotation: fromFK5.Mul(fromJ2000(equinox).Inverse())}, nil
	case system == "FK4", system == "FK4-NO-E", system == "":
		if !hasEquinox {
			equinox = 1950
		}
		f := frame{rotation: fromFK4.Mul(fromB1950(equinox).Inverse())}
		if system != "FK4-NO-E" {
			f.aberration = eTerms
		}
		return f, nil
	}
	return frame{}, fmt.Errorf("the reference system %.20q is not supported, only ICRS, FK5 and FK4", system)
}

// eclipticFrame returns the mean ecliptic and equinox of a year (IAU 2006).
func eclipticFrame(system string, equinox float64, hasEquinox bool) (frame, error) {
	if system != "ICRS" && system != "FK5" && (system != "" || hasEquinox && equinox < 1984) {
		return frame{}, errors.New("ecliptic coordinates are supported only in ICRS and FK5")
	}
	if !hasEquinox {
		equinox = 2000
	}
	obliquity := func(year float64) sky.Rotation {
		t := (year - 2000) / 100
		return sky.About(xAxis, (84381.406+t*(-46.836769+t*(-0.0001831+t*0.0020034)))*sky.Arcsecond)
	}
	toJ2000 := obliquity(2000).Inverse().Mul(fromJ2000(equinox).Inverse()).Mul(obliquity(equinox))
	return frame{rotation: sky.Ecliptic().Inverse().Mul(toJ2000)}, nil
}

// fromJ2000 precesses to a Julian equinox (IAU 2006).
func fromJ2000(year float64) sky.Rotation {
	t := (year - 2000) / 100
	return precession(
		2.650545+t*(2306.083227+t*(0.2988499+t*0.01801828)),
		-2.650545+t*(2306.077181+t*(1.0927348+t*0.01826837)),
		t*(2004.191903-t*(0.4294934+t*0.04182264)))
}

// fromB1950 precesses to a Besselian equinox, by Newcomb's theory.
func fromB1950(year float64) sky.Rotation {
	t := (year - 1950) / 100
	return precession(t*(2304.9518+t*(0.3021+t*0.0180)), t*(2304.9518+t*(1.0952+t*0.0183)), t*(2004.2587-t*(0.4269+t*0.0418)))
}

// precession returns the rotation for the three equatorial precession angles, in arcseconds.
func precession(zeta, z, theta float64) sky.Rotation {
	return sky.About(zAxis, z*sky.Arcsecond).Mul(sky.About(yAxis, -theta*sky.Arcsecond)).Mul(sky.About(zAxis, zeta*sky.Arcsecond))
}
