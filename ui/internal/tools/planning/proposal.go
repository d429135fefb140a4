package planning

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/panels/flight"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// proposalPanel says which plan is displayed, and draws its legs to scale below.
func proposalPanel(t *toolbar, m *model) fyne.CanvasObject {
	s := t.scope
	badge := kit.NewBadge("", kit.Quiet)
	about := newMutedText()
	deadline := kit.NewText("", kit.Style{Color: theme.Caution, Size: theme.Regular - 1})
	accept := control.Compact(t.button("Accept", "Fly this proposal.", "plan.accept", func() { acceptProposal(t, m.pending()) }))
	discard := control.Compact(t.button("Discard", "Give up this proposal. The flight goes on as it is.", "plan.discard", func() {
		t.sender.Send("plan.discard proposal=" + m.proposalNumber.Value().Text)
	}))
	bar := kit.Row(theme.Gap, kit.Middle(badge), kit.Grow(about), deadline, kit.Middle(accept), kit.Middle(discard))
	header := kit.NewSurface(theme.Header, theme.Radius, kit.AtLeast(0, kit.HeaderHeight+4, kit.Inset(theme.Padding, 0, bar)))
	summary := s.Item("plan.proposal.summary")
	s.OnDraw(func() {
		now, _ := s.App.MissionTime()
		p := m.pending()
		stale := m.proposalState.Value().Text == "stale"
		due := ""
		header.SetColor(theme.Header, 1)
		switch {
		case p != nil:
			header.SetColor(theme.Caution, 0.14)
			badge.SetFilled(fmt.Sprintf("PROPOSAL %d", p.Number), kit.Caution)
			about.Set(format.Sentence(strings.ReplaceAll(summary.Value().Text, "; ", dot))+dot+"by "+p.By, theme.Text)
			accept.Set("Fly it", nil, widget.HighImportance)
			if !p.Jumps {
				accept.Set("Accept", nil, widget.HighImportance)
				due = "accept within " + format.Countdown(max(0, p.AcceptBy.Sub(now).Seconds()))
			}
		case stale:
			badge.Set("BEING FLOWN", kit.Quiet)
			about.Set("The proposal is stale, and can only be discarded. It was to "+summary.Value().Text, theme.Caution)
		case m.activeTimeline.Legs == nil:
			badge.Set("NO PLAN", kit.Quiet)
			about.Set("Load some requests, and schedule the night.", theme.Muted)
		default:
			badge.Set("BEING FLOWN", kit.Quiet)
			date := m.activeTimeline.Takeoff.UTC().Format(time.DateOnly)
			about.Set(m.activeTimeline.Name+dot+date+dot+intervalText(m.activeTimeline.Takeoff, m.activeTimeline.Landing)+" UTC", theme.Muted)
		}
		deadline.SetText(due)
		kit.SetVisible(accept, p != nil)
		kit.SetVisible(discard, p != nil || stale)
	})
	return kit.NewSurface(theme.Panel, theme.Radius, kit.Column(0, header, kit.Inset(theme.Padding, 4, legStrip(s, m))))
}

func acceptProposal(t *toolbar, p *scl.Proposal) {
	if p == nil {
		return
	}
	line := fmt.Sprintf("plan.accept proposal=%d", p.Number)
	verb := "Accept"
	text := fmt.Sprintf("The aircraft will follow it, and land at %s UTC.", clockText(p.Timeline.Landing))
	if p.Jumps {
		line += " jump=yes"
		verb = "Jump and fly"
		text = fmt.Sprintf("It is a whole flight, so the present one ends: the simulator's clock and aircraft jump to its take-off, at %s UTC.",
			p.Timeline.Takeoff.UTC().Format("2006-01-02 15:04"))
	}
	if p.Violations > 0 {
		text += fmt.Sprintf(" It has %s, %d of them new.", counted(p.Violations, "violation"), len(p.NewViolations))
	}
	question := &panel.Question{Title: fmt.Sprintf("Fly proposal %d?", p.Number), Text: text, Verb: verb}
	t.sender.Start(panel.Task{Question: question}, line)
}

func legStrip(s *panel.Scope, m *model) fyne.CanvasObject {
	strip := flight.NewTimeline()
	plan, _ := m.plan()
	strip.OnPicked = func(index int) {
		if index >= 0 {
			m.selectLeg(plan.Legs[index].Number)
			s.Draw()
		}
	}
	strip.OnHovered = func(index int) {
		s.SetHint("")
		if index >= 0 {
			s.SetHint(flight.Describe(plan.Legs[index], time.Time{}))
		}
	}
	s.OnDraw(func() {
		var current int
		now, _ := s.App.MissionTime()
		plan, current = m.plan()
		if current < 0 {
			now = time.Time{}
		}
		selected := slices.IndexFunc(m.timeline().Legs, func(leg scl.PlanTimelineLeg) bool { return leg.Number == m.leg })
		strip.Set(plan, current, selected, now)
	})
	return strip
}

// selectLeg selects a leg. It also selects the leg's request, which the other pages show.
func (m *model) selectLeg(number int) {
	m.leg = number
	if leg := findLeg(m.timeline(), number); leg != nil && leg.Request != nil {
		m.selectRequest(*leg.Request)
	}
}
