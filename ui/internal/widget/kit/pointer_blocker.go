package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// PointerBlocker is embedded by a widget that floats over others. It stops pointer
// events from reaching them.
type PointerBlocker struct{}

// Tapped implements fyne.Tappable.
func (PointerBlocker) Tapped(*fyne.PointEvent) {}

// Scrolled implements fyne.Scrollable.
func (PointerBlocker) Scrolled(*fyne.ScrollEvent) {}

// Dragged implements fyne.Draggable.
func (PointerBlocker) Dragged(*fyne.DragEvent) {}

// DragEnd implements fyne.Draggable.
func (PointerBlocker) DragEnd() {}

// MouseIn implements desktop.Hoverable.
func (PointerBlocker) MouseIn(*desktop.MouseEvent) {}

// MouseMoved implements desktop.Hoverable.
func (PointerBlocker) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (PointerBlocker) MouseOut() {}

// Cursor implements desktop.Cursorable.
func (PointerBlocker) Cursor() desktop.Cursor { return desktop.DefaultCursor }
