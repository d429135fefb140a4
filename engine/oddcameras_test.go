package engine

import (
	"errors"
	"image"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/telescope/imager"
	"mccs/imaging"
	"mccs/imaging/wcs"
)

// OddCamera stands in for a real camera's driver. Change it only inside OddObservatory.Do.
type OddCamera struct {
	// Unplugged takes the link down, Fault fails each exposure, and Silent keeps its image back.
	Unplugged, Silent bool
	Fault             string
	Sensor            hardware.Sensor
	Begun, Aborted    int

	// read returns the counts of the sensor's unbinned pixels, as they are now.
	read     func() func(x, y int) uint16
	now      time.Time
	status   hardware.CameraStatus
	underway hardware.Exposure
	latest   hardware.Exposure
}

const oddDownload = 500 * time.Millisecond

func (c *OddCamera) Connected() bool                   { return !c.Unplugged }
func (c *OddCamera) Status() hardware.CameraStatus     { return c.status }
func (c *OddCamera) Latest() (hardware.Exposure, bool) { return c.latest, c.latest.Number > 0 }

func (c *OddCamera) Info() (hardware.CameraInfo, bool) {
	info := hardware.CameraInfo{Sensor: c.Sensor, MinIntegration: 5 * time.Millisecond, MaxIntegration: time.Hour, MaxBinning: 3, Bits: 16}
	return info, c.Sensor.Width > 0
}

func (c *OddCamera) Expose(settings hardware.CameraSettings) {
	c.Begun++
	c.status = hardware.CameraStatus{Phase: hardware.CameraExposing, Remaining: settings.Integration}
	c.underway = hardware.Exposure{Number: c.latest.Number + 1, Start: c.now, Settings: settings, Cards: []string{
		"SIMPLE  =                    T", "NAXIS1  =                   12", "INSTRUME= 'Odd Cam 3'", "CCD-TEMP=                -10.5 / degrees C",
		"TELESCOP= 'Garden reflector'", "CDELT1  =                  7.0", "SCLUSER = 'nobody'", "HIERARCH ESO GAIN = 3", "COMMENT from the driver",
	}}
}

func (c *OddCamera) Abort() {
	c.Aborted++
	c.status = hardware.CameraStatus{}
}

func (c *OddCamera) step(now time.Time) {
	c.now = now
	remaining := c.underway.Start.Add(c.underway.Settings.Integration).Sub(now)
	switch {
	case c.status.Phase == hardware.CameraIdle:
	case remaining > 0:
		c.status.Remaining = remaining
	case c.Fault != "":
		c.status = hardware.CameraStatus{Failure: errors.New(c.Fault)}
	case remaining > -oddDownload || c.Silent:
		c.status = hardware.CameraStatus{Phase: hardware.CameraReading}
	default:
		region, binning := c.underway.Settings.Region, c.underway.Settings.Binning
		plane := hardware.Image{Width: region.Dx() / binning, Height: region.Dy() / binning}
		plane.Pixels = make([]uint16, plane.Width*plane.Height)
		at := c.read()
		for y := range plane.Height {
			for x := range plane.Width {
				plane.Pixels[y*plane.Width+x] = at(region.Min.X+x*binning, region.Min.Y+y*binning)
			}
		}
		c.latest = c.underway
		c.latest.Pixels = plane
		c.status = hardware.CameraStatus{}
	}
}

// OddObservatory has no WFI. Its FPI shows a ramp. Its FFI shows the middle of the simulator's
// FFI with rows and columns swapped, which it does not know, and its scale is a tenth out.
type OddObservatory struct {
	*Engine
	FFI, FPI *OddCamera
	cameras  *imager.Service
}

// OddRamp is the count of a pixel of the FPI.
func OddRamp(x, y int) uint16 { return uint16(x + 7*y) }

// OddToSimulated returns the pixel of the simulator's FFI that a pixel of the odd one shows.
func OddToSimulated[T int | float64](x, y T) (T, T) { return 272 + y, 192 + x }

// StartOdd starts an engine on the odd cameras, with an FPI of some size.
func StartOdd(config Config, fpi image.Point) (odd *OddObservatory, err error) {
	odd = &OddObservatory{
		FFI: &OddCamera{Sensor: hardware.Sensor{Width: 640, Height: 480, ArcsecPerPixel: 4.5, PixelMicrons: 5.6}},
		FPI: &OddCamera{Sensor: hardware.Sensor{Width: fpi.X, Height: fpi.Y, ArcsecPerPixel: 0.2, PixelMicrons: 3.76}},
	}
	var o *observatory
	odd.Engine, err = startWith(func(e *Engine, config Config) (*observatory, error) {
		full, err := simulate(e, config)
		if err != nil {
			return nil, err
		}
		odd.FPI.read = func() func(x, y int) uint16 { return OddRamp }
		odd.FFI.read = func() func(x, y int) uint16 {
			exposure, _ := full.devices.Imagers[imaging.FFI].Latest()
			pixels := make([]uint16, 1024*1024)
			exposure.Pixels.Read(pixels, image.Rect(0, 0, 1024, 1024))
			return func(x, y int) uint16 {
				x, y = OddToSimulated(x, y)
				return pixels[y*1024+x]
			}
		}
		o = &observatory{start: full.start, profile: hardware.Profile{Travel: full.profile.Travel}, crew: full.crew}
		o.devices = hardware.Devices{Telescope: full.devices.Telescope, Avionics: full.devices.Avionics, Autopilot: full.devices.Autopilot}
		o.devices.AddCamera(imaging.FFI, odd.FFI)
		o.devices.AddCamera(imaging.FPI, odd.FPI)
		o.step = func(now time.Time) {
			full.step(now)
			odd.FFI.step(now)
			odd.FPI.step(now)
		}
		return o, nil
	}, config)
	if err == nil {
		odd.cameras = o.cameras
	}
	return odd, err
}

// Do runs a change on the mission loop.
func (o *OddObservatory) Do(change func()) { o.loop.Do(change) }

// SolveBy makes ta_pos.stow, which has no handler of its own, apply a solution to the FFI's latest frame.
func (o *OddObservatory) SolveBy(solution wcs.Projection) {
	o.Do(func() {
		o.server.Router.Handle("ta_pos.stow", func(call *command.Call) error {
			shot, err := o.cameras.Latest(imaging.FFI)
			if err != nil {
				return err
			}
			return o.cameras.ApplySolution(call, shot, solution)
		})
	})
}
