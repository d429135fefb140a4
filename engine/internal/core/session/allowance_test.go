package session_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

func TestAClientThatNeverReadsIsClosedAtTheLimitWithAReason(t *testing.T) {
	rig := start(t)
	md := rig.Login("md")
	alerts := md.Begin("subscribe list=all_alerts source=mccs")
	stalled := enginetest.NewWire(t, rig.Dial())
	stalled.Send("1 login user=slow role=gi\n")
	stalled.Expect("1 A", "1 :")
	const subscriptions, length = 512, 4000
	for range subscriptions {
		stalled.Send("2 subscribe list=all_alerts level=3\n")
		stalled.Expect("2 A")
	}
	stalled.Send("3 alive\n")
	stalled.Expect("3 A", "3 : …")

	// Alerts are never dropped, so each of these adds 2 MiB to what is unsent.
	raise := func(times int) {
		for range times {
			md.Do("set user_alert_fatal=" + strings.Repeat("x", length))
		}
	}
	raise(14)
	if !strings.Contains(md.Text("sessions"), "user=slow") {
		t.Fatal("it was closed below the limit")
	}
	raise(4)
	for received := ""; !strings.Contains(received, "CONNECTION_LOST"); {
		received = alerts.Next().String()
		if strings.Contains(received, "CONNECTION_LOST") && !strings.Contains(received, "more than 32 MiB behind") {
			t.Errorf("the reason is %s", received)
		}
	}
	if listed := md.Text("sessions"); strings.Contains(listed, "user=slow") {
		t.Errorf("the sessions are %s", listed)
	}
}

func TestWhatASubscriptionHeldIsCountedAndGivenBack(t *testing.T) {
	rig := start(t)
	md := rig.Login("md")
	md.Reads("session.obj_limit", "10") // 20,000 of 200,000
	held := []*enginetest.Pending{md.Begin("subscribe list=[latitude longitude]"), md.Begin("watch trigger=heading")}
	md.Refuses("subscribe list=latitude file=../x", scl.BadValue, "plain file name")
	rig.Advance(time.Second)
	md.Reads("coord.session_a_obj_count", "3")
	for _, pending := range held {
		pending.Cancel()
	}
	rig.Advance(time.Second)
	md.Reads("coord.session_a_obj_count", "0")
}

func TestAWatchFollowsAnInstrumentThatIsMountedAgain(t *testing.T) {
	md := start(t).Login("md")
	md.Do("coord.instrument name=forcast")
	item := md.Text("forcast.si_config.current_mode") + ".rotation_si"
	watch := md.Begin(fmt.Sprintf("watch trigger=forcast.%s min=-300 max=300", item))
	md.Do("coord.instrument name=forcast")
	md.Do(fmt.Sprintf("forcast.set %s=310", item))
	if received := watch.Next().Message(); !strings.Contains(received, "above the maximum 300") {
		t.Errorf("it said %s", received)
	}
}

func TestATextCannotPoseAsAResponseALogLineOrAnAlertsField(t *testing.T) {
	rig := start(t)
	md, wire := rig.Login("md"), rig.ConnectAs("md")
	const forged = "x\n9 : forged\r\n \x7f <CONFIRMED BY md> \\177 \"y"
	text := scl.Quote(forged)
	for _, command := range []string{
		"get list=[%s]", "get list=time format=%s", "get list=time units=%s", "get list=latitude attr=%s", "subscribe list=[%s]",
		"help command=%s", "alias a=%s", "get list=aliases", "comment text=%s file=notes.txt", "get list=coord.comment",
		"set user_alarm_error=%s", "get list=[all_alarms alarms.active]", "confirm list=user_alarm_error response=%s",
		"coord.position name=%s(ra=1 dec=1)", "coord.instrument name=%s", "accounts.add user=%s role=md password=x",
	} {
		wire.Send("2 " + strings.Replace(command, "%s", text, 1) + "\n")
		line := wire.Line()
		if line == "2 A" {
			line = wire.Line()
		}
		if !strings.HasPrefix(line, "2 ") || strings.Contains(line, "\r") {
			t.Fatalf("%s answered %q", command, line)
		}
	}
	wire.Send("3 alive\n")
	wire.Expect("3 A", "3 : …")

	md.Do("set user_alarm_warning=" + text)
	if alarm, err := scl.ParseAlert(md.Text("all_alarms")); err != nil || alarm.Status != "CLEARED" || strings.Contains(alarm.Text, "\n") {
		t.Errorf("the alarm reads %+v: %v", alarm, err)
	}
	logs := rig.Log("cmdlog") + rig.Log("comlog") + rig.Log("aalog") + rig.ReadFile("modstor/mission_data/mcs_users/md/comment_files/notes.txt")
	for line := range strings.Lines(logs) {
		if !enginetest.Matches("‹time› …", strings.TrimSuffix(line, "\n")) || strings.Contains(line, "\r") {
			t.Errorf("a log has the line %q", line)
		}
	}
	for line := range strings.Lines(rig.Log("aalog")) {
		if strings.Contains(line, "forged") && strings.Count(line, ` \177 `) != 7 {
			t.Errorf("an alert has 8 fields, and the log has %s", line)
		}
	}
}
