package shell

import (
	"cmp"
	"errors"
	"path/filepath"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/ui/internal/panel/plot"
	"mccs/ui/internal/panel/viewertools"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/theme"
)

func show(t *testing.T, seat *uitest.Seat) *Shell {
	shell := New(seat.App, seat.Window, seat.Dispatch)
	t.Cleanup(shell.Close)
	return shell
}

// switchRole waits for the change to end, since the shell ignores another until then.
func switchRole(seat *uitest.Seat, shell *Shell, title string) {
	seat.Choose(title)
	seat.Until("the role has changed", func() bool { return !shell.switching })
}

func TestEveryRoleFitsASmallLaptop(t *testing.T) {
	seat := uitest.New(t, "to")
	shell := show(t, seat)
	seat.Await("SIMULATED")
	seat.Await("2020-12-15")
	for _, role := range app.Roles() {
		switchRole(seat, shell, role.Title)
		seat.Await(role.Title)
		fitsASmallLaptop(t, seat)
	}
}

func TestBannerShowsAnAlarmUntilItsButtonConfirmsIt(t *testing.T) {
	seat := uitest.New(t, "md")
	shell := show(t, seat)
	seat.Await("NO ALARMS")
	seat.Do("sim.fault name=ta_disconnect")
	seat.Await("TA_DISCONNECT")
	seat.Await("1 unconfirmed")
	seat.Await("lost: TA")
	switchRole(seat, shell, "Telescope Operator")
	seat.Await("DRIVES")
	seat.Await("TA_DISCONNECT")
	seat.AwaitGone("on leg_target")

	switchRole(seat, shell, "EPO Guest")
	seat.Until("a guest cannot confirm", func() bool { return seat.App.Status().Role == "epo" && seat.Button("Confirm").Disabled() })
	seat.Await("No news from the telescope")
	switchRole(seat, shell, "Mission Director")
	seat.Tap("Confirm")
	seat.Await("1 ACTIVE")
	seat.Await("confirmed by workstation")
	seat.Do("sim.fault name=ta_disconnect active=no")
	seat.Await("NO ALARMS")
}

func TestSizeAndThemeComeBack(t *testing.T) {
	config := uitest.Config(t, "", nil)
	t.Run("first run", func(t *testing.T) {
		seat := uitest.Open(t, config)
		for _, item := range show(t, seat).menu() {
			if item.Label == "Red night theme" {
				item.Action()
			}
		}
		seat.Window.Resize(fyne.NewSize(1500, 900))
	})
	seat := uitest.Open(t, config)
	if name, size := show(t, seat).theme, seat.Window.Canvas().Size(); name != theme.Night || size != fyne.NewSize(1500, 900) {
		t.Errorf("reopened %s at %v", name, size)
	}
}

func TestTheThemeOutlastsAChangeOfRole(t *testing.T) {
	seat := uitest.New(t, "to")
	roleTheme.Set(seat.App, theme.Night) // as an earlier release saved it
	shell := show(t, seat)
	switchRole(seat, shell, "Mission Director")
	seat.Await("HAND-OFF")
	if shell.theme != theme.Night {
		t.Errorf("the theme became %s", shell.theme)
	}
}

func TestAMissingVoiceIsShownWithItsCause(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	seat := uitest.New(t, "md")
	show(t, seat)
	seat.Tap("Sound MD")
	for _, check := range uitest.All[*widget.Check](seat) {
		check.SetChecked(true)
	}
	seat.Await("Tones only")
	seat.Await("is not installed")
}

func TestSoundStateIsAlwaysInView(t *testing.T) {
	seat := uitest.New(t, "md")
	show(t, seat)
	seat.Tap("Sound MD")
	seat.Tap("Mute 5 min")
	seat.Await("Muted 4:")
	seat.Tap("Unmute")
	seat.Await("Sound MD")

	press(seat, fyne.KeyM) // the controls are still open, and must follow
	seat.Tap("Unmute")
	seat.Await("Sound MD")
}

func TestSilenceIsShownWithItsCause(t *testing.T) {
	seat := uitest.Open(t, uitest.Config(t, "to", errors.New("no sound device")))
	show(t, seat)
	seat.Tap("No sound")
	seat.Await("No sound device")
}

func TestRemoteWorkstationAsksForCredentials(t *testing.T) {
	host := uitest.New(t, "md")
	host.Do("accounts.add user=tess role=to password=Sesame123")
	config := uitest.Config(t, "to", nil)
	config.Connect = host.App.Status().Address
	seat := uitest.Open(t, config)
	show(t, seat)
	seat.Await("Sign in to " + config.Connect)
	seat.Fill(0, "tess")
	seat.Fill(1, "wrong")
	seat.Tap("Sign in")
	seat.Until("it is turned down", func() bool { return !seat.Button("Sign in").Disabled() })
	if !strings.Contains(seat.Text(), "password") || seat.App.Status().Link != app.SignedOut {
		t.Fatalf("after a wrong password the window shows:\n%s", seat.Text())
	}
	seat.Fill(1, "Sesame123")
	seat.Tap("Sign in")
	seat.Await("CONNECTED")
	seat.Until("the dialog goes", func() bool { return seat.Window.Canvas().Overlays().Top() == nil })

	if err := host.App.Close(); err != nil {
		t.Fatal(err)
	}
	seat.Await("RECONNECTING")
}

func TestPanelsOpenInWindowsThatCloseWithTheShell(t *testing.T) {
	seat := uitest.New(t, "to")
	shell, driver := show(t, seat), fyne.CurrentApp().Driver()
	before := len(driver.AllWindows())
	for _, item := range shell.menu() {
		if item.Label == "Open in a window" {
			for _, window := range item.ChildMenu.Items {
				window.Action()
			}
		}
	}
	if opened := len(driver.AllWindows()) - before; opened != len(windows) {
		t.Fatalf("%d windows opened, want %d", opened, len(windows))
	}
	driver.AllWindows()[before].Close()
	shell.Close()
	if len(driver.AllWindows()) != before {
		t.Errorf("%d windows are left", len(driver.AllWindows())-before)
	}
}

func TestACamerasOwnWindowHasTheBannerAndStop(t *testing.T) {
	seat := uitest.New(t, "to")
	show(t, seat)
	seat.Await("NO ALARMS")
	for _, tool := range uitest.All[*viewertools.Tool](seat) {
		if tool.Name == "Own window" {
			tool.Tapped(nil)
		}
	}
	all := fyne.CurrentApp().Driver().AllWindows()
	seat.Window = all[len(all)-1]
	if seat.Window.Title() != "WFI" {
		t.Fatalf("the newest window is %q", seat.Window.Title())
	}
	seat.Await("NO ALARMS")
	seat.Await("SIMULATED")
	seat.Tap("STOP")
	if line := seat.App.Journal()[0].Line; line != "ta_pos.stop" {
		t.Errorf("the button sent %q", line)
	}
}

func press(seat *uitest.Seat, key fyne.KeyName) {
	target, _ := seat.Window.Canvas().(fyne.Shortcutable)
	if field, ok := seat.Window.Canvas().Focused().(fyne.Shortcutable); ok { // as the desktop driver does
		target = field
	}
	target.TypedShortcut(&desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierShortcutDefault})
}

func TestEveryViewFitsAndHasStopOnAClickAndAKey(t *testing.T) {
	seat := uitest.New(t, "to")
	shell := show(t, seat)
	seat.Do(`set user_alarm_fatal="` + strings.Repeat("long ", 100) + `"`)
	seat.Await("USER_FATAL")
	for i, v := range views {
		press(seat, viewKey(i))
		if shell.stack.current != i {
			t.Fatalf("the key for %s shows view %d", v.title, shell.stack.current)
		}
		if minSize, room := seat.Window.Content().MinSize(), savedSize.Default; minSize.Width > room.Width || minSize.Height > room.Height {
			t.Errorf("%s needs %v, and the window has %v", v.title, minSize, room)
		}
		before := len(seat.App.Journal())
		seat.Tap("STOP")
		press(seat, fyne.KeyPeriod)
		if journal := seat.App.Journal(); len(journal) != before+2 || journal[0].Line != "ta_pos.stop" || journal[1].Line != "ta_pos.stop" {
			t.Errorf("in %s, a click and a key sent %d commands", v.title, len(journal)-before)
		}
	}
	press(seat, fyne.KeyK)
	seat.Await("NO ALARMS")
	press(seat, fyne.KeyM)
	seat.Await("Muted 4:")
	press(seat, fyne.KeySlash)
	seat.Await("Stop the telescope")
}

func TestHeaderShowsTheLegAndTheFlags(t *testing.T) {
	seat := uitest.New(t, "md")
	show(t, seat)
	seat.Await("Leg " + seat.Do("get list=fltexec.fltexec_data.leg_seq showlabels=no"))
	seat.Do("set coord.obsstat_md=unknown coord.obsstat_si=si_fault coord.obsstat_to=configuring")
	seat.Until("header and console have one word for a flag that is not set", func() bool {
		return strings.Count(seat.Text(), "\nNOT SET\n") == 1 && strings.Count(seat.Text(), "\nNot set\n") == 1
	})
	seat.Await("SI FAULT")
	seat.Await("CONFIGURING")
	if text := seat.Text(); strings.Contains(text, "DISABLED") || strings.Contains(text, "MID_Undefined") {
		t.Errorf("the window shows what means nothing to a newcomer:\n%s", text)
	}
	seat.Do("disable list=ta_alert_info")
	seat.Await("1 ALERT DISABLED")
	seat.Do("set coord.obsstat_to=3")
	seat.Do("sim.fault name=ta_disconnect")
	seat.Await("READY?")
	if strings.Contains(seat.Text(), "REPLAY") {
		t.Error("a live flight passes for a replay")
	}
}

func TestReplayIsMarked(t *testing.T) {
	flown := uitest.Config(t, "md", nil)
	t.Run("the flight", func(t *testing.T) {
		seat := uitest.Open(t, flown)
		began, _ := seat.App.MissionTime()
		seat.Until("a second is recorded", func() bool {
			now, _ := seat.App.MissionTime()
			began = cmp.Or(began, now)
			return now.Sub(began) > time.Second
		})
	})
	config := uitest.Config(t, "md", nil)
	config.Engine.Replay = filepath.Join(flown.Engine.DataDir, "archive")
	seat := uitest.Open(t, config)
	show(t, seat)
	seat.Await("REPLAY")
}

func TestViewIsKeptForTheRoleUntilItIsReset(t *testing.T) {
	seat := uitest.New(t, "to")
	shell := show(t, seat)
	seat.TapText("SCL")
	seat.Await("SCL CONSOLE")
	switchRole(seat, shell, "EPO Guest")
	seat.AwaitGone("SCL CONSOLE")
	switchRole(seat, shell, "Telescope Operator")
	seat.Await("SCL CONSOLE")
	shell.askToReset()
	seat.Tap("Reset")
	seat.AwaitGone("SCL CONSOLE")
}

func TestClosedToolsLeaveNothingBehind(t *testing.T) {
	seat := uitest.New(t, "md")
	info, _ := seat.App.Dictionary().Item("coord.sky_los_rate")
	plot.Toggle(seat.App, info)
	items := map[string]string{"Alarms": "alarms.disabled", "Data": "ta_state.", "Plots": "sky_los_rate("}
	for _, v := range views[1:] {
		seat.LeavesNothingBehind(v.build, items[v.title])
	}
}

func TestHeldKeyActsOnce(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		acts := 0
		key := oncePerPress(func() { acts++ })
		for _, pause := range []int{0, 660, 40, 40, 40, 1000} {
			time.Sleep(time.Duration(pause) * time.Millisecond)
			key()
		}
		if acts != 2 {
			t.Errorf("two presses acted %d times", acts)
		}
	})
}

func TestFramesFlowOnlyWhileTheyAreInView(t *testing.T) {
	for _, role := range []string{"to", "epo"} {
		t.Run(role, func(t *testing.T) {
			seat := uitest.New(t, role)
			shell := show(t, seat)
			for _, index := range []int{0, 1, 0} {
				shell.showView(index)
				seat.Until("the frames follow the view", func() bool {
					return strings.Contains(seat.Do("get list=all_commands"), "ccd_image_data.packet") == (index == 0)
				})
			}
		})
	}
}
