package alarms

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// View shows the alarms, the alerts and the disabled messages, under one filter.
func View(s *panel.Scope) fyne.CanvasObject {
	f := &filter{}
	counts := kit.NewText("", kit.Style{Size: theme.Regular - 1, Elastic: true})
	s.OnDraw(func() {
		alarms := s.App.Alarms()
		hidden := 0
		for _, alarm := range alarms.All {
			if !f.matches(alarm.Severity, alarm.Source) {
				hidden++
			}
		}
		summary := fmt.Sprintf("%d active, %d unconfirmed", len(alarms.All), alarms.Unconfirmed)
		if hidden > 0 {
			counts.Set(fmt.Sprintf("%s, %d hidden by the filter", summary, hidden), theme.Caution)
		} else {
			counts.Set(summary, theme.Muted)
		}
	})
	folding := &widget.Check{Text: "Fold repeats", Checked: true, OnChanged: func(on bool) {
		f.unfolded = !on
		s.Draw()
	}}
	bar := kit.Toolbar(append(f.controls(s), folding, kit.Grow(kit.Inset(theme.Padding, 0, counts)), confirmAll(s, f))...)
	alerts := kit.Row(theme.Gap,
		kit.Share(8, kit.NewFlushPanel("Alerts", alertList(s, f, true))),
		kit.Grow(kit.AtLeast(230, 0, kit.NewFlushPanel("Disabled", disabledList(s)))))
	active := kit.NewFlushPanel("Active alarms", alarmList(s, f, true))
	lists := s.Split("alarms", container.NewVSplit(active, alerts), 0.36)
	return kit.Column(theme.Gap, kit.NewSurface(theme.Panel, theme.Radius, bar), kit.Grow(lists))
}

// confirmAll returns a button that confirms the listed alarms. It leaves those that the
// filter hides, and those that are shelved.
func confirmAll(s *panel.Scope, f *filter) fyne.CanvasObject {
	var listed []scl.Alarm
	button := s.Button("Confirm all", "Confirm every alarm that is listed and not shelved.", func() { s.App.Confirm(listed...) })
	button.Icon = fynetheme.ConfirmIcon()
	s.OnDraw(func() {
		alarms := s.App.Alarms()
		reason := "No listed alarm awaits confirmation."
		listed = nil
		for _, alarm := range alarms.All[:alarms.Unconfirmed] {
			if !f.matches(alarm.Severity, alarm.Source) {
				continue
			}
			if refused := refusal(s.App, alarm); refused != "" {
				reason = refused
			} else {
				listed = append(listed, alarm)
			}
		}
		if len(listed) > 0 {
			reason = ""
		}
		button.Refuse(reason)
	})
	return button
}
