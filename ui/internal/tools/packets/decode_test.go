package packets

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/uitest"
)

// The engine never writes bad JSON, so each panel reads the latest comment in place of
// its own item. That item starts unset, and takes any text.
func TestAListThatCannotBeReadSaysSoAndIsNotEmpty(t *testing.T) {
	apids := func(s *panel.Scope, item *app.Item) fyne.CanvasObject {
		return apidsPanel(s, []apidListing{{"cam", item}})
	}
	for _, c := range []struct {
		build          func(*panel.Scope, *app.Item) fyne.CanvasObject
		empty, problem string
	}{
		{apids, "No packet has come", "The packet counts of cam cannot be read"},
		{gapsPanel, "No gaps", "The list of gaps cannot be read"},
		{queuePanel, "Nothing is queued", "The queue cannot be read"},
	} {
		t.Run(c.empty, func(t *testing.T) {
			seat := uitest.New(t, "md")
			seat.Show(func(s *panel.Scope) fyne.CanvasObject { return c.build(s, s.Item("coord.comment")) })
			expect := func(shown, hidden string) {
				t.Helper()
				seat.Await(shown)
				if strings.Contains(seat.Text(), hidden) {
					t.Errorf("it also shows %q:\n%s", hidden, seat.Text())
				}
			}
			expect(c.empty, c.problem)
			for _, bad := range []string{`[{"cut short`, `{"not": "a list"}`} {
				seat.Do("comment text=" + scl.Quote(bad))
				expect(c.problem, c.empty)
				seat.Do(`comment text="[]"`)
				expect(c.empty, c.problem)
			}
		})
	}
}
