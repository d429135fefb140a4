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
func legsPanel(t *toolbar, n *night) fyne.CanvasObject {
	s := t.scope
	list := newTable("Schedule the night to get some legs",
		figures("LEG", 24), words("NAME", 130, 1), words("UTC", 74, 0), figures("LENGTH", 50),
		figures("ELEVATION", 70), figures("HEADING", 82), figures("REWINDS", 52), words("REMARKS", 110, 3))
	list.OnTapped = func(r row) {
		n.selectLeg(r.key)
		s.Draw()
	}
	violations := kit.NewParagraph("", theme.Caution)
	violationsBox := kit.Inset(theme.Padding, 4, prose(violations))
	type key struct {
		view
		current int
	}
	onChange(s, func() key { return key{n.view(), n.flight.Current()} }, func() {
		list.Set(n.legRows())
		text := n.violationsInFull()
		violations.Set(format.Abridge(text, 400), theme.Caution)
		kit.SetVisible(violationsBox, text != "")
	})
	return kit.NewFlushPanel("Legs", pliant(s, 0, kit.Grow(list.box), violationsBox, kit.NewRule(), changeControls(t, n)))
}

func (n *night) legRows() (rows []row) {
	var changes []scl.LegChange
	if p := n.pending(); p != nil {
		changes = p.Changes
	}
	_, current := n.plan()
	for i, leg := range n.timeline().Legs {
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
			remarks = append(remarks, "breaks "+constraintsOf(leg.Violations))
			if i >= current {
				level = kit.Caution
			}
		}
		r := legRow(leg, level, strings.Join(remarks, ", "))
		r.marked = leg.Number == n.leg
		rows = append(rows, r)
	}
	for _, c := range changes {
		if c.What == "dropped" {
			at := slices.IndexFunc(rows, func(r row) bool { return r.key >= c.Leg })
			name := strings.TrimPrefix(c.Name, "Request ")
			dropped := newRow(0, kit.Caution, strconv.Itoa(c.Leg), name, kit.Missing, "", "", "", "", "dropped")
			rows = slices.Insert(rows, max(at, 0), dropped)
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
	return newRow(leg.Number, level, strconv.Itoa(leg.Number), name, between(leg.Start, leg.End),
		length(leg.End.Sub(leg.Start).Seconds()), elevation, heading, rewinds, remarks)
}

func changeText(c scl.LegChange) string {
	switch start, end := shift(c.StartShiftSeconds), shift(c.EndShiftSeconds); {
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
func (n *night) violationsInFull() string {
	var all []string
	if p := n.pending(); p != nil {
		for _, v := range p.NewViolations {
			all = append(all, fmt.Sprintf("Leg %d would break %s.", v.Leg, violationText(v.Violation)))
		}
		return strings.Join(all, " ")
	}
	_, current := n.plan()
	for i, leg := range n.timeline().Legs {
		if leg.Violations == nil {
			continue
		}
		text := fmt.Sprintf("Leg %d breaks %s.", leg.Number, strings.Join(violationTexts(leg.Violations), "; "))
		if leg.Number == n.leg {
			return text
		} else if i >= current {
			all = append(all, text)
		}
	}
	return strings.Join(all, " ")
}

// cannotChange says why the selected leg cannot be changed, or returns "".
func (n *night) cannotChange(mayHaveBegun bool) string {
	index := slices.IndexFunc(n.flown.Legs, func(leg scl.PlanTimelineLeg) bool { return leg.Number == n.leg })
	switch current := n.flight.Current(); {
	case n.pending() != nil:
		return "Accept or discard the proposal first."
	case index < 0:
		return "Click a coming leg to change it."
	case n.flown.Legs[index].Kind == scl.LegDeparture || n.flown.Legs[index].Kind == scl.LegArrival:
		return "The departure and the arrival follow from the other legs."
	case index < current:
		return "This leg is over."
	case index == current && !mayHaveBegun:
		return "This leg has begun, so it can only be extended."
	}
	return ""
}

func changeControls(t *toolbar, n *night) fyne.CanvasObject {
	needsComingLeg := func() string { return n.cannotChange(false) }
	propose := func(command, arguments string) {
		t.sender.Send(fmt.Sprintf("%s leg=%d%s", command, n.leg, arguments))
	}
	drop := t.button("Drop", "Propose to leave this leg out, and see what follows.", "plan.drop", func() {
		propose("plan.drop", "")
	}, needsComingLeg)
	var minutes *kit.Field
	extend := t.button("Extend by", "Propose to stay longer on this leg's target, and see what follows.", "plan.extend", func() {
		if seconds, ok := readSeconds(t, minutes, "An extension", "minutes", 0.5, 240, time.Minute); ok {
			propose("plan.extend", " by="+seconds)
		}
	}, func() string { return n.cannotChange(true) })
	minutes = t.field("", "How many more minutes on the target.", extend)
	minutes.SetText("10")
	var replace *kit.Button
	replace = dropDown(t.button("Replace with", "Propose a request in this leg's place, and see what follows.", "plan.replace", func() {
		chooseRequest(t.scope, n, replace, func(id int) { propose("plan.replace", fmt.Sprintf(" id=%d", id)) })
	}, needsComingLeg, n.needsRequests))
	about := aside()
	t.scope.OnDraw(func() {
		text := needsComingLeg()
		if text == "" {
			text = fmt.Sprintf("Leg %d%s%s", n.leg, dot, findLeg(&n.flown, n.leg).Name)
		}
		about.SetText(text)
	})
	return kit.Toolbar(kit.Grow(about), drop, kit.NewRule(), extend, kit.AtLeast(46, 0, minutes), caption("min"), kit.NewRule(), replace)
}

// chooseRequest opens a menu of the requests. Those that have no leg come first. For a long
// list, the menu has only the selected request and the first few others.
func chooseRequest(s *panel.Scope, n *night, under fyne.CanvasObject, use func(id int)) {
	const maxItems = 20
	var selected, unscheduled, scheduled []*fyne.MenuItem
	for i, r := range n.list.Requests {
		label := fmt.Sprintf("%d  %s%spriority %d%s%s", r.ID, format.Abridge(r.Name, 30), dot, r.Priority, dot, length(r.Seconds))
		item := fyne.NewMenuItem(label, func() { use(r.ID) })
		group := &unscheduled
		if o := findOutcome(&n.flown, r.ID); o != nil && o.Legs != nil {
			item.Label += dot + "has leg " + joined(o.Legs, ", ")
			group = &scheduled
		}
		if i == n.selected && len(n.list.Requests) > maxItems {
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
