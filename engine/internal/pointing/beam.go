package pointing

import (
	"math"
	"slices"
	"time"

	"mccs/engine/internal/hardware"
	"mccs/engine/internal/housekeeping"
	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// Beam names a position of the chopper.
type Beam string

// The chop beams. NoChop is the undeflected mirror, and Midpoint the chop's centre.
const (
	NoChop   Beam = "no_chop"
	Midpoint Beam = "midpoint"
	Plus     Beam = "plus"
	Minus    Beam = "minus"
)

// Beams lists them in the order of the ICD's beam_id, from 0.
var Beams = []Beam{NoChop, Midpoint, Plus, Minus}

// Chop is what the MCCS believes the secondary mirror to do.
type Chop struct {
	Midpoint, Plus, Minus hardware.Deflection
	// Visited is where the line of sight goes, with any centring: one place unless chopping.
	Visited []hardware.Deflection
	// Period is zero unless chopping.
	Period time.Duration
}

// Of returns a beam's deflection.
func (c *Chop) Of(beam Beam) hardware.Deflection {
	switch beam {
	case Midpoint:
		return c.Midpoint
	case Plus:
		return c.Plus
	case Minus:
		return c.Minus
	}
	return 0
}

// through returns the chopper's turn of what a frame sees in a beam.
func (g *Geometry) through(frame Frame, beam Beam) sky.Rotation {
	if frame != FPIRF && frame != SIRF {
		return sky.Identity()
	}
	return g.Chop.Of(beam).Rotation()
}

// Time returns the moment that the geometry describes.
func (g *Geometry) Time() time.Time { return g.flight.Time }

// Camera maps a camera's unbinned pixels into TARF.
func (g *Geometry) Camera(camera imaging.Camera) wcs.Tangent { return g.cameras[camera] }

// SI maps the instrument's pixels into TARF.
func (g *Geometry) SI() wcs.Tangent { return g.si }

// InTARF returns where an astrometric direction lies on the telescope.
func (g *Geometry) InTARF(direction sky.Vector) sky.Vector {
	return g.telescope.Inverse().Apply(g.observer.Observed(direction))
}

// OnSky is the inverse of InTARF.
func (g *Geometry) OnSky(inTARF sky.Vector) sky.Vector {
	return g.observer.Astrometric(g.telescope.Apply(inTARF))
}

// Boresight returns the astrometric direction that the boresight in use sees
// through a deflection.
func (g *Geometry) Boresight(d hardware.Deflection) sky.Vector {
	return g.OnSky(d.Rotation().Apply(g.boresightDirection()))
}

func (g *Geometry) boresightDirection() sky.Vector { return g.onTelescope(g.boresight).LineOfSight() }

// Bearing returns a deflection of one radian at an angle clockwise from a frame's
// up. SIRF's up is its +y, and its angles run the other way if it is mirrored.
func (g *Geometry) Bearing(frame Frame, angle float64) hardware.Deflection {
	right, up := math.Sincos(angle)
	var attitude sky.Rotation
	if frame.InPixels() {
		detector := g.detector(frame)
		if attitude = detector.Attitude; frame == SIRF {
			right, up = right*math.Copysign(1, -detector.StepX), up*math.Copysign(1, detector.StepY)
		}
	} else {
		upright, _ := g.express(g.seenAt(g.telescope), frame, J2000)
		upright.Turn = 0
		attitude = g.telescope.Inverse().Mul(g.locate(&Position{Coordinates: upright}).observed)
	}
	v := attitude.Apply(sky.Vector{X: -right, Y: up})
	return hardware.Deflection(complex(v.X, v.Y))
}

// ShiftOf returns what a deflection of the telescope amounts to on the sky.
func (g *Geometry) ShiftOf(d hardware.Deflection) Shift {
	return ShiftBetween(g.Boresight(0), g.Boresight(d))
}

// deltaItems names the items that give an offset in every frame.
var deltaItems = func() (names [][2]string) {
	for _, a := range frameAxes {
		names = append(names, [2]string{"delta_" + a.first, "delta_" + a.second})
	}
	return names
}()

// StageDeltas stages the delta_ items for a shift from the boresight. Angles are
// in units of so many radians, and right ascension in fifteen times as many.
func (g *Geometry) StageDeltas(w *housekeeping.Writer, shift Shift, unit float64) {
	origin := g.Boresight(0)
	from, to := g.placeOf(origin), g.placeOf(shift.From(origin))
	for i, a := range frameAxes {
		if slices.Contains([]Frame{EcRF, GalRF}, a.frame) { // the ICD has no such items
			continue
		}
		first, second := deltaItems[i][0], deltaItems[i][1]
		delta, ok := g.between(from, to, a.frame, J2000)
		switch a.frame {
		case ERF:
			delta.First, delta.Second = delta.First/unit/15, delta.Second/unit
		case TARF:
			delta.First, delta.Second = delta.First/unit, delta.Second/unit
		}
		if ok {
			w.Float(first, tidy(delta.First)).Float(second, tidy(delta.Second))
		} else {
			w.Unset(first).Unset(second)
		}
	}
}

// tidy makes zero of what is only rounding, which would be shown as -0.
func tidy(number float64) float64 {
	if math.Abs(number) < 1e-9 {
		return 0
	}
	return number
}

// placeOf returns the place at an astrometric direction, with north up.
func (g *Geometry) placeOf(direction sky.Vector) place {
	icrs := northUp(direction)
	return place{icrs: icrs, astrometric: direction, observed: g.observer.ObservedAttitude(icrs)}
}
