package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// Field is a one-line entry. While Fyne's own entry has the focus, the window gets no
// shortcuts, not even Stop's. A Field passes them on.
type Field struct {
	widget.Entry
	// OnKey, if set, sees each key first, Tab too, and reports whether it used it.
	OnKey func(fyne.KeyName) bool
	// OnHint, if set, receives Help when the pointer enters, and an empty text when it leaves.
	OnHint func(string)
	Help   string
}

// NewField returns an empty field.
func NewField(placeholder string) *Field {
	f := &Field{}
	f.PlaceHolder = placeholder
	f.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	f.ExtendBaseWidget(f)
	return f
}

// Replace sets the text, and leaves the cursor at its end.
func (f *Field) Replace(text string) {
	f.SetText(text)
	f.CursorColumn = len([]rune(text))
	f.Refresh()
}

// MouseIn implements desktop.Hoverable.
func (f *Field) MouseIn(*desktop.MouseEvent) {
	if f.OnHint != nil {
		f.OnHint(f.Help)
	}
}

// MouseMoved implements desktop.Hoverable.
func (*Field) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (f *Field) MouseOut() {
	if f.OnHint != nil {
		f.OnHint("")
	}
}

// AcceptsTab implements fyne.Tabbable.
func (f *Field) AcceptsTab() bool { return f.OnKey != nil }

// TypedKey implements fyne.Focusable.
func (f *Field) TypedKey(event *fyne.KeyEvent) {
	if f.OnKey == nil || !f.OnKey(event.Name) {
		f.Entry.TypedKey(event)
	}
}

// TypedShortcut implements fyne.Shortcutable.
func (f *Field) TypedShortcut(shortcut fyne.Shortcut) {
	f.Entry.TypedShortcut(shortcut)
	if _, custom := shortcut.(*desktop.CustomShortcut); custom {
		if window, ok := fyne.CurrentApp().Driver().CanvasForObject(f).(fyne.Shortcutable); ok {
			window.TypedShortcut(shortcut)
		}
	}
}
