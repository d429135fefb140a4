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
	confirmWaitSeconds = 20
	maxPauseSeconds    = 180
	problemWaitSeconds = 10
)

// demoCommandTimeout is how long one of the demo's commands may take.
const demoCommandTimeout = 2 * time.Minute

// ticksPerSecond is how often, in a second of the script, the demo checks what it waits for.
const ticksPerSecond = 10

// DemoState is the progress of the guided demo.
type DemoState struct {
	// Step counts from 1 to Steps, and is 0 outside the demo.
	Step, Steps int
	// Story says what happens, and Look where to see it.
	Title, Story, Look string
	// Camera is the camera to show large during the step.
	Camera imaging.Camera
	// Lines are the commands that the step has sent.
	Lines []DemoLine
	// Waiting says that the demo waits for the user to confirm an alarm.
	Paused, Looping, Waiting, Finished bool
	// Problem says why the demo cannot go on.
	Problem string
}

// DemoLine is a command of the demo.
type DemoLine struct {
	Text    string
	Outcome Outcome
}

// demoRun is one run through the demo's script.
type demoRun struct {
	workstation *Workstation
	ownRole     string      // the user's role before the demo
	settings    store.Store // in memory only
	stop        context.CancelFunc

	mu       sync.Mutex
	state    DemoState
	pausedAt time.Time
	hurried  bool // the user has asked to skip the waits of this step
}

// DemoRefusal returns why the demo cannot be started now, or "".
func (w *Workstation) DemoRefusal() string {
	if w.config.Connect != "" || w.Status().Source == Replay {
		return "The demo is for a workstation that shows its own live engine."
	}
	return ""
}

// StartDemo begins the guided demo, or begins it again. The demo has its own
// engine, which [Workstation.GoLive] discards, so it disturbs nobody and saves
// nothing. A demo that loops runs without a person.
func (w *Workstation) StartDemo(ctx context.Context, loop bool) error {
	return w.changeSession(ctx, func() error {
		if refusal := w.DemoRefusal(); refusal != "" {
			return errors.New(refusal)
		}
		running, stop := context.WithCancel(context.Background())
		d := &demoRun{
			workstation: w,
			ownRole:     w.ownRole(),
			stop:        stop,
			state:       DemoState{Steps: len(demoScript), Looping: loop},
		}
		d.beginStep(0)
		alt := &alternateEngine{demo: d, config: engine.Config{Scratch: true, Listen: anyLocalPort, Stepped: w.config.Engine.Stepped}}
		if err := w.startAlternate(ctx, alt); err != nil {
			stop()
			return err
		}
		// Only a director may start a fault.
		go d.run(running, login{Credentials: Credentials{User: "demo", Role: "md"}, engine: alt.engine})
		return nil
	})
}

// Demo returns the state of the guided demo.
func (w *Workstation) Demo() DemoState {
	if alt := w.alternate.Load(); alt.source() == Demo {
		return alt.demo.snapshot()
	}
	return DemoState{}
}

// PauseDemo holds the demo before its next command, or lets it go on.
func (w *Workstation) PauseDemo(paused bool) {
	w.updateDemo(func(d *demoRun) {
		d.state.Paused = paused
		d.pausedAt = time.Now()
	})
}

// HurryDemo goes to the next step as soon as this one's commands have run. It
// confirms an alarm that the step waits for.
func (w *Workstation) HurryDemo() {
	w.updateDemo(func(d *demoRun) {
		d.state.Paused = false
		d.hurried = true
	})
}

// LoopDemo sets whether the demo begins again at its end.
func (w *Workstation) LoopDemo(loop bool) { w.updateDemo(func(d *demoRun) { d.state.Looping = loop }) }

func (w *Workstation) updateDemo(change func(*demoRun)) {
	if alt := w.alternate.Load(); alt.source() == Demo {
		alt.demo.update(func() { change(alt.demo) })
	}
}

func (d *demoRun) update(change func()) {
	d.mu.Lock()
	defer d.mu.Unlock()
	change()
	d.workstation.changed.Raise()
}

func (d *demoRun) snapshot() DemoState {
	d.mu.Lock()
	defer d.mu.Unlock()
	state := d.state
	state.Lines = slices.Clone(state.Lines)
	return state
}

func (d *demoRun) beginStep(index int) {
	step := demoScript[index]
	d.state.Step = index + 1
	d.state.Title = step.title
	d.state.Story = step.story
	d.state.Look = step.look
	d.state.Camera = step.camera
	d.state.Lines = nil
}

// run plays the script, and then starts the demo again as soon as it is set to loop.
func (d *demoRun) run(ctx context.Context, who login) {
	err := d.play(ctx, who)
	for ctx.Err() == nil {
		delay := 0
		d.update(func() {
			d.state.Finished = true
			d.state.Waiting = false
			if err != nil {
				d.state.Problem = err.Error()
				d.hurried = false
				delay = problemWaitSeconds
			}
		})
		if d.waitSeconds(ctx, delay) && d.waitUntil(ctx, func() bool { return d.snapshot().Looping }) {
			err = d.workstation.StartDemo(ctx, true)
			if err != nil && ctx.Err() == nil {
				log.Print("the demo cannot begin again: ", err)
			}
		}
	}
}

func (d *demoRun) play(ctx context.Context, who login) error {
	client, err := d.workstation.dial(ctx, who)
	if err != nil {
		return err
	}
	defer logOut(client)
	for index, step := range demoScript {
		d.update(func() {
			d.beginStep(index)
			d.hurried = d.hurried && index == 0
		})
		for _, action := range step.actions {
			if action.line != "" {
				if err := d.send(ctx, client, action.line); err != nil {
					return err
				}
			}
			if !d.waitSeconds(ctx, action.seconds) {
				return ctx.Err()
			}
		}
		if step.confirms {
			if err := d.awaitConfirmation(ctx, client); err != nil {
				return err
			}
		}
	}
	return nil
}

// send sends one of the step's lines and waits for its end.
func (d *demoRun) send(ctx context.Context, client *scl.Client, line string) error {
	ctx, cancel := context.WithTimeout(ctx, demoCommandTimeout)
	defer cancel()
	d.update(func() { d.state.Lines = append(d.state.Lines, DemoLine{line, Running}) })
	response, err := client.Do(ctx, line)
	outcome := Succeeded
	switch {
	case response.Type == scl.Aborted:
		outcome = Cancelled
		err = errors.New("its command was stopped, or replaced by another")
	case err != nil:
		outcome = Refused
	}
	d.update(func() { d.state.Lines[len(d.state.Lines)-1].Outcome = outcome })
	return err
}

// awaitConfirmation waits for an alarm, and then until none is unconfirmed.
func (d *demoRun) awaitConfirmation(ctx context.Context, client *scl.Client) error {
	w := d.workstation
	raised := func() bool { return len(w.Alarms().All) > 0 }
	deadline := time.Now().Add(demoCommandTimeout)
	d.waitUntil(ctx, func() bool { return raised() || time.Now().After(deadline) })
	if !raised() {
		return errors.New("its fault raised no alarm")
	}
	// A click that was meant to hurry the commands must not skip the alarm.
	d.update(func() {
		d.state.Waiting = true
		d.hurried = false
	})
	defer d.update(func() { d.state.Waiting = false })
	began := time.Now()
	d.waitUntil(ctx, func() bool {
		d.mu.Lock()
		defer d.mu.Unlock()
		unattended := d.state.Looping && time.Since(began) > confirmWaitSeconds*w.demoSecond
		return w.Alarms().Unconfirmed == 0 || d.hurried || unattended
	})
	alarms := w.Alarms()
	for _, alarm := range alarms.All[:alarms.Unconfirmed] {
		// The command fails only if the user has just confirmed the alarm.
		_, _ = client.Do(ctx, fmt.Sprint("alarms.confirm_instance instance=", alarm.Instance))
	}
	return ctx.Err()
}

// waitSeconds lets some seconds of the script pass, and reports false if ctx ended first.
func (d *demoRun) waitSeconds(ctx context.Context, seconds int) bool {
	ticks := seconds * ticksPerSecond
	return d.waitUntil(ctx, func() bool {
		d.mu.Lock()
		defer d.mu.Unlock()
		ticks--
		return ticks < 0 || d.hurried
	})
}

// waitUntil calls done at every tick, except during a pause, until it returns true.
// It reports false if ctx ended first.
func (d *demoRun) waitUntil(ctx context.Context, done func() bool) bool {
	for d.paused() || !done() {
		if !subscriptions.Sleep(ctx, d.workstation.demoSecond/ticksPerSecond) {
			return false
		}
	}
	return ctx.Err() == nil
}

// paused reports whether the demo is paused. In a looping demo it ends a pause that
// has lasted too long, because the person has probably left.
func (d *demoRun) paused() bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.state.Looping && time.Since(d.pausedAt) > maxPauseSeconds*d.workstation.demoSecond {
		d.state.Paused = false
	}
	return d.state.Paused
}
