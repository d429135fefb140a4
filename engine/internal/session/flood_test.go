package session_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"mccs/engine/internal/enginetest"
)

func TestAFloodOfUpdatesArrivesWholeAndInTheOrderOfEverythingElse(t *testing.T) {
	rig := start(t)
	rig.Login("md").Do("coord.instrument name=bigobject")
	var subscribers []*enginetest.Wire
	for i := range 3 {
		wire := rig.ConnectAs("gi")
		// The second subscription differs for each, so it is never part of a flood.
		wire.Send(fmt.Sprintf("2 subscribe list=coord.file showlabels=no\n3 subscribe list=greeting showlabels=no timeout=%d\n4 alive\n", 1000+i))
		wire.Expect("2 A", "3 A", "4 A", "4 : …")
		subscribers = append(subscribers, wire)
	}
	var commands strings.Builder
	var want []string
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 3000 {
		id, set := 2, "coord.set file"
		if random.IntN(100) == 0 {
			id, set = 3, "bigobject.set greeting"
		}
		fmt.Fprintf(&commands, "5 %s=n%d\n", set, i)
		want = append(want, fmt.Sprintf(`%d I "n%d"`, id, i))
	}
	rig.ConnectAs("md").Send(commands.String())
	for _, wire := range subscribers {
		wire.Expect(want...)
	}
}
