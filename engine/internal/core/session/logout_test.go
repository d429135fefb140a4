package session_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestALogoutIsAnsweredAfterCommandsThatEndAsItComes(t *testing.T) {
	const commands = 5
	rig := start(t)
	var script strings.Builder
	for id := range commands {
		fmt.Fprintf(&script, "%d subscribe list=coord.lst duration=0.00001\n", 10+id)
	}
	script.WriteString("2 logout\n")
	for range 300 {
		wire, finals := rig.ConnectAs("gi"), 0
		wire.Send(script.String())
		for line := wire.Line(); line != "2 :"; line = wire.Line() {
			if strings.HasSuffix(line, " :") || strings.HasSuffix(line, " #") {
				finals++
			}
		}
		_ = wire.Close()
		if finals != commands {
			t.Fatalf("%d of %d commands had ended before the logout did", finals, commands)
		}
	}
}
