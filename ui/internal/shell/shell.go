// Package shell is the main window. It puts the parts that are always in view, such
// as the header and the alarm banner, around the console of the role that is signed in.
package shell

import (
	"cmp"
	"context"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/shell/manual"
	"mccs/ui/internal/tools/alarms"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const (
	// valuePeriod is how often numbers are redrawn. Fyne keeps a texture of
	// each distinct text for a minute, and nobody reads faster.
	valuePeriod = 500 * time.Millisecond
	// minDrawInterval is the minimum time between two draws, however many events come.
	minDrawInterval = 50 * time.Millisecond
)

type windowSize struct {
	Width  float32 `json:"width"`
	Height float32 `json:"height"`
}

var (
	// The default fits a screen 1280 wide, and leaves room for a title bar and a task bar at 768 high.
	savedSize = app.Setting[windowSize]{Name: "window.size", Default: windowSize{1280, 690}, Shared: true}
	// The theme suits the cabin's light, and so is the same for every role.
	savedTheme = app.Setting[theme.Name]{Name: "theme", Shared: true}
	// roleTheme is where earlier releases kept the theme. It applies until one is chosen.
	roleTheme = app.Setting[theme.Name]{Name: "theme", Comfort: true, Default: theme.Dark}
)

// Shell fills a window with the workstation.
type Shell struct {
	root *panel.Scope
	// ctx ends when the shell closes.
	ctx context.Context

	roleSlot         *panel.Slot // holds the role's viewStack
	sourceSlot       *panel.Slot // holds the replay's banner or the demo's story
	welcomeSlot      *panel.Slot // lies over the views
	stack            *viewStack
	handles          []*kit.TabHandle
	banner           *alarms.Strip
	headerBar        fyne.CanvasObject
	stop, menuButton *kit.Button
	keyboard         *keyboard
	intercept        Interceptor     // nil until InterceptKeys
	manual           *manual.Browser // nil while its window is closed
	activity         *app.Item
	role             string // the role whose views are shown
	theme            theme.Name
	askedCredentials bool // since the last sign-out

	shownSource sourceID
	switching   bool // a switch of engine or role is under way

	lastSize windowSize
}

// New fills the window and keeps it up to date until Close. dispatch runs a
// function on the UI thread, as fyne.Do does.
func New(workstation *app.Workstation, window fyne.Window, dispatch func(func())) *Shell {
	ctx, cancel := context.WithCancel(context.Background())
	s := &Shell{root: panel.NewRoot(workstation, window, dispatch), ctx: ctx}
	s.root.OnClose(cancel)
	s.root.Surround = func(build panel.Builder) panel.Builder { return s.withWindowBars(view{build: build}, true) }
	s.root.ShowView = s.showTitled
	s.keyboard = &keyboard{shell: s, scope: s.root}
	s.activity = s.root.Item("ta_state.position")
	s.applyTheme()
	s.roleSlot = s.root.Slot()
	s.banner = alarms.Banner(s.root)
	s.sourceSlot = s.root.Slot()
	s.welcomeSlot = s.root.Slot()
	body := kit.Column(theme.Gap,
		kit.Row(theme.Gap, s.viewTabs(), kit.Grow(s.banner)),
		kit.Grow(container.NewStack(s.roleSlot.Box, s.welcomeSlot.Box)),
	)
	window.SetPadded(false)
	s.headerBar = s.header()
	content := kit.Column(0, s.headerBar, s.sourceSlot.Box, kit.Grow(kit.Inset(theme.Gap, theme.Gap, body)), statusBar(s.root))
	window.SetContent(container.NewStack(content, s.keyboard.ring(s.root, nil)))

	s.lastSize = savedSize.Get(workstation)
	const maxSide = 8192 // more would fail as a GL surface
	window.Resize(fyne.NewSize(s.lastSize.Width, s.lastSize.Height).Min(fyne.NewSquareSize(maxSide)))
	bindKeys(window, s.shortcuts(), false)
	window.SetOnDropped(s.openDropped)
	if status := workstation.Status(); status.FirstRun && workstation.DemoRefusal() == "" && status.Source == app.Live {
		s.showWelcome()
	}
	s.root.OnDraw(s.followSession)
	s.root.OnDraw((&drillFollower{shell: s}).follow)
	s.root.OnDraw(s.saveSettledSize)
	s.root.OnClose(s.SaveSize)
	go s.drawLoop()
	return s
}

// Close releases everything that the window holds. Call it on the UI thread.
func (s *Shell) Close() { s.root.Close() }

// drawLoop redraws the window periodically, and whenever the workstation changes. It
// has at most one draw pending, because Fyne's queue has no bound.
func (s *Shell) drawLoop() {
	ticker := time.NewTicker(valuePeriod)
	defer ticker.Stop()
	drawn := make(chan struct{}, 1)
	for {
		select {
		case <-s.ctx.Done():
			return
		case <-ticker.C:
		case <-s.root.App.Changed():
		}
		s.root.Dispatch(func() {
			s.root.Draw()
			drawn <- struct{}{}
		})
		select {
		case <-s.ctx.Done():
		case <-drawn:
			time.Sleep(minDrawInterval)
		}
	}
}

// followSession shows the console of the role, and asks for credentials when
// they are needed.
func (s *Shell) followSession() {
	status := s.root.App.Status()
	switched := s.source() != s.shownSource
	if switched {
		s.openSource()
	}
	if status.Role != s.role || switched {
		s.openRole()
	}
	signedOut := status.Link == app.SignedOut && status.Source == app.Live
	if signedOut && !s.askedCredentials {
		s.askCredentials(status.Role)
	}
	s.askedCredentials = signedOut
}

func (s *Shell) applyTheme() {
	if name := cmp.Or(savedTheme.Get(s.root.App), s.theme, roleTheme.Get(s.root.App)); name != s.theme {
		s.theme = name
		fyne.CurrentApp().Settings().SetTheme(theme.Theme(name))
	}
}

// SaveSize saves the window's size now.
func (s *Shell) SaveSize() {
	s.saveSettledSize()
	savedSize.Set(s.root.App, s.lastSize)
}

// saveSettledSize saves the window's size once it has stopped changing, so that the
// size outlives a crash too.
func (s *Shell) saveSettledSize() {
	if s.root.Window.FullScreen() {
		return
	}
	size := windowSize(s.root.Window.Canvas().Size())
	if size == s.lastSize && size != savedSize.Get(s.root.App) {
		savedSize.Set(s.root.App, size)
	}
	s.lastSize = size
}
