// Package alarms shows alarms and alerts, and lets the operator confirm the alarms.
package alarms

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const confirmHelp = "Confirm this alarm, which silences it at every workstation."

// Strip shows the worst unconfirmed alarm.
type Strip struct {
	widget.BaseWidget
	content fyne.CanvasObject
	confirm *kit.Button
}

// Confirm presses the strip's button.
func (s *Strip) Confirm() { s.confirm.Tapped(nil) }

// CreateRenderer implements fyne.Widget.
func (s *Strip) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(s.content) }

// Banner returns a strip. It keeps its height when there is no alarm, so that
// nothing moves under the pointer.
func Banner(s *panel.Scope) *Strip {
	var shown scl.Alarm
	badge := kit.NewBadge("", kit.Quiet)
	title := kit.NewText("", kit.Style{Bold: true})
	text := kit.NewText("", kit.Style{Elastic: true})
	count := kit.NewText("", kit.Style{})
	confirm := s.Button("Confirm", confirmHelp, func() { s.App.Confirm(shown) })
	row := kit.Row(10,
		kit.Middle(kit.AtLeast(82, 0, badge)), title, kit.Grow(text), count, kit.Middle(kit.AtLeast(104, 0, confirm)))
	strip := kit.NewSurface(theme.Panel, theme.Radius, kit.AtLeast(0, 34, kit.Inset(theme.Gap, 0, row)))

	s.OnDraw(func() {
		alarms := s.App.Alarms()
		if alarms.Unconfirmed == 0 {
			word, level, summary := quietSummary(s.App.Status(), alarms.All)
			badge.Set(word, level)
			text.Set(summary, theme.Muted)
			title.SetText("")
			count.SetText("")
			confirm.Set("Confirm", nil, widget.MediumImportance)
			confirm.Refuse("No alarm awaits confirmation.")
			strip.SetColor(theme.Panel, 1)
			return
		}
		shown = alarms.All[0]
		level := levelOf(shown.Severity)
		badge.SetFilled(shown.Severity.String(), level)
		title.SetText(format.Abridge(shown.ID, 20))
		if shown.Count > 1 {
			title.SetText(fmt.Sprintf("%s ×%d", title.Text(), shown.Count))
		}
		text.Set(fmt.Sprintf("%s   ·   %s UTC   %s", shown.Text, format.Clock(shown.Last), statusText(shown)), theme.Text)
		count.SetText(fmt.Sprintf("%d unconfirmed", alarms.Unconfirmed))
		confirm.Set("Confirm", fynetheme.ConfirmIcon(), widget.DangerImportance)
		confirm.Refuse(refusal(s.App, shown))
		strip.SetColor(level.Color(), 0.24)
	})
	banner := &Strip{content: strip, confirm: confirm}
	banner.ExtendBaseWidget(banner)
	return banner
}

// quietSummary returns what the banner shows while no alarm awaits confirmation.
func quietSummary(status app.Status, active []scl.Alarm) (word string, level kit.Level, summary string) {
	shelved := 0
	for _, alarm := range active {
		if !alarm.ShelvedUntil.IsZero() {
			shelved++
		}
	}
	switch {
	case status.Link != app.Connected:
		return "LINK DOWN", kit.Caution, "No alarm can reach this workstation until it is connected."
	case shelved > 0:
		return fmt.Sprintf("%d SHELVED", shelved), kit.Caution, "A shelved alarm sounds again when its time is up."
	case len(active) > 0:
		return fmt.Sprintf("%d ACTIVE", len(active)), kit.Caution, "Nothing awaits confirmation, but not every cause has cleared."
	}
	return "NO ALARMS", kit.Quiet, ""
}

// DisabledCount says how many alerts and alarms are disabled, even when none is.
func DisabledCount(s *panel.Scope) fyne.CanvasObject {
	badge := kit.NewBadge("", kit.Quiet)
	count := s.Item("alarms.disabled_count")
	s.OnDraw(func() {
		switch value := count.Value(); {
		case value.Number == 1:
			badge.SetFilled("1 ALERT DISABLED", kit.Caution)
		case value.Number > 1:
			badge.SetFilled(value.Text+" ALERTS DISABLED", kit.Caution)
		default:
			badge.Set(cmp.Or(value.Text, kit.Missing)+" DISABLED", kit.Quiet)
		}
	})
	return badge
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

// statusText says what has become of an alarm since it was raised.
func statusText(alarm scl.Alarm) string {
	var parts []string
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

// refusal returns why this role cannot confirm or shelve an alarm now, or "".
func refusal(w *app.Workstation, alarm scl.Alarm) string {
	if status := w.Status(); status.Link == app.Connected && !slices.Contains(alarm.Roles, status.Role) {
		return fmt.Sprintf("The role %s may not confirm this alarm; %s may.", status.Role, strings.Join(alarm.Roles, ", "))
	}
	return w.Refusal("alarms.confirm_instance")
}
