package tracker

import (
	"errors"
	"fmt"

	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
	"mccs/imaging"
)

// This file has what commands do on a mount, where guiding takes time to take hold.

var errStarLost = errors.New("the guide star is lost")

// GuideCamera returns the camera whose star is tracked. It reports false if none is.
func (t *Tracker) GuideCamera() (imaging.Camera, bool) {
	if t.loop.centroid == nil {
		return 0, false
	}
	return t.loop.centroid.camera, true
}

// checkGuiding returns why a mount cannot be guided with a camera, or nil.
func (t *Tracker) checkGuiding(camera imaging.Camera) error {
	if t.Pointing.Busy() {
		return errors.New("the telescope is not at rest on a target, so it cannot be guided; send ta_pos.goto")
	}
	if length := t.Imagers[camera].Settings().Integration; length > maxGuideExposure {
		return fmt.Errorf("the %v exposes for %g s, and guiding takes at most %g; change that with cameras.setup",
			camera, length.Seconds(), maxGuideExposure.Seconds())
	}
	return nil
}

// GuideOnAnyStar chooses a star in a camera, and waits until a mount holds it where it is.
func (t *Tracker) GuideOnAnyStar(call *command.Call, camera imaging.Camera) error {
	t.Stop()
	a, err := t.chooseStar(call, camera)
	if err != nil {
		return err
	}
	return t.begin(call, guideStars{centroid: a})
}

// awaitHeld waits until the pulses have brought the guide star to its place.
func (t *Tracker) awaitHeld(call *command.Call) (failure error) {
	p, a := t.pulses, t.loop.centroid
	p.waiter++
	waiter := p.waiter
	p.waiting, p.failure = true, nil
	err := call.Until(func() bool {
		switch {
		case t.Pointing.CheckLink() != nil:
			failure = t.Pointing.CheckLink()
		case p.waiter != waiter || t.Pointing.Busy() && t.Pointing.HasTarget():
			failure = command.Aborted("the telescope was moved by another command")
		case t.loop.centroid != a && p.failure != nil:
			failure = p.failure
		case !t.Pointing.HasTarget():
			failure = errors.New("the mount no longer holds its target")
		case t.loop.centroid != a:
			failure = errTrackingChanged
		case a.lost != nil && p.trial == nil:
			failure = fmt.Errorf("%w: %w", errStarLost, a.lost)
		}
		return failure != nil || p.held
	})
	if p.waiter == waiter {
		p.waiting = false
	}
	if err != nil {
		return err
	}
	return failure
}

// CanNudge implements pointing.Guider.
func (t *Tracker) CanNudge() bool {
	p, a := t.pulses, t.loop.centroid
	return p != nil && p.onAim && p.begun && t.loop.holds == 0 && t.Pointing.Settled() && t.isOriented(t.Pointing.Geometry(), a.camera)
}

// FinishMove implements pointing.Guider.
func (t *Tracker) FinishMove(call *command.Call, nudged bool) error {
	p, a, g := t.pulses, t.loop.centroid, t.Pointing.Geometry()
	if a == nil || t.loop.holds > 0 {
		return nil
	}
	p.letGo()
	if nudged {
		p.onAim = false
		t.keepAim(g)
		t.publishStatus(false)
		return t.finishNudge(call)
	}
	var err error
	switch {
	case !t.isOriented(g, a.camera):
		call.Caution("the move is only as exact as the mount's goto, because it is not known how the %v lies; sky.solve finds that", a.camera)
		err = t.GuideOnAnyStar(call, a.camera)
	case !a.inField(g):
		call.Caution("the guide star has left the field, so another is used, and the move is only as exact as the mount's goto")
		err = t.GuideOnAnyStar(call, a.camera)
	default:
		a.misses, a.lost = 0, nil // those were at the old place
		err = t.awaitHeld(call)
	}
	if err == nil {
		return nil
	}
	kind, _ := command.Outcome(err)
	if t.loop.centroid == nil && (kind != scl.Aborted || call.Err() != nil) {
		t.Alerts.RaiseEvent("mount", "GUIDING_FAILED", "it did not begin again after "+call.Route.Name())
	}
	if kind == scl.Aborted || call.Err() != nil || !t.Pointing.HasTarget() {
		return err
	}
	call.Caution("the telescope has moved, but is not guided: %v", err)
	return nil
}

func (t *Tracker) finishNudge(call *command.Call) error {
	err := t.awaitHeld(call)
	if err == nil {
		return nil
	}
	switch kind, _ := command.Outcome(err); {
	case call.Err() != nil && t.loop.centroid != nil && !t.pulses.held:
		t.giveUp(fmt.Errorf("%s was cancelled while the pulses moved the telescope", call.Route.Name()))
	case errors.Is(err, errStarLost):
		return fmt.Errorf("%w; the move will be finished if it comes back", err)
	case kind != scl.Aborted && t.loop.centroid == nil:
		t.Alerts.RaiseEvent("mount", "GUIDING_FAILED", err.Error())
	}
	return err
}
