package replay

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"mccs/engine/scl"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const (
	// The marks are drawn in a lane above the legs.
	laneHeight, legHeight = 14, 20
	// hitDistance is how near to a mark the pointer must be to count as on it.
	hitDistance = 6
)

// mark is an alarm or a comment.
type mark struct {
	at    time.Time
	alarm bool
	text  string
}

// timeline draws a recording to scale, and seeks on a click or a drag.
type timeline struct {
	widget.BaseWidget
	onSeek func(time.Time)
	onHint func(string)

	span     scl.Timeline
	marks    []mark // in order of time
	position time.Time
	dragging bool
	playhead *canvas.Rectangle
}

func newTimeline(span scl.Timeline) *timeline {
	t := &timeline{span: span, playhead: &canvas.Rectangle{CornerRadius: 1}}
	for _, alarm := range span.Alarms {
		t.marks = append(t.marks, mark{alarm.Time, true, fmt.Sprintf("Alarm %s: %s", alarm.ID, alarm.Text)})
	}
	for _, comment := range span.Comments {
		text := fmt.Sprintf("Comment by %s (%s): %s", comment.User, comment.Role, comment.Text)
		t.marks = append(t.marks, mark{comment.Time, false, text})
	}
	slices.SortStableFunc(t.marks, func(a, b mark) int { return a.at.Compare(b.at) })
	t.ExtendBaseWidget(t)
	return t
}

func (t *timeline) xOf(at time.Time) float32 {
	length := max(t.span.End.Sub(t.span.Start), time.Millisecond)
	return t.Size().Width * float32(t.clamp(at).Sub(t.span.Start).Seconds()/length.Seconds())
}

func (t *timeline) timeAt(x float32) time.Time {
	fraction := max(0, min(1, float64(x/max(1, t.Size().Width))))
	return t.span.Start.Add(time.Duration(fraction * float64(t.span.End.Sub(t.span.Start))))
}

func (t *timeline) clamp(at time.Time) time.Time {
	return t.span.Start.Add(max(0, min(at.Sub(t.span.Start), t.span.End.Sub(t.span.Start))))
}

// neighbour returns where a jump to the next leg or mark lands. With a direction
// of −1 the jump is to the previous one. If there is none, it lands at that end of
// the recording.
func (t *timeline) neighbour(from time.Time, direction int) time.Time {
	stops := []time.Time{t.span.Start, t.span.End}
	for _, leg := range t.span.Legs {
		stops = append(stops, t.clamp(leg.Start))
	}
	for _, m := range t.marks {
		stops = append(stops, t.clamp(m.at.Add(-leadTime)))
	}
	slices.SortFunc(stops, time.Time.Compare)
	// Going back passes over a stop that has only just been played.
	margin := 10 * time.Millisecond
	if direction < 0 {
		slices.Reverse(stops)
		margin = leadTime
	}
	for _, stop := range stops {
		if stop.Sub(from)*time.Duration(direction) > margin {
			return stop
		}
	}
	return stops[len(stops)-1]
}

// markAt returns the nearest mark that the pointer is on.
func (t *timeline) markAt(pointer fyne.Position) (nearest mark, found bool) {
	minDistance := float32(hitDistance)
	for _, m := range t.marks {
		distance := max(t.xOf(m.at)-pointer.X, pointer.X-t.xOf(m.at))
		if distance < minDistance && pointer.Y < laneHeight {
			nearest, found = m, true
			minDistance = distance
		}
	}
	return nearest, found
}

func (t *timeline) setPosition(at time.Time) {
	if !t.dragging {
		t.movePlayhead(at)
	}
}

func (t *timeline) movePlayhead(at time.Time) {
	t.position = at
	if place := fyne.NewPos(float32(int(t.xOf(at)))-1, 0); place != t.playhead.Position() {
		t.playhead.Move(place)
	}
}

func (t *timeline) seek(to time.Time) {
	t.movePlayhead(to)
	t.onSeek(to)
}

// Tapped implements fyne.Tappable.
func (t *timeline) Tapped(event *fyne.PointEvent) {
	if m, ok := t.markAt(event.Position); ok {
		t.seek(t.clamp(m.at.Add(-leadTime)))
	} else {
		t.seek(t.timeAt(event.Position.X))
	}
}

// Dragged implements fyne.Draggable.
func (t *timeline) Dragged(event *fyne.DragEvent) {
	t.dragging = true
	t.seek(t.timeAt(event.Position.X))
}

// DragEnd implements fyne.Draggable.
func (t *timeline) DragEnd() { t.dragging = false }

// Cursor implements desktop.Cursorable.
func (*timeline) Cursor() desktop.Cursor { return desktop.PointerCursor }

// MouseIn implements desktop.Hoverable.
func (t *timeline) MouseIn(event *desktop.MouseEvent) { t.MouseMoved(event) }

// MouseOut implements desktop.Hoverable.
func (t *timeline) MouseOut() { t.onHint("") }

// MouseMoved implements desktop.Hoverable.
func (t *timeline) MouseMoved(event *desktop.MouseEvent) {
	if m, ok := t.markAt(event.Position); ok {
		t.onHint(format.Clock(m.at) + " UTC  ·  " + format.Abridge(strings.Join(strings.Fields(m.text), " "), 200))
		return
	}
	at := t.timeAt(event.Position.X)
	hint := format.Clock(at) + " UTC  ·  "
	for _, leg := range t.span.Legs {
		if !at.Before(leg.Start) && at.Before(leg.End) {
			hint += legTitle(leg) + "  ·  "
		}
	}
	for _, gap := range t.gaps() {
		if at.After(gap.from) && at.Before(gap.to) {
			t.onHint(hint + "Not flown: the clock jumped from " + format.Clock(gap.from) + " to " + format.Clock(gap.to) + ".")
			return
		}
	}
	t.onHint(hint + "Click or drag to go there. A red bar is an alarm, and a blue dot a comment.")
}

// gap is time that the clock jumped over.
type gap struct{ from, to time.Time }

// gaps returns the stretches between legs. A leg that is flown begins where the last one ends.
func (t *timeline) gaps() (gaps []gap) {
	if len(t.span.Legs) == 0 {
		return nil
	}
	end := t.span.Start
	for _, leg := range append(slices.Clip(t.span.Legs), scl.TimelineLeg{Start: t.span.End}) {
		if leg.Start.Sub(end) > time.Second {
			gaps = append(gaps, gap{end, leg.Start})
		}
		end = leg.End
	}
	return gaps
}

func legTitle(leg scl.TimelineLeg) string {
	return strings.TrimSpace(fmt.Sprintf("Leg %d  %s", leg.Number, leg.Target))
}

// CreateRenderer implements fyne.Widget.
func (t *timeline) CreateRenderer() fyne.WidgetRenderer { return &timelineRenderer{timeline: t} }

type timelineRenderer struct {
	*timeline
	kit.ObjectList
}

func (*timelineRenderer) MinSize() fyne.Size { return fyne.NewSize(200, laneHeight+legHeight+2) }
func (r *timelineRenderer) Layout(fyne.Size) { r.Refresh() }

func (r *timelineRenderer) Refresh() {
	defer canvas.Refresh(r.timeline)
	r.Clear()
	r.Add(&canvas.Rectangle{CornerRadius: 2, FillColor: theme.Color(theme.Field)}, 0, laneHeight, r.Size().Width, legHeight)
	for _, leg := range r.span.Legs {
		left := r.xOf(leg.Start)
		width := max(1, r.xOf(leg.End)-left-1)
		fill := theme.Color(theme.Control)
		if leg.Target != "" {
			fill = theme.Tint(theme.Accent, 0.3)
		}
		r.Add(&canvas.Rectangle{CornerRadius: 2, FillColor: fill}, left, laneHeight, width, legHeight)
		title := legTitle(leg)
		if width > 48 {
			r.Add(kit.NewText(title, kit.Style{Size: theme.Small, Elastic: true}), left+5, laneHeight, width-7, legHeight)
		} else if width > 14 {
			number := kit.NewText(fmt.Sprint(leg.Number), kit.Style{Size: theme.Small, Elastic: true, Align: fyne.TextAlignCenter})
			r.Add(number, left, laneHeight, width, legHeight)
		}
	}
	for _, gap := range r.gaps() {
		if left, width := r.xOf(gap.from), r.xOf(gap.to)-r.xOf(gap.from); width > 64 {
			style := kit.Style{Size: theme.Small, Color: theme.Muted, Elastic: true, Align: fyne.TextAlignCenter}
			r.Add(kit.NewText("not flown", style), left, laneHeight, width, legHeight)
		}
	}
	r.addMarks(false, func(x float32) { r.Add(canvas.NewCircle(theme.Color(theme.Accent)), x-4, 4, 8, 8) })
	r.addMarks(true, func(x float32) { r.Add(canvas.NewRectangle(theme.Color(theme.Danger)), x-2, 1, 4, laneHeight-2) })
	r.playhead.FillColor = theme.Color(theme.Text)
	r.Add(r.playhead, r.xOf(r.position)-1, 0, 3, r.Size().Height)
}

// addMarks draws either the alarms or the comments. It skips a mark that would
// overlap the one before.
func (r *timelineRenderer) addMarks(alarms bool, draw func(x float32)) {
	last := float32(-hitDistance)
	for _, m := range r.marks {
		if x := r.xOf(m.at); m.alarm == alarms && x-last >= 3 {
			draw(x)
			last = x
		}
	}
}
