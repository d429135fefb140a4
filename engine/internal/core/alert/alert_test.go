package alert_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

func listed(t *testing.T, client *enginetest.Client) (alarms []scl.Alarm) {
	t.Helper()
	if err := json.Unmarshal([]byte(client.Text("alarms.active")), &alarms); err != nil {
		t.Fatal(err)
	}
	return alarms
}

// received returns what a subscription to alerts has been sent since it was last asked.
func received(client *enginetest.Client, subscription *enginetest.Pending) string {
	var messages []string
	for client.Sync(); len(subscription.Responses) > 0; {
		alert, _ := scl.ParseAlert(subscription.Next().Args[0].Value.Text)
		messages = append(messages, strings.TrimSpace(fmt.Sprint(alert.Severity, " ", alert.Status)))
	}
	return strings.Join(messages, ", ")
}

func TestAnAlarmStaysUntilItsNewestInstanceIsConfirmed(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	md := rig.Login("md")
	alarms := md.Begin("subscribe list=all_alarms")
	fault := func(active string) {
		md.Do("sim.fault name=ta_disconnect active=" + active)
		rig.Advance(100 * time.Millisecond)
	}
	fault("yes")
	first := listed(t, md)[0].Instance
	fault("no")
	fault("yes")
	fault("no")
	if got, want := received(md, alarms), "ERROR, ERROR CLEARED, ERROR REISSUED 1 times, ERROR CLEARED"; got != want {
		t.Errorf("received %s", got)
	}
	md.Refuses(fmt.Sprint("alarms.confirm_instance instance=", first), scl.Failed, "raised again")

	rig.Restart()
	to := rig.Login("to")
	restored := listed(t, to)
	if len(restored) != 1 || restored[0].Count != 2 || restored[0].ConfirmedBy != "" {
		t.Fatalf("after a restart: %+v", restored)
	}
	to.Do(fmt.Sprint("alarms.confirm_instance instance=", restored[0].Instance))
	rig.Restart()
	if len(listed(t, rig.Login("to"))) != 0 {
		t.Error("a confirmed alarm came back")
	}
}

func TestAShelvedAlarmComesBackByItself(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	to := rig.Login("to")
	to.Do(`set user_alarm_warning="Helium low"`)
	to.Do("alarms.shelve instance=1 duration=3")
	rig.Advance(2 * time.Second)
	if listed(t, to)[0].ShelvedUntil.IsZero() {
		t.Error("it left the shelf early")
	}
	rig.Advance(time.Second)
	if !listed(t, to)[0].ShelvedUntil.IsZero() {
		t.Error("it stayed on the shelf")
	}
	reply := to.Do(`confirm list=user_alarm_warning response="topped up" bool=yes showlabels=no`)
	if reply.Text != `"user_alarm_warning confirmed by to"` || !strings.Contains(rig.Log("aalog"), "confirmed by to, answering true: topped up") {
		t.Errorf("answered %s", reply)
	}
}

func TestLimitAlertsHaveHysteresisAndCanBeDisabled(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	rig.WriteFile("modstor/mccs/config/bigobject_data.xml", enginetest.Instrument)
	md := rig.Login("md")
	md.Do("coord.instrument name=bigobject")
	alerts := md.Begin("subscribe list=all_alerts source=bigobject")
	// Yellow is -100 to 500 and red -300 to 900, so their margins are 6 and 12.
	for _, step := range [][2]string{
		{"500", ""}, {"501", "WARNING"}, {"499", ""}, {"502", ""}, {"493", "WARNING CLEARED"}, {"901", "ERROR"}, {"889", ""},
		{"887", "ERROR CLEARED, WARNING"}, {"-301", "WARNING CLEARED, ERROR"}, {"0", "ERROR CLEARED"},
	} {
		md.Do("bigobject.set red.ta_focus_position_si=" + step[0])
		if got := received(md, alerts); got != step[1] {
			t.Errorf("at %s received %q, want %q", step[0], got, step[1])
		}
	}
	want := "The value bigobject.red.ta_focus_position_si (-301) is below the error limit at -300"
	if text := md.Text("bigobject_alert_error"); !strings.Contains(text, want) {
		t.Errorf("the message is %s", text)
	}
	md.Do("bigobject.disable list=bigobject_alert_warning id=ta_focus_position_si")
	md.Do("bigobject.set red.ta_focus_position_si=600")
	md.Do("bigobject.enable list=bigobject_alert_warning")
	md.Do("bigobject.set red.ta_focus_position_si=0")
	if got := received(md, alerts); got != "WARNING CLEARED" {
		t.Errorf("received %q", got)
	}
}
