package planning

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"

	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// legsPanel lists the legs of the displayed plan, and proposes changes to the selected one.
func legsPanel(t *toolbar, m *model) fyne.CanvasObject {
	s := t.scope
	list := newTable("Schedule the night to get some legs",
		numberColumn("LEG", 24), textColumn("NAME", 130, 1), textColumn("UTC", 74, 0), numberColumn("LENGTH", 50),
		numberColumn("ELEVATION", 70), numberColumn("HEADING", 82), numberColumn("REWINDS", 52), textColumn("REMARKS", 110, 3))
	list.OnTapped = func(r row) {
		m.selectLeg(r.key)
		s.Draw()
	}
	violations := kit.NewParagraph("", theme.Caution)
	violationsBox := kit.Inset(theme.Padding, 4, paragraphBox(violations))
	type key struct {
		viewKey
		current int
	}
	onChange(s, func() key { return key{m.viewKey(), m.flight.Current()} }, func() {
		list.Set(m.legRows())
		text := m.violationsInFull()
		violations.Set(format.Abridge(text, 400), theme.Caution)
		kit.SetVisible(violationsBox, text != "")
	})
	return kit.NewFlushPanel("Legs", reflowingColumn(s, 0, kit.Grow(list.box), violationsBox, kit.NewRule(), changeControls(t, m)))
}

func (m *model) legRows() (rows []row) {
	var changes []scl.LegChange
	if p := m.pending(); p != nil {
		changes = p.Changes
	}
	_, current := m.plan()
	for i, leg := range m.timeline().Legs {
		var remarks []string
		level := kit.Normal
		if i < current {
			level = kit.Quiet
		} else if i == current {
			remarks, level = []string{"now"}, kit.Notice
		}
		at := slices.IndexFunc(changes, func(c scl.LegChange) bool { return c.Leg == leg.Number && c.What != "dropped" })
		if at >= 0 {
			remarks = append(remarks, changeText(changes[at]))
			level = kit.Notice
		}
		if leg.Violations != nil {
			remarks = append(remarks, "breaks "+counted(len(leg.Violations), "limit"))
			if i >= current {
				level = kit.Caution
			}
		}
		r := legRow(leg, level, strings.Join(remarks, ", "))
		r.marked = leg.Number == m.leg
		rows = append(rows, r)
	}
	for _, c := range changes {
		if c.What == "dropped" {
			at := slices.IndexFunc(rows, func(r row) bool { return r.key >= c.Leg })
			name := strings.TrimPrefix(c.Name, "Request ")
			if at < 0 {
				at = len(rows)
			}
			// It has no number, because the proposal may give its old one to another leg.
			dropped := newRow(0, kit.Caution, kit.Missing, name, kit.Missing, "", "", "", "", "dropped")
			rows = slices.Insert(rows, at, dropped)
		}
	}
	return rows
}

func legRow(leg scl.PlanTimelineLeg, level kit.Level, remarks string) row {
	var elevation, heading, rewinds string
	if sky := leg.Sky; sky != nil {
		elevation, heading = degreeRange(sky.ElevationDeg), degreeRange(sky.HeadingDeg)
		rewinds = strconv.Itoa(sky.Rewinds)
	}
	name := cmp.Or(strings.TrimPrefix(leg.Name, "Request "), string(leg.Kind))
	return newRow(leg.Number, level, strconv.Itoa(leg.Number), name, intervalText(leg.Start, leg.End),
		durationText(leg.End.Sub(leg.Start).Seconds()), elevation, heading, rewinds, remarks)
}

func changeText(c scl.LegChange) string {
	switch start, end := shiftText(c.StartShiftSeconds), shiftText(c.EndShiftSeconds); {
	case c.What != "moved":
		return c.What
	case start == end:
		return "moves " + start
	case c.StartShiftSeconds == 0:
		return "ends " + end
	default:
		return "starts " + start + ", ends " + end
	}
}

// violationsInFull describes the new violations of a pending proposal. Without a proposal it
// describes those of the selected leg or, if that has none, those of every leg that is not over.
func (m *model) violationsInFull() string {
	var all []string
	if p := m.pending(); p != nil {
		for _, v := range p.NewViolations {
			all = append(all, fmt.Sprintf("Leg %d would break the limit on %s.", v.Leg, violationText(v.Violation)))
		}
		return strings.Join(all, " ")
	}
	_, current := m.plan()
	for i, leg := range m.timeline().Legs {
		if leg.Violations == nil {
			continue
		}
		text := fmt.Sprintf("Leg %d breaks the limit on %s.", leg.Number, strings.Join(violationTexts(leg.Violations), "; and on "))
		if leg.Number == m.leg {
			return text
		} else if i >= current {
			all = append(all, text)
		}
	}
	return strings.Join(all, " ")
}

// cannotChange says why the selected leg cannot be changed, or returns "".
func (m *model) cannotChange(mayHaveBegun bool) string {
	index := slices.IndexFunc(m.activeTimeline.Legs, func(leg scl.PlanTimelineLeg) bool { return leg.Number == m.leg })
	switch current := m.flight.Current(); {
	case m.pending() != nil:
		return "Accept or discard the proposal first."
	case index < 0:
		return "Click a coming leg to change it."
	case m.activeTimeline.Legs[index].Kind == scl.LegDeparture || m.activeTimeline.Legs[index].Kind == scl.LegArrival:
		return "The departure and the arrival follow from the other legs."
	case index < current:
		return "This leg is over."
	case index == current && !mayHaveBegun:
		return "This leg has begun, so it can only be extended."
	}
	return ""
}

func changeControls(t *toolbar, m *model) fyne.CanvasObject {
	needsComingLeg := func() string { return m.cannotChange(false) }
	propose := func(command, arguments string) {
		t.sender.Send(fmt.Sprintf("%s leg=%d%s", command, m.leg, arguments))
	}
	drop := t.button("Drop", "Propose to leave this leg out, and see what follows.", "plan.drop", func() {
		propose("plan.drop", "")
	}, needsComingLeg)
	var minutes *kit.Field
	extend := t.button("Extend by", "Propose to stay longer on this leg's target, and see what follows.", "plan.extend", func() {
		if seconds, ok := readSeconds(t, minutes, "An extension", "minutes", 0.5, 240, time.Minute); ok {
			propose("plan.extend", " by="+seconds)
		}
	}, func() string { return m.cannotChange(true) })
	minutes = t.field("", "How many more minutes on the target.", extend)
	minutes.SetText("10")
	var replace *kit.Button
	replace = dropDown(t.button("Replace with", "Propose a request in this leg's place, and see what follows.", "plan.replace", func() {
		chooseRequest(t.scope, m, replace, func(id int) { propose("plan.replace", fmt.Sprintf(" id=%d", id)) })
	}, needsComingLeg, m.needsRequests))
	about := newMutedText()
	t.scope.OnDraw(func() {
		text := needsComingLeg()
		if text == "" {
			text = fmt.Sprintf("Leg %d%s%s", m.leg, dot, findLeg(&m.activeTimeline, m.leg).Name)
		}
		about.SetText(text)
	})
	return kit.Toolbar(kit.Grow(about), drop, kit.NewRule(), extend, kit.AtLeast(46, 0, minutes), caption("min"), kit.NewRule(), replace)
}

// chooseRequest opens a menu of the requests. Those that have no leg come first. For a long
// list, the menu has only the selected request and the first few others.
func chooseRequest(s *panel.Scope, m *model, under fyne.CanvasObject, use func(id int)) {
	const maxItems = 20
	var selected, unscheduled, scheduled []*fyne.MenuItem
	for i, r := range m.list.Requests {
		label := fmt.Sprintf("%d  %s%spriority %d%s%s", r.ID, format.Abridge(r.Name, 30), dot, r.Priority, dot, durationText(r.Seconds))
		item := fyne.NewMenuItem(label, func() { use(r.ID) })
		group := &unscheduled
		if o := findOutcome(&m.activeTimeline, r.ID); o != nil && o.Legs != nil {
			item.Label += dot + "has leg " + joined(o.Legs, ", ")
			group = &scheduled
		}
		if i == m.selected && len(m.list.Requests) > maxItems {
			group = &selected
		}
		*group = append(*group, item)
	}
	items := slices.Concat(selected, unscheduled, scheduled)
	if len(items) > maxItems {
		items = append(items[:maxItems], &fyne.MenuItem{Label: "For another, select it on the Requests page and come back", Disabled: true})
	}
	s.Menu(under, items...)
}
