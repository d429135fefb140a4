package shell

import (
	"archive/zip"
	"errors"
	"os"
	"testing"

	"mccs/ui/internal/uitest"
)

// The window of release 0.2.0 wrote this folder. A director had chosen the light
// theme and the Data view.
func TestTheSecondReleasesWorkstationOpensAsItWasLeft(t *testing.T) {
	released, err := zip.OpenReader("../../../engine/testdata/release-0.2.0.zip")
	if err != nil {
		t.Fatal(err)
	}
	config := uitest.Config(t, "", nil)
	if err := errors.Join(os.CopyFS(config.Engine.DataDir, released), released.Close()); err != nil {
		t.Fatal(err)
	}
	seat := uitest.Open(t, config)
	shell := show(t, seat)
	seat.Await("check the dewar")
	status := seat.App.Status()
	if view := savedView.Get(seat.App); status.Role != "md" || status.Notice != "" || shell.theme != "light" || view != "Data" {
		t.Errorf("it opened as %s, in the %s theme, on %s, with the notice %q", status.Role, shell.theme, view, status.Notice)
	}
}
