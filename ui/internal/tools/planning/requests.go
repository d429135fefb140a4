package planning

import (
	"fmt"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const limitItems = "plan.limits."

func requestsView(s *panel.Scope, n *night) fyne.CanvasObject {
	c, followed := newClerk(s), followSelected(s, n)
	left := kit.Column(theme.Gap, kit.Share(6, requestsPanel(s, n)), kit.Share(5, parametersPanel(s, n, followed)))
	return pliant(s, theme.Gap,
		c.toolbar(listControls(c, n), kit.Inset(theme.Gap, 0, kit.NewRule()), kit.Grow(constraintControls(c))),
		kit.Grow(kit.Row(theme.Gap, kit.Grow(kit.AtLeast(560, 0, left)), kit.Grow(kit.AtLeast(600, 0, visibilityPanel(s, n, followed))))))
}

func dropDown(button *kit.Button) *kit.Button {
	button.Icon, button.IconPlacement = fynetheme.MenuDropDownIcon(), widget.ButtonIconTrailingText
	return button
}

func listControls(c *clerk, n *night) fyne.CanvasObject {
	load := func(name string) { c.send("Loading "+name, "plan.load file="+panel.Word(name), nil) }
	var choose *kit.Button
	choose = dropDown(c.button("On the MCCS", "Load a list that the MCCS has already.", "plan.load", func() {
		c.choose(choose, []string{".nml", ".seq", ".rts"}, load)
	}))
	return kit.Row(theme.Gap, caption("Requests"),
		c.button("Open a list…", "Load a request list or a CSV table from this computer, in place of these requests.", "plan.load", func() { c.open(load) }),
		choose,
		c.button("Demo list", "Load a built-in list for the demo flight's night, in place of these requests.", "plan.load", func() { c.send("", "plan.load", nil) }),
		c.button("Clear", "Forget the requests. The flight goes on as it is.", "plan.clear", func() { c.send("", "plan.clear", nil) }, n.needsRequests))
}

func (n *night) needsRequests() string {
	if n.request() == nil {
		return "Load some requests first, on the Requests page."
	}
	return ""
}

func constraintControls(c *clerk) fyne.CanvasObject {
	load := func(name string) {
		c.send("Loading "+name, "plan.constraints file="+panel.Word(name), func(result app.Result) {
			text := fmt.Sprintf("%s: %s applied.", name, answer(result, "applied").Text)
			if unused := textsOf(answer(result, "not_applied")); unused != nil {
				text += fmt.Sprintf(" %d not applied: %s", len(unused), strings.Join(unused, ", "))
			}
			c.say(text, kit.Normal)
		})
	}
	var choose *kit.Button
	choose = dropDown(c.button("Choose", "Load a namelist that the MCCS has or the defaults, or save the defaults to edit.", "plan.constraints", func() {
		c.choose(choose, []string{".or", ".csv", ".seq", ".rts"}, load,
			fyne.NewMenuItem("The defaults", func() { c.send("", "plan.constraints", nil) }),
			fyne.NewMenuItem("Save the defaults to edit…", func() { c.save("plan.download", "data", "constraints.nml") }))
	}))
	item := func(name string) *app.Item { return c.scope.Item(limitItems + name) }
	file, low, high, sun, moon, about := item("file"), item("min_elevation"), item("max_elevation"), item("sun_angle"), item("moon_angle"), aside()
	c.scope.OnDraw(func() {
		if low.Value().Known {
			about.SetText(fmt.Sprintf("Elevation %s, at least %s from the Sun and %s from the Moon%s%s", degreeRange([2]float64{low.Value().Number, high.Value().Number}),
				degrees(sun.Value().Number), degrees(moon.Value().Number), dot, file.Value().Text))
		}
	})
	return kit.Row(theme.Gap, caption("Constraints"),
		c.button("Open a namelist…", "Load the limits of elevation, Sun, Moon and more from this computer.", "plan.constraints", func() { c.open(load) }),
		choose, kit.Grow(about))
}

// visibilityLine follows the track that is on show.
func (n *night) visibilityLine() string {
	if n.pending() != nil {
		return "plan.visibility proposed=yes"
	}
	return "plan.visibility"
}

func requestsPanel(s *panel.Scope, n *night) fyne.CanvasObject {
	list := newTable("Open a request list or a CSV table, or try the demo list",
		figures("ID", 44), words("TARGET", 100, 2), figures("PRIORITY", 50), figures("DURATION", 58), words("IN REACH, UTC", 88, 0), words("STATE", 120, 3))
	list.OnTapped = func(r row) {
		n.selectRequest(r.key)
		s.Draw()
	}
	seen, answers := map[int]visibility{}, 0
	control.Inquire(s, func() (string, int) { return n.visibilityLine(), n.arrivals }, func(result app.Result) {
		clear(seen)
		for _, v := range decode[[]visibility](answer(result, "json").Text) {
			seen[v.ID] = v
		}
		answers++
	})
	type key struct {
		view
		answers int
	}
	onChange(s, func() key { return key{n.view(), answers} }, func() {
		rows := make([]row, len(n.list.Requests))
		for i, r := range n.list.Requests {
			state, level := n.stateOf(r.ID, seen[r.ID])
			rows[i] = newRow(r.ID, level, strconv.Itoa(r.ID), r.Name, strconv.Itoa(r.Priority), length(r.Seconds), reach(seen[r.ID]), state)
			rows[i].marked = i == n.selected
		}
		list.Set(rows)
	})
	file, about := s.Item("plan.requests.file"), kit.NewText("", kit.Caption)
	s.OnDraw(func() {
		about.SetText("")
		if n.request() != nil {
			about.SetText(format.Abridge(file.Value().Text, 32) + dot + counted(len(n.list.Requests), "request") + dot + "in " + n.planTitle())
		}
	})
	return kit.NewFlushPanel("Requests", list.box, about)
}

func (n *night) planTitle() string {
	if p := n.pending(); p != nil {
		return fmt.Sprintf("proposal %d", p.Number)
	}
	return "the plan being flown"
}

func reach(v visibility) string {
	switch {
	case len(v.Clear) > 1:
		return between(v.Clear[0].From, v.Clear[0].To) + " +"
	case len(v.Clear) == 1:
		return between(v.Clear[0].From, v.Clear[0].To)
	case v.Flight != nil:
		return "never"
	}
	return kit.Missing
}

// stateOf says in a few words what becomes of a request, and names what it violates.
func (n *night) stateOf(id int, v visibility) (string, kit.Level) {
	t := n.timeline()
	o := t.outcome(id)
	switch {
	case o == nil && v.Problem != "":
		return v.Problem, kit.Caution
	case o == nil && v.Clear == nil && v.Violations != nil:
		return "Breaks " + constraintsOf(v.Violations), kit.Caution
	case o == nil:
		return "Not scheduled", kit.Normal
	case o.Status == leftOut:
		cause, _, _ := strings.Cut(o.Reason, ":")
		if cause == "no room" && n.pending() == nil { // the plan may never have been made for this list
			return "Not in this plan", kit.Normal
		}
		return "Left out: " + cause, kit.Caution
	}
	var broken []violation
	for _, leg := range t.legsOf(id) {
		broken = append(broken, leg.Violations...)
	}
	legs := "Leg " + joined(o.Legs, ", ")
	switch {
	case broken != nil:
		return legs + " breaks " + constraintsOf(broken), kit.Caution
	case o.Status == partial:
		return legs + ", in part", kit.Normal
	default:
		return legs, kit.Normal
	}
}

func constraintsOf(violations []violation) string {
	var names []string
	for _, v := range violations {
		names = append(names, v.Constraint)
	}
	return strings.Join(names, ", ")
}
