package account

import (
	"maps"
	"sync"
	"time"
)

const (
	firstDelay  = 250 * time.Millisecond
	maxDelay    = 8 * time.Second
	forgetAfter = 10 * time.Minute
	maxTracked  = 4096
)

// Throttle slows the guessing of passwords. The delays of attempts with the same key add up,
// so opening more connections does not help. The zero Throttle is ready for use.
type Throttle struct {
	mu      sync.Mutex
	records map[string]record
}

type record struct {
	failures  int
	busyUntil time.Time
}

// Attempt notes a login's outcome. It returns how long to hold back the answer,
// and how many attempts in a row have failed.
func (t *Throttle) Attempt(key string, succeeded bool, now time.Time) (wait time.Duration, failures int) {
	t.mu.Lock()
	defer t.mu.Unlock()
	r := t.records[key]
	if now.Sub(r.busyUntil) > forgetAfter {
		r = record{}
	}
	if r.busyUntil.Before(now) {
		r.busyUntil = now
	}
	if succeeded {
		if r.busyUntil.Equal(now) { // no failed attempt is still being delayed
			delete(t.records, key)
		}
		return r.busyUntil.Sub(now), 0
	}
	delay := min(firstDelay<<min(r.failures, 10), maxDelay)
	r.busyUntil = r.busyUntil.Add(delay)
	r.failures++
	if t.records == nil {
		t.records = map[string]record{}
	}
	if len(t.records) >= maxTracked {
		maps.DeleteFunc(t.records, func(_ string, old record) bool { return old.busyUntil.Before(now) })
	}
	t.records[key] = r
	return r.busyUntil.Sub(now), r.failures
}
