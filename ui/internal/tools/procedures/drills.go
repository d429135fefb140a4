package procedures

import (
	"cmp"
	"encoding/json"
	"slices"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// drillChoice is what the page of drills shows: a drill by its name, or a debrief by its number.
type drillChoice struct {
	drill, debrief string
	// newest asks for the newest debrief, until its number is known.
	newest bool
}

func drills(s *panel.Scope, chosen *drillChoice) fyne.CanvasObject {
	var files, debriefs []scl.Value
	var answer app.Result
	choose := func(choice drillChoice) {
		*chosen, answer = choice, app.Result{}
		s.Draw()
	}
	drillList := newEntryList("No drills", func(name string) { choose(drillChoice{drill: name}) })
	debriefList := newEntryList("None yet", func(number string) { choose(drillChoice{debrief: number}) })
	running := s.Item("drill.status.name")
	runningName := func() string { return running.Value().Text }
	refusal := control.Query(s, "drill.list", pollVersion, func(list scl.Value) { files = list.Items })
	control.Query(s, "drill.debriefs", runningName, func(list scl.Value) {
		debriefs = list.Items
		if chosen.newest && len(debriefs) > 0 {
			*chosen = drillChoice{debrief: debriefs[0].Text}
		}
	})
	control.QueryResult(s, func() (string, string) {
		if chosen.debrief == "" {
			return "", ""
		}
		return "drill.debrief number=" + panel.Word(chosen.debrief), runningName()
	}, func(result app.Result) { answer = result })

	pane := s.Slot()
	shown := ""
	s.OnDraw(func() {
		drillList.Set(drillEntries(files, chosen.drill))
		drillList.SetEmpty(cmp.Or(refusal(), "No drills"))
		debriefList.Set(debriefEntries(debriefs, chosen.debrief))
		if key, build := drillPane(*chosen, files, answer); key != shown {
			shown = key
			pane.Show(build)
		}
	})
	lists := kit.Column(theme.Gap,
		kit.Share(3, drillList), kit.NewRule(), kit.Inset(theme.Padding, 0, kit.NewText("DEBRIEFS", kit.Heading)), kit.Share(2, debriefList))
	return twoPanes(lists, kit.Column(theme.Padding, runningDrill(s), kit.Grow(pane.Box)))
}

func drillPane(chosen drillChoice, files []scl.Value, answer app.Result) (key string, build panel.Builder) {
	if i := slices.IndexFunc(files, func(file scl.Value) bool { return file.Text == chosen.drill }); i >= 0 {
		return files[i].String(), func(s *panel.Scope) fyne.CanvasObject { return briefing(s, files[i]) }
	}
	if answer.Outcome == app.Refused {
		return answer.Message, message(answer.Message, theme.Caution)
	}
	if text, answered := answer.Final.Args.Get("json"); answered {
		return text.Text, func(s *panel.Scope) fyne.CanvasObject {
			var d scl.Debrief
			if err := json.Unmarshal([]byte(text.Text), &d); err != nil {
				return message("The debrief cannot be read: "+err.Error(), theme.Danger)(s)
			}
			return debrief(s, d)
		}
	}
	return "none", message("Choose a drill. It flies a simulated observatory of its own, so the real flight is not touched.", theme.Muted)
}

func audience(file scl.Value) string {
	var titles []string
	for role := range strings.FieldsSeq(control.Attribute(file, "roles")) {
		titles = append(titles, panel.RoleTitle(role))
	}
	return cmp.Or(strings.Join(titles, " and "), "Any role")
}

func drillLength(file scl.Value) string {
	seconds, _ := strconv.ParseFloat(control.Attribute(file, "seconds"), 64)
	return format.Countdown(seconds)
}

// drillEntries lists the shortest drills first, since those are the simplest.
func drillEntries(files []scl.Value, chosen string) (entries []entry) {
	seconds := func(file scl.Value) int {
		n, _ := strconv.Atoi(control.Attribute(file, "seconds"))
		return n
	}
	for _, file := range slices.SortedStableFunc(slices.Values(files), func(a, b scl.Value) int { return seconds(a) - seconds(b) }) {
		e := entry{
			key: file.Text, title: cmp.Or(control.Attribute(file, "title"), file.Text),
			detail: drillLength(file) + "  ·  " + audience(file), selected: file.Text == chosen,
		}
		if control.Attribute(file, "problem") != "" {
			e.detail, e.level = "Its file has a mistake", kit.Danger
		}
		entries = append(entries, e)
	}
	return entries
}

func debriefEntries(debriefs []scl.Value, chosen string) (entries []entry) {
	for _, d := range debriefs {
		e := entry{key: d.Text, title: d.Text + "  " + control.Attribute(d, "title"), selected: d.Text == chosen}
		if date, err := time.Parse(time.RFC3339, control.Attribute(d, "date")); err == nil {
			e.detail = date.Format("2006-01-02 15:04") + "  ·  " + cmp.Or(control.Attribute(d, "crew"), "nobody joined")
		} else {
			e.detail, e.level = "It cannot be read", kit.Danger
		}
		entries = append(entries, e)
	}
	return entries
}

// notLive returns why drills cannot be reached from what the window shows, or "".
func notLive(w *app.Workstation) string {
	if w.Status().Source != app.Live {
		return "Go back to the live engine first."
	}
	return ""
}

func briefing(s *panel.Scope, file scl.Value) fyne.CanvasObject {
	if problem := control.Attribute(file, "problem"); problem != "" {
		return message(problem, theme.Danger)(s)
	}
	sender := s.Sender()
	start := s.Button("Start the drill", "Start it, and join it. Others can then join from their own workstations.", func() {
		task := panel.Task{Busy: "Setting up the drill", OnSuccess: func(app.Result) { switchEngine(s, s.App.JoinDrill) }}
		sender.Start(task, "drill.start name="+panel.Word(file.Text))
	})
	start.Importance = widget.HighImportance
	s.OnDraw(func() { start.Refuse(cmp.Or(notLive(s.App), s.App.Refusal("drill.start"), sender.Busy())) })
	role := kit.NewParagraph("", theme.Caution)
	if roles := strings.Fields(control.Attribute(file, "roles")); len(roles) > 0 && !slices.Contains(roles, s.App.Status().Role) {
		role.Set("This drill is not for your present role. Change role first, or let others join it.", theme.Caution)
	}
	return kit.Column(theme.Padding,
		heading(control.Attribute(file, "title")),
		kit.NewText(audience(file)+"  ·  "+drillLength(file), kit.Style{Color: theme.Muted, Elastic: true}),
		kit.NewParagraph(control.Attribute(file, "about"), theme.Text),
		kit.Row(0, start), sender.Outcome, role,
	)
}

// runningDrill offers to join or end the drill that the live engine is running, if there is one.
func runningDrill(s *panel.Scope) fyne.CanvasObject {
	title, startedBy := s.Item("drill.status.title"), s.Item("drill.status.started_by")
	text := kit.NewText("", kit.Style{Elastic: true})
	join := s.CommandButton("Join", "Show the drill on this workstation.", "drill.join", func() { switchEngine(s, s.App.JoinDrill) })
	sender := s.Sender()
	strip := kit.NewSurface(theme.Accent, theme.Radius, kit.Inset(theme.Padding, theme.Gap, kit.Column(0,
		kit.Row(theme.Gap, kit.Grow(kit.Middle(text)), join, endButton(s, sender)), sender.Outcome)))
	strip.SetColor(theme.Accent, 0.15)
	s.OnDraw(func() {
		text.SetText(startedBy.Value().Text + " has started the drill “" + title.Value().Text + "”.")
		kit.SetVisible(strip, title.Value().Text != "" && notLive(s.App) == "" && s.App.Playback().Recording == nil)
	})
	return strip
}

func endButton(s *panel.Scope, sender *panel.Sender) fyne.CanvasObject {
	return s.CommandButton("End the drill", "End it for the whole crew, and write its debrief.", "drill.stop", func() {
		question := panel.Question{Title: "End the drill?", Text: "It ends for the whole crew.", Verb: "End"}
		sender.Start(panel.Task{Question: &question}, "drill.stop")
	})
}

// Banner says that a drill is shown, and has its briefing. leave is the button that returns to
// the live engine.
func Banner(s *panel.Scope, leave fyne.CanvasObject) fyne.CanvasObject {
	title, about, ends := s.Item("drill.status.title"), s.Item("drill.status.briefing"), s.Item("drill.status.ends")
	first := kit.NewText("", kit.Style{Bold: true, Elastic: true})
	second := kit.NewText("", kit.Style{Size: theme.Small, Elastic: true})
	s.OnDraw(func() {
		text := title.Value().Text + "  ·  not the real observatory"
		end, err := time.Parse(time.RFC3339Nano, ends.Value().Text)
		if now, stale := s.App.MissionTime(); err == nil && !stale {
			text += "  ·  " + format.Countdown(max(end.Sub(now).Seconds(), 0)) + " left"
		}
		first.SetText(text)
		second.SetText(about.Value().Text)
	})
	briefing := s.Button("Briefing", "Read what the crew is asked to do.", func() {
		words := kit.AtLeast(480, 90, kit.NewParagraph(about.Value().Text, theme.Text))
		dialog.ShowCustom(title.Value().Text, "Close", words, s.Window)
	})
	checklists := s.Button("Checklists", "Show the drill's checklists.", func() { s.Lead(Title, checklistsPage) })
	controls := kit.Row(theme.Gap, kit.Grow(kit.Middle(kit.Column(-1, first, second))),
		kit.Middle(briefing), kit.Middle(checklists), kit.Middle(endButton(s, s.Sender())), kit.Middle(leave))
	label := kit.NewSurface(theme.Accent, 0, kit.Inset(14, 0, kit.NewText("DRILL", kit.Style{Color: theme.OnFill, Size: theme.Large, Bold: true})))
	background := kit.NewSurface(theme.Accent, 0, kit.Row(0, label, kit.Grow(kit.Inset(theme.Padding, 2, controls))))
	background.SetColor(theme.Accent, 0.3)
	return background
}
