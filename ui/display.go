package ui

import (
	"errors"
	"fmt"
	"os"
	"runtime"

	"github.com/go-gl/glfw/v3.3/glfw"
)

const withoutWindow = "`mccs serve` runs the engine without a window"

// checkDisplay tries to open a hidden window. Without this check, Fyne would report
// a missing display with a stack trace, and only after the engine had started.
func checkDisplay() (err error) {
	if runtime.GOOS == "linux" && os.Getenv("DISPLAY") == "" {
		return errors.New("there is no display (DISPLAY is not set): start it from a desktop, or over `ssh -X`; " + withoutWindow)
	}
	// GLFW only logs a display that it cannot open, and panics at the next call.
	defer func() {
		if recover() != nil {
			display := os.Getenv("DISPLAY")
			err = fmt.Errorf("cannot open the display %q: check that its server runs and lets you in; %s", display, withoutWindow)
		}
	}()
	if err := glfw.Init(); err != nil {
		return fmt.Errorf("cannot open the display: %w; %s", err, withoutWindow)
	}
	glfw.WindowHint(glfw.Visible, glfw.False)
	window, err := glfw.CreateWindow(1, 1, "", nil, nil)
	if err != nil {
		return fmt.Errorf("the display has no OpenGL (%w): install a graphics driver, on Debian libgl1-mesa-dri; %s", err, withoutWindow)
	}
	window.Destroy()
	glfw.DefaultWindowHints()
	return nil
}
