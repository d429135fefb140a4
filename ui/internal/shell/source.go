package shell

import (
	"context"
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/shell/replay"
	"mccs/ui/internal/shell/setup"
	"mccs/ui/internal/shell/welcome"
	"mccs/ui/internal/tools/procedures"
	"mccs/ui/internal/widget/kit"
)

// sourceID identifies what the window shows. It changes with each switch of engine,
// and with each new recording.
type sourceID struct {
	switches  int
	recording *app.Recording
}

func (s *Shell) source() sourceID {
	return sourceID{s.root.App.Status().Switches, s.root.App.Playback().Recording}
}

// openSource puts the replay's banner or the demo's story under the header.
func (s *Shell) openSource() {
	s.shownSource = s.source()
	kind := s.root.App.Status().Source
	s.sourceSlot.Show(func(scope *panel.Scope) fyne.CanvasObject {
		switch recording := s.shownSource.recording; {
		case kind == app.Demo:
			leave := s.liveButton(scope, "Leave", "End the demo, and go back to the observatory as you left it.")
			return welcome.Demo(scope, s.startDemo, leave)
		case kind == app.Drill:
			return procedures.Banner(scope, s.liveButton(scope, "Leave", "Show the live engine. The drill goes on, and you can join it again."))
		case kind == app.Replay && recording != nil:
			return replay.Banner(scope, recording, procedures.EventsButton(scope), s.liveButton(scope, "Back to live", "End the replay, and show the live engine."))
		case recording != nil: // the remote engine is itself replaying
			return replay.Banner(scope, recording)
		}
		return kit.Grow()
	})
	if kind != app.Live {
		s.dismissWelcome()
	}
	s.root.Window.Content().Refresh()
}

// liveButton ends a replay or the demo. It turns red while the live engine has an
// alarm that awaits confirmation.
func (s *Shell) liveButton(scope *panel.Scope, label, help string) fyne.CanvasObject {
	button := scope.Button(label, help, s.goLive)
	scope.OnDraw(func() {
		if n := scope.App.LiveAlarms().Unconfirmed; n > 0 {
			noun := "ALARMS"
			if n == 1 {
				noun = "ALARM"
			}
			button.Set(fmt.Sprintf("%s: %d LIVE %s", label, n, noun), nil, widget.DangerImportance)
		} else {
			button.Set(label, nil, widget.MediumImportance)
		}
	})
	return button
}

func (s *Shell) goLive() { s.runSwitch(s.root.App.GoLive) }

func (s *Shell) startDemo() {
	s.runSwitch(func(ctx context.Context) error { return s.root.App.StartDemo(ctx, s.root.App.Demo().Looping) })
}

func (s *Shell) takeRole(role string) {
	s.runSwitch(func(ctx context.Context) error { return s.root.App.SignIn(ctx, app.Credentials{Role: role}) })
}

// runSwitch runs a switch of engine or role off the UI thread, and shows any error.
// It does nothing while another switch is under way.
func (s *Shell) runSwitch(work func(context.Context) error) {
	if s.switching {
		return
	}
	s.switching = true
	go func() {
		err := work(s.ctx)
		if s.ctx.Err() == nil {
			s.root.Dispatch(func() {
				s.switching = false
				if err != nil {
					dialog.ShowError(err, s.root.Window)
				}
			})
		}
	}()
}

func (s *Shell) showWelcome() {
	takeRole := func(role string) {
		s.dismissWelcome()
		if role != s.role {
			s.takeRole(role)
		}
	}
	s.welcomeSlot.Show(func(scope *panel.Scope) fyne.CanvasObject {
		return scope.WithDevices(func(scope *panel.Scope) fyne.CanvasObject {
			return welcome.Welcome(scope, welcome.Actions{Demo: s.startDemo, Dismiss: s.dismissWelcome, TakeRole: takeRole})
		})
	})
}

func (s *Shell) dismissWelcome() {
	s.welcomeSlot.Show(func(*panel.Scope) fyne.CanvasObject { return kit.Grow() })
}

func (s *Shell) setUpTelescope() {
	if refusal := s.root.App.Refusal("observatory.use_telescope"); refusal != "" {
		dialog.ShowInformation("Set up a real telescope", refusal+"\nChange the role at the top left.", s.root.Window)
		return
	}
	setup.Show(s.stack.scope, func() { s.runSwitch(s.root.App.RestartEngine) })
}

// flightMenu has the replay, the report, the real telescope and the demo.
func (s *Shell) flightMenu() []*fyne.MenuItem {
	w := s.root.App
	kind := w.Status().Source
	items := []*fyne.MenuItem{fyne.NewMenuItem("Replay a recorded flight…", func() { replay.Choose(s.root) })}
	if kind != app.Live {
		items = append(items, fyne.NewMenuItem("Back to live", s.goLive))
	}
	if kind == app.Live && w.Playback().Recording == nil {
		items = append(items, fyne.NewMenuItem("Move or remove recorded runs…", func() { replay.Manage(s.root) }))
	}
	items = append(items, fyne.NewMenuItem("Save the flight report…", func() {
		if refusal := w.ReportRefusal(); refusal != "" {
			dialog.ShowInformation("Flight report", refusal, s.root.Window)
		} else {
			replay.SaveReport(s.root)
		}
	}))
	if kind == app.Live && w.Playback().Recording == nil {
		items = append(items, fyne.NewMenuItem("Set up a real telescope…", s.setUpTelescope))
	}
	if w.DemoRefusal() == "" && kind == app.Live {
		items = append(items, fyne.NewMenuItem("Guided demo", s.startDemo), fyne.NewMenuItem("About the roles", s.showWelcome))
	}
	return items
}
