package shell

import (
	"errors"
	"io/fs"
	"os"
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/dialog"

	"mccs/ui/internal/shell/manual"
	"mccs/ui/internal/shell/replay"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
)

// typeKey presses a key in the main window, and delivers it as the desktop driver would.
func typeKey(shell *Shell, key Key) {
	window := shell.root.Window.Canvas()
	key.Deliver = func() {
		if key.Name == fyne.KeyTab {
			window.FocusNext()
		} else if focused := window.Focused(); focused != nil {
			focused.TypedKey(&fyne.KeyEvent{Name: key.Name})
		}
	}
	shell.keyboard.handle(key)
}

func TestEscClosesEveryDialogByItsOwnWayOut(t *testing.T) {
	seat := uitest.New(t, "md")
	shell := show(t, seat)
	var answers []string
	for name, open := range map[string]func(){
		"a question": func() { shell.root.Ask("Sure?", "", "Go", func() { answers = append(answers, "agreed") }) },
		"a confirmation": func() {
			dialog.ShowConfirm("", "", func(yes bool) { answers = append(answers, strconv.FormatBool(yes)) }, seat.Window)
		},
		"an error":             func() { dialog.ShowError(errors.New("no"), seat.Window) },
		"the About box":        shell.showAbout,
		"the shortcuts":        shell.listShortcuts,
		"the sign-in":          func() { shell.askCredentials("to") },
		"a file dialog":        shell.askForImage,
		"the replay's chooser": func() { replay.Choose(shell.root) },
		"the sound controls":   func() { seat.Tap("Sound MD") },
	} {
		open()
		typeKey(shell, Key{Name: fyne.KeyTab})
		if seat.Window.Canvas().Overlays().Top() == nil {
			t.Fatalf("%s did not open", name)
		}
		typeKey(shell, Key{Name: fyne.KeyEscape})
		if seat.Window.Canvas().Overlays().Top() != nil {
			t.Fatalf("%s is still open", name)
		}
	}
	if len(answers) != 1 || answers[0] != "false" {
		t.Errorf("the answers were %q, want one refusal", answers)
	}
}

func TestTheKeyboardReachesSubTabsInsideARing(t *testing.T) {
	seat := uitest.New(t, "to")
	shell := show(t, seat)
	focusedTab := func() string {
		if handle, ok := seat.Window.Canvas().Focused().(*kit.TabHandle); ok {
			return handle.Title()
		}
		return ""
	}
	for range 12 {
		if focusedTab() != "CHOP" {
			typeKey(shell, Key{Name: fyne.KeyF6})
		}
	}
	for _, step := range []struct {
		key  fyne.KeyName
		want string
	}{{fyne.KeyLeft, "CHOP"}, {fyne.KeyTab, "NOD"}, {fyne.KeyRight, "DITHER"}, {fyne.KeyLeft, "NOD"}} {
		typeKey(shell, Key{Name: step.key})
		if got := focusedTab(); got != step.want {
			t.Fatalf("after %s the keyboard is on %q, want %s", step.key, got, step.want)
		}
	}
	seat.Await("Beam")
	handle := seat.Window.Canvas().Focused().(fyne.CanvasObject)
	for _, ring := range uitest.All[*canvas.Rectangle](seat) {
		if ring.StrokeWidth == 2 && kit.Covers(ring, kit.Corner(handle)) && ring.Size().Width < handle.Size().Width+8 {
			return
		}
	}
	t.Error("no ring is around the tab")
}

func TestAHeldEnterPressesAButtonOnce(t *testing.T) {
	seat := uitest.New(t, "to")
	shell := show(t, seat)
	seat.Window.Canvas().Focus(shell.stop)
	for _, repeat := range []bool{false, true, true} {
		typeKey(shell, Key{Name: fyne.KeyReturn, Repeat: repeat})
	}
	if sent := len(seat.App.Journal()); sent != 1 {
		t.Errorf("it sent %d commands", sent)
	}
}

func TestAShortcutThatDoesNothingSaysWhy(t *testing.T) {
	seat := uitest.New(t, "epo")
	show(t, seat)
	press(seat, fyne.KeyR)
	seat.Await("may not")
	press(seat, fyne.KeyD)
	seat.Await("no Nod panel")
	if sent := len(seat.App.Journal()); sent != 0 {
		t.Errorf("a guest's keys sent %d commands", sent)
	}
}

func TestEveryTopicHasItsPanelAndItsPage(t *testing.T) {
	var code strings.Builder
	top := os.DirFS("..")
	err := fs.WalkDir(top, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go") {
			return err
		}
		text, err := fs.ReadFile(top, name)
		code.Write(text)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for title, page := range topics {
		if quoted := strconv.Quote(title); strings.Count(code.String(), quoted) == strings.Count(code.String(), "\t"+quoted+":") {
			t.Errorf("nothing is titled %s", title)
		}
		if !manual.Has(page) {
			t.Errorf("%s: the manual has no %s", title, page)
		}
	}
	for _, page := range []string{contentsPage, windowPage, glossaryPage} {
		if !manual.Has(page) {
			t.Errorf("the manual has no %s", page)
		}
	}
	for _, v := range windows {
		if topics[v.title] == "" {
			t.Errorf("the view %s needs a line in topics", v.title)
		}
	}
}

func TestF1OpensThePresentPanelsPage(t *testing.T) {
	seat := uitest.New(t, "to")
	shell := show(t, seat)
	track := kit.Corner(seat.Button("Off"))
	expect := func(pointer fyne.Position, want string) {
		t.Helper()
		if got := shell.keyboard.topic(pointer); got != want {
			t.Errorf("the page is %s, want %s", got, want)
		}
	}
	expect(track, "guides/observing.md#track-a-star")
	expect(kit.Corner(shell.stop), "guides/window.md")
	press(seat, fyne.KeyD)
	expect(track, "guides/observing.md#nod")
	shell.showTitled("Packets")
	expect(track, "guides/packets.md")

	typeKey(shell, Key{Name: fyne.KeyF1, Pointer: track})
	first := shell.manual
	seat.Window = first.Window()
	seat.Await("Connect a packet instrument")
	shell.openManual(glossaryPage)
	if shell.manual != first {
		t.Error("a second window opened")
	}
	first.TypedKey(fyne.KeyEscape)
	seat.Until("Esc closes the manual", func() bool { return shell.manual == nil })
}
