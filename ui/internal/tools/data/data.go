// Package data finds any housekeeping item, and keeps a watch list.
package data

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/ask"
	"mccs/ui/internal/panel/plot"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const everySource = "All sources"

var savedSource = app.Setting[string]{Name: "housekeeping.source", Default: "ta_state"}

// View shows the items and the chosen item's details above, and the watch list and the
// plots below.
func View(s *panel.Scope) fyne.CanvasObject {
	about := s.Slot()
	choose := func(path string) { about.Show(func(s *panel.Scope) fyne.CanvasObject { return details(s, path) }) }
	choose("")
	watched := watchTable(s)
	watched.OnTapped = choose
	above := kit.Row(theme.Gap, kit.Share(7, Items(s, choose)), kit.Grow(kit.AtLeast(250, 0, kit.NewFlushPanel("Item", about.Box))))
	watchPanel := kit.NewFlushPanel("Watch list", watched.withHeader())
	below := s.Split("housekeeping.below", container.NewHSplit(watchPanel, plot.Board(s)), 0.42)
	return s.Split("housekeeping", container.NewVSplit(above, below), 0.56)
}

func watchTable(s *panel.Scope) *table {
	t := newTable(s, "Star an item in the list above to keep it here", false)
	s.OnDraw(func() { t.Set(t.watched) })
	return t
}

// Items lists a source's items. A search looks through every source.
func Items(s *panel.Scope, chosen func(path string)) fyne.CanvasObject {
	t := newTable(s, "No item matches", true)
	t.OnTapped = chosen
	search := kit.NewField("Search every item's name, description and unit")
	count := kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true, Align: fyne.TextAlignTrailing})
	sources := &widget.Select{Selected: savedSource.Get(s.App)}
	var dictionary *app.Dictionary
	filter := func() {
		paths := find(dictionary, sources.Selected, search.Text)
		t.Set(paths)
		t.ShowStart()
		count.SetText(fmt.Sprintf("%d of %d", len(paths), len(dictionary.Items)))
		kit.SetEnabled(sources, strings.TrimSpace(search.Text) == "")
	}
	s.OnDraw(func() {
		if dictionary != s.App.Dictionary() {
			dictionary = s.App.Dictionary()
			sources.SetOptions(sourcesOf(dictionary))
			filter()
		}
	})
	search.OnChanged = func(string) { filter() }
	sources.OnChanged = func(source string) {
		savedSource.Set(s.App, source)
		filter()
	}
	s.FocusFirst(search)
	bar := kit.Toolbar(kit.AtLeast(150, 0, sources), kit.Grow(search), kit.AtLeast(84, 0, count))
	return kit.NewFlushPanel("Housekeeping", kit.Column(0, bar, kit.Grow(t.withHeader())))
}

func sourcesOf(dictionary *app.Dictionary) []string {
	sources := []string{everySource}
	for _, info := range dictionary.Items {
		source, _, _ := strings.Cut(info.Path, ".")
		sources = append(sources, source)
	}
	return slices.Compact(sources)
}

// find returns the items of a source or, given a search, those of any source that match it.
func find(dictionary *app.Dictionary, source, search string) []string {
	paths := ask.Search(dictionary.Items, search)
	if strings.TrimSpace(search) != "" || source == everySource {
		return paths
	}
	return slices.DeleteFunc(paths, func(path string) bool { return !strings.HasPrefix(path, source+".") })
}

func details(s *panel.Scope, path string) fyne.CanvasObject {
	info, known := s.App.Dictionary().Item(path)
	if !known {
		return kit.NewText("Click an item to read about it", kit.Placeholder)
	}
	item := s.Item(path)
	value := kit.NewParagraph("", theme.Text)
	acquired := kit.NewText("", kit.Style{Size: theme.Regular - 1, Elastic: true})
	s.OnDraw(func() {
		now := item.Value()
		value.Set(kit.Reading{Text: format.Abridge(panel.Named(info.ValueInfo, now), 400), Stale: now.Stale}.Shown())
		acquired.SetText(format.Clock(now.Time))
	})
	rows := []kit.FormRow{{Label: "Value", Control: value}, {Label: "Acquired", Control: acquired}}
	for _, fact := range facts(info) {
		rows = append(rows, kit.FormRow{Label: fact.label, Control: kit.NewParagraph(fact.text, theme.Text)})
	}
	copyPath := s.Button("Copy name", "Copy the item's full name.", func() { fyne.CurrentApp().Clipboard().SetContent(path) })
	copyPath.Compact = true
	return container.NewVScroll(kit.Inset(theme.Padding, theme.Gap, kit.Column(theme.Gap,
		kit.NewParagraph(path, theme.Accent), kit.NewParagraph(info.Description, theme.Muted), kit.NewForm(rows...), kit.Row(0, copyPath))))
}
