package plot

import "time"

// The shortest and the longest stretch of time that a chart shows.
const (
	minSpan = 2 * time.Second
	maxSpan = 12 * time.Hour
)

// timeline is the stretch of time in view, and the cursor. Charts that share one
// scroll and zoom together.
type timeline struct {
	span time.Duration
	// held is the right edge, or zero while that follows the clock.
	held time.Time
	// cursor is how far across the chart the pointer is, from 0 to 1. It is valid only
	// while pointing is set.
	cursor   float64
	pointing bool

	// marks are in order of time, and marksRevision counts their changes.
	marks         []mark
	marksRevision int

	now     func() time.Time
	changed func()
}

func (t *timeline) edges() (from, to time.Time) {
	// If the clock is set back to before the held time, the chart follows the clock again.
	to = t.now()
	if !t.held.IsZero() && t.held.Before(to) {
		to = t.held
	} else if t.held.After(to) {
		t.held = time.Time{}
	}
	return to.Add(-t.span), to
}

func (t *timeline) live() bool { return t.held.IsZero() }

func (t *timeline) duration(fraction float64) time.Duration {
	return time.Duration(fraction * float64(t.span))
}

// hold stops the right edge at a time. The zero time lets it follow the clock.
func (t *timeline) hold(at time.Time) {
	t.held = at
	t.changed()
}

// pan moves into the past by a fraction of the span.
func (t *timeline) pan(fraction float64) {
	_, to := t.edges()
	t.hold(to.Add(-t.duration(fraction)))
}

// zoom changes the span, and keeps in place the time that lies a fraction of the way across.
// Near the right edge a live chart stays live.
func (t *timeline) zoom(span time.Duration, about float64) {
	const liveEdge = 0.95
	span = max(minSpan, min(maxSpan, span))
	if span != t.span && (!t.live() || about < liveEdge) {
		_, to := t.edges()
		t.held = to.Add(time.Duration((1 - about) * float64(span-t.span)))
	}
	t.span = span
	t.changed()
}

func (t *timeline) point(fraction float64, pointing bool) {
	t.cursor = fraction
	t.pointing = pointing && fraction >= 0 && fraction <= 1
	t.changed()
}
