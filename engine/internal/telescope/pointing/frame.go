package pointing

import (
	"slices"
	"strconv"
	"strings"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/core/command"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// Frame is a reference frame's acronym, in lower case.
type Frame string

// The frames in which a position can be held. docs/reference/coordinates.md gives their axes.
const (
	ERF    Frame = "erf"
	EcRF   Frame = "ecrf"
	GalRF  Frame = "galrf"
	HRF    Frame = "hrf"
	IRF    Frame = "irf"
	TACRF  Frame = "tacrf"
	TAICRF Frame = "taicrf"
	TARF   Frame = "tarf"
	SMARF  Frame = "smarf"
	WFIRF  Frame = "wfirf"
	FFIRF  Frame = "ffirf"
	FPIRF  Frame = "fpirf"
	SIRF   Frame = "sirf"
)

// frameNames is all of the ICD's frames, as it spells them.
var frameNames = []string{
	"EcRF", "ERF", "FFIRF", "FPIRF", "GalRF", "HRF", "IRF", "SIRF", "SMARF", "TACRF", "TAICRF", "TARF", "WFIRF",
}

var cameraFrames = [imaging.CameraCount]Frame{WFIRF, FFIRF, FPIRF}

// axes names a frame's coordinates in SCL. A frame of pixels has no angle.
type axes struct {
	frame               Frame
	first, second, turn string
}

// frameAxes lists the frames in which a position can be written.
var frameAxes = []axes{
	{ERF, "ra", "dec", "vpa"},
	{EcRF, "lambda", "beta", "psi"},
	{GalRF, "lii", "bii", "rofii"},
	{TARF, "el", "xel", "los"},
	{WFIRF, "xwfi", "ywfi", ""},
	{FFIRF, "xffi", "yffi", ""},
	{FPIRF, "xfpi", "yfpi", ""},
	{SIRF, "xsi", "ysi", ""},
}

// axes returns the frame's row of frameAxes, if it has one.
func (f Frame) axes() (axes, bool) {
	if i := slices.IndexFunc(frameAxes, func(a axes) bool { return a.frame == f }); i >= 0 {
		return frameAxes[i], true
	}
	return axes{}, false
}

// OnSky reports whether the frame is fixed to the stars.
func (f Frame) OnSky() bool { return f == ERF || f == EcRF || f == GalRF }

// InPixels reports whether the frame is a detector's.
func (f Frame) InPixels() bool { return f == WFIRF || f == FFIRF || f == FPIRF || f == SIRF }

// Camera returns the imager that the frame belongs to, and false if it is not an
// imager's frame.
func (f Frame) Camera() (imaging.Camera, bool) {
	camera := slices.Index(cameraFrames[:], f)
	return imaging.Camera(camera), camera >= 0
}

// Units returns the sizes, in radians or pixels, of the units in which SCL writes the frame's two coordinates.
func (f Frame) Units() (first, second float64) {
	a, _ := f.axes()
	m1, m2 := a.quantities()
	return m1.size, m2.size
}

// Frames returns all thirteen frames.
func Frames() (frames []Frame) {
	for _, name := range frameNames {
		frames = append(frames, Frame(strings.ToLower(name)))
	}
	return frames
}

func (f Frame) hasEquinox() bool { return f == ERF || f == EcRF }

// fromICRS returns the rotation into a frame that is fixed to the stars.
func (f Frame) fromICRS(equinox Equinox) sky.Rotation {
	switch {
	case f == GalRF:
		return sky.Galactic()
	case f == EcRF:
		return astrometry.MeanEcliptic(float64(equinox))
	case equinox == J2000: // catalogues say J2000 and mean ICRS
		return sky.Identity()
	}
	return astrometry.MeanEquator(float64(equinox))
}

// Equinox is a mean equinox, as a Julian year.
type Equinox float64

// J2000 is the default equinox.
const J2000 Equinox = 2000

// Precession's polynomials hold between these years.
const firstYear, lastYear = 1000, 3000

// parseEquinox reads "J1975", "1975.0", "B1950" or "current".
func parseEquinox(text string, currentYear float64) (Equinox, error) {
	folded := strings.ToLower(text)
	if folded == "current" {
		return Equinox(currentYear), nil
	}
	digits, besselian := strings.CutPrefix(folded, "b")
	if !besselian {
		digits = strings.TrimPrefix(folded, "j")
	}
	year, err := strconv.ParseFloat(digits, 64)
	if err != nil || !(year >= firstYear && year <= lastYear) {
		return 0, command.Invalid("equinox '%s' is neither current nor a year from %d to %d, such as J2000", text, firstYear, lastYear)
	}
	if besselian {
		year = astrometry.JulianFromBesselian(year)
	}
	return Equinox(year), nil
}

// String returns the equinox as SCL shows it, such as "j2000".
func (e Equinox) String() string {
	return "j" + strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(float64(e), 'f', 6, 64), "0"), ".")
}
