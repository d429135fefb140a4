package app

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"sync"
	"time"

	"mccs/app/internal/subscriptions"
	"mccs/engine"
	"mccs/engine/scl"
)

// Recording is the flight that an engine replays.
type Recording struct {
	// Path is on the engine's machine.
	Path     string
	Run      int
	Timeline scl.Timeline
}

// Playback is the state of a replay. The commands of "replay" steer it.
type Playback struct {
	// Recording is nil unless the engine is a replay. It must not be changed.
	Recording      *Recording
	Playing, Ended bool
	Speed          float64
	Position       time.Time
}

type playback struct {
	mu    sync.Mutex
	now   Playback
	seeks string // as the engine counts them
}

// Playback returns the state of the replay as it was last heard.
func (w *Workstation) Playback() Playback {
	w.playback.mu.Lock()
	defer w.playback.mu.Unlock()
	return w.playback.now
}

// DataFolder returns the folder in which the embedded engine records its flights.
func (w *Workstation) DataFolder() (string, error) { return w.config.Engine.Folder() }

// OpenReplay shows one of the runs that [engine.Archive.Runs] lists for a path, or
// the newest for 0. The live engine runs on, and its clients stay connected.
func (w *Workstation) OpenReplay(ctx context.Context, path string, run int) error {
	if path == "" {
		return errors.New("name the folder of a recorded flight")
	}
	own := w.config.Engine
	config := engine.Config{DataDir: own.DataDir, Listen: anyLocalPort, Replay: path, ReplayRun: run, Speed: 1, Stepped: own.Stepped}
	return w.change(ctx, func() error { return w.startVisit(ctx, &visit{config: config}) })
}

// fetchRecording returns nil for an engine that is live.
func fetchRecording(ctx context.Context, client *scl.Client) (*Recording, error) {
	response, err := client.Do(ctx, "get list=[replay.flight.path replay.flight.run replay.flight.timeline]")
	if err != nil {
		return nil, err
	}
	if len(response.Args) != 3 {
		return nil, fmt.Errorf("replay.flight cannot be read: the reply has %d values, not 3", len(response.Args))
	}
	path, run, timeline := parseValue(response.Args[0].Value), parseValue(response.Args[1].Value), parseValue(response.Args[2].Value)
	if timeline.Text == "" {
		return nil, nil
	}
	recording := &Recording{Path: path.Text, Run: int(run.Number)}
	if err := json.Unmarshal([]byte(timeline.Text), &recording.Timeline); err != nil {
		return nil, fmt.Errorf("replay.flight.timeline cannot be read: %w", err)
	}
	return recording, nil
}

// begin readies the state for a connection.
func (p *playback) begin(recording *Recording) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if reflect.DeepEqual(recording, p.now.Recording) { // screens tell recordings apart by address
		recording = p.now.Recording
	}
	p.now, p.seeks = Playback{Recording: recording}, ""
}

func (w *Workstation) playbackSubscriptions() []subscriptions.Subscription {
	follow := func(items string, each func(scl.Response)) subscriptions.Subscription {
		return subscriptions.Subscription{Command: "subscribe list=" + items, First: "get list=" + items, Each: each}
	}
	return []subscriptions.Subscription{
		follow("[replay.status.state replay.status.speed replay.status.position replay.status.seeks]", w.receivePlayback),
		// A flight that was flown fast was recorded sparsely.
		follow("sim.speed", func(response scl.Response) {
			for _, arg := range response.Args {
				if speed := parseValue(arg.Value).Number; speed > 0 {
					w.values.setSparseness(speed)
				}
			}
		}),
	}
}

func (w *Workstation) receivePlayback(response scl.Response) {
	if !hasValues(response, 4, "replay.status", w.reportBadReply) {
		return
	}
	args := response.Args
	position, err := parseTimeValue(args[2].Value)
	if err != nil {
		w.reportBadReply("replay.status.position", err)
	}
	p := &w.playback
	p.mu.Lock()
	defer p.mu.Unlock()
	before, state, seeks := p.now, args[0].Value.Text, args[3].Value.Text
	p.now.Playing, p.now.Ended, p.now.Speed = state == "playing", state == "ended", parseValue(args[1].Value).Number
	steered, sought := p.now != before, p.seeks != "" && seeks != p.seeks
	p.now.Position, p.seeks = position, seeks
	w.board.hold(!p.now.Playing)
	if sought {
		w.traces.restart()
		w.board.forgetAfter(p.now.Position)
	}
	if steered || sought {
		w.changed.Raise()
	}
}
