package sequencer

import (
	"errors"
	"fmt"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/planning/sequence"
)

// operators is the permission class whose roles may carry on another user's sequence.
const operators = "operate"

// queued makes a slow handler run off the session, in order, so that a stop is not delayed.
func queued(handler command.Handler) command.Handler {
	return func(call *command.Call) error { return call.RunQueued(func() error { return handler(call) }) }
}

func (s *sequencer) handle() {
	s.Router.HandleDirect("plan.seq_files", queued(s.listFiles))
	s.Router.HandleDirect("plan.seq_check", queued(s.handleCheck))
	s.Router.HandleDirect("plan.seq_run", s.handleRun)
	s.Router.Handle("plan.seq_wait", s.handleWait)
	for name, handler := range map[string]command.Handler{
		"plan.seq_pause": s.handlePause, "plan.seq_resume": s.handleResume,
		"plan.seq_step": s.handleStep, "plan.seq_abort": s.handleAbort,
	} {
		s.Router.Handle(name, func(call *command.Call) error {
			s.collectResult()
			if !s.active() {
				return errors.New("no sequence is running or paused")
			}
			return handler(call)
		})
	}
}

func (s *sequencer) handleCheck(call *command.Call) error {
	p, err := s.prepare(call)
	if err == nil {
		call.Reply("steps", command.Word("%d", len(p.Steps)))
		call.Reply("listing", command.Text(sequence.Listing(p.Steps)))
		call.Reply("json", command.Text(asJSON(p.Steps)))
		call.Reply("digest", command.Text(p.digest))
	}
	return err
}

func (s *sequencer) handleRun(call *command.Call) error {
	p, err := s.prepare(call)
	if err != nil {
		return err
	}
	if call.Has("digest") && !strings.EqualFold(call.Written("digest").Text, p.digest) {
		return fmt.Errorf("%s no longer expands to the steps of that dry run, so nothing was sent; check it again", p.File)
	}
	s.Router.Loop.Do(func() {
		s.collectResult()
		if s.active() || s.pending != nil {
			err = fmt.Errorf("%s, from %s, is not over; wait for it, or send plan.seq_abort", s.File, s.User)
		} else {
			err = s.install(p)
			if err == nil && !call.Bool("paused") {
				s.resume()
			}
		}
	})
	if err != nil {
		return err
	}
	call.Reply("steps", command.Word("%d", len(p.Steps)))
	return command.NotSaved(s.Router.Store.Sync())
}

func (s *sequencer) resume() {
	s.State, s.Message = running, ""
	s.origin = s.clockOrigin()
	if s.Done == len(s.Steps) { // the last step's outcome was unknown
		s.State = finished
	}
	s.commit()
	s.advance(0)
}

// mayContinue keeps a user who is not an operator from sending commands in another user's name.
func (s *sequencer) mayContinue(call *command.Call) error {
	permissions := s.Router.Permissions
	isSubmitter := call.User == s.User && call.Role == s.Role
	if !isSubmitter && !permissions.Allows(call.Role, operators, "") {
		return fmt.Errorf("Insufficient permission: %s is %s's, as %s; others who may continue it are %s", //nolint:staticcheck // as the ICD words it
			s.File, s.User, s.Role, strings.Join(permissions.RolesAllowed(operators, ""), ", "))
	}
	if s.State != paused {
		return fmt.Errorf("%s is running, and not paused", s.File)
	}
	return nil
}

func (s *sequencer) handleResume(call *command.Call) error {
	err := s.mayContinue(call)
	if err == nil {
		s.resume()
	}
	return err
}

func (s *sequencer) handlePause(call *command.Call) error {
	if s.State == running {
		s.State, s.Message = paused, "paused by "+call.User
		s.commit()
	}
	return nil
}

// handleStep sends the next command whatever its time, and ends when that command ends.
func (s *sequencer) handleStep(call *command.Call) error {
	if err := s.mayContinue(call); err != nil {
		return err
	}
	switch {
	case s.pending != nil:
		return fmt.Errorf("%s is still in progress", s.describe(s.Done+1))
	case s.Done == len(s.Steps):
		return errors.New("every step has been sent; plan.seq_resume ends the sequence")
	}
	number := s.Done + 1
	what := s.describe(number)
	s.Message = "stepped by " + call.User
	if err := s.send(0, 0); err != nil {
		return err
	}
	pending := s.pending
	if pending == nil && s.Outcomes[number-1] != "" {
		return errors.New(s.Message)
	}
	if err := s.awaitPending(call); err != nil {
		return err
	}
	if pending != nil && pending.Err() != nil {
		return fmt.Errorf("%s answered %s", what, describeReply(pending))
	}
	call.Reply("step", command.Word("%d", number))
	return nil
}

func (s *sequencer) handleAbort(call *command.Call) error {
	s.abort("plan.seq_abort from " + call.User)
	return s.awaitPending(call)
}

// awaitPending waits for any command in progress, and records its end. It does not rely on
// the next step of the clock, because the clock may be paused.
func (s *sequencer) awaitPending(call *command.Call) (err error) {
	if s.pending != nil {
		err = call.Until(s.pending.Ended)
		s.collectResult()
	}
	return err
}

func (s *sequencer) handleWait(call *command.Call) error {
	if err := call.Until(func() bool { return s.State != running }); err != nil {
		return err
	}
	switch s.State {
	case finished:
		return nil
	case idle:
		return errors.New("no sequence has been run")
	}
	return fmt.Errorf("%s is %s: %s", s.File, s.State, s.Message)
}
