package session_test

import (
	"strings"
	"testing"

	"mccs/engine/scl"
)

func TestAnArgumentThatDoesNothingIsRefusedOrWarnedOf(t *testing.T) {
	md := start(t).Login("md")
	for command, words := range map[string]string{
		"subscribe list=sibs.ra trigger=nosuch n_times=1":  "no item 'nosuch'",
		"subscribe list=sibs.ra trigger=[sibs.ra nosuch]":  "no item 'nosuch'",
		"subscribe list=all_alerts source=nosuch":          "no source 'nosuch'",
		"subscribe list=sibs.ra level=error":               "has no alerts",
		"subscribe list=all_alarms sample=2":               "sends every one",
		"watch trigger=coord.session_a_obj_count":          "has no limits",
		"subscribe list=sibs.ra attr=nosuch verbose=all":   "attr=nosuch added nothing",
		"subscribe list=sibs.ra(timeout=1) verbose=normal": "no effect on one item",
	} {
		pending := md.Begin(command)
		if first := pending.Next(); first.Type != scl.Warning || !strings.Contains(first.Message(), words) || pending.Ended() {
			t.Errorf("%s began with %s", command, first)
		}
		pending.Cancel()
	}
	md.Refuses("subscribe list=sibs.ra trigger=time", scl.BadValue, "never triggers")
	md.Refuses("subscribe list=sibs.ra trigger=[]", scl.BadValue, "empty")
	md.Refuses(`alias a="sibs.ra"(units=degrees)`, scl.BadValue, "inside the quotes")
}

func TestLevelAndSourceApplyToListingsAndNodes(t *testing.T) {
	md := start(t).Login("md")
	md.Do("set user_alert_info=mild user_alert_error=severe")
	for _, arguments := range []string{"list=all_alerts level=error interval=0.001", "list=session.user_alerts level=error"} {
		if report := md.Begin("subscribe n_times=1 " + arguments).Next().String(); strings.Contains(report, "mild") || !strings.Contains(report, "severe") {
			t.Errorf("%s sent %s", arguments, report)
		}
	}
	if report := md.Begin("subscribe n_times=1 list=all_alerts source=ta interval=0.001").Next().String(); strings.Contains(report, "severe") {
		t.Errorf("source=ta sent %s", report)
	}
}

func TestARefusedSetOrAliasChangesNothing(t *testing.T) {
	rig := start(t)
	md := rig.Login("md")
	md.Refuses("set showunits=yes user_alarm_error=refused coord.comment=refused coord.file=../x", scl.BadValue, "plain file name")
	md.Refuses("alias refused=a get=b", scl.BadValue, "reserved")
	for listed := 0; listed < 200; listed += 4 { // fills the list of alarms, so that the next is refused
		finalOf(rig.ConnectAs("pi"), "set user_alarm_info=a user_alarm_warning=a user_alarm_error=a user_alarm_fatal=a")
	}
	md.Refuses("set coord.comment=refused user_alert_info=refused user_alarm_error=refused", scl.Failed, "confirm some first")
	md.Do("set coord.comment=accepted user_alert_info=accepted")
	md.Reads("session.user_environment.showunits", "no")
	md.Reads("coord.comment", "accepted")
	for _, kept := range []string{rig.Log("comlog"), rig.Log("aalog"), md.Do("comments.list").String() + md.Text("aliases")} {
		if strings.Contains(kept, "refused") || strings.Count(kept, "accepted") != 1 {
			t.Errorf("this was kept: %.2000s", kept)
		}
	}
}
