package drill_test

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/procedure/drill"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

const (
	folder = "modstor/mccs/config/drills/"
	head   = "drill: Ours\nabout: Keep watch.\nleg: 7\nlength: 2 min\n"
	goal   = "goal: Ready\nwhen: coord.obsstat_to = ready\n"
	// timed loses the aircraft's data from 10 s to 30 s.
	timed = head + `science: das.hk_socket.connected = true
fault: das_disconnect
at: 10 s
lasts: 20 s
alarms: DAS_DISCONNECT
checklist: lost_star
noticed: coord.obsstat_md = obs_fault
recovered: coord.obsstat_md = on_leg
fault: turbulence
at: 1 min to 1 min 50 s
recovered: coord.obsstat_md = on_leg
goal: Secret goal
when: coord.obsstat_to = ready
after: turbulence
` + goal
)

// startRig returns an engine that takes long steps, since nothing here looks at its own flight.
func startRig(t *testing.T) *enginetest.Rig { return enginetest.Start(t, engine.Config{Speed: 100}) }

func join(rig *enginetest.Rig, role string) *enginetest.Client {
	c := rig.Login(role)
	c.Do("drill.join")
	return c
}

func readDebrief(t *testing.T, c *enginetest.Client, command string) (d scl.Debrief) {
	t.Helper()
	text, _ := c.Do(command).Args.Get("json")
	if err := json.Unmarshal([]byte(text.Text), &d); err != nil {
		t.Fatal(err)
	}
	return d
}

func startTimed(t *testing.T) (rig *enginetest.Rig, real *enginetest.Client) {
	rig = startRig(t)
	rig.WriteFile(folder+"ours.drill", timed)
	real = rig.Login("md")
	real.Do("drill.start name=ours speed=25")
	return rig, real
}

func TestTheDebriefHasTheTimesOfWhatWasDoneAndIsKept(t *testing.T) {
	rig, real := startTimed(t)
	md := join(rig, "md")
	rig.Advance(14 * time.Second)
	md.Do("coord.set obsstat_md=obs_fault")
	rig.Advance(5 * time.Second)
	md.Do("alarms.confirm_instance instance=1")
	md.Do("checklist.start name=lost_star")
	md.Do("checklist.tick name=lost_star step=1")
	md.Do("checklist.skip name=lost_star step=2")
	md.Do("checklist.close name=lost_star")
	rig.Advance(16 * time.Second)
	md.Do("coord.set obsstat_md=on_leg")
	rig.Advance(5 * time.Second)
	if reply := md.Do("drill.stop").String(); !strings.Contains(reply, `"das_disconnect"(at=10 notice=4 confirm=9 recover=26)`) {
		t.Error(reply)
	}
	<-md.Done() // a session of the drill never returns to the real observatory
	real.Do("drill.debrief")
	real.Refuses("drill.stop", scl.Failed, "no drill is running")

	rig.Restart()
	real = rig.Login("visitor")
	d := readDebrief(t, real, "drill.debrief number=1")
	if d.ScienceLostSeconds < 19 || d.ScienceLostSeconds > 21 || d.Ended.Sub(d.Began) != 40*time.Second || d.Ending != "md (md) stopped it" {
		t.Errorf("the debrief is %+v", d)
	}
	if len(d.MissedSteps) != 6 || !d.MissedSteps[0].Skipped || d.MissedSteps[1].Skipped {
		t.Errorf("the missed steps are %+v", d.MissedSteps)
	}
	if text := fmt.Sprint(d); d.FaultsToCome != 1 || strings.Contains(text, "turbulence") || strings.Contains(text, "Secret") {
		t.Errorf("the debrief gives away what was to come: %s", text)
	}
	real.Refuses("drill.debrief number=2", scl.BadValue, "no debrief 2")

	real.Do("drill.join debrief=1")
	real.Do("replay.pause")
	for _, moment := range []struct {
		event int
		want  string
	}{{1, "1"}, {len(d.Events) - 2, "0"}} {
		real.Do("replay.seek time=" + d.Events[moment.event].Time.Add(2*time.Second).Format(scl.TimeLayout))
		real.Reads("alarms.unconfirmed", moment.want)
	}
	real.Reads("drill.status.inside", "1")
	real.Reads("checklist.runs", "[]")
}

func TestTheCrewCannotSeeOrEndAFault(t *testing.T) {
	rig, real := startTimed(t)
	md := join(rig, "md")
	rig.Advance(112 * time.Second)
	md.Reads("mission_id", "DRILL")
	for _, line := range []string{
		"sim.truth", "sim.fault name=turbulence active=no", "fault name=cloud", "sim.leg", "sim.load",
		"accounts.list", "das.stop_archive", "drill.start name=ours", "drill.join",
	} {
		md.Refuses(line, scl.Failed, "drill")
	}
	var seen strings.Builder
	for _, c := range []*enginetest.Client{md, real} {
		for _, line := range []string{"get list=sim", "get list=drill", "get list=alarms", "drill.list", "drill.debriefs"} {
			seen.WriteString(strings.ReplaceAll(c.Do(line).String(), "name=turbulence", "what the crew typed"))
		}
	}
	err := filepath.WalkDir(rig.Path(""), func(path string, entry fs.DirEntry, err error) error {
		if err != nil || !strings.Contains(entry.Name(), "log") || entry.IsDir() {
			return err
		}
		text, err := os.ReadFile(path)
		seen.WriteString(strings.ReplaceAll(string(text), "name=turbulence", "what the crew typed"))
		return err
	})
	if err != nil || !strings.Contains(seen.String(), "DAS_DISCONNECT") {
		t.Fatalf("the drill's logs were not read: %v", err)
	}
	for _, secret := range []string{"turbulence", "das_disconnect", "Secret goal"} {
		if strings.Contains(seen.String(), secret) {
			t.Errorf("the crew can read %q", secret)
		}
	}
	if reply := md.Do("get list=sim.faults.count").String(); !strings.Contains(reply, "NotSet") {
		t.Error(reply)
	}
	real.Do("drill.stop")
	real.Do("drill.start name=ours speed=25")
	real.Refuses("drill.debrief number=1", scl.Failed, "closed until it ends")
	real.Refuses("drill.join debrief=1", scl.Failed, "closed until it ends")
}

func TestTheRealFlightIsUntouchedAndItsAlarmsReachTheDrill(t *testing.T) {
	rig, real := startTimed(t)
	real.Refuses("drill.start name=quiet_leg", scl.Failed, "md (md) has started the drill ours")
	rig.Login("visitor").Refuses("drill.stop", scl.Failed, "permission")
	join(rig, "visitor").Refuses("ta_pos.stop", scl.Failed, "permission")

	// A command that is sent right behind drill.join goes to the drill.
	wire := rig.ConnectAs("to")
	wire.Send("2 drill.join\n3 coord.set obsstat_to=ready\n")
	wire.Expect("2 A", `2 : message="THIS IS A DRILL: Ours. Keep watch."`, "3 A", "3 :")
	md := join(rig, "md")
	md.Reads("coord.obsstat_to", "3")
	md.Do("checklist.start name=landing")
	rig.Advance(12 * time.Second)
	real.Reads("coord.obsstat_to", "0")
	real.Reads("checklist.runs", "[]")
	real.Reads("alarms.active", "[]")
	real.Reads("drill.status.inside", "0")

	alarms := md.Begin("subscribe list=alarms.active")
	real.Do("sim.fault name=fpi_disconnect")
	rig.Advance(6 * time.Second)
	for !strings.Contains(alarms.Next().String(), "The real observatory has an unconfirmed alarm: FPI_DISCONNECT") {
		continue
	}
	md.Reads("ta_fpi.socket.connected", "true")

	real.Do("drill.stop")
	wire.Expect(`0 F message="the session was ended, because the drill is over: md (md) stopped it. …"`)
	runs, err := engine.Archive{Path: rig.Path("")}.Runs()
	if err != nil || len(runs) != 1 {
		t.Errorf("the real archive has the runs %v: %v", runs, err)
	}
}

func TestTheSeedDecidesWhenAFaultBegins(t *testing.T) {
	rig := startRig(t)
	rig.WriteFile(folder+"a.drill", head+"fault: cloud\nat: 0 s to 20 s\nrecovered: coord.obsstat_to = ready\n"+goal)
	real := rig.Login("to")
	var times []time.Duration
	for _, seed := range []int{1, 2, 1} {
		real.Do(fmt.Sprintf("drill.start name=a speed=50 seed=%d", seed))
		rig.Advance(22 * time.Second)
		real.Do("drill.stop")
		d := readDebrief(t, real, "drill.debrief")
		times = append(times, d.Faults[0].Began.Sub(d.Began))
	}
	if times[0] == times[1] || times[0] != times[2] {
		t.Errorf("the seeds 1, 2 and 1 gave %v", times)
	}
}

func TestAStoppedEngineKeepsTheDebriefAndTheSpeedIsTheDrillsOwn(t *testing.T) {
	rig, _ := startTimed(t)
	join(rig, "to").Reads("sim.speed", "25")
	rig.Restart()
	if d := readDebrief(t, rig.Login("to"), "drill.debrief"); d.Ending != "the engine was stopped" {
		t.Errorf("the debrief is %+v", d)
	}
}

func TestOldDrillsLoseTheirRecordingAndKeepTheirDebrief(t *testing.T) {
	rig := startRig(t)
	for number := 1; number <= 5; number++ {
		rig.WriteFile(fmt.Sprintf("drills/%d/debrief.json", number), `{"drill": "old"}`)
		rig.WriteFile(fmt.Sprintf("drills/%d/archive/frames.ark", number), "")
	}
	rig.WriteFile("drills/3/debrief.json", "{")
	real := rig.Login("md")
	real.Do("drill.start name=quiet_leg speed=50")
	real.Refuses("drill.join debrief=1", scl.Failed, "no longer recorded")
	real.Do("drill.debrief number=1")
	rig.ReadFile("drills/2/archive/frames.ark")
	if listed := real.Do("drill.debriefs").String(); strings.Count(listed, `name="old"`) != 4 || !strings.Contains(listed, "debrief 3 cannot be read") {
		t.Error(listed)
	}
}

func TestADrillThatCannotBeSetUpLeavesNothing(t *testing.T) {
	rig := startRig(t)
	real := rig.Login("md")
	for lines, want := range map[string]string{
		"setup: ta_pos.goto pos=nowhere\n": "line 5: setup: ",
		"checklist: nothing\n":             "line 5: checklist: there is no checklist 'nothing'",
		"plan: gone.mis\n":                 "line 5: plan: ",
	} {
		rig.WriteFile(folder+"a.drill", head+lines+goal)
		real.Refuses("drill.start name=a speed=50", scl.Failed, want)
	}
	real.Refuses("drill.join", scl.Failed, "no drill is running")
	if left, _ := os.ReadDir(rig.Path("drills")); len(left) > 0 {
		t.Errorf("%v is left", left)
	}
}

func TestABadFileIsRefusedWithItsLineAndTheCause(t *testing.T) {
	const fault = "fault: cloud\nrecovered: coord.obsstat_to = ready\n"
	for text, want := range map[string]string{
		"drill: A\nabout: B\nleg: 7":                   "line 1: this drill needs a line 'length:'",
		"drill: A\nabout: B\nlength: 1 min\nleg: 11":   "line 4: leg: the plan has legs 1 to 10",
		"drill: A\nabout: B\nlength: 5":                "line 3: length: '5' is not a length of time",
		head:                                           "line 1: the drill has no goal",
		head + "plan: ../a.mis":                        "line 5: plan: '../a.mis' must be a plain file name",
		head + "setup: sim.fault name=cloud":           "line 5: setup: the crew would see that fault",
		head + "science: error_rms < 1 for 5 s":        "line 5: science: this condition is judged at each moment",
		head + "fault: clouds":                         "did you mean 'cloud'?",
		head + fault:                                   "line 5: this fault needs a line 'at:'",
		head + fault + "at: 2 min":                     "line 5: the drill could end before this fault does",
		head + fault + "at: 9 s to 5 s":                "line 7: at: write the shorter time first",
		head + fault + "at: 1 s\nlasts: 0 s":           "line 8: lasts: it must be more than 0 s",
		head + fault + "at: 1 s\nalarms: WVM_IF40":     "line 8: alarms: there is no alarm 'WVM_IF40'",
		head + fault + "at: 1 s\n" + fault + "at: 2 s": "line 8: the drill has the fault cloud already",
		head + goal + "after: cloud":                   "line 7: after: the drill has no fault 'cloud'",
		head + "goal: A":                               "line 5: this goal needs a line 'when:'",
	} {
		if _, err := drill.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gave %v, not %q", text, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(timed)
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := drill.Parse(text); err != nil && !strings.HasPrefix(err.Error(), "line ") && len(text) < 1<<16 {
			t.Errorf("%q names no line", err)
		}
	})
}
