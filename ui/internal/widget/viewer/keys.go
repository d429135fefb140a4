package viewer

import "fyne.io/fyne/v2"

// Focus sends the keyboard to the viewer.
func (v *Viewer) Focus() {
	if c := v.canvas(); c != nil {
		c.Focus(v)
	}
}

func (v *Viewer) canvas() fyne.Canvas { return fyne.CurrentApp().Driver().CanvasForObject(v) }

// FocusGained implements fyne.Focusable.
func (*Viewer) FocusGained() {}

// FocusLost implements fyne.Focusable.
func (*Viewer) FocusLost() {}

// TypedRune zooms.
func (v *Viewer) TypedRune(r rune) {
	switch r {
	case '+', '=':
		v.Zoom(2)
	case '-':
		v.Zoom(0.5)
	case '0':
		v.Fit()
	}
}

// TypedKey passes a key to OnKey, and one that it does not use to the window.
func (v *Viewer) TypedKey(event *fyne.KeyEvent) {
	if v.OnKey != nil && v.OnKey(event.Name) {
		return
	}
	if c := v.canvas(); c != nil && c.OnTypedKey() != nil {
		c.OnTypedKey()(event)
	}
}
