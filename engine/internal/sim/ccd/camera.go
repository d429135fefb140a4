// Package ccd simulates a guide camera. Stepping it only notes where it looked;
// pixels are made when someone reads them.
package ccd

import (
	"slices"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/imaging"
	"mccs/imaging/sky"
)

const (
	// minPeriod keeps a camera at or under 9 Hz.
	minPeriod          = time.Second/9 + 1
	defaultIntegration = 300 * time.Millisecond
)

// View is the truth about what a camera sees at one moment. The camera copies
// what it keeps, so the caller may reuse the slices.
type View struct {
	Connected bool
	// Attitude turns the camera's frame into ICRS.
	Attitude sky.Rotation
	// Beams are the chopper's positions. None means one beam, on the axis. Only
	// the FPI looks through the secondary mirror, so the others ignore them.
	Beams []Beam
	// DefocusArcsec is the diameter of the disc into which a point is blurred.
	DefocusArcsec float64
	// Transparency is 1 for a clear sky and 0 for no light at all.
	Transparency float64
	// Bodies are sources that the catalogue lacks, such as a planet.
	Bodies []Body
	// Surveys take the place of the models and the made-up stars. The caller must not change the slice.
	Surveys []*Survey
}

// Beam is one position of the chopper.
type Beam struct {
	// X and Y move the line of sight along the camera's X (left) and Y (up), in
	// radians. The stars move the other way.
	X, Y float64
	// Duty is the share of the time spent here. The beams' shares add up to 1.
	Duty float64
}

// Body is a source that moves among the stars.
type Body struct {
	Direction      sky.Vector // ICRS
	Magnitude      float64
	DiameterArcsec float64
}

// Camera is a simulated [hardware.Imager].
type Camera struct {
	sensor    *sensor
	settings  hardware.CameraSettings
	connected bool

	steppedAt time.Time
	attitude  sky.Rotation // at steppedAt
	underway  *exposure
	latest    hardware.Exposure
}

var _ hardware.Imager = (*Camera)(nil)

// New returns a connected camera. The seed fixes its noise and its hot pixels.
func New(camera imaging.Camera, seed uint64) *Camera {
	return &Camera{
		sensor:    newSensor(camera, seed),
		settings:  hardware.CameraSettings{Integration: defaultIntegration, Binning: 1, Bits: 16},
		connected: true,
	}
}

// Connected implements [hardware.Imager].
func (c *Camera) Connected() bool { return c.connected }

// Settings implements [hardware.Imager].
func (c *Camera) Settings() hardware.CameraSettings { return c.settings }

// Configure implements [hardware.Imager].
func (c *Camera) Configure(settings hardware.CameraSettings) { c.settings = settings }

// Latest implements [hardware.Imager].
func (c *Camera) Latest() (hardware.Exposure, bool) { return c.latest, c.latest.Number > 0 }

// Underway implements [hardware.Imager].
func (c *Camera) Underway() (middle time.Time, ok bool) {
	if c.underway == nil {
		return time.Time{}, false
	}
	return c.underway.Middle(), true
}

// Step advances the camera to now. Between steps it turns evenly.
func (c *Camera) Step(now time.Time, view View) {
	c.connected = view.Connected
	switch elapsed := now.Sub(c.steppedAt); {
	case !view.Connected:
		c.underway = nil
	case c.underway == nil || elapsed < 0:
		c.begin(now, view)
	case elapsed > c.underway.period():
		// The step is longer than an exposure, so the motion during any one exposure is
		// unknown. Take one exposure, without motion, that ends now.
		c.attitude = view.Attitude
		c.begin(now.Add(-c.settings.Integration), view)
		c.expose(now, view)
	default:
		c.expose(now, view)
	}
	c.steppedAt, c.attitude = now, view.Attitude
}

func (c *Camera) begin(start time.Time, view View) {
	c.underway = &exposure{
		Exposure:    hardware.Exposure{Number: c.latest.Number + 1, Start: start, Settings: c.settings},
		sensor:      c.sensor,
		firstBodies: slices.Clone(view.Bodies),
	}
}

// expose records the points of the exposure's path that fall within this step. The
// last point finishes the exposure and begins the next.
func (c *Camera) expose(now time.Time, view View) {
	for due := c.underway.nextPathPointAt(); !due.After(now); due = c.underway.nextPathPointAt() {
		share := 1.0
		if step := now.Sub(c.steppedAt); step > 0 {
			share = max(0, float64(due.Sub(c.steppedAt))/float64(step))
		}
		if e := c.underway; e.addPathPoint(between(c.attitude, view.Attitude, share), view) {
			c.latest = e.Exposure
			c.latest.Pixels = e
			if e.Number%testEvery == 0 {
				c.latest.TestImage = testPattern{e.Settings}
			}
			c.begin(e.Start.Add(e.period()), view)
		}
	}
}
