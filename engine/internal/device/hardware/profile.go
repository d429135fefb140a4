package hardware

import (
	"image"
	"math"
	"sync"

	"mccs/engine/internal/dictionary"
	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// Profile is what the engine must know of an observatory before it asks any device.
type Profile struct {
	// Simulated marks the screen and every file, so that nobody takes them for measurements.
	Simulated bool
	Travel    Travel
	Sensors   [imaging.CameraCount]Sensor
	// Mount and FocuserStepMM are zero without those devices.
	Mount         MountProfile
	FocuserStepMM float64
}

// Sensor is a camera's size and scale, in unbinned pixels. It is zero for a camera that
// is absent, or has not yet described itself.
type Sensor struct {
	Width, Height  int
	ArcsecPerPixel float64
	PixelMicrons   float64
	// Angle is the position angle of the image's up less that of the telescope's, in radians.
	Angle float64
	// Mirrored says that east is to the right when north is up.
	Mirrored bool
}

// Bounds returns the sensor's pixels.
func (s Sensor) Bounds() image.Rectangle { return image.Rect(0, 0, s.Width, s.Height) }

// Projection returns the map of the sensor's pixels at an attitude. Columns count
// to the right and rows downwards.
func (s Sensor) Projection(attitude sky.Rotation) wcs.Tangent {
	step := -s.ArcsecPerPixel * sky.Arcsecond
	t := wcs.Tangent{Attitude: attitude, OriginX: float64(s.Width-1) / 2, OriginY: float64(s.Height-1) / 2, StepX: step, StepY: step}
	if s.Angle != 0 {
		t.Attitude = attitude.Mul(sky.About(sky.Vector{Z: -1}, s.Angle))
	}
	if s.Mirrored {
		t.StepX = -step
	}
	return t
}

// SOFIA returns the profile of the airborne observatory. Its elevation limits are
// the ICD's, as the dictionary declares them.
var SOFIA = sync.OnceValue(func() Profile {
	dict, err := dictionary.Builtin()
	if err != nil {
		panic(err) // the dictionary is part of the program, and the tests read it
	}
	elevation := dict.Sources["ta_state"].Child("ta_deg_el")
	profile := Profile{Travel: Travel{*elevation.Low * sky.Degree, *elevation.High * sky.Degree}}
	for camera := range imaging.Camera(imaging.CameraCount) {
		profile.Sensors[camera] = Sensor{Width: imaging.SensorSize, Height: imaging.SensorSize, ArcsecPerPixel: camera.ArcsecPerPixel(), PixelMicrons: 13}
	}
	return profile
})

// Degrees returns the limits in degrees, without the conversion's rounding error.
func (t Travel) Degrees() (low, high float64) {
	return math.Round(t.MinElevation/sky.Degree*1e6) / 1e6, math.Round(t.MaxElevation/sky.Degree*1e6) / 1e6
}
