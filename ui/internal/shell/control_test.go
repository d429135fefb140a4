package shell

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"mccs/engine/scl"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
)

// colleague signs in over TCP as ann, and returns a function that sends her commands.
func colleague(t *testing.T, seat *uitest.Seat, role string) func(line string) {
	seat.Do("accounts.add user=ann password=Secret-9 role=" + role)
	client, err := scl.Dial(t.Context(), seat.App.Status().Address)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = client.Close() })
	if err := client.Login(t.Context(), "ann", role, "Secret-9"); err != nil {
		t.Fatal(err)
	}
	return func(line string) {
		t.Helper()
		if _, err := client.Do(t.Context(), line); err != nil {
			t.Fatalf("%s: %v", line, err)
		}
	}
}

func TestTheOperatorsFlagTakesAndReleasesControl(t *testing.T) {
	seat := uitest.New(t, "to")
	show(t, seat)
	for _, flag := range []string{"Configuring", "Fault"} {
		seat.Tap(flag)
		seat.Await("Control: workstation")
		fitsASmallLaptop(t, seat)
		if seat.Button("Rewind").Disabled() {
			t.Error("the holder cannot rewind")
		}
		seat.Tap("Ready")
		seat.AwaitGone("Control:")
	}
}

func TestAnotherUsersControlShowsAndLetsAFaultBeFlagged(t *testing.T) {
	seat := uitest.New(t, "md")
	shell := show(t, seat)
	colleague(t, seat, "pi")("control.take")
	switchRole(seat, shell, "Telescope Operator")
	seat.Await("Control: ann")
	seat.Until("Rewind is disabled", seat.Button("Rewind").Disabled)
	seat.Button("Rewind").MouseIn(&desktop.MouseEvent{})
	seat.Await("ann holds control of the telescope.")
	seat.Button("Rewind").MouseOut()
	if seat.Button("STOP").Disabled() || seat.App.ItemReserved("coord.boresight") == "" {
		t.Error("STOP must stay, and the boresight must be reserved")
	}
	seat.Tap("Fault")
	seat.Await("FAULT")
	seat.Await("only a director")

	switchRole(seat, shell, "Mission Director")
	seat.Tap("Configuring")
	seat.Await("keeps it")
	shell.controlMenu()[0].Action()
	seat.Tap("Take")
	seat.Await("Control: workstation")
}

func TestQuitLeavesTheSCLTabAndIsNeverSent(t *testing.T) {
	seat := uitest.New(t, "md")
	shell := show(t, seat)
	enter := func(line string) {
		shell.showTitled("SCL")
		field := uitest.All[*kit.Field](seat)[0]
		test.Type(field, line)
		field.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	}
	for _, word := range []string{"quit", "3 EXIT"} {
		enter(word)
		if shown := views[shell.stack.current].title; shown != "Console" || seat.Window.Canvas().Overlays().Top() != nil {
			t.Errorf("after %s the window shows %s, or a question", word, shown)
		}
	}
	enter("reset")
	seat.Await("Send a hazardous command?")
	seat.Tap("Cancel")
	if journal := seat.App.Journal(); len(journal) > 0 {
		t.Errorf("%s was sent", journal[0].Line)
	}
}

func TestThePausedReplaysBadgeHoldsItsWords(t *testing.T) {
	flown := uitest.Config(t, "md", nil)
	live := uitest.Open(t, flown)
	live.Until("some of the flight is recorded", func() bool {
		now, _ := live.App.MissionTime()
		return now.Second() >= 2
	})
	if err := live.App.Close(); err != nil {
		t.Fatal(err)
	}
	config := uitest.Config(t, "md", nil)
	config.Engine.Replay, config.Engine.Speed = flown.Engine.DataDir, 0.01
	seat := uitest.Open(t, config)
	show(t, seat)
	seat.Await("REPLAY\n")
	seat.Window.Resize(fyne.NewSize(1280, 720))
	seat.Do("replay.pause")
	seat.Await("REPLAY PAUSED")
	if badge := uitest.All[*kit.Badge](seat)[0]; badge.Size().Width < badge.MinSize().Width {
		t.Errorf("the badge has %v and needs %v", badge.Size(), badge.MinSize())
	}
}

func TestTheDirectorEndsASessionFromTheCrewPanel(t *testing.T) {
	seat := uitest.New(t, "md")
	show(t, seat)
	colleague(t, seat, "pi")("control.take")
	seat.TapText("CREW")
	seat.Await("ann  ·  Instrument Scientist")
	seat.Await("Control: ann")
	seat.TapIcon("End these sessions")
	seat.Tap("End")
	seat.AwaitGone("ann  ·  Instrument Scientist")
	seat.AwaitGone("Control: ann")
}
