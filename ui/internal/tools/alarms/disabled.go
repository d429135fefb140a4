package alarms

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const enableCommand = "enable"

// disabledRow is a disabled message, in all the items that it is disabled in.
type disabledRow struct {
	// items has the paths, separated by spaces.
	items, id              string
	title, status, refusal string
	// topic is empty for a whole item.
	topic string
}

// disabledRows makes rows of the words of alarms.disabled, and the records of alarms.disabled_by.
func disabledRows(words string, records []scl.Handling, refusal string) (rows []disabledRow) {
	for _, word := range slices.Sorted(strings.FieldsSeq(words)) {
		item, id, _ := strings.Cut(word, ":")
		h := scl.Handling{Kind: "disabled", ID: id}
		if i := slices.IndexFunc(records, func(h scl.Handling) bool { return h.Item == item && strings.EqualFold(h.ID, id) }); i >= 0 {
			h = records[i]
		}
		row := disabledRow{
			items: item, id: id, status: handlingText(h), refusal: refusal,
			title: cmp.Or(h.Title, id, "All of "+item[strings.LastIndex(item, ".")+1:]),
			topic: topicOf(scl.Alarm{Source: h.Source, ID: h.ID, Last: h.Time}),
		}
		twin := slices.IndexFunc(rows, func(r disabledRow) bool { return h.Source != "" && r.topic != "" && r.topic == row.topic })
		if twin >= 0 { // the alert and the alarm were disabled together
			rows[twin].items += " " + item
		} else {
			rows = append(rows, row)
		}
	}
	return rows
}

// disabledList lists the disabled messages, each with a button that enables it again.
func disabledList(s *panel.Scope, open func(topic string)) fyne.CanvasObject {
	sender := s.Sender()
	list := kit.NewList("Nothing is disabled", func() (fyne.CanvasObject, func(disabledRow)) {
		var shown disabledRow
		title := kit.NewText("", kit.Style{Size: theme.Regular - 1, Bold: true, Elastic: true})
		status := kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Small, Elastic: true})
		enable := s.Button("Enable", "Let this message be issued again. ("+enableCommand+")", func() {
			line := enableCommand + " list=[" + shown.items + "]"
			if shown.id != "" {
				line += " id=" + panel.Word(shown.id)
			}
			sender.Send(line)
		})
		enable.Compact = true
		return kit.Column(0, kit.Row(theme.Gap, kit.Grow(title), enable), status), func(r disabledRow) {
			shown = r
			title.SetText(r.title)
			status.SetText(strings.TrimPrefix(r.status, "disabled "))
			enable.Refuse(r.refusal)
		}
	})
	list.OnTapped = func(r disabledRow) { open(r.topic) }
	disabled := s.Item("alarms.disabled")
	records := watchList[scl.Handling](s.Item("alarms.disabled_by"))
	s.OnDraw(func() { list.Set(disabledRows(disabled.Value().Text, records(), s.App.Refusal("session.enable"))) })
	return kit.Column(0, kit.Grow(list), sender.Outcome)
}
