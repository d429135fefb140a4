package planning

import (
	"cmp"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynetheme "fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// sequenceLauncher chooses a sequence, takes its parameters, checks it and starts it.
type sequenceLauncher struct {
	*toolbar
	decodeErrors decodeErrors

	files []scl.SequenceFile
	// Raising listings asks the engine for the files again. listed counts its replies.
	listings, listed int
	// chosen is the name of the selected file.
	chosen string
	// typed keeps each file's parameters, by the file's name and then the parameter's.
	typed map[[2]string]string
	start *kit.Field

	steps   *stepTable
	faults  *factList
	summary *kit.Text
	// checked holds the arguments of the displayed dry run, and digest identifies its steps.
	checked, digest string
}

func sequencesView(s *panel.Scope, m *model) fyne.CanvasObject {
	l := &sequenceLauncher{toolbar: newToolbar(s), decodeErrors: m.decodeErrors, typed: map[[2]string]string{}}
	dryRun := l.dryRunPanel()
	left := kit.Column(theme.Gap, kit.Share(2, kit.AtLeast(0, 110, l.filesPanel())), kit.Share(5, l.formPanel()))
	right := kit.Column(theme.Gap, kit.Share(1, progressPanel(s, m.decodeErrors)), kit.Share(1, dryRun))
	return kit.Row(theme.Gap, kit.Share(1, kit.AtLeast(340, 0, left)), kit.Share(6, kit.AtLeast(640, 0, right)))
}

func (l *sequenceLauncher) file() *scl.SequenceFile {
	if i := slices.IndexFunc(l.files, func(f scl.SequenceFile) bool { return strings.EqualFold(f.Name, l.chosen) }); i >= 0 {
		return &l.files[i]
	}
	return nil
}

func (l *sequenceLauncher) filesPanel() fyne.CanvasObject {
	s := l.scope
	list := newTable("Open a .seq or .rts file", textColumn("FILE", 110, 1), textColumn("ABOUT", 100, 3))
	list.OnTapped = func(r row) {
		l.chosen = r.cells[0]
		s.Draw()
	}
	control.QueryResult(s, func() (string, int) { return "plan.seq_files", l.listings }, func(result app.Result) {
		l.files = decodeReply[[]scl.SequenceFile](l.decodeErrors, "plan.seq_files", result)
		l.listed++
		if l.chosen == "" && len(l.files) > 0 {
			first := slices.IndexFunc(l.files, func(f scl.SequenceFile) bool { return path.Ext(f.Name) == ".seq" })
			l.chosen = l.files[max(0, first)].Name
		}
		list.SetEmpty(cmp.Or(needsLiveEngine(s), "Open a .seq or .rts file"))
	})
	onChange(s, l.fileKey, func() {
		rows := make([]row, len(l.files))
		for i, file := range l.files {
			rows[i] = newRow(i, kit.Normal, file.Name, file.Title)
			rows[i].marked = &l.files[i] == l.file()
		}
		list.Set(rows)
		list.Reveal(max(0, slices.IndexFunc(rows, func(r row) bool { return r.marked })))
	})
	open := l.button("Open a file…", "Give the MCCS a .seq or .rts file from this computer.", "plan.upload", func() {
		openFile(l.toolbar, func(name string) {
			if ending := strings.ToLower(path.Ext(name)); ending != ".seq" && ending != ".rts" {
				l.say("The MCCS has "+name+" now, but a sequence's name ends in .seq or .rts.", kit.Caution)
				return
			}
			l.chosen = name
			l.checked = "an older file" // which matches no arguments, so the next draw clears the dry run
			l.listings++
		})
	})
	refresh := s.IconButton(fynetheme.ViewRefreshIcon(), "List the MCCS's sequences again.", func() { l.listings++ })
	return kit.NewFlushPanel("Files", list.box, control.Compact(open), refresh)
}

// fileKey changes whenever the list of files or the selection does.
type fileKey struct {
	chosen string
	listed int
}

func (l *sequenceLauncher) fileKey() fileKey { return fileKey{l.chosen, l.listed} }

func (l *sequenceLauncher) formPanel() fyne.CanvasObject {
	s := l.scope
	needsFile := func() string {
		if l.file() == nil {
			return cmp.Or(needsLiveEngine(s), "Choose a sequence first.")
		}
		return ""
	}
	state := s.Item(sequenceItems + "state")
	needsIdle := func() string {
		if active(state.Value().Text) {
			return "One sequence runs at a time. Let this one end, or abort it."
		}
		return ""
	}
	check := l.button("Dry run", "List the commands with their times, or every fault. Nothing is sent.", "plan.seq_check",
		func() { l.check(nil) }, needsFile)
	run := l.button("Run", "Check the sequence, and run it with your permissions.", "plan.seq_run",
		func() { l.run("") }, needsFile, needsIdle)
	run.Importance = widget.HighImportance
	paused := l.button("Start paused", "Check the sequence, and then wait for Step or Resume.", "plan.seq_run",
		func() { l.run(" paused=yes") }, needsFile, needsIdle)
	l.start = l.field("at once", "When the sequence starts, in UTC: 09:30, or 2020-12-15 09:30:00.", check)
	form := s.Slot()
	onChange(s, l.fileKey, func() { form.Show(func(*panel.Scope) fyne.CanvasObject { return l.form(check) }) })
	s.OnDraw(func() {
		if l.checked != "" && l.checked != l.arguments() {
			l.showCheck("", nil, "")
		}
	})
	return kit.NewFlushPanel("Parameters", reflowingColumn(s, 0, kit.Grow(form.Box), l.statusLine, kit.NewRule(),
		kit.Toolbar(kit.Grow(check), kit.Grow(paused), kit.Grow(run))))
}

func (l *sequenceLauncher) form(check *kit.Button) fyne.CanvasObject {
	file := l.file()
	if file == nil {
		return kit.NewText("Choose a sequence above", kit.Placeholder)
	}
	var rows []kit.FormRow
	for _, p := range file.Parameters {
		key := [2]string{file.Name, p.Name}
		field := kit.NewField(p.Default)
		field.Help = "The parameter " + p.Name + ". Left empty, it has its default."
		if p.Required {
			field.PlaceHolder, field.Help = "required", "The parameter "+p.Name+", which has no default."
		}
		field.Text = l.typed[key]
		field.OnHint = l.scope.SetHint
		field.OnChanged = func(text string) { l.typed[key] = text }
		field.OnSubmitted = func(string) { check.Tapped(nil) }
		rows = append(rows, kit.FormRow{Label: format.Abridge(p.Name, 18), Control: field})
	}
	rows = append(rows, kit.FormRow{Label: "Start, UTC", Control: l.start})
	title := kit.NewText(file.Name, kit.Style{Bold: true, Elastic: true})
	about := kit.NewParagraph(format.Abridge(file.Title, 300), theme.Muted)
	return container.NewVScroll(kit.Inset(theme.Padding, theme.Gap, kit.Column(theme.Gap, title, about, kit.NewForm(rows...))))
}

// bareValue matches a number, a time or a name. Such a value is sent without quotes, so that
// the sequence reads it as if it stood in the file.
var bareValue = regexp.MustCompile(`^[\w.:+-]+$`)

func (l *sequenceLauncher) arguments() string {
	file := l.file()
	if file == nil {
		return ""
	}
	arguments := " file=" + panel.Word(file.Name)
	if typed := strings.TrimSpace(l.start.Text); typed != "" {
		now, _ := l.scope.App.MissionTime()
		arguments += " time=" + panel.Word(typedTime(typed, now))
	}
	for _, p := range file.Parameters {
		if typed := strings.TrimSpace(l.typed[[2]string{file.Name, p.Name}]); typed != "" {
			if !bareValue.MatchString(typed) {
				typed = scl.Quote(typed)
			}
			arguments += " " + strings.ToLower(p.Name) + "=" + typed
		}
	}
	return arguments
}

// check shows a dry run, and calls passed, which may be nil, if there is no fault.
func (l *sequenceLauncher) check(passed func([]scl.SequenceStep)) {
	arguments := l.arguments()
	showFaults := func(result app.Result) { l.showCheck(arguments, nil, result.Message) }
	showSteps := func(result app.Result) {
		steps, ok := decode[[]scl.SequenceStep](l.decodeErrors, "plan.seq_check", answer(result, "json").Text)
		if !ok { // the hazardous steps are not known, so the sequence must not run
			l.showCheck("", nil, "")
			return
		}
		l.showCheck(arguments, steps, "")
		l.digest = answer(result, "digest").Text
		if passed != nil {
			passed(steps)
		}
	}
	l.sender.Start(panel.Task{Query: true, OnSuccess: showSteps, OnFailure: showFaults}, "plan.seq_check"+arguments)
}

// run checks the sequence again and starts it. It asks first if any step is hazardous.
func (l *sequenceLauncher) run(moreArguments string) {
	const maxNamed = 6
	line := "plan.seq_run" + l.arguments() + moreArguments
	shown := l.digest
	l.check(func(steps []scl.SequenceStep) {
		if shown != "" && shown != l.digest {
			l.say("The steps have changed since the dry run, so nothing was sent. Look at them, and run it again.", kit.Caution)
			return
		}
		line += " digest=" + scl.Quote(l.digest)
		var hazards []string
		for i, step := range steps {
			if step.Hazardous {
				hazards = append(hazards, fmt.Sprintf("Step %d: %s", i+1, format.Abridge(app.Redact(step.Command), 90)))
			}
		}
		count := len(hazards)
		if count == 0 {
			l.sender.Send(line)
			return
		}
		if count > maxNamed {
			hazards = append(hazards[:maxNamed], fmt.Sprintf("and %d more", count-maxNamed))
		}
		question := &panel.Question{
			Title: "Run a sequence with " + counted(count, "hazardous command") + "?",
			Text:  strings.Join(hazards, "\n") + "\nYou will not be asked again as it runs.",
			Verb:  "Run it",
		}
		l.sender.Start(panel.Task{Question: question}, line)
	})
}

func (l *sequenceLauncher) dryRunPanel() fyne.CanvasObject {
	l.steps = newStepTable(l.scope, "Dry run lists a sequence's commands here, and sends none")
	l.faults = newFactList()
	l.summary = kit.NewText("", kit.Caption)
	l.showCheck("", nil, "")
	return kit.NewFlushPanel("Dry run", kit.Grow(l.steps.box, l.faults.Scroll), l.summary)
}

// showCheck shows the steps, or else the faults, which are one to a line.
func (l *sequenceLauncher) showCheck(arguments string, steps []scl.SequenceStep, faults string) {
	var rows []row
	for i := range steps {
		rows = append(rows, stepRow(steps, i))
	}
	var facts []fact
	for fault := range strings.Lines(faults) {
		facts = append(facts, fact{text: strings.TrimSpace(fault), level: kit.Danger})
	}
	l.checked, l.digest = arguments, ""
	switch {
	case facts != nil:
		l.summary.Set(counted(len(facts), "fault")+dot+"nothing was sent", theme.Danger)
	case steps != nil:
		l.summary.Set(fmt.Sprintf("no fault%s%s, the last %s after the first", dot, counted(len(steps), "command"),
			durationText(steps[len(steps)-1].Time.Sub(steps[0].Time).Seconds())), theme.Muted)
	default:
		l.summary.SetText("")
	}
	l.steps.set(rows)
	l.faults.set(facts...)
	kit.SetVisible(l.steps.box, facts == nil)
	kit.SetVisible(l.faults.Scroll, facts != nil)
}
