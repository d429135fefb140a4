package session_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
)

const config = "modstor/mccs/config/"

// squat4 is a made-up body that moves slowly through the demo's field.
const squat4 = `Date__(UT)__HR:MN, , ,R.A._(ICRF), DEC_(ICRF), delta,
$$SOE
 2020-Dec-15 00:00, , ,03 47 00.00,+24 00 00.0, 2.5,
 2020-Dec-16 00:00, , ,03 47 40.00,+24 02 00.0, 2.5,
$$EOE
`

func start(t *testing.T) *enginetest.Rig {
	rig := enginetest.Start(t, engine.Config{})
	rig.WriteFile(config+"bigobject_data.xml", enginetest.Instrument)
	rig.WriteFile("modstor/mission_data/ephemeris/squat4_eph.txt", squat4)
	return rig
}

// A transcript has these kinds of line:
//
//	@ role    what follows is this role's session; "@ -" has not logged in
//	> text    send a command
//	< text    expect a response, by enginetest.Matches
//	+ 2s      move the mission clock
//	# text    a comment
func TestTranscripts(t *testing.T) {
	paths, _ := filepath.Glob("testdata/transcripts/*.txt")
	if len(paths) == 0 {
		t.Fatal("there are no transcripts")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			script, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			play(t, start(t), string(script))
		})
	}
}

func play(t *testing.T, rig *enginetest.Rig, script string) {
	wires := map[string]*enginetest.Wire{"-": rig.Connect()}
	var wire *enginetest.Wire
	for line := range strings.Lines(script) {
		switch kind, text, _ := strings.Cut(strings.TrimSuffix(line, "\n"), " "); kind {
		case "@":
			if wires[text] == nil {
				wires[text] = rig.ConnectAs(text)
			}
			wire = wires[text]
		case ">":
			wire.Send(text + "\r")
		case "<":
			wire.Expect(text)
		case "+":
			span, err := time.ParseDuration(text)
			if err != nil {
				t.Fatal(err)
			}
			rig.Advance(span)
		case "#", "":
		default:
			t.Fatalf("a transcript has no line like %q", line)
		}
	}
	for _, wire := range wires { // nothing may be left over
		wire.Send("999 revision resp_format=legacy\n")
		wire.Expect("999 A", "999 : …")
	}
}
