package drill

import (
	"errors"
	"fmt"
	"io/fs"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/session"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/procedure"
	"mccs/engine/internal/procedure/checklist"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/scl"
)

const (
	// settleTime lets every device report once before the set-up, and again after it.
	settleTime = 2 * time.Second
	// maxSetupTime is how much of the drill's clock one set-up command may take.
	maxSetupTime = 3 * time.Minute
	// setupStep is how far the clock moves between two looks at a set-up command.
	setupStep = 200 * time.Millisecond
	// setupSpeed is how much faster than real time the set-up runs. The archive would lose records
	// if it ran as fast as it could.
	setupSpeed = 4
)

// settings are a drill's own. Its replay needs frames closer together than a flight's.
const settings = "[archive]\nframe_interval = 15\n"

// prepare starts a drill's observatory, sets it up and begins the drill. If it fails, it leaves
// nothing behind.
func (h *host) prepare(call *command.Call, name string, d Drill) (_ *exercise, err error) {
	debrief := scl.Debrief{Drill: name, Title: d.Title, Date: time.Now().UTC(), Seed: rand.IntN(math.MaxInt32)}
	if call.Has("seed") {
		debrief.Seed = call.Int("seed")
	}
	checklists, err := h.findChecklists(d)
	if err != nil {
		return nil, fmt.Errorf("the drill %s: %w", name, err)
	}
	flight, err := h.planFlight(d)
	if err != nil {
		return nil, fmt.Errorf("the drill %s: %w", name, err)
	}
	debrief.Number, err = h.records.create()
	if err != nil {
		return nil, fmt.Errorf("cannot make the drill's folder: %w", err)
	}
	flight.Dir, flight.Speed = h.records.dir(debrief.Number), call.Float("speed")
	defer func() {
		if err != nil {
			err = errors.Join(err, os.RemoveAll(string(flight.Dir)))
		}
	}()
	if err := h.configure(flight.Dir); err != nil {
		return nil, fmt.Errorf("cannot fill the drill's folder: %w", err)
	}
	o, err := h.Fly(flight)
	if err != nil {
		return nil, err
	}
	e := newExercise(o, name, d, call.Identity, h.records)
	o.Router.Loop.Do(func() {
		h.handleReading(o.Router, func() {})
		e.handleCommands()
	})
	if err := e.setUp(h.Stepped); err != nil {
		return nil, errors.Join(err, o.Close())
	}
	o.Router.Loop.Do(func() { e.begin(checklists, debrief) })
	h.records.removeOldRecordings()
	return e, nil
}

func (h *host) findChecklists(d Drill) (found map[string]checklist.Checklist, err error) {
	lines := slices.Clone(d.checklists)
	for _, fault := range d.Faults {
		lines = append(lines, fault.checklists...)
	}
	found = map[string]checklist.Checklist{}
	for _, line := range lines {
		name := procedure.NameOf(line.Value)
		found[name], err = h.Checklists.Find(name)
		if err != nil {
			return nil, line.Errorf("checklist: %s", strings.TrimPrefix(messageOf(err), "name: "))
		}
	}
	return found, nil
}

// messageOf returns an error's words, without the type of response that it would give.
func messageOf(err error) string {
	if refusal, ok := errors.AsType[*scl.Error](err); ok && refusal.Message != "" {
		return refusal.Message
	}
	return err.Error()
}

func (h *host) planFlight(d Drill) (flight Flight, err error) {
	plan := flightplan.Demo()
	if d.plan.Value != "" {
		folder := h.Dir.FlightPlans()
		spelt, _ := folder.Find(d.plan.Value)
		flight.Plan = filepath.Join(folder.Path(), spelt)
		plan, err = flightplan.ReadFile(flight.Plan)
		if err != nil {
			return flight, d.plan.Wrap(err)
		}
	}
	flight.Start, err = d.startIn(plan)
	return flight, err
}

// configure gives a drill the real permissions, units, aliases and instruments. It does not get
// the settings, which name the real equipment, nor the accounts.
func (h *host) configure(dir datadir.Dir) error {
	for _, name := range h.Dir.Config().Names() {
		lower := strings.ToLower(name)
		if !strings.HasSuffix(lower, "_data.xml") && !slices.Contains([]string{"permissions.xml", "units.xml", "global_alias.xml"}, lower) {
			continue
		}
		content, err := fs.ReadFile(os.DirFS(h.Dir.Config().Path()), name)
		if err == nil {
			err = datadir.ReplaceFile(filepath.Join(dir.Config().Path(), name), content, 0o644)
		}
		if err != nil {
			return err
		}
	}
	if err := datadir.ReplaceFile(filepath.Join(dir.Config().Path(), "settings.toml"), []byte(settings), 0o644); err != nil {
		return err
	}
	// The mission's ID is in the window's header, the logs and the images.
	return datadir.ReplaceFile(filepath.Join(dir.MissionData().Path(), "mission_id.txt"), []byte("DRILL\n"), 0o644)
}

// setUp sends the drill's set-up commands as a director. It hurries the clock, since nobody has
// joined yet.
func (e *exercise) setUp(stepped bool) (err error) {
	loop := e.Router.Loop
	hurry := func(length time.Duration) {
		for range length / setupStep {
			loop.Advance(setupStep)
			if !stepped {
				time.Sleep(setupStep / setupSpeed)
			}
		}
	}
	hurry(settleTime)
	var agent *session.Agent
	loop.Do(func() { agent, err = e.Sessions.OpenAgent("instructor", "md", "the drill's set-up") })
	if err != nil {
		return err
	}
	defer loop.Do(agent.Close)
	for _, line := range e.drill.setup {
		var sent *session.PendingCommand
		loop.Do(func() { sent = agent.Send(line.Value) })
		for waited := time.Duration(0); !sent.Ended() && waited < maxSetupTime; waited += setupStep {
			hurry(setupStep)
		}
		switch {
		case !sent.Ended():
			err = fmt.Errorf("it did not end within %v", maxSetupTime)
		case sent.Err() != nil:
			err = errors.New(messageOf(sent.Err()))
		}
		if err != nil {
			return fmt.Errorf("the drill %s: %w", e.name, line.Wrap(err))
		}
	}
	hurry(settleTime)
	return nil
}
