package checklist

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/procedure"
	"mccs/engine/scl"
)

const (
	// maxRuns is how many checklists may be started and not closed.
	maxRuns = 20
	// maxNote is the characters of a note.
	maxNote = 200
)

func (s *Service) handleCommands() {
	// These three read files, so they run off the loop.
	s.Router.HandleDirect("checklist.list", s.list)
	s.Router.HandleDirect("checklist.show", s.show)
	s.Router.HandleDirect("checklist.start", s.start)
	s.Router.Handle("checklist.tick", s.tick)
	s.Router.Handle("checklist.skip", s.skip)
	s.Router.Handle("checklist.untick", s.untick)
	s.Router.Handle("checklist.close", s.close)
}

func nameOf(call *command.Call) string { return procedure.NameOf(call.Text("name")) }

func (s *Service) list(call *command.Call) error {
	s.Library.Reply(call, func(c Checklist) scl.Args {
		return scl.Args{procedure.Attribute("title", c.Title), procedure.Attribute("alarms", strings.Join(c.Alarms, " "))}
	})
	return nil
}

// read returns a run, not yet started, of a checklist's file.
func (s *Service) read(name string) (scl.ChecklistRun, error) {
	c, err := s.Library.Find(name)
	return scl.ChecklistRun{Name: name, Title: c.Title, About: c.About, Steps: c.Steps}, err
}

func (s *Service) show(call *command.Call) (err error) {
	var run scl.ChecklistRun
	var started bool
	s.Router.Loop.Do(func() { run, started = s.find(nameOf(call)) })
	if !started {
		run, err = s.read(nameOf(call))
	}
	if err != nil {
		return err
	}
	steps := scl.Value{Kind: scl.List}
	for i, step := range run.Steps {
		steps.Items = append(steps.Items, describeStep(i+1, step))
	}
	text, err := json.Marshal(run)
	call.Reply("run", command.Word("%d", run.Number))
	call.Reply("steps", steps)
	call.Reply("json", command.Text(string(text)))
	return err
}

func describeStep(number int, step scl.ChecklistStep) scl.Value {
	value := command.Text(step.Text)
	value.Attrs = scl.Args{{Key: "step", Value: command.Word("%d", number)}, procedure.Attribute("state", stateOf(step))}
	if !step.IsOpen() {
		value.Attrs = append(value.Attrs,
			procedure.Attribute("by", who(step.Mark)), procedure.Attribute("time", step.Mark.Time.Format(scl.TimeLayout)))
	}
	return value
}

func stateOf(step scl.ChecklistStep) string {
	switch {
	case step.IsOpen():
		return "open"
	case step.Skipped:
		return "skipped"
	}
	return "ticked"
}

func (s *Service) start(call *command.Call) error {
	run, err := s.read(nameOf(call))
	if err != nil {
		return err
	}
	s.Router.Loop.Do(func() { err = s.begin(call, run) })
	if err != nil {
		return err
	}
	call.Reply("steps", command.Word("%d", len(run.Steps)))
	return command.NotSaved(s.Router.Store.Sync())
}

func (s *Service) begin(call *command.Call, run scl.ChecklistRun) error {
	again := call.Bool("again")
	old, started := s.find(run.Name)
	switch {
	case started && firstOpen(old) >= 0 && !old.EarlierFlight && !again:
		return fmt.Errorf("%s has started %s already; go on with it, or add again=yes to drop its ticks", who(old.Started), run.Name)
	case !started && len(s.state.Runs) >= maxRuns:
		return fmt.Errorf("%d checklists are started, which is the limit; close one", maxRuns)
	}
	if err := checkNotSending(old.Steps...); err != nil {
		return err
	}
	run.Number, run.Started = s.state.LastNumber+1, s.mark(call)
	if err := s.commit(s.state.with(run)); err != nil {
		return err
	}
	call.Reply("run", command.Word("%d", run.Number))
	s.Alerts.Raise("mccs", "CHECKLIST_STATE", run.Name, "was started by "+who(run.Started))
	s.OnChange(run)
	return nil
}

func (s *Service) mark(call *command.Call) scl.ChecklistMark {
	return scl.ChecklistMark{User: call.User, Role: call.Role, Time: s.Router.Loop.Now()}
}

func checkNotSending(steps ...scl.ChecklistStep) error {
	if i := slices.IndexFunc(steps, func(step scl.ChecklistStep) bool { return step.SendingBy != "" }); i >= 0 {
		return fmt.Errorf("%s is sending '%s'; wait for it to end", steps[i].SendingBy, steps[i].Send)
	}
	return nil
}

func (s *Service) findRun(call *command.Call) (scl.ChecklistRun, error) {
	run, started := s.find(nameOf(call))
	if !started {
		return run, fmt.Errorf("no checklist '%.60s' is started; checklist.start starts one", nameOf(call))
	}
	return run, nil
}

// findStep returns the run and the index of the step that a command names.
func (s *Service) findStep(call *command.Call) (run scl.ChecklistRun, index int, err error) {
	run, err = s.findRun(call)
	index = call.Int("step") - 1
	switch {
	case err != nil:
	case call.Has("run") && call.Int("run") != run.Number:
		err = fmt.Errorf("%s has started %s again; look at it first", who(run.Started), run.Name)
	case run.EarlierFlight:
		err = fmt.Errorf("%s was started on an earlier flight; start it again", run.Name)
	case index >= len(run.Steps):
		err = command.Invalid("step: %s has %d steps", run.Name, len(run.Steps))
	default:
		err = checkNotSending(run.Steps[index])
	}
	return run, index, err
}

// findOpenStep is like findStep, and also returns the command's note.
func (s *Service) findOpenStep(call *command.Call) (run scl.ChecklistRun, index int, note string, err error) {
	note = strings.TrimSpace(call.Written("note").Text)
	if err := procedure.CheckText(note, maxNote); err != nil {
		return run, 0, "", command.Invalid("note: %w", err)
	}
	run, index, err = s.findStep(call)
	if err == nil && !run.Steps[index].IsOpen() {
		step := run.Steps[index]
		err = fmt.Errorf("step %d was %s already, by %s", index+1, stateOf(step), who(step.Mark))
	}
	return run, index, note, err
}

func (s *Service) tick(call *command.Call) error {
	run, index, note, err := s.findOpenStep(call)
	if err != nil {
		return err
	}
	step := run.Steps[index]
	if step.When != "" {
		return fmt.Errorf("step %d ticks itself when %s; checklist.skip passes over it", index+1, step.When)
	}
	if step.Send != "" {
		if err := s.send(call, run, index); err != nil {
			return err
		}
		run, _ = s.find(run.Name) // other steps may have changed meanwhile
	}
	err = s.settle(call, run, index, note)
	if step.Send != "" {
		err = command.NotSaved(err)
	}
	return err
}

// settle gives a step the caller's mark.
func (s *Service) settle(call *command.Call, run scl.ChecklistRun, index int, note string) error {
	step := &run.Steps[index]
	step.Mark = s.mark(call)
	step.Mark.Note = note
	if open := firstOpen(run); open >= 0 && open < index {
		call.ReplyMessage("step %d is still open", open+1)
	}
	return s.record(run, index, stateOf(*step), step.Mark)
}

// send sends a step's command as the caller, and waits for it. The run cannot be closed or
// started again meanwhile.
func (s *Service) send(call *command.Call, run scl.ChecklistRun, index int) error {
	agent, err := s.Sessions.OpenAgent(call.User, call.Role, "checklist "+run.Name)
	if err != nil {
		return err
	}
	defer agent.Close()
	line := run.Steps[index].Send
	sent := agent.Send(line)
	if !sent.Ended() {
		s.showSending(run.Name, index, call.User)
		defer s.showSending(run.Name, index, "")
	}
	if err := call.Until(sent.Ended); err != nil {
		return err
	}
	if sent.Err() != nil {
		reason := sent.Message()
		if reason == "" {
			reason = "it was cancelled"
		}
		return fmt.Errorf("step %d is not ticked, because '%s' failed: %s", index+1, line, reason)
	}
	if sent.Message() != "" {
		call.ReplyMessage("%s", sent.Message())
	}
	return nil
}

func (s *Service) showSending(name string, index int, user string) {
	run, _ := s.find(name)
	run.Steps[index].SendingBy = user
	s.state = s.state.with(run)
	s.publish()
}

func (s *Service) skip(call *command.Call) error {
	run, index, note, err := s.findOpenStep(call)
	if err != nil {
		return err
	}
	run.Steps[index].Skipped = true
	return s.settle(call, run, index, note)
}

func (s *Service) untick(call *command.Call) error {
	run, index, err := s.findStep(call)
	if err != nil {
		return err
	}
	step := &run.Steps[index]
	if step.IsOpen() {
		return fmt.Errorf("step %d is open already", index+1)
	}
	step.Mark, step.Skipped = scl.ChecklistMark{}, false
	return s.record(run, index, "opened again", s.mark(call))
}

func (s *Service) close(call *command.Call) error {
	run, err := s.findRun(call)
	if err != nil {
		return err
	}
	if err := checkNotSending(run.Steps...); err != nil {
		return err
	}
	if err := s.commit(s.state.without(run.Name)); err != nil {
		return err
	}
	delete(s.watches, run.Name)
	s.Alerts.Raise("mccs", "CHECKLIST_STATE", run.Name, "was closed by "+who(s.mark(call))+", "+progress(run))
	return nil
}
