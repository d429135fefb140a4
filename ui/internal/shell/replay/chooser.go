package replay

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"mccs/engine"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// chooser lists the runs of a folder, and opens one.
type chooser struct {
	scope  *panel.Scope
	ctx    context.Context // ends with the dialog
	folder *kit.Field
	list   *kit.List[engine.ArchiveRun]
	note   *kit.Paragraph

	listed  string // the path whose runs are listed, or are being read
	opening bool
}

// Choose asks which recorded flight to replay, and opens it. It begins with the
// runs of the data folder.
func Choose(parent *panel.Scope) {
	s := parent.Child()
	ctx, cancel := context.WithCancel(context.Background())
	c := &chooser{
		scope:  s,
		ctx:    ctx,
		folder: kit.NewField("A data folder, its archive, or one .ark file"),
		note:   kit.NewParagraph("", theme.Muted),
	}
	c.list = kit.NewList("", c.newRow)
	c.folder.OnSubmitted = c.listRuns
	browse := s.Button("Browse…", "Choose another folder with .ark files in or below it.", c.browse)
	content := kit.Column(theme.Gap,
		kit.NewText("Replay a recorded flight", kit.Style{Size: theme.Regular + 2, Bold: true}),
		kit.Row(theme.Gap, kit.NewText("Folder", kit.Caption), kit.Grow(c.folder), browse),
		runHeadings(), kit.Grow(kit.NewSurface(theme.Panel, theme.Radius, c.list)),
		kit.Row(12, kit.Grow(kit.AtLeast(0, 40, c.note)), kit.Middle(kit.AtLeast(84, 0, kit.NewButton("Cancel", "", s.Close)))),
	)
	box := widget.NewModalPopUp(kit.AtLeast(760, 400, kit.Inset(14, 12, content)), s.Window.Canvas())
	s.OnClose(cancel)
	s.OnClose(box.Hide)
	box.Show()
	dataFolder, _ := s.App.DataFolder() // cannot fail: the workstation has already opened the folder
	c.listRuns(dataFolder)
}

const openWidth = 84

// runRow lays out the columns of the list.
func runRow(style kit.Style, last fyne.CanvasObject, texts ...string) (*fyne.Container, []*kit.Text) {
	style.Elastic = true
	row := kit.Row(10)
	var cells []*kit.Text
	for i, width := range []float32{36, 230, 70, 140, 70} {
		cells = append(cells, kit.NewText(texts[i], style))
		row.Add(kit.AtLeast(width, 0, cells[i]))
	}
	row.Add(kit.Grow())
	row.Add(last)
	return row, cells
}

func runHeadings() fyne.CanvasObject {
	headings, _ := runRow(kit.Caption, kit.AtLeast(openWidth, 0, kit.Grow()), "Run", "Flown, in mission time (UTC)", "Length", "Recorded", "Size")
	return kit.Inset(theme.Padding, 0, headings)
}

func fillRow(cells []*kit.Text, run engine.ArchiveRun) {
	recorded := kit.Missing
	if !run.Recorded.IsZero() {
		recorded = run.Recorded.Local().Format("2006-01-02 15:04")
	}
	texts := []string{
		fmt.Sprint(run.Number),
		run.Start.Format(time.DateTime) + " to " + format.Clock(run.End),
		format.Countdown(run.End.Sub(run.Start).Seconds()),
		recorded,
		megabytes(run.Bytes),
	}
	for i, text := range texts {
		cells[i].SetText(text)
	}
}

func megabytes(bytes int64) string { return fmt.Sprintf("%.0f MB", float64(bytes)/1e6) }

func (c *chooser) newRow() (fyne.CanvasObject, func(engine.ArchiveRun)) {
	open := kit.NewButton("Replay", "", nil)
	row, cells := runRow(kit.Style{}, kit.Middle(kit.AtLeast(openWidth, 0, open)), "", "", "", "", "")
	return row, func(run engine.ArchiveRun) {
		fillRow(cells, run)
		open.OnTapped = func() { c.open(run) }
	}
}

func (c *chooser) browse() {
	question := dialog.NewFolderOpen(func(folder fyne.ListableURI, err error) {
		if err != nil {
			c.note.Set(err.Error(), theme.Danger)
		} else if folder != nil {
			c.listRuns(folder.Path())
		}
	}, c.scope.Window)
	c.scope.ShowFileDialog(question)
}

// listRuns lists a folder's runs, the newest first.
func (c *chooser) listRuns(path string) {
	path = strings.TrimSpace(path)
	c.listed = path
	c.folder.SetText(path)
	c.list.Set(nil)
	c.list.SetEmpty("Looking…")
	c.note.Set("", theme.Muted)
	if c.scope.App.Status().LiveAddress != "" {
		const note = "The live engine runs on meanwhile: it keeps recording, instruments stay connected, and its alarms still sound."
		c.note.Set(note, theme.Muted)
	}
	go func() {
		runs, err := engine.Archive{Path: path}.Runs()
		slices.Reverse(runs)
		c.scope.Dispatch(func() {
			if c.listed != path || c.scope.Closed() {
				return
			}
			c.list.SetEmpty("No recorded flight is here")
			c.list.Set(runs)
			if err != nil {
				c.note.Set(format.Abridge(err.Error(), 220), theme.Danger)
			}
		})
	}()
}

func (c *chooser) open(run engine.ArchiveRun) {
	if c.opening {
		return
	}
	c.opening = true
	c.note.Set(fmt.Sprintf("Reading run %d…", run.Number), theme.Text)
	path := c.listed
	go func() {
		err := c.scope.App.OpenReplay(c.ctx, path, run.Number)
		c.scope.Dispatch(func() {
			c.opening = false
			if err != nil {
				c.note.Set(format.Abridge(err.Error(), 220), theme.Danger)
			} else {
				c.scope.Close()
			}
		})
	}()
}
