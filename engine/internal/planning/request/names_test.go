package request

import (
	"math"
	"strings"
	"testing"
)

func TestAListMayGiveOnlyNames(t *testing.T) {
	for _, text := range []string{
		"M57\nmars\n", "# tonight\n\nring nebula\nMars", "Target\nNGC 6720\nMARS\n", "name,duration (min)\nm 57,10\nmars,5\n",
		"Target;minutes\nM57;10\nmars;5\n", "name,ra,dec\nM57,,\nMars,,\n", "Object\nname,ra,dec\nx,283.396,33.029\nMars,,\n",
	} {
		list, err := Parse(text)
		if err != nil || len(list.Requests) != 2 {
			t.Fatalf("%q gives %v, %v", text, list, err)
		}
		ring, mars := list.Requests[0].Targets[0], list.Requests[1].Targets[0]
		if math.Hypot(ring.RA-283.396, ring.Dec-33.029) > 0.001 || mars != (Target{Name: "Mars", Moves: true}) {
			t.Errorf("%q gives %+v and %+v", text, ring, mars)
		}
	}
	for text, words := range map[string]string{
		"M57\nVgea\n":             "line 2: expected ra and dec, or a known name: no object is called 'Vgea'; did you mean 'Vega'",
		"name,ra,dec\nM57,10,\n":  "line 2: dec: expected",
		"name,priority\n,3\n":     "line 2: expected ra and dec, or a known name",
		"name,x,y\nM57,283,33\nq": "line 3",
	} {
		if _, err := Parse(text); err == nil || !strings.Contains(err.Error(), words) {
			t.Errorf("%q gives %v, want %q", text, err, words)
		}
	}
}
