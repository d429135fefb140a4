package procedure

import (
	"testing"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/dictionary"
)

func TestAComparisonNeedsAValueThatIsSetAndFresh(t *testing.T) {
	loop := mission.NewLoop(time.Date(2020, 1, 1, 0, 0, 0, 0, time.UTC), 1)
	router := &command.Router{Config: command.Config{Loop: loop, Tree: housekeeping.NewTree(loop.Now)}}
	builtin, err := dictionary.Builtin()
	if err != nil {
		t.Fatal(err)
	}
	if err := router.Tree.Mount("cdds", builtin.Sources["cdds"]); err != nil {
		t.Fatal(err)
	}
	comparisons := map[string]bool{
		"= 50": true, "== 50": true, "!= 50": false, "< 50": false, "<= 50": true, "> 50": false, "≥ 50": true,
		"= 51": false, "!= 51": true, "<51": true, "<= 51": true, "> 51": false, ">= 51": false,
		"= 49": false, "!= 49": true, "< 49": false, "<= 49": false, "> 49": true, ">= 49": true,
	}
	expect := func(state string, usable bool) {
		t.Helper()
		for comparison, isTrue := range comparisons {
			condition, err := ParseCondition("cdds.urd_position " + comparison)
			if err != nil {
				t.Fatal(err)
			}
			if got := condition.IsTrue(router); got != (isTrue && usable) {
				t.Errorf("with the value %s, %q is %v", state, comparison, got)
			}
		}
	}
	expect("unset", false)
	router.Tree.Writer("cdds").Float("urd_position", 50).Commit()
	loop.Advance(time.Second) // it is published twice a second
	expect("fresh", true)
	loop.Advance(time.Second)
	expect("stale", false)
}
