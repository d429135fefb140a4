package planning

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// newMutedText returns muted text that takes the spare width of a row.
func newMutedText() *kit.Text {
	return kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Regular - 1, Elastic: true})
}

func caption(text string) fyne.CanvasObject {
	return kit.NewText(text, kit.Style{Color: theme.Muted, Size: theme.Regular - 1})
}

// reflowingColumn returns a column whose parts may appear, disappear or wrap. Fyne misses such a
// change when a later part changes in the same frame, so the column is laid out on every draw.
func reflowingColumn(s *panel.Scope, gap float32, parts ...fyne.CanvasObject) fyne.CanvasObject {
	column := kit.Column(gap, parts...)
	s.OnDraw(func() {
		if !column.Size().IsZero() {
			column.Layout.Layout(column.Objects, column.Size())
		}
	})
	return column
}

// paragraphBox holds a paragraph that may be shown before it has been given a width. On its own,
// such a paragraph would ask for one line for each letter, and make the window grow.
func paragraphBox(paragraph *kit.Paragraph) fyne.CanvasObject {
	return container.New(paragraphLayout{}, paragraph)
}

type paragraphLayout struct{}

func (paragraphLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

func (paragraphLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	const minWidth, lineHeight = 100, 17
	if objects[0].Size().Width < minWidth {
		return fyne.NewSize(minWidth, lineHeight)
	}
	return objects[0].MinSize()
}

// fact is one labelled line of a factList.
type fact struct {
	label, text string
	level       kit.Level
}

// factList shows facts with their texts wrapped, and scrolls if they do not fit.
type factList struct {
	*container.Scroll
	lines *fyne.Container
	shown string
}

func newFactList() *factList {
	lines := kit.Column(5)
	return &factList{Scroll: container.NewVScroll(kit.Inset(theme.Padding, theme.Gap, lines)), lines: lines}
}

func (s *factList) set(facts ...fact) {
	const labelWidth, maxTextLength = 116, 2000
	key := fmt.Sprint(facts)
	if key == s.shown {
		return
	}
	s.shown = key
	s.lines.Objects = nil
	for _, f := range facts {
		label := kit.NewText(f.label, kit.Style{Color: theme.Muted, Size: theme.Regular - 1, Elastic: true})
		text := kit.NewParagraph(format.Abridge(f.text, maxTextLength), f.level.Color())
		line := kit.Row(theme.Gap, kit.AtLeast(labelWidth, 0, kit.Column(0, label)), kit.Grow(text))
		kit.SetVisible(line.Objects[0], f.label != "")
		line.Resize(fyne.NewSize(s.lines.Size().Width, 0)) // so that the paragraph knows its height
		s.lines.Objects = append(s.lines.Objects, line)
	}
	s.Offset = fyne.Position{}
	s.Refresh()
}
