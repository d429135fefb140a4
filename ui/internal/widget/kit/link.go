package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/widget/theme"
)

// Link is a word that can be clicked, for a line too low to hold a button.
type Link struct {
	widget.BaseWidget
	Focusable
	label  *Text
	tapped func()
}

// NewLink returns a link.
func NewLink(text string, tapped func()) *Link {
	return NewStyledLink(text, Style{Size: theme.Small, Bold: true}, tapped)
}

// NewStyledLink returns a link that matches the text around it, except in its colour.
func NewStyledLink(text string, style Style, tapped func()) *Link {
	style.Color = theme.Accent
	l := &Link{label: NewText(text, style), tapped: tapped}
	l.ExtendBaseWidget(l)
	return l
}

// Tapped implements fyne.Tappable.
func (l *Link) Tapped(*fyne.PointEvent) { l.tapped() }

// TypedKey implements fyne.Focusable.
func (l *Link) TypedKey(event *fyne.KeyEvent) {
	if Activates(event.Name) {
		l.tapped()
	}
}

// Cursor implements desktop.Cursorable.
func (*Link) Cursor() desktop.Cursor { return desktop.PointerCursor }

// CreateRenderer implements fyne.Widget.
func (l *Link) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(l.label) }
