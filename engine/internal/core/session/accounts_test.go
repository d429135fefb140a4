package session_test

import (
	"fmt"
	"io"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

func expectEnded(t *testing.T, wire *enginetest.Wire, reason string) {
	t.Helper()
	wire.Expect(`0 F message="the session was ended, because ` + reason + `"`)
	if rest, _ := io.ReadAll(wire.In); len(rest) > 0 {
		t.Errorf("then came %q", rest)
	}
}

func TestRemovingAnAccountEndsItsSessionsAndTheirCommands(t *testing.T) {
	rig := start(t)
	md, to, pi := rig.Login("md"), rig.ConnectAs("to"), rig.Login("pi")
	embedded := enginetest.NewWire(t, rig.Dial())
	embedded.Send("1 login user=to role=to\n")
	embedded.Expect("1 A", "1 :")
	to.Send("2 ta_pos.goto pos=far(ra=3.9 dec=25)\n")
	to.Expect("2 A")
	alerts := rig.ExpectAlerts()

	md.Do("accounts.remove user=to")
	if listed := md.Text("[sessions all_commands]"); strings.Contains(listed, "session_to_to_1") {
		t.Errorf("the command has answered, and the sessions are %s", listed)
	}
	to.Expect(`2 # message="the session was ended, because the account was removed"`)
	expectEnded(t, to, "the account was removed")
	if got := rig.Log("aalog"); !strings.Contains(got, "The sessions of to (to) were ended, because the account was removed; there were 1") {
		t.Errorf("the alerts are %s", got)
	}
	alerts("SESSION_ENDED")
	pi.Do("alive")
	embedded.Send("2 alive\n")
	embedded.Expect("2 A", "2 : …")
}

func TestANewPasswordEndsEverySessionButTheOneThatSetIt(t *testing.T) {
	rig := start(t)
	md, other := rig.Login("md"), rig.ConnectAs("md")
	md.Refuses(`accounts.passwd user=md password=""`, scl.Failed, "1 to 256 bytes")
	md.Do("accounts.add user=md role=to password=x")
	other.Send("2 alive\n")
	other.Expect("2 A", "2 : …")

	md.Do("accounts.passwd user=md password=New-one-3")
	expectEnded(t, other, "the account's password was changed")
	rig.Login("pi") // a login reads the accounts again
	md.Do("alive")

	last := rig.ConnectAs("ifd")
	last.Send("2 accounts.remove user=ifd\n3 alive\n")
	last.Expect("2 A", "2 :")
	expectEnded(t, last, "the account was removed")
}

func TestAChangeFromOutsideEndsSessionsButADamagedFileDoesNot(t *testing.T) {
	rig := start(t)
	to, pi, md := rig.ConnectAs("to"), rig.ConnectAs("pi"), rig.Login("md")
	whole := rig.ReadFile(config + "users.xml")
	rig.WriteFile(config+"users.xml", whole[:100])
	md.Refuses("accounts.remove user=gi", scl.Failed, "users.xml")
	rig.WriteFile(config+"users.xml", whole)

	accounts, err := engine.OpenAccounts(rig.Config.DataDir)
	if err != nil || accounts.Remove("to", "") != nil || accounts.SetPassword("pi", "", "x") != nil {
		t.Fatal("the accounts could not be changed", err)
	}
	expectEnded(t, to, "the account was removed")
	expectEnded(t, pi, "the account's password was changed")
	md.Do("alive")
}

func TestADirectorEndsASessionByItsListedName(t *testing.T) {
	rig := start(t)
	md, first, second := rig.Login("md"), rig.ConnectAs("pi"), rig.Login("pi")
	const name = "session_node_a.session_pi_pi_1"
	if listed := md.Text("sessions"); !strings.Contains(listed, "{"+name+" ") {
		t.Fatalf("the sessions are %s", listed)
	}
	second.Refuses("accounts.end_session session="+name, scl.Failed, "Insufficient permission")
	md.Do("accounts.end_session session=" + name)
	expectEnded(t, first, "md (md) sent accounts.end_session")
	md.Refuses("accounts.end_session session="+name, scl.BadValue, "no session")
	second.Do("alive")
	expectLog(t, rig.Log("cmdlog"), "… "+name+" r 0 F …", "…session_md_md_0 c … accounts.end_session session="+name)
	expectLog(t, rig.Log("aalog"), "…ID=SESSION_ENDED…md ended the session "+name+"…")
}

func TestAHundredFailedLoginsAreSummedUp(t *testing.T) {
	rig := start(t)
	var wires []*enginetest.Wire
	for i := range 100 {
		wire := rig.Connect()
		wire.Send(fmt.Sprintf("1 login user=%s role=%[1]s password=wrong\n", enginetest.Roles[i%len(enginetest.Roles)]))
		wire.Expect("1 A")
		wires = append(wires, wire)
	}
	wires[0].Expect("1 F …")
	rig.ConnectAs("md") // the guesses at this account have earned half a minute of delay
	if err := rig.Close(); err != nil {
		t.Fatal(err)
	}
	log := rig.Log("aalog")
	expectLog(t, log, "…5 failed logins, the latest from 127.0.0.1…", "…95 more failed logins, the latest from 127.0.0.1…")
	if count := strings.Count(log, "ID=LOGIN_FAILED"); count != 2 {
		t.Errorf("there were %d alerts", count)
	}
}

func TestASequenceSendsNothingMoreOnceItsUsersAccountHasGone(t *testing.T) {
	rig := start(t)
	rig.WriteFile("modstor/mission_data/planning/test.seq", "/comment,TEXT=one\n/comment,TEXT=two,DELTA=00:00:02\n")
	md := rig.Login("md")
	rig.Login("to").Do("plan.seq_run file=test")
	rig.Advance(time.Second)
	md.Do("accounts.remove user=to")
	rig.Advance(2 * time.Second)
	if log := rig.Log("comlog"); !strings.Contains(log, ": one") || strings.Contains(log, ": two") {
		t.Errorf("the comments are %s", log)
	}
	if message := md.Text("plan.sequence.message"); md.Text("plan.sequence.state") == "running" || !strings.Contains(message, "account was removed") {
		t.Errorf("the sequence says %q", message)
	}
}
