package app

import (
	"strings"
	"testing"
)

func TestNoSlipOfTheHandShowsAPassword(t *testing.T) {
	for _, line := range []string{
		`login user=a role=to password=hunter2`, `7 LOGIN user=a Password = "a hunter2"`, `login user=a password=my hunter2`,
		`login user=a pasword=hunter2`, `login a hunter2`, `login user=a role=to hunter2`, `accounts.passwd user=a hunter2`,
		`acounts.add user=a passwd=hunter2`, `alias pw="hunter2"`, `login hunter2 password=`,
	} {
		if shown := Redact(line); strings.Contains(shown, "hunter2") {
			t.Errorf("%s shows as %s", line, shown)
		}
	}
	for _, line := range []string{`help command=accounts.passwd`, `comment text="pass the salt"`} {
		if shown := Redact(line); shown != line {
			t.Errorf("%s shows as %s", line, shown)
		}
	}
}

func TestHazardIsSeenUnderEveryName(t *testing.T) {
	dictionary := director(t).Dictionary()
	for line, want := range map[string]bool{
		"sma.park": true, " 12\tPARK": true, "wvm.quit": true, "stop_archive": true, "$mine": true,
		"ta_pos.stop": false, "stop": false, "help command=sma.park": false, "": false,
	} {
		if asks := dictionary.Hazard(line) != ""; asks != want {
			t.Errorf("%q: asks %v", line, asks)
		}
	}
}

func TestTypedLinesCannotUpsetTheScreens(t *testing.T) {
	s := director(t)
	for _, line := range []string{"set showlabels=no resp_format=binary", "logout"} {
		if result := outcomeOf(t, s.SendTyped(line)); result.Outcome != Succeeded {
			t.Fatalf("%s: %+v", line, result)
		}
		if answer := s.expect(t, Succeeded, "get list=role").Final.Text; !strings.HasPrefix(answer, "role=") {
			t.Errorf("after %s the controls are answered %q", line, answer)
		}
	}
	eventually(t, "a new session takes typed lines", func() bool { return outcomeOf(t, s.SendTyped("get list=role")).Outcome == Succeeded })
}

func TestRepeatedAlertsAreAllCountedAndOnlyOnce(t *testing.T) {
	s := director(t)
	count := func() (n int) {
		for _, alert := range s.Alerts() {
			if alert.ID == "TA_DISCONNECT" || alert.Text == "again" {
				n++
			}
		}
		return n
	}
	for range 10 {
		s.Send(`set user_alert_info="again"`)
	}
	s.expect(t, Succeeded, "sim.fault name=ta_disconnect") // an alert and an alarm
	eventually(t, "all twelve arrive", func() bool { return count() == 12 })
	check(t, s.SignIn(t.Context(), Credentials{Role: "to"}))
	if count() != 12 {
		t.Errorf("a new session makes them %d", count())
	}
}
