package flight

import (
	"cmp"
	"fmt"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// LegsPanel shows the timeline. It describes the leg that was clicked, or else the next
// leg, and can jump the simulator to that leg. Its button for changing the plan calls
// change with that leg's number, or with 0 if there is no such leg.
func (f *Flight) LegsPanel(s *panel.Scope, change func(leg int)) fyne.CanvasObject {
	sender := s.Sender()
	timeline := NewTimeline()
	picked := -1
	description := kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Regular - 1, Elastic: true})
	const jumpHelp = "Jump the clock and the aircraft to the start of this leg. Click the timeline to choose another. (sim.leg)"
	jump := control.Compact(s.Button("", jumpHelp, nil))
	var plan *scl.Plan
	var number int
	const replanHelp = "Open Planning, to drop, extend or replace this leg, or to schedule the night."
	replan := control.Compact(s.Button("", replanHelp, func() { change(number) }))
	proposal := s.Item("plan.proposal.state")
	draw := func() {
		number = 0
		if proposal.Value().Text == "pending" {
			replan.Set("See the proposal", nil, widget.HighImportance)
		} else {
			replan.Set("Change the plan", nil, widget.MediumImportance)
		}
		if f.Plan != plan {
			plan, picked = f.Plan, -1
		}
		now, _ := s.App.MissionTime()
		timeline.Set(plan, f.Current(), picked, now)
		kit.SetVisible(timeline, f.Err() == nil) // an empty timeline would say that there is no plan
		index, prefix := picked, ""
		if index < 0 {
			index, prefix = f.Current()+1, "Next: "
		}
		if index >= len(f.Legs()) {
			description.SetText("")
			jump.Set("Jump", nil, jump.Importance)
			jump.Refuse(cmp.Or(s.App.Refusal("sim.leg"), "Click a leg of the timeline first."))
			return
		}
		leg := plan.Legs[index]
		number = leg.Number
		description.SetText(prefix + Describe(leg, now))
		jump.Set(fmt.Sprintf("Jump to leg %d", leg.Number), nil, jump.Importance)
		jump.Refuse(s.App.Refusal("sim.leg"))
		jump.OnTapped = func() {
			picked = -1
			sender.Send(fmt.Sprintf("sim.leg number=%d", leg.Number))
		}
	}
	s.OnDraw(draw)
	timeline.OnPicked = func(index int) {
		picked = index
		draw()
	}
	timeline.OnHovered = func(index int) {
		hint := ""
		now, _ := s.App.MissionTime()
		if index >= 0 {
			hint = Describe(plan.Legs[index], now)
		}
		s.SetHint(hint)
	}
	bar := kit.Row(14, kit.NewText("LEGS", kit.Heading), kit.Grow(description),
		kit.Middle(kit.Row(theme.Gap, kit.AtLeast(132, 0, replan), kit.AtLeast(118, 0, jump))))
	return kit.NewSurface(theme.Panel, theme.Radius, kit.Column(0,
		kit.NewSurface(theme.Header, theme.Radius, kit.AtLeast(0, kit.HeaderHeight, kit.Inset(theme.Padding, 0, bar))),
		control.Problem(s, f.Err), kit.Grow(kit.Inset(theme.Padding, 4, timeline)), sender.Outcome))
}

// Describe returns one line about a leg. Unless now is zero, it counts down to the leg's start.
func Describe(leg scl.PlanLeg, now time.Time) string {
	const minutes = "15:04"
	start, end := leg.Start.UTC().Format(minutes), leg.End.UTC().Format(minutes)
	text := fmt.Sprintf("leg %d, %s  ·  %s  ·  %s to %s UTC", leg.Number, Title(leg), leg.Kind, start, end)
	if leg.AltitudeFt > 0 {
		text += "  ·  " + format.Fixed(0, " ft")(leg.AltitudeFt)
	}
	if !now.IsZero() && now.Before(leg.Start) {
		text += "  ·  in " + format.Countdown(leg.Start.Sub(now).Seconds())
	}
	return text
}
