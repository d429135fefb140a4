package planning

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const limitItems = "plan.limits."

func requestsView(s *panel.Scope, m *model) fyne.CanvasObject {
	t := newToolbar(s)
	followed := followSelected(s, m)
	left := kit.Column(theme.Gap, kit.Share(6, requestsPanel(s, m)), kit.Share(5, parametersPanel(s, m, followed)))
	bar := t.layout(listControls(t, m), kit.Inset(theme.Gap, 0, kit.NewRule()), kit.Grow(constraintControls(t)))
	right := visibilityPanel(s, m, followed)
	panels := kit.Row(theme.Gap, kit.Grow(kit.AtLeast(560, 0, left)), kit.Grow(kit.AtLeast(600, 0, right)))
	return reflowingColumn(s, theme.Gap, bar, kit.Grow(panels))
}

func listControls(t *toolbar, m *model) fyne.CanvasObject {
	load := func(name string) { showPreview(t, name) }
	var choose *kit.Button
	choose = dropDown(t.button("On the MCCS", "Load a list that the MCCS has already.", "plan.load", func() {
		chooseFile(t, choose, []string{".nml", ".seq", ".rts"}, load)
	}))
	open := t.button("Open a list…", "Look at a list of targets on this computer, and load it in place of these requests.", "plan.load",
		func() { openFile(t, load) })
	demo := t.button("Demo list", "Load a built-in list for the demo flight's night, in place of these requests.", "plan.load",
		func() { t.sender.Send("plan.load") })
	forget := t.button("Clear", "Forget the requests. The flight goes on as it is.", "plan.clear",
		func() { t.sender.Send("plan.clear") }, m.needsRequests)
	pick := t.button("Select…", "Choose which of the loaded requests to schedule.", "plan.choose", func() { showPreview(t, "") }, m.needsRequests)
	return kit.Row(theme.Gap, caption("Requests"), open, choose, demo, pick, forget)
}

func (m *model) needsRequests() string {
	if m.request() == nil {
		return "Load some requests first, on the Requests page."
	}
	return ""
}

func constraintControls(t *toolbar) fyne.CanvasObject {
	load := func(name string) {
		report := func(result app.Result) {
			text := fmt.Sprintf("%s: %s applied.", name, answer(result, "applied").Text)
			if unused := textsOf(answer(result, "not_applied")); unused != nil {
				text += fmt.Sprintf(" %d not applied: %s", len(unused), strings.Join(unused, ", "))
			}
			t.say(text, kit.Normal)
		}
		t.sender.Start(panel.Task{Busy: "Loading " + name, OnSuccess: report}, "plan.constraints file="+panel.Word(name))
	}
	var choose *kit.Button
	const chooseHelp = "Load a file of limits that the MCCS has or the defaults, or save the defaults to edit."
	choose = dropDown(t.button("Choose", chooseHelp, "plan.constraints", func() {
		chooseFile(t, choose, []string{".or", ".csv", ".tsv", ".aor", ".vot", ".ecsv", ".xlsx", ".gz", ".seq", ".rts"}, load,
			fyne.NewMenuItem("The defaults", func() { t.sender.Send("plan.constraints") }),
			fyne.NewMenuItem("Save the defaults to edit…", func() { saveReply(t, "plan.download", "data", "constraints.nml") }))
	}))
	item := func(name string) *app.Item { return t.scope.Item(limitItems + name) }
	file := item("file")
	limits := elevationLimits(t.scope)
	sun, moon := item("sun_angle"), item("moon_angle")
	about := newMutedText()
	t.scope.OnDraw(func() {
		if low, high := limits(); !math.IsNaN(low) {
			elevations := degreeRange([2]float64{low, high})
			about.SetText(fmt.Sprintf("Elevation %s, at least %s from the Sun and %s from the Moon%s%s", elevations,
				degrees(sun.Value().Number), degrees(moon.Value().Number), dot, file.Value().Text))
		}
	})
	open := t.button("Open limits…", "Load the limits of elevation, Sun, Moon and more from this computer.", "plan.constraints",
		func() { openFile(t, load) })
	return kit.Row(theme.Gap, caption("Constraints"), open, choose, kit.Grow(about))
}

// visibilityLine returns the command that gives the visibility along the displayed plan.
func (m *model) visibilityLine() string {
	if m.pending() != nil {
		return "plan.visibility proposed=yes"
	}
	return "plan.visibility"
}

func requestsPanel(s *panel.Scope, m *model) fyne.CanvasObject {
	list := newTable("Open a request list or a CSV table, or try the demo list",
		numberColumn("ID", 44), textColumn("TARGET", 100, 2), numberColumn("PRIORITY", 50), numberColumn("DURATION", 58),
		textColumn("IN REACH, UTC", 88, 0), textColumn("STATE", 120, 3))
	list.OnTapped = func(r row) {
		m.selectRequest(r.key)
		s.Draw()
	}
	seen := map[int]scl.RequestVisibility{}
	answers := 0
	control.QueryResult(s, func() (string, int) { return m.visibilityLine(), m.updates }, func(result app.Result) {
		clear(seen)
		for _, v := range decodeReply[[]scl.RequestVisibility](m.decodeErrors, "plan.visibility", result) {
			seen[v.ID] = v
		}
		answers++
	})
	type key struct {
		viewKey
		answers int
	}
	onChange(s, func() key { return key{m.viewKey(), answers} }, func() {
		rows := make([]row, len(m.list.Requests))
		for i, r := range m.list.Requests {
			state, level := m.stateOf(r.ID, seen[r.ID])
			rows[i] = newRow(r.ID, level, strconv.Itoa(r.ID), r.Name, strconv.Itoa(r.Priority),
				durationText(r.Seconds), reachText(seen[r.ID]), state)
			rows[i].marked = i == m.selected
		}
		list.Set(rows)
	})
	file, loaded := s.Item("plan.requests.file"), s.Item("plan.requests.count")
	about := kit.NewText("", kit.Caption)
	s.OnDraw(func() {
		about.SetText("")
		if m.request() != nil {
			count := counted(len(m.list.Requests), "request")
			if all := int(loaded.Value().Number); all > len(m.list.Requests) {
				count = fmt.Sprintf("%d of %d requests", len(m.list.Requests), all)
			}
			about.SetText(format.Abridge(file.Value().Text, 32) + dot + count + dot + "in " + m.planTitle())
		}
	})
	return kit.NewFlushPanel("Requests", list.box, about)
}

func (m *model) planTitle() string {
	if p := m.pending(); p != nil {
		return fmt.Sprintf("proposal %d", p.Number)
	}
	if m.onGround {
		return "the site's night"
	}
	return "the plan being flown"
}

// reachText writes the first stretch in which a request breaks no constraint. A plus sign
// says that there are more.
func reachText(v scl.RequestVisibility) string {
	switch {
	case len(v.Clear) > 1:
		return intervalText(v.Clear[0].From, v.Clear[0].To) + " +"
	case len(v.Clear) == 1:
		return intervalText(v.Clear[0].From, v.Clear[0].To)
	case v.Flight != nil:
		return "never"
	}
	return kit.Missing
}

// stateOf says in a few words how a request is scheduled, and names what it violates.
func (m *model) stateOf(id int, v scl.RequestVisibility) (string, kit.Level) {
	timeline := m.timeline()
	o := findOutcome(timeline, id)
	switch {
	case o == nil && v.Problem != "":
		return v.Problem, kit.Caution
	case o == nil && v.Clear == nil && v.Violations != nil:
		return "Breaks limits: " + constraintsOf(v.Violations), kit.Caution
	case o == nil && m.onGround:
		return "", kit.Normal
	case o == nil:
		return "Not scheduled", kit.Normal
	case o.Status == leftOut:
		cause, _, _ := strings.Cut(o.Reason, ":")
		if cause == "no room" && m.pending() == nil { // the plan may never have been made for this list
			return "Not in this plan", kit.Normal
		}
		return "Left out: " + limitTitle(cause), kit.Caution
	}
	var broken []scl.Violation
	for _, leg := range legsOf(timeline, id) {
		broken = append(broken, leg.Violations...)
	}
	legs := "Leg " + joined(o.Legs, ", ")
	switch {
	case broken != nil:
		return legs + " breaks " + counted(len(broken), "limit"), kit.Caution
	case o.Status == partial:
		return legs + ", in part", kit.Normal
	default:
		return legs, kit.Normal
	}
}

func constraintsOf(violations []scl.Violation) string {
	var names []string
	for _, v := range violations {
		names = append(names, v.Constraint)
	}
	return limitList(names)
}
