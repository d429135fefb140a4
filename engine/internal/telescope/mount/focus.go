package mount

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/device/hardware"
)

// Focus is the focuser of a telescope on a mount. It moves only when a command asks.
type Focus struct {
	focuser         hardware.Focuser
	stepMM          float64
	router          *command.Router
	items, position *housekeeping.Writer
	alarm           linkAlarm
	// owner is the newest command to move the focuser.
	owner *command.Call
}

// StartFocus adds ta_pos.fpi_focus, whose millimetres count from the focuser's step 0.
func StartFocus(router *command.Router, alerts *alert.Center, focuser hardware.Focuser, stepMM float64) *Focus {
	f := &Focus{
		focuser: focuser, stepMM: stepMM, router: router, alarm: linkAlarm{alerts: alerts, id: "FOCUSER_DISCONNECT"},
		items: router.Tree.Writer("mount.focuser"), position: router.Tree.Writer("tracker"),
	}
	router.Handle("ta_pos.fpi_focus", f.handleMove)
	router.Loop.Every(2*period, func(time.Time) { f.publish() })
	return f
}

func (f *Focus) publish() {
	state, problem := f.focuser.State(), f.focuser.Problem()
	f.alarm.watch(problem)
	f.items.Bool("connected", problem == nil)
	if problem != nil {
		f.items.Withdraw("steps", "moving").Commit()
		f.position.Withdraw("fpi_focus").Commit()
		return
	}
	f.items.Int("steps", state.Steps).Bool("moving", state.Moving).Commit()
	f.position.Float("fpi_focus", float64(state.Steps)*f.stepMM).Commit()
}

func (f *Focus) handleMove(call *command.Call) error {
	switch {
	case call.Bool("back_focus"):
		return errors.New("this focuser does not know the instrument's focus; give position= or offset=")
	case call.Has("position"):
		return f.MoveTo(call, int(math.Round(call.Float("position")/f.stepMM)))
	case call.Has("offset"):
		return f.MoveTo(call, f.focuser.State().Steps+int(math.Round(call.Float("offset")/f.stepMM)))
	}
	return command.Invalid("ta_pos.fpi_focus needs position= or offset=")
}

// MoveTo sends the focuser to a step, and waits until it says that it is there.
func (f *Focus) MoveTo(call *command.Call, steps int) error {
	state, _, err := f.State()
	if err != nil {
		return err
	}
	if steps < state.MinSteps || steps > state.MaxSteps {
		return fmt.Errorf("the focus goes from %g to %g mm, not to %g",
			float64(state.MinSteps)*f.stepMM, float64(state.MaxSteps)*f.stepMM, float64(steps)*f.stepMM)
	}
	f.owner = call
	move, began := pending{request: f.focuser.MoveTo(steps)}, f.router.Loop.Elapsed()
	err = call.Until(func() bool {
		move.update()
		return move.ended || f.owner != call || f.router.Loop.Elapsed()-began > maxSlew
	})
	if err := f.CheckOwner(call); err != nil {
		return err
	}
	if !move.ended {
		f.focuser.Stop()
		return cmp.Or(err, fmt.Errorf("the focuser did not finish within %.0f minutes", maxSlew.Minutes()))
	}
	f.publish()
	if at := f.focuser.State().Steps; move.err == nil && at != steps {
		return fmt.Errorf("the focuser stopped at step %d, on its way to %d", at, steps)
	}
	return move.err
}

// State returns where the focuser is, and the length of its steps.
func (f *Focus) State() (state hardware.FocuserState, stepMM float64, err error) {
	if err := f.focuser.Problem(); err != nil {
		return state, 0, fmt.Errorf("the focuser is disconnected: %w", err)
	}
	return f.focuser.State(), f.stepMM, nil
}

// CheckOwner returns an error if another command has moved the focuser since a call did.
func (f *Focus) CheckOwner(call *command.Call) error {
	if f.owner != call {
		return command.Aborted("replaced by %s from %s", f.owner.Route.Name(), f.owner.User)
	}
	return nil
}

// PutBack undoes a call's moves, unless another command has moved the focuser since. It waits
// for that if the call still can.
func (f *Focus) PutBack(call *command.Call, steps int) error {
	if f.owner != call {
		return nil
	}
	if call.Err() != nil {
		f.focuser.MoveTo(steps)
		return nil
	}
	return f.MoveTo(call, steps)
}
