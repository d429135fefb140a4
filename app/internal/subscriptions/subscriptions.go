// Package subscriptions keeps a changing set of subscriptions alive on whichever
// connection is up.
package subscriptions

import (
	"context"
	"sync"
	"time"

	"mccs/engine/scl"
)

const (
	// settleDelay lets the many changes from opening or closing a panel be handled together.
	settleDelay = 15 * time.Millisecond
	// renewDelay is how long to wait before renewing a subscription that has ended.
	renewDelay = 5 * time.Second
)

// Subscription is a command that runs until it is cancelled.
type Subscription struct {
	// Command identifies the subscription.
	Command string
	// First, if set, is a get whose reply gives the values until the first report.
	First string
	// Each receives its responses, as in [scl.Client.Start].
	Each func(scl.Response)
}

// Signal wakes one waiter. Raising it never blocks. Raising it again before the
// waiter wakes has no further effect.
type Signal chan struct{}

// NewSignal returns a signal that is not raised.
func NewSignal() Signal { return make(Signal, 1) }

// Raise wakes the waiter.
func (s Signal) Raise() {
	select {
	case s <- struct{}{}:
	default:
	}
}

// Maintain runs the wanted subscriptions on a client, and calls wanted again whenever
// changed is raised. It returns when ctx ends and the client is closed.
func Maintain(ctx context.Context, client *scl.Client, changed Signal, wanted func() []Subscription) {
	var all sync.WaitGroup
	defer all.Wait()
	running := map[string]context.CancelFunc{}
	for {
		next := map[string]context.CancelFunc{}
		for _, s := range wanted() {
			next[s.Command] = running[s.Command]
			if next[s.Command] == nil {
				ctx, cancel := context.WithCancel(ctx)
				next[s.Command] = cancel
				all.Go(func() { s.run(ctx, client) })
			}
			delete(running, s.Command)
		}
		for _, cancel := range running {
			cancel()
		}
		running = next
		select {
		case <-ctx.Done():
			return
		case <-changed:
			Sleep(ctx, settleDelay)
		}
	}
}

func (s Subscription) run(ctx context.Context, client *scl.Client) {
	for ctx.Err() == nil {
		call, err := client.Start(s.Command, func(response scl.Response) {
			if response.Type == scl.Intermediate && ctx.Err() == nil {
				s.Each(response)
			}
		})
		if err != nil {
			return
		}
		if s.First != "" {
			if response, err := client.Do(ctx, s.First); err == nil {
				s.Each(response)
			}
		}
		// The error is not needed: whatever ended the subscription, the screen marks
		// its data as stale until it is renewed.
		_, _ = call.Wait(ctx)
		Sleep(ctx, renewDelay)
	}
}

// Sleep waits for a time, and reports false if ctx ended first.
func Sleep(ctx context.Context, d time.Duration) bool {
	select {
	case <-ctx.Done():
		return false
	case <-time.After(d):
		return true
	}
}
