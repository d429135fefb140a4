package indi

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"math"
	"sync"
	"time"

	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

// The standard properties of a camera.
const (
	exposureTime    = "CCD_EXPOSURE"
	exposureSeconds = "CCD_EXPOSURE_VALUE"
	abortExposure   = "CCD_ABORT_EXPOSURE"
	sensorInfo      = "CCD_INFO"
	sensorBinning   = "CCD_BINNING"
	sensorFrame     = "CCD_FRAME"
)

const (
	maxExposure = time.Hour
	maxBinning  = 16
	// Many drivers say nothing while they open the shutter, and while they read the sensor.
	maxSilentStart      = 10 * time.Second
	readoutPerMegapixel = 2 * time.Second
	// lateImage is how long after its readout the image of an aborted exposure may still come.
	lateImage = 2 * time.Second
)

// Camera drives a camera. It implements hardware.Camera, for one goroutine.
type Camera struct {
	device        *Device
	images        *BLOBLink
	focalLengthMM float64

	info   hardware.CameraInfo
	latest hardware.Exposure
	// attempt is nil while no exposure of ours is under way.
	attempt *attempt
	failure error

	// mu guards inbox, which gets the next image. It is nil while none is expected.
	mu    sync.Mutex
	inbox chan<- delivery
}

// attempt is one exposure, from its first demand until its image has come or cannot.
type attempt struct {
	settings hardware.CameraSettings
	session  uint64
	// preparations are made one at a time, and request is the one that was sent last.
	preparations []preparation
	request      *Request
	optional     bool
	// start is zero until the exposure itself has been sent.
	start   time.Time
	arrived chan delivery
	reading bool
	// stop is nil unless the exposure has been aborted.
	stop      *Request
	stoppedAt time.Time
}

// NewCamera returns the driver of a camera.
func NewCamera(client *Client, config settings.INDICamera) *Camera {
	c := &Camera{device: client.Device(config.Device).Use(), focalLengthMM: config.FocalLengthMM}
	c.images = c.device.ReceiveBLOBs("CCD1", c.receive)
	return c
}

// receive runs on the images' goroutine. It ignores the images that other clients ask for.
func (c *Camera) receive(blob BLOB, err error) {
	c.mu.Lock()
	inbox := c.inbox
	c.inbox = nil
	c.mu.Unlock()
	switch {
	case inbox == nil:
	case err != nil:
		inbox <- delivery{err: fmt.Errorf("the connection for images failed: %w", err)}
	default:
		inbox <- decodeImage(blob)
	}
}

func (c *Camera) expectImage(inbox chan<- delivery) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.inbox = inbox
}

// Problem implements hardware.Link.
func (c *Camera) Problem() error {
	if err := c.device.Problem(); err != nil {
		return err
	}
	switch {
	case !c.device.Property(exposureTime).Defined():
		return fmt.Errorf("%s is not a camera: it has no %s", c.device.name, exposureTime)
	case !c.images.Ready():
		return fmt.Errorf("%s is %w for images", c.device.name, ErrConnecting)
	case c.info.Sensor.Width == 0:
		return fmt.Errorf("%s does not give its size in %s", c.device.name, sensorInfo)
	}
	return nil
}

// Connected implements hardware.Camera.
func (c *Camera) Connected() bool { return c.Problem() == nil }

// Info implements hardware.Camera.
func (c *Camera) Info() (hardware.CameraInfo, bool) { return c.info, c.info.Sensor.Width > 0 }

// Latest implements hardware.Camera.
func (c *Camera) Latest() (hardware.Exposure, bool) { return c.latest, c.latest.Number > 0 }

func (c *Camera) readInfo() {
	p := c.device.Property(sensorInfo)
	width, height := p.Number("CCD_MAX_X"), p.Number("CCD_MAX_Y")
	if c.device.Problem() != nil || !(min(width, height) >= 1 && max(width, height) <= math.MaxInt32) {
		return
	}
	microns := p.Number("CCD_PIXEL_SIZE")
	if !(microns > 0) {
		microns = 0 // and not NaN, which would differ from itself
	}
	c.info = hardware.CameraInfo{
		Sensor: hardware.Sensor{
			Width: int(width), Height: int(height), PixelMicrons: microns, ArcsecPerPixel: microns / 1000 / c.focalLengthMM / sky.Arcsecond,
		},
		MinIntegration: time.Millisecond, MaxIntegration: maxExposure, MaxBinning: 1, Bits: 16,
	}
	if p.Number("CCD_BITSPERPIXEL") == 8 {
		c.info.Bits = 8
	}
	if seconds, _ := c.device.Property(exposureTime).Element(exposureSeconds); seconds.Min < seconds.Max {
		within := func(ms float64) time.Duration {
			return time.Duration(min(max(ms, 1), 1000*maxExposure.Seconds())) * time.Millisecond
		}
		c.info.MinIntegration, c.info.MaxIntegration = within(math.Ceil(1000*seconds.Min)), within(1000*seconds.Max)
	}
	if binning, _ := c.device.Property(sensorBinning).Element("HOR_BIN"); binning.Max >= 1 {
		c.info.MaxBinning = int(min(binning.Max, maxBinning))
	}
}

// Expose implements hardware.Camera.
func (c *Camera) Expose(wanted hardware.CameraSettings) {
	c.attempt = &attempt{settings: wanted, session: c.device.Session(), preparations: c.preparations(wanted), arrived: make(chan delivery, 1)}
	c.failure = nil
	c.Step()
}

// Abort implements hardware.Camera. It also stops an exposure that another client began.
func (c *Camera) Abort() {
	a := c.attempt
	switch {
	case a == nil && c.device.Property(exposureTime).State == Busy:
		c.sendAbort()
	case a == nil || a.stop != nil:
	case a.start.IsZero():
		c.end(nil)
	default:
		a.stop, a.stoppedAt = c.sendAbort(), time.Now()
	}
}

// Close stops an exposure of ours, so that the next run finds the camera idle.
func (c *Camera) Close() error {
	if c.attempt != nil {
		c.Abort()
	}
	return nil
}

func (c *Camera) sendAbort() *Request {
	return c.device.Send(Demand{What: "the abort", Property: abortExposure, Values: []Value{On("ABORT")}})
}

// Status implements hardware.Camera. The camera is busy with other clients' exposures too.
func (c *Camera) Status() hardware.CameraStatus {
	switch a := c.attempt; {
	case a == nil && c.failure == nil && c.device.Property(exposureTime).State == Busy:
		return hardware.CameraStatus{Phase: hardware.CameraExposing}
	case a == nil:
		return hardware.CameraStatus{Failure: c.failure}
	case a.start.IsZero():
		return hardware.CameraStatus{Phase: hardware.CameraExposing, Remaining: a.settings.Integration}
	case a.reading:
		return hardware.CameraStatus{Phase: hardware.CameraReading}
	default:
		return hardware.CameraStatus{Phase: hardware.CameraExposing, Remaining: a.settings.Integration - time.Since(a.start)}
	}
}

// Step carries the exposure forward.
func (c *Camera) Step() {
	c.readInfo()
	switch a := c.attempt; {
	case a == nil:
	case len(a.arrived) > 0:
		c.end(c.accept(a, <-a.arrived))
	case c.device.Problem() != nil || c.device.Session() != a.session:
		c.end(cmp.Or(c.device.Problem(), fmt.Errorf("%s was disconnected during the exposure", c.device.name)))
	case a.start.IsZero():
		c.prepare(a)
	case a.stop != nil:
		c.followAbort(a)
	default:
		c.follow(a)
	}
}

func (c *Camera) end(failure error) {
	c.attempt, c.failure = nil, failure
	c.expectImage(nil)
}

// prepare sends the next preparation that is needed, and after the last the exposure.
func (c *Camera) prepare(a *attempt) {
	if a.request != nil {
		ended, err := a.request.Outcome()
		if err != nil && !a.optional {
			c.end(err)
			return
		}
		if !ended {
			return
		}
	}
	for len(a.preparations) > 0 {
		next := a.preparations[0]
		a.preparations = a.preparations[1:]
		if p := c.device.Property(next.Property); p.Defined() && !p.has(next.Values) {
			a.request, a.optional = c.device.Send(next.Demand), next.optional
			return
		}
	}
	c.readBack(&a.settings)
	c.expectImage(a.arrived)
	a.start = time.Now()
	a.request = c.device.Send(Demand{
		What: "the exposure", Property: exposureTime, Values: []Value{Number(exposureSeconds, a.settings.Integration.Seconds())},
		Blocks: maxSilentStart, Ended: func(p Property, wasBusy bool) bool { return wasBusy || p.State == Ok },
	})
}

// readBack takes the binning and the region that the camera has, since many round them.
func (c *Camera) readBack(s *hardware.CameraSettings) {
	whole := func(p Property, name string) int { return int(min(p.Number(name), math.MaxInt32)) }
	if p := c.device.Property(sensorBinning); p.Number("HOR_BIN") >= 1 {
		s.Binning = whole(p, "HOR_BIN")
	}
	s.Region = c.info.Sensor.Bounds()
	if p := c.device.Property(sensorFrame); min(p.Number("X"), p.Number("Y")) >= 0 && min(p.Number("WIDTH"), p.Number("HEIGHT")) >= 1 {
		left, bottom := whole(p, "X"), c.info.Sensor.Height-whole(p, "Y")
		// Rows that do not fill a bin are left out at the driver's end, which is our top.
		s.Region = image.Rect(left, bottom-whole(p, "HEIGHT")/s.Binning*s.Binning, left+whole(p, "WIDTH"), bottom)
	}
}

func (c *Camera) follow(a *attempt) {
	begun, err := a.request.Outcome()
	p := c.device.Property(exposureTime)
	switch {
	case err != nil:
		c.end(err)
	case !begun:
	case p.lastAlert > a.request.after:
		c.end(errors.New(c.device.name + " gave up the exposure" + c.device.wordsAfter(a.request)))
	case p.State == Idle && time.Since(a.start) < a.settings.Integration:
		c.end(errors.New("something else has stopped " + c.device.name + c.device.wordsAfter(a.request)))
	case !a.reading && (p.State != Busy || time.Since(a.start) >= a.settings.Integration):
		a.reading = true
		c.device.excuse(a.readout())
	}
}

func (a *attempt) readout() time.Duration {
	return time.Duration(float64(a.settings.Region.Dx()*a.settings.Region.Dy()) / 1e6 * float64(readoutPerMegapixel))
}

// followAbort stays busy while the image may still come, or it would be taken for the next one.
func (c *Camera) followAbort(a *attempt) {
	if ended, _ := a.stop.Outcome(); !ended { // a camera that refuses stays Busy
		return
	}
	state := c.device.Property(exposureTime).State
	wasOver := state == Ok || a.stoppedAt.Sub(a.start) > a.settings.Integration-watchPeriod
	if state != Busy && (!wasOver || time.Since(a.stoppedAt) > a.readout()+lateImage) {
		c.end(nil)
	}
}

func (c *Camera) accept(a *attempt, d delivery) error {
	c.device.excuse(0)
	if a.stop != nil {
		return nil
	}
	if d.err != nil {
		return d.err
	}
	used := a.settings
	used.Bits = d.bits
	if d.seconds > 0 {
		// A camera with fixed shutter speeds takes the nearest.
		if asked := used.Integration.Seconds(); math.Abs(d.seconds-asked) > 0.3*asked+0.1 {
			return fmt.Errorf("%s sent an exposure of %g s in place of %g s; another client may be using it", c.device.name, d.seconds, asked)
		}
		used.Integration = time.Duration(math.Round(d.seconds*1e6)) * time.Microsecond
	}
	c.latest = hardware.Exposure{Number: c.latest.Number + 1, Start: a.start.UTC(), Settings: used, Pixels: d.pixels, Cards: d.cards}
	return nil
}
