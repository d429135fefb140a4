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

// legsPanel lists the legs on show, and proposes changes to the selected one.
func legsPanel(c *clerk, n *night) fyne.CanvasObject {
	s := c.scope
	list := newTable("Schedule the night to get some legs", figures("LEG", 24), words("NAME", 130, 1), words("UTC", 74, 0), figures("LENGTH", 50),
		figures("ELEVATION", 70), figures("HEADING", 82), figures("REWINDS", 52), words("REMARKS", 110, 3))
	list.OnTapped = func(r row) {
		n.selectLeg(r.key)
		s.Draw()
	}
	broken := kit.NewParagraph("", theme.Caution)
	brokenBox := kit.Inset(theme.Padding, 4, prose(broken))
	type key struct {
		view
		current int
	}
	onChange(s, func() key { return key{n.view(), n.flight.Current()} }, func() {
		list.Set(n.legRows())
		text := n.violationsInFull()
		broken.Set(format.Abridge(text, 400), theme.Caution)
		kit.SetVisible(brokenBox, text != "")
	})
	return kit.NewFlushPanel("Legs", pliant(s, 0, kit.Grow(list.box), brokenBox, kit.NewRule(), changeControls(c, n)))
}

func (n *night) legRows() (rows []row) {
	var changes []change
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
		if at := slices.IndexFunc(changes, func(c change) bool { return c.Leg == leg.Number && c.What != "dropped" }); at >= 0 {
			remarks, level = append(remarks, changes[at].String()), kit.Notice
		}
		if leg.Violations != nil {
			remarks = append(remarks, "breaks "+constraintsOf(leg.Violations))
			if i >= current {
				level = kit.Caution
			}
		}
		r := leg.row(level, strings.Join(remarks, ", "))
		r.marked = leg.Number == n.leg
		rows = append(rows, r)
	}
	for _, c := range changes {
		if c.What == "dropped" {
			at := slices.IndexFunc(rows, func(r row) bool { return r.key >= c.Leg })
			rows = slices.Insert(rows, max(at, 0), newRow(0, kit.Caution, strconv.Itoa(c.Leg), strings.TrimPrefix(c.Name, "Request "), kit.Missing, "", "", "", "", "dropped"))
		}
	}
	return rows
}

func (leg *timedLeg) row(level kit.Level, remarks string) row {
	var elevation, heading, rewinds string
	if sky := leg.Sky; sky != nil {
		elevation, heading, rewinds = degreeRange(sky.ElevationDeg), degreeRange(sky.HeadingDeg), strconv.Itoa(sky.Rewinds)
	}
	return newRow(leg.Number, level, strconv.Itoa(leg.Number), cmp.Or(strings.TrimPrefix(leg.Name, "Request "), string(leg.Kind)), between(leg.Start, leg.End),
		length(leg.End.Sub(leg.Start).Seconds()), elevation, heading, rewinds, remarks)
}

func (c change) String() string {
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

// violationsInFull gives those that a proposal brings, or else those of the selected
// leg, or else of every leg that is not over.
func (n *night) violationsInFull() string {
	var all []string
	if p := n.pending(); p != nil {
		for _, v := range p.NewViolations {
			all = append(all, fmt.Sprintf("Leg %d would break %s.", v.Leg, v.violation))
		}
		return strings.Join(all, " ")
	}
	_, current := n.plan()
	for i, leg := range n.timeline().Legs {
		if leg.Violations == nil {
			continue
		}
		text := fmt.Sprintf("Leg %d breaks %s.", leg.Number, joined(leg.Violations, "; "))
		if leg.Number == n.leg {
			return text
		} else if i >= current {
			all = append(all, text)
		}
	}
	return strings.Join(all, " ")
}

// cannotChange says why the selected leg is not open to a change, or returns "".
func (n *night) cannotChange(mayHaveBegun bool) string {
	index := slices.IndexFunc(n.flown.Legs, func(leg timedLeg) bool { return leg.Number == n.leg })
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

func changeControls(c *clerk, n *night) fyne.CanvasObject {
	coming := func() string { return n.cannotChange(false) }
	propose := func(command, arguments string) {
		c.send("", fmt.Sprintf("%s leg=%d%s", command, n.leg, arguments), nil)
	}
	drop := c.button("Drop", "Propose to leave this leg out, and see what follows.", "plan.drop", func() { propose("plan.drop", "") }, coming)
	var minutes *kit.Field
	extend := c.button("Extend by", "Propose to stay longer on this leg's target, and see what follows.", "plan.extend", func() {
		if seconds, ok := c.seconds(minutes, "An extension", "minutes", 0.5, 240, time.Minute); ok {
			propose("plan.extend", " by="+seconds)
		}
	}, func() string { return n.cannotChange(true) })
	minutes = c.field("", "How many more minutes on the target.", extend)
	minutes.SetText("10")
	var replace *kit.Button
	replace = dropDown(c.button("Replace with", "Propose a request in this leg's place, and see what follows.", "plan.replace", func() {
		chooseRequest(c.scope, n, replace, func(id int) { propose("plan.replace", fmt.Sprintf(" id=%d", id)) })
	}, coming, n.needsRequests))
	about := aside()
	c.scope.OnDraw(func() {
		text := coming()
		if text == "" {
			text = fmt.Sprintf("Leg %d%s%s", n.leg, dot, n.flown.leg(n.leg).Name)
		}
		about.SetText(text)
	})
	return kit.Toolbar(kit.Grow(about), drop, kit.NewRule(), extend, kit.AtLeast(46, 0, minutes), caption("min"), kit.NewRule(), replace)
}

// chooseRequest drops a menu of the requests, with those that are not flown first.
// Of a long list it has the first few, and the one that is selected.
func chooseRequest(s *panel.Scope, n *night, under fyne.CanvasObject, use func(id int)) {
	const longest = 20
	var selected, waiting, flown []*fyne.MenuItem
	for i, r := range n.list.Requests {
		item := fyne.NewMenuItem(fmt.Sprintf("%d  %s%spriority %d%s%s", r.ID, format.Abridge(r.Name, 30), dot, r.Priority, dot, length(r.Seconds)), func() { use(r.ID) })
		group := &waiting
		if o := n.flown.outcome(r.ID); o != nil && o.Legs != nil {
			item.Label, group = item.Label+dot+"has leg "+joined(o.Legs, ", "), &flown
		}
		if i == n.selected && len(n.list.Requests) > longest {
			group = &selected
		}
		*group = append(*group, item)
	}
	items := slices.Concat(selected, waiting, flown)
	if len(items) > longest {
		items = append(items[:longest], &fyne.MenuItem{Label: "For another, select it on the Requests page and come back", Disabled: true})
	}
	s.Menu(under, items...)
}
