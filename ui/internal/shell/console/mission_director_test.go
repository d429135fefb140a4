package console

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"mccs/assets"
	"mccs/ui/internal/panels/flight"
	"mccs/ui/internal/uitest"
)

func TestDirectorHandsOverAndKeepsTheLog(t *testing.T) {
	seat := uitest.New(t, "md")
	seat.Do(`comment text="before the console opened"`)
	seat.Show(ForRole("md"))
	c := consoleSeat{seat, t}
	c.Await("before the console opened")
	const awkward = `She said "go" (twice) file=x`
	c.fill("Add a comment", awkward)
	c.click("Log")
	c.awaitWords("MD " + awkward)

	c.awaitWords("Research Hours NEEDS MD FLAG")
	c.click("On leg")
	c.awaitWords("Research Hours RUNNING")
	c.awaitWords("Science Flight Hours NEEDS READY")
	c.click("Ready")
	c.awaitWords("Science Flight Hours RUNNING")
	c.open("Crew")
	c.Await("workstation  ·  Mission Director")
}

func TestDirectorRunsTheSimulator(t *testing.T) {
	config := uitest.Config(t, "md", nil)
	seat := consoleSeat{uitest.Open(t, config), t}
	demo, err := fs.ReadFile(assets.Files, "flights/demo.misxml")
	if err == nil {
		renamed := strings.ReplaceAll(string(demo), "Alcyone", "Sister")
		renamed = strings.ReplaceAll(renamed, "202012_DEMO_PLEIADES", "SISTERS")
		err = os.WriteFile(filepath.Join(config.Engine.DataDir, "modstor/mission_data/flight_plans/my plan.misxml"), []byte(renamed), 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
	seat.Show(ForRole("md"))
	seat.Await("Next: leg 8, Whirlpool Galaxy")
	timeline := uitest.All[*flight.Timeline](seat.Seat)[0]
	timeline.Tapped(&fyne.PointEvent{Position: fyne.NewPos(timeline.Size().Width*0.1, 5)}) // about 06:00
	seat.click("Jump to leg 3", "Send")
	seat.Await("Next: leg 4, Andromeda Galaxy")

	seat.pick("my plan.misxml")
	seat.click("Fly", "Send")
	seat.Await("7 Sister")
	seat.awaitWords("Flight plan SISTERS Choose another plan")
	seat.click("10×")
	seat.Await("Running at 10×")

	seat.open("Faults")
	for _, c := range []struct{ fault, sign, cleared string }{{"Low voltage", "ON BATTERY", "NORMAL"}, {"FFI link", "lost: FFI", "ALL UP"}, {"WVM silent", "SILENT", "MEASURING"}} {
		seat.click(c.fault)
		seat.Await(c.sign)
		seat.Await("Active: ")
		seat.click(c.fault)
		seat.Await(c.cleared)
		seat.Await("No fault is active")
	}
}

func TestAccountsAreKeptWithoutShowingAPassword(t *testing.T) {
	seat := openConsole(t, "md")
	seat.open("Accounts")
	seat.open("Commands")
	seat.fill("User", "tess")
	for _, button := range []string{"Add", "Change"} {
		seat.fill("Password", `hush "`+button+`" secret`)
		seat.fill("Again", `hush "`+button+`" secret`)
		seat.click(button)
		seat.awaitWords("tess Telescope Operator")
	}
	for _, command := range seat.App.Journal() {
		if shown := command.Line + command.Result().Message + seat.Text(); strings.Contains(shown, "hush") || strings.Contains(shown, "secret") {
			t.Errorf("the password shows in %s", shown)
		}
	}
}
