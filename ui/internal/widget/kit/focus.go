package kit

import "fyne.io/fyne/v2"

// Focusable is embedded by a widget that Tab should stop at. The widget adds TypedKey. It
// need not show that it has the keyboard, because the window draws a ring around it.
type Focusable struct{}

// FocusGained implements fyne.Focusable.
func (Focusable) FocusGained() {}

// FocusLost implements fyne.Focusable.
func (Focusable) FocusLost() {}

// TypedRune implements fyne.Focusable.
func (Focusable) TypedRune(rune) {}

// Activates reports whether a key does what a click would.
func Activates(key fyne.KeyName) bool {
	return key == fyne.KeySpace || key == fyne.KeyReturn || key == fyne.KeyEnter
}
