package plot

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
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
	_, count := info.Layout()
	if len(lines) == len(before) && CanPlot(info) && len(Plotted(w)) < MaxItems {
		for component := range count {
			lines = append(lines, Line{Path: info.Path, Component: component})
		}
	}
	savedLines.Set(w, lines)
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
				return kit.Grow()
			})
		}
	})
}

// Board shows the role's plots: a chart for each unit, on one time axis.
func Board(s *panel.Scope) fyne.CanvasObject {
	span := time.Duration(savedSpan.Get(s.App) * float64(time.Second))
	t := newTimeline(s, max(minSpan, min(maxSpan, span)))
	t.changed = s.Draw
	slot := s.Slot()
	var lines []Line
	var dictionary *app.Dictionary
	s.OnDraw(func() {
		if now := savedLines.Get(s.App); !slices.Equal(now, lines) || dictionary != s.App.Dictionary() {
			lines = now
			dictionary = s.App.Dictionary()
			slot.Show(func(s *panel.Scope) fyne.CanvasObject { return chartsByUnit(s, t, lines) })
		}
	})
	return kit.NewFlushPanel("Plots", slot.Box, timeControls(s, t)...)
}

func chartsByUnit(s *panel.Scope, t *timeline, lines []Line) fyne.CanvasObject {
	if len(lines) == 0 {
		return kit.NewText("Click the plot button beside any number in the Data tab", kit.Placeholder)
	}
	remove := func(removed Line) {
		savedLines.Set(s.App, slices.DeleteFunc(savedLines.Get(s.App), func(line Line) bool { return line == removed }))
	}
	var units []string
	byUnit := map[string][]Line{}
	for _, line := range lines {
		info, _ := s.App.Dictionary().Item(line.Path)
		if byUnit[info.Units] == nil {
			units = append(units, info.Units)
		}
		byUnit[info.Units] = append(byUnit[info.Units], line)
	}
	column := kit.Column(theme.Gap)
	for _, unit := range units {
		for group := range slices.Chunk(byUnit[unit], theme.TraceColors) {
			column.Add(kit.Grow(kit.AtLeast(0, 110, newChart(s, t, Options{}, group, remove))))
		}
	}
	return container.NewVScroll(kit.Inset(0, theme.Gap, column))
}

func timeControls(s *panel.Scope, t *timeline) (controls []fyne.CanvasObject) {
	for _, span := range spans {
		button := s.Button(format.Span(span), "Show this much mission time.", func() {
			savedSpan.Set(s.App, span.Seconds())
			t.zoom(span)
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
