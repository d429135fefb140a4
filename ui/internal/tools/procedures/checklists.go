package procedures

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// checklistsModel is what the engine has said of its checklists.
type checklistsModel struct {
	files []scl.Value
	runs  []scl.ChecklistRun
	// runsText is the JSON that runs was read from.
	runsText string
	// unstarted is the answer to checklist.show for the chosen checklist, if that is not started.
	unstarted app.Result
}

func (m *checklistsModel) run(name string) (scl.ChecklistRun, bool) {
	if i := slices.IndexFunc(m.runs, func(run scl.ChecklistRun) bool { return run.Name == name }); i >= 0 {
		return m.runs[i], true
	}
	return scl.ChecklistRun{}, false
}

// entries lists the files, and then the runs whose file has gone.
func (m *checklistsModel) entries() (entries []entry) {
	for _, file := range m.files {
		e := entry{key: file.Text, title: cmp.Or(control.Attribute(file, "title"), file.Text), detail: "Not started"}
		if run, started := m.run(e.key); started {
			e.detail, e.level = progress(run)
		}
		if control.Attribute(file, "problem") != "" {
			e.detail, e.level = "Its file has a mistake", kit.Danger
		}
		entries = append(entries, e)
	}
	for _, run := range m.runs {
		if !slices.ContainsFunc(entries, func(e entry) bool { return e.key == run.Name }) {
			detail, level := progress(run)
			entries = append(entries, entry{key: run.Name, title: run.Title, detail: detail, level: level})
		}
	}
	return entries
}

func progress(run scl.ChecklistRun) (string, kit.Level) {
	ticked, skipped := run.Progress()
	switch {
	case run.EarlierFlight:
		return "From an earlier flight", kit.Caution
	case ticked+skipped < len(run.Steps):
		return fmt.Sprintf("Under way: %d of %d ticked", ticked, len(run.Steps)), kit.Notice
	case skipped > 0:
		return fmt.Sprintf("Finished, with %d skipped", skipped), kit.Caution
	}
	return "Finished", kit.Good
}

func checklists(s *panel.Scope, chosen *string) fyne.CanvasObject {
	var m checklistsModel
	list := newEntryList("No checklists", func(name string) {
		*chosen, m.unstarted = name, app.Result{}
		s.Draw()
	})
	runs := s.Item("checklist.runs")
	refusal := control.Query(s, "checklist.list", pollVersion, func(files scl.Value) { m.files = files.Items })
	control.QueryResult(s, func() (string, time.Time) {
		if _, started := m.run(*chosen); started || *chosen == "" {
			return "", time.Time{}
		}
		return "checklist.show name=" + panel.Word(*chosen), pollVersion()
	}, func(result app.Result) { m.unstarted = result })

	pane := s.Slot()
	shown := ""
	s.OnDraw(func() {
		if text := runs.Value().Text; text != m.runsText {
			m.runsText, m.runs = text, nil
			_ = json.Unmarshal([]byte(text), &m.runs) // an item that is not known yet has no runs
		}
		entries := m.entries()
		if *chosen == "" && len(m.runs) > 0 {
			*chosen = m.runs[len(m.runs)-1].Name
		}
		for i := range entries {
			entries[i].selected = entries[i].key == *chosen
		}
		list.Set(entries)
		list.SetEmpty(cmp.Or(refusal(), "No checklists"))
		if key, build := m.pane(*chosen); key != shown {
			shown = key
			pane.Show(build)
		}
	})
	return twoPanes(list, pane.Box)
}

// pane returns what to show for a checklist, and a key that changes when that must be built anew.
func (m *checklistsModel) pane(name string) (key string, build panel.Builder) {
	run, started := m.run(name)
	text, _ := m.unstarted.Final.Args.Get("json")
	switch {
	case name == "":
		return "none", message("Choose a checklist. Once it is started, every workstation sees the same ticks.", theme.Muted)
	case started:
		key = fmt.Sprint(name, run.Number)
	case m.unstarted.Outcome == app.Refused:
		return m.unstarted.Message, message(m.unstarted.Message, theme.Danger)
	case json.Unmarshal([]byte(text.Text), &run) != nil || run.Number != 0:
		return "loading", message("", theme.Muted)
	default:
		key = text.Text
	}
	current := func() scl.ChecklistRun {
		if now, _ := m.run(name); started && now.Number == run.Number {
			return now
		}
		return run
	}
	return key, func(s *panel.Scope) fyne.CanvasObject { return checklist(s, current) }
}

// checklist shows one run of a checklist, or one that is not started.
func checklist(s *panel.Scope, current func() scl.ChecklistRun) fyne.CanvasObject {
	run := current()
	sender := s.Sender()
	name := " name=" + panel.Word(run.Name)
	askIfUnderWay := func(verb, line string) func() {
		return func() {
			var task panel.Task
			if now := current(); now.Number > 0 && !now.EarlierFlight && slices.ContainsFunc(now.Steps, scl.ChecklistStep.IsOpen) {
				task.Question = &panel.Question{Title: verb + " this checklist?", Text: "It is not finished. The whole crew loses its ticks.", Verb: verb}
			}
			sender.Start(task, line)
		}
	}
	title := kit.Row(theme.Gap, kit.Grow(heading(run.Title)))
	steps := kit.Column(2)
	foot := kit.Row(theme.Gap)
	note := kit.NewField("A note for your next tick or skip (optional)")
	if run.Number == 0 {
		start := sender.Button("Start", "Start this checklist for the whole crew.", "checklist.start"+name)
		start.Importance = widget.HighImportance
		title.Add(start)
	} else {
		title.Add(s.CommandButton("Start again", "Drop the ticks, and read the file anew.", "checklist.start",
			askIfUnderWay("Restart", "checklist.start"+name+" again=yes")))
		title.Add(s.CommandButton("Close", "Put this checklist away, for the whole crew.", "checklist.close",
			askIfUnderWay("Close", "checklist.close"+name)))
		started := run.Started
		foot.Add(kit.Grow(note))
		foot.Add(kit.Middle(kit.NewText(fmt.Sprintf("Started by %s (%s), %s", started.User, started.Role, started.Time.Format(time.DateTime)), kit.Caption)))
	}
	for i := range run.Steps {
		steps.Add(step(s, current, i, note))
	}
	about := kit.NewParagraph(run.About, theme.Muted)
	if run.EarlierFlight {
		about.Set("These ticks are from an earlier flight. Start the checklist again, or close it.", theme.Caution)
	}
	return kit.Column(theme.Gap, title, about, sender.Outcome, kit.Grow(container.NewVScroll(steps)), foot)
}

// step is one row of a checklist. It has a sender of its own, so that a slow command's outcome is
// not lost when another step is ticked.
func step(s *panel.Scope, current func() scl.ChecklistRun, index int, note *kit.Field) fyne.CanvasObject {
	run := current()
	first := run.Steps[index]
	sender := s.Sender()
	arguments := fmt.Sprintf(" name=%s step=%d run=%d", panel.Word(run.Name), index+1, run.Number)
	sendWithNote := func(command string) {
		line, written := command+arguments, note.Text
		if written != "" {
			line += " note=" + scl.Quote(written)
		}
		sender.Start(panel.Task{OnSuccess: func(app.Result) {
			if note.Text == written {
				note.SetText("")
			}
		}}, line)
	}
	label, help := "Tick", "Record that you have done this."
	if first.Send != "" {
		label, help = "Send", "Send "+first.Send+" as you. The step is ticked if that succeeds."
	}
	tick := s.Button(label, help, func() { s.Guard(first.Send, func() { sendWithNote("checklist.tick") }) })
	skip := s.CommandButton("Skip", "Pass over this step. It is recorded as skipped.", "checklist.skip", func() { sendWithNote("checklist.skip") })
	untick := sender.Button("Untick", "Open this step again. What its command did is not undone.", "checklist.untick"+arguments)
	tick.Compact, skip.Compact, untick.Compact = true, true, true
	badge := kit.NewBadge("", kit.Quiet)
	text := kit.NewParagraph(first.Text, theme.Text)
	detail := kit.NewText("", kit.Style{Size: theme.Small, Elastic: true})
	buttons := kit.Row(theme.Gap, kit.Grow(), tick, skip, untick)
	row := kit.NewSurface(theme.Accent, theme.Radius, kit.Inset(theme.Gap, 4, kit.Row(theme.Padding,
		kit.Middle(kit.AtLeast(18, 0, kit.NewText(fmt.Sprint(index+1), kit.Style{Color: theme.Muted, Align: fyne.TextAlignTrailing}))),
		kit.Middle(kit.AtLeast(80, 0, badge)),
		kit.Grow(kit.Column(0, text, detail, sender.Outcome)),
		kit.Middle(kit.AtLeast(130, 0, buttons)),
	)))
	runs := s.Item("checklist.runs")
	s.OnDraw(func() {
		run := current()
		step := run.Steps[index]
		active := run.Number > 0 && !run.EarlierFlight
		isNext := active && slices.IndexFunc(run.Steps, scl.ChecklistStep.IsOpen) == index
		word, level := stepState(step, isNext)
		if run.Number > 0 && runs.Value().Stale {
			word, level = "STALE", kit.Quiet
		}
		badge.Set(word, level)
		detail.Set(stepDetail(step), theme.Muted)
		kit.SetVisible(tick, active && step.IsOpen() && step.When == "" && step.SendingBy == "")
		kit.SetVisible(skip, active && step.IsOpen() && step.SendingBy == "")
		kit.SetVisible(untick, active && !step.IsOpen())
		tick.Refuse(cmp.Or(s.App.Refusal("checklist.tick"), sendRefusal(s.App, step.Send)))
		buttons.Layout.Layout(buttons.Objects, buttons.Size())
		opacity := float32(0)
		if isNext {
			opacity = 0.12
		}
		row.SetColor(theme.Accent, opacity)
	})
	return row
}

// sendRefusal returns why the user cannot send a step's command now, or "".
func sendRefusal(w *app.Workstation, line string) string {
	if command, known := scl.Vocabulary(*w.Dictionary()).Command(line); known {
		return w.Refusal(command.Name)
	}
	return ""
}

func stepState(step scl.ChecklistStep, isNext bool) (string, kit.Level) {
	switch {
	case step.Skipped:
		return "SKIPPED", kit.Caution
	case !step.IsOpen():
		return "DONE", kit.Good
	case step.SendingBy != "":
		return "SENDING", kit.Notice
	case isNext && step.When != "":
		return "WATCHING", kit.Notice
	case isNext:
		return "NEXT", kit.Notice
	}
	return "OPEN", kit.Quiet
}

func stepDetail(step scl.ChecklistStep) string {
	switch mark := step.Mark; {
	case !step.IsOpen() && mark.Note != "":
		return fmt.Sprintf("%s (%s), %s: %s", mark.User, mark.Role, format.Clock(mark.Time), mark.Note)
	case !step.IsOpen():
		return fmt.Sprintf("%s (%s), %s", mark.User, mark.Role, format.Clock(mark.Time))
	case step.SendingBy != "":
		return step.SendingBy + " is sending " + step.Send
	case step.Send != "":
		return "Sends " + step.Send
	case step.When != "":
		return "After the steps above, ticks itself when " + step.When
	}
	return "Ticked by a person"
}
