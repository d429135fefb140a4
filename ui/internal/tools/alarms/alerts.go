package alarms

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

type alertRow struct {
	message
	item, refusal string
}

// Alerts shows the latest messages, the newest first, with repeats folded.
func Alerts(s *panel.Scope) fyne.CanvasObject { return alertList(s, &filter{}, false) }

func alertList(s *panel.Scope, f *filter, wide bool) fyne.CanvasObject {
	sender := s.Sender()
	list := kit.NewList("No alerts", func() (fyne.CanvasObject, func(alertRow)) {
		var shown alertRow
		icon := fynetheme.NewColoredResource(fynetheme.VisibilityOffIcon(), theme.Muted)
		const help = "Disable this message at every workstation. (" + disableCommand + ")"
		disable := s.IconButton(icon, help, func() { askToDisable(s, sender, shown) })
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
	return kit.Column(0, kit.Grow(list), sender.Outcome)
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
