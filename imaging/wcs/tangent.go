// Package wcs maps between an image's pixels and the sky.
//
// Pixel coordinates count from 0, and whole numbers are the centres of pixels.
package wcs

import "mccs/imaging/sky"

// Tangent is the gnomonic (TAN) projection of a camera or an instrument.
type Tangent struct {
	// Attitude turns the detector's frame into ICRS.
	Attitude sky.Rotation `json:"attitude"`
	// OriginX and OriginY are the pixel on the line of sight.
	OriginX float64 `json:"origin_x"`
	OriginY float64 `json:"origin_y"`
	// StepX and StepY are the radians that one column and one row advance along
	// the frame's X (left) and Y (up). Both are negative for an unmirrored
	// camera whose rows count downwards.
	StepX float64 `json:"step_x"`
	StepY float64 `json:"step_y"`
}

// ToSky returns the ICRS direction that a pixel sees.
func (t Tangent) ToSky(x, y float64) sky.Vector {
	inPlane := sky.Vector{X: (x - t.OriginX) * t.StepX, Y: (y - t.OriginY) * t.StepY, Z: 1}
	return t.Attitude.Apply(inPlane.Unit())
}

// ToPixel returns where an ICRS direction falls. It reports false for a
// direction behind the detector.
func (t Tangent) ToPixel(direction sky.Vector) (x, y float64, ok bool) {
	v := t.Attitude.Inverse().Apply(direction)
	if v.Z <= 0 {
		return 0, 0, false
	}
	return t.OriginX + v.X/v.Z/t.StepX, t.OriginY + v.Y/v.Z/t.StepY, true
}

// Binned returns the projection of an image whose pixels each join n × n of t's.
func (t Tangent) Binned(n int) Tangent {
	k := float64(n)
	t.OriginX, t.OriginY = (t.OriginX+0.5)/k-0.5, (t.OriginY+0.5)/k-0.5
	t.StepX, t.StepY = t.StepX*k, t.StepY*k
	return t
}
