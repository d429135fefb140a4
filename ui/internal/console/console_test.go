package console

import (
	"runtime"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/viewer"
)

func TestOperatorMovesTheTelescopeWithoutTypingSCL(t *testing.T) {
	seat := uitest.New(t, "to")
	seat.Show(ForRole("to"))
	seat.Fill(0, "3 49 09.7") // Atlas, in the Pleiades of the demo flight
	seat.Fill(1, "+24 03 12")
	seat.Fill(2, "atlas")
	seat.Tap("Go to")
	seat.Await("03h49m09.70s  +24°03′12.0″") // in the list of positions
	seat.Until("the boresight arrives", func() bool { return strings.Contains(seat.Text(), "RA\n\n03h49m09.") })

	seat.Tap("Rewind")
	seat.Tap("Stop")
	if journal := seat.App.Journal(); journal[0].Line != "ta_pos.stop" || journal[1].Line != "ta_pos.rewind" {
		t.Errorf("the buttons sent %q and %q", journal[1].Line, journal[0].Line)
	}
}

func TestPositionCanBeSavedAgainWithNewCoordinates(t *testing.T) {
	seat := uitest.New(t, "to")
	seat.Show(ForRole("to"))
	seat.Fill(1, "-0 30")
	seat.Fill(2, "probe")
	for _, hour := range []string{"01", "02"} {
		seat.Fill(0, hour)
		seat.Tap("Save")
		seat.Await(hour + "h00m00.00s  –00°30′00.0″")
	}
}

func TestSmallImagerTakesTheLargePlace(t *testing.T) {
	seat := uitest.New(t, "to")
	seat.Show(ForRole("to"))
	seat.Tap("") // the first button with only an icon is the FFI's
	viewers := uitest.All[*viewer.Viewer](seat)
	if wfi, ffi := viewers[0].Size(), viewers[1].Size(); ffi.Height < 2*wfi.Height {
		t.Errorf("the FFI has %v and the WFI %v", ffi, wfi)
	}
}

func TestRefusalShowsInTheEnginesWords(t *testing.T) {
	seat := uitest.New(t, "to")
	seat.Show(ForRole("to"))
	seat.Fill(2, "nowhere")
	seat.Tap("Go to")
	command := seat.App.Journal()[0]
	seat.Until("it is refused", func() bool { return panel.Failed(command.Result()) })
	seat.Until("the refusal shows", func() bool {
		return strings.Contains(strings.Join(strings.Fields(seat.Text()), " "), command.Result().Message)
	})
}

func TestInstrumentAndModeAreChosenFromLists(t *testing.T) {
	seat := uitest.New(t, "pi")
	seat.Show(ForRole("pi"))
	seat.Choose("hipo")
	seat.Await("\nhipo\n")
	seat.Choose("forcast")
	seat.Choose("slit_ls24")
	seat.Await("\nslit_ls24\n")
	if got := seat.Do("get list=forcast.si_config.current_mode"); !strings.Contains(got, "slit_ls24") {
		t.Errorf("the engine has %s", got)
	}
}

func TestForbiddenControlIsDisabledWithTheReason(t *testing.T) {
	seat := uitest.New(t, "visitor")
	scope := seat.Show(ForRole("visitor"))
	stop := seat.Button("Stop")
	if stop.MouseIn(nil); !stop.Disabled() || !strings.Contains(scope.Hint(), "visitor may not") {
		t.Errorf("Stop: disabled %v, with the hint %q", stop.Disabled(), scope.Hint())
	}
}

func TestHazardousCommandAsksFirst(t *testing.T) {
	seat := uitest.New(t, "md")
	seat.Show(func(s *panel.Scope) fyne.CanvasObject {
		return s.Sender().Button("Remove", "", "accounts.remove user=x")
	})
	for sent, answer := range []string{"Cancel", "Send"} {
		seat.Tap("Remove")
		if seat.Tap(answer); len(seat.App.Journal()) != sent {
			t.Errorf("after %s, %d commands were sent", answer, len(seat.App.Journal()))
		}
	}
}

func TestClosedConsoleLeavesNothingBehind(t *testing.T) {
	seat := uitest.New(t, "to")
	idle := func() bool {
		active := seat.Do("get list=all_commands")
		return strings.Contains(active, "list=[time]") && !strings.Contains(active, "ta_state") && !strings.Contains(active, "packet")
	}
	seat.Until("it is idle", idle)
	before := runtime.NumGoroutine()
	first := seat.Show(ForRole("to"))
	seat.Until("it subscribes", func() bool { return strings.Contains(seat.Do("get list=all_commands"), "ta_state") })
	first.Close()
	for range 200 {
		scope := panel.NewRoot(seat.App, seat.Window, seat.Dispatch)
		ForRole("to")(scope)
		scope.Close()
	}
	seat.Until("it is idle again", idle)
	seat.Until("its goroutines end", func() bool { return runtime.NumGoroutine() <= before })
}
