package alarms

import (
	"fmt"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// shelveDurations are the times for which an alarm can be shelved.
var shelveDurations = []time.Duration{time.Minute, 10 * time.Minute, 30 * time.Minute, time.Hour}

// message is what a row of either list shows.
type message struct {
	severity                       scl.Severity
	time, source, id, text, status string
	count                          int
	// unconfirmed marks an alarm that calls for confirmation.
	unconfirmed bool
}

// newMessageRow returns a row that ends with the given buttons, and the function that
// fills it. Only a wide row shows the source.
func newMessageRow(wide bool, buttons ...fyne.CanvasObject) (*fyne.Container, func(message)) {
	const size = theme.Regular - 1
	clock := kit.NewText("", kit.Style{Color: theme.Muted, Size: size})
	badge := kit.NewBadge("", kit.Quiet)
	source := kit.NewText("", kit.Style{Color: theme.Muted, Size: size, Elastic: true})
	id := kit.NewText("", kit.Style{Size: size, Bold: true, Elastic: true})
	text := kit.NewText("", kit.Style{Size: size, Elastic: true})
	status := kit.NewText("", kit.Caption)
	count := kit.NewText("", kit.Style{Size: size, Bold: true})
	sourceColumn := kit.AtLeast(110, 0, source)
	sourceColumn.Hidden = !wide
	row := kit.Row(10,
		clock, kit.Middle(kit.AtLeast(74, 0, badge)), sourceColumn, kit.AtLeast(130, 0, id),
		kit.Grow(text), status, count, kit.Row(3, buttons...))
	return row, func(m message) {
		clock.SetText(m.time)
		source.SetText(m.source)
		id.SetText(m.id)
		text.SetText(m.text)
		status.SetText(format.Abridge(m.status, 64))
		count.SetText("")
		if m.count > 1 {
			count.SetText(fmt.Sprintf("×%d", m.count))
		}
		if m.unconfirmed {
			badge.SetFilled(m.severity.String(), levelOf(m.severity))
		} else {
			badge.Set(m.severity.String(), levelOf(m.severity))
		}
		row.Refresh()
	}
}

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

type alertRow struct {
	message
	item, refusal string
}

// Alerts shows the latest messages, the newest first, with repeats folded.
func Alerts(s *panel.Scope) fyne.CanvasObject { return alertList(s, &filter{}, false) }

func alertList(s *panel.Scope, f *filter, wide bool) fyne.CanvasObject {
	list := kit.NewList("No alerts", func() (fyne.CanvasObject, func(alertRow)) {
		var shown alertRow
		icon := fynetheme.NewColoredResource(fynetheme.VisibilityOffIcon(), theme.Muted)
		disable := s.IconButton(icon, "Disable this message at every workstation. (disable)", func() { askToDisable(s, shown) })
		row, fill := newMessageRow(wide, disable)
		return row, func(r alertRow) {
			shown = r
			disable.Refuse(r.refusal)
			fill(r.message)
		}
	})
	type state struct {
		heard   int
		filter  filter
		refusal string
	}
	var drawn state
	s.OnDraw(func() {
		if now := (state{s.App.AlertsHeard(), *f, s.App.Refusal("session.disable")}); now != drawn {
			drawn = now
			list.Set(fold(s.App.Alerts(), *f, now.refusal))
		}
	})
	return list
}

// fold gives the messages of one item and ID a single row, which shows the newest
// and counts how often it was raised.
func fold(alerts []app.Alert, f filter, refusal string) (rows []alertRow) {
	type kind struct{ item, id string }
	rowOf := map[kind]int{}
	raised := map[int]int{} // for each row, how many times its message has been seen
	for _, a := range alerts {
		if !f.matches(a.Severity, a.Source) {
			continue
		}
		var reissued int // the engine's own count, which includes repeats from before this workstation connected
		if _, err := fmt.Sscanf(a.Status, "REISSUED %d", &reissued); err == nil {
			a.Status = ""
		}
		i, seen := rowOf[kind{a.Item, a.ID}]
		if !seen || f.unfolded {
			status := a.Status
			if len(a.Roles) > 0 {
				status = strings.TrimSpace("ALARM " + status)
			}
			i = len(rows)
			rowOf[kind{a.Item, a.ID}] = i
			m := message{severity: a.Severity, time: format.Clock(a.Time), source: a.Source, id: a.ID, text: a.Text, status: status}
			rows = append(rows, alertRow{message: m, item: a.Item, refusal: refusal})
		}
		if a.Status == "" {
			rows[i].count = max(rows[i].count, raised[i]+reissued+1)
			raised[i]++
		}
	}
	return rows
}
