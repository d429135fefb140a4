package session_test

import (
	"fmt"
	"strings"
	"testing"

	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

func TestAClientThatDoesNotReadLosesUpdatesButNoAlarmOrFinal(t *testing.T) {
	rig := start(t)
	md := rig.Login("md")
	md.Do("coord.instrument name=bigobject")
	stalled := enginetest.NewWire(t, rig.Dial()) // a pipe has no buffer to fill first
	stalled.Send("1 login user=slow role=gi\n2 subscribe list=[" + strings.Repeat("greeting ", 20) + "]\n3 subscribe list=all_alarms\n4 alive\n")
	stalled.Expect("1 A", "1 :", "2 A", "3 A", "4 A", "4 : …")
	dropped := md.Begin("subscribe list=session_slow_gi_1.dropped_responses")
	prompt := md.Begin("subscribe list=greeting")

	const updates = 100 // of 60 kB each, for the stalled client
	for i := range updates {
		md.Do(fmt.Sprintf("bigobject.set greeting=x%03000d", i))
	}
	md.Do(`set user_alarm_error="heard"`)
	if len(prompt.Responses) != updates {
		t.Errorf("a client that reads got %d of %d", len(prompt.Responses), updates)
	}
	if percent, _, _ := scl.ParseNumber(dropped.Next().Args[0].Value.Text); percent <= 0 {
		t.Errorf("dropped_responses is %v", percent)
	}

	got := 0
	line := stalled.Line()
	for ; strings.HasPrefix(line, "2 I "); line = stalled.Line() {
		got++
	}
	if got == 0 || got >= updates || !enginetest.Matches("3 I …heard…", line) {
		t.Errorf("got %d updates, then %.100s", got, line)
	}
	stalled.Send("5 cancel cmdid=2\n")
	stalled.Expect("5 A", "2 #", "5 #")
}
