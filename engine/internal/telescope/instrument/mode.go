package instrument

import (
	"fmt"
	"math"
	"strings"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/text/units"
	"mccs/engine/scl"
	"mccs/imaging"
)

// Mode is the geometry of one configuration of an instrument.
type Mode struct {
	Instrument, Name string
	// RotationDeg turns the detector's axes on the flange: rotation_si.
	RotationDeg float64
	// FocusMM is how far forward of the flange the focus lies.
	FocusMM float64
	X, Y    Axis
	// FPI says whether light reaches the Focal Plane Imager.
	FPI   bool
	Shape imaging.Shape
	// BeamArcsec is the diameter of a beam, for imaging.ShapeBeams.
	BeamArcsec float64
	// WavelengthMicrons is zero where the mode gives none.
	WavelengthMicrons float64
}

// Axis is one axis of a detector, in SI pixels.
type Axis struct {
	// ArcsecPerPixel is negative where the axis is mirrored.
	ArcsecPerPixel float64
	Min, Max       int
	// Boresight is where targets are placed; Origin is on the optical axis.
	Boresight, Origin float64
}

// SpanArcsec returns the detector's size along the axis.
func (a Axis) SpanArcsec() float64 { return math.Abs(a.ArcsecPerPixel) * float64(a.Max-a.Min+1) }

// modeReader reads a mode's items in the units that Mode uses, and keeps the first
// error.
type modeReader struct {
	def   *dictionary.Node
	value func(item string) housekeeping.Value
	table *units.Table
	err   error
}

func (r *modeReader) fail(line int, format string, args ...any) {
	if r.err == nil {
		r.err = fmt.Errorf("line %d: mode %s: %s", line, r.def.Name, fmt.Sprintf(format, args...))
	}
}

// number returns an item's value in a unit. An item that declares no units is taken to
// be in the ICD's.
func (r *modeReader) number(name, unit string) float64 {
	item := r.def.Child(name)
	if item == nil {
		r.fail(r.def.Line, "%s is missing", name)
		return 0
	}
	value := r.value(name)
	if value.Status != scl.Valid || len(value.Numbers) != 1 {
		r.fail(item.Line, "%s needs a number as its initial value", name)
		return 0
	}
	if unit == "" || item.Units == "" {
		return value.Float()
	}
	conversion, err := units.Convert(r.table.Of(item.Units), r.table.Of(unit))
	if err != nil {
		r.fail(item.Line, "%s: %v", name, err)
	}
	return conversion.Apply(value.Float())
}

func (r *modeReader) axis(name string) Axis {
	const maxPixels = 1 << 20
	a := Axis{
		ArcsecPerPixel: r.number(name+"_scale_si", "arcsec/mm") * r.number(name+"_sep_si", "micrometers") / 1000,
		Boresight:      r.number(name+"_pixel_boresight_si", ""), Origin: r.number(name+"_pixel_origin_ta", ""),
	}
	low, high := r.number(name+"_pixel_min_si", ""), r.number(name+"_pixel_max_si", "")
	if low > high || max(-low, high) > maxPixels {
		r.fail(r.def.Line, "%s pixels run from %g to %g; they must rise, within ±%d", name, low, high, maxPixels)
	}
	if size := math.Abs(a.ArcsecPerPixel); !(size >= 1e-6 && size <= 3600) {
		r.fail(r.def.Line, "%[1]s_scale_si and %[1]s_sep_si make a pixel %g arcsec wide; it must be from 0.000001 to 3600", name, size)
	}
	a.Min, a.Max = int(low), int(high)
	return a
}

func (r *modeReader) mode(instrument string) (Mode, error) {
	m := Mode{
		Instrument: instrument, Name: r.def.Name, Shape: imaging.ShapeArray,
		RotationDeg: r.number("rotation_si", "degrees"), FocusMM: r.number("ta_focus_position_si", "millimeters"),
		X: r.axis("x"), Y: r.axis("y"), FPI: r.number("fpi", "") != 0,
	}
	// These items are extensions. The ICD has only array detectors, and no wavelength.
	if r.def.Child("wavelength") != nil {
		m.WavelengthMicrons = r.number("wavelength", "micrometers")
	}
	if item := r.def.Child("footprint_shape"); item != nil {
		m.Shape = imaging.Shape(strings.ToLower(r.value(item.Name).Text))
		switch m.Shape {
		case imaging.ShapeArray, imaging.ShapeSlit:
		case imaging.ShapeBeams:
			m.BeamArcsec = r.number("beam_size", "arcseconds")
		default:
			r.fail(item.Line, "footprint_shape is array, slit or beams, not '%s'", m.Shape)
		}
	}
	return m, r.err
}
