package imager

import (
	"fmt"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging"
)

// Expose waits for an exposure that begins after the call. An integration of zero is the
// camera's setting.
func (s *Service) Expose(call *command.Call, name imaging.Camera, integration time.Duration) (*Shot, error) {
	c, err := s.camera(name.String())
	if err != nil {
		return nil, err
	}
	if err := c.checkConnected(); err != nil {
		return nil, err
	}
	if settings := c.Settings(); integration != 0 && integration != settings.Integration {
		if c.commanded == nil {
			return nil, fmt.Errorf("%w; set its exposure time with ta_state.camera", c.errFreeRunning())
		}
		settings.Integration = integration
		if err := c.checkSettings(settings); err != nil {
			return nil, err
		}
	}
	pending, cancel := c.requestFrames(1)
	defer cancel()
	pending.integration = integration
	asked := s.Router.Loop.Now()
	pending.accepts = func(shot *Shot) bool { return !shot.packet.frame.Start.Before(asked) }
	if d := c.commanded; d != nil {
		earlier := d.attempts
		pending.accepts = func(*Shot) bool {
			return d.attempts > earlier && (d.integration == integration || integration == 0 && !d.ownTime)
		}
	}
	if err := c.await(call, pending, func() bool { return false }); err != nil {
		return nil, err
	}
	return <-pending.frames, nil
}

// expose handles cameras.expose.
func (s *Service) expose(c *camera, call *command.Call) error {
	var integration time.Duration
	if call.Has("integration") {
		integration = call.Duration("integration").Round(time.Millisecond)
	}
	shot, err := s.Expose(call, c.name, integration)
	if err != nil {
		return err
	}
	call.Reply("image_sn", command.Word("%d", shot.packet.frame.Serial))
	return nil
}

// abort handles cameras.abort. It ends when the camera has stopped.
func (s *Service) abort(c *camera, call *command.Call) error {
	d := c.commanded
	if d == nil {
		return c.errFreeRunning()
	}
	if err := c.checkConnected(); err != nil {
		return err
	}
	if s.Tracker.NeedsFrames(c.name) {
		return fmt.Errorf("the tracker is using the %v; stop tracking first", c.name)
	}
	if d.saved.Continuous {
		if err := s.apply(c, c.Settings(), false); err != nil {
			return err
		}
	}
	d.discard()
	c.failRequests(fmt.Errorf("%s aborted the %v's exposure", call.User, c.name))
	const maxStop = 10 * time.Second
	deadline := s.Router.Loop.Elapsed() + maxStop
	stopped := func() bool { return d.underway || d.device.Status().Phase == hardware.CameraIdle }
	if err := call.Until(func() bool { return stopped() || !c.Connected() || s.Router.Loop.Elapsed() > deadline }); err != nil {
		return err
	}
	c.publishProgress()
	if !stopped() || !c.Connected() {
		return fmt.Errorf("the image is discarded, but the %v has not said that it stopped", c.name)
	}
	return nil
}

// progress is what a camera's exposure items show.
type progress struct {
	state, failure    string
	duration, elapsed time.Duration
}

func (c *camera) progress() (p progress) {
	d := c.commanded
	if d != nil && d.failure != nil {
		p.failure = d.failure.Error()
	}
	switch {
	case !c.Connected():
		p.state = "disconnected"
		if err := c.linkProblem(); err != nil {
			p.failure = err.Error()
		}
	case d == nil:
		p.state = "free_running"
	case !d.underway:
		p.state = "idle"
	default:
		p.state = "reading"
		p.duration, p.elapsed = d.integration, d.integration
		if status := d.device.Status(); status.Phase == hardware.CameraExposing {
			p.state = "exposing"
			p.elapsed = max(0, d.integration-max(0, status.Remaining)).Truncate(time.Second)
		}
	}
	return p
}

func (c *camera) publishProgress() {
	p := c.progress()
	if p == c.shown {
		return
	}
	c.shown = p
	c.items.Text("exposure.state", p.state).Text("exposure.failure", p.failure)
	if p.duration > 0 {
		c.items.Float("exposure.duration", p.duration.Seconds()).Float("exposure.elapsed", p.elapsed.Seconds())
	} else {
		c.items.Unset("exposure.duration").Unset("exposure.elapsed")
	}
	c.items.Commit()
}
