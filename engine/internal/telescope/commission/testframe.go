package commission

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/session"
	"mccs/engine/internal/device/indi"
	"mccs/imaging/fits"
	"mccs/imaging/sky"
	"mccs/imaging/solve"
)

// solveEffort is generous, because neither the scale nor the place is known.
const solveEffort = 10 * time.Second

func (s *service) testFrame(ctx context.Context, call *command.Call) error {
	server, device, length := call.Text("server"), call.Text("device"), call.Duration("integration")
	devices, err := fetchListing(ctx, call)
	if err != nil {
		return err
	}
	if err := devices.check(indi.IsCamera, "camera", device); err != nil {
		return err
	}
	// A camera that the engine drives is asked through the engine, so that the exposure takes its
	// turn and respects whoever has control.
	var expose func() error
	for name, camera := range s.Running.Cameras {
		if s.Running.IsSet() && s.Running.Server == server && camera.Device == device {
			line := fmt.Sprintf("cameras.expose camera=%s integration=%g", name, length.Seconds())
			expose = func() error { return s.sendAs(ctx, call, line) }
		}
	}
	frame, err := indi.TakeTestFrame(ctx, server, device, length, expose)
	if err != nil {
		return err
	}
	image, err := fits.Read(bytes.NewReader(frame.Data))
	if err != nil {
		return fmt.Errorf("%s sent an image that cannot be read as FITS: %w", device, err)
	}
	solution, err := solve.Image(ctx, image.Plane, solve.Options{Epoch: time.Now(), Effort: solveEffort})
	if err != nil {
		return cmp.Or(call.Err(), fmt.Errorf("the test frame was not solved: %w", err))
	}
	call.Reply("focal_length", command.Float(frame.PixelMicrons/1000/solution.Scale, 2))
	call.Reply("scale", command.Float(solution.Scale/sky.Arcsecond, 4))
	call.Reply("width", command.Float(solution.Width/sky.Degree, 3))
	call.Reply("stars", command.Word("%d", len(solution.Matches)))
	return nil
}

// sendAs runs a command as the caller, and waits for its end.
func (s *service) sendAs(ctx context.Context, call *command.Call, line string) (err error) {
	var agent *session.Agent
	var pending *session.PendingCommand
	s.Router.Loop.Do(func() {
		agent, err = s.Sessions.OpenAgent(call.User, call.Role, "a test frame")
		if err == nil {
			pending = agent.Send(line)
		}
	})
	if err != nil {
		return err
	}
	defer s.Router.Loop.Do(agent.Close)
	select {
	case <-ctx.Done():
		return context.Cause(ctx)
	case <-pending.Done():
	}
	if pending.Err() != nil {
		return fmt.Errorf("the exposure failed: %s", pending.Message())
	}
	return nil
}
