// Package alarms shows alarms and alerts, and takes their confirmation.
package alarms

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/format"
	"mccs/ui/internal/kit"
	"mccs/ui/internal/look"
	"mccs/ui/internal/panel"
)

const confirmHelp = "Confirm this alarm, which silences it at every workstation."

// Banner is the strip that shows the worst unconfirmed alarm. It keeps its
// height when there is none, so that nothing moves under the pointer.
func Banner(s *panel.Scope) fyne.CanvasObject {
	var shown scl.Alarm
	badge := kit.NewBadge("", kit.Quiet)
	title := kit.NewText("", kit.Style{Bold: true})
	text := kit.NewText("", kit.Style{Elastic: true})
	count := kit.NewText("", kit.Style{})
	confirm := s.Button("Confirm", confirmHelp, func() { s.App.Confirm(shown) })
	row := kit.Row(10, kit.Middle(badge), title, kit.Grow(text), count, kit.Middle(kit.AtLeast(104, 0, confirm)))
	strip := kit.NewSurface(look.Panel, look.Radius, kit.AtLeast(0, 34, kit.Inset(look.Gap, 0, row)))

	s.OnDraw(func() {
		alarms := s.App.Alarms()
		if alarms.Unconfirmed == 0 {
			word, level, summary := calm(s.App.Status(), len(alarms.All))
			badge.Set(word, level)
			text.Set(summary, look.Muted)
			title.SetText("")
			count.SetText("")
			confirm.Set("Confirm", nil, widget.MediumImportance)
			confirm.Refuse("No alarm awaits confirmation.")
			strip.SetColor(look.Panel, 1)
			return
		}
		shown = alarms.All[0]
		level := levelOf(shown.Severity)
		badge.Light(shown.Severity.String(), level)
		title.SetText(shown.ID)
		text.Set(fmt.Sprintf("%s   ·   %s UTC   %s", shown.Text, format.Clock(shown.Last), course(shown)), look.Text)
		count.SetText(fmt.Sprintf("%d unconfirmed", alarms.Unconfirmed))
		confirm.Set("Confirm", theme.ConfirmIcon(), widget.DangerImportance)
		confirm.Refuse(refusal(s.App, shown))
		strip.SetColor(level.Color(), 0.24)
	})
	return strip
}

// calm describes a board with nothing to confirm.
func calm(status app.Status, active int) (word string, level kit.Level, summary string) {
	switch {
	case status.Link != app.Connected:
		return "UNKNOWN", kit.Caution, "No alarm can reach this workstation until it is connected."
	case active > 0:
		return fmt.Sprintf("%d ACTIVE", active), kit.Caution, "Nothing awaits confirmation, but not every cause has cleared."
	}
	return "NO ALARMS", kit.Quiet, ""
}

func levelOf(severity scl.Severity) kit.Level {
	switch {
	case severity >= scl.SeverityError:
		return kit.Danger
	case severity == scl.SeverityWarning:
		return kit.Caution
	}
	return kit.Notice
}

// course says what has become of an alarm since it was raised.
func course(alarm scl.Alarm) string {
	var parts []string
	if alarm.Count > 1 {
		parts = append(parts, fmt.Sprintf("%d times", alarm.Count))
	}
	if alarm.Cleared {
		parts = append(parts, "cause cleared")
	}
	if !alarm.ShelvedUntil.IsZero() {
		parts = append(parts, "shelved until "+format.Clock(alarm.ShelvedUntil))
	}
	if alarm.ConfirmedBy != "" {
		parts = append(parts, "confirmed by "+alarm.ConfirmedBy+" at "+format.Clock(alarm.ConfirmedAt))
	}
	return strings.Join(parts, ", ")
}

func refusal(w *app.Workstation, alarm scl.Alarm) string {
	if status := w.Status(); status.Link == app.Connected && !slices.Contains(alarm.Roles, status.Role) {
		return fmt.Sprintf("The role %s may not confirm this alarm; %s may.", status.Role, strings.Join(alarm.Roles, ", "))
	}
	return w.Refusal("alarms.confirm_instance")
}
