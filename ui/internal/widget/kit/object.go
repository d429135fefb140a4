package kit

import "fyne.io/fyne/v2"

// Place moves and sizes an object.
func Place(object fyne.CanvasObject, x, y, width, height float32) {
	object.Move(fyne.NewPos(x, y))
	object.Resize(fyne.NewSize(width, height))
}

// SetVisible shows or hides an object, unless it is so already.
func SetVisible(object fyne.CanvasObject, visible bool) {
	switch {
	case visible && !object.Visible():
		object.Show()
	case !visible && object.Visible():
		object.Hide()
	}
}

// SetEnabled enables or disables a control, unless it is so already.
func SetEnabled(control fyne.Disableable, enabled bool) {
	switch {
	case enabled && control.Disabled():
		control.Enable()
	case !enabled && !control.Disabled():
		control.Disable()
	}
}

// Below returns the position of a pop-up under a control, with their right edges aligned.
func Below(control fyne.CanvasObject, popUp fyne.Size) fyne.Position {
	corner := fyne.CurrentApp().Driver().AbsolutePositionForObject(control)
	return corner.AddXY(control.Size().Width-popUp.Width, control.Size().Height+2)
}
