// Package panel ties widgets to the workstation.
//
// A panel is a [Builder]. It makes its widgets, asks its [Scope] for the items
// that it shows, and copies state into the widgets in a function that it gives
// to [Scope.OnDraw]. The scope calls that on the UI thread, and releases all
// that the panel holds when it closes. A panel needs no goroutine and no lock.
package panel

import (
	"slices"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/ui/internal/widget/kit"
)

// Builder makes a panel, or a whole console of them.
type Builder func(*Scope) fyne.CanvasObject

// Scope is the lifetime of a part of the screen. Use it on the UI thread only.
type Scope struct {
	App *app.Workstation
	// Window is the window that holds the panel.
	Window fyne.Window
	// Dispatch runs a function on the UI thread. Any goroutine may call it.
	Dispatch func(func())
	// Surround wraps a panel in what a separate window needs, such as the alarm banner.
	Surround func(Builder) Builder
	// ShowView shows the main window's view with the given title. Only the root has it.
	ShowView func(title string)

	root       *Scope
	parent     *Scope
	children   []*Scope
	draws      []func()
	closers    []func()
	closed     bool
	paused     bool
	firstFocus fyne.Focusable
	onHint     []func()
	onShown    []func(shown bool)
	// devices is zero outside WithDevices.
	devices devices
	// callout is nil unless FloatRefusals was given this scope.
	callout *callout
	// drafts holds the fields that the children have given to KeepDraft, by name.
	drafts map[string]*kit.Field

	// Only the root uses these.
	hint string
	lead *lead
}

// NewRoot returns the scope of the main window.
func NewRoot(workstation *app.Workstation, window fyne.Window, dispatch func(func())) *Scope {
	s := &Scope{App: workstation, Window: window, Dispatch: dispatch, Surround: func(bare Builder) Builder { return bare }}
	s.root = s
	return s
}

// Child returns a scope that can be closed sooner than s.
func (s *Scope) Child() *Scope {
	child := &Scope{App: s.App, Window: s.Window, Dispatch: s.Dispatch, Surround: s.Surround, root: s.root, parent: s, devices: s.devices}
	s.children = append(s.children, child)
	return child
}

// OnDraw runs draw now, then twice a second, and at once when an alarm, the
// link or a command changes.
func (s *Scope) OnDraw(draw func()) {
	s.draws = append(s.draws, draw)
	draw()
}

// pollUntil calls done at each draw of the root, until it returns true. It does so even
// while s is out of view. It comes before the panels, so that they draw what done changes.
func (s *Scope) pollUntil(done func() bool) {
	poller := &Scope{Window: s.root.Window, root: s.root, parent: s.root}
	poller.draws = append(poller.draws, func() {
		if done() {
			poller.Close()
		}
	})
	s.root.children = slices.Insert(s.root.children, 0, poller)
}

// OnClose runs release when the scope closes. The function that was added last runs first.
func (s *Scope) OnClose(release func()) { s.closers = append(s.closers, release) }

// Draw brings the scope and its children up to date.
func (s *Scope) Draw() { s.draw(false) }

func (s *Scope) draw(hidden bool) {
	hidden = hidden || s.paused
	for _, draw := range s.draws {
		if !s.closed && !hidden {
			draw()
		}
	}
	for _, child := range slices.Clone(s.children) { // a draw may close or add a child
		child.draw(hidden && child.Window == s.Window) // a window of its own stays in view
	}
}

// Pause stops or resumes the drawing of a scope that is out of view. A paused scope
// keeps its items, and releases only what it holds through WhileShown.
func (s *Scope) Pause(paused bool) {
	s.paused = paused
	s.notifyShown(!paused)
	s.Draw()
}

func (s *Scope) notifyShown(shown bool) {
	for _, notify := range s.onShown {
		notify(shown)
	}
	for _, child := range s.children {
		if child.Window == s.Window {
			child.notifyShown(shown)
		}
	}
}

// WhileShown holds something costly, such as a camera's frames, only while the
// scope is in view.
func (s *Scope) WhileShown(hold func() (release func())) {
	release := hold()
	notify := func(shown bool) {
		if shown && release == nil {
			release = hold()
		} else if !shown && release != nil {
			release()
			release = nil
		}
	}
	s.onShown = append(s.onShown, notify)
	s.OnClose(func() { notify(false) })
}

// FocusFirst names the control that takes the keyboard when the scope comes into view.
func (s *Scope) FocusFirst(control fyne.Focusable) { s.firstFocus = control }

// Focus gives the keyboard to the control that FocusFirst named, or to none.
func (s *Scope) Focus() {
	s.Window.Canvas().Unfocus()
	if s.firstFocus != nil {
		s.Window.Canvas().Focus(s.firstFocus)
	}
}

// KeepDraft gives a field the text that it had when its tab was last in view.
func (s *Scope) KeepDraft(name string, field *kit.Field) {
	owner := s.parent
	if earlier := owner.drafts[name]; earlier != nil {
		field.Text = earlier.Text
	}
	if owner.drafts == nil {
		owner.drafts = map[string]*kit.Field{}
	}
	owner.drafts[name] = field
}

// Closed reports whether the scope has ended.
func (s *Scope) Closed() bool { return s.closed }

// Close ends the scope and its children. Further calls do nothing.
func (s *Scope) Close() {
	if s.closed {
		return
	}
	s.closed = true
	for _, child := range slices.Clone(s.children) {
		child.Close()
	}
	for _, release := range slices.Backward(s.closers) {
		release()
	}
	if s.parent != nil {
		s.parent.children = slices.DeleteFunc(s.parent.children, func(c *Scope) bool { return c == s })
	}
}

// OpenWindow shows a panel in a window of its own, until that or s closes.
func (s *Scope) OpenWindow(title string, size fyne.Size, build Builder) fyne.Window {
	child := s.Child()
	window := fyne.CurrentApp().NewWindow(title)
	child.Window = window
	window.SetContent(build(child))
	window.Resize(size)
	open := true
	window.SetOnClosed(func() {
		open = false
		child.Close()
	})
	child.OnClose(func() {
		if open {
			window.Close()
		}
	})
	window.Show()
	child.Focus()
	return window
}

// Hint returns the help of the control under the pointer, or "".
func (s *Scope) Hint() string { return s.root.hint }

// SetHint puts a line of help in the status bar. An empty text removes the help.
func (s *Scope) SetHint(text string) {
	s.root.hint = text
	s.root.showHint()
}

func (s *Scope) showHint() {
	for _, show := range s.onHint {
		show()
	}
	for _, child := range s.children {
		child.showHint()
	}
}

// OnHint runs show whenever the hint changes.
func (s *Scope) OnHint(show func()) { s.onHint = append(s.onHint, show) }
