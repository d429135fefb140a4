// Package sequencer runs one command sequence at a time, on mission time, as the
// user who submitted it.
package sequencer

import (
	"errors"
	"fmt"
	"strconv"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/session"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/storage/store"
	"mccs/engine/scl"
)

const (
	// MaxLate is how long after its TIME a command may still be sent. After that an operator must resume.
	MaxLate = 30 * time.Second
	// maxBurst limits the commands that are sent in one step of the clock. Each is saved first.
	maxBurst = 4
)

// Config is what the sequencer works with.
type Config struct {
	Router   *command.Router
	Alerts   *alert.Center
	Sessions *session.Server
	Folder   datadir.Folder
}

// sequencer is used on the mission loop only, except by prepare and listFiles.
type sequencer struct {
	Config
	program
	progress
	saved store.Bucket[record]
	items *housekeeping.Writer

	agent *session.Agent
	// pending is the command in progress, or nil.
	pending *session.PendingCommand
	// sending is set while that command starts, so that the sequence's own stop does not abort it.
	sending bool
	// lateAccepted says that an operator has been told that the next command is late.
	lateAccepted bool
	// waited is the running time since the last command was sent.
	waited time.Duration
	// elapsed is the loop's elapsed time at the last step.
	elapsed time.Duration
	// origin is the mission time minus the elapsed time. It changes only when the clock jumps.
	origin time.Time
}

// Start adds the sequence commands, and restores the sequence that was saved before a restart.
func Start(config Config) error {
	router := config.Router
	s := &sequencer{
		Config: config, progress: progress{State: idle}, items: router.Tree.Writer("plan"),
		saved: store.NewBucket[record](router.Store, "sequence"),
	}
	s.handle()
	router.Before("ta_pos.stop", s.abortOnStop)
	router.Loop.Every(0, s.tick)
	return s.restore()
}

func (s *sequencer) clockOrigin() time.Time { return s.Router.Loop.Now().Add(-s.Router.Loop.Elapsed()) }

func (s *sequencer) tick(time.Time) {
	length := s.Router.Loop.Elapsed() - s.elapsed
	s.elapsed += length
	if s.agent != nil && s.agent.Dismissed() != nil && s.active() {
		s.abort("the end of its session: " + s.agent.Dismissed().Error())
	}
	s.collectResult()
	if s.State != running {
		return
	}
	// The session opens before the first step is due, so that it can be ended meanwhile.
	_ = s.openAgent() // send reports a failure
	s.waited += length
	if jump := s.clockOrigin().Sub(s.origin); jump != 0 {
		s.hold(fmt.Sprintf("the clock jumped by %v", jump.Round(time.Second)))
		return
	}
	s.advance(length)
}

// advance sends the steps that are due. A step that is late by less than slack counts as on time.
func (s *sequencer) advance(slack time.Duration) {
	for range maxBurst {
		if s.State != running || s.pending != nil {
			return
		}
		late := -s.untilDue()
		switch {
		case late < 0:
			return
		case s.Steps[s.Done].Fixed && late > MaxLate+slack && !s.lateAccepted:
			s.lateAccepted = true
			s.hold(fmt.Sprintf("step %d is %v late for its TIME; resuming sends it at once", s.Done+1, late.Round(time.Second)))
			return
		case late >= slack: // the later steps are delayed too, and keep their spacing
			late = 0
		}
		if s.send(late, slack) != nil {
			return
		}
	}
}

// untilDue returns how long the step after the last one sent has still to wait.
func (s *sequencer) untilDue() time.Duration {
	next, previous := s.sent(), s.Start
	if s.Steps[next].Fixed {
		return s.Steps[next].Time.Sub(s.Router.Loop.Now())
	}
	if next > 0 {
		previous = s.Steps[next-1].Time
	}
	return s.Steps[next].Time.Sub(previous) - s.waited
}

func (s *sequencer) openAgent() (err error) {
	if s.agent == nil {
		s.agent, err = s.Sessions.OpenAgent(s.User, s.Role, "sequence "+s.File)
	}
	return err
}

// send starts the next step, but only after the disk has recorded that it is in progress.
// So a crash can lose a command, but can never repeat one.
func (s *sequencer) send(waited, slack time.Duration) error {
	err := s.openAgent()
	if errors.Is(err, session.ErrShutdown) || err == nil && s.agent.Closed() {
		return session.ErrShutdown
	}
	if err == nil {
		s.InProgress = true
		err = s.saveProgress()
	}
	if err != nil {
		s.InProgress = false
		s.hold(fmt.Sprintf("step %d was not sent: %v", s.Done+1, err))
		return err
	}
	s.waited, s.lateAccepted = waited, false
	s.pending = s.agent.SendWhenSaved(s.Steps[s.Done].Command, func(start func()) {
		s.sending = true
		start()
		s.sending = false
		s.origin = s.clockOrigin() // a clock jump by the sequence's own command does not pause it
	}, func() {
		s.collectResult()
		s.advance(slack)
	})
	s.publish()
	return nil
}

// collectResult records the end of the command in progress, if that has come.
func (s *sequencer) collectResult() {
	// A command that a shutdown cut short stays in progress, as a crash would leave it.
	if s.pending == nil || !s.pending.Ended() || s.agent.Closed() && s.pending.Err() != nil {
		return
	}
	pending := s.pending
	s.pending, s.InProgress = nil, false
	s.Done++
	switch {
	case pending.Err() != nil && s.State == aborted:
		s.setOutcome(cancelled)
	case pending.Err() != nil:
		s.setOutcome(failedStep)
		s.State = failed
		s.Message = fmt.Sprintf("%s answered %s", s.describe(s.Done), describeReply(pending))
		s.Alerts.Raise("mccs", "SEQUENCE_FAILED", s.File, s.Message)
	case s.Done == len(s.Steps) && s.State != aborted:
		s.State, s.Message = finished, ""
	}
	s.commit()
}

func describeReply(pending *session.PendingCommand) string {
	if pending.Message() == "" && pending.Final == scl.Aborted {
		return "#: it was cancelled"
	}
	return fmt.Sprintf("%c: %.500s", pending.Final, pending.Message())
}

// describe names a step, counted from 1.
func (s *sequencer) describe(number int) string {
	step := s.Steps[number-1]
	return fmt.Sprintf("step %d (%s line %d, %.80s)", number, step.File, step.Line, step.Command)
}

// hold pauses the sequence until an operator has looked at it.
func (s *sequencer) hold(reason string) {
	s.State, s.Message = paused, reason
	s.Alerts.Raise("mccs", "SEQUENCE_HELD", s.File, reason)
	s.commit()
}

func (s *sequencer) abort(reason string) {
	s.State, s.Message = aborted, reason
	if s.pending != nil {
		s.pending.Cancel()
	}
	s.Alerts.Raise("mccs", "SEQUENCE_ABORTED", s.File, reason, strconv.Itoa(s.sent()), strconv.Itoa(len(s.Steps)))
	s.commit()
}

// abortOnStop keeps a sequence from moving the telescope again just after somebody has stopped it.
func (s *sequencer) abortOnStop(stop *command.Call) {
	if s.sending {
		return
	}
	s.collectResult()
	if s.State == running || s.State == paused && s.pending != nil {
		s.abort("ta_pos.stop from " + stop.User)
	}
}

// commit saves and publishes the progress. It closes the session once the sequence is over.
func (s *sequencer) commit() {
	if err := s.saveProgress(); err != nil {
		s.Alerts.Raise("mccs", "STATE_NOT_SAVED", "the sequence's progress", err.Error())
	}
	if s.agent != nil && s.pending == nil && !s.active() {
		s.agent.Close()
		s.agent = nil
	}
	s.publish()
}
