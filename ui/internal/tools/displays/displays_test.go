package displays

import (
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/storage"

	"mccs/engine"
	"mccs/ui/internal/uitest"
)

func TestADisplayIsComposedAndSurvivesARestartAndAReset(t *testing.T) {
	config := uitest.Config(t, "md", nil)
	const want = "display: Height\ngauge: das.ic1080_15hz.press_alt\n  decimals: 0\n  range: 0 to 100\nheading: Below\n"
	t.Run("compose", func(t *testing.T) {
		seat := uitest.Open(t, config)
		seat.Show(View)
		seat.Await("ta_pos.track centroid=leg_target")
		seat.Tap("New")
		seat.Tap("+ Heading")
		seat.Fill(0, "Below")
		seat.Tap("Add")
		seat.Tap("+ Gauge")
		seat.Fill(0, "ic1080_15hz.press_alt")
		seat.Fill(2, "0")
		seat.Tap("Add")
		seat.Await("it has no scale")
		seat.Fill(0, "das.ic1080_15hz.press_alt")
		seat.Fill(3, "0 to 100")
		seat.Tap("Add")
		seat.Await("OFF SCALE")
		seat.TapIcon("Move this part up")
		rename := func(name string) {
			seat.TapIcon("Change this display.")
			seat.Fill(0, name)
			seat.Tap("Change")
			seat.Tap("Save")
		}
		rename("guiding")
		seat.Await("another display is named")
		rename("Height")
		seat.Button("Export…")
	})
	seat := uitest.Open(t, config)
	seat.Show(View)
	seat.Await(" ft\n")
	seat.App.ResetSettings()
	if all := library.Get(seat.App); len(all) != 2 || all[1] != (stored{"Height", want}) {
		t.Errorf("it keeps %q", all)
	}
	seat.Do("sim.fault name=das_disconnect")
	seat.Await("STALE")
}

func importText(t *testing.T, seat *uitest.Seat, text string) {
	t.Helper()
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "theirs.display"), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	fyne.CurrentApp().Preferences().SetString("fyne:fileDialogLastFolder", storage.NewFileURI(folder).String())
	seat.Tap("Import…")
	seat.TapText("theirs.display")
	seat.Tap("Open")
}

const theirs = "\ufeffdisplay: Theirs\r\nbutton: Harmless\r\n send: cdds.set_aperture position=40\r\n"

func TestSomeoneElsesButtonShowsItsCommandAndAsksFirst(t *testing.T) {
	seat := uitest.New(t, "md")
	seat.Show(View)
	importText(t, seat, "display: Theirs\n\ncamera: main\n")
	seat.Await("theirs.display: line 3: camera")
	if got := titles(library.Get(seat.App)); !slices.Equal(got, []string{"Guiding"}) {
		t.Errorf("after a refusal it keeps %v", got)
	}
	importText(t, seat, theirs)
	seat.Await("cdds.set_aperture position=40")
	seat.Tap("Harmless")
	seat.Await("Send a hazardous command?")
	if sent := seat.App.Journal(); len(sent) > 0 {
		t.Fatalf("it sent %s unasked", sent[0].Line)
	}
	seat.Tap("Send")
	if sent := seat.App.Journal(); len(sent) != 1 || sent[0].Line != "cdds.set_aperture position=40" {
		t.Errorf("it sent %d commands", len(sent))
	}
	importText(t, seat, "display: THEIRS\n")
	seat.Await("Replace the display?")
	seat.Tap("Cancel")
	seat.Tap("Edit")
	if !seat.Button("Harmless").Disabled() {
		t.Error("a button works in the preview")
	}
}

func TestAnExportedDisplayIsTheOneThatWasImported(t *testing.T) {
	seat := uitest.New(t, "md")
	seat.Show(View)
	const text = "# From the lab.\ndisplay: Theirs\nheading: One\n"
	importText(t, seat, text)
	seat.Await("THEIRS")
	folder := t.TempDir()
	fyne.CurrentApp().Preferences().SetString("fyne:fileDialogLastFolder", storage.NewFileURI(folder).String())
	seat.Tap("Export…")
	seat.Tap("Save")
	seat.Await("Saved ")
	if saved, err := os.ReadFile(filepath.Join(folder, fileName("Theirs"))); string(saved) != text {
		t.Errorf("the file has %q: %v", saved, err)
	}
}

func TestAButtonIsDisabledForARoleThatMayNotSendIt(t *testing.T) {
	seat := uitest.New(t, "epo")
	seat.Show(View)
	importText(t, seat, theirs+"value: das.ic1080_15hz.press_alt\n")
	seat.Await(" ft\n")
	if !seat.Button("Harmless").Disabled() {
		t.Error("outreach may move the door")
	}
}

func TestEditingKeepsCommentsWithTheirParts(t *testing.T) {
	const text = "# top\ndisplay: A\n# one\nheading: One\n\n# two\nheading: Two\n"
	d, err := engine.ParseDisplay(text)
	if err != nil {
		t.Fatal(err)
	}
	got := cut(text, d).rewrite(1, []string{"heading: First"}).swap(1, 2).text()
	if want := "# top\ndisplay: A\n\n# two\nheading: Two\n# one\nheading: First\n"; got != want {
		t.Errorf("got %q", got)
	}
}

func TestAFormGivesBackThePartThatItWasFilledFrom(t *testing.T) {
	d, err := engine.ParseDisplay(library.Default[0].Text)
	if err != nil {
		t.Fatal(err)
	}
	for _, part := range d.Parts {
		lines := []string{"display: A"}
		for _, e := range partEntries(part) {
			if e.value != "" {
				lines = append(lines, e.key+": "+e.value)
			}
		}
		again, err := engine.ParseDisplay(strings.Join(lines, "\n"))
		part.Line = 2
		if err != nil || !reflect.DeepEqual(again.Parts[0], part) {
			t.Errorf("%+v comes back as %+v, %v", part, again.Parts, err)
		}
	}
}

func TestEveryItemThatFindOffersCanBeShown(t *testing.T) {
	seat := uitest.New(t, "to")
	seat.Until("it has the dictionary", func() bool { return len(seat.App.Dictionary().Items) > 0 })
	for _, info := range seat.App.Dictionary().Items {
		if !canShow(info) {
			continue
		}
		d, err := engine.ParseDisplay("display: A\ninstruments: forcast\nvalue: " + info.Path)
		if err != nil || d.Parts[0].Items[0] != info.Path {
			t.Errorf("%s gives %+v, %v", info.Path, d.Parts, err)
		}
	}
}
