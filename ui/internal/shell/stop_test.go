package shell

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"mccs/ui/internal/shell/replay"
	"mccs/ui/internal/uitest"
)

func TestStopTakesAClickWhileADialogIsOpen(t *testing.T) {
	seat := uitest.New(t, "to")
	shell := show(t, seat)
	overlays := seat.Window.Canvas().Overlays()
	clickStop := func(under string) {
		t.Helper()
		seat.Until("STOP shows over "+under, func() bool { return seat.Button("STOP") != shell.stop })
		before, top := len(seat.App.Journal()), overlays.Top()
		test.TapCanvas(seat.Window.Canvas(), fyne.CurrentApp().Driver().AbsolutePositionForObject(shell.stop).AddXY(5, 5))
		if journal := seat.App.Journal(); len(journal) != before+1 || journal[0].Line != "ta_pos.stop" || overlays.Top() != top {
			t.Errorf("under %s, a click on STOP sent %d commands", under, len(journal)-before)
		}
	}
	for name, open := range map[string]func(){
		"a question":           shell.askToReset,
		"the About box":        shell.showAbout,
		"the sign-in":          func() { shell.askCredentials("to") },
		"a file dialog":        shell.askForImage,
		"the replay's chooser": func() { replay.Choose(shell.root) },
	} {
		open()
		clickStop(name)
		shell.ShowCrashReport("report.txt")
		clickStop("a second dialog over " + name)
		overlays.Top().Hide()
		seat.Window.Resize(seat.Window.Canvas().Size().AddWidthHeight(40, 20))
		shell.root.Draw()
		clickStop(name + " in a larger window")
		overlays.Top().Hide()
	}
}
