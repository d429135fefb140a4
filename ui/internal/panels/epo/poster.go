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

// poster is text that grows with its room, so that it can be read from the back
// of a hall. It wraps, and shrinks where it would not fit.
type poster struct {
	widget.BaseWidget
	text  string
	color fyne.ThemeColorName
	// lines is how many lines fill its height at full size.
	lines float32
	style fyne.TextStyle
}

func newPoster(lines float32, color fyne.ThemeColorName, bold bool) *poster {
	p := &poster{lines: lines, color: color, style: fyne.TextStyle{Bold: bold}}
	p.ExtendBaseWidget(p)
	return p
}

func (p *poster) set(text string, color fyne.ThemeColorName) {
	if text != p.text || color != p.color {
		p.text, p.color = text, color
		p.Refresh()
	}
}

// wrap reports false if a word is wider than the poster.
func (p *poster) wrap(size float32) (lines []string, fits bool) {
	narrow := func(text string) bool { return fyne.MeasureText(text, size, p.style).Width <= p.Size().Width }
	fits = true
	for word := range strings.FieldsSeq(p.text) {
		if last := len(lines) - 1; last >= 0 && narrow(lines[last]+" "+word) {
			lines[last] += " " + word
		} else {
			lines, fits = append(lines, word), fits && narrow(word)
		}
	}
	return lines, fits
}

// CreateRenderer implements fyne.Widget.
func (p *poster) CreateRenderer() fyne.WidgetRenderer { return &posterRenderer{poster: p} }

type posterRenderer struct {
	*poster
	objects []fyne.CanvasObject
}

func (*posterRenderer) MinSize() fyne.Size             { return fyne.Size{} }
func (*posterRenderer) Destroy()                       {}
func (r *posterRenderer) Objects() []fyne.CanvasObject { return r.objects }
func (r *posterRenderer) Layout(fyne.Size)             { r.Refresh() }

func (r *posterRenderer) Refresh() {
	room := r.Size()
	size := max(theme.Small, float32(int(room.Height/r.lines/lineHeight)))
	lines, fits := r.wrap(size)
	for size > theme.Small && (!fits || float32(len(lines))*size*lineHeight > room.Height) {
		size--
		lines, fits = r.wrap(size)
	}
	r.objects = nil
	var top float32
	if r.lines == 1 { // one that has shrunk stays level with its neighbours
		top = (room.Height - float32(len(lines))*size*lineHeight) / 2
	}
	for i, line := range lines {
		text := &canvas.Text{Text: line, Color: theme.Color(r.color), TextSize: size, TextStyle: r.style}
		kit.Place(text, 0, top+float32(i)*size*lineHeight, room.Width, size*lineHeight)
		r.objects = append(r.objects, text)
	}
	canvas.Refresh(r.poster)
}
