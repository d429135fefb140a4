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

// launcher chooses a sequence, takes its parameters, checks it and starts it.
type launcher struct {
	*clerk
	files []scl.SequenceFile
	// listings counts the times that the files were asked for, and listed those that they came.
	listings, listed int
	chosen           string
	// typed keeps each file's parameters, by the file's name and then the parameter's.
	typed map[[2]string]string
	start *kit.Field

	steps   *stepTable
	faults  *sheet
	verdict *kit.Text
	// checked is the arguments of the dry run on show, and digest stands for its steps.
	checked, digest string
}

func sequencesView(s *panel.Scope, _ *night) fyne.CanvasObject {
	l := &launcher{clerk: newClerk(s), typed: map[[2]string]string{}}
	dryRun := l.dryRunPanel()
	left := kit.Column(theme.Gap, kit.Share(2, kit.AtLeast(0, 110, l.filesPanel())), kit.Share(5, l.formPanel()))
	right := kit.Column(theme.Gap, kit.Share(1, progressPanel(s)), kit.Share(1, dryRun))
	return kit.Row(theme.Gap, kit.Share(1, kit.AtLeast(340, 0, left)), kit.Share(6, kit.AtLeast(640, 0, right)))
}

func (l *launcher) file() *scl.SequenceFile {
	if i := slices.IndexFunc(l.files, func(f scl.SequenceFile) bool { return strings.EqualFold(f.Name, l.chosen) }); i >= 0 {
		return &l.files[i]
	}
	return nil
}

func (l *launcher) filesPanel() fyne.CanvasObject {
	s := l.scope
	list := newTable("Open a .seq or .rts file", words("FILE", 110, 1), words("ABOUT", 100, 3))
	list.OnTapped = func(r row) {
		l.chosen = r.cells[0]
		s.Draw()
	}
	control.Inquire(s, func() (string, int) { return "plan.seq_files", l.listings }, func(result app.Result) {
		l.files, l.listed = decode[[]scl.SequenceFile](answer(result, "json").Text), l.listed+1
		if l.chosen == "" && len(l.files) > 0 {
			l.chosen = l.files[max(0, slices.IndexFunc(l.files, func(f scl.SequenceFile) bool { return path.Ext(f.Name) == ".seq" }))].Name
		}
		list.SetEmpty(cmp.Or(liveOnly(s), "Open a .seq or .rts file"))
	})
	onChange(s, l.showing, func() {
		rows := make([]row, len(l.files))
		for i, file := range l.files {
			rows[i] = newRow(i, kit.Normal, file.Name, file.Title)
			rows[i].marked = &l.files[i] == l.file()
		}
		list.Set(rows)
		list.Reveal(max(0, slices.IndexFunc(rows, func(r row) bool { return r.marked })))
	})
	open := l.button("Open a file…", "Give the MCCS a .seq or .rts file from this computer.", "plan.upload", func() {
		l.open(func(name string) {
			if ending := strings.ToLower(path.Ext(name)); ending != ".seq" && ending != ".rts" {
				l.say("The MCCS has "+name+" now, but a sequence's name ends in .seq or .rts.", kit.Caution)
				return
			}
			l.chosen, l.checked = name, "an older file"
			l.listings++
		})
	})
	return kit.NewFlushPanel("Files", list.box, control.Low(open), s.IconButton(fynetheme.ViewRefreshIcon(), "List the MCCS's sequences again.", func() { l.listings++ }))
}

type showing struct {
	chosen string
	listed int
}

func (l *launcher) showing() showing { return showing{l.chosen, l.listed} }

func (l *launcher) formPanel() fyne.CanvasObject {
	s := l.scope
	needsFile := func() string {
		if l.file() == nil {
			return cmp.Or(liveOnly(s), "Choose a sequence first.")
		}
		return ""
	}
	state := s.Item(sequenceItems + "state")
	needsRoom := func() string {
		if active(state.Value().Text) {
			return "One sequence runs at a time. Let this one end, or abort it."
		}
		return ""
	}
	check := l.button("Dry run", "List the commands with their times, or every fault. Nothing is sent.", "plan.seq_check", func() { l.check(nil) }, needsFile)
	run := l.button("Run", "Check the sequence, and run it with your permissions.", "plan.seq_run", func() { l.run("") }, needsFile, needsRoom)
	run.Importance = widget.HighImportance
	paused := l.button("Start paused", "Check the sequence, and then wait for Step or Resume.", "plan.seq_run", func() { l.run(" paused=yes") }, needsFile, needsRoom)
	l.start = l.field("at once", "When the sequence starts, in UTC: 09:30, or 2020-12-15 09:30:00.", check)
	form := s.Slot()
	onChange(s, l.showing, func() { form.Show(func(*panel.Scope) fyne.CanvasObject { return l.form(check) }) })
	s.OnDraw(func() {
		if l.checked != "" && l.checked != l.arguments() {
			l.showCheck("", nil, "")
		}
	})
	return kit.NewFlushPanel("Parameters", pliant(s, 0, kit.Grow(form.Box), l.notice, kit.NewRule(),
		kit.Toolbar(kit.Grow(check), kit.Grow(paused), kit.Grow(run))))
}

func (l *launcher) form(check *kit.Button) fyne.CanvasObject {
	file := l.file()
	if file == nil {
		return kit.NewText("Choose a sequence above", kit.Placeholder)
	}
	var rows []kit.FormRow
	for _, p := range file.Parameters {
		key, field := [2]string{file.Name, p.Name}, kit.NewField(p.Default)
		field.Help = "The parameter " + p.Name + ". Left empty, it has its default."
		if p.Required {
			field.PlaceHolder, field.Help = "required", "The parameter "+p.Name+", which has no default."
		}
		field.Text, field.OnHint = l.typed[key], l.scope.SetHint
		field.OnChanged, field.OnSubmitted = func(text string) { l.typed[key] = text }, func(string) { check.Tapped(nil) }
		rows = append(rows, kit.FormRow{Label: format.Abridge(p.Name, 18), Control: field})
	}
	rows = append(rows, kit.FormRow{Label: "Start, UTC", Control: l.start})
	title := kit.NewText(file.Name, kit.Style{Bold: true, Elastic: true})
	return container.NewVScroll(kit.Inset(theme.Padding, theme.Gap, kit.Column(theme.Gap, title, kit.NewParagraph(format.Abridge(file.Title, 300), theme.Muted), kit.NewForm(rows...))))
}

// bareValue matches what a sequence takes as it would from its own text: a number, a time or a name.
var bareValue = regexp.MustCompile(`^[\w.:+-]+$`)

func (l *launcher) arguments() string {
	file := l.file()
	if file == nil {
		return ""
	}
	arguments := " file=" + panel.Word(file.Name)
	if typed := strings.TrimSpace(l.start.Text); typed != "" {
		now, _ := l.scope.App.MissionTime()
		arguments += " time=" + panel.Word(instant(typed, now))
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
func (l *launcher) check(passed func([]scl.SequenceStep)) {
	arguments := l.arguments()
	l.await("", func(result app.Result) {
		if result.Outcome != app.Succeeded {
			l.showCheck(arguments, nil, result.Message)
			return
		}
		steps := decode[[]scl.SequenceStep](answer(result, "json").Text)
		l.showCheck(arguments, steps, "")
		l.digest = answer(result, "digest").Text
		if passed != nil {
			passed(steps)
		}
	}, l.scope.App.Query("plan.seq_check"+arguments))
}

func (l *launcher) run(manner string) {
	const mostNamed = 6
	line, shown := "plan.seq_run"+l.arguments()+manner, l.digest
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
		start, count := func() { l.send("", line, nil) }, len(hazards)
		if count == 0 {
			start()
			return
		}
		if count > mostNamed {
			hazards = append(hazards[:mostNamed], fmt.Sprintf("and %d more", count-mostNamed))
		}
		l.scope.Ask("Run a sequence with "+counted(count, "hazardous command")+"?", strings.Join(hazards, "\n")+"\nYou will not be asked again as it runs.", "Run it", start)
	})
}

func (l *launcher) dryRunPanel() fyne.CanvasObject {
	l.steps, l.faults, l.verdict = newStepTable(l.scope, "Dry run lists a sequence's commands here, and sends none"), newSheet(), kit.NewText("", kit.Caption)
	l.showCheck("", nil, "")
	return kit.NewFlushPanel("Dry run", kit.Grow(l.steps.box, l.faults.Scroll), l.verdict)
}

// showCheck shows the steps, or else the faults, which are one to a line.
func (l *launcher) showCheck(arguments string, steps []scl.SequenceStep, faults string) {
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
		l.verdict.Set(counted(len(facts), "fault")+dot+"nothing was sent", theme.Danger)
	case steps != nil:
		l.verdict.Set(fmt.Sprintf("no fault%s%s, the last %s after the first", dot, counted(len(steps), "command"),
			length(steps[len(steps)-1].Time.Sub(steps[0].Time).Seconds())), theme.Muted)
	default:
		l.verdict.SetText("")
	}
	l.steps.set(rows)
	l.faults.set(facts...)
	kit.SetVisible(l.steps.box, facts == nil)
	kit.SetVisible(l.faults.Scroll, facts != nil)
}
