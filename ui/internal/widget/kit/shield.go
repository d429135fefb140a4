package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// PointerBlocker is embedded by a widget that floats over others. It stops pointer
// events from reaching them.
type Shield struct{}

// Tapped implements fyne.Tappable.
func (Shield) Tapped(*fyne.PointEvent) {}

// Scrolled implements fyne.Scrollable.
func (Shield) Scrolled(*fyne.ScrollEvent) {}

// Dragged implements fyne.Draggable.
func (Shield) Dragged(*fyne.DragEvent) {}

// DragEnd implements fyne.Draggable.
func (Shield) DragEnd() {}

// MouseIn implements desktop.Hoverable.
func (Shield) MouseIn(*desktop.MouseEvent) {}

// MouseMoved implements desktop.Hoverable.
func (Shield) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (Shield) MouseOut() {}

// Cursor implements desktop.Cursorable.
func (Shield) Cursor() desktop.Cursor { return desktop.DefaultCursor }
