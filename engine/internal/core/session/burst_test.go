package session_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"mccs/engine/internal/testing/enginetest"
)

func TestABurstOfUpdatesArrivesWholeAndInTheOrderOfEverythingElse(t *testing.T) {
	rig := start(t)
	rig.Login("md").Do("coord.instrument name=bigobject")
	var subscribers []*enginetest.Wire
	ids := []int{2, 2, 77}
	for i := range ids {
		wire := rig.ConnectAs("gi")
		// The second subscription differs for each, so it is never part of a burst.
		wire.Send(fmt.Sprintf("%d subscribe list=coord.file showlabels=no\n3 subscribe list=greeting showlabels=no timeout=%d\n4 alive\n", ids[i], 1000+i))
		wire.Expect(fmt.Sprint(ids[i], " A"), "3 A", "4 A", "4 : …")
		subscribers = append(subscribers, wire)
	}
	var commands strings.Builder
	want := make([][]string, len(ids))
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 3000 {
		under, set := ids, "coord.set file"
		if random.IntN(100) == 0 {
			under, set = []int{3, 3, 3}, "bigobject.set greeting"
		}
		fmt.Fprintf(&commands, "5 %s=n%d\n", set, i)
		for j, id := range under {
			want[j] = append(want[j], fmt.Sprintf(`%d I "n%d"`, id, i))
		}
	}
	rig.ConnectAs("md").Send(commands.String())
	for i, wire := range subscribers {
		wire.Expect(want[i]...)
	}
}
