package planning

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const sequenceItems = "plan.sequence."

var sequenceLevels = map[string]kit.Level{"idle": kit.Quiet, "running": kit.Good, "paused": kit.Caution, "failed": kit.Danger}

func active(state string) bool { return state == "running" || state == "paused" }

// stepTable lists a sequence's steps, and shows the whole command of the step that is clicked.
type stepTable struct {
	*table
	// opened is the clicked step's row, or the zero row.
	opened row
	rows   []row
}

const commandCell, stateCell = 2, 4

func newStepTable(s *panel.Scope, empty string) *stepTable {
	command := column{title: "COMMAND", width: 200, share: 1, style: kit.Style{Mono: true}}
	headings := []column{numberColumn("STEP", 32), numberColumn("TIME", 84), command, textColumn("FROM", 110, 0.08), textColumn("STATE", 92, 0)}
	t := &stepTable{table: newTable(empty, headings...)}
	t.OnTapped = func(r row) {
		if r.key == t.opened.key && t.opened.cells[commandCell] != "" {
			r = row{}
		}
		t.opened = r
		s.Draw()
	}
	whole := kit.NewParagraph("", theme.Text).Code()
	footer := kit.Column(0, kit.NewRule(), kit.Inset(theme.Padding, 4, paragraphBox(whole)))
	s.OnDraw(func() {
		step, text := t.opened.key, t.opened.cells[commandCell]
		whole.Set(fmt.Sprintf("%d  %s", step+1, format.Abridge(text, 500)), theme.Text)
		kit.SetVisible(footer, step < len(t.rows) && t.rows[step].cells[commandCell] == text)
	})
	t.box = reflowingColumn(s, 0, kit.Grow(t.box), footer)
	return t
}

func (t *stepTable) set(rows []row) {
	t.rows = rows
	t.Set(rows)
}

// stepRow returns a step's row. Its time counts from the first step, unless the time is fixed.
func stepRow(steps []scl.SequenceStep, i int) row {
	step := steps[i]
	state, level := "", kit.Normal
	when := "+" + format.Stopwatch(int64(step.Time.Sub(steps[0].Time).Round(time.Second).Seconds()))
	if step.Fixed {
		when = format.Clock(step.Time) + " UTC"
	}
	if step.Hazardous {
		state, level = "hazardous", kit.Caution
	}
	return newRow(i, level, strconv.Itoa(i+1), when, step.Command, fmt.Sprintf("%s:%d", step.File, step.Line), state)
}

// progress is how far the engine's sequence has come.
type progress struct {
	state, message, file, user, role string
	done                             int
	inProgress                       bool
	changed                          time.Time
}

func watchProgress(s *panel.Scope) func() progress {
	item := func(name string) *app.Item { return s.Item(sequenceItems + name) }
	state, message := item("state"), item("message")
	file, user, role := item("file"), item("user"), item("role")
	done, inProgress := item("done"), item("in_progress")
	return func() progress {
		count, _ := strconv.Atoi(done.Value().Text)
		return progress{
			state: state.Value().Text, message: message.Value().Text, changed: state.Value().Time,
			file: file.Value().Text, user: user.Value().Text, role: role.Value().Text,
			done: count, inProgress: inProgress.Value().Number == 1,
		}
	}
}

func (p progress) rows(steps []scl.SequenceStep) []row {
	rows := make([]row, len(steps))
	for i, step := range steps {
		r := stepRow(steps, i)
		state := &r.cells[stateCell]
		r.marked = i == p.done && active(p.state)
		switch {
		case step.Outcome != "":
			*state, r.level = step.Outcome, kit.Danger
		case i < p.done:
			*state, r.level = "done", kit.Quiet
		case r.marked && p.inProgress:
			*state, r.level = "in progress", kit.Notice
		case r.marked && step.Hazardous:
			*state = "next, hazardous"
		case r.marked:
			*state, r.level = "next", kit.Notice
		case !active(p.state):
			*state, r.level = "not sent", kit.Normal
		}
		rows[i] = r
	}
	return rows
}

// progressPanel shows the engine's sequence, whoever started it.
func progressPanel(s *panel.Scope, errs decodeErrors) fyne.CanvasObject {
	now := watchProgress(s)
	list := newStepTable(s, "No sequence has been run. Choose one, and run it")
	var steps []scl.SequenceStep
	var encoded string
	refusal := control.Query(s, "get list=plan.sequence_steps.json", now, func(value scl.Value) {
		if value.Text != encoded {
			encoded = value.Text
			steps = decodeItem[[]scl.SequenceStep](errs, "plan.sequence_steps.json", value)
		}
	})
	errs.noteRefusal(s, "plan.sequence_steps.json", refusal)
	badge := kit.NewBadge("", kit.Quiet)
	about := newMutedText()
	why := kit.NewParagraph("", theme.Text)
	banner := kit.NewSurface(theme.Caution, 0, kit.Inset(theme.Padding, theme.Gap, paragraphBox(why)))
	type key struct {
		progress
		steps string
	}
	onChange(s, func() key { return key{now(), encoded} }, func() {
		p := now()
		word := cmp.Or(strings.ToUpper(p.state), kit.Missing)
		level := sequenceLevels[p.state]
		badge.Set(word, level)
		if level >= kit.Caution {
			badge.SetFilled(word, level)
		}
		text := format.Abridge(p.message, 400) + "."
		if first, _, _ := strings.Cut(p.message, " "); !strings.Contains(first, ".") { // a command or a file keeps its case
			text = format.Sentence(text)
		}
		if p.state == "paused" {
			text += " Nothing more is sent until you step, resume or abort."
		}
		why.Set(text, theme.Text)
		banner.SetColor(level.Color(), 0.14)
		kit.SetVisible(banner, p.message != "")
		list.set(p.rows(steps))
		list.Reveal(max(0, min(p.done+2, len(steps)-1))) // so that what comes next shows too
		list.Reveal(max(0, min(p.done, len(steps))-1))
	})
	due := s.Item(sequenceItems + "due")
	s.OnDraw(func() {
		p, text := now(), ""
		if p.file != "" {
			text = fmt.Sprintf("%s%s%d of %d done%sfrom %s, as %s", p.file, dot, p.done, len(steps), dot, p.user, panel.RoleTitle(p.role))
		}
		if at, err := time.Parse(time.RFC3339Nano, due.Value().Text); err == nil && !p.inProgress {
			missionTime, _ := s.App.MissionTime()
			text += dot + "next in " + format.Countdown(max(0, at.Sub(missionTime).Seconds()))
		}
		about.SetText(text)
	})
	sender := s.Sender()
	bar := kit.Toolbar(kit.Middle(kit.AtLeast(78, 0, badge)), kit.Grow(about), progressControls(s, sender, now))
	return kit.NewFlushPanel("Progress", reflowingColumn(s, 0, bar, sender.Outcome, banner, kit.Grow(list.box)))
}

// progressControls returns the buttons that steer a sequence. They stay enabled while one of
// their commands runs, so that a step which hangs can be aborted.
func progressControls(s *panel.Scope, sender *panel.Sender, now func() progress) fyne.CanvasObject {
	controls := kit.Row(theme.Gap)
	for _, c := range []struct {
		label, help, command, refusal string
		applies                       func(progress) bool
	}{
		{"Step", "Send the next command now, and stay paused.", "plan.seq_step", "A sequence must be paused between two commands.",
			func(p progress) bool { return p.state == "paused" && !p.inProgress }},
		{"Pause", "Send no more for now. A command in progress goes on.", "plan.seq_pause", "No sequence is running.",
			func(p progress) bool { return p.state == "running" }},
		{"Resume", "Carry on from the marked step.", "plan.seq_resume", "No sequence is paused.",
			func(p progress) bool { return p.state == "paused" }},
		{"Abort", "End the sequence, and cancel its command in progress.", "plan.seq_abort", "No sequence is running or paused.",
			func(p progress) bool { return active(p.state) }},
	} {
		button := s.Button(c.label, c.help+" ("+c.command+")", func() { sender.Send(c.command) })
		s.OnDraw(func() {
			reason := s.App.Refusal(c.command)
			if reason == "" && !c.applies(now()) {
				reason = c.refusal
			}
			button.Refuse(reason)
		})
		controls.Add(button)
	}
	return controls
}
