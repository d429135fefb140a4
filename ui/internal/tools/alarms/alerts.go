package alarms

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
)

// Alerts shows the latest messages, the newest first, with repeats folded.
func Alerts(s *panel.Scope) fyne.CanvasObject {
	return alertList(s, &filter{}, false, func(topic string) { s.Lead(Title, topic) })
}

func alertList(s *panel.Scope, f *filter, wide bool, open func(topic string)) fyne.CanvasObject {
	list := kit.NewList("No alerts", func() (fyne.CanvasObject, func(message)) { return newMessageRow(wide) })
	list.OnTapped = func(m message) { open(m.topic) }
	type state struct {
		heard  int
		filter filter
	}
	var drawn state
	s.OnDraw(func() {
		if f.minSeverity == scl.SeverityInfo && f.source == "" { // a filter may hide what is unread
			s.App.MarkAlertsRead()
		}
		if now := (state{s.App.AlertsHeard(), *f}); now != drawn {
			drawn = now
			list.Set(fold(s.App.Alerts(), *f))
		}
	})
	return list
}

// fold gives the messages of one item and ID a single row, which shows the newest
// and counts how often it was raised.
func fold(alerts []app.Alert, f filter) (rows []message) {
	// Some alarms also come as an alert, and so does every confirmation. The alarm stands for both.
	type moment struct {
		source, id string
		time       int64
	}
	alarmed := map[moment]bool{}
	known := map[moment]bool{}
	for _, a := range alerts {
		if len(a.Roles) > 0 {
			alarmed[moment{a.Source, a.ID, a.Time.UnixMilli()}] = true
			known[moment{source: a.Source, id: a.ID}] = true
		}
	}
	isCopy := func(a app.Alert) bool {
		isNotice := strings.HasPrefix(a.Text, "confirmed by ") && known[moment{source: a.Source, id: a.ID}]
		return len(a.Roles) == 0 && (isNotice || alarmed[moment{a.Source, a.ID, a.Time.UnixMilli()}])
	}

	type kind struct{ item, id string }
	rowOf := map[kind]int{}
	raised := map[int]int{} // for each row, how many times its message has been seen
	for _, a := range alerts {
		if !f.matches(a.Severity, a.Source) || !f.unfolded && isCopy(a) {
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
			rows = append(rows, message{
				severity: a.Severity, time: format.Clock(a.Time), heading: a.ID + "  ·  " + a.Source,
				text: a.Text, status: status, topic: a.String(),
			})
		}
		if a.Status == "" {
			rows[i].count = max(rows[i].count, raised[i]+reissued+1)
			raised[i]++
		}
	}
	return rows
}
