package planning

import (
	"fmt"
	"strings"
	"testing"
)

func TestAListIsCorrectedAndChosenFromBeforeItIsLoaded(t *testing.T) {
	d := openToolAs(t, "md")
	var table strings.Builder
	table.WriteString("Along,Across,name\n")
	for i := range 600 {
		fmt.Fprintf(&table, "5.5,22,star %d\n", i+1)
	}
	d.pick("Open a list…", "odd.csv", table.String())
	d.Await("Cannot be loaded")
	d.awaitDisabled("Load")
	d.Choose("ra")
	d.TapText("Across")
	d.Choose("dec")
	d.Await("00h22m00.00s")
	d.TapText("Along")
	d.Choose("h")
	d.Await("05h30m00.00s")
	d.Await("500 of 600 are chosen")
	if reply := d.Do("get list=plan.requests.count"); !strings.Contains(reply, "=0") {
		t.Errorf("before Load, the engine has %s", reply)
	}

	d.Tap("Choose none")
	d.TapText("star 2")
	d.Tap("Next")
	d.TapText("star 503")
	d.Await("2 of 600 are chosen")
	d.Tap("Load")
	d.Await("odd.csv" + dot + "2 of 600 requests")
	d.awaitItem("plan.requests.json", "82.5")

	d.Tap("Select…")
	d.Await("2 of 600 are chosen")
	d.TapText("star 4")
	d.Tap("Apply")
	d.Await("3 of 600 requests")
}
