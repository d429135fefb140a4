package replay

import (
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"mccs/engine/scl"
	"mccs/ui/internal/widget/theme"
)

func at(seconds int) time.Time { return time.Date(2020, 12, 15, 9, 0, seconds, 0, time.UTC) }

// flight is 1000 s long, at a pixel a second.
func flight(t *testing.T) *timeline {
	test.NewTempApp(t).Settings().SetTheme(theme.Theme(theme.Dark))
	line := newTimeline(scl.Timeline{
		Start: at(0), End: at(1000),
		Legs:     []scl.TimelineLeg{{Number: 3, Start: at(0), End: at(600), Target: "Orion"}, {Number: 4, Start: at(600), End: at(1000)}},
		Alarms:   []scl.TimelineAlarm{{Time: at(800), ID: "STAR_LOST"}},
		Comments: []scl.TimelineComment{{Time: at(100), User: "dora", Text: "two\nlines"}},
	})
	line.Resize(fyne.NewSize(1000, 36))
	return line
}

func TestPointerSeeksAndIsToldWhatItIsOn(t *testing.T) {
	line := flight(t)
	var sought time.Time
	var hint string
	line.onSeek, line.onHint = func(to time.Time) { sought = to }, func(text string) { hint = text }
	for _, c := range []struct {
		x, y    float32
		seconds int
		hint    string
	}{{250, 25, 250, "09:04:10 UTC  ·  Leg 3  Orion"}, {803, 5, 798, "STAR_LOST"}, {98, 5, 98, "two lines"}, {750, 5, 750, "Leg 4"}} {
		event := fyne.PointEvent{Position: fyne.NewPos(c.x, c.y)}
		line.MouseMoved(&desktop.MouseEvent{PointEvent: event})
		line.Tapped(&event)
		if !sought.Equal(at(c.seconds)) || !strings.Contains(hint, c.hint) {
			t.Errorf("at %v it seeks %v and says %q", event.Position, sought, hint)
		}
	}
	line.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(1400, 90)}})
	line.setPosition(at(5))
	if !sought.Equal(at(1000)) || !line.position.Equal(sought) {
		t.Errorf("a drag past the end seeks %v, with the playhead at %v", sought, line.position)
	}
}

func TestTimeThatWasJumpedOverIsNotFlown(t *testing.T) {
	line := flight(t)
	line.span.Legs[0].End = at(200)
	var hint string
	line.onHint = func(text string) { hint = text }
	line.MouseMoved(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(400, 25)}})
	if !strings.Contains(hint, "Not flown: the clock jumped from 09:03:20 to 09:10:00") || len(line.gaps()) != 1 {
		t.Errorf("the hint is %q, and the gaps are %v", hint, line.gaps())
	}
}

func TestJumpsVisitEveryLegAndMark(t *testing.T) {
	line, stops := flight(t), []int{0, 98, 600, 798, 1000}
	for i, from := range stops {
		for direction, to := range map[int]int{-1: stops[max(0, i-1)], +1: stops[min(len(stops)-1, i+1)]} {
			if got := line.neighbour(at(from), direction); !got.Equal(at(to)) {
				t.Errorf("from %d s, %+d goes to %v, want %d s", from, direction, got, to)
			}
		}
	}
}
