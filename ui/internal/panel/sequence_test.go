package panel_test

import (
	"testing"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
)

// The rest of a sequence must not lie in wait, and move the telescope when its
// panel is next looked at.
func TestSequenceGoesOnOutOfViewAndEndsWithItsPanel(t *testing.T) {
	seat := uitest.New(t, "to")
	scope := seat.Show(func(*panel.Scope) fyne.CanvasObject { return kit.Grow() })
	sender := scope.Sender()
	scope.Pause(true)
	sender.SendInTurn("comment text=first", "comment text=second")
	seat.Until("the second is sent", func() bool { return sender.Last().Line == "comment text=second" })

	sender.SendInTurn("comment text=third", "comment text=fourth")
	last := sender.Last()
	scope.Close()
	<-last.Done()
	seat.Do("get list=time")
	if sender.Last() != last {
		t.Errorf("a closed panel sent %q", sender.Last().Line)
	}
}
