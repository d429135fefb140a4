package alarms

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"

	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

type alarmRow struct {
	message
	source, id string
	// instance is zero unless the alarm can still be confirmed.
	instance     uint32
	shelvedUntil time.Time
	// refusal says why this role can neither confirm nor shelve it.
	refusal string
}

func (r alarmRow) alarm() scl.Alarm {
	return scl.Alarm{Instance: r.instance, Source: r.source, ID: r.id, ShelvedUntil: r.shelvedUntil}
}

// List shows the active alarms, the most urgent first, and then the conditions that stand.
func List(s *panel.Scope) fyne.CanvasObject {
	return alarmList(s, &filter{}, &actions{scope: s}, func(topic string) { s.Lead(Title, topic) })
}

func alarmList(s *panel.Scope, f *filter, acts *actions, open func(topic string)) fyne.CanvasObject {
	list := kit.NewList("", func() (fyne.CanvasObject, func(alarmRow)) { return newAlarmRow(s, acts) })
	list.OnTapped = func(r alarmRow) { open(r.topic) }
	notice := kit.NewText("", kit.Style{Size: theme.Regular - 1, Bold: true, Elastic: true})
	noticeLine := kit.Inset(theme.Padding, 2, notice)
	column := kit.Column(0, kit.Grow(list), noticeLine)
	watched := watchSituation(s)
	s.OnDraw(func() {
		now := watched()
		hidden := func(a scl.Alarm) bool { return !f.matches(a.Severity, a.Source) }
		failure := acts.failure()
		var rows []alarmRow
		for _, a := range grouped(slices.DeleteFunc(now.everything(), hidden)) {
			row := rowOf(s, a)
			if sameMessage(a, acts.subject) {
				row.failure, failure = failure, ""
			}
			rows = append(rows, row)
		}
		list.Set(rows)
		list.SetEmpty(emptyText(now))
		switch {
		case failure != "": // it has no row
			notice.Set(failure, theme.Danger)
		case now.unheard != "" && len(rows) > 0:
			notice.Set("No news from the MCCS: this list may be out of date", theme.Caution)
		default:
			notice.SetText("")
		}
		if wanted := notice.Text() != ""; wanted != noticeLine.Visible() {
			kit.SetVisible(noticeLine, wanted)
			column.Refresh()
		}
	})
	return column
}

func emptyText(now situation) string {
	switch {
	case now.unheard != "":
		return "No news from the MCCS: the alarms are not known"
	case len(now.everything()) > 0:
		return "The filter hides every active alarm"
	case now.disabled > 0:
		return "None is listed, but some alerts or alarms are disabled"
	}
	return "No active alarms"
}

func rowOf(s *panel.Scope, a scl.Alarm) alarmRow {
	row := alarmRow{
		message: message{
			severity: a.Severity, time: format.Clock(a.Last), heading: a.Title, text: a.ID + "  ·  " + a.Text,
			status: statusText(a), count: a.Count, unconfirmed: a.Instance != 0 && a.ConfirmedBy == "" && a.ShelvedUntil.IsZero(),
			follows: a.Cause != "", topic: topicOf(a),
		},
		source: a.Source, id: a.ID, shelvedUntil: a.ShelvedUntil, refusal: refusal(s.App, a),
	}
	if a.ConfirmedBy == "" {
		row.instance = a.Instance
	}
	return row
}

func newAlarmRow(s *panel.Scope, acts *actions) (fyne.CanvasObject, func(alarmRow)) {
	var shown alarmRow
	confirm := s.Button("Confirm", confirmHelp, func() { acts.confirm(shown.alarm(), "") })
	shelve := s.Button("Shelve", shelveHelp, nil)
	shelve.OnTapped = func() { acts.shelve(shelve, shown.alarm(), "") }
	confirm.Compact, shelve.Compact = true, true
	row, fill := newMessageRow(false, shelve, confirm)
	return row, func(r alarmRow) {
		shown = r
		shelve.Set(shelveLabel(!r.shelvedUntil.IsZero()), nil, shelve.Importance)
		for _, button := range []*kit.Button{confirm, shelve} {
			button.Refuse(r.refusal)
			kit.SetVisible(button, r.instance != 0)
		}
		fill(r.message)
	}
}
