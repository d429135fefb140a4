// Package plot draws housekeeping items against time.
package plot

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
)

// Line is one number to plot. It is saved in the role's settings.
type Line struct {
	Path string `json:"path"`
	// Component picks one number of a vector, counting from 0.
	Component int `json:"component,omitempty"`
	// OwnAxis gives the line a chart to itself, apart from the others of its unit.
	OwnAxis bool `json:"own_axis,omitempty"`
	// Low and High, if they differ, fix the ends of the axis that the line is on.
	Low  float64 `json:"low,omitempty"`
	High float64 `json:"high,omitempty"`
	// Label names the line in the legend. Empty is its path.
	Label string `json:"-"`
	// Scale multiplies the item's values and limits. Zero leaves them as they are.
	Scale float64 `json:"-"`
}

// Options say how a chart looks. The zero value shows the last minute.
type Options struct {
	Span time.Duration
	// Unit follows each value. Empty is the first item's own.
	Unit string
	// Low and High, if they differ, are always in range. The axis grows beyond
	// them to hold what is plotted.
	Low, High float64
	// Limits are marked besides those of the dictionary.
	Limits []Limit
}

// Strip returns a live chart of items that share a unit. The pointer reads off
// values, the wheel zooms, a drag looks back, and a double click returns to now.
func Strip(s *panel.Scope, options Options, lines ...Line) fyne.CanvasObject {
	t := newTimeline(s, cmp.Or(options.Span, time.Minute))
	c := newChart(s, t, options, lines, false)
	t.changed = c.update
	return c
}

func newTimeline(s *panel.Scope, span time.Duration) *timeline {
	return &timeline{span: span, changed: func() {}, now: func() time.Time {
		now, _ := s.App.MissionTime()
		return now
	}}
}

// curve is a line with its data.
type curve struct {
	Line
	trace *app.Trace
	item  *panel.Source
	info  scl.ItemInfo
	bins  []app.Bin
}

type chart struct {
	widget.BaseWidget
	scope    *panel.Scope
	timeline *timeline
	options  Options
	curves   []*curve
	// saved says that the lines are the role's saved ones. The chart then has buttons to
	// remove them, and to set its axis.
	saved bool
	// renderer is nil until the chart is first shown.
	renderer *renderer

	drawn viewState
}

// viewState is everything that a chart's appearance depends on. It need not count new
// samples, because the time advances whenever they come.
type viewState struct {
	from, to time.Time
	cursor   float64
	pointing bool
	live     bool
	stale    bool
	// revisions changes when the archive has filled in the past.
	revisions int
	// marks changes when the timeline's marks do.
	marks int
}

func newChart(s *panel.Scope, t *timeline, options Options, lines []Line, saved bool) *chart {
	c := &chart{scope: s, timeline: t, options: options, saved: saved}
	for _, line := range lines {
		trace := s.App.Trace(line.Path)
		s.OnClose(trace.Release)
		c.curves = append(c.curves, &curve{Line: line, trace: trace, item: s.Source(line.Path)})
	}
	c.ExtendBaseWidget(c)
	s.OnDraw(c.update)
	return c
}

func (c *chart) update() {
	t := c.timeline
	v := viewState{cursor: t.cursor, pointing: t.pointing, live: t.live(), marks: t.marksRevision}
	v.from, v.to = t.edges()
	for _, k := range c.curves {
		v.stale = v.stale || k.item.Value().Stale
		v.revisions += k.trace.Revision()
	}
	if v != c.drawn {
		c.drawn = v
		c.Refresh()
	}
}

// load bins each curve for a width in pixels, and returns the range to show.
func (c *chart) load(width int) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	if c.options.Low != c.options.High {
		low, high = c.options.Low, c.options.High
	}
	for _, k := range c.curves {
		k.load(c.scope.App, c.drawn, width)
		for i, bin := range k.bins {
			// A bin before the left edge counts if a line joins it to the next bin.
			joined := i+1 < len(k.bins) && !k.bins[i+1].AfterGap
			if bin.Start.After(c.drawn.to) || bin.End.Before(c.drawn.from) && !joined {
				continue
			}
			low, high = min(low, bin.Min), max(high, bin.Max)
		}
	}
	return low, high
}

// fixedRange returns the range that a line has set for the axis. It reports false if none has.
func (c *chart) fixedRange() (low, high float64, fixed bool) {
	for _, k := range c.curves {
		if k.Low < k.High {
			return k.Low, k.High, true
		}
	}
	return 0, 0, false
}

func (k *curve) load(w *app.Workstation, v viewState, width int) {
	k.info, _ = w.Dictionary().Item(k.Path)
	k.bins = k.trace.Bins(k.Component, v.from, v.to, width)
	scale := cmp.Or(k.Scale, 1)
	for i := range k.bins {
		b := &k.bins[i]
		b.First, b.Last = b.First*scale, b.Last*scale
		b.Min, b.Max = min(b.Min*scale, b.Max*scale), max(b.Min*scale, b.Max*scale) // a negative scale swaps them
	}
	// An item that is sent only when it changes keeps its last value up to the right edge.
	now := k.item.Value()
	if n := len(k.bins) - 1; n >= 0 && k.steps() && k.bins[n].End.Before(v.to) && now.Known && !now.Stale {
		last := k.bins[n].Last
		k.bins = append(k.bins, app.Bin{Start: v.to, End: v.to, First: last, Last: last, Min: last, Max: last})
	}
}

func (k *curve) steps() bool { return k.info.RateHz == 0 }

func (k *curve) label() string {
	if _, count := k.info.Layout(); count > 1 {
		return cmp.Or(k.Label, fmt.Sprintf("%s[%d]", k.Path, k.Component))
	}
	return cmp.Or(k.Label, k.Path)
}

// at returns the bin that holds a time, or else the last bin before that time. It
// reports false if the time lies in a gap.
func (k *curve) at(when time.Time, slack time.Duration) (app.Bin, bool) {
	next, _ := slices.BinarySearchFunc(k.bins, when.Add(slack), func(b app.Bin, t time.Time) int { return b.Start.Compare(t) })
	if next == 0 {
		return app.Bin{}, false
	}
	bin := k.bins[next-1]
	return bin, when.Sub(bin.End) <= slack || next < len(k.bins) && !k.bins[next].AfterGap
}

// fractionAt returns how far across the plotted area x lies, from 0 at the left to 1.
func (c *chart) fractionAt(x float32) float64 {
	return float64((x - leftMargin) / max(1, c.Size().Width-leftMargin-rightMargin))
}

// MouseIn implements desktop.Hoverable.
func (c *chart) MouseIn(event *desktop.MouseEvent) {
	c.MouseMoved(event)
}

// MouseMoved implements desktop.Hoverable.
func (c *chart) MouseMoved(event *desktop.MouseEvent) {
	const help = "Point to read values. The wheel zooms, a drag looks back, and a double click returns to now."
	const reach = 5 // pixels
	fraction := c.fractionAt(event.Position.X)
	c.scope.SetHint(cmp.Or(c.timeline.describeMarks(fraction, c.fractionAt(leftMargin+reach)), help))
	c.timeline.point(fraction, true)
}

// MouseOut implements desktop.Hoverable.
func (c *chart) MouseOut() {
	c.scope.SetHint("")
	c.timeline.point(0, false)
}

// Dragged implements fyne.Draggable.
func (c *chart) Dragged(event *fyne.DragEvent) {
	c.timeline.cursor = max(0, min(1, c.fractionAt(event.Position.X)))
	c.timeline.pan(c.fractionAt(leftMargin + event.Dragged.DX))
}

// DragEnd implements fyne.Draggable.
func (*chart) DragEnd() {}

// Scrolled implements fyne.Scrollable.
func (c *chart) Scrolled(event *fyne.ScrollEvent) {
	if dy := float64(event.Scrolled.DY); dy != 0 {
		span := c.timeline.duration(math.Pow(1.25, -math.Copysign(1, dy)))
		c.timeline.zoom(span, max(0, min(1, c.fractionAt(event.Position.X))))
	}
}

// DoubleTapped implements fyne.DoubleTappable.
func (c *chart) DoubleTapped(*fyne.PointEvent) { c.timeline.hold(time.Time{}) }
