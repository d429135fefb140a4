package planning_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

func chosenIDs(t *testing.T, c *enginetest.Client) (ids []int) {
	for _, r := range decode[scl.RequestList](t, c.Text("plan.requests.json")).Requests {
		ids = append(ids, r.ID)
	}
	return ids
}

func preview(t *testing.T, c *enginetest.Client, args string) scl.ListPreview {
	return decode[scl.ListPreview](t, field(c.Do("plan.preview "+args), "json").Text)
}

func TestALongListIsLoadedChosenFromAndRestored(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	var table strings.Builder
	table.WriteString("name,ra,dec,priority\n")
	for i := 1; i < 20_000; i++ {
		fmt.Fprintf(&table, "star %d,%d,40,5\n", i, i%360)
	}
	rig.WriteFile(folder+"long.csv", table.String()+"best,1,2,1\n")
	md := rig.Login("md")
	md.Refuses("plan.choose ids=1", scl.Failed, "no requests are loaded")
	if p := preview(t, md, `file=long.csv match="STAR 1999" offset=1 count=2`); p.Total != 20_000 || p.Matching != 11 ||
		len(p.Requests) != 2 || p.Requests[0].ID != 19990 || len(p.Chosen) != 500 || p.Chosen[499] != 20_000 {
		t.Errorf("the preview is %+v", p)
	}
	md.Do(`plan.load file=long.csv ids="7-9,15000"`)
	md.Do("plan.choose match=best mode=add")
	md.Do("plan.choose ids=8 mode=remove")
	md.Refuses(`plan.choose ids="1-501"`, scl.BadValue, "from 1 to 500")
	md.Refuses("plan.choose ids=20001", scl.BadValue, "no request 20001")
	md.Refuses("plan.visibility id=8", scl.Failed, "loaded but not chosen")
	md.Do("plan.remove file=long.csv")
	rig.Restart()
	md = rig.Login("md")
	md.Within("plan.requests.count", 20_000, 0)
	if ids := chosenIDs(t, md); !slices.Equal(ids, []int{7, 9, 15000, 20_000}) {
		t.Errorf("%v are chosen", ids)
	}
	md.Do("plan.choose ids=8")
	if p := preview(t, md, ""); !slices.Equal(p.Chosen, []int{8}) || len(timeline(t, md).Requests) != 1 {
		t.Errorf("%v are chosen", p.Chosen)
	}
}

func TestCorrectionsChangeHowAListIsRead(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	rig.WriteFile(folder+"odd.csv", "Along,Across\n5.5253828,21.981809\nx,y\n")
	md := rig.Login("md")
	if p := preview(t, md, "file=odd.csv"); !strings.Contains(p.Problem, "'Along', 'Across'") || p.Columns[1].Example != "21.981809" {
		t.Errorf("the preview is %+v", p)
	}
	const corrected = `file=odd.csv columns=["Along=ra h" "2=dec"] coord_sys=B1950`
	md.Refuses("plan.load "+corrected, scl.Failed, "line 3")
	for _, command := range []string{"plan.load", "plan.preview"} {
		md.Refuses(command+` file=odd.csv columns="Along=ra s"`, scl.BadValue, "not a unit of ra")
		md.Refuses(command+" file=odd.csv table=2", scl.BadValue, "has only 1")
		md.Refuses(command+" skip_bad=yes", scl.BadValue, "go with")
	}
	shown := preview(t, md, corrected+" skip_bad=yes table=1").Requests[0]
	if reply := md.Do("plan.load " + corrected + " skip_bad=yes"); !strings.Contains(reply.Message(), "line 3") {
		t.Errorf("the reply is %v", reply)
	}
	rig.Restart()
	loaded := decode[scl.RequestList](t, rig.Login("md").Text("plan.requests.json")).Requests[0]
	for _, r := range []scl.ObservationRequest{shown, loaded} {
		if place := fmt.Sprintf("%.4f %.4f", *r.RADeg, *r.DecDeg); place != "83.6330 22.0145" { // by Astropy
			t.Errorf("it is at %s", place)
		}
	}
}
