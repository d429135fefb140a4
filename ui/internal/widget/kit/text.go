// Package kit holds the widgets and layouts that consoles are made of. They
// know nothing of the engine. Their setters do nothing when nothing changes,
// so a panel may set all of its widgets each time that it draws.
package kit

import (
	"sort"
	"strings"
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/widget/theme"
)

// Style is how a Text is drawn. The zero value is regular body text.
type Style struct {
	Color fyne.ThemeColorName
	Size  float32
	// Mono is for SCL. Numbers do not need it: digits have one width in the text font too.
	Bold, Mono bool
	Align      fyne.TextAlign
	// Elastic text asks for no width, and ends in an ellipsis where it is cut.
	// Text that comes from outside is elastic, or it could widen the window.
	Elastic bool
}

// The styles that recur.
var (
	Caption = Style{Color: theme.Muted, Size: theme.Small}
	Heading = Style{Color: theme.Muted, Size: theme.Small, Bold: true}
	// Placeholder is for what an empty panel says.
	Placeholder = Style{Color: theme.Faint, Size: theme.Regular - 1, Align: fyne.TextAlignCenter, Elastic: true}
)

// maxRunes is more than the widest screen shows on a line.
const maxRunes = 600

// Text is one line of text with no padding.
type Text struct {
	widget.BaseWidget
	text  string
	style Style
}

// NewText returns a line of text.
func NewText(text string, style Style) *Text {
	if style.Size == 0 {
		style.Size = theme.Regular
	}
	if style.Color == "" {
		style.Color = theme.Text
	}
	t := &Text{text: text, style: style}
	t.ExtendBaseWidget(t)
	return t
}

// Text returns the whole text, even where less is drawn.
func (t *Text) Text() string { return t.text }

// SetText changes the text.
func (t *Text) SetText(text string) { t.Set(text, t.style.Color) }

// Set changes the text and its colour.
func (t *Text) Set(text string, color fyne.ThemeColorName) {
	if text != t.text || color != t.style.Color {
		t.text, t.style.Color = text, color
		t.Refresh()
	}
}

// CreateRenderer implements fyne.Widget.
func (t *Text) CreateRenderer() fyne.WidgetRenderer {
	font := fyne.TextStyle{Bold: t.style.Bold, Monospace: t.style.Mono}
	drawn := &canvas.Text{TextSize: t.style.Size, TextStyle: font, Alignment: t.style.Align}
	measure := func(text string) fyne.Size { return fyne.MeasureText(text, t.style.Size, font) }
	return &funcRenderer{
		widget:  t,
		objects: []fyne.CanvasObject{drawn},
		minSize: func() fyne.Size {
			size := fyne.NewSize(0, measure("0").Height)
			if !t.style.Elastic {
				size.Width = measure(oneLine(t.text)).Width
			}
			return size
		},
		draw: func(size fyne.Size) {
			drawn.Text, drawn.Color = oneLine(t.text), theme.Color(t.style.Color)
			if t.style.Elastic {
				drawn.Text = elide(drawn.Text, func(s string) bool { return measure(s).Width <= size.Width })
			}
			drawn.Resize(size)
		},
	}
}

// oneLine turns line ends and other control characters into spaces.
func oneLine(text string) string {
	count := 0
	return strings.Map(func(r rune) rune {
		count++
		if count > maxRunes {
			return -1
		}
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

func elide(text string, fits func(string) bool) string {
	if fits(text) {
		return text
	}
	runes := []rune(text)
	tooLong := sort.Search(len(runes), func(n int) bool { return !fits(string(runes[:n]) + "…") })
	if tooLong == 0 {
		return ""
	}
	return string(runes[:tooLong-1]) + "…"
}
