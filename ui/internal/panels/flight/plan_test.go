package flight

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/uitest"
	"mccs/ui/internal/widget/kit"
)

func TestAPlanThatCannotBeReadIsToldApartFromNoPlan(t *testing.T) {
	const noPlan, unreadable = "There is no flight plan", "The flight plan cannot be read"
	seat := uitest.New(t, "md")
	var f *Flight
	seat.Show(func(s *panel.Scope) fyne.CanvasObject {
		f = &Flight{leg: s.Item(Executor + "leg_seq")}
		return kit.Column(0, kit.Grow(f.Map(s, true)), kit.Grow(f.LegsPanel(s, func(int) {})))
	})
	text := func(json string) scl.Value { return scl.Value{Kind: scl.Quoted, Text: json} }
	for _, step := range []struct {
		value scl.Value
		want  string
	}{
		{text(`{"legs": [{"number": 1, "name": "Departure"}]}`), "Departure"},
		{text(`{"legs": [{"number": 1`), unreadable},
		{scl.Value{Kind: scl.Word, Text: "NotSet"}, noPlan},
		{text(`{"legs": [{"number": "one"}]}`), unreadable},
		{text(`{"legs": []}`), noPlan},
	} {
		f.setPlan(step.value)
		seat.Await(step.want)
		wantProblems := 0
		if step.want == unreadable {
			wantProblems = 2 // on the map and under the legs' title
		}
		shown := seat.Text()
		if strings.Count(shown, unreadable) != wantProblems || strings.Contains(shown, noPlan) != (step.want == noPlan) {
			t.Errorf("after %s the window shows:\n%s", step.value.Text, shown)
		}
	}
}
