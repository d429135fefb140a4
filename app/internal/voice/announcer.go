package voice

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"
	"time"

	"mccs/app/internal/subscriptions"
	"mccs/audio"
	"mccs/engine/annunciator"
	"mccs/engine/scl"
)

const (
	// gatherDelay is how long alarms are collected, to find out whether they are a flood.
	// Their tone is playing meanwhile.
	gatherDelay = 500 * time.Millisecond
	// floodSize is how many alarms must wait to be spoken for a summary to replace them.
	floodSize = 4
)

// Config says what an Announcer speaks, and how. Its functions run on the announcer's goroutine.
type Config struct {
	// Text returns the words for an alarm.
	Text func(scl.Alarm) string
	// Heard reports whether speech is wanted on a channel now.
	Heard func(audio.Channel) bool
	// Render is this package's Render, and Say is a mixer's Say.
	Render func(ctx context.Context, text string) ([]float32, error)
	Say    func(ctx context.Context, samples []float32, urgency audio.Sound, channels ...audio.Channel)
}

// Announcer speaks each alarm once, the gravest first.
type Announcer struct {
	config  Config
	changed subscriptions.Signal

	mu    sync.Mutex
	calls []annunciator.Call
	// done holds the instances in calls that have had their turn.
	done map[uint32]bool
	// speaking is what the present sentence is about, and interrupt ends that sentence.
	speaking  []annunciator.Call
	interrupt func()
}

// NewAnnouncer returns an announcer, which speaks while Run runs.
func NewAnnouncer(config Config) *Announcer {
	return &Announcer{config: config, changed: subscriptions.NewSignal(), interrupt: func() {}}
}

// SetCalls takes all the alarms that are sounding. A sentence stops when none of its
// alarms is among them. It does not wait.
func (a *Announcer) SetCalls(calls []annunciator.Call) {
	a.mu.Lock()
	defer a.mu.Unlock()
	done := map[uint32]bool{}
	for _, call := range calls {
		if a.done[call.Alarm.Instance] {
			done[call.Alarm.Instance] = true
		}
	}
	a.calls, a.done = calls, done
	if !slices.ContainsFunc(a.speaking, func(call annunciator.Call) bool { return done[call.Alarm.Instance] }) {
		a.interrupt()
	}
	a.changed.Raise()
}

// Run speaks until ctx ends.
func (a *Announcer) Run(ctx context.Context) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-a.changed:
		}
		if subscriptions.Sleep(ctx, gatherDelay) {
			a.speakNext(ctx)
		}
	}
}

func (a *Announcer) speakNext(ctx context.Context) {
	ctx, interrupt := context.WithCancel(ctx)
	defer interrupt()
	var heard [audio.ChannelCount]bool
	for channel := range audio.Channel(audio.ChannelCount) {
		heard[channel] = a.config.Heard(channel)
	}
	calls, urgency := a.takeTurn(heard, interrupt)
	if len(calls) == 0 {
		return
	}
	defer a.changed.Raise() // more may be waiting
	text := a.config.Text(calls[0].Alarm)
	if len(calls) > 1 {
		text = fmt.Sprintf("%d new alarms. The gravest: %s", len(calls), text)
	}
	if samples, err := a.config.Render(ctx, text); err == nil {
		a.config.Say(ctx, samples, urgency, calls[0].Channels...)
	}
}

// takeTurn returns the gravest alarm that waits or, in a flood, all of them with that one first.
// The urgency is that of the gravest alarm that is heard, so that its repeats do not cut the speech.
func (a *Announcer) takeTurn(heard [audio.ChannelCount]bool, interrupt func()) (waiting []annunciator.Call, urgency audio.Sound) {
	a.mu.Lock()
	defer a.mu.Unlock()
	for _, call := range a.calls {
		if !slices.ContainsFunc(call.Channels, func(channel audio.Channel) bool { return heard[channel] }) {
			a.done[call.Alarm.Instance] = true // it would be old news when a mute ends
			continue
		}
		urgency = max(urgency, call.Sound)
		if !a.done[call.Alarm.Instance] {
			waiting = append(waiting, call)
		}
	}
	slices.SortStableFunc(waiting, func(x, y annunciator.Call) int { return cmp.Compare(y.Sound, x.Sound) })
	if len(waiting) < floodSize {
		waiting = waiting[:min(1, len(waiting))]
	}
	for _, call := range waiting {
		a.done[call.Alarm.Instance] = true
	}
	a.speaking, a.interrupt = waiting, interrupt
	return waiting, urgency
}
