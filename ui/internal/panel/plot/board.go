package plot

import (
	"fmt"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/ask"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const (
	// MaxItems is how many items a role may plot at once.
	MaxItems = 12
	// maxComponents is the most numbers that an item may have, to be plotted.
	maxComponents = 4
)

var (
	savedLines = app.Setting[[]Line]{Name: "plots.lines"}
	savedSpan  = app.Setting[float64]{Name: "plots.span_seconds", Default: 60}

	spans = []time.Duration{10 * time.Second, time.Minute, 10 * time.Minute, time.Hour, 10 * time.Hour}
)

// CanPlot reports whether an item holds numbers that can be plotted.
func CanPlot(info scl.ItemInfo) bool {
	_, count := info.Layout()
	return count >= 1 && count <= maxComponents
}

// Plotted returns the paths of the items on the role's plots.
func Plotted(w *app.Workstation) (paths []string) {
	for _, line := range savedLines.Get(w) {
		if !slices.Contains(paths, line.Path) {
			paths = append(paths, line.Path)
		}
	}
	return paths
}

// Toggle puts an item on the role's plots, or takes it off.
func Toggle(w *app.Workstation, info scl.ItemInfo) {
	before := savedLines.Get(w)
	lines := slices.DeleteFunc(slices.Clone(before), func(line Line) bool { return line.Path == info.Path })
	if len(lines) == len(before) && CanPlot(info) && len(Plotted(w)) < MaxItems {
		lines = append(lines, LinesOf(info)...)
	}
	savedLines.Set(w, lines)
}

// LinesOf returns a line for each number of an item.
func LinesOf(info scl.ItemInfo) (lines []Line) {
	_, count := info.Layout()
	for component := range count {
		lines = append(lines, Line{Path: info.Path, Component: component})
	}
	return lines
}

// Record keeps the role's plotted items recording while no plot is in view.
func Record(s *panel.Scope) {
	var recorded []string
	slot := s.Slot()
	s.OnDraw(func() {
		if paths := Plotted(s.App); !slices.Equal(paths, recorded) {
			recorded = paths
			slot.Show(func(s *panel.Scope) fyne.CanvasObject {
				for _, path := range paths {
					s.OnClose(s.App.Trace(path).Release)
				}
				if len(paths) > 0 {
					s.OnClose(s.App.Trace(legItem).Release)
				}
				return kit.Grow()
			})
		}
	})
}

// Board shows the role's plots: a chart for each axis, on one time axis.
func Board(s *panel.Scope) fyne.CanvasObject {
	g := newGroup(s, time.Duration(savedSpan.Get(s.App)*float64(time.Second)))
	slot := s.Slot()
	var lines []Line
	var dictionary *app.Dictionary
	s.OnDraw(func() {
		if now := savedLines.Get(s.App); !slices.Equal(now, lines) || dictionary != s.App.Dictionary() {
			lines = now
			dictionary = s.App.Dictionary()
			slot.Show(func(s *panel.Scope) fyne.CanvasObject { return savedCharts(s, g, lines) })
		}
	})
	add := s.Button("Add…", "Find an item to plot.", func() {
		plotted := Plotted(s.App)
		suits := func(info scl.ItemInfo) bool { return CanPlot(info) && !slices.Contains(plotted, info.Path) }
		ask.Item(s, "Plot an item", suits, func(info scl.ItemInfo) { Toggle(s.App, info) })
	})
	add.Compact = true
	s.OnDraw(func() {
		full := ""
		if len(Plotted(s.App)) >= MaxItems {
			full = fmt.Sprintf("The plots are full, at %d items.", MaxItems)
		}
		add.Refuse(full)
	})
	controls := slices.Concat([]fyne.CanvasObject{add}, timeControls(s, g.timeline), []fyne.CanvasObject{g.menuButton()})
	return kit.NewFlushPanel("Plots", kit.Column(0, kit.Grow(slot.Box), g.outcome), controls...)
}

func savedCharts(s *panel.Scope, g *group, lines []Line) fyne.CanvasObject {
	column := g.show(s, lines, true)
	if len(lines) == 0 {
		return kit.NewText("Click Add, or the plot button beside any number in the Data tab", kit.Placeholder)
	}
	return container.NewVScroll(kit.Inset(0, theme.Gap, column))
}

func removeLine(w *app.Workstation, line Line) {
	savedLines.Set(w, slices.DeleteFunc(savedLines.Get(w), line.sameNumber))
}

func (l Line) sameNumber(other Line) bool {
	return l.Path == other.Path && l.Component == other.Component
}

func timeControls(s *panel.Scope, t *timeline) (controls []fyne.CanvasObject) {
	for _, span := range spans {
		button := s.Button(format.Span(span), "Show this much mission time.", func() {
			savedSpan.Set(s.App, span.Seconds())
			t.zoom(span, 1)
		})
		button.Compact = true
		s.OnDraw(func() { button.SetOn(t.span == span) })
		controls = append(controls, button)
	}
	hold := s.Button("", "Hold the plots still, or return to now. Recording goes on.", func() {
		if t.live() {
			t.hold(t.now())
		} else {
			t.hold(time.Time{})
		}
	})
	hold.Compact = true
	s.OnDraw(func() {
		if t.live() {
			hold.Set("Hold", fynetheme.MediaPauseIcon(), widget.LowImportance)
		} else {
			hold.Set("Live", fynetheme.MediaPlayIcon(), widget.WarningImportance)
		}
	})
	removeAll := s.IconButton(fynetheme.DeleteIcon(), "Take every line off the plots.", func() { savedLines.Set(s.App, nil) })
	return append(controls, kit.AtLeast(78, 0, hold), removeAll)
}
