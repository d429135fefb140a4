package planning

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/panels/flight"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// timelineEnding ends the name of a timeline's file, here as in plan.save.
const timelineEnding = "_timeline.csv"

var unfitForFileName = regexp.MustCompile(`[^\w-]+`)

func scheduleView(s *panel.Scope, n *night) fyne.CanvasObject {
	c := newClerk(s)
	save := func(label, help, key, ending string) *kit.Button {
		return c.button(label, help, "plan.export", func() {
			c.save("plan.export", key, unfitForFileName.ReplaceAllString(n.timeline().Name, "_")+ending)
		}, n.needsPlan, func() string { return liveOnly(s) })
	}
	bar := c.toolbar(scheduleControls(c, n), kit.Grow(),
		save("Save the plan…", "Save the plan on show to this computer, as a flight plan that the MCCS can fly.", "plan", ".misxml"),
		save("Save the timeline…", "Save the legs on show, and what is left out, to this computer as CSV.", "timeline", timelineEnding))
	track := n.flight.MapOf(s, false, n.plan)
	right := kit.Column(theme.Gap,
		kit.Share(4, kit.NewFlushPanel("Track", track, s.IconButton(fynetheme.ViewRestoreIcon(), "Show the whole track. The wheel zooms, and a drag pans.", track.Fit))),
		kit.Share(3, kit.AtLeast(0, 60, leftOutPanel(s, n))))
	return pliant(s, theme.Gap, bar, proposalPanel(c, n),
		kit.Grow(kit.Row(theme.Gap, kit.Share(2, kit.AtLeast(700, 0, legsPanel(c, n))), kit.Share(3, kit.AtLeast(380, 0, right)))))
}

// liveOnly objects to what a replay's engine cannot work out.
func liveOnly(s *panel.Scope) string {
	if s.App.Playback().Recording != nil {
		return "A replay has only what was recorded."
	}
	return ""
}

func (n *night) needsPlan() string {
	if n.timeline().Legs == nil {
		return "There is no flight plan yet."
	}
	return ""
}

func scheduleControls(c *clerk, n *night) fyne.CanvasObject {
	var takeoff, hours *kit.Field
	keepDates := true
	schedule := func(scope string) {
		line := "plan.schedule scope=" + scope
		if typed := strings.TrimSpace(takeoff.Text); typed != "" && scope == "night" {
			line += " takeoff=" + panel.Word(instant(typed, n.flown.Takeoff))
		}
		if strings.TrimSpace(hours.Text) != "" {
			seconds, ok := c.seconds(hours, "The longest flight", "hours", 1, 16, time.Hour)
			line += " length=" + seconds
			if !ok {
				return
			}
		}
		if !keepDates {
			line += " windows=no"
		}
		c.send("Searching for the best flight…", line, nil)
	}
	whole := c.button("Schedule the night", "Propose a whole flight for the requests. Nothing changes until it is accepted.", "plan.schedule", func() { schedule("night") }, n.needsRequests)
	whole.Importance = widget.HighImportance
	rest := c.button("Schedule the rest", "Propose new legs to follow the present one.", "plan.schedule", func() { schedule("rest") }, n.needsRequests, n.needsPlan)
	takeoff = c.field("as now planned", "When a whole flight takes off, in UTC: 05:10, or 2020-12-15 05:10.", whole)
	hours = c.field("", "The most hours from take-off to landing.", whole)
	var dates *kit.Button
	dates = c.button("Keep to the list's dates", "Turn this off for a list that was written for another night: its windows are then set aside.", "plan.schedule", func() {
		keepDates = !keepDates
		tick(dates, keepDates)
	}, n.needsRequests)
	tick(dates, keepDates)
	longest := c.scope.Item(limitItems + "max_flight")
	onChange(c.scope, func() string { return longest.Value().Text }, func() {
		if limit := longest.Value(); limit.Known {
			hours.SetPlaceHolder(strconv.FormatFloat(limit.Number/3600, 'g', 3, 64))
		}
	})
	return kit.Row(theme.Gap, whole, rest, kit.NewRule(), caption("Take-off, UTC"), kit.AtLeast(132, 0, takeoff),
		caption("At most"), kit.AtLeast(48, 0, hours), caption("h"), dates)
}

// tick makes a button look like a check box, which has no help of its own.
func tick(button *kit.Button, on bool) {
	icon := fynetheme.CheckButtonIcon()
	if on {
		icon = fynetheme.CheckButtonCheckedIcon()
	}
	button.Set(button.Text, icon, widget.LowImportance)
}

// instant writes a typed time as the engine reads it. A time of day is the one nearest
// to another time. Whatever else was typed is left for the engine to judge.
func instant(typed string, near time.Time) string {
	for _, layout := range []string{"15:04", time.TimeOnly} {
		if at, err := time.Parse(layout, typed); err == nil && !near.IsZero() {
			const day = 24 * time.Hour
			sinceMidnight := at.Sub(at.Truncate(day))
			return near.UTC().Add(-sinceMidnight).Round(day).Add(sinceMidnight).Format(time.RFC3339)
		}
		if at, err := time.Parse(time.DateOnly+" "+layout, typed); err == nil {
			return at.Format(time.RFC3339)
		}
	}
	return typed
}

// seconds reads a length of time, or says what is wrong with it in the field's own unit.
func (c *clerk) seconds(field *kit.Field, what, units string, least, most float64, unit time.Duration) (string, bool) {
	count, err := strconv.ParseFloat(strings.Replace(strings.TrimSpace(field.Text), ",", ".", 1), 64)
	ok := err == nil && count >= least && count <= most
	if !ok {
		c.say(fmt.Sprintf("%s is a number of %s, from %g to %g.", what, units, least, most), kit.Danger)
	}
	return fmt.Sprintf("%.0f", count*unit.Seconds()), ok
}

// proposalPanel says which plan is on show, over its legs drawn to scale.
func proposalPanel(c *clerk, n *night) fyne.CanvasObject {
	s := c.scope
	badge, about, deadline := kit.NewBadge("", kit.Quiet), aside(), kit.NewText("", kit.Style{Color: theme.Caution, Size: theme.Regular - 1})
	accept := control.Low(c.button("Accept", "Fly this proposal.", "plan.accept", func() { acceptProposal(c, n.pending()) }))
	discard := control.Low(c.button("Discard", "Give up this proposal. The flight goes on as it is.", "plan.discard", func() {
		c.send("", "plan.discard proposal="+n.proposalNumber.Value().Text, nil)
	}))
	bar := kit.Row(theme.Gap, kit.Middle(badge), kit.Grow(about), deadline, kit.Middle(accept), kit.Middle(discard))
	header, summary := kit.NewSurface(theme.Header, theme.Radius, kit.AtLeast(0, kit.HeaderHeight+4, kit.Inset(theme.Padding, 0, bar))), s.Item("plan.proposal.summary")
	s.OnDraw(func() {
		now, _ := s.App.MissionTime()
		p, stale, due := n.pending(), n.proposalState.Value().Text == "stale", ""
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
		case n.flown.Legs == nil:
			badge.Set("NO PLAN", kit.Quiet)
			about.Set("Load some requests, and schedule the night.", theme.Muted)
		default:
			badge.Set("BEING FLOWN", kit.Quiet)
			about.Set(n.flown.Name+dot+n.flown.Takeoff.UTC().Format(time.DateOnly)+dot+between(n.flown.Takeoff, n.flown.Landing)+" UTC", theme.Muted)
		}
		deadline.SetText(due)
		kit.SetVisible(accept, p != nil)
		kit.SetVisible(discard, p != nil || stale)
	})
	return kit.NewSurface(theme.Panel, theme.Radius, kit.Column(0, header, kit.Inset(theme.Padding, 4, legStrip(s, n))))
}

func acceptProposal(c *clerk, p *proposal) {
	if p == nil {
		return
	}
	line, verb := fmt.Sprintf("plan.accept proposal=%d", p.Number), "Accept"
	text := fmt.Sprintf("The aircraft will follow it, and land at %s UTC.", clock(p.Timeline.Landing))
	if p.Jumps {
		line, verb = line+" jump=yes", "Jump and fly"
		text = fmt.Sprintf("It is a whole flight, so the present one ends: the simulator's clock and aircraft jump to its take-off, at %s UTC.",
			p.Timeline.Takeoff.UTC().Format("2006-01-02 15:04"))
	}
	if p.Violations > 0 {
		text += fmt.Sprintf(" It has %s, %d of them new.", counted(p.Violations, "violation"), len(p.NewViolations))
	}
	c.scope.Ask(fmt.Sprintf("Fly proposal %d?", p.Number), text, verb, func() { c.send("", line, nil) })
}

func legStrip(s *panel.Scope, n *night) fyne.CanvasObject {
	strip := flight.NewTimeline()
	plan, _ := n.plan()
	strip.OnPicked = func(index int) {
		if index >= 0 {
			n.selectLeg(plan.Legs[index].Number)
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
		plan, current = n.plan()
		if current < 0 {
			now = time.Time{}
		}
		strip.Set(plan, current, slices.IndexFunc(n.timeline().Legs, func(leg timedLeg) bool { return leg.Number == n.leg }), now)
	})
	return strip
}

// selectLeg also selects the leg's request, for the other pages.
func (n *night) selectLeg(number int) {
	n.leg = number
	if leg := n.timeline().leg(number); leg != nil && leg.Request != nil {
		n.selectRequest(*leg.Request)
	}
}

// leftOutPanel gives the reason for each request that is not flown in full.
func leftOutPanel(s *panel.Scope, n *night) fyne.CanvasObject {
	const mostInFull = 30 // more would be slow to wrap
	full, brief := newSheet(), newTable("", figures("ID", 44), words("TARGET", 90, 0), words("REASON", 100, 1))
	chosen, count := kit.NewParagraph("", theme.Text), kit.NewText("", kit.Caption)
	long := pliant(s, 0, kit.Grow(brief.box), kit.NewRule(), kit.Inset(theme.Padding, 4, prose(chosen)))
	brief.OnTapped = func(r row) {
		n.selectRequest(r.key)
		s.Draw()
	}
	onChange(s, n.view, func() {
		t, selected, absent := n.timeline(), n.request(), 0
		var facts []fact
		var rows []row
		chosen.Set("Click a request to read its reason in full.", theme.Muted)
		for _, status := range []string{leftOut, partial} {
			for _, o := range t.Requests {
				if o.Status != status {
					continue
				}
				text, r := fmt.Sprintf("%d %s%s%s%s%s", o.ID, o.Name, dot, strings.ToLower(o.title()), dot, o.Reason), newRow(o.ID, kit.Normal, strconv.Itoa(o.ID), o.Name, o.Reason)
				r.marked = selected != nil && selected.ID == o.ID
				if r.marked {
					chosen.Set(format.Abridge(text, 260), theme.Text)
				}
				facts, rows = append(facts, fact{text: text}), append(rows, r)
			}
			if status == leftOut {
				absent = len(rows)
			}
		}
		count.SetText(fmt.Sprintf("%d left out%s%d in part", absent, dot, len(rows)-absent))
		kit.SetVisible(long, len(rows) > mostInFull)
		kit.SetVisible(full.Scroll, len(rows) <= mostInFull)
		brief.Set(rows)
		switch {
		case selected == nil:
			full.set(fact{"", "No requests are loaded. Load some on the Requests page, and then schedule them here.", kit.Quiet})
		case rows == nil && t.Legs != nil:
			full.set(fact{"", "Every request is flown in full.", kit.Quiet})
		case len(rows) <= mostInFull:
			full.set(facts...)
		}
	})
	return kit.NewFlushPanel("Left out", kit.Grow(full.Scroll, long), count)
}
