package planning

import (
	"fmt"
	"math"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// The room for the chart's labels.
const leftMargin, topMargin, bottomMargin = 32, 8, 18

// curve is a target's elevation, with the legs that observe it and the limits in degrees.
type curve struct {
	samples   []scl.VisibilitySample
	legs      []scl.PlanTimelineLeg
	low, high float64
	// empty is the text that is shown when there are no samples.
	empty string
}

// elevationChart draws a curve, and marks one of its samples.
type elevationChart struct {
	widget.BaseWidget
	curve
	onMarked func(*scl.VisibilitySample)
	hint     func(string)
	now      time.Time
	// pointed is the time under the pointer, or zero.
	pointed time.Time
}

func newElevationChart(s *panel.Scope) *elevationChart {
	c := &elevationChart{hint: s.SetHint, onMarked: func(*scl.VisibilitySample) {}}
	c.ExtendBaseWidget(c)
	return c
}

func (c *elevationChart) set(curve curve) {
	c.curve = curve
	c.Refresh()
}

func (c *elevationChart) setNow(now time.Time) {
	now = now.Truncate(time.Minute)
	if !now.Equal(c.now) {
		c.now = now
		c.Refresh()
	}
}

// Refresh redraws the chart, and gives onMarked the marked sample.
func (c *elevationChart) Refresh() {
	c.onMarked(c.markedSample())
	c.BaseWidget.Refresh()
}

// markedSample returns the sample under the pointer. Without a pointer it returns the one in
// the middle of the first leg or, if there is no leg, the one nearest to now.
func (c *elevationChart) markedSample() (nearest *scl.VisibilitySample) {
	at := c.pointed
	if at.IsZero() {
		at = c.now
		if len(c.legs) > 0 {
			at = c.legs[0].Start.Add(c.legs[0].End.Sub(c.legs[0].Start) / 2)
		}
	}
	for i, s := range c.samples {
		if nearest == nil || s.Time.Sub(at).Abs() < nearest.Time.Sub(at).Abs() {
			nearest = &c.samples[i]
		}
	}
	return nearest
}

func (c *elevationChart) span() (from time.Time, length time.Duration) {
	return c.samples[0].Time, max(time.Minute, c.samples[len(c.samples)-1].Time.Sub(c.samples[0].Time))
}

// MouseIn implements desktop.Hoverable.
func (c *elevationChart) MouseIn(event *desktop.MouseEvent) {
	c.hint("The target's elevation through the night. It is bold where nothing is violated. Point at a time to read its figures above.")
	c.MouseMoved(event)
}

// MouseMoved implements desktop.Hoverable.
func (c *elevationChart) MouseMoved(event *desktop.MouseEvent) {
	if len(c.samples) == 0 {
		return
	}
	from, length := c.span()
	before := c.markedSample()
	c.pointed = from.Add(time.Duration(float32(length) * (event.Position.X - leftMargin) / (c.Size().Width - leftMargin)))
	if c.markedSample() != before {
		c.Refresh()
	}
}

// MouseOut implements desktop.Hoverable.
func (c *elevationChart) MouseOut() {
	c.hint("")
	c.pointed = time.Time{}
	c.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (c *elevationChart) CreateRenderer() fyne.WidgetRenderer { return &elevationRenderer{chart: c} }

type elevationRenderer struct {
	painter
	chart *elevationChart
	// floor is the elevation at the bottom of the chart.
	floor float64
}

func (*elevationRenderer) MinSize() fyne.Size { return fyne.NewSize(300, 110) }
func (r *elevationRenderer) Layout(fyne.Size) { r.Refresh() }

func (r *elevationRenderer) x(at time.Time) float32 {
	from, length := r.chart.span()
	fraction := max(0, min(1, at.Sub(from).Seconds()/length.Seconds()))
	return leftMargin + (r.chart.Size().Width-leftMargin)*float32(fraction)
}

func (r *elevationRenderer) y(elevation float64) float32 {
	return topMargin + (r.chart.Size().Height-topMargin-bottomMargin)*float32((90-max(elevation, r.floor))/(90-r.floor))
}

func (r *elevationRenderer) at(s *scl.VisibilitySample) fyne.Position {
	return fyne.NewPos(r.x(s.Time), r.y(s.ElevationDeg))
}

func (r *elevationRenderer) Refresh() {
	c, size := r.chart, r.chart.Size()
	defer canvas.Refresh(c)
	r.Clear()
	if len(c.samples) == 0 {
		r.Add(kit.NewText(c.empty, kit.Placeholder), 0, 0, size.Width, size.Height)
		return
	}
	r.floor = 0
	for _, s := range c.samples {
		r.floor = min(r.floor, 15*math.Floor(s.ElevationDeg/15))
	}
	r.addAxes(size)
	top, bottom := r.y(90), r.y(r.floor)
	for _, leg := range c.legs {
		r.Add(canvas.NewRectangle(theme.Tint(theme.Accent, 0.16)), r.x(leg.Start), top, r.x(leg.End)-r.x(leg.Start), bottom-top)
		r.label(fmt.Sprintf("Leg %d", leg.Number), theme.Accent, fyne.TextAlignLeading, r.x(leg.Start)+4, top+9)
	}
	if from, length := c.span(); c.now.After(from) && c.now.Before(from.Add(length)) {
		r.Add(canvas.NewRectangle(theme.Color(theme.Muted)), r.x(c.now), top, 1, bottom-top)
		r.label("now", theme.Muted, fyne.TextAlignLeading, r.x(c.now)+4, bottom-9)
	}
	for i := 1; i < len(c.samples); i++ {
		a, b := &c.samples[i-1], &c.samples[i]
		if a.Violated == nil && b.Violated == nil {
			r.line(r.at(a), r.at(b), theme.Color(theme.Accent), 3)
		} else {
			r.line(r.at(a), r.at(b), theme.Color(theme.Muted), 1)
		}
	}
	r.circle(r.at(c.markedSample()), 4, theme.Color(theme.Text), nil)
}

func (r *elevationRenderer) addAxes(size fyne.Size) {
	c := r.chart
	width, bottom := size.Width-leftMargin, r.y(r.floor)
	step := 15.0
	if r.y(75)-r.y(90) < 22 {
		step = 30
	}
	for elevation := 90.0; elevation >= r.floor; elevation -= step {
		r.Add(canvas.NewRectangle(theme.Tint(theme.Line, 0.6)), leftMargin, r.y(elevation), width, 1)
		r.label(degrees(elevation), theme.Muted, fyne.TextAlignTrailing, leftMargin-4, r.y(elevation))
	}
	from, length := c.span()
	const labelWidth = 44
	every := time.Hour * time.Duration(1+labelWidth*length.Hours()/float64(max(width, 1)))
	for hour := from.Truncate(time.Hour).Add(time.Hour); hour.Before(from.Add(length)); hour = hour.Add(every) {
		r.Add(canvas.NewRectangle(theme.Tint(theme.Line, 0.6)), r.x(hour), topMargin, 1, bottom-topMargin+3)
		if r.x(hour)+16 < size.Width {
			r.label(clockText(hour), theme.Muted, fyne.TextAlignCenter, r.x(hour), bottom+11)
		}
	}
	if math.IsNaN(c.low + c.high) {
		return
	}
	r.Add(canvas.NewRectangle(theme.Tint(theme.Text, 0.04)), leftMargin, r.y(c.high), width, r.y(c.low)-r.y(c.high))
	for _, limit := range []float64{c.low, c.high} {
		if limit >= 90 { // the zenith is no limit
			continue
		}
		r.Add(canvas.NewRectangle(theme.Tint(theme.Caution, 0.7)), leftMargin, r.y(limit), width, 1)
		r.label("limit "+degrees(limit), theme.Caution, fyne.TextAlignTrailing, size.Width-2, r.y(limit)-8)
	}
}
