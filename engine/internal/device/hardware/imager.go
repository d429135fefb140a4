package hardware

import (
	"cmp"
	"image"
	"time"
)

// CameraSettings is how an imager exposes and reads out.
type CameraSettings struct {
	Integration time.Duration
	Binning     int
	Bits        int
	// Region is the part of the sensor to read, in unbinned pixels. Zero is all of it.
	Region image.Rectangle
}

// RegionOf returns the part of a sensor that is read. Its sides are multiples of the binning.
func (s CameraSettings) RegionOf(sensor Sensor) image.Rectangle {
	region := cmp.Or(s.Region, sensor.Bounds())
	region.Max = region.Min.Add(region.Size().Div(s.Binning).Mul(s.Binning))
	return region
}

// Imager is a camera as the engine reads it. SOFIA's implement it directly, and expose
// by themselves without a pause. Any other is a [Camera].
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
	// Cards is the driver's FITS header, as lines of up to 80 characters. It may be nil.
	Cards []string
}

// Middle returns the time halfway through the exposure.
func (e Exposure) Middle() time.Time { return e.Start.Add(e.Settings.Integration / 2) }

// Readout gives an exposure's pixels on demand, so that an image that nobody
// looks at costs nothing.
type Readout interface {
	// Read fills dst, row by row, with a window of the binned image, counted from the
	// corner of the region that was read. A pixel has the same value in every window.
	// It may be called from any goroutine.
	Read(dst []uint16, window image.Rectangle)
}
