package shell

import (
	"testing"

	"fyne.io/fyne/v2"

	"mccs/engine"
	"mccs/ui/internal/uitest"
)

func TestAboutGivesVersionCreditsAndLicences(t *testing.T) {
	seat := uitest.New(t, "epo")
	show(t, seat)
	seat.TapIcon("Theme, windows")
	seat.TapText("About")
	for _, text := range []string{engine.Version, "are simulated", "independent", "Tycho-2", "Natural Earth", "ERFA", "Noto Sans"} {
		seat.Await(text)
	}
	seat.TapText("LICENCES")
	seat.Await("The MCCS Workstation authors")
	seat.Select("Data: tycho2")
	seat.Await("Fabricius")
}

func TestACrashReportsPathCanBeCopied(t *testing.T) {
	seat := uitest.New(t, "epo")
	show(t, seat).ShowCrashReport("crash_1.txt")
	seat.Await("crash_1.txt")
	seat.Tap("Copy the path")
	if copied := fyne.CurrentApp().Clipboard().Content(); copied != "crash_1.txt" {
		t.Errorf("copied %q", copied)
	}
}
