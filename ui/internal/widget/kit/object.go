package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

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

// Corner returns the position of an object in its window.
func Corner(object fyne.CanvasObject) fyne.Position {
	return fyne.CurrentApp().Driver().AbsolutePositionForObject(object)
}

// Covers reports whether an object lies over a position in its window.
func Covers(object fyne.CanvasObject, at fyne.Position) bool {
	inside := at.Subtract(Corner(object))
	return inside.X >= 0 && inside.Y >= 0 && inside.X < object.Size().Width && inside.Y < object.Size().Height
}

// All returns the visible objects of a type in and under root, outer ones first. It looks
// inside containers, surfaces, scrollers, splits and pop-ups, but not inside other widgets.
func All[T any](root fyne.CanvasObject) (found []T) {
	if root == nil || !root.Visible() {
		return nil
	}
	if match, ok := root.(T); ok {
		found = append(found, match)
	}
	var children []fyne.CanvasObject
	switch parent := root.(type) {
	case *fyne.Container:
		children = parent.Objects
	case *Surface:
		children = append(children, parent.content)
	case *container.Scroll:
		children = append(children, parent.Content)
	case *container.Split:
		children = append(children, parent.Leading, parent.Trailing)
	case *widget.PopUp:
		children = append(children, parent.Content)
	}
	for _, child := range children {
		found = append(found, All[T](child)...)
	}
	return found
}

// Below returns the position of a pop-up under a control, with their right edges aligned.
func Below(control fyne.CanvasObject, popUp fyne.Size) fyne.Position {
	return Corner(control).AddXY(control.Size().Width-popUp.Width, control.Size().Height+2)
}
