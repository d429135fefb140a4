package session

import (
	"sync"
	"time"
)

const (
	// maxSummaryDelay is the longest time between two summaries of events that go on.
	maxSummaryDelay = 16 * time.Minute
	// quietTime is how long a kind of event must stay away for its count to begin anew.
	quietTime = 10 * time.Minute
)

// tally turns a stream of like events into a few summaries, so that a stranger or a guest cannot
// flood the operators with alerts. The delay before a summary doubles while the events go on. It
// counts real time.
type tally struct {
	// unsummarized is how many events at the start of a series are left to the caller.
	unsummarized int
	firstDelay   time.Duration
	// summarize is told how many events there were since the last summary, and of the latest.
	summarize func(count int, latest string)

	// summarizing lets flush wait for a summary that is under way.
	summarizing sync.Mutex

	mu      sync.Mutex
	seen    int
	last    time.Time
	delay   time.Duration
	waiting int
	latest  string
	timer   *time.Timer
}

// add counts an event, and returns its number in the series. It never waits for the loop.
func (t *tally) add(detail string) (number int) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if time.Since(t.last) > quietTime && t.waiting == 0 {
		t.seen, t.delay = 0, t.firstDelay
	}
	t.last = time.Now()
	t.seen++
	if t.seen <= t.unsummarized {
		return t.seen
	}
	t.waiting++
	t.latest = detail
	if t.waiting == 1 {
		t.timer = time.AfterFunc(t.delay, t.flush)
		t.delay = min(max(2*t.delay, time.Minute), maxSummaryDelay)
	}
	return t.seen
}

// flush gives the summary that is waiting, if there is one.
func (t *tally) flush() {
	t.summarizing.Lock()
	defer t.summarizing.Unlock()
	t.mu.Lock()
	count, latest := t.waiting, t.latest
	t.waiting = 0
	if count > 0 {
		t.timer.Stop()
	}
	t.mu.Unlock()
	if count > 0 {
		t.summarize(count, latest)
	}
}
