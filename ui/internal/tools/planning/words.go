package planning

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const dot = "  ·  "

var degrees = format.Fixed(0, "°")

func clock(at time.Time) string { return at.UTC().Format("15:04") }

func between(from, to time.Time) string { return clock(from) + "–" + clock(to) }

func length(seconds float64) string {
	switch minutes := math.Round(seconds / 60); {
	case seconds < 90:
		return fmt.Sprintf("%.0f s", seconds)
	case minutes < 180:
		return fmt.Sprintf("%.0f min", minutes)
	default:
		return fmt.Sprintf("%.1f h", minutes/60)
	}
}

func shift(seconds float64) string { return format.Signed(0, " min")(seconds / 60) }

func degreeRange(pair [2]float64) string { return degrees(pair[0]) + " to " + degrees(pair[1]) }

// counted writes "1 leg" or "2 legs".
func counted(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return strconv.Itoa(count) + " " + noun
}

func joined[T any](items []T, separator string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = fmt.Sprint(item)
	}
	return strings.Join(texts, separator)
}

// aside is muted text that takes the spare width of a row.
func aside() *kit.Text {
	return kit.NewText("", kit.Style{Color: theme.Muted, Size: theme.Regular - 1, Elastic: true})
}

func caption(text string) fyne.CanvasObject {
	return kit.NewText(text, kit.Style{Color: theme.Muted, Size: theme.Regular - 1})
}

// pliant is a column whose parts come, go and wrap. Fyne overlooks such a change when a
// later part changes in the same frame, so it is laid out on every draw.
func pliant(s *panel.Scope, gap float32, parts ...fyne.CanvasObject) fyne.CanvasObject {
	column := kit.Column(gap, parts...)
	s.OnDraw(func() {
		if !column.Size().IsZero() {
			column.Layout.Layout(column.Objects, column.Size())
		}
	})
	return column
}

// prose holds a paragraph that may show before it has been given a width. It would then
// ask for a line for each letter, and make the window grow.
func prose(paragraph *kit.Paragraph) fyne.CanvasObject {
	return container.New(onceWide{}, paragraph)
}

type onceWide struct{}

func (onceWide) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

func (onceWide) MinSize(objects []fyne.CanvasObject) fyne.Size {
	const narrowest, lineHeight = 100, 17
	if objects[0].Size().Width < narrowest {
		return fyne.NewSize(narrowest, lineHeight)
	}
	return objects[0].MinSize()
}

// fact is a line of a sheet.
type fact struct {
	label, text string
	level       kit.Level
}

// sheet shows facts in full, and scrolls if it must.
type sheet struct {
	*container.Scroll
	lines *fyne.Container
	shown string
}

func newSheet() *sheet {
	lines := kit.Column(5)
	return &sheet{Scroll: container.NewVScroll(kit.Inset(theme.Padding, theme.Gap, lines)), lines: lines}
}

func (s *sheet) set(facts ...fact) {
	const labelWidth, longestText = 116, 2000
	key := fmt.Sprint(facts)
	if key == s.shown {
		return
	}
	s.shown, s.lines.Objects = key, nil
	for _, f := range facts {
		label := kit.NewText(f.label, kit.Style{Color: theme.Muted, Size: theme.Regular - 1, Elastic: true})
		line := kit.Row(theme.Gap, kit.AtLeast(labelWidth, 0, kit.Column(0, label)), kit.Grow(kit.NewParagraph(format.Abridge(f.text, longestText), f.level.Color())))
		kit.SetVisible(line.Objects[0], f.label != "")
		line.Resize(fyne.NewSize(s.lines.Size().Width, 0)) // so that the paragraph knows its height
		s.lines.Objects = append(s.lines.Objects, line)
	}
	s.Offset = fyne.Position{}
	s.Refresh()
}
