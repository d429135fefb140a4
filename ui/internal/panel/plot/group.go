package plot

import (
	"bytes"
	"cmp"
	"io"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// group is charts on one time axis, with their marks and their menu.
type group struct {
	scope     *panel.Scope
	timeline  *timeline
	charts    []*chart
	simulated *app.Item
	// outcome says how the last export ended. It is hidden until there is one.
	outcome *fyne.Container
	message *kit.Text
}

// Titled returns a chart for each unit of the lines, under a title and a menu.
func Titled(s *panel.Scope, title string, span time.Duration, lines []Line) fyne.CanvasObject {
	g := newGroup(s, cmp.Or(span, time.Minute))
	heading := kit.Heading
	heading.Elastic = true
	bar := kit.Row(theme.Gap, kit.Grow(kit.NewText(title, heading)), g.menuButton())
	return kit.Column(0, bar, kit.Grow(g.show(s, lines, false)), g.outcome)
}

func newGroup(s *panel.Scope, span time.Duration) *group {
	g := &group{scope: s, timeline: newTimeline(s, max(minSpan, min(maxSpan, span))), simulated: s.Item("sim.simulated")}
	g.timeline.changed = s.Draw
	followMarks(s, g.timeline)
	g.message = kit.NewText("", kit.Style{Size: theme.Small, Elastic: true})
	dismiss := s.IconButton(fynetheme.CancelIcon(), "Hide this message.", func() { g.outcome.Hide() })
	g.outcome = kit.Inset(theme.Padding, 0, kit.Row(theme.Gap, kit.Grow(g.message), dismiss))
	g.outcome.Hide()
	return g
}

// show replaces the charts. Lines of one unit share a chart, unless they ask for their own.
// saved says that they are the role's saved lines.
func (g *group) show(s *panel.Scope, lines []Line, saved bool) fyne.CanvasObject {
	type axisKey struct {
		unit  string
		owner Line
	}
	var keys []axisKey
	byAxis := map[axisKey][]Line{}
	for _, line := range lines {
		info, known := s.App.Dictionary().Item(line.Path)
		key := axisKey{unit: format.Unit(info.Units)}
		if line.OwnAxis || !known {
			key.owner = line
		}
		if byAxis[key] == nil {
			keys = append(keys, key)
		}
		byAxis[key] = append(byAxis[key], line)
	}
	g.charts = nil
	column := kit.Column(theme.Gap)
	for _, key := range keys {
		for together := range slices.Chunk(byAxis[key], theme.TraceColors) {
			c := newChart(s, g.timeline, Options{}, together, saved)
			g.charts = append(g.charts, c)
			column.Objects = append(column.Objects, kit.Grow(kit.AtLeast(0, 110, c)))
		}
	}
	return column
}

func (g *group) menuButton() fyne.CanvasObject {
	s := g.scope
	button := s.IconButton(fynetheme.MoreVerticalIcon(), "Type a range of times, choose the marks, or save as CSV or PNG.", nil)
	button.OnTapped = func() {
		marks := fyne.NewMenuItem("Mark alarms and legs", func() { savedMarks.Set(s.App, !savedMarks.Get(s.App)) })
		marks.Checked = savedMarks.Get(s.App)
		values := fyne.NewMenuItem("Save the values as CSV…", func() { g.save(".csv", g.writeCSV) })
		picture := fyne.NewMenuItem("Save the picture as PNG…", func() { g.save(".png", g.writePNG) })
		values.Disabled, picture.Disabled = len(g.charts) == 0, len(g.charts) == 0
		s.Menu(button, fyne.NewMenuItem("Show a range of times…", func() { askForTimes(s, g.timeline) }), marks, values, picture)
	}
	return button
}

// save takes what the charts show now, and then asks where to put it.
func (g *group) save(ending string, write func(io.Writer) error) {
	var content bytes.Buffer
	if err := write(&content); err != nil {
		g.saved("", err)
		return
	}
	_, to := g.timeline.edges()
	g.scope.SaveFile("plot_"+to.UTC().Format("20060102_150405")+ending, func(file io.Writer) error {
		_, err := content.WriteTo(file)
		return err
	}, g.saved)
}

func (g *group) saved(path string, err error) {
	if err != nil {
		g.message.Set("Not saved: "+err.Error(), theme.Danger)
	} else {
		g.message.Set("Saved "+path, theme.Muted)
	}
	g.outcome.Show()
}
