package account

import (
	"testing"
	"time"

	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/text/textfile"
)

func TestABudgetHoldsForEachAccountAndForAllAndRefills(t *testing.T) {
	budget, start := Budget{Each: 600, All: 1000}, time.Unix(1e9, 0)
	for i, step := range []struct {
		user           string
		minutes, bytes int
		fits           bool
	}{
		{"a", 0, 600, true}, {"a", 0, 1, false}, {"b", 0, 401, false}, {"b", 0, 400, true},
		{"a", 30, 301, false}, {"a", 30, 300, true}, {"a", 600, 601, false}, {"a", 600, 600, true},
	} {
		now := start.Add(time.Duration(step.minutes) * time.Minute)
		if budget.Spend(Name{step.user, "epo"}, step.bytes, now) != step.fits {
			t.Errorf("step %d: want %v", i, step.fits)
		}
	}
}

func TestAGuestIsARoleThatMayOnlyMonitorAndComment(t *testing.T) {
	dict, _ := dictionary.Builtin()
	root, _ := textfile.ParseXML(`<Permissions>
		<Role name="pupil" classes="monitor comment"/><Role name="reader" allow="session.get"/>
		<Role name="guard" classes="monitor" allow="ta_pos.stop"/><Role name="visitor" classes="monitor alert"/>
	</Permissions>`)
	permissions, err := ReadPermissions(root, dict)
	if err != nil {
		t.Fatal(err)
	}
	for role, want := range map[string]bool{"pupil": true, "reader": true, "guard": false, "visitor": false} {
		if permissions.IsGuest(role) != want {
			t.Errorf("%s: want %v", role, want)
		}
	}
}
