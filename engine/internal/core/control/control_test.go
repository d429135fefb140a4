package control_test

import (
	"encoding/base64"
	"fmt"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

const heldByOperator = "to holds control"

func TestControlIsHeldUntilItIsReleased(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	to, pi := rig.Login("to"), rig.Login("pi")
	alerts := rig.ExpectAlerts()
	pi.Reads("control.holder", "")
	to.Do("control.take")
	to.Do("control.take")
	alerts("CONTROL_TAKEN")
	pi.Reads("control.holder", "to")
	for _, line := range []string{"control.take", "control.take take_over=yes", "control.release", "coord.position name=p(ra=3 dec=24)"} {
		pi.Refuses(line, scl.Failed, heldByOperator)
	}
	rig.Login("to").Do("coord.position name=p(ra=3 dec=24)") // control is the user's, in every session
	to.Do("control.release")
	to.Do("control.release")
	alerts("CONTROL_RELEASED")
	pi.Do("coord.delete name=p")
	for _, guest := range []string{"gi", "facil", "epo", "visitor"} {
		rig.Login(guest).Refuses("control.take", scl.Failed, "Insufficient permission")
	}
	to.Do("control.take")
	rig.Restart()
	rig.Login("to").Reads("control.holder", "")
}

func TestADirectorOverrulesOnlyOnPurpose(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	to, md := rig.Login("to"), rig.Login("md")
	to.Do("control.take")
	alerts := rig.ExpectAlerts()
	md.Refuses("ta_pos.rewind", scl.Failed, heldByOperator)
	md.Refuses("control.take take_over=no", scl.Failed, heldByOperator)
	md.Do("control.take")
	alerts("CONTROL_TAKEN_OVER")
	to.Refuses("ta_pos.rewind", scl.Failed, "md holds control")
	rig.Login("ifd").Do("control.release")
	alerts("CONTROL_WITHDRAWN")
	to.Reads("control.holder", "")
}

func TestControlEndsWithTheLastSessionThoughTheClockStandsStill(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	first, second, pi := rig.Login("to"), rig.Login("to"), rig.Login("pi")
	first.Do("control.take")
	logOut(t, first, pi, 1)
	pi.Refuses("ta_pos.rewind", scl.Failed, heldByOperator)
	changes := pi.Begin("subscribe list=control.holder")
	_ = second.Close()
	for changes.Next().Args[0].Value.Text != "" {
	}
	pi.Do("control.take")
	if !strings.Contains(rig.Log("aalog"), "to no longer holds control of the telescope: their last session ended") {
		t.Error("the release was not announced")
	}
}

// logOut returns once the engine lists only a given number of the operator's sessions.
func logOut(t *testing.T, operator, observer *enginetest.Client, left int) {
	t.Helper()
	operator.Do("logout")
	for deadline := time.Now().Add(30 * time.Second); strings.Count(observer.Text("sessions"), "user=to ") != left; {
		if time.Now().After(deadline) {
			t.Fatal("the session did not end")
		}
	}
}

func upload(c *enginetest.Client, name, text string) {
	c.Do(fmt.Sprintf(`plan.upload file=%s data="%s"`, name, base64.StdEncoding.EncodeToString([]byte(text))))
}

const laterSequence = "/CMD,ta_pos.rewind,DELTA=00:00:20\n"

func TestARunningSequenceKeepsItsUsersControl(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 25})
	to, pi := rig.Login("to"), rig.Login("pi")
	upload(to, "later.seq", laterSequence)
	to.Do("control.take")
	to.Do("plan.seq_run file=later.seq")
	logOut(t, to, pi, 0)
	rig.Advance(10 * time.Second)
	pi.Refuses("control.take", scl.Failed, heldByOperator)
	changes := pi.Begin("subscribe list=control.holder")
	pi.Do("plan.seq_wait")
	for changes.Next().Args[0].Value.Text != "" {
	}
}

func TestAnotherUsersSequenceFailsAtItsNextReservedStep(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 25})
	to, pi := rig.Login("to"), rig.Login("pi")
	upload(pi, "later.seq", laterSequence)
	pi.Do("plan.seq_run file=later.seq")
	to.Do("control.take")
	pi.Refuses("plan.seq_wait", scl.Failed, heldByOperator)
	pi.Reads("ta_pos.commands", "NotSet")
}

func TestTakingControlStopsAnotherUsersMoveAndNothingElse(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	to, pi := rig.Login("to"), rig.Login("pi")
	start := pi.Float("coord.pos.sibs.dec")
	move := pi.Begin("ta_pos.goto pos=far(ra=3.79 dec=26)")
	frame := pi.Begin("ta_ffi.log file=frame")
	if message := to.Do("control.take").Message(); message != "stopped ta_pos.goto from pi" {
		t.Errorf("control.take said %q", message)
	}
	if final := move.Await(); final.Type != scl.Failed || !strings.Contains(final.Message(), "to took control") {
		t.Errorf("the move answered %s", final)
	}
	rig.Advance(5 * time.Second)
	pi.Within("coord.pos.sibs.dec", start, 0.01)
	if final := frame.Await(); final.Type != scl.Success {
		t.Errorf("the log answered %s", final)
	}
	if !strings.Contains(rig.Log("aalog"), "Stopped ta_pos.goto from pi, because to took control") {
		t.Error("the stop was not announced")
	}
}

func TestOthersCanStillStopTheHolder(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	to, pi := rig.Login("to"), rig.Login("pi")
	to.Do("control.take")
	for _, stop := range []func(){
		func() { pi.Do("ta_pos.stop") },
		func() {
			before, _, _ := strings.Cut(pi.Text("all_commands"), " session_node_a.session_to_")
			pi.Try("cancel " + before[strings.LastIndex(before, "sysid="):])
		},
	} {
		move := to.Begin("ta_pos.goto pos=far(ra=3.79 dec=26)")
		stop()
		if final := move.Await(); final.Type != scl.Aborted {
			t.Errorf("the move answered %s", final)
		}
	}
	to.Do("sma.chop amplitude=30 amp2=30 pos_ang=90 frequency=2 coord_sys=sirf phase=0 sync_src=internal")
	pi.Do("sma.stop")
	to.Do("ta_pos.tweak_define coord_sys=fpirf mode=scan x=2 y=2")
	pi.Refuses("ta_pos.tweak x=1 y=0", scl.Failed, heldByOperator)
	pi.Do("ta_pos.tweak x=0 y=0")
}

func TestSettingAndDefiningAreReservedButReportingIsNot(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	rig.WriteFile("modstor/mccs/config/bigobject_data.xml", enginetest.Instrument)
	to, pi := rig.Login("to"), rig.Login("instrument")
	to.Do("coord.instrument name=bigobject")
	to.Do("coord.position name=mine(ra=3 dec=24)")
	to.Do("control.take")
	for _, line := range []string{
		"coord.convert position=mine(ra=4 dec=25) to=galrf", "coord.convert position=leg_target to=galrf save_as=mine",
		"coord.delta to=mine(ra=4 dec=25)", "coord.delta name=step(delta_xsi=5)",
		"set coord.boresight=fpi", "ta_pos.set rewind.los_margin=1", "set nod.next=a",
		"bigobject.set current_mode=hipo_47_blue", "set bigobject.red.x_pixel_boresight_si=3",
		"bigobject.set height=7 red.rotation_si=4", "bigobject.mode current=hipo_47_blue",
	} {
		pi.Refuses(line, scl.Failed, heldByOperator)
	}
	pi.Within("coord.pos.mine.dec", 24, 1e-6)
	pi.Reads("bigobject.height", "NotSet")
	for _, line := range []string{
		"coord.convert position=mine to=galrf", "coord.delta to=mine", "coord.list", "set verbose=normal",
		"coord.set obsstat_si=3 si.integ=1", "bigobject.set height=7 probe.greeting=hi", "bigobject.save", "comment text=hello",
	} {
		pi.Do(line)
	}
	pi.Do("control.reserved")
	rig.Login("md").Do("coord.set obsstat_to=1 obsstat_md=1")
}
