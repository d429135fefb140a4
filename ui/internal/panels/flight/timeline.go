package flight

import (
	"fmt"
	"slices"
	"strconv"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"mccs/engine/scl"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const blockHeight, axisHeight = 34, 16

// Timeline draws the legs to scale, with a marker at the mission's time.
type Timeline struct {
	widget.BaseWidget
	// OnPicked receives the index of a leg that was clicked. OnHovered receives the index
	// of the leg under the pointer, or −1.
	OnPicked, OnHovered func(int)

	state   timelineState
	now     time.Time
	hovered int
}

type timelineState struct {
	plan            *scl.Plan
	current, picked int
}

// NewTimeline returns a timeline with no plan.
func NewTimeline() *Timeline {
	t := &Timeline{hovered: -1}
	t.ExtendBaseWidget(t)
	return t
}

// Set shows a plan. current is the index of the leg being flown, and picked is the index
// of a leg to outline. Either may be −1. If now is zero, no time is marked.
func (t *Timeline) Set(plan *scl.Plan, current, picked int, now time.Time) {
	state := timelineState{plan, current, picked}
	moved := state.plan != nil && state == t.state && int(t.xOf(now)) != int(t.xOf(t.now))
	if state != t.state || moved {
		t.state, t.now = state, now
		t.Refresh()
	}
}

func (t *Timeline) span() (from, to time.Time) {
	legs := t.state.plan.Legs
	return legs[0].Start, legs[len(legs)-1].End
}

func (t *Timeline) xOf(at time.Time) float32 {
	from, to := t.span()
	return t.Size().Width * float32(max(0, min(1, at.Sub(from).Seconds()/max(1, to.Sub(from).Seconds()))))
}

// legAt returns the index of the leg at x, or −1. A turn belongs to the leg after it.
func (t *Timeline) legAt(x float32) int {
	if t.state.plan == nil {
		return -1
	}
	return slices.IndexFunc(t.state.plan.Legs, func(leg scl.PlanLeg) bool { return x <= t.xOf(leg.End) })
}

// Tapped implements fyne.Tappable.
func (t *Timeline) Tapped(event *fyne.PointEvent) { t.OnPicked(t.legAt(event.Position.X)) }

// Cursor implements desktop.Cursorable.
func (*Timeline) Cursor() desktop.Cursor { return desktop.PointerCursor }

// MouseIn implements desktop.Hoverable.
func (t *Timeline) MouseIn(event *desktop.MouseEvent) { t.MouseMoved(event) }

// MouseMoved implements desktop.Hoverable.
func (t *Timeline) MouseMoved(event *desktop.MouseEvent) { t.hover(t.legAt(event.Position.X)) }

// MouseOut implements desktop.Hoverable.
func (t *Timeline) MouseOut() { t.hover(-1) }

func (t *Timeline) hover(index int) {
	if index != t.hovered {
		t.hovered = index
		t.OnHovered(index)
	}
}

// CreateRenderer implements fyne.Widget.
func (t *Timeline) CreateRenderer() fyne.WidgetRenderer { return &timelineRenderer{Timeline: t} }

type timelineRenderer struct {
	*Timeline
	kit.ObjectList
}

func (*timelineRenderer) MinSize() fyne.Size { return fyne.NewSize(300, blockHeight+axisHeight) }
func (r *timelineRenderer) Layout(fyne.Size) { r.Refresh() }

func (r *timelineRenderer) Refresh() {
	defer canvas.Refresh(r.Timeline)
	r.Clear()
	size := r.Size()
	if r.state.plan == nil {
		r.Add(kit.NewText("There is no flight plan", kit.Placeholder), 0, 0, size.Width, size.Height)
		return
	}
	height := size.Height - axisHeight
	for i, leg := range r.state.plan.Legs {
		r.addLeg(i, leg, height)
	}
	from, to := r.span()
	const minLabelSpacing = 48
	step := time.Hour * time.Duration(1+minLabelSpacing*to.Sub(from).Hours()/float64(max(size.Width, 1)))
	for hour := from.Truncate(time.Hour).Add(time.Hour); hour.Before(to); hour = hour.Add(step) {
		x := r.xOf(hour)
		r.Add(canvas.NewRectangle(theme.Color(theme.Faint)), x, height+2, 1, 11)
		if x+36 < size.Width {
			label := kit.NewText(hour.UTC().Format("15:04"), kit.Style{Color: theme.Muted, Size: theme.Small - 1})
			r.Add(label, x+4, height+1, 32, axisHeight-1)
		}
	}
	if !r.now.IsZero() {
		r.Add(canvas.NewRectangle(theme.Color(theme.Text)), r.xOf(r.now)-1, height-4, 2, axisHeight+1)
	}
}

func (r *timelineRenderer) addLeg(index int, leg scl.PlanLeg, height float32) {
	left := r.xOf(leg.Start)
	width := max(2, r.xOf(leg.End)-left-1)
	block := &canvas.Rectangle{CornerRadius: 2, FillColor: theme.Color(theme.Control)}
	textColor := theme.Text
	if leg.Target != nil {
		block.FillColor = theme.Tint(theme.Accent, 0.25)
	}
	switch {
	case index == r.state.current:
		block.FillColor = theme.Color(theme.Accent)
		textColor = theme.OnFill
	case index < r.state.current:
		block.FillColor = theme.Tint(theme.Control, 0.6)
		textColor = theme.Muted
	}
	if index == r.state.picked {
		block.StrokeColor = theme.Color(theme.Text)
		block.StrokeWidth = 1.5
	}
	r.Add(block, left, 0, width, height)
	title := strconv.Itoa(leg.Number)
	length := fmt.Sprintf("%.0f min", leg.End.Sub(leg.Start).Minutes())
	titleStyle := kit.Style{Color: textColor, Size: theme.Small, Bold: true, Elastic: true}
	if width < 48 { // there is room for the number alone
		titleStyle.Align = fyne.TextAlignCenter
		r.Add(kit.NewText(title, titleStyle), left, 0, width, height)
		return
	}
	r.Add(kit.NewText(title+"  "+Title(leg), titleStyle), left+5, height/2-15, width-7, 15)
	r.Add(kit.NewText(length, kit.Style{Color: textColor, Size: theme.Small - 1, Elastic: true}), left+5, height/2-1, width-7, 14)
}
