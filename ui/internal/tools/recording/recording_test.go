package recording

import (
	"os/exec"
	"testing"

	"mccs/ui/internal/uitest"
)

func TestAChannelIsRecordedAndStopped(t *testing.T) {
	if _, err := exec.LookPath("ffmpeg"); err != nil {
		t.Skip("ffmpeg is not installed")
	}
	seat := uitest.New(t, "md")
	seat.Show(View)
	seat.Await("The archive holds")
	seat.Await("Nothing is streamed until")
	seat.Tap("Record")
	seat.Await("RECORDING")
	seat.Await("vpars/wfi_")
	seat.Tap("Stop all")
	seat.AwaitGone("RECORDING")
}

func TestWithoutFFmpegItSaysSo(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	seat := uitest.New(t, "md")
	seat.Show(View)
	seat.Await("Recording needs ffmpeg")
	if !seat.Button("Record all").Disabled() {
		t.Error("Record all can be pressed")
	}
}
