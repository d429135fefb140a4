package shell

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Key is the press of a key, before any control has seen it.
type Key struct {
	// Name is empty for a key that the shell has no use for.
	Name          fyne.KeyName
	Shift, Repeat bool
	// Pointer is where the pointer is in the window.
	Pointer fyne.Position
	// Deliver passes the key on to the toolkit.
	Deliver func()
}

// Interceptor has all the keys of a window that is showing passed to handle, on the UI thread.
type Interceptor func(window fyne.Window, handle func(Key))

// InterceptKeys turns on the keys that work whichever control has the keyboard, in the main
// window and in those that open later. Call it once the main window is showing.
func (s *Shell) InterceptKeys(intercept Interceptor) {
	s.intercept = intercept
	intercept(s.root.Window, s.keyboard.handle)
}

// keyboard follows the focus in one window, and handles the keys that belong to no control.
type keyboard struct {
	shell *Shell
	scope *panel.Scope
	// title is that of the window's view. It is empty for the main window, and for a camera's.
	title string
	// keyed is the control that had the focus after the last key. A control that got the
	// focus from a click has no ring.
	keyed fyne.Focusable
}

func (k *keyboard) handle(key Key) {
	window := k.scope.Window.Canvas()
	_, inField := window.Focused().(*kit.Field)
	_, onButton := window.Focused().(*kit.Button)
	isWindowKey := slices.Contains([]fyne.KeyName{fyne.KeyEscape, fyne.KeyF1, fyne.KeyF10}, key.Name)
	isEnter := kit.Activates(key.Name) && key.Name != fyne.KeySpace
	if key.Repeat && (isWindowKey || onButton && kit.Activates(key.Name) || inField && isEnter) {
		return // a held key must not confirm alarm after alarm, or answer the question that it raised
	}
	k.scope.SetHint("") // so that the status bar can show the key's outcome
	k.repairFocus(key)
	if !k.act(key) {
		key.Deliver()
	}
	if k.scope.Closed() {
		return
	}
	if focused := window.Focused(); focused != nil {
		k.keyed = focused
		k.scrollTo(focused)
	}
	k.shell.root.Draw()
}

// repairFocus takes the keyboard from a control that has gone, and from a disabled field, which
// would swallow even Stop's shortcut. If no control has it, Tab goes on from the last that did.
func (k *keyboard) repairFocus(key Key) {
	window := k.scope.Window.Canvas()
	field, isField := window.Focused().(*kit.Field)
	if focused := window.Focused(); focused != nil && (!isShown(focused) || isField && field.Disabled()) && window.Overlays().Top() == nil {
		window.Unfocus()
	}
	if key.Name == fyne.KeyTab && window.Focused() == nil && window.Overlays().Top() == nil && k.keyed != nil && isShown(k.keyed) {
		window.Focus(k.keyed)
	}
}

// isShown relies on Fyne giving the position zero to an object that is not in view. No
// control lies in a window's very corner.
func isShown(control fyne.Focusable) bool {
	return !kit.Corner(control.(fyne.CanvasObject)).IsZero()
}

// act reports whether it used the key.
func (k *keyboard) act(key Key) bool {
	window := k.scope.Window
	covered := window.Canvas().Overlays().Top() != nil
	switch {
	case key.Name == fyne.KeyEscape && covered:
		return panel.Dismiss(window)
	case key.Name == fyne.KeyF1:
		k.shell.openManual(k.topic(key.Pointer))
	case covered:
		return false
	case key.Name == fyne.KeyF6:
		k.nextPanel(key.Shift)
	case key.Name == fyne.KeyF10 && window == k.shell.root.Window:
		k.shell.menuButton.Tapped(nil)
	default:
		return k.shell.manual != nil && k.shell.manual.Window() == window && k.shell.manual.TypedKey(key.Name)
	}
	return true
}

// panels returns the titled panels in a part of the window, outer ones first.
func panels(root fyne.CanvasObject) []*kit.Surface {
	return slices.DeleteFunc(kit.All[*kit.Surface](root), func(s *kit.Surface) bool { return s.Title == "" })
}

// controls returns the enabled controls in a part of the window, in the order of Tab.
func controls(root fyne.CanvasObject) []fyne.Focusable {
	return slices.DeleteFunc(kit.All[fyne.Focusable](root), func(control fyne.Focusable) bool {
		disableable, ok := control.(fyne.Disableable)
		return ok && disableable.Disabled()
	})
}

// focusedPlace returns a position inside the control that has the keyboard, if one has.
func (k *keyboard) focusedPlace() (fyne.Position, bool) {
	focused, ok := k.scope.Window.Canvas().Focused().(fyne.CanvasObject)
	if !ok {
		return fyne.Position{}, false
	}
	return kit.Corner(focused).AddXY(1, 1), true
}

// nextPanel gives the keyboard to the first control of the next panel that has any, or of the one before.
func (k *keyboard) nextPanel(backwards bool) {
	all := slices.DeleteFunc(panels(k.scope.Window.Content()), func(p *kit.Surface) bool { return len(controls(p)) == 0 })
	if len(all) == 0 {
		return
	}
	if backwards {
		slices.Reverse(all)
	}
	current := -1
	if at, ok := k.focusedPlace(); ok {
		for i, p := range all {
			if kit.Covers(p, at) {
				current = i
			}
		}
	}
	k.scope.Window.Canvas().Focus(controls(all[(current+1)%len(all)])[0])
}

// scrollTo brings a control into view, if it is in a scroller.
func (k *keyboard) scrollTo(control fyne.Focusable) {
	object := control.(fyne.CanvasObject)
	for _, scroll := range kit.All[*container.Scroll](k.scope.Window.Content()) {
		if !slices.Contains(kit.All[fyne.Focusable](scroll), control) {
			continue
		}
		top := kit.Corner(object).Y - kit.Corner(scroll).Y
		below := top + object.Size().Height - scroll.Size().Height
		if top < 0 || below > 0 {
			scroll.ScrollToOffset(scroll.Offset.AddXY(0, min(top, max(0, below))))
		}
	}
}

// ring returns a layer that draws a ring around the control that has the keyboard, while
// overlay is the window's topmost. For the window's own content, overlay is nil.
func (k *keyboard) ring(s *panel.Scope, overlay fyne.CanvasObject) fyne.CanvasObject {
	const margin = 1
	ring := &canvas.Rectangle{StrokeWidth: 2, CornerRadius: theme.Radius + margin}
	layer := container.NewWithoutLayout(ring)
	s.OnDraw(func() {
		window := s.Window.Canvas()
		shown := k.keyed != nil && window.Focused() == k.keyed && window.Overlays().Top() == overlay && isShown(k.keyed)
		kit.SetVisible(ring, shown)
		if !shown {
			return
		}
		control := k.keyed.(fyne.CanvasObject)
		corner := kit.Corner(control).Subtract(kit.Corner(layer)).SubtractXY(margin, margin)
		size := control.Size().AddWidthHeight(2*margin, 2*margin)
		if color := theme.Color(theme.Text); corner != ring.Position() || size != ring.Size() || color != ring.StrokeColor {
			ring.StrokeColor = color
			kit.Place(ring, corner.X, corner.Y, size.Width, size.Height)
			layer.Refresh()
		}
	})
	return layer
}
