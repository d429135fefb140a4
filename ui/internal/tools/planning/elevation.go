package planning

import (
	"fmt"
	"image/color"
	"math"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// The room for the chart's labels.
const leftMargin, topMargin, footMargin = 32, 8, 18

// curve is a target's elevation, with the legs that observe it and the limits in degrees.
type curve struct {
	samples   []sample
	legs      []timedLeg
	low, high float64
	// empty is said in place of a curve.
	empty string
}

// elevationChart draws a curve. It marks the sample under the pointer, or else one that matters.
type elevationChart struct {
	widget.BaseWidget
	curve
	marked func(*sample)
	hint   func(string)
	now    time.Time
	// pointed is the time under the pointer, or zero.
	pointed time.Time
}

func newElevationChart(s *panel.Scope) *elevationChart {
	c := &elevationChart{hint: s.SetHint, marked: func(*sample) {}}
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

// Refresh also tells which sample is marked.
func (c *elevationChart) Refresh() {
	c.marked(c.mark())
	c.BaseWidget.Refresh()
}

// mark returns the sample at the pointer, or in the middle of the first leg, or else now.
func (c *elevationChart) mark() (nearest *sample) {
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
	c.hint("The target's elevation along the track. It is bold where nothing is violated. Point at a time to read its figures above.")
	c.MouseMoved(event)
}

// MouseMoved implements desktop.Hoverable.
func (c *elevationChart) MouseMoved(event *desktop.MouseEvent) {
	if len(c.samples) == 0 {
		return
	}
	from, length := c.span()
	before := c.mark()
	c.pointed = from.Add(time.Duration(float32(length) * (event.Position.X - leftMargin) / (c.Size().Width - leftMargin)))
	if c.mark() != before {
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
	pen
	chart *elevationChart
	// floor is the elevation at the foot of the chart.
	floor float64
}

func (*elevationRenderer) MinSize() fyne.Size { return fyne.NewSize(300, 110) }
func (r *elevationRenderer) Layout(fyne.Size) { r.Refresh() }

func (r *elevationRenderer) x(at time.Time) float32 {
	from, length := r.chart.span()
	return leftMargin + (r.chart.Size().Width-leftMargin)*float32(max(0, min(1, at.Sub(from).Seconds()/length.Seconds())))
}

func (r *elevationRenderer) y(elevation float64) float32 {
	return topMargin + (r.chart.Size().Height-topMargin-footMargin)*float32((90-max(elevation, r.floor))/(90-r.floor))
}

func (r *elevationRenderer) at(s *sample) fyne.Position {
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
	top, foot := r.y(90), r.y(r.floor)
	for _, leg := range c.legs {
		r.Add(canvas.NewRectangle(theme.Tint(theme.Accent, 0.16)), r.x(leg.Start), top, r.x(leg.End)-r.x(leg.Start), foot-top)
		r.label(fmt.Sprintf("Leg %d", leg.Number), theme.Accent, fyne.TextAlignLeading, r.x(leg.Start)+4, top+9)
	}
	if from, length := c.span(); c.now.After(from) && c.now.Before(from.Add(length)) {
		r.Add(canvas.NewRectangle(theme.Color(theme.Muted)), r.x(c.now), top, 1, foot-top)
		r.label("now", theme.Muted, fyne.TextAlignLeading, r.x(c.now)+4, foot-9)
	}
	for i := 1; i < len(c.samples); i++ {
		a, b := &c.samples[i-1], &c.samples[i]
		if a.Violated == nil && b.Violated == nil {
			r.line(r.at(a), r.at(b), theme.Color(theme.Accent), 3)
		} else {
			r.line(r.at(a), r.at(b), theme.Color(theme.Muted), 1)
		}
	}
	r.circle(r.at(c.mark()), 4, theme.Color(theme.Text), nil)
}

func (r *elevationRenderer) addAxes(size fyne.Size) {
	c, width, foot := r.chart, size.Width-leftMargin, r.y(r.floor)
	step := 15.0
	if r.y(75)-r.y(90) < 22 {
		step = 30
	}
	for elevation := 90.0; elevation >= r.floor; elevation -= step {
		r.Add(canvas.NewRectangle(theme.Tint(theme.Line, 0.6)), leftMargin, r.y(elevation), width, 1)
		r.label(degrees(elevation), theme.Muted, fyne.TextAlignTrailing, leftMargin-4, r.y(elevation))
	}
	from, length := c.span()
	every := time.Hour * time.Duration(1+44*length.Hours()/float64(max(width, 1)))
	for hour := from.Truncate(time.Hour).Add(time.Hour); hour.Before(from.Add(length)); hour = hour.Add(every) {
		r.Add(canvas.NewRectangle(theme.Tint(theme.Line, 0.6)), r.x(hour), topMargin, 1, foot-topMargin+3)
		if r.x(hour)+16 < size.Width {
			r.label(clock(hour), theme.Muted, fyne.TextAlignCenter, r.x(hour), foot+11)
		}
	}
	if math.IsNaN(c.low + c.high) {
		return
	}
	r.Add(canvas.NewRectangle(theme.Tint(theme.Text, 0.04)), leftMargin, r.y(c.high), width, r.y(c.low)-r.y(c.high))
	for _, limit := range []float64{c.low, c.high} {
		r.Add(canvas.NewRectangle(theme.Tint(theme.Caution, 0.7)), leftMargin, r.y(limit), width, 1)
		r.label("limit "+degrees(limit), theme.Caution, fyne.TextAlignTrailing, size.Width-2, r.y(limit)-8)
	}
}

// pen adds the marks of a chart to a sketch.
type pen struct{ kit.ObjectList }

// label writes a text that begins, ends or has its middle at a point.
func (p *pen) label(text string, ink fyne.ThemeColorName, align fyne.TextAlign, x, y float32) {
	label := &canvas.Text{Text: text, Color: theme.Color(ink), TextSize: theme.Small - 1}
	size := label.MinSize()
	p.Add(label, x-size.Width*float32(align)/2, y-size.Height/2, size.Width, size.Height)
}

func (p *pen) line(from, to fyne.Position, ink color.Color, width float32) {
	line := &canvas.Line{StrokeColor: ink, StrokeWidth: width}
	p.Add(line, 0, 0, 0, 0)
	line.Position1, line.Position2 = from, to
}

func (p *pen) circle(centre fyne.Position, radius float32, fill, stroke color.Color) {
	circle := &canvas.Circle{FillColor: fill}
	if stroke != nil {
		circle.StrokeColor, circle.StrokeWidth = stroke, 1
	}
	p.Add(circle, centre.X-radius, centre.Y-radius, 2*radius, 2*radius)
}
