package planning

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"mccs/engine/scl"
)

func TestNoPageShowsALimitByItsNameInAFile(t *testing.T) {
	d := openToolAs(t, "md")
	d.Do("sim.pause")
	code := regexp.MustCompile(`odb_\w+|mccs_\w+|namelist|(?:breaks?|limits:|out:) [A-Z_]{3,}|[A-Z_]{4,}: `)
	expectPlainWords := func() {
		t.Helper()
		if found := code.FindAllString(d.Text(), -1); found != nil {
			t.Errorf("the page shows %q", found)
		}
	}
	d.Tap("Demo list")
	d.Await("Leg 7 breaks 2 limits")
	d.TapText("Alcyone")
	d.Await("field angle: the field's turn")
	d.Await("All night")
	expectPlainWords()
	d.TapText("CW Leonis")
	d.Await("another route could reach it")
	expectPlainWords()
	d.showPage("Schedule")
	d.Await("left out" + dot + "angle from the Sun: even at its best")
	expectPlainWords()
}

func TestAReplacedLegsNumberIsListedOnce(t *testing.T) {
	d := openToolAs(t, "md")
	d.Do("sim.pause")
	d.Tap("Demo list")
	d.showPage("Schedule")
	d.Await("Leg 7 breaks")
	d.Do("plan.replace leg=8 id=107")
	d.Await("dropped")
	if shown := d.Text(); !strings.Contains(shown, "8  CW Leonis") || regexp.MustCompile(`\b8\s+Whirlpool`).MatchString(shown) {
		t.Errorf("the page shows\n%s", shown)
	}
}

func TestReasonsAreRewrittenOnlyWhereTheyNameALimit(t *testing.T) {
	got := []string{
		plainReason("it has 60 of 90 min: mccs_max_leg caps a leg"), plainReason("ROLL: it is at 05:10"), plainReason("no room: SUN is up"),
		constraintsOf([]scl.Violation{{Constraint: "SUN"}, {Constraint: "odb_ang_sun"}, {Constraint: "NEW"}}),
	}
	want := []string{
		"it has 60 of 90 min: the limit on leg length caps a leg", "field angle: it is at 05:10", "no room: SUN is up", "angle from the Sun, NEW",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
