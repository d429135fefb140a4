package plot

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
)

const (
	legItem = "fltexec.fltexec_data.leg_seq"
	// legBins is how finely the span is searched for a change of leg.
	legBins = 2000
)

var savedMarks = app.Setting[bool]{Name: "plots.marks", Default: true}

// mark is an event that is drawn across the charts.
type mark struct {
	at time.Time
	// label stands on the chart, and detail in the status bar.
	label, detail string
	level         kit.Level
}

// followMarks keeps a timeline's marks up to date.
func followMarks(s *panel.Scope, t *timeline) {
	legs := s.App.Trace(legItem)
	s.OnClose(legs.Release)
	var alarms []mark
	heard := -1
	s.OnDraw(func() {
		if now := s.App.AlertsHeard(); now != heard {
			heard = now
			alarms = alarmMarks(s.App.Alerts())
		}
		var marks []mark
		if from, to := t.edges(); savedMarks.Get(s.App) && !to.IsZero() {
			marks = slices.Concat(alarms, legMarks(legs.Bins(0, from, to, legBins)))
			marks = slices.DeleteFunc(marks, func(m mark) bool { return m.at.Before(from) || m.at.After(to) })
			slices.SortStableFunc(marks, func(a, b mark) int { return a.at.Compare(b.at) })
		}
		if !slices.Equal(marks, t.marks) {
			t.marks = marks
			t.marksRevision++
		}
	})
}

// alarmMarks marks each raising of an alarm. The messages that confirm or clear an alarm
// carry the time of its last raising, so they add no second mark.
func alarmMarks(alerts []app.Alert) (marks []mark) {
	seen := map[mark]bool{}
	for _, alert := range alerts {
		label := cmp.Or(alert.ID, "ALARM")
		m := mark{alert.Time.UTC(), label, label + ": " + alert.Text, kit.Danger}
		if len(alert.Roles) > 0 && !seen[m] {
			seen[m] = true
			marks = append(marks, m)
		}
	}
	return marks
}

// legMarks marks each place where the leg's number is first seen to differ.
func legMarks(bins []app.Bin) (marks []mark) {
	var leg float64
	for i, bin := range bins {
		if i == 0 {
			leg = bin.Min
		}
		// A bin from the archive has only its extremes, so the new leg is the one that differs.
		next := bin.Max
		if next == leg {
			next = bin.Min
		}
		if next != leg && next > 0 {
			label := fmt.Sprintf("Leg %.0f", next)
			marks = append(marks, mark{bin.Start, label, label + " begins", kit.Notice})
		}
		leg = next
	}
	return marks
}

// describeMarks names the marks within reach of a place. Both are fractions of the span.
func (t *timeline) describeMarks(place, reach float64) string {
	const maxText = 200
	from, _ := t.edges()
	var near []string
	for _, m := range t.marks {
		if m.at.Sub(from.Add(t.duration(place))).Abs() <= t.duration(reach) {
			near = append(near, format.Clock(m.at)+" "+m.detail)
		}
	}
	return format.Abridge(strings.Join(near, " · "), maxText)
}
