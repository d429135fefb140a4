package commands

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// minRoutineSharers is how many commandables must share a command for it to count as routine.
// Routine commands, such as alive and start_archive, are listed after the others.
const minRoutineSharers = 6

var savedCommand = app.Setting[string]{Name: "commands.chosen", Default: "ta_pos.goto"}

// listing is a command as the catalogue shows it.
type listing struct {
	name, description          string
	hazardous, allowed, chosen bool
}

// Catalogue lists every command, beside a form for the chosen one and its answers.
func Catalogue(s *panel.Scope) fyne.CanvasObject {
	search := kit.NewField("Search the commands")
	list := kit.NewList("No command matches", newListingRow)
	form := s.Slot()
	s.FocusFirst(search)
	var dictionary *app.Dictionary
	var role, chosen string
	var found []listing
	filter := func() {
		found = listings(dictionary, search.Text, role, chosen)
		list.Set(found)
	}
	choose := func(name string) {
		info, known := dictionary.Command(name)
		if known && name != chosen {
			chosen = name
			form.Show(func(s *panel.Scope) fyne.CanvasObject { return Form(s, info) })
		}
		filter()
	}
	list.OnTapped = func(l listing) {
		savedCommand.Set(s.App, l.name)
		choose(l.name)
	}
	search.OnChanged = func(string) {
		filter()
		list.ShowStart()
	}
	search.OnSubmitted = func(string) {
		if len(found) > 0 {
			list.OnTapped(found[0])
		}
	}
	s.OnDraw(func() {
		if dictionary != s.App.Dictionary() || role != s.App.Status().Role {
			dictionary = s.App.Dictionary()
			role = s.App.Status().Role
			choose(savedCommand.Get(s.App))
		}
	})
	left := kit.NewFlushPanel("Commands", kit.Column(0, kit.Toolbar(kit.Grow(search)), kit.Grow(list)))
	sent := kit.NewFlushPanel("Sent", newTranscript(s, "Nothing has been sent").List)
	right := s.Split("commands.answers", container.NewVSplit(kit.NewFlushPanel("Form", form.Box), sent), 0.76)
	return s.Split("commands", container.NewHSplit(kit.AtLeast(220, 0, left), right), 0.26)
}

// listings returns the commands that match a search: those whose names match
// first, and routine ones last.
func listings(dictionary *app.Dictionary, search, role, chosen string) []listing {
	verb := func(name string) string { return name[strings.LastIndex(name, ".")+1:] }
	sharing := map[string]int{}
	for _, info := range dictionary.Commands {
		sharing[verb(info.Name)]++
	}
	var ranks [4][]listing
	for _, info := range dictionary.Commands {
		rank := 0
		if !format.Matches(search, info.Name) {
			rank++
		}
		if sharing[verb(info.Name)] >= minRoutineSharers {
			rank += 2
		}
		if format.Matches(search, info.Name, info.Description) {
			ranks[rank] = append(ranks[rank], listing{
				name: info.Name, description: info.Description,
				hazardous: info.Hazardous, allowed: slices.Contains(info.Roles, role), chosen: info.Name == chosen,
			})
		}
	}
	return slices.Concat(ranks[:]...)
}

func newListingRow() (fyne.CanvasObject, func(listing)) {
	name := kit.NewText("", codeStyle)
	about := kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true})
	note := kit.NewText("", kit.Style{Size: theme.Small - 2, Bold: true, Elastic: true, Align: fyne.TextAlignTrailing})
	return kit.Column(0, kit.Row(theme.Gap, kit.Grow(name), kit.AtLeast(70, 0, note)), about), func(l listing) {
		color := theme.Text
		switch {
		case !l.allowed:
			color = theme.Faint
			note.Set("NOT ALLOWED", theme.Faint)
		case l.hazardous:
			note.Set("HAZARDOUS", theme.Caution)
		default:
			note.SetText("")
		}
		if l.chosen {
			l.name = "> " + l.name
			color = theme.Accent
		}
		name.Set(l.name, color)
		about.SetText(l.description)
	}
}
