package console

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/viewer"
)

func TestOperatorMovesTheTelescopeWithoutTypingSCL(t *testing.T) {
	seat := openConsole(t, "to")
	seat.open("RA/Dec")
	seat.fill("J2000 hh", "3 49 09.7") // Atlas, in the Pleiades of the demo flight
	seat.fill("J2000 ±", "+24 03 12")
	seat.fill("optional", "atlas")
	seat.Tap("Go to")
	seat.open("Targets")
	seat.Await("03h49m09.70s  +24°03′12.0″") // in the list of positions
	seat.Until("the boresight arrives", func() bool { return strings.Contains(seat.Text(), "RA\n\n03h49m09.") })

	seat.Tap("Rewind")
	seat.Tap("Stop")
	if journal := seat.App.Journal(); journal[0].Line != "ta_pos.stop" || journal[1].Line != "ta_pos.rewind" {
		t.Errorf("the buttons sent %q and %q", journal[1].Line, journal[0].Line)
	}
}

func TestPositionCanBeSavedAgainWithNewCoordinates(t *testing.T) {
	seat := openConsole(t, "to")
	for _, hour := range []string{"01", "02"} {
		seat.open("RA/Dec")
		seat.fill("J2000 ±", "-0 30")
		seat.fill("optional", "probe")
		seat.fill("J2000 hh", hour)
		seat.click("Save")
		seat.open("Targets")
		seat.Await(hour + "h00m00.00s  –00°30′00.0″")
	}
}

func TestTargetsLeaveOutTheEnginesOwnPositions(t *testing.T) {
	seat := openConsole(t, "to")
	slots := []string{"temp", "a", "b", "x", "reference", "user_pat_pt_1"}
	for _, name := range append(slots, "temple") {
		seat.Do("coord.position name=" + name + "(ra=3 dec=24)")
	}
	seat.Do("coord.aoi_create aoi_id=1 pos=leg_target camera=fpi")
	seat.open("Targets")
	seat.Await("temple")
	lines := strings.Split(seat.Text(), "\n")
	for _, name := range append(slots, "trc_aoi1") {
		if slices.Contains(lines, name) {
			t.Errorf("%s is listed", name)
		}
	}
}

func TestSmallImagerTakesTheLargePlace(t *testing.T) {
	seat := openConsole(t, "to")
	seat.TapIcon("Show the FFI large")
	viewers := uitest.All[*viewer.Viewer](seat.Seat)
	if wfi, ffi := viewers[0].Size(), viewers[1].Size(); ffi.Height < 2*wfi.Height {
		t.Errorf("the FFI has %v and the WFI %v", ffi, wfi)
	}
}

func TestRefusalShowsInTheEnginesWordsAndMovesNothing(t *testing.T) {
	seat := openConsole(t, "to")
	seat.open("RA/Dec")
	seat.fill("optional", "nowhere")
	place := func() fyne.Position {
		seat.Window.Content().Refresh()
		return fyne.CurrentApp().Driver().AbsolutePositionForObject(seat.Button("Go to"))
	}
	before, size := place(), seat.Window.Content().MinSize()
	seat.Tap("Go to")
	command := seat.App.Journal()[0]
	seat.Until("it is refused", func() bool { return panel.Failed(command.Result()) })
	seat.awaitWords(command.Result().Message)
	if place() != before || seat.Window.Content().MinSize() != size {
		t.Error("the refusal changed the layout")
	}
}

func TestTypedCoordinatesAreEchoedCheckedAndKept(t *testing.T) {
	seat := openConsole(t, "to")
	seat.open("RA/Dec")
	seat.fill("J2000 ±", "24.5")
	seat.fill("J2000 hh", "25:61:00")
	seat.awaitWords("minutes and seconds under 60")
	if !seat.Button("Go to").Disabled() {
		t.Error("Go to is enabled for an impossible RA")
	}
	seat.fill("J2000 hh", "3.75")
	seat.open("Tweak")
	seat.open("RA/Dec")
	seat.awaitWords("03h45m00.00s +24°30′00.0″ RA is 56.2500° · in reach")
}

func TestTheStateGivesAnOffsetAndARewindEndsClearOfTheLimit(t *testing.T) {
	seat := openConsole(t, "to")
	seat.Await("\non leg_target")
	seat.Do("ta_pos.offset delta=away(delta_el=-0.1)")
	seat.Await("6.0′ from leg_target")
	seat.Do("ta_pos.goto pos=leg_target")
	seat.Await("\non leg_target")
	seat.click("Rewind")
	seat.Until("LOS has unwound", regexpIn(seat, `LOS\n\n\+2\.[678]`)) // the empty line is its note
}

func regexpIn(seat consoleSeat, pattern string) func() bool {
	compiled := regexp.MustCompile(pattern)
	return func() bool { return compiled.MatchString(seat.Text()) }
}

func TestOperatorFindsATargetAndTracksIt(t *testing.T) {
	seat := openConsole(t, "to")
	for name, advice := range map[string]string{"canopus": "too low", "galactic centre": "below horizon", "m42": "on heading 29"} {
		seat.fill("Find", name)
		seat.Await(advice)
	}
	seat.Tap("Go") // to the Orion Nebula, and the engine agrees with the list
	seat.Until("it is refused", func() bool { return panel.Failed(seat.App.Journal()[0].Result()) })

	seat.fill("Find", "atlas")
	seat.Await("in reach")
	seat.click("Go")
	seat.Await("on sky_atlas")
	seat.click("Track")
	seat.Await("LOCKED")
	seat.open("AOIs")
	seat.Await("tracking")
	seat.open("Aircraft")
	seat.Await("41000 ft")
	seat.open("Focus")
	seat.Do("ta_state.camera camera=fpi integration=0.01") // or Atlas saturates it
	seat.click("Focus FPI")
	seat.Until("it shows the width and the result", regexpIn(seat, `Star width\n\n\d\.\d\d″\n(?s:.*)best \d\.\d\d″ at \d+ mm`))
	seat.click("Ready")
	seat.click("Off")
	seat.Await("\nOFF\n")
}

func TestOperatorChopsNodsDithersAndFocuses(t *testing.T) {
	seat := openConsole(t, "to")
	seat.fill("30", "45")
	seat.click("Chop")
	seat.Await("±45″ at 2 Hz")
	seat.click("End")
	seat.Await("Stopped")

	seat.open("Nod")
	if !seat.Button("A").Disabled() || !seat.Button("Next").Disabled() {
		t.Error("a beam can be chosen before there is a nod")
	}
	seat.click("Define")
	seat.click("B")
	seat.awaitWords("Beam B")

	seat.open("Dither")
	if !seat.Button("First").Disabled() || !seat.Button("Next").Disabled() {
		t.Error("a point can be chosen before there is a pattern")
	}
	seat.pick("Grid of 9")
	seat.click("Define")
	seat.click("First")
	seat.click("Next")
	seat.Await("dither2 of 9")

	seat.open("Focus")
	before := seat.number("sma.focus.position")
	seat.click("+50")
	seat.Until("the mirror has moved by 50 µm", func() bool { return math.Abs(seat.number("sma.focus.position")-before-50) < 1 })
	seat.click("To model")
	auto := seat.Button("Auto").(*kit.Button)
	for _, on := range []bool{true, false, true} { // the focus follows the temperature from the start
		seat.Until("Auto shows the engine's state", func() bool { return (auto.Importance == widget.HighImportance) == on })
		seat.click("Auto")
	}
}

func (c consoleSeat) number(item string) float64 {
	c.t.Helper()
	value, err := strconv.ParseFloat(c.Do("get showlabels=no list="+item), 64)
	if err != nil {
		c.t.Fatal(err)
	}
	return value
}

func TestTweakToTheLeftGoesEastOnTheSky(t *testing.T) {
	seat := openConsole(t, "to")
	seat.Await("03h47m29.")
	seat.open("Tweak")
	seat.pick("60″")
	seat.pick("North up")
	for _, button := range uitest.All[*kit.Button](seat.Seat) {
		if button.Icon == theme.NavigateBackIcon() {
			test.Tap(button)
		}
	}
	seat.succeeds(2)
	seat.Await("03h47m33.") // 60″ is 4.4 s of RA at Alcyone
}
