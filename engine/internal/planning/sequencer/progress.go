package sequencer

import (
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"mccs/engine/scl"
)

type state string

const (
	idle     state = "idle"
	running  state = "running"
	paused   state = "paused"
	finished state = "finished"
	failed   state = "failed"
	aborted  state = "aborted"
)

// The outcomes of a step that is not known to have succeeded.
const (
	failedStep = "failed"
	cancelled  = "cancelled"
	unknown    = "unknown"
)

// program is a sequence as it was submitted. Editing its files does not change it.
type program struct {
	File   string             `json:"file"`
	User   string             `json:"user"`
	Role   string             `json:"role"`
	Start  time.Time          `json:"start"`
	Steps  []scl.SequenceStep `json:"steps"`
	digest string
}

// progress is how far a program has come.
type progress struct {
	State   state  `json:"state"`
	Message string `json:"message,omitempty"`
	// Done counts the steps that have ended. InProgress says that one more has been sent.
	Done       int  `json:"done"`
	InProgress bool `json:"in_progress,omitempty"`
	// Outcomes holds, by index, the outcome of each step that is not known to have succeeded.
	Outcomes map[int]string `json:"outcomes,omitempty"`
}

func (p *progress) active() bool { return p.State == running || p.State == paused }

func (p *progress) sent() int {
	if p.InProgress {
		return p.Done + 1
	}
	return p.Done
}

const recordVersion = 1

// record holds a program or its progress. They have separate keys, so that the large program is written only once.
type record struct {
	Version  int       `json:"version"`
	Program  *program  `json:"program,omitempty"`
	Progress *progress `json:"progress,omitempty"`
}

func (s *sequencer) saveProgress() error {
	return s.saved.Put("progress", record{Version: recordVersion, Progress: &s.progress})
}

// install replaces the last sequence with one that has yet to start.
func (s *sequencer) install(p program) error {
	fresh := progress{State: paused, Message: "waiting to be started"}
	err := s.saved.PutAll(map[string]record{
		"program": {Version: recordVersion, Program: &p}, "progress": {Version: recordVersion, Progress: &fresh},
	})
	if err != nil {
		return err
	}
	s.program, s.progress = p, fresh
	s.waited, s.lateAccepted = 0, false
	s.publishSteps()
	s.publish()
	return nil
}

// restore loads the saved sequence, and pauses it if it was active. The observatory has
// restarted too, so it is not in the state that the sequence left it in.
func (s *sequencer) restore() error {
	records, err := s.saved.All()
	if err != nil {
		return err
	}
	if version := records["program"].Version; version > recordVersion {
		return fmt.Errorf("the saved sequence has format %d and this release reads up to %d; use a newer release", version, recordVersion)
	}
	p, at := records["program"].Program, records["progress"].Progress
	if p != nil && at != nil && at.Done >= 0 && at.sent() <= len(p.Steps) {
		s.program, s.progress = *p, *at
	}
	reason := fmt.Sprintf("the MCCS restarted after %d of %d steps", s.Done, len(s.Steps))
	if s.InProgress {
		s.Done++
		s.InProgress = false
		s.setOutcome(unknown)
	}
	if s.Outcomes[s.Done-1] == unknown {
		reason = fmt.Sprintf("the MCCS restarted during %s, whose outcome is unknown; it will not be sent again", s.describe(s.Done))
	}
	s.publishSteps()
	if s.active() {
		s.hold(reason)
	} else {
		s.publish()
	}
	return nil
}

// setOutcome gives the step that has just ended an outcome.
func (s *sequencer) setOutcome(outcome string) {
	if s.Outcomes == nil {
		s.Outcomes = map[int]string{}
	}
	s.Outcomes[s.Done-1] = outcome
	s.publishSteps()
}

func (s *sequencer) publishSteps() {
	steps := slices.Clone(s.Steps)
	for i := range steps {
		steps[i].Outcome = s.Outcomes[i]
	}
	s.items.Text("sequence_steps.json", asJSON(steps)).Commit()
}

func asJSON[T any](list []T) string {
	text, _ := json.Marshal(append([]T{}, list...)) // strings, numbers and times with four-digit years always encode
	return string(text)
}

func (s *sequencer) publish() {
	w := s.items.Text("sequence.state", string(s.State)).Text("sequence.message", s.Message).
		Text("sequence.file", s.File).Text("sequence.user", s.User).Text("sequence.role", s.Role).
		Int("sequence.steps", len(s.Steps)).Int("sequence.done", s.Done).Bool("sequence.in_progress", s.InProgress).
		Text("sequence.command", "").Unset("sequence.due")
	if s.InProgress || s.active() && s.Done < len(s.Steps) {
		w.Text("sequence.command", s.Steps[s.Done].Command)
	}
	if s.State == running && s.sent() < len(s.Steps) {
		w.Time("sequence.due", s.Router.Loop.Now().Add(max(0, s.untilDue())))
	}
	w.Commit()
}
