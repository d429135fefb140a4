package hardware

import (
	"time"

	"mccs/imaging/sky"
)

// The telescope's optics, rounded.
const (
	// MaxDeflection is the furthest that the chopper throws the line of sight.
	MaxDeflection = 1125 * sky.Arcsecond
	// MirrorMicronsPerMM is how far the secondary mirror moves to bring the focus
	// one millimetre forward.
	MirrorMicronsPerMM = 4.25
	// SkyPerTilt is the ratio of the deflection on the sky to the mirror's turn.
	SkyPerTilt = 0.267
	// skyPerMicron is the deflection on the sky for each micrometre of the mirror's shift.
	skyPerMicron = 0.02 * sky.Arcsecond
)

// Mirror is the secondary mirror assembly (SMA). The FPI and the science
// instrument look through it; the WFI and FFI do not.
type Mirror interface {
	// Chop drives the fast tilt-and-chop mechanism (TCM).
	Chop(Wave)
	// Centre drives the slow focus-and-centring mechanism (FCM).
	Centre(Centring)
	// Focus is the mirror's place along the axis, in micrometres.
	Focus() Stage
	// Compensate corrects the sag of the optics at the present elevation.
	Compensate()
	// Celsius is the temperature of the structure that carries the mirror.
	Celsius() float64
}

// Stage is a motor that moves along a line.
type Stage interface {
	Position() float64
	MoveTo(position float64)
	Moving() bool
}

// ScienceCamera is the instrument's own view, which its team reads out during an alignment.
type ScienceCamera interface {
	// BrightestStar returns a direction in the frame of the mounting flange, which
	// is meant to be TARF.
	BrightestStar() (sky.Vector, bool)
}

// Deflection moves the line of sight, in radians. Its real part is along TARF's
// X (left) and its imaginary part along Y (up), so that one product both scales
// and turns it. The stars' images move the other way.
type Deflection complex128

// Rotation turns what a pixel sees undeflected into what it sees deflected.
func (d Deflection) Rotation() sky.Rotation {
	if d == 0 {
		return sky.Identity()
	}
	return sky.Between(sky.Vector{Z: 1}, sky.Vector{X: real(d), Y: imag(d), Z: 1}.Unit())
}

// DeflectionTo returns the deflection that looks along a direction in TARF.
func DeflectionTo(v sky.Vector) Deflection { return Deflection(complex(v.X/v.Z, v.Y/v.Z)) }

// Scale returns the deflection multiplied by k.
func (d Deflection) Scale(k float64) Deflection { return d * Deflection(complex(k, 0)) }

// Wave is the chopper's cycle. It spends equal times at its points, and stands
// still if there is only one.
type Wave struct {
	Points []Deflection
	Hertz  float64
	// Phase delays the cycle. Settling is the time lost on the way to each point.
	Phase, Settling time.Duration
}

// Centring is a shift of the mirror in micrometres and a turn of it in radians.
// The real parts, R and tip, deflect along X; S and tilt along Y.
type Centring struct{ Shift, Turn complex128 }

// Deflection returns what a centring does to the line of sight.
func (c Centring) Deflection() Deflection {
	return Deflection(c.Shift*skyPerMicron + c.Turn*SkyPerTilt)
}
