package app

import (
	"context"
	"errors"
	"fmt"
	"log"
	"slices"
	"sync"
	"time"

	"mccs/app/internal/store"
	"mccs/app/internal/subscriptions"
	"mccs/engine"
	"mccs/engine/scl"
	"mccs/imaging"
)

// How many seconds a looping demo waits for a person before it goes on by itself.
const (
	confirmPatience = 20
	pausePatience   = 180
	problemPatience = 10
)

// cueTimeout is how long one of the demo's commands may take.
const cueTimeout = 2 * time.Minute

// DemoState is where the guided demo has come to.
type DemoState struct {
	// Step counts from 1 to Steps, and is 0 outside the demo.
	Step, Steps int
	// Story says what happens, and Look where to see it.
	Title, Story, Look string
	// Camera is the one that the step wants shown large.
	Camera imaging.Camera
	// Lines are the commands that the step has sent.
	Lines []DemoLine
	// Waiting says that it waits for the user to confirm an alarm.
	Paused, Looping, Waiting, Finished bool
	// Problem says why it cannot go on.
	Problem string
}

// DemoLine is a command of the demo.
type DemoLine struct {
	Text    string
	Outcome Outcome
}

// tour is one run through the demo's script.
type tour struct {
	workstation *Workstation
	ownRole     string
	settings    store.Store // in memory
	stop        context.CancelFunc

	mu       sync.Mutex
	state    DemoState
	pausedAt time.Time
	hurried  bool // until the step ends
}

// DemoRefusal returns why the demo cannot be started now, or "".
func (w *Workstation) DemoRefusal() string {
	if w.config.Connect != "" || w.Status().Source == Replay {
		return "The demo is for a workstation that shows its own live engine."
	}
	return ""
}

// StartDemo begins the guided demo, or begins it again. It has an observatory of its
// own, which is thrown away by [Workstation.GoLive], so it disturbs nobody and
// saves nothing. One that loops needs no person.
func (w *Workstation) StartDemo(ctx context.Context, loop bool) error {
	return w.change(ctx, func() error {
		if refusal := w.DemoRefusal(); refusal != "" {
			return errors.New(refusal)
		}
		running, stop := context.WithCancel(context.Background())
		t := &tour{workstation: w, ownRole: w.ownRole(), stop: stop, state: DemoState{Steps: len(demoScript), Looping: loop}}
		t.begin(0)
		v := &visit{tour: t, config: engine.Config{Scratch: true, Listen: anyLocalPort, Stepped: w.config.Engine.Stepped}}
		if err := w.startVisit(ctx, v); err != nil {
			stop()
			return err
		}
		// Only a director may start a fault.
		go t.run(running, login{Credentials{User: "demo", Role: "md"}, v.engine})
		return nil
	})
}

// Demo returns the state of the guided demo.
func (w *Workstation) Demo() DemoState {
	if v := w.visit.Load(); v.source() == Demo {
		return v.tour.now()
	}
	return DemoState{}
}

// PauseDemo holds the demo before its next command, or lets it go on.
func (w *Workstation) PauseDemo(paused bool) {
	w.steerDemo(func(t *tour) { t.state.Paused, t.pausedAt = paused, time.Now() })
}

// HurryDemo goes to the next step as soon as this one's commands have run. It
// confirms an alarm that the step waits for.
func (w *Workstation) HurryDemo() {
	w.steerDemo(func(t *tour) { t.state.Paused, t.hurried = false, true })
}

// LoopDemo says whether the demo begins again at its end.
func (w *Workstation) LoopDemo(loop bool) { w.steerDemo(func(t *tour) { t.state.Looping = loop }) }

func (w *Workstation) steerDemo(steer func(*tour)) {
	if v := w.visit.Load(); v.source() == Demo {
		v.tour.update(func() { steer(v.tour) })
	}
}

func (t *tour) update(change func()) {
	t.mu.Lock()
	defer t.mu.Unlock()
	change()
	t.workstation.changed.Raise()
}

func (t *tour) now() DemoState {
	t.mu.Lock()
	defer t.mu.Unlock()
	state := t.state
	state.Lines = slices.Clone(state.Lines)
	return state
}

func (t *tour) begin(index int) {
	step, s := demoScript[index], &t.state
	s.Step, s.Title, s.Story, s.Look, s.Camera, s.Lines = index+1, step.title, step.story, step.look, step.camera, nil
}

// run plays the script, and then starts another tour whenever it is looping.
func (t *tour) run(ctx context.Context, who login) {
	err := t.play(ctx, who)
	for ctx.Err() == nil {
		patience := 0
		t.update(func() {
			t.state.Finished, t.state.Waiting = true, false
			if err != nil {
				t.state.Problem, t.hurried, patience = err.Error(), false, problemPatience
			}
		})
		if t.linger(ctx, patience) && t.until(ctx, func() bool { return t.now().Looping }) {
			err = t.workstation.StartDemo(ctx, true)
			if err != nil && ctx.Err() == nil {
				log.Print("the demo cannot begin again: ", err)
			}
		}
	}
}

func (t *tour) play(ctx context.Context, who login) error {
	client, err := t.workstation.dial(ctx, who)
	if err != nil {
		return err
	}
	defer leave(client)
	for index, step := range demoScript {
		t.update(func() {
			t.begin(index)
			t.hurried = t.hurried && index == 0
		})
		for _, cue := range step.cues {
			if cue.line != "" {
				if err := t.send(ctx, client, cue.line); err != nil {
					return err
				}
			}
			if !t.linger(ctx, cue.seconds) {
				return ctx.Err()
			}
		}
		if step.confirms {
			if err := t.awaitConfirmation(ctx, client); err != nil {
				return err
			}
		}
	}
	return nil
}

// send sends one of the step's lines and waits for its end.
func (t *tour) send(ctx context.Context, client *scl.Client, line string) error {
	ctx, cancel := context.WithTimeout(ctx, cueTimeout)
	defer cancel()
	t.update(func() { t.state.Lines = append(t.state.Lines, DemoLine{line, Running}) })
	response, err := client.Do(ctx, line)
	outcome := Succeeded
	switch {
	case response.Type == scl.Aborted:
		outcome, err = Cancelled, errors.New("its command was stopped, or replaced by another")
	case err != nil:
		outcome = Refused
	}
	t.update(func() { t.state.Lines[len(t.state.Lines)-1].Outcome = outcome })
	return err
}

// awaitConfirmation waits for an alarm, and then until none is unconfirmed.
func (t *tour) awaitConfirmation(ctx context.Context, client *scl.Client) error {
	w := t.workstation
	raised, deadline := func() bool { return len(w.Alarms().All) > 0 }, time.Now().Add(cueTimeout)
	t.until(ctx, func() bool { return raised() || time.Now().After(deadline) })
	if !raised() {
		return errors.New("its fault raised no alarm")
	}
	// A click that was meant to hurry the commands must not skip the alarm.
	t.update(func() { t.state.Waiting, t.hurried = true, false })
	defer t.update(func() { t.state.Waiting = false })
	began := time.Now()
	t.until(ctx, func() bool {
		t.mu.Lock()
		defer t.mu.Unlock()
		return w.Alarms().Unconfirmed == 0 || t.hurried || t.state.Looping && time.Since(began) > confirmPatience*w.demoSecond
	})
	alarms := w.Alarms()
	for _, alarm := range alarms.All[:alarms.Unconfirmed] {
		// It fails only if the user has just confirmed it.
		_, _ = client.Do(ctx, fmt.Sprint("alarms.confirm_instance instance=", alarm.Instance))
	}
	return ctx.Err()
}

// linger lets some seconds of the script pass, and reports false if ctx ended first.
func (t *tour) linger(ctx context.Context, seconds int) bool {
	ticks := seconds * ticksPerSecond
	return t.until(ctx, func() bool {
		t.mu.Lock()
		defer t.mu.Unlock()
		ticks--
		return ticks < 0 || t.hurried
	})
}

const ticksPerSecond = 10

// until asks at every tick that is not paused, and reports false if ctx ended first.
func (t *tour) until(ctx context.Context, done func() bool) bool {
	for t.paused() || !done() {
		if !subscriptions.Sleep(ctx, t.workstation.demoSecond/ticksPerSecond) {
			return false
		}
	}
	return ctx.Err() == nil
}

// paused also ends the pause of a looping demo that someone has walked away from.
func (t *tour) paused() bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.state.Looping && time.Since(t.pausedAt) > pausePatience*t.workstation.demoSecond {
		t.state.Paused = false
	}
	return t.state.Paused
}
