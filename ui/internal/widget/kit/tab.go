package kit

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/widget/theme"
)

// TabHandle is a title in a panel's title bar that brings its page into view.
type TabHandle struct {
	widget.BaseWidget
	Focusable
	// OnHint, if set, receives Help when the pointer enters, and an empty text when it leaves.
	OnHint func(string)
	Help   string

	title  *Text
	tapped func()
	active bool
}

// NewTabHandle returns a handle that is not active.
func NewTabHandle(title string, tapped func()) *TabHandle {
	style := Heading
	style.Align = fyne.TextAlignCenter
	h := &TabHandle{title: NewText(strings.ToUpper(title), style), tapped: tapped}
	h.ExtendBaseWidget(h)
	return h
}

// SetActive says whether the handle's page is in view.
func (h *TabHandle) SetActive(active bool) {
	color := theme.Muted
	h.active = active
	if active {
		color = theme.Text
	}
	h.title.Set(h.title.Text(), color)
	h.Refresh()
}

// MouseIn implements desktop.Hoverable.
func (h *TabHandle) MouseIn(*desktop.MouseEvent) { h.hint(h.Help) }

// MouseMoved implements desktop.Hoverable.
func (*TabHandle) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (h *TabHandle) MouseOut() { h.hint("") }

func (h *TabHandle) hint(text string) {
	if h.OnHint != nil {
		h.OnHint(text)
	}
}

// Tapped implements fyne.Tappable.
func (h *TabHandle) Tapped(*fyne.PointEvent) { h.tapped() }

// Title returns the title, in capitals.
func (h *TabHandle) Title() string { return h.title.Text() }

// TypedKey implements fyne.Focusable. Left and Right show the neighbouring page.
func (h *TabHandle) TypedKey(event *fyne.KeyEvent) {
	window := fyne.CurrentApp().Driver().CanvasForObject(h)
	switch {
	case Activates(event.Name):
		h.tapped()
		return
	case window == nil:
		return
	case event.Name == fyne.KeyLeft:
		window.FocusPrevious()
	case event.Name == fyne.KeyRight:
		window.FocusNext()
	default:
		return
	}
	target := h
	if neighbour, ok := window.Focused().(*TabHandle); ok && sameRow(h, neighbour) {
		target = neighbour
		target.tapped()
	}
	window.Focus(target)
}

// sameRow reports whether two objects have parents at the same place, as those of one Row do.
func sameRow(a, b fyne.CanvasObject) bool {
	apart := Corner(a).Subtract(a.Position()).Subtract(Corner(b).Subtract(b.Position()))
	return max(apart.X, -apart.X, apart.Y, -apart.Y) < 1
}

// CreateRenderer implements fyne.Widget.
func (h *TabHandle) CreateRenderer() fyne.WidgetRenderer {
	underline := &canvas.Rectangle{}
	return &funcRenderer{
		widget:  h,
		objects: []fyne.CanvasObject{underline, h.title},
		minSize: func() fyne.Size { return fyne.NewSize(h.title.MinSize().Width+2*theme.Padding, HeaderHeight) },
		draw: func(size fyne.Size) {
			underline.FillColor = theme.Color(theme.Accent)
			underline.Hidden = !h.active
			Place(underline, theme.Padding, size.Height-2, size.Width-2*theme.Padding, 2)
			h.title.Resize(size)
		},
	}
}
