// Package checklist keeps the checklists that the crew works through together.
package checklist

import (
	"encoding/json"
	"fmt"
	"slices"
	"strconv"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/session"
	"mccs/engine/internal/procedure"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/storage/store"
	"mccs/engine/scl"
)

// Config is what the checklists work with.
type Config struct {
	Router   *command.Router
	Alerts   *alert.Center
	Sessions *session.Server
	// Folder is the configuration folder, which holds the folder of staff's checklists.
	Folder datadir.Folder
	// NewFlight says that the saved runs belong to an earlier flight.
	NewFlight bool
}

// Service is the running checklists. Except for Library, it is used on the mission loop.
type Service struct {
	Config
	Library *procedure.Library[Checklist]
	// OnChange is called with a run that has been started or has changed.
	OnChange func(scl.ChecklistRun)

	state state
	saved store.Bucket[state]
	// watches holds, for each run by its name, the watch on its first open step.
	watches map[string]*stepWatch
}

// state is what is saved. It is replaced and never changed in place, so that a change which
// cannot be saved is simply dropped.
type state struct {
	LastNumber int                `json:"last_number"`
	Runs       []scl.ChecklistRun `json:"runs"`
}

type stepWatch struct {
	procedure.Watch
	run, index int
}

const stateKey = "state"

// Start adds the commands, and brings back the saved runs. Call it after the tasks that publish
// housekeeping have been added, so that conditions see the present step's values.
func Start(config Config) (*Service, error) {
	s := &Service{
		Config: config, Library: procedure.NewLibrary(Grammar, config.Folder, Parse), OnChange: func(scl.ChecklistRun) {},
		saved: store.NewBucket[state](config.Router.Store, "checklists"), watches: map[string]*stepWatch{},
	}
	records, err := s.saved.All()
	if err != nil {
		return nil, err
	}
	s.state = records[stateKey]
	for i := range s.state.Runs {
		run := &s.state.Runs[i]
		run.EarlierFlight = run.EarlierFlight || config.NewFlight
		for j := range run.Steps {
			run.Steps[j].SendingBy = ""
		}
	}
	if config.NewFlight && len(s.state.Runs) > 0 {
		_ = s.saved.Put(stateKey, s.state) // the store raises an alert for a failing disk
	}
	s.publish()
	s.handleCommands()
	config.Router.Loop.Every(0, func(time.Time) { s.tickByConditions() })
	return s, nil
}

// find returns a copy of the run with a name.
func (s *Service) find(name string) (run scl.ChecklistRun, found bool) {
	for _, run := range s.state.Runs {
		if run.Name == name {
			run.Steps = slices.Clone(run.Steps)
			return run, true
		}
	}
	return run, false
}

// without returns the state with no run of a name.
func (s state) without(name string) state {
	s.Runs = slices.DeleteFunc(slices.Clone(s.Runs), func(run scl.ChecklistRun) bool { return run.Name == name })
	return s
}

// with returns the state with a run added or replaced.
func (s state) with(run scl.ChecklistRun) state {
	s = s.without(run.Name)
	s.Runs = append(s.Runs, run)
	slices.SortFunc(s.Runs, func(a, b scl.ChecklistRun) int { return a.Number - b.Number })
	s.LastNumber = max(s.LastNumber, run.Number)
	return s
}

// commit saves a new state and publishes it. If it cannot be saved, nothing changes.
func (s *Service) commit(next state) error {
	if err := s.saved.Put(stateKey, next); err != nil {
		return err
	}
	s.state = next
	s.publish()
	return nil
}

func (s *Service) publish() {
	text, _ := json.Marshal(append([]scl.ChecklistRun{}, s.state.Runs...)) // it holds only text and times
	s.Router.Tree.Writer("checklist").Text("runs", string(text)).Commit()
}

// record saves a run in which a step has changed, and logs what was done to that step.
func (s *Service) record(run scl.ChecklistRun, index int, verb string, by scl.ChecklistMark) error {
	if err := s.commit(s.state.with(run)); err != nil {
		return err
	}
	text := run.Steps[index].Text
	if by.Note != "" {
		text += " (note: " + by.Note + ")"
	}
	s.Alerts.Raise("mccs", "CHECKLIST_STEP", run.Name, strconv.Itoa(index+1), verb+" by "+who(by), text)
	if firstOpen(run) < 0 {
		s.Alerts.Raise("mccs", "CHECKLIST_STATE", run.Name, "is finished, "+progress(run))
	}
	s.OnChange(run)
	return nil
}

func who(mark scl.ChecklistMark) string { return mark.User + " (" + mark.Role + ")" }

func progress(run scl.ChecklistRun) string {
	ticked, skipped := run.Progress()
	return fmt.Sprintf("with %d of %d steps ticked and %d skipped", ticked, len(run.Steps), skipped)
}

func firstOpen(run scl.ChecklistRun) int {
	return slices.IndexFunc(run.Steps, scl.ChecklistStep.IsOpen)
}

// tickByConditions watches only each run's first open step. A later condition, such as "the star
// is locked", may still be true from before the steps above it were done.
func (s *Service) tickByConditions() {
	for _, run := range s.state.Runs {
		index := firstOpen(run)
		if index < 0 || run.Steps[index].When == "" || run.EarlierFlight {
			delete(s.watches, run.Name)
			continue
		}
		watch := s.watches[run.Name]
		if watch == nil || watch.run != run.Number || watch.index != index {
			watch = &stepWatch{run: run.Number, index: index}
			// A saved condition that this release cannot read never ticks. It can be skipped.
			watch.Condition, _ = procedure.ParseCondition(run.Steps[index].When)
			s.watches[run.Name] = watch
		}
		if watch.Condition == nil || !watch.Met(s.Router) {
			continue
		}
		mark := scl.ChecklistMark{User: "mccs", Role: "automatic", Time: s.Router.Loop.Now()}
		run.Steps = slices.Clone(run.Steps)
		run.Steps[index].Mark = mark
		if s.record(run, index, "ticked", mark) == nil { // with a failing disk, the next step tries again
			delete(s.watches, run.Name)
		}
	}
}
