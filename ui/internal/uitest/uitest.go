// Package uitest drives panels through Fyne's test driver, against a real
// engine. The test's own goroutine is the UI thread.
package uitest

import (
	"io"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/engine"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Seat is a workstation and an empty window.
type Seat struct {
	App    *app.Workstation
	Window fyne.Window

	t    *testing.T
	root *panel.Scope

	mu      sync.Mutex
	pending []func()
}

// fakeSpeaker stands for a sound device that works, or that fails with an error.
type fakeSpeaker struct{ err error }

func (s fakeSpeaker) Err() error { return s.err }
func (fakeSpeaker) Close() error { return nil }

// Config returns the configuration of a fresh workstation that needs no sound
// device. soundErr is what its speaker reports.
func Config(t *testing.T, role string, soundErr error) app.Config {
	return app.Config{
		Engine: engine.Config{DataDir: t.TempDir(), Listen: "127.0.0.1:0"}, Role: role,
		Speaker: func(io.Reader) app.Speaker { return fakeSpeaker{soundErr} },
	}
}

// New returns a seat in a role, at an engine of its own.
func New(t *testing.T, role string) *Seat { return Open(t, Config(t, role, nil)) }

// Open returns a seat that closes with the test.
func Open(t *testing.T, config app.Config) *Seat {
	t.Helper()
	workstation, err := app.Open(config)
	if err != nil {
		t.Fatal(err)
	}
	toolkit := test.NewTempApp(t)
	toolkit.Settings().SetTheme(theme.Theme(theme.Dark))
	s := &Seat{App: workstation, Window: toolkit.NewWindow(""), t: t}
	s.root = panel.NewRoot(workstation, s.Window, s.Dispatch)
	t.Cleanup(func() {
		s.root.Close()
		if err := workstation.Close(); err != nil {
			t.Error(err)
		}
	})
	return s
}

// Show fills the window with a panel, and returns the scope that closes it.
func (s *Seat) Show(build panel.Builder) *panel.Scope {
	scope := s.root.Child()
	s.Window.SetContent(build(scope))
	s.Window.Resize(fyne.NewSize(1366, 768))
	return scope
}

// Dispatch queues a function for the next wait, as fyne.Do would.
func (s *Seat) Dispatch(f func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.pending = append(s.pending, f)
}

// Until runs the UI thread until a condition holds.
func (s *Seat) Until(what string, holds func() bool) {
	s.t.Helper()
	deadline := time.Now().Add(30 * time.Second)
	for {
		s.mu.Lock()
		pending := s.pending
		s.pending = nil
		s.mu.Unlock()
		for _, f := range pending {
			f()
		}
		s.root.Draw()
		if holds() {
			return
		}
		if time.Now().After(deadline) {
			s.t.Fatalf("timed out waiting until %s; the window shows:\n%s", what, s.Text())
		}
		time.Sleep(20 * time.Millisecond)
	}
}

// Await waits until the window shows a text.
func (s *Seat) Await(text string) {
	s.t.Helper()
	s.Until("it shows "+text, func() bool { return strings.Contains(s.Text(), text) })
}

// Do sends a command that must succeed, and returns the text of its answer.
func (s *Seat) Do(line string) string {
	s.t.Helper()
	command := s.App.Send(line)
	s.Until(line+" ends", func() bool { return command.Result().Outcome != app.Running })
	result := command.Result()
	if result.Outcome != app.Succeeded {
		s.t.Fatalf("%s: %s %s", line, result.Message, s.App.Status().Problem)
	}
	return result.Final.Text
}

// Text returns all the text that is drawn, with each text object on a line of its own.
func (s *Seat) Text() string {
	var lines []string
	for _, text := range All[*canvas.Text](s) {
		lines = append(lines, text.Text)
	}
	return strings.Join(lines, "\n") + "\n"
}

// Button is one of the kit's buttons, or one of Fyne's own in a dialog.
type Button interface {
	fyne.CanvasObject
	fyne.Tappable
	fyne.Disableable
	desktop.Hoverable
}

// Button returns the first visible button that has a label.
func (s *Seat) Button(label string) Button {
	s.t.Helper()
	return find(s, "button "+label, func(button Button) bool {
		switch b := button.(type) {
		case *kit.Button:
			return b.Text == label
		case *widget.Button:
			return b.Text == label
		}
		return false
	})
}

// Tap waits for a button to be enabled, and clicks it.
func (s *Seat) Tap(label string) {
	s.t.Helper()
	s.Until(label+" is enabled", func() bool { return !s.Button(label).Disabled() })
	test.Tap(s.Button(label))
}

// TapIcon clicks the first enabled button whose help begins with a text.
func (s *Seat) TapIcon(help string) {
	s.t.Helper()
	test.Tap(find(s, "button to "+help, func(b *kit.Button) bool { return strings.HasPrefix(b.Help(), help) && !b.Disabled() }))
}

// Select picks an option from the plain drop-down that offers it.
func (s *Seat) Select(option string) {
	s.t.Helper()
	find(s, "choice of "+option, func(c *widget.Select) bool { return slices.Contains(c.Options, option) }).SetSelected(option)
}

// TapText clicks whatever lies under a text, such as a menu's item or a tab.
func (s *Seat) TapText(text string) {
	s.t.Helper()
	found := find(s, "text "+text, func(t *canvas.Text) bool { return t.Text == text })
	test.TapCanvas(s.Window.Canvas(), fyne.CurrentApp().Driver().AbsolutePositionForObject(found).AddXY(3, found.Size().Height/2))
}

// AwaitGone waits until the window no longer shows a text.
func (s *Seat) AwaitGone(text string) {
	s.t.Helper()
	s.Until(text+" has gone", func() bool { return !strings.Contains(s.Text(), text) })
}

// Choose picks an option from the drop-down that offers it.
func (s *Seat) Choose(option string) {
	s.t.Helper()
	find(s, "choice of "+option, func(c *kit.Choice) bool { return slices.Contains(c.Options, option) }).SetSelected(option)
}

// Fill replaces the text of the nth visible entry, counting from 0.
func (s *Seat) Fill(n int, text string) { All[Entry](s)[n].SetText(text) }

// Entry is one of the kit's fields, or one of Fyne's own.
type Entry interface {
	fyne.CanvasObject
	fyne.Focusable
	SetText(string)
	SelectedText() string
	AcceptsTab() bool
}

// LeavesNothingBehind shows a panel until the engine lists a subscription to item. It
// then opens and closes the panel 200 times. No subscription or goroutine may remain.
// Pass an empty item for a panel that subscribes to nothing.
func (s *Seat) LeavesNothingBehind(build panel.Builder, item string) {
	s.t.Helper()
	subscriptions := func() []string {
		found := regexp.MustCompile(`subscribe [^}]*`).FindAllString(s.Do("get list=all_commands"), -1)
		slices.Sort(found)
		return found
	}
	serves := func(text string) bool { return strings.Contains(strings.Join(subscriptions(), " "), text) }
	always := "time control.holder"
	for _, info := range s.App.Dictionary().Items { // the workstation follows each packet link
		if strings.HasPrefix(info.Path, "packets.link.") && strings.HasSuffix(info.Path, ".state") {
			always += " " + info.Path
		}
	}
	s.Until("it is idle", func() bool { return serves("list=["+always+"]") && serves("current_instrument") })
	idle := subscriptions()
	goroutines := runtime.NumGoroutine()
	first := s.Show(build)
	s.Until("it subscribes to "+item, func() bool { return serves(item) })
	first.Close()
	for range 200 {
		scope := s.root.Child()
		build(scope).Resize(fyne.NewSize(400, 200))
		scope.Close()
	}
	s.Until("it is idle again", func() bool { return slices.Equal(subscriptions(), idle) })
	s.Until("its goroutines end", func() bool { return runtime.NumGoroutine() <= goroutines })
}

func find[T fyne.CanvasObject](s *Seat, what string, matches func(T) bool) (found T) {
	s.t.Helper()
	s.Until("there is a "+what, func() bool {
		all := All[T](s)
		i := slices.IndexFunc(all, matches)
		if i >= 0 {
			found = all[i]
		}
		return i >= 0
	})
	return found
}

// All returns the visible objects of a type. Those of the topmost dialog come first.
func All[T fyne.CanvasObject](s *Seat) (found []T) {
	var walk func(fyne.CanvasObject)
	walk = func(object fyne.CanvasObject) {
		if object == nil || !object.Visible() {
			return
		}
		if match, ok := object.(T); ok {
			found = append(found, match)
		}
		var children []fyne.CanvasObject
		switch parent := object.(type) {
		case *fyne.Container:
			children = parent.Objects
		case fyne.Widget:
			children = test.WidgetRenderer(parent).Objects()
		}
		for _, child := range children {
			walk(child)
		}
	}
	walk(s.Window.Canvas().Overlays().Top())
	walk(s.Window.Content())
	return found
}
