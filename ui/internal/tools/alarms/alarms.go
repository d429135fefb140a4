package alarms

import (
	"fyne.io/fyne/v2"

	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
)

type alarmRow struct {
	message
	instance           uint32
	confirmed, shelved bool
	// refusal says why this role can neither confirm nor shelve it.
	refusal string
}

// List shows the active alarms, the most urgent first.
func List(s *panel.Scope) fyne.CanvasObject { return alarmList(s, &filter{}, false) }

func alarmList(s *panel.Scope, f *filter, wide bool) fyne.CanvasObject {
	list := kit.NewList("No active alarms", func() (fyne.CanvasObject, func(alarmRow)) { return newAlarmRow(s, wide) })
	s.OnDraw(func() {
		alarms := s.App.Alarms()
		var rows []alarmRow
		for i, a := range alarms.All {
			if f.matches(a.Severity, a.Source) {
				rows = append(rows, alarmRow{
					message: message{
						severity: a.Severity, time: format.Clock(a.Last), source: a.Source, id: a.ID,
						text: a.Text, status: statusText(a), count: a.Count, unconfirmed: i < alarms.Unconfirmed,
					},
					instance:  a.Instance,
					confirmed: a.ConfirmedBy != "",
					shelved:   !a.ShelvedUntil.IsZero(),
					refusal:   refusal(s.App, a),
				})
			}
		}
		list.Set(rows)
		if len(alarms.All) > 0 {
			list.SetEmpty("The filter hides every active alarm")
		} else {
			list.SetEmpty("No active alarms")
		}
	})
	return list
}

func newAlarmRow(s *panel.Scope, wide bool) (fyne.CanvasObject, func(alarmRow)) {
	var shown alarmRow
	confirm := s.Button("Confirm", confirmHelp, func() { s.App.Confirm(scl.Alarm{Instance: shown.instance}) })
	shelve := s.Button("Shelve", "Keep this alarm quiet for a time, at every workstation. It still needs confirming.", nil)
	shelve.OnTapped = func() {
		// Note the alarm at once, since the row may show another by the time that the menu is answered.
		alarm := scl.Alarm{Instance: shown.instance}
		if shown.shelved {
			s.App.Shelve(alarm, 0)
			return
		}
		var choices []*fyne.MenuItem
		for _, length := range shelveDurations {
			choices = append(choices, fyne.NewMenuItem("For "+format.Span(length), func() { s.App.Shelve(alarm, length) }))
		}
		s.Menu(shelve, choices...)
	}
	confirm.Compact, shelve.Compact = true, true
	row, fill := newMessageRow(wide, shelve, confirm)
	return row, func(r alarmRow) {
		shown = r
		label := "Shelve"
		if r.shelved {
			label = "Unshelve"
		}
		shelve.Set(label, nil, shelve.Importance)
		for _, button := range []*kit.Button{confirm, shelve} {
			button.Refuse(r.refusal)
			kit.SetVisible(button, !r.confirmed)
		}
		fill(r.message)
	}
}
