package sequencer_test

import (
	"encoding/json"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/planning/sequence"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

// The demo starts at 08:50:00 on day 350 of 2020.
const (
	// slew takes several seconds.
	slew  = "/ta_pos.offset,'delta'=up(delta_el=2)\n"
	three = "/comment,TEXT=one\n/comment,TEXT=two,DELTA=00:00:10\n/comment,TEXT=three,DELTA=00:00:10\n"
)

func start(t *testing.T, text string) *enginetest.Rig {
	t.Parallel()
	rig := enginetest.Start(t, engine.Config{Speed: 5})
	rig.WriteFile("modstor/mission_data/planning/Test.seq", text)
	return rig
}

var comment = regexp.MustCompile(`\d+ comment text=(\w+)`)

// wantSent checks the comments that the command log shows to have been sent.
func wantSent(t *testing.T, rig *enginetest.Rig, want string) {
	t.Helper()
	rig.Advance(0) // a step begins once its note is on disk
	var sent []string
	for _, match := range comment.FindAllStringSubmatch(rig.Log("cmdlog"), -1) {
		sent = append(sent, match[1])
	}
	if got := strings.Join(sent, " "); got != want {
		t.Errorf("sent %q, want %q", got, want)
	}
}

func wantState(t *testing.T, c *enginetest.Client, state, words string) {
	t.Helper()
	if got, message := c.Text("plan.sequence.state"), c.Text("plan.sequence.message"); got != state || !strings.Contains(message, words) {
		t.Errorf("it is %s (%s), want %s (%s)", got, message, state, words)
	}
}

func wantAlert(t *testing.T, rig *enginetest.Rig, id string) {
	t.Helper()
	if count := strings.Count(rig.Log("aalog"), "ID="+id); count != 1 {
		t.Errorf("%s was raised %d times", id, count)
	}
}

func decode[T any](t *testing.T, text string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatal(err)
	}
	return value
}

func outcomes(t *testing.T, c *enginetest.Client) (all string) {
	for _, step := range decode[[]scl.SequenceStep](t, c.Text("plan.sequence_steps.json")) {
		all += step.Outcome + ","
	}
	return all
}

func TestASequenceRunsOnMissionTimeAndPauses(t *testing.T) {
	rig := start(t, three)
	c := rig.Login("pi")
	wantState(t, c, "idle", "")
	c.Do("plan.seq_run file=test")
	c.Reads("plan.sequence.due", "2020-12-15T08:50:10.000Z")
	c.Refuses("plan.seq_run file=test", scl.Failed, "is not over")
	rig.Advance(9900 * time.Millisecond)
	wantSent(t, rig, "one")
	rig.Advance(100 * time.Millisecond)
	wantSent(t, rig, "one two")

	rig.Advance(4 * time.Second)
	c.Do("plan.seq_pause")
	rig.Advance(20 * time.Second)
	c.Do("plan.seq_resume")
	c.Reads("plan.sequence.command", "comment text=three")
	rig.Advance(5900 * time.Millisecond)
	c.Reads("plan.sequence.done", "2")
	rig.Advance(100 * time.Millisecond)
	wantSent(t, rig, "one two three")
	c.Do("plan.seq_wait")
	c.Refuses("plan.seq_resume", scl.Failed, "no sequence")
}

func TestADryRunSendsNothingAndNoFaultySequenceStarts(t *testing.T) {
	rig := start(t, "! Says a word.\n/comment,TEXT=&WORD&\n/comment,TEXT=&LAST&/end,TIME=(LEG,7,END,-00:01:00)")
	c := rig.Login("to")
	text, _ := c.Do(`plan.seq_check file=test word="a b=c"`).Args.Get("json")
	steps := decode[[]scl.SequenceStep](t, text.Text)
	legs := decode[scl.Plan](t, c.Text("plan.loaded.json")).Legs
	if len(steps) != 2 || steps[0].Command != `comment text="a b=c"` || steps[1].Line != 3 || !steps[1].Time.Equal(legs[6].End.Add(-time.Minute)) {
		t.Errorf("the steps are %+v", steps)
	}
	text, _ = c.Do("plan.seq_files").Args.Get("json")
	if !strings.Contains(text.Text,
		`{"name":"Test.seq","title":"Says a word.","parameters":[{"name":"WORD","required":true},{"name":"LAST","default":"end"}]}`) {
		t.Errorf("the files are %s", text.Text)
	}
	c.Refuses("plan.seq_check file=test word=[a b]", scl.BadValue, "one word")
	c.Refuses("plan.seq_check file=../users.seq", scl.BadValue, "plain file name")

	faults := [][2]string{
		{"/ta_pos.gotto", "did you mean"}, {"/sma.chop,AMPLITUDE=99999", "amplitude"}, {"/sim.pause", "Insufficient permission"},
		{"/plan.seq_abort", "cannot send"}, {"/get,LIST=time", "connection"}, {"/ta_pos.stow", "not yet implemented"}, {"/set,nothing=1", "no item"},
		{"/comment,TEXT=&X&", "no value"}, {"/comment,TEXT=late,TIME=2020:350:08:00:00", "has passed"},
	}
	file := "/comment,TEXT=first\n"
	for _, fault := range faults {
		file += fault[0] + "\n"
	}
	rig.WriteFile("modstor/mission_data/planning/bad.seq", file)
	listed := strings.Split(c.Try("plan.seq_run file=bad").Message(), "\n")
	for i, fault := range faults {
		if len(listed) != len(faults) || !enginetest.Matches(fmt.Sprintf("bad.seq line %d: …%s…", i+2, fault[1]), listed[i]) {
			t.Fatalf("want %s, among\n%s", fault[1], strings.Join(listed, "\n"))
		}
	}
	wantSent(t, rig, "")
	wantState(t, c, "idle", "")
}

func TestItStopsAtTheFirstFailure(t *testing.T) {
	rig := start(t, "/comment,TEXT=one\n/ta_pos.goto,POS=nowhere\n/comment,TEXT=two")
	c := rig.Login("to")
	c.Do("plan.seq_run file=test")
	rig.Advance(time.Second)
	c.Refuses("plan.seq_wait", scl.Failed, "step 2 (test.seq line 2, ta_pos.goto pos=nowhere) answered E: no position")
	wantSent(t, rig, "one")
	wantAlert(t, rig, "SEQUENCE_FAILED")
	if got := outcomes(t, c); got != ",failed,," {
		t.Errorf("the outcomes are %s", got)
	}
	c.Do("plan.seq_run file=test paused=yes")
	c.Do("plan.seq_step")
	c.Refuses("plan.seq_step", scl.Failed, "no position")
}

func TestWhoMayControlASequenceAndWhoseCommandsTheyAre(t *testing.T) {
	rig := start(t, three+"/ta_state.camera,CAMERA=fpi,BINNING=2,DELTA=00:00:10")
	md, to, pi, epo := rig.Login("md"), rig.Login("to"), rig.Login("pi"), rig.Login("epo")
	pi.Refuses("plan.seq_run file=test", scl.BadValue, "line 4: Insufficient permission")
	to.Do("plan.seq_run file=test paused=yes")
	for _, verb := range []string{"run file=test", "step", "resume", "pause", "abort"} {
		epo.Refuses("plan.seq_"+verb, scl.Failed, "Insufficient permission")
	}
	pi.Refuses("plan.seq_step", scl.Failed, "is to's")
	pi.Refuses("plan.seq_resume", scl.Failed, "is to's")
	wantSent(t, rig, "")
	md.Do("plan.seq_step")
	if !regexp.MustCompile(`session_to_to_\d+.* 1 comment text=one`).MatchString(rig.Log("cmdlog")) {
		t.Errorf("the command is not its submitter's:\n%s", rig.Log("cmdlog"))
	}
	to.Do("plan.seq_resume")
	pi.Do("plan.seq_pause")

	// The Mission Director's resuming does not give the sequence a permission that its submitter has lost.
	const permissions = "modstor/mccs/config/permissions.xml"
	rig.WriteFile(permissions, strings.Replace(rig.ReadFile(permissions), `<Role name="to"`, `<Role name="to" deny="ta_state.camera"`, 1))
	rig.Restart()
	md, pi = rig.Login("md"), rig.Login("pi")
	md.Do("plan.seq_resume")
	md.Refuses("plan.seq_wait", scl.Failed, "role to may not use ta_state.camera")
	md.Do("plan.seq_run file=test")
	pi.Do("plan.seq_abort")
	wantState(t, md, "aborted", "from pi")
}

func TestAbortAndSTOPCancelTheCommandInProgress(t *testing.T) {
	for _, stop := range []string{"plan.seq_abort", "ta_pos.stop"} {
		t.Run(stop, func(t *testing.T) {
			rig := start(t, "/ta_pos.stop\n"+slew+three) // its own stop does not end it
			c := rig.Login("to")
			before := c.Float("sibs.dec")
			c.Do("plan.seq_run file=test")
			rig.Advance(300 * time.Millisecond)
			c.Reads("plan.sequence.in_progress", "1")
			c.Do(stop)
			rig.Advance(30 * time.Second)
			c.Within("sibs.dec", before, 0.3)
			wantState(t, c, "aborted", stop+" from to")
			wantSent(t, rig, "")
			wantAlert(t, rig, "SEQUENCE_ABORTED")
			if got := outcomes(t, c); got != ",cancelled,,,," || strings.Contains(c.Text("sessions"), "sequence") {
				t.Errorf("the outcomes are %s, and the sessions %s", got, c.Text("sessions"))
			}
		})
	}
}

func TestSTOPEndsASequenceThatIsBetweenCommands(t *testing.T) {
	rig := start(t, three)
	rig.Login("md").Do("plan.seq_run file=test")
	rig.Login("epo").Refuses("ta_pos.stop", scl.Failed, "permission")
	rig.Advance(10 * time.Second)
	rig.Login("pi").Do("ta_pos.stop")
	rig.Advance(20 * time.Second)
	wantSent(t, rig, "one two")
}

func TestWhatFollowsASlowCommandKeepsItsSpacing(t *testing.T) {
	rig := start(t, slew+three)
	c := rig.Login("to")
	c.Do("plan.seq_run file=test")
	for c.Text("plan.sequence.in_progress") == "1" {
		rig.Advance(100 * time.Millisecond)
	}
	rig.Advance(9900 * time.Millisecond)
	wantSent(t, rig, "one")
	rig.Advance(100 * time.Millisecond)
	wantSent(t, rig, "one two")
}

func TestACommandThatMissesItsTIMEWaitsForAnOperator(t *testing.T) {
	rig := start(t, "/comment,TEXT=one\n/comment,TEXT=two,TIME=2020:350:08:50:20")
	c := rig.Login("to")
	c.Do("plan.seq_run file=test time=2020-12-15T08:50:05Z")
	rig.Advance(4900 * time.Millisecond)
	wantSent(t, rig, "")
	rig.Advance(100 * time.Millisecond)
	c.Do("plan.seq_pause")
	rig.Advance(time.Minute)
	c.Do("plan.seq_resume")
	wantState(t, c, "paused", "step 2 is 45s late")
	wantAlert(t, rig, "SEQUENCE_HELD")
	wantSent(t, rig, "one")
	c.Do("plan.seq_resume")
	wantSent(t, rig, "one two")
}

func TestAJumpOfTheClockHoldsASequenceThatDidNotMakeIt(t *testing.T) {
	rig := start(t, "/sim.leg,NUMBER=7\n"+three)
	c := rig.Login("md")
	c.Do("plan.seq_run file=test")
	if steps := decode[[]scl.SequenceStep](t, c.Text("plan.sequence_steps.json")); !steps[0].Hazardous || steps[1].Hazardous {
		t.Errorf("sim.leg alone is hazardous, and the steps are %+v", steps)
	}
	rig.Advance(15 * time.Second)
	wantSent(t, rig, "one two")
	c.Do("sim.leg number=7 offset=600")
	rig.Advance(20 * time.Second)
	wantState(t, c, "paused", "the clock jumped")
	wantSent(t, rig, "one two")
	c.Do("plan.seq_resume")
	c.Do("plan.seq_wait")
}

func TestAfterARestartItWaitsAndRepeatsNothing(t *testing.T) {
	rig := start(t, "/comment,TEXT=before\n"+slew+three)
	rig.Login("to").Do("plan.seq_run file=test")
	rig.Advance(300 * time.Millisecond)

	// The state file as it is at this instant is what a kill would leave.
	killed := engine.Config{DataDir: t.TempDir(), Speed: 5}
	if err := os.WriteFile(killed.DataDir+"/engine.db", []byte(rig.ReadFile("engine.db")), 0o600); err != nil {
		t.Fatal(err)
	}
	rig.Restart()
	for _, rig := range []*enginetest.Rig{rig, enginetest.Start(t, killed)} {
		c := rig.Login("md")
		rig.Advance(30 * time.Second)
		wantState(t, c, "paused", "step 2 (test.seq line 2, ta_pos.offset delta=up(delta_el=2)), whose outcome is unknown")
		wantAlert(t, rig, "SEQUENCE_HELD")
		wantSent(t, rig, "")
		c.Do("plan.seq_resume")
		wantSent(t, rig, "one")

		rig.Restart()
		c = rig.Login("to")
		wantState(t, c, "paused", "restarted after 3 of 5 steps")
		c.Do("plan.seq_resume")
		c.Do("plan.seq_wait")
		wantSent(t, rig, "two three")
		if got := outcomes(t, c); got != ",unknown,,,," {
			t.Errorf("the outcomes are %s", got)
		}
	}
}

func TestTheLargestSequenceRunsAndReplays(t *testing.T) {
	rig := start(t, strings.Repeat("/comment,TEXT="+strings.Repeat("<", 245)+"\n", sequence.MaxCommands))
	c := rig.Login("to")
	c.Do("plan.seq_run file=test paused=yes")
	c.Do("plan.seq_step")
	rig.Advance(2 * time.Second)
	if err := rig.Close(); err != nil {
		t.Fatal(err)
	}
	replay := enginetest.Start(t, engine.Config{Replay: rig.Config.DataDir})
	c = replay.Login("md")
	replay.Advance(time.Second)
	c.Reads("plan.sequence.done", "1")
	c.Refuses("plan.seq_resume", scl.Failed, "replay")
	if got := len(outcomes(t, c)); got != sequence.MaxCommands {
		t.Errorf("the replay shows %d steps", got)
	}
}

func TestTheExamplesRunInTheDemoFlight(t *testing.T) {
	for _, example := range []string{"chop_nod twice=yes dwell=00:00:03", "dither_map dwell=00:00:03"} {
		t.Run(example, func(t *testing.T) {
			rig := start(t, "")
			c := rig.Login("pi")
			c.Do("plan.seq_run file=" + example)
			c.Do("plan.seq_wait")
			c.Reads("tracker.loop.status", "locked")
			c.Reads("ta_pos.track.rof2", "trc_aoi3")
		})
	}
}

func TestARunWithADigestSendsOnlyTheStepsOfThatDryRun(t *testing.T) {
	rig := start(t, "")
	to := rig.Login("to")
	write := func(name, text string) { rig.WriteFile("modstor/mission_data/planning/"+name, text) }
	write("Test.seq", "ATS,inner\n/comment,TEXT=last,TIME=2020:350:10:00:00\n")
	write("inner.seq", three)
	digest, _ := to.Do("plan.seq_check file=test").Args.Get("digest")
	run := "plan.seq_run file=test digest=" + digest.Text
	for _, changed := range []string{strings.Replace(three, "two", "other", 1), strings.Replace(three, ":10", ":11", 1), three + slew} {
		write("inner.seq", changed)
		to.Refuses(run, scl.Failed, "no longer expands")
	}
	wantSent(t, rig, "")
	write("inner.seq", "! The same steps, and later.\n"+three)
	rig.Advance(time.Second)
	to.Do(run)
	wantSent(t, rig, "one")
}

func TestAnOrbitsEventIsRefusedWithTheReason(t *testing.T) {
	start(t, "/comment,TEXT=one,TIME=(ORB,2271,XSAA1)").Login("to").Refuses("plan.seq_check file=test", scl.BadValue, "an aircraft has no orbit")
}

func TestANewPasswordAbortsASequenceThatWaitsForItsFirstStep(t *testing.T) {
	rig := start(t, "/comment,TEXT=one,DELTA=00:00:10\n")
	md := rig.Login("md")
	rig.Login("to").Do("plan.seq_run file=test")
	rig.Advance(time.Second)
	md.Do("accounts.passwd user=to password=x")
	rig.Advance(time.Second)
	wantState(t, md, "aborted", "password was changed")
	wantSent(t, rig, "")
}
