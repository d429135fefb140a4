// Package imaging holds the guide cameras' frames and what is computed from
// them: display stretches and star measurements.
package imaging

import (
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// Camera names one of the telescope's three imagers.
type Camera uint8

// The imagers, widest first, numbered as coord.aoi_create numbers them.
const (
	WFI Camera = iota
	FFI
	FPI
	CameraCount = 3
)

// SensorSize is the width and height of SOFIA's imagers, in unbinned pixels. For any
// camera, use [Frame.Bounds].
const SensorSize = 1024

// The largest sensor that a frame can come from, in unbinned pixels.
const (
	MaxSensorPixels = 1 << 26
	MaxSensorSide   = 1 << 15
)

// String returns the camera's acronym, such as "WFI".
func (c Camera) String() string { return [CameraCount]string{"WFI", "FFI", "FPI"}[c] }

// Source returns the camera's SCL commandable, such as "ta_wfi".
func (c Camera) Source() string { return [CameraCount]string{"ta_wfi", "ta_ffi", "ta_fpi"}[c] }

// ArcsecPerPixel returns the scale of an unbinned pixel on SOFIA. For any camera, use
// [Frame.ArcsecPerPixel].
func (c Camera) ArcsecPerPixel() float64 { return [CameraCount]float64{21, 4.1, 0.51}[c] }

// Projection maps the unbinned pixels of SOFIA's camera to the sky, at an attitude.
// Columns count to the right and rows downwards.
func (c Camera) Projection(attitude sky.Rotation) wcs.Tangent {
	const centre = (SensorSize - 1) / 2.0
	step := -c.ArcsecPerPixel() * sky.Arcsecond
	return wcs.Tangent{Attitude: attitude, OriginX: centre, OriginY: centre, StepX: step, StepY: step}
}
