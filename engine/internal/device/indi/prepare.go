package indi

import (
	"slices"

	"mccs/engine/internal/device/hardware"
)

// quickPollMS is the polling period that a short exposure needs.
const quickPollMS = 100

// preparation is a setting that an exposure needs. It is sent only to a camera that has the
// property, with other values.
type preparation struct {
	Demand
	// optional lets the exposure go ahead if the camera refuses.
	optional bool
}

// preparations are checked before every exposure, because other clients can change them.
func (c *Camera) preparations(s hardware.CameraSettings) []preparation {
	set := func(what, property string, values ...Value) preparation {
		return preparation{Demand: Demand{What: what, Property: property, Values: values}}
	}
	optional := func(p preparation) preparation {
		p.optional = true
		return p
	}
	list := []preparation{
		set("the change to FITS", "CCD_TRANSFER_FORMAT", On("FORMAT_FITS")),
		set("the change to light frames", "CCD_FRAME_TYPE", On("FRAME_LIGHT")),
		set("the change to single exposures", "CCD_FAST_TOGGLE", On("INDI_DISABLED")),
		optional(set("the focal length", "SCOPE_INFO", Number("FOCAL_LENGTH", c.focalLengthMM))),
		set("the binning", sensorBinning, Number("HOR_BIN", float64(s.Binning)), Number("VER_BIN", float64(s.Binning))),
		// The driver counts unbinned rows from the first of its file, which is our bottom.
		set("the region", sensorFrame,
			Number("X", float64(s.Region.Min.X)), Number("Y", float64(c.info.Sensor.Height-s.Region.Max.Y)),
			Number("WIDTH", float64(s.Region.Dx())), Number("HEIGHT", float64(s.Region.Dy()))),
	}
	if c.device.Property("UPLOAD_MODE").IsOn("UPLOAD_LOCAL") {
		list = append(list, set("the sending of images", "UPLOAD_MODE", On("UPLOAD_BOTH")))
	}
	// A driver notices the end of an exposure only when it polls.
	if c.device.Property("POLLING_PERIOD").Number("PERIOD_MS") > max(quickPollMS, float64(s.Integration.Milliseconds())) {
		list = append(list, optional(set("the polling period", "POLLING_PERIOD", Number("PERIOD_MS", quickPollMS))))
	}
	return list
}

// has reports whether a property has some values already.
func (p Property) has(values []Value) bool {
	return !slices.ContainsFunc(values, func(value Value) bool {
		element, _ := p.Element(value.Name)
		return element.Text != value.Text && parseNumber(element.Text) != parseNumber(value.Text)
	})
}
