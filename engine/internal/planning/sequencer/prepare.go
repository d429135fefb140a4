package sequencer

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/session"
	"mccs/engine/internal/planning/sequence"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/scl"
)

// prepare expands a sequence and checks every step with its submitter's permissions. It reads
// files, so it runs off the loop.
func (s *sequencer) prepare(call *command.Call) (program, error) {
	request, err := s.readRequest(call)
	if err != nil {
		return program{}, command.Invalid("%w", err)
	}
	result := sequence.Expand(request)
	now := s.Router.Loop.Now()
	checker := s.Router.NewChecker(call.Role)
	checker.Source = call.Source
	for i, step := range result.Steps {
		if err := CheckStep(checker, &result.Steps[i]); err != nil {
			result.Faults.Add(step.File, step.Line, err)
		}
		if step.Fixed && now.Sub(step.Time) > MaxLate {
			passed := fmt.Errorf("its time, %s, has passed: it is %s", step.Time.Format(time.RFC3339), now.Format(time.RFC3339))
			result.Faults.Add(step.File, step.Line, passed)
		}
	}
	if len(result.Faults)+len(result.Steps) == 0 {
		result.Faults.Add(request.File, 0, errors.New("it expands to no command"))
	}
	if len(result.Faults) > 0 {
		return program{}, command.Invalid("%w", result.Faults)
	}
	return program{File: request.File, User: call.User, Role: call.Role, Start: request.Start, Steps: result.Steps, digest: result.Digest}, nil
}

// CheckStep says why a sequence could not send a command, and marks a hazardous one.
func CheckStep(checker *command.Checker, step *scl.SequenceStep) error {
	route, err := session.CheckLine(checker, step.Command)
	step.Hazardous = route.Def != nil && route.Def.Hazardous
	if strings.HasPrefix(route.Name(), "plan.seq_") {
		return fmt.Errorf("a sequence cannot send %s; ATS and RTS include another", route.Name())
	}
	return err
}

func (s *sequencer) readRequest(call *command.Call) (request sequence.Request, err error) {
	request = sequence.Request{
		File: call.Text("file"), Parameters: map[string]sequence.Value{}, Start: s.Router.Loop.Now(),
		Read: sequence.OrExample(s.Folder.ReadText), Event: s.legTime,
	}
	if err := datadir.CheckName(request.File); err != nil {
		return request, err
	}
	if !strings.Contains(request.File, ".") {
		request.File += sequence.Absolute
	}
	if !sequence.IsFile(request.File) {
		return request, fmt.Errorf("a sequence's file ends in %s or %s, and '%.60s' does not", sequence.Absolute, sequence.Relative, request.File)
	}
	request.Fixed = call.Has("time")
	if request.Fixed {
		request.Start, err = sequence.ParseTime(call.Text("time"))
		if err != nil {
			return request, fmt.Errorf("time: %w", err)
		}
	}
	for _, arg := range call.Open {
		if arg.Value.Kind == scl.List || len(arg.Value.Attrs) > 0 {
			return request, fmt.Errorf("%s: a parameter is one word, number or string; define a position first, and pass its name", arg.Key)
		}
		request.Parameters[strings.ToUpper(arg.Key)] = sequence.Value{Text: arg.Value.Text, Quoted: arg.Value.Kind == scl.Quoted}
	}
	return request, nil
}

func (s *sequencer) legTime(number int, event string) (time.Time, error) {
	var plan scl.Plan
	if json.Unmarshal([]byte(s.Router.Tree.Value("plan.loaded.json").Text), &plan) != nil {
		return time.Time{}, errors.New("no flight plan is being flown, so there are no legs")
	}
	i := slices.IndexFunc(plan.Legs, func(leg scl.PlanLeg) bool { return leg.Number == number })
	if i < 0 {
		return time.Time{}, fmt.Errorf("%s has no leg %d", plan.Name, number)
	}
	return sequence.LegEvent(plan.Legs[i], event)
}

func (s *sequencer) listFiles(call *command.Call) error {
	const maxListed = 200
	names := slices.DeleteFunc(s.Folder.Names(), func(name string) bool { return !sequence.IsFile(name) })
	for _, name := range sequence.Examples() {
		if _, exists := s.Folder.Find(name); !exists {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	if len(names) > maxListed {
		call.ReplyMessage("these are the first %d of %d", maxListed, len(names))
	}
	read := sequence.OrExample(s.Folder.ReadText)
	var files []scl.SequenceFile
	for _, name := range names[:min(len(names), maxListed)] {
		text, _ := read(name) // an unreadable file is listed too; plan.seq_check says what is wrong
		files = append(files, sequence.Parse(name, text).SequenceFile)
	}
	call.Reply("json", command.Text(asJSON(files)))
	return nil
}
