package replay

import (
	"testing"

	"fyne.io/fyne/v2"

	"mccs/engine"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
)

func TestARunIsRemovedOnlyAfterAQuestion(t *testing.T) {
	config := uitest.Config(t, "md", nil)
	earlier, err := engine.Start(engine.Config{DataDir: config.Engine.DataDir, Listen: "127.0.0.1:0", Stepped: true})
	if err != nil || earlier.Close() != nil {
		t.Fatal("the earlier run failed:", err)
	}
	seat := uitest.Open(t, config)
	seat.Show(func(s *panel.Scope) fyne.CanvasObject {
		Manage(s)
		return kit.Grow()
	})
	expectRuns := func(want int) {
		t.Helper()
		if runs, err := (engine.Archive{Path: config.Engine.DataDir}).Runs(); len(runs) != want {
			t.Fatalf("there are %d runs, not %d: %v", len(runs), want, err)
		}
	}
	seat.Await("being recorded")
	seat.Tap("Remove…")
	seat.Await("cannot be brought back")
	expectRuns(2)
	seat.Tap("Delete")
	seat.Await("The run was deleted")
	expectRuns(1)
}
