package ask

import (
	"slices"

	"fyne.io/fyne/v2"

	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Search returns the paths of the items that match a search. Matches by name come before
// the others, and live values before those that change on events.
func Search(items []scl.ItemInfo, search string) []string {
	var ranks [4][]string
	for _, info := range items {
		rank := 0
		if info.RateHz == 0 {
			rank++
		}
		switch {
		case format.Matches(search, info.Path):
			ranks[rank] = append(ranks[rank], info.Path)
		case format.Matches(search, info.Path, info.Description, info.Units):
			ranks[2+rank] = append(ranks[2+rank], info.Path)
		}
	}
	return slices.Concat(ranks[:]...)
}

// Item asks for one of the items that suit. A click chooses one, and Enter the first.
func Item(s *panel.Scope, title string, suits func(scl.ItemInfo) bool, chosen func(scl.ItemInfo)) {
	asking := s.Child()
	dictionary := s.App.Dictionary()
	items := slices.DeleteFunc(slices.Clone(dictionary.Items), func(info scl.ItemInfo) bool { return !suits(info) })
	list := kit.NewList("No item matches", func() (fyne.CanvasObject, func(string)) {
		name := kit.NewText("", kit.Style{Size: theme.Regular - 1, Elastic: true})
		about := kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true})
		unit := kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true})
		return kit.Row(theme.Gap, kit.Share(4, name), kit.Share(5, about), kit.AtLeast(60, 22, unit)), func(path string) {
			info, _ := dictionary.Item(path)
			name.SetText(path)
			about.SetText(info.Description)
			unit.SetText(format.Unit(info.Units))
		}
	})
	list.OnTapped = func(path string) {
		asking.Close()
		info, _ := dictionary.Item(path)
		chosen(info)
	}
	var found []string
	search := kit.NewField("Search the items' names, descriptions and units")
	search.OnChanged = func(text string) {
		found = Search(items, text)
		list.Set(found)
		list.ShowStart()
	}
	search.OnSubmitted = func(string) {
		if len(found) > 0 {
			list.OnTapped(found[0])
		}
	}
	search.OnChanged("")
	open(asking, title, kit.Column(theme.Gap, search, kit.Grow(kit.AtLeast(720, 320, list))), kit.NewButton("Cancel", "", asking.Close))
	s.Window.Canvas().Focus(search)
}
