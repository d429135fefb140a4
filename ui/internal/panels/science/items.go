package science

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// standardItems matches the items that the MCCS adds to every source.
var standardItems = regexp.MustCompile(`\.(responses|archive_\w+|\w+_al(arm|ert)s?)\.|\.(commands|oper_state|rcs_id|mcstime)$`)

// ownItems returns an instrument's paths, those of its mode first.
func ownItems(dictionary *app.Dictionary, instrument, mode string) []string {
	var ofMode, others []string
	for _, item := range dictionary.Items {
		switch {
		case !strings.HasPrefix(item.Path, instrument+".") || standardItems.MatchString(item.Path):
		case strings.HasPrefix(item.Path, instrument+"."+mode+"."):
			ofMode = append(ofMode, item.Path)
		default:
			others = append(others, item.Path)
		}
	}
	return slices.Concat(ofMode, others)
}

// Items lists the instrument's own items. A click on an item puts it in the editor below.
func Items(s *panel.Scope) fyne.CanvasObject {
	return rebuildOnMode(s, func(s *panel.Scope, instrument, mode string) fyne.CanvasObject {
		sender := s.Sender()
		editor, edit := itemEditor(s, sender, instrument)
		newRow := func() (fyne.CanvasObject, func(string)) { return itemRow(s, instrument) }
		list := kit.NewList("This instrument has no items", newRow).Dense()
		list.OnTapped = edit
		var listed *app.Dictionary
		s.OnDraw(func() {
			if now := s.App.Dictionary(); now != listed {
				listed = now
				list.Set(ownItems(now, instrument, mode))
			}
		})
		return kit.Column(0, kit.Grow(list), sender.Outcome, kit.Inset(theme.Padding, theme.Gap, editor))
	})
}

// itemRow watches whichever item it shows, so that only those in view are subscribed to.
func itemRow(s *panel.Scope, instrument string) (fyne.CanvasObject, func(string)) {
	name := kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Regular - 1, Elastic: true})
	value := kit.NewText("", kit.Style{Size: theme.Regular - 1, Align: fyne.TextAlignTrailing, Elastic: true})
	itemScope := s.Child()
	shown := ""
	return kit.Row(theme.Gap, kit.Share(7, name), kit.Share(4, value)), func(path string) {
		if path == shown {
			return
		}
		itemScope.Close()
		itemScope = s.Child()
		shown = path
		name.SetText(strings.TrimPrefix(path, instrument+"."))
		item := itemScope.Item(path)
		info, _ := s.App.Dictionary().Item(path)
		withUnit := func(n float64) string { return format.Brief(n) + " " + format.Unit(info.Units) }
		itemScope.OnDraw(func() { value.Set(panel.Reading(item.Value(), withUnit).Shown()) })
	}
}

func itemEditor(s *panel.Scope, sender *panel.Sender, instrument string) (editor fyne.CanvasObject, edit func(path string)) {
	var chosen scl.ItemInfo
	about := kit.NewText("Click an item to set it", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true})
	field := kit.NewField("")
	line := func() string {
		value := panel.Word(strings.TrimSpace(field.Text))
		if chosen.Rep == "STRING" {
			value = scl.Quote(field.Text)
		}
		return instrument + ".set " + strings.TrimPrefix(chosen.Path, instrument+".") + "=" + value
	}
	set := s.Button("Set item", "Give the item this value. ("+instrument+".set)", func() { sender.Send(line()) })
	check := func() {
		forbidden, empty := "Click an item first.", ""
		if chosen.Path != "" {
			forbidden = control.Refusal(s, line())
		}
		if field.Text == "" {
			empty = "Type the new value."
		}
		kit.SetEnabled(field, forbidden == "")
		set.Refuse(cmp.Or(forbidden, empty))
	}
	s.OnDraw(check)
	field.OnChanged = func(string) { check() }
	field.OnSubmitted = func(string) { set.Tapped(nil) }
	return kit.Column(2, about, kit.Row(3, kit.Grow(field), set)), func(path string) {
		chosen, _ = s.App.Dictionary().Item(path)
		about.SetText(strings.TrimPrefix(path, instrument+".") + ": " + chosen.Description)
		field.SetPlaceHolder(cmp.Or(format.Choices(chosen.Choices), chosen.Units, "new value"))
		field.SetText("")
		check()
		if !field.Disabled() {
			s.Window.Canvas().Focus(field)
		}
	}
}
