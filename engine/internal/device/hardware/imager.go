package hardware

import (
	"image"
	"time"
)

// CameraSettings is how an imager exposes and reads out.
type CameraSettings struct {
	Integration time.Duration
	Binning     int // 1, 2 or 4
	Bits        int // 8, 14 or 16
}

// Imager is one guide camera.
type Imager interface {
	Connected() bool
	Settings() CameraSettings
	// Configure takes effect with the next exposure.
	Configure(CameraSettings)
	// Latest returns the newest finished exposure, if there is one.
	Latest() (Exposure, bool)
	// Underway returns the middle of the next exposure, if one is being taken.
	Underway() (middle time.Time, ok bool)
}

// Exposure is a finished image. It never changes.
type Exposure struct {
	// Number counts a camera's exposures from 1.
	Number   uint64
	Start    time.Time
	Settings CameraSettings
	Pixels   Readout
	// TestImage is one that the camera sent along with this exposure, or nil.
	TestImage Readout
}

// Middle returns the time halfway through the exposure.
func (e Exposure) Middle() time.Time { return e.Start.Add(e.Settings.Integration / 2) }

// Readout gives an exposure's pixels on demand, so that an image that nobody
// looks at costs nothing.
type Readout interface {
	// Read fills dst, row by row, with a window of the binned image. A pixel has
	// the same value in every window. It may be called from any goroutine.
	Read(dst []uint16, window image.Rectangle)
}
