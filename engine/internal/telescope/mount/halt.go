package mount

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"mccs/engine/internal/core/command"
)

// maxBraking is how long a mount may take to come to rest.
const maxBraking = 10 * time.Second

// errStopped is the failure of a goal that was given up on purpose.
var errStopped = errors.New("the mount was stopped")

// Halt is a stop that has been sent.
type Halt struct {
	pending
	sentAt time.Duration
	over   bool
}

// Outcome reports whether the mount has come to rest, or has failed to.
func (h *Halt) Outcome() (ended bool, err error) { return h.over, h.err }

func (h *Halt) poll() {
	if h != nil {
		h.update()
	}
}

// Stop implements hardware.Telescope.
func (d *Drive) Stop() { d.Halt() }

// Halt tells the mount to stop at once, and starts nothing afterwards. A goal that the
// mount had reached is kept if the mount goes on tracking.
func (d *Drive) Halt() *Halt {
	if d.move != nil {
		d.giveUp(errStopped)
	}
	if d.halt == nil {
		d.halt = &Halt{sentAt: d.Router.Loop.Elapsed()}
	}
	d.halt.pending = pending{request: d.Mount.Stop()}
	return d.halt
}

func (d *Drive) followHalt() {
	h := d.halt
	switch {
	case h == nil:
		return
	case h.ended && (d.problem != nil || !d.state.Slewing):
		h.err = cmp.Or(h.err, d.CheckLink())
		if d.move == nil && !d.state.Tracking {
			d.giveUp(errStopped)
		}
	case d.Router.Loop.Elapsed()-h.sentAt > maxBraking:
		h.err = cmp.Or(h.err, fmt.Errorf("the mount has not stopped %.0f s after it was told to", maxBraking.Seconds()))
		d.Alerts.Raise("mount", "MOUNT_NOT_STOPPING", "slewing")
		d.giveUp(h.err)
	default:
		return
	}
	h.over, d.halt = true, nil
}

// Park parks the mount. It calls accepted before anything moves, and wait to let time pass.
func (d *Drive) Park(accepted func(), wait func(done func() bool) error) error {
	if d.problem == nil && d.state.Parked {
		return nil
	}
	if err := d.checkReady(); err != nil {
		return err
	}
	if d.isMoving() || d.halt != nil {
		accepted()
		halt := d.Halt()
		if err := wait(func() bool { return halt.over }); err != nil || halt.err != nil {
			return cmp.Or(err, halt.err)
		}
	}
	parking := pending{request: d.Mount.SetParked(true)}
	parking.update()
	if parking.err != nil {
		return parking.err
	}
	accepted()
	d.giveUp(errStopped)
	err := d.awaitParked(&parking, true, wait)
	if parking.err != nil {
		d.Stop()
	}
	return err
}

// HandleUnpark is the handler of mount.unpark.
func (d *Drive) HandleUnpark(call *command.Call) error {
	if err := d.CheckLink(); err != nil || !d.state.Parked {
		return err
	}
	return d.awaitParked(&pending{request: d.Mount.SetParked(false)}, false, call.Until)
}

func (d *Drive) awaitParked(p *pending, parked bool, wait func(done func() bool) error) error {
	began := d.Router.Loop.Elapsed()
	var endedAt time.Time
	err := wait(func() bool {
		if !p.ended {
			p.update()
			endedAt = d.now
		}
		if !p.ended && d.Router.Loop.Elapsed()-began > maxSlew {
			p.err = fmt.Errorf("the mount did not finish within %.0f minutes", maxSlew.Minutes())
		}
		return p.err != nil || p.ended && !d.now.Equal(endedAt) // the state must be read once more
	})
	if err := cmp.Or(err, p.err, d.CheckLink()); err != nil {
		return err
	}
	if d.state.Parked != parked {
		return fmt.Errorf("the mount has finished, but says that parked is %t", d.state.Parked)
	}
	return nil
}
