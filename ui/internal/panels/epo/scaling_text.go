package epo

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// lineHeight is the room that a line takes, as a multiple of its text's size.
const lineHeight = 1.36

// scalingText is text that grows to fill the space that it is given, so that it can be read
// from the back of a hall. It wraps, and shrinks where it would not fit.
type scalingText struct {
	widget.BaseWidget
	text  string
	color fyne.ThemeColorName
	// lines is how many lines fill its height at full size.
	lines float32
	style fyne.TextStyle
}

func newScalingText(lines float32, color fyne.ThemeColorName, bold bool) *scalingText {
	p := &scalingText{lines: lines, color: color, style: fyne.TextStyle{Bold: bold}}
	p.ExtendBaseWidget(p)
	return p
}

func (p *scalingText) set(text string, color fyne.ThemeColorName) {
	if text != p.text || color != p.color {
		p.text, p.color = text, color
		p.Refresh()
	}
}

// wrap breaks the text into lines at a font size. fits is false if a word is too wide.
func (p *scalingText) wrap(size float32) (lines []string, fits bool) {
	fitsWidth := func(text string) bool { return fyne.MeasureText(text, size, p.style).Width <= p.Size().Width }
	fits = true
	for word := range strings.FieldsSeq(p.text) {
		if last := len(lines) - 1; last >= 0 && fitsWidth(lines[last]+" "+word) {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
			fits = fits && fitsWidth(word)
		}
	}
	return lines, fits
}

// CreateRenderer implements fyne.Widget.
func (p *scalingText) CreateRenderer() fyne.WidgetRenderer {
	return &scalingTextRenderer{scalingText: p}
}

type scalingTextRenderer struct {
	*scalingText
	objects []fyne.CanvasObject
}

func (*scalingTextRenderer) MinSize() fyne.Size             { return fyne.Size{} }
func (*scalingTextRenderer) Destroy()                       {}
func (r *scalingTextRenderer) Objects() []fyne.CanvasObject { return r.objects }
func (r *scalingTextRenderer) Layout(fyne.Size)             { r.Refresh() }

func (r *scalingTextRenderer) Refresh() {
	room := r.Size()
	size := max(theme.Small, float32(int(room.Height/r.lines/lineHeight)))
	lines, fits := r.wrap(size)
	for size > theme.Small && (!fits || float32(len(lines))*size*lineHeight > room.Height) {
		size--
		lines, fits = r.wrap(size)
	}
	r.objects = nil
	var top float32
	if r.lines == 1 { // centre the line, so that it stays level with its neighbours when it shrinks
		top = (room.Height - float32(len(lines))*size*lineHeight) / 2
	}
	for i, line := range lines {
		text := &canvas.Text{Text: line, Color: theme.Color(r.color), TextSize: size, TextStyle: r.style}
		kit.Place(text, 0, top+float32(i)*size*lineHeight, room.Width, size*lineHeight)
		r.objects = append(r.objects, text)
	}
	canvas.Refresh(r.scalingText)
}
