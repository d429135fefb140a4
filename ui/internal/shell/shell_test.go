package shell

import (
	"errors"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/ui/internal/look"
	"mccs/ui/internal/uitest"
)

func show(t *testing.T, seat *uitest.Seat) *Shell {
	shell := New(seat.App, seat.Window, seat.Dispatch)
	t.Cleanup(shell.Close)
	return shell
}

func TestEveryRoleFitsASmallLaptop(t *testing.T) {
	seat := uitest.New(t, "to")
	show(t, seat)
	seat.Await("SIMULATED")
	seat.Await("2020-12-15")
	for _, role := range app.Roles() {
		seat.Choose(role.Title)
		seat.Await(role.Title)
		least, room := seat.Window.Content().MinSize(), savedSize.Default
		if least.Width > room.Width || least.Height > room.Height {
			t.Errorf("%s needs %v, and the window has %v", role.Name, least, room)
		}
	}
}

func TestBannerShowsAnAlarmUntilItsButtonConfirmsIt(t *testing.T) {
	seat := uitest.New(t, "md")
	show(t, seat)
	seat.Await("NO ALARMS")
	seat.Do("sim.fault name=ta_disconnect")
	seat.Await("TA_DISCONNECT")
	seat.Await("1 unconfirmed")
	seat.Await("STALE")

	seat.Choose("EPO Guest")
	seat.Until("a guest cannot confirm", func() bool { return seat.App.Status().Role == "epo" && seat.Button("Confirm").Disabled() })
	seat.Choose("Mission Director")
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
	if theme, size := show(t, seat).theme, seat.Window.Canvas().Size(); theme != look.Night || size != fyne.NewSize(1500, 900) {
		t.Errorf("reopened %s at %v", theme, size)
	}
}

func TestSoundStateIsAlwaysInView(t *testing.T) {
	seat := uitest.New(t, "md")
	show(t, seat)
	seat.Tap("Sound MD")
	seat.Tap("Mute 5 min")
	seat.Await("Muted 4:")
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
		if strings.HasSuffix(item.Label, " window") {
			item.Action()
		}
	}
	if opened := len(driver.AllWindows()) - before; opened != len(windows) {
		t.Fatalf("%d windows opened, want %d", opened, len(windows))
	}
	driver.AllWindows()[before].Close()
	if shell.Close(); len(driver.AllWindows()) != before {
		t.Errorf("%d windows are left", len(driver.AllWindows())-before)
	}
}
