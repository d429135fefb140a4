package packets

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/tools/data"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
)

func TestOneButtonBringsSOFIEToTheWholeWindow(t *testing.T) {
	seat := uitest.New(t, "md")
	seat.Show(func(s *panel.Scope) fyne.CanvasObject {
		return kit.Spread(0, View(s), data.Items(s, func(string) {}))
	})
	seat.Await("No packet instrument is set up.")
	seat.Tap("Simulate SOFIE")
	seat.Await("UP\n")
	seat.Await("\nsofie.")
	seat.Select("sofie")
	seat.Until("its hazardous commands are known", func() bool {
		for _, command := range seat.App.Dictionary().Commands {
			if strings.HasPrefix(command.Name, "sofie.") && strings.Contains(seat.App.Dictionary().Hazard(command.Name), "Significance") {
				return true
			}
		}
		return false
	})
	seat.Tap("Stop")
	seat.Await("STOPPED")
	seat.Tap("Start")
	seat.Await("UP\n")
}

func TestFaultsAndGapsAreShown(t *testing.T) {
	config := uitest.Config(t, "visitor", nil)
	folder := filepath.Join(config.Engine.DataDir, "modstor/mccs/config")
	if err := os.MkdirAll(folder, 0o755); err != nil {
		t.Fatal(err)
	}
	for name, content := range map[string]string{
		"settings.toml": "[packets.lost]\ndictionary = 'lost.xml'\nsimulated = true\n[packets.tape]\ndictionary = 'sofie'\nfile = 'a.dat'\nrate = 50",
		"a.dat":         "\x00\x07\xc0\x01\x00\x00x" + "\x00\x07\xc0\x05\x00\x00x",
	} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	seat := uitest.Open(t, config)
	seat.Show(View)
	for _, text := range []string{"FAULTY", "ENDED", "tape: none decoded", "tape\n7\n1 to 5\n3\n"} {
		seat.Await(text)
	}
	seat.Await("there is no lost.xml")
	if !seat.Button("Start").Disabled() {
		t.Error("a visitor can start a link")
	}
}

func TestItLeavesNothingBehind(t *testing.T) {
	seat := uitest.New(t, "md")
	seat.Do("packets.simulate")
	seat.Until("the dictionary has SOFIE", func() bool {
		_, known := seat.App.Dictionary().Item("packets.link.sofie.state")
		return known
	})
	seat.LeavesNothingBehind(View, "packets.link.sofie.apids")
}
