package plot

import (
	"time"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
)

// Around returns a chart of items that share a unit, from a minute and a half before a moment
// to half a minute after it. While the pointer is elsewhere, its cursor marks the moment.
func Around(s *panel.Scope, moment time.Time, lines ...Line) fyne.CanvasObject {
	const span, after = 2 * time.Minute, 30 * time.Second
	t := newTimeline(s, span)
	// placed and marked are the edge and the cursor as this function left them. If they differ
	// from the timeline's, the operator has moved them.
	var placed time.Time
	var marked float64
	s.OnDraw(func() {
		if t.held.Equal(placed) {
			// The edge moves in steps, because each one may ask the archive.
			placed = t.now().Add(-time.Millisecond).Truncate(2 * time.Second)
			if end := moment.Add(after); placed.After(end) {
				placed = end
			}
			t.held = placed
		}
		if !t.pointing || t.cursor == marked {
			from, _ := t.edges()
			marked = float64(moment.Sub(from)) / float64(t.span)
			t.cursor, t.pointing = marked, marked >= 0 && marked <= 1
		}
	})
	c := newChart(s, t, Options{}, lines, false)
	t.changed = c.update
	return c
}
