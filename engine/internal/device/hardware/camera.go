package hardware

import (
	"fmt"
	"image"
	"time"

	"mccs/imaging"
)

// Camera is a camera that takes one exposure each time that it is told to. The engine
// decides when, keeps the settings, and gives up on an image that does not come. A provider
// adds one with [Devices.AddCamera]. One that is also a [Link] can say why it is not connected.
type Camera interface {
	Connected() bool
	// Info reports false until the camera has first described itself. After that it keeps
	// its last answer while the link is down.
	Info() (CameraInfo, bool)
	// Expose begins an exposure. It is called only while the camera is connected and idle,
	// with settings within its Info and a Region that is not zero. From its return,
	// Status must be busy until the exposure has arrived, has failed or is aborted.
	Expose(CameraSettings)
	// Abort discards the exposure in progress, if any. Its image must never reach Latest.
	// Status may stay busy until the camera has stopped.
	Abort()
	Status() CameraStatus
	// Latest returns the newest image. It has a new one no later than Status turns idle.
	// Its Start and Settings are what the camera really used, and its Pixels is an [Image].
	Latest() (Exposure, bool)
}

// CameraInfo is what a camera says of itself.
type CameraInfo struct {
	// Sensor has an estimate of the scale, which must be positive. A solved frame corrects
	// that, the angle and the mirroring.
	Sensor                         Sensor
	MinIntegration, MaxIntegration time.Duration
	MaxBinning                     int
	// Bits is the depth of the counts, from 8 to 16.
	Bits int
}

// CameraPhase is what a camera is doing.
type CameraPhase uint8

// The phases of an exposure.
const (
	CameraIdle CameraPhase = iota
	CameraExposing
	// CameraReading lasts from the end of the exposure until its image has arrived.
	CameraReading
)

// CameraStatus is the progress of the last exposure that was asked for.
type CameraStatus struct {
	Phase CameraPhase
	// Remaining is how much longer the camera will be exposing.
	Remaining time.Duration
	// Failure says, in the driver's words, why an idle camera brought no image. A lost link
	// is a failure too. Expose clears it.
	Failure error
}

// Image is a [Readout] of pixels that are in memory, and that nothing changes any more.
// The top row is the last row of the driver's FITS file, so that a logged file has its
// pixels in the driver's order. A Region's rows count from that top too.
type Image imaging.Plane[uint16]

// Read implements [Readout].
func (p Image) Read(dst []uint16, window image.Rectangle) {
	for y := range window.Dy() {
		copy(dst[y*window.Dx():][:window.Dx()], p.Pixels[(window.Min.Y+y)*p.Width+window.Min.X:])
	}
}

// AddCamera gives a camera one of the three names. The profile needs no Sensor for it.
func (d *Devices) AddCamera(name imaging.Camera, camera Camera) {
	d.Cameras[name] = camera
	d.Imagers[name] = &cameraImager{camera, CameraSettings{Integration: time.Second, Binning: 1, Bits: 16}}
}

// cameraImager keeps a Camera's settings, so that it can be read as an Imager.
type cameraImager struct {
	Camera
	settings CameraSettings
}

func (c *cameraImager) Settings() CameraSettings          { return c.settings }
func (c *cameraImager) Configure(settings CameraSettings) { c.settings = settings }
func (c *cameraImager) Underway() (time.Time, bool)       { return time.Time{}, false }

// Check returns an error if an exposure cannot be an image from a sensor.
func (e Exposure) Check(sensor Sensor) error {
	s := e.Settings
	if s.Binning < 1 || s.Binning > 16 || s.Bits < 8 || s.Bits > 16 {
		return fmt.Errorf("the image has a binning of %d and %d bits; the limits are 1 to 16, and 8 to 16", s.Binning, s.Bits)
	}
	region := s.RegionOf(sensor)
	if region.Empty() || !region.In(sensor.Bounds()) {
		return fmt.Errorf("the image's region %v is not within the sensor's %d by %d pixels", region, sensor.Width, sensor.Height)
	}
	size := region.Size().Div(s.Binning)
	if p, ok := e.Pixels.(Image); ok && (p.Width != size.X || p.Height != size.Y || len(p.Pixels) != size.X*size.Y) {
		return fmt.Errorf("the image has %d by %d pixels where its region has %d by %d", p.Width, p.Height, size.X, size.Y)
	}
	return nil
}
