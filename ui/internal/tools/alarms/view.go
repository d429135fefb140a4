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

// Title is the title of the view. Other panels lead to it, with a message as the topic.
const Title = "Alarms"

// View shows the alarms, the alerts and the disabled messages, under one filter. The details
// of a message take their place until the operator goes back.
func View(s *panel.Scope) fyne.CanvasObject {
	details := s.Slot()
	listScope := s.Child()
	var lists fyne.CanvasObject
	var open func(topic string)
	open = func(topic string) {
		message, err := scl.ParseAlert(topic)
		isMessage := err == nil
		s.FocusFirst(nil)
		details.Show(func(scope *panel.Scope) fyne.CanvasObject {
			if !isMessage {
				return kit.Grow()
			}
			d := newDetail(scope, message, func() { open("") })
			s.FocusFirst(d.note)
			return d.content
		})
		kit.SetVisible(details.Box, isMessage)
		kit.SetVisible(lists, !isMessage)
		listScope.Pause(isMessage)
		s.Focus()
	}
	lists = allLists(listScope, open)
	s.OnLead(Title, open)
	return container.NewStack(lists, details.Box)
}

func allLists(s *panel.Scope, open func(topic string)) fyne.CanvasObject {
	f := &filter{}
	acts := &actions{scope: s}
	watched := watchSituation(s)
	counts := kit.NewText("", kit.Style{Size: theme.Regular - 1, Elastic: true})
	s.OnDraw(func() {
		now := watched()
		hidden := 0
		for _, alarm := range now.everything() {
			if !f.matches(alarm.Severity, alarm.Source) {
				hidden++
			}
		}
		summary := now.counts()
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
	bar := kit.Toolbar(append(f.controls(s), folding, kit.Grow(kit.Inset(theme.Padding, 0, counts)), confirmAll(s, f, acts))...)
	alerts := kit.Row(theme.Gap,
		kit.Share(3, kit.NewFlushPanel("Alerts", alertList(s, f, true, open))),
		kit.Grow(kit.AtLeast(230, 0, kit.NewFlushPanel("Disabled", disabledList(s, open)))))
	active := kit.NewFlushPanel("Active alarms", alarmList(s, f, acts, open))
	lists := s.Split("alarms", container.NewVSplit(active, alerts), 0.55)
	return kit.Column(theme.Gap, kit.NewSurface(theme.Panel, theme.Radius, bar), kit.Grow(lists))
}

// confirmAll returns a button that confirms the listed alarms. It leaves those that the
// filter hides, and those that are shelved.
func confirmAll(s *panel.Scope, f *filter, acts *actions) fyne.CanvasObject {
	var listed []scl.Alarm
	button := s.Button("Confirm all", "Confirm every alarm that is listed and not shelved.", func() { acts.confirmAll(listed) })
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
