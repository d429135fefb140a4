package procedures_test

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/tools/procedures"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
)

func TestAnAlarmLeadsToItsChecklistWhichFollowsTheCrew(t *testing.T) {
	seat := uitest.New(t, "to")
	seat.Show(func(s *panel.Scope) fyne.CanvasObject {
		return kit.Column(0, procedures.Link(s, "UNLOGGED"), procedures.Link(s, "STAR_LOST"))
	})
	seat.Await("Checklist: Lost star")
	if text := seat.Text(); strings.Count(text, "Checklist:") != 1 {
		t.Errorf("the links are %q", text)
	}

	seat.Show(procedures.View)
	seat.Await("Leg change")
	seat.TapText("Leg change")
	seat.Tap("Start")
	seat.Await("Under way: 0 of 10 ticked")
	seat.Fill(0, `Said "yes"`)
	seat.Tap("Tick")
	seat.Await(`: Said "yes"`)
	seat.Tap("Send") // this step is the director's
	seat.Await("Insufficient permission")
	seat.Do("checklist.skip name=leg_change step=2")
	seat.Await("SKIPPED")
	seat.Await("Under way: 1 of 10 ticked")
	seat.Tap("Close")
	seat.Await("The whole crew loses its ticks")
}
