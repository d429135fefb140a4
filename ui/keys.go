package ui

import (
	"fyne.io/fyne/v2"
	"github.com/go-gl/glfw/v3.3/glfw"

	"mccs/ui/internal/shell"
)

// keyNames are the keys that the shell may want before a control gets them.
var keyNames = map[glfw.Key]fyne.KeyName{
	glfw.KeyEscape: fyne.KeyEscape, glfw.KeyTab: fyne.KeyTab, glfw.KeyF1: fyne.KeyF1, glfw.KeyF6: fyne.KeyF6, glfw.KeyF10: fyne.KeyF10,
	glfw.KeyUp: fyne.KeyUp, glfw.KeyDown: fyne.KeyDown, glfw.KeyPageUp: fyne.KeyPageUp, glfw.KeyPageDown: fyne.KeyPageDown,
	glfw.KeyEnter: fyne.KeyReturn, glfw.KeyKPEnter: fyne.KeyEnter, glfw.KeySpace: fyne.KeySpace,
}

// interceptKeys is a [shell.Interceptor]. Fyne gives a key without Ctrl only to the control
// that has the keyboard, and its own controls drop Esc and F1. So the keys are taken
// from GLFW, before Fyne sees them.
func interceptKeys(window fyne.Window, handle func(shell.Key)) {
	drawable, ok := window.(interface{ RunWithContext(func()) })
	if !ok {
		return
	}
	var native *glfw.Window
	drawable.RunWithContext(func() { native = glfw.GetCurrentContext() })
	if native == nil {
		return
	}
	var toFyne glfw.KeyCallback
	toFyne = native.SetKeyCallback(func(w *glfw.Window, key glfw.Key, code int, action glfw.Action, held glfw.ModifierKey) {
		deliver := func() { toFyne(w, key, code, action, held) }
		if action == glfw.Release {
			deliver()
			return
		}
		x, y := w.GetCursorPos()
		width, _ := w.GetSize()
		scale := window.Canvas().Size().Width / float32(max(1, width))
		handle(shell.Key{
			Name: keyNames[key], Shift: held&glfw.ModShift != 0, Repeat: action == glfw.Repeat,
			Pointer: fyne.NewPos(float32(x)*scale, float32(y)*scale), Deliver: deliver,
		})
	})
}
