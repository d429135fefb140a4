package alarms

import (
	"math"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/plot"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// relatedItems shows the live values of some items, and a plot of each unit around a moment.
func relatedItems(s *panel.Scope, paths []string, moment time.Time) fyne.CanvasObject {
	column := kit.Column(2, kit.NewText("RELATED ITEMS, NOW", kit.Heading))
	var units []string
	lines := map[string][]plot.Line{}
	for _, path := range paths {
		info, _ := s.App.Dictionary().Item(path)
		column.Add(liveValue(s, path, info))
		if !plot.CanPlot(info) {
			continue
		}
		if lines[info.Units] == nil {
			units = append(units, info.Units)
		}
		_, count := info.Layout()
		for component := range count {
			lines[info.Units] = append(lines[info.Units], plot.Line{Path: path, Component: component})
		}
	}
	if len(units) == 0 || moment.IsZero() {
		return column
	}
	charts := kit.Column(theme.Gap)
	for _, unit := range units {
		for group := range slices.Chunk(lines[unit], theme.TraceColors) {
			charts.Add(kit.Grow(kit.AtLeast(0, 110, plot.Around(s, moment, group...))))
		}
	}
	column.Add(kit.Inset(0, theme.Gap, kit.NewText("AROUND "+format.Clock(moment), kit.Heading)))
	column.Add(kit.Grow(container.NewVScroll(charts)))
	return column
}

func liveValue(s *panel.Scope, path string, info scl.ItemInfo) fyne.CanvasObject {
	const size = theme.Regular - 1
	name := kit.NewText(path, kit.Style{Size: size, Elastic: true})
	description := kit.NewText(info.Description, kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true})
	shown := kit.NewText("", kit.Style{Size: size, Bold: true, Elastic: true, Align: fyne.TextAlignTrailing})
	item := s.Item(path)
	s.OnDraw(func() {
		value := item.Value()
		text := panel.Named(info.ValueInfo, value)
		if !math.IsNaN(value.Number) && info.Units != "" {
			text += " " + format.Unit(info.Units)
		}
		switch {
		case !value.Known:
			shown.Set("not set", theme.Muted)
		case value.Stale:
			shown.Set("STALE "+text, theme.Caution)
		default:
			shown.Set(text, theme.Text)
		}
	})
	return kit.Row(theme.Gap, kit.Share(5, name), kit.Share(5, description), kit.Share(3, shown))
}
