package shell

import (
	"strings"
	"testing"

	"mccs/app"
	"mccs/ui/internal/uitest"
)

func fitsASmallLaptop(t *testing.T, seat *uitest.Seat) {
	t.Helper()
	if minSize, room := seat.Window.Content().MinSize(), savedSize.Default; minSize.Width > room.Width || minSize.Height > room.Height {
		t.Errorf("%s needs %v, and the window has %v", seat.App.Status().Role, minSize, room)
	}
}

func TestFirstRunOffersRolesBesideALiveConsole(t *testing.T) {
	config := uitest.Config(t, "", nil)
	t.Run("first run", func(t *testing.T) {
		seat := uitest.Open(t, config)
		show(t, seat)
		for _, role := range app.Roles() {
			seat.Await(role.Job)
		}
		seat.Await("03h47m")
		fitsASmallLaptop(t, seat)
		seat.Tap("Mission Director")
		seat.AwaitGone("Welcome")
		seat.Await("HAND-OFF")
	})
	seat := uitest.Open(t, config)
	show(t, seat)
	seat.Await("HAND-OFF")
	if strings.Contains(seat.Text(), "Welcome") {
		t.Error("the second run has the offer too")
	}
}

func TestDemoIsStartedPausedAndLeftFromTheWindow(t *testing.T) {
	seat := uitest.New(t, "md")
	show(t, seat)
	seat.TapIcon("Theme, windows")
	seat.TapText("Guided demo")
	seat.Await("DEMO  1 of")
	seat.Await("ta_pos.offset")
	seat.Await("POINTING")
	fitsASmallLaptop(t, seat)
	seat.Tap("Pause")
	seat.Await("Resume")
	seat.Tap("Next")
	seat.Await("Acquire the target")
	seat.Tap("Leave")
	seat.Await("HAND-OFF")
	seat.AwaitGone("SCL SENT")
}

func TestReplayIsOpenedSteeredAndLeftFromTheWindow(t *testing.T) {
	seat := uitest.New(t, "to")
	shell := show(t, seat)
	seat.Await("08:50:03") // so that the live run has something to replay
	seat.TapIcon("Theme, windows")
	seat.TapText("Replay a recorded flight…")
	seat.Await("2020-12-15 08:50:00 to")
	seat.Tap("Replay")
	seat.Await("At the end  ·  run 1")
	seat.Await("taken 08:50:0")
	seat.Until("nothing can be moved", func() bool { return seat.Button("STOP").Disabled() })
	seat.TapIcon("Go to the previous")
	seat.Await("Paused  ·  run 1")
	seat.Choose("×10")
	seat.Until("the speed changes", func() bool { return seat.App.Playback().Speed == 10 })
	for _, role := range []string{"Mission Director", "Instrument Scientist", "EPO Guest", "Telescope Operator"} {
		switchRole(seat, shell, role)
		seat.Await(role + "\n")
		fitsASmallLaptop(t, seat)
	}
	seat.Tap("Back to live")
	seat.AwaitGone("REPLAY")
	seat.Tap("STOP")
}

func TestTheDirectorsLegsLeadToPlanning(t *testing.T) {
	seat := uitest.New(t, "md")
	show(t, seat)
	seat.Await("Next: leg 8")
	seat.Tap("Change the plan")
	seat.Tap("Drop")
	seat.Await("Drop leg 8")
	fitsASmallLaptop(t, seat)
	seat.TapText("CONSOLE")
	seat.Tap("See the proposal")
	seat.Await("PROPOSAL 1")
}
