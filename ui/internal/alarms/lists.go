package alarms

import (
	"strings"

	"fyne.io/fyne/v2"

	"mccs/engine/scl"
	"mccs/ui/internal/format"
	"mccs/ui/internal/kit"
	"mccs/ui/internal/look"
	"mccs/ui/internal/panel"
)

// message is a row of either list.
type message struct {
	severity               scl.Severity
	time, id, text, status string
	// instance is set on an alarm that awaits confirmation, and refusal says why
	// this role cannot give it.
	instance uint32
	refusal  string
}

// List shows the active alarms, the most urgent first.
func List(s *panel.Scope) fyne.CanvasObject {
	list := newList(s, "No active alarms", true)
	s.OnDraw(func() {
		alarms := s.App.Alarms()
		rows := make([]message, len(alarms.All))
		for i, alarm := range alarms.All {
			rows[i] = message{severity: alarm.Severity, time: format.Clock(alarm.Last), id: alarm.ID, text: alarm.Text, status: course(alarm)}
			if i < alarms.Unconfirmed {
				rows[i].instance, rows[i].refusal = alarm.Instance, refusal(s.App, alarm)
			}
		}
		list.Set(rows)
	})
	return list
}

// Alerts shows the latest messages, the newest first.
func Alerts(s *panel.Scope) fyne.CanvasObject {
	list := newList(s, "No alerts since this workstation started", false)
	s.OnDraw(func() {
		alerts := s.App.Alerts()
		rows := make([]message, len(alerts))
		for i, alert := range alerts {
			rows[i] = message{severity: alert.Severity, time: format.Clock(alert.Time), id: alert.ID, text: alert.Text, status: alert.Status}
			if len(alert.Roles) > 0 {
				rows[i].status = strings.TrimSpace("ALARM " + alert.Status)
			}
		}
		list.Set(rows)
	})
	return list
}

func newList(s *panel.Scope, empty string, confirms bool) *kit.List[message] {
	return kit.NewList(empty, func() (fyne.CanvasObject, func(message)) {
		var shown message
		time := kit.NewText("", kit.Style{Color: look.Muted, Size: look.Regular - 1})
		badge := kit.NewBadge("", kit.Quiet)
		id := kit.NewText("", kit.Style{Size: look.Regular - 1, Bold: true, Elastic: true})
		text := kit.NewText("", kit.Style{Size: look.Regular - 1, Elastic: true})
		status := kit.NewText("", kit.Caption)
		confirm := s.Button("Confirm", confirmHelp, func() { s.App.Confirm(scl.Alarm{Instance: shown.instance}) })
		confirm.Hidden = !confirms // every row is as tall as a new one
		row := kit.Row(10, time, kit.Middle(kit.AtLeast(74, 0, badge)), kit.AtLeast(130, 0, id), kit.Grow(text), status, confirm)
		return row, func(m message) {
			shown = m
			time.SetText(m.time)
			id.SetText(m.id)
			text.SetText(m.text)
			status.SetText(m.status)
			if m.instance != 0 {
				badge.Light(m.severity.String(), levelOf(m.severity))
			} else {
				badge.Set(m.severity.String(), levelOf(m.severity))
			}
			confirm.Refuse(m.refusal)
			kit.SetVisible(confirm, m.instance != 0)
			row.Refresh()
		}
	})
}
