package procedures

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// leadTime is how long before an event its replay begins, so that the crew sees it happen.
const leadTime = 3 * time.Second

func debrief(s *panel.Scope, d scl.Debrief) fyne.CanvasObject {
	summary := fmt.Sprintf("It ran for %s, until %s. Science time lost: %s. Crew: %s. Seed %d.",
		between(d.Began, d.Ended), d.Ending, length(d.ScienceLostSeconds), cmp.Or(strings.Join(d.Crew, ", "), "nobody"), d.Seed)
	if d.FaultsToCome > 0 {
		summary += fmt.Sprintf(" Faults still to come, and not shown: %d.", d.FaultsToCome)
	}
	body := kit.Column(3)
	section := func(title string) { body.Add(kit.Inset(0, 4, kit.NewText(title, kit.Heading))) }
	if len(d.Faults) > 0 {
		body.Add(faultRow(kit.Heading, "FAULT", "BEGAN AT", "TO NOTICE", "TO CONFIRM", "TO RECOVER", "SCIENCE LOST"))
	}
	for _, f := range d.Faults {
		confirm := between(f.Began, f.Confirmed)
		if f.Alarmed.IsZero() {
			confirm = "no alarm"
		}
		body.Add(faultRow(kit.Style{}, f.Name, between(d.Began, f.Began),
			between(f.Began, f.Noticed), confirm, between(f.Began, f.Recovered), length(f.ScienceLostSeconds)))
	}
	if len(d.Goals) > 0 {
		section("GOALS")
	}
	for _, goal := range d.Goals {
		badge := kit.NewBadge("MET", kit.Good)
		if goal.Met.IsZero() {
			badge.Set("MISSED", kit.Caution)
		}
		body.Add(labelled(badge, goal.Text))
	}
	section(fmt.Sprintf("STEPS MISSED: %d", len(d.MissedSteps)))
	for _, step := range d.MissedSteps {
		badge := kit.NewBadge("OPEN", kit.Caution)
		if step.Skipped {
			badge.Set("SKIPPED", kit.Caution)
		}
		body.Add(labelled(badge, fmt.Sprintf("%s, step %d: %s", step.Checklist, step.Step, step.Text)))
	}
	section("EVENTS")
	for _, event := range d.Events {
		replay := s.Button("Replay", "Watch the drill from just before this.", func() { openReplay(s, d, event) })
		replay.Compact = true
		replay.Refuse(notLive(s.App))
		body.Add(labelled(replay, eventText(d, event)))
	}
	return kit.Column(theme.Gap,
		heading(fmt.Sprintf("Debrief %d: %s", d.Number, d.Title)), kit.NewParagraph(summary, theme.Text), kit.Grow(container.NewVScroll(body)))
}

const never = "never"

// between returns the time from one moment to another, which may never have come.
func between(from, to time.Time) string {
	if to.IsZero() {
		return never
	}
	return length(to.Sub(from).Seconds())
}

// length rounds to whole seconds, as drill.debrief does.
func length(seconds float64) string { return format.Countdown(math.RoundToEven(seconds)) }

func faultRow(style kit.Style, name string, cells ...string) fyne.CanvasObject {
	row := kit.Row(theme.Gap, kit.AtLeast(170, 0, kit.NewText(name, style)))
	for _, cell := range cells {
		text := kit.NewText(cell, style)
		if cell == never {
			text.Set(cell, theme.Caution)
		}
		row.Add(kit.AtLeast(100, 0, text))
	}
	return row
}

func labelled(label fyne.CanvasObject, text string) fyne.CanvasObject {
	return kit.Row(theme.Padding, kit.Middle(kit.AtLeast(76, 0, label)), kit.Grow(kit.Middle(kit.NewText(text, kit.Style{Elastic: true}))))
}

func eventText(d scl.Debrief, event scl.DebriefEvent) string {
	return between(d.Began, event.Time) + "   " + event.Text
}

func openReplay(s *panel.Scope, d scl.Debrief, event scl.DebriefEvent) {
	w := s.App
	switchEngine(s, func(ctx context.Context) error {
		err := w.ReplayDrill(ctx, d)
		if err == nil {
			seek(w, event)
		}
		return err
	})
}

func seek(w *app.Workstation, event scl.DebriefEvent) {
	w.Send("replay.seek time=" + event.Time.Add(-leadTime).UTC().Format(scl.TimeLayout))
}

// EventsButton goes to the events of a drill that is being replayed. In any other replay it is hidden.
func EventsButton(s *panel.Scope) fyne.CanvasObject {
	d := s.App.ReplayedDrill()
	var button *kit.Button
	button = s.Button("Drill's events", "Go to an event of the debrief.", func() {
		var items []*fyne.MenuItem
		for _, event := range d.Events {
			items = append(items, fyne.NewMenuItem(format.Abridge(eventText(*d, event), 70), func() { seek(s.App, event) }))
		}
		s.Menu(button, items...)
	})
	kit.SetVisible(button, d != nil)
	return button
}
