package account

import (
	"maps"
	"sync"
	"time"
)

const (
	firstDelay   = 250 * time.Millisecond
	longestDelay = 8 * time.Second
	forgetAfter  = 10 * time.Minute
	mostTracked  = 4096
)

// Throttle slows the guessing of passwords. The delays of attempts with the same key add up,
// so opening more connections does not help. The zero Throttle is ready for use.
type Throttle struct {
	mu      sync.Mutex
	records map[string]record
}

type record struct {
	failures int
	busyTill time.Time
}

// Attempt notes a login's outcome. It returns how long to hold back the answer,
// and how many attempts in a row have failed.
func (t *Throttle) Attempt(key string, succeeded bool, now time.Time) (wait time.Duration, failures int) {
	t.mu.Lock()
	defer t.mu.Unlock()
	r := t.records[key]
	if now.Sub(r.busyTill) > forgetAfter {
		r = record{}
	}
	if r.busyTill.Before(now) {
		r.busyTill = now
	}
	if succeeded {
		if r.busyTill.Equal(now) { // no failed attempt is still being delayed
			delete(t.records, key)
		}
		return r.busyTill.Sub(now), 0
	}
	delay := min(firstDelay<<min(r.failures, 10), longestDelay)
	r.busyTill = r.busyTill.Add(delay)
	r.failures++
	if t.records == nil {
		t.records = map[string]record{}
	}
	if len(t.records) >= mostTracked {
		maps.DeleteFunc(t.records, func(_ string, old record) bool { return old.busyTill.Before(now) })
	}
	t.records[key] = r
	return r.busyTill.Sub(now), r.failures
}
