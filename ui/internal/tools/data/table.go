package data

import (
	"fmt"
	"slices"
	"time"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/plot"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// maxWatched is how many items a watch list holds.
const maxWatched = 200

var watchList = app.Setting[[]string]{Name: "housekeeping.watched"}

// The widths of the columns.
const valueWidth, unitWidth, stateWidth, ageWidth, buttonsWidth = 110, 50, 78, 42, 58

// table lists live values. Only its rows that have been in view are subscribed
// to, so it may list every item there is.
type table struct {
	*kit.List[string]
	scope *panel.Scope
	rows  []*row
	// showsDescriptions adds each item's description to its row.
	showsDescriptions bool
	watched, plotted  []string
}

func newTable(s *panel.Scope, empty string, showsDescriptions bool) *table {
	t := &table{scope: s, showsDescriptions: showsDescriptions}
	t.List = kit.NewList(empty, t.newRow)
	s.OnDraw(func() {
		t.watched = watchList.Get(s.App)
		t.plotted = plot.Plotted(s.App)
		for _, r := range t.rows {
			r.draw()
		}
	})
	s.OnClose(func() {
		for _, r := range t.rows {
			r.follow("")
		}
		t.rows = nil
	})
	return t
}

type row struct {
	table *table
	info  scl.ItemInfo
	item  *app.Item

	name, about, value, unit, state, age *kit.Text
	watchButton, plotButton              *kit.Button
}

func (t *table) newRow() (fyne.CanvasObject, func(string)) {
	const size = theme.Regular - 1
	w := t.scope.App
	r := &row{
		table: t,
		name:  kit.NewText("", kit.Style{Size: size, Elastic: true}),
		about: kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true}),
		value: kit.NewText("", kit.Style{Size: size, Elastic: true, Align: fyne.TextAlignTrailing}),
		unit:  kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true}),
		state: kit.NewText("", kit.Style{Size: theme.Small - 1, Bold: true, Elastic: true}),
		age:   kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true, Align: fyne.TextAlignTrailing}),
	}
	r.watchButton = t.scope.IconButton(kit.NoStarIcon, "Put this item on the watch list, or take it off.", func() {
		watched := watchList.Get(w)
		if i := slices.Index(watched, r.info.Path); i >= 0 {
			watchList.Set(w, slices.Delete(watched, i, i+1))
		} else {
			watchList.Set(w, append(watched, r.info.Path))
		}
	})
	r.plotButton = t.scope.IconButton(kit.PlotIcon, "Plot this item, or take it off the plots.", func() { plot.Toggle(w, r.info) })
	t.rows = append(t.rows, r)
	return t.columns(r.name, r.about, r.value, r.unit, r.state, r.age, kit.Row(2, r.watchButton, r.plotButton)), func(path string) {
		r.follow(path)
		r.draw()
	}
}

func (t *table) columns(name, about, value, unit, state, age, buttons fyne.CanvasObject) fyne.CanvasObject {
	description := kit.Share(5.5, about)
	description.Hidden = !t.showsDescriptions
	return kit.Row(theme.Gap,
		kit.Share(5, name), description, kit.Share(0.5, kit.AtLeast(valueWidth, 0, value)), kit.AtLeast(unitWidth, 0, unit),
		kit.AtLeast(stateWidth, 0, state), kit.AtLeast(ageWidth, 0, age), kit.AtLeast(buttonsWidth, 0, buttons))
}

// withHeader returns the table under the titles of its columns.
func (t *table) withHeader() fyne.CanvasObject {
	title := func(text string, align fyne.TextAlign) fyne.CanvasObject {
		return kit.NewText(text, kit.Style{Color: theme.Faint, Size: theme.Small - 1, Bold: true, Elastic: true, Align: align})
	}
	const left, right = fyne.TextAlignLeading, fyne.TextAlignTrailing
	titles := t.columns(
		title("ITEM", left), title("DESCRIPTION", left), title("VALUE", right), title("UNIT", left),
		title("STATE", left), title("AGE", right), title("", left))
	return kit.Column(0, kit.Inset(theme.Padding, 3, titles), kit.NewRule(), kit.Grow(t.List))
}

// follow makes the row watch another item, or none if the path is empty.
func (r *row) follow(path string) {
	if path == r.info.Path {
		return
	}
	if r.item != nil {
		r.item.Release()
	}
	r.info = scl.ItemInfo{Path: path}
	r.item = nil
	if path != "" && !r.table.scope.Closed() {
		r.item = r.table.scope.App.Watch(path)
	}
}

func (r *row) draw() {
	if r.item == nil {
		return
	}
	t := r.table
	path := r.info.Path
	value := r.item.Value()
	r.info, _ = t.scope.App.Dictionary().Item(path) // look it up each time, since an instrument's items come and go
	r.info.Path = path
	r.name.SetText(path)
	r.about.SetText(r.info.Description)
	r.unit.SetText(format.Unit(r.info.Units))
	word, level := LimitState(r.info, value)
	r.state.Set(word, level.Color())
	reading := kit.Reading{Text: panel.Named(r.info.ValueInfo, value), Level: level, Stale: value.Stale}
	r.value.Set(reading.Shown())
	r.age.SetText(r.ageOf(value))

	watched, plotted := slices.Contains(t.watched, path), slices.Contains(t.plotted, path)
	var noWatch, noPlot string
	if !watched && len(t.watched) >= maxWatched {
		noWatch = fmt.Sprintf("The watch list is full, at %d items.", maxWatched)
	}
	if !plotted && !plot.CanPlot(r.info) {
		noPlot = "Only numbers and short vectors can be plotted."
	} else if !plotted && len(t.plotted) >= plot.MaxItems {
		noPlot = fmt.Sprintf("The plots are full, at %d items.", plot.MaxItems)
	}
	r.watchButton.Icon = kit.NoStarIcon
	if watched {
		r.watchButton.Icon = kit.StarIcon
	}
	r.watchButton.SetOn(watched)
	r.watchButton.Refuse(noWatch)
	r.plotButton.SetOn(plotted)
	r.plotButton.Refuse(noPlot)
}

// ageOf returns a value's age in mission time. It adds the real time since the engine last
// reported the value, so that the age still grows while the link is down.
func (r *row) ageOf(value app.Value) string {
	now, _ := r.table.scope.App.MissionTime()
	if !value.Known || value.Time.IsZero() {
		return ""
	}
	return format.Span(now.Sub(value.Time) + time.Since(value.Received).Truncate(time.Second))
}
