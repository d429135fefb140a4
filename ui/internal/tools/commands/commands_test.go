package commands

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
)

// keyboard types into a console.
type keyboard struct{ *kit.Field }

func openConsole(t *testing.T) (*uitest.Seat, keyboard) {
	seat := uitest.New(t, "md")
	seat.Show(Console)
	return seat, keyboard{uitest.All[*kit.Field](seat)[0]}
}

func (k keyboard) press(text string, keys ...fyne.KeyName) string {
	test.Type(k.Field, text)
	for _, key := range keys {
		k.TypedKey(&fyne.KeyEvent{Name: key})
	}
	return k.Text
}

func TestConsoleCompletesExplainsAndAnswers(t *testing.T) {
	seat, k := openConsole(t)
	if got := k.press("ta_pos.got", fyne.KeyTab); got != "ta_pos.goto " {
		t.Errorf("Tab gives %q", got)
	}
	seat.Await("Line-of-sight angle on arrival")
	k.press("", fyne.KeyEscape)
	k.press("12 get list=ta_state.ta_deg_x", fyne.KeyTab, fyne.KeyReturn)
	seat.Await("ta_state.ta_deg_xel=")
	k.press("revison", fyne.KeyReturn)
	seat.Await("did you mean 'revision'")
	k.press("subscribe list=time interval=0.05", fyne.KeyReturn)
	seat.Await("time=2020")
	k.press("", fyne.KeyEscape)
	seat.Await("ABORTED")

	seat.Do("ta_pos.stop") // as a button would
	seat.Await("ta_pos.stop")
	seat.Tap("Typed only")
	seat.AwaitGone("ta_pos.stop")
}

func TestHistoryRecallsAllButPasswords(t *testing.T) {
	seat, k := openConsole(t)
	for _, line := range []string{"revision", "accounts.add user=tess role=to password=Sesame123", "login tess Sesame123", "alive"} {
		k.press(line, fyne.KeyReturn)
	}
	seat.Until("all are answered", func() bool { return !strings.Contains(seat.Text(), "RUNNING") })
	if saved := savedHistory.Get(seat.App); !slices.Equal(saved, []string{"revision", "alive"}) || strings.Contains(seat.Text(), "Sesame") {
		t.Errorf("the history is %q, and the window shows:\n%s", saved, seat.Text())
	}
	if got := k.press("draft", fyne.KeyUp, fyne.KeyUp, fyne.KeyUp); got != "revision" {
		t.Errorf("Up gives %q", got)
	}
	if got := k.press("", fyne.KeyDown, fyne.KeyDown); got != "draft" {
		t.Errorf("Down gives %q", got)
	}
}

func TestTypedHazardAsksFirst(t *testing.T) {
	seat, k := openConsole(t)
	k.press("5 PARK")
	for sent, answer := range []string{"Cancel", "Send"} {
		k.press("", fyne.KeyReturn)
		seat.Await("Send a hazardous command?")
		seat.Tap(answer)
		if len(seat.App.Journal()) != sent {
			t.Errorf("after %s, %d commands were sent", answer, len(seat.App.Journal()))
		}
	}
}

func TestFormWritesAnInlinePosition(t *testing.T) {
	seat := uitest.New(t, "to")
	seat.Show(Catalogue)
	seat.Await("pos is required.")
	seat.Select("RA, Dec")
	for i, text := range []string{"ta_pos goto", "Atlas A", "3 49 09.7", "+24 03 12", "", "9"} {
		seat.Fill(i, text)
	}
	seat.Await("los must be -3 to 3.")
	seat.Fill(5, "30 arcmin")
	seat.Tap("Send")
	if line, want := seat.App.Journal()[0].Line, "ta_pos.goto pos=Atlas_A(ra=3:49:09.7 dec=+24:03:12) los=30(units=arcmin)"; line != want {
		t.Errorf("sent %s\nwant %s", line, want)
	}
	seat.Await("DONE")
}

func TestEveryCommandHasAFormThatFits(t *testing.T) {
	seat := uitest.New(t, "epo")
	seen := map[string]bool{}
	for _, info := range seat.App.Dictionary().Commands {
		if seen[info.Description] { // every commandable has the common ones
			continue
		}
		seen[info.Description] = true
		scope := panel.NewRoot(seat.App, seat.Window, seat.Dispatch)
		if least := Form(scope, info).MinSize(); least.Width > 900 || least.Height > 300 {
			t.Errorf("%s needs %v", info.Name, least)
		}
		scope.Close()
	}
	seat.Show(Catalogue)
	seat.Await("The role epo may not send ta_pos.goto")
}

func TestTypedValuesStayValues(t *testing.T) {
	of := func(rep scl.Rep, list bool) scl.ArgumentInfo {
		return scl.ArgumentInfo{ValueInfo: scl.ValueInfo{Type: scl.Type{Rep: rep}}, List: list}
	}
	for _, c := range []struct {
		argument    scl.ArgumentInfo
		typed, want string
	}{
		{of("STRING", false), `a b" file=x`, `"a b\" file=x"`},
		{of("STRING", false), "Hello", `"Hello"`},
		{of("STRING", true), "a b", "[a b]"},
		{of("STRING", true), "[a b]", "[a b]"},
		{of("STRING", true), "a] file=[x", ""},
		{of("VECTOR16", true), "[1 2] [3 4]", "[[1 2] [3 4]]"},
		{of("FLOAT8", false), " –1.5 ", "-1.5"},
		{of("FLOAT8", false), "1 x=2", ""},
	} {
		if got, err := writeArgument(c.argument, c.typed); got != c.want || (err != nil) != (c.want == "") {
			t.Errorf("%q gives %q, %v", c.typed, got, err)
		}
	}
}
