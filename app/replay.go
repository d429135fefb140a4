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

// Playback is the state of a replay. The replay.* commands control it.
type Playback struct {
	// Recording is nil unless the engine is a replay. It must not be changed.
	Recording      *Recording
	Playing, Ended bool
	Speed          float64
	Position       time.Time
}

type playbackTracker struct {
	mu    sync.Mutex
	state Playback
	seeks string // the engine's count of seeks, or "" before its first report
}

// Playback returns the state of the replay as the engine last reported it.
func (w *Workstation) Playback() Playback {
	w.playback.mu.Lock()
	defer w.playback.mu.Unlock()
	return w.playback.state
}

// DataFolder returns the folder in which the embedded engine records its flights.
func (w *Workstation) DataFolder() (string, error) { return w.config.Engine.Folder() }

// OpenReplay shows one of the runs that [engine.Archive.Runs] lists for a path, or
// the newest if run is 0. The live engine runs on, and its clients stay connected.
func (w *Workstation) OpenReplay(ctx context.Context, path string, run int) error {
	if path == "" {
		return errors.New("name the folder of a recorded flight")
	}
	config := engine.Config{
		DataDir:   w.config.Engine.DataDir,
		Listen:    anyLocalPort,
		Replay:    path,
		ReplayRun: run,
		Speed:     1,
		Stepped:   w.config.Engine.Stepped,
	}
	return w.changeSession(ctx, func() error { return w.startAlternate(ctx, &alternateEngine{config: config}) })
}

// fetchRecording returns the flight that an engine replays, or nil if the engine is live.
func fetchRecording(ctx context.Context, client *scl.Client) (*Recording, error) {
	response, err := client.Do(ctx, "get list=[replay.flight.path replay.flight.run replay.flight.timeline]")
	if err != nil {
		return nil, err
	}
	if len(response.Args) != 3 {
		return nil, fmt.Errorf("replay.flight cannot be read: the reply has %d values, not 3", len(response.Args))
	}
	path := parseValue(response.Args[0].Value)
	run := parseValue(response.Args[1].Value)
	timeline := parseValue(response.Args[2].Value)
	if timeline.Text == "" {
		return nil, nil
	}
	recording := &Recording{Path: path.Text, Run: int(run.Number)}
	if err := json.Unmarshal([]byte(timeline.Text), &recording.Timeline); err != nil {
		return nil, fmt.Errorf("replay.flight.timeline cannot be read: %w", err)
	}
	return recording, nil
}

// begin prepares the state for a new connection.
func (p *playbackTracker) begin(recording *Recording) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if reflect.DeepEqual(recording, p.state.Recording) { // keep the pointer, because screens compare it
		recording = p.state.Recording
	}
	p.state = Playback{Recording: recording}
	p.seeks = ""
}

func (w *Workstation) playbackSubscriptions() []subscriptions.Subscription {
	follow := func(items string, each func(scl.Response)) subscriptions.Subscription {
		return subscriptions.Subscription{Command: "subscribe list=" + items, First: "get list=" + items, Each: each}
	}
	return []subscriptions.Subscription{
		follow("[replay.status.state replay.status.speed replay.status.position replay.status.seeks]", w.receivePlayback),
		// If the simulation ran fast, its recorded values are further apart in mission time.
		follow("sim.speed", func(response scl.Response) {
			for _, arg := range response.Args {
				if speed := parseValue(arg.Value).Number; speed > 0 {
					w.values.setRecordedSpeed(speed)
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
	before := p.state
	state := args[0].Value.Text
	p.state.Playing = state == "playing"
	p.state.Ended = state == "ended"
	p.state.Speed = parseValue(args[1].Value).Number
	stateChanged := p.state != before // a new position alone wakes nobody
	p.state.Position = position
	seeks := args[3].Value.Text
	jumped := p.seeks != "" && seeks != p.seeks
	p.seeks = seeks
	w.alarms.setPaused(!p.state.Playing)
	if jumped {
		w.traces.restart()
		w.alarms.forgetAfter(p.state.Position)
	}
	if stateChanged || jumped {
		w.changed.Raise()
	}
}
