package alarms

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const disableCommand, enableCommand = "disable", "enable"

func askToDisable(s *panel.Scope, sender *panel.Sender, r alertRow) {
	const warning = "It will not be shown, heard or logged anywhere until it is enabled again."
	line := fmt.Sprintf("%s list=%s id=%s", disableCommand, r.item, panel.Word(r.id))
	s.Ask("Disable "+r.id+"?", warning, "Disable", func() { sender.Send(line) })
}

// disabledList lists the disabled messages, each with a button that enables it again.
func disabledList(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	type entry struct{ item, id, refusal string }
	list := kit.NewList("Nothing is disabled", func() (fyne.CanvasObject, func(entry)) {
		var shown entry
		id := kit.NewText("", kit.Style{Size: theme.Regular - 1, Bold: true, Elastic: true})
		item := kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true})
		enable := s.Button("Enable", "Let this message be issued again. ("+enableCommand+")", func() {
			line := enableCommand + " list=" + shown.item
			if shown.id != "" {
				line += " id=" + panel.Word(shown.id)
			}
			sender.Send(line)
		})
		enable.Compact = true
		return kit.Row(theme.Gap, kit.Grow(kit.Column(0, id, item)), kit.Middle(enable)), func(e entry) {
			shown = e
			id.SetText(cmp.Or(e.id, "Every message"))
			item.SetText(e.item[strings.LastIndex(e.item, ".")+1:])
			enable.Refuse(e.refusal)
		}
	})
	disabled := s.Item("alarms.disabled")
	s.OnDraw(func() {
		var entries []entry
		for _, word := range slices.Sorted(strings.FieldsSeq(disabled.Value().Text)) {
			item, id, _ := strings.Cut(word, ":")
			entries = append(entries, entry{item, id, s.App.Refusal("session.enable")})
		}
		list.Set(entries)
	})
	return kit.Column(0, kit.Grow(list), sender.Outcome)
}
