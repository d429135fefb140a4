package imager

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"slices"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging"
)

const (
	// maxDelivery is how long after an exposure's end its image may still arrive.
	maxDelivery = 2 * time.Minute
	// retryPause keeps a camera that refuses every exposure from being asked without end.
	retryPause = 2 * time.Second
)

// commanded is the state of a camera that exposes only when it is told to. It exposes
// while it is set to be continuous, a command waits for a frame, or the tracker needs one.
type commanded struct {
	device hardware.Camera
	info   hardware.CameraInfo
	// unusable says why a camera that has described itself cannot be used.
	unusable error
	saved    savedCommanded

	// attempts counts the exposures that have been begun.
	attempts int
	underway bool
	// These describe the last attempt. The times are the loop's elapsed time.
	integration, begunAt time.Duration
	// forCommands says that only commands wanted it, and ownTime that one gave its length.
	forCommands, ownTime bool
	// reservedFor is the service's, as it was when the attempt began.
	reservedFor *command.Call
	pastMiddle  bool
	failure     error
	// alarmed says that a failure has been announced, and no good image has come since.
	alarmed bool
	nextAt  time.Duration
}

// savedCommanded is a commanded camera's record in the store.
type savedCommanded struct {
	IntegrationMS int64       `json:"integration_ms"`
	Binning       int         `json:"binning"`
	Region        string      `json:"region"`
	Continuous    bool        `json:"continuous"`
	Optics        savedOptics `json:"optics,omitzero"`
}

// Check implements the store's check of a record.
func (s savedCommanded) Check() error {
	_, err := parseRegion(s.Region)
	if err != nil || s.IntegrationMS <= 0 || s.Binning < 1 || s.Optics != (savedOptics{}) && s.Optics.ArcsecPerPixel <= 0 {
		return fmt.Errorf("no camera can have the settings %+v", s)
	}
	return nil
}

func (c *camera) restoreCommanded(device hardware.Camera, saved savedCommanded) {
	settings := c.Settings()
	if saved == (savedCommanded{}) {
		saved = savedCommanded{IntegrationMS: settings.Integration.Milliseconds(), Binning: settings.Binning, Region: "all"}
	}
	settings.Integration = time.Duration(saved.IntegrationMS) * time.Millisecond
	settings.Binning = saved.Binning
	settings.Region, _ = parseRegion(saved.Region) // the store has checked it
	c.Configure(settings)
	c.commanded = &commanded{device: device, saved: saved}
}

func (s *Service) saveCommanded(c *camera, record savedCommanded) error {
	if err := s.savedCommanded.Put(c.lowerName(), record); err != nil {
		return err
	}
	c.commanded.saved = record
	return nil
}

func (s *Service) stepCommanded(c *camera, now time.Time) {
	d := c.commanded
	s.watchInfo(c)
	if d.underway {
		s.followExposure(c, now)
	}
	request := c.firstRequest(s.reservedFor)
	unasked := d.saved.Continuous && s.reservedFor == nil || s.Tracker.NeedsFrames(c.name)
	elapsed := s.Router.Loop.Elapsed()
	switch {
	case d.underway && d.forCommands && c.firstRequest(d.reservedFor) == nil && !unasked: // the commands were cancelled
		d.discard()
	case d.underway || elapsed < d.nextAt:
	case request == nil && !unasked || c.checkConnected() != nil || s.Tracker.Delays(c.name):
		d.nextAt = elapsed // the wait for a busy camera counts from when an exposure is wanted
	case d.device.Status().Phase == hardware.CameraIdle:
		s.beginExposure(c, request, unasked, now)
	case elapsed > d.nextAt+maxDelivery:
		s.failExposure(c, errors.New("the camera stays busy with an exposure that is not wanted"))
	}
}

// watchInfo takes a camera's new description of itself, and brings the settings within its limits.
func (s *Service) watchInfo(c *camera) {
	d := c.commanded
	info, ok := d.device.Info()
	if !ok || info == d.info {
		return
	}
	sensor := info.Sensor
	d.info = info
	d.unusable = checkSensor(sensor)
	if d.unusable != nil {
		s.failExposure(c, d.unusable)
		return
	}
	if optics := d.saved.Optics; optics.fits(sensor) {
		s.setSensor(c, optics.applyTo(sensor), "solution")
	} else {
		s.setSensor(c, sensor, "estimate")
	}
	settings := c.Settings()
	settings.Integration = max(info.MinIntegration, min(settings.Integration, info.MaxIntegration))
	settings.Binning = max(1, min(settings.Binning, info.MaxBinning))
	settings.Bits = info.Bits
	if !settings.Region.In(sensor.Bounds()) {
		settings.Region = image.Rectangle{}
	}
	c.Configure(settings)
}

func checkSensor(sensor hardware.Sensor) error {
	shorter, longer := min(sensor.Width, sensor.Height), max(sensor.Width, sensor.Height)
	if shorter < minRegionSide || longer > imaging.MaxSensorSide || shorter*longer > imaging.MaxSensorPixels {
		return fmt.Errorf("it has %d by %d pixels; the limits are %d to %d on a side, and %d in all",
			sensor.Width, sensor.Height, minRegionSide, imaging.MaxSensorSide, imaging.MaxSensorPixels)
	}
	if !(sensor.ArcsecPerPixel > 0 && sensor.ArcsecPerPixel <= 3600) {
		return fmt.Errorf("a scale of %g arcsec a pixel is impossible", sensor.ArcsecPerPixel)
	}
	return nil
}

func (s *Service) beginExposure(c *camera, request *frameRequest, unasked bool, now time.Time) {
	d, settings := c.commanded, c.Settings()
	settings.Region = settings.RegionOf(c.sensor)
	d.ownTime = request != nil && request.integration != 0 && request.integration != settings.Integration
	if d.ownTime {
		settings.Integration = request.integration
	}
	d.attempts++
	d.underway = true
	d.forCommands = !unasked
	d.reservedFor = s.reservedFor
	d.pastMiddle = false
	d.integration = settings.Integration
	d.begunAt = s.Router.Loop.Elapsed()
	d.nextAt = d.begunAt + time.Second/maxFrameRate
	if last, ok := d.device.Latest(); ok {
		c.lastNumber = last.Number
	}
	s.keepScene(c, now) // a short exposure can be over by the next step
	d.device.Expose(settings)
}

func (s *Service) followExposure(c *camera, now time.Time) {
	d := c.commanded
	status := d.device.Status() // before Latest, so that an image that arrives between the two is not missed
	exposure, ok := d.device.Latest()
	switch {
	case ok && exposure.Number != c.lastNumber:
		s.receive(c, exposure, now)
	case !c.Connected(): // this has an alarm of its own
		d.discard()
		d.failure = cmp.Or(status.Failure, errors.New("the link was lost"))
		if status.Failure != nil {
			c.failRequests(fmt.Errorf("the %v's exposure failed: %w", c.name, status.Failure))
		}
	case status.Phase == hardware.CameraIdle:
		s.failExposure(c, cmp.Or(status.Failure, errors.New("the camera sent no image")))
	case s.Router.Loop.Elapsed() > d.begunAt+d.integration+maxDelivery:
		d.discard()
		s.failExposure(c, fmt.Errorf("no image came within %g s of the exposure's end", maxDelivery.Seconds()))
	case !d.pastMiddle && (status.Phase == hardware.CameraReading || status.Remaining <= d.integration/2):
		d.pastMiddle = true
		s.keepScene(c, now)
	}
}

func (d *commanded) discard() {
	d.underway = false
	d.device.Abort()
}

func (s *Service) receive(c *camera, exposure hardware.Exposure, now time.Time) {
	c.lastNumber = exposure.Number
	if err := exposure.Check(c.sensor); err != nil {
		s.failExposure(c, err)
		return
	}
	c.commanded.underway = false
	c.commanded.failure = nil
	if c.commanded.alarmed {
		c.commanded.alarmed = false
		if !slices.ContainsFunc(s.cameras, func(other *camera) bool { return other.commanded != nil && other.commanded.alarmed }) {
			s.Alerts.Clear("mccs", "EXPOSURE_FAILED")
		}
	}
	s.publish(c, exposure, now)
}

func (s *Service) failExposure(c *camera, cause error) {
	d := c.commanded
	if !d.alarmed || d.failure == nil || d.failure.Error() != cause.Error() {
		s.Alerts.Raise("mccs", "EXPOSURE_FAILED", c.name.String(), cause.Error())
	}
	d.underway = false
	d.alarmed = true
	d.failure = cause
	d.nextAt = s.Router.Loop.Elapsed() + retryPause
	cause = fmt.Errorf("the %v's exposure failed: %w", c.name, cause)
	c.failRequests(cause)
	s.Tracker.ExposureFailed(c.name, cause)
}
