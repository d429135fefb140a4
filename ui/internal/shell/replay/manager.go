package replay

import (
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/engine"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// manager lists the runs in the engine's archive, and moves or removes one. It sends
// commands, so it serves for an engine on another machine too.
type manager struct {
	scope  *panel.Scope
	sender *panel.Sender
	list   *kit.List[numberedRun]
	total  *kit.Text
	note   *kit.Paragraph
	// changed offers the first file that has changed, and is hidden if none has.
	changed     *fyne.Container
	changedText *kit.Paragraph
	stored      scl.StoredRuns
}

type numberedRun struct {
	scl.StoredRun
	number int
}

// Manage shows the runs of the engine's archive with their sizes.
func Manage(parent *panel.Scope) {
	s := parent.Child()
	m := &manager{
		scope: s, sender: s.Sender(), total: kit.NewText("", kit.Caption),
		note: kit.NewParagraph("", theme.Muted), changedText: kit.NewParagraph("", theme.Danger),
	}
	m.sender.Report = func(text string, _ kit.Level) {
		if text != "" {
			m.note.Set(text, theme.Text)
		}
	}
	m.list = kit.NewList("Looking…", m.newRow)
	accept := s.CommandButton("Accept…", "Keep this file as it now is.", "archive.accept_file", m.accept)
	m.changed = kit.Row(12, kit.Grow(kit.AtLeast(0, 40, m.changedText)), kit.Middle(kit.AtLeast(openWidth, 0, accept)))
	m.changed.Hide()
	content := kit.Column(theme.Gap,
		kit.Row(12, kit.NewText("Move or remove recorded runs", kit.Style{Size: theme.Regular + 2, Bold: true}), kit.Grow(), m.total),
		runHeadings(), kit.Grow(kit.NewSurface(theme.Panel, theme.Radius, m.list)), m.changed,
		kit.Row(12, kit.Grow(kit.AtLeast(0, 40, m.note)), kit.Middle(kit.AtLeast(openWidth, 0, kit.NewButton("Close", "", s.Close)))),
	)
	box := widget.NewModalPopUp(kit.AtLeast(860, 420, kit.Inset(14, 12, content)), s.Window.Canvas())
	s.OnClose(box.Hide)
	box.Show()
	m.refresh()
}

func (m *manager) showFailure(result app.Result) {
	m.note.Set(format.Abridge(result.Message, 220), theme.Danger)
}

func (m *manager) refresh() {
	m.sender.Start(panel.Task{Query: true, OnSuccess: m.show, OnFailure: func(result app.Result) {
		m.list.SetEmpty("The runs cannot be listed")
		m.showFailure(result)
	}}, "archive.runs")
}

func (m *manager) show(result app.Result) {
	stored, err := parseRuns(result)
	if err != nil {
		m.note.Set(err.Error(), theme.Danger)
		return
	}
	if m.stored.MoveFolder == "" {
		m.note.Set("A moved run goes to "+format.Abridge(stored.MoveFolder, 120)+". The setting move_folder chooses another place.", theme.Muted)
	}
	m.stored = stored
	var rows []numberedRun
	var bytes int64
	for i, run := range slices.Backward(stored.Runs) {
		rows = append(rows, numberedRun{run, i + 1})
		bytes += run.Bytes
	}
	m.list.SetEmpty("Nothing is recorded")
	m.list.Set(rows)
	m.total.SetText(megabytes(bytes) + " in all")
	if len(stored.Changed) == 0 {
		m.changed.Hide()
		return
	}
	m.changedText.Set(fmt.Sprintf("Changed since it was closed (1 of %d): %s", len(stored.Changed), format.Abridge(stored.Changed[0], 120)), theme.Danger)
	m.changed.Show()
}

func (m *manager) newRow() (fyne.CanvasObject, func(numberedRun)) {
	var shown numberedRun
	move := m.scope.CommandButton("Move…", "Move this run out of the archive.", "archive.move_run", func() { m.move(shown) })
	remove := m.scope.CommandButton("Remove…", "Delete this run for good.", "archive.remove_run", func() { m.remove(shown) })
	buttons := kit.Row(theme.Gap, kit.AtLeast(openWidth, 0, move), kit.AtLeast(openWidth, 0, remove))
	recording := kit.NewText("being recorded", kit.Caption)
	row, cells := runRow(kit.Style{}, kit.Row(0, recording, buttons), "", "", "", "", "")
	recording.Hide()
	return row, func(run numberedRun) {
		shown = run
		fillRow(cells, engine.ArchiveRun{Number: run.number, Recorded: run.Recorded, Start: run.Start, End: run.End, Bytes: run.Bytes})
		recording.Hidden, buttons.Hidden = !run.Recording, run.Recording
		row.Refresh()
	}
}

func (r numberedRun) describe() string {
	return fmt.Sprintf("Run %d was flown from %s UTC, and holds %s.", r.number, r.Start.Format(time.DateTime), megabytes(r.Bytes))
}

func (m *manager) move(run numberedRun) {
	question := panel.Question{Title: "Move this run?", Text: run.describe() + " It goes to " + m.stored.MoveFolder + ".", Verb: "Move"}
	m.change(question, "archive.move_run run="+panel.Word(run.ID), "The run is now in "+m.stored.MoveFolder+".")
}

func (m *manager) remove(run numberedRun) {
	question := panel.Question{Title: "Delete this run for good?", Text: run.describe() + " It cannot be brought back.", Verb: "Delete"}
	m.change(question, "archive.remove_run run="+panel.Word(run.ID), "The run was deleted.")
}

func (m *manager) accept() {
	file := m.stored.Changed[0]
	question := panel.Question{Title: "Accept the changed file?", Text: file + " gets a new checksum. The old one is lost.", Verb: "Accept"}
	m.change(question, "archive.accept_file file="+panel.Word(file), "The file was accepted.")
}

// change asks, sends a command, and lists the runs again whatever its result.
func (m *manager) change(question panel.Question, line, done string) {
	if m.sender.Busy() != "" { // a second command would hide the result of the first
		return
	}
	succeeded := func(app.Result) {
		m.note.Set(format.Abridge(done, 220), theme.Text)
		m.refresh()
	}
	failed := func(result app.Result) {
		m.showFailure(result)
		m.refresh()
	}
	m.sender.Start(panel.Task{Busy: "Working…", Question: &question, OnSuccess: succeeded, OnFailure: failed}, line)
}

// parseRuns reads the result of archive.runs.
func parseRuns(result app.Result) (stored scl.StoredRuns, err error) {
	encoded, _ := result.Final.Args.Get("json")
	if err := json.Unmarshal([]byte(encoded.Text), &stored); err != nil {
		return stored, fmt.Errorf("the list of runs cannot be read: %w", err)
	}
	return stored, nil
}
