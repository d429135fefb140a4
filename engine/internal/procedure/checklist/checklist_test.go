package checklist_test

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/procedure/checklist"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

const folder = "modstor/mccs/config/checklists/"

// run returns a checklist as a workstation's subscription would see it.
func run(t *testing.T, c *enginetest.Client, name string) scl.ChecklistRun {
	t.Helper()
	var runs []scl.ChecklistRun
	if err := json.Unmarshal([]byte(c.Text("checklist.runs")), &runs); err != nil {
		t.Fatal(err)
	}
	for _, run := range runs {
		if run.Name == name {
			return run
		}
	}
	t.Fatalf("%s is not among %v", name, runs)
	return scl.ChecklistRun{}
}

// expectMarks compares who has marked each step. An open step is "-".
func expectMarks(t *testing.T, c *enginetest.Client, name, want string) {
	t.Helper()
	var marks []string
	for _, step := range run(t, c, name).Steps {
		switch {
		case step.IsOpen():
			marks = append(marks, "-")
		case step.Skipped:
			marks = append(marks, "skipped:"+step.Mark.Role)
		default:
			marks = append(marks, step.Mark.Role)
		}
	}
	if got := strings.Join(marks, " "); got != want {
		t.Fatalf("%s is marked %q, not %q", name, got, want)
	}
}

func TestTicksAreSharedLoggedAndSurviveARestartAndAnEdit(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	rig.WriteFile(folder+"Night Watch.txt", "checklist: Watch\nstep: One\nstep: Two\nstep: Three\nstep: Four\n when: coord.obsstat_to = ready")
	to, md := rig.Login("to"), rig.Login("md")
	to.Refuses("checklist.tick name=night_watch step=1", scl.Failed, "is started")
	to.Do("checklist.start name=night_watch")
	md.Refuses("checklist.start name=night_watch", scl.Failed, "to (to) has started night_watch already")
	rig.Advance(time.Second)
	to.Do(`checklist.tick name=night_watch step=1 note="All Clear"`)
	md.Refuses("checklist.tick name=night_watch step=1", scl.Failed, "ticked already, by to (to)")
	md.Refuses("checklist.tick name=night_watch step=5", scl.BadValue, "has 4 steps")
	md.Refuses("checklist.tick name=night_watch step=2 note="+strings.Repeat("x", 201), scl.BadValue, "more than 200")
	md.Do("checklist.skip name=night_watch step=2 note=Later")
	md.Do("checklist.tick name=night_watch step=3")
	to.Do("checklist.untick name=night_watch step=3")
	visitor := rig.Login("visitor")
	visitor.Refuses("checklist.tick name=night_watch step=3", scl.Failed, "permission")
	expectMarks(t, visitor, "night_watch", "to skipped:md - -")
	for _, line := range []string{
		"night_watch, step 1 ticked by to (to): One (note: All Clear)", "step 2 skipped by md (md): Two (note: Later)", "step 3 opened again by to (to)",
	} {
		if !strings.Contains(rig.Log("aalog"), line) {
			t.Errorf("the alert log lacks %q", line)
		}
	}

	rig.WriteFile(folder+"Night Watch.txt", "checklist: Watch\nstep: Another")
	rig.Restart()
	md = rig.Login("md")
	first := run(t, md, "night_watch").Steps[0]
	want := scl.ChecklistMark{User: "to", Role: "to", Time: time.Date(2020, 12, 15, 8, 50, 1, 0, time.UTC), Note: "All Clear"}
	if first.Text != "One" || first.Mark != want {
		t.Errorf("after the restart, the first step is %+v", first)
	}
	md.Do("checklist.tick name=night_watch step=3 run=1")
	md.Do("coord.set obsstat_to=ready")
	rig.Advance(time.Second)
	expectMarks(t, md, "night_watch", "to skipped:md md automatic")
	if shown := md.Do("checklist.show name=night_watch").String(); !strings.Contains(shown, `"Two"(step=2 state="skipped" by="md (md)"`) {
		t.Error(shown)
	}

	md.Do("checklist.start name=night_watch")
	expectMarks(t, md, "night_watch", "-")
	for _, verb := range []string{"tick", "skip", "untick"} {
		md.Refuses("checklist."+verb+" name=night_watch step=1 run=1", scl.Failed, "started night_watch again")
	}
	md.Refuses("checklist.start name=night_watch", scl.Failed, "add again=yes")
	md.Do("checklist.start name=night_watch again=yes")
	md.Do("checklist.close name=night_watch")
	md.Reads("checklist.runs", "[]")
}

func TestTicksOfAnEarlierFlightAreMarkedAndFrozen(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	rig.Login("to").Do("checklist.start name=lost_star")
	rig.Config.Fresh = true
	rig.Restart()
	rig.Config.Fresh = false
	rig.Restart()
	to := rig.Login("to")
	to.Refuses("checklist.tick name=lost_star step=1", scl.Failed, "earlier flight")
	to.Do("checklist.start name=lost_star")
	to.Do("checklist.tick name=lost_star step=1")
}

func TestAStepIsSentAsWhoeverPressesItAndIsTickedOnlyOnSuccess(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 10})
	rig.WriteFile(folder+"a.checklist", `checklist: A
step: Director only
send: coord.set obsstat_md=on_leg
step: Move
send: ta_pos.goto pos=electra(ra=3h44m52.5s dec=24d06m48s)
step: Fails
send: ta_pos.goto pos=nowhere`)
	to, md := rig.Login("to"), rig.Login("md")
	to.Do("checklist.start name=a")
	to.Refuses("checklist.tick name=a step=1", scl.Failed, "Insufficient permission")
	to.Reads("coord.obsstat_md", "0")
	md.Do("control.take")
	to.Refuses("checklist.tick name=a step=2", scl.Failed, "md holds control")
	md.Refuses("checklist.tick name=a step=3", scl.Failed, "step 3 is not ticked")
	md.Do("control.release")

	moving := to.Begin("checklist.tick name=a step=2")
	md.Refuses("checklist.tick name=a step=2", scl.Failed, "to is sending")
	md.Refuses("checklist.close name=a", scl.Failed, "to is sending")
	if final := moving.Cancel(); final.Type != scl.Aborted {
		t.Errorf("the cancelled step answered %v", final)
	}
	expectMarks(t, md, "a", "- - -")

	moving = to.Begin("checklist.tick name=a step=2")
	md.Do("checklist.tick name=a step=1")
	expectMarks(t, md, "a", "md - -")
	moving.Finish()
	expectMarks(t, md, "a", "md to -")
	md.Reads("coord.obsstat_md", "3")
	md.Within("coord.pos.sibs.dec", 24+6.0/60+48.0/3600, 0.001)
	if !strings.Contains(rig.Log("cmdlog"), "login user=to role=to (for checklist a)") {
		t.Error("the command log does not say who sent the step")
	}
}

func TestAStepTicksItselfOnlyInTurnAndOnALiveValue(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 10})
	rig.WriteFile(folder+"a.checklist", `checklist: A
step: First
step: Any altitude, held
when: das.ic1080_15hz.press_alt != 0 for 10 s
step: Either
when: coord.obsstat_to = ready and coord.obsstat_md = 3 or coord.obsstat_si >= observing`)
	md := rig.Login("md")
	md.Do("checklist.start name=a")
	md.Refuses("checklist.tick name=a step=2", scl.Failed, "ticks itself when")
	rig.Advance(12 * time.Second)
	expectMarks(t, md, "a", "- - -")
	md.Do("checklist.tick name=a step=1")
	rig.Advance(8 * time.Second)
	md.Do("sim.fault name=das_disconnect")
	rig.Advance(15 * time.Second)
	md.Do("sim.fault name=das_disconnect active=no")
	rig.Advance(8 * time.Second)
	expectMarks(t, md, "a", "md - -")
	md.Do("coord.set obsstat_to=ready")
	rig.Advance(5 * time.Second)
	expectMarks(t, md, "a", "md automatic -")
	md.Do("coord.set obsstat_si=observing")
	rig.Advance(time.Second)
	expectMarks(t, md, "a", "md automatic automatic")
}

func TestStaffsFilesReplaceTheShippedOnesAtOnce(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	to := rig.Login("to")
	listed := func() string { return to.Do("checklist.list").String() }
	if shipped := listed(); strings.Contains(shipped, "problem=") || strings.Count(shipped, "title=") != 4 {
		t.Fatal(shipped)
	}
	rig.WriteFile(folder+"lost_star.checklist", "\ufeffChecklist : Ours\r\n\tALARMS: star_lost\r\nstep: Wait\r\n")
	rig.WriteFile(folder+"lost_star.checklist~", "an editor's backup")
	if ours := listed(); !strings.Contains(ours, `"lost_star"(title="Ours" alarms="STAR_LOST")`) || strings.Count(ours, "title=") != 4 {
		t.Error(ours)
	}
	rig.WriteFile(folder+"lost_star.checklist", "checklist: Ours\n\nstpe: Wait")
	to.Refuses("checklist.start name=lost_star", scl.Failed, "lost_star.checklist: line 3: 'stpe:'")
	if broken := listed(); !strings.Contains(broken, `FPI_DISCONNECT FFI_DISCONNECT WFI_DISCONNECT" problem="lost_star.checklist: line 3`) {
		t.Error(broken)
	}
	if err := os.Remove(rig.Path(folder + "lost_star.checklist")); err != nil {
		t.Fatal(err)
	}
	to.Do("checklist.start name=lost_star")
	to.Refuses("checklist.start name=lost_stra", scl.BadValue, "did you mean 'lost_star'")
}

func TestTheLandingChecklistCanBeWorkedToItsEnd(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 250, Start: time.Date(2020, 12, 15, 13, 10, 0, 0, time.UTC)})
	md := rig.Login("md")
	md.Do("checklist.start name=landing")
	for _, step := range []int{1, 2, 3, 4, 7, 9} {
		md.Do(fmt.Sprintf("checklist.tick name=landing step=%d", step))
	}
	rig.Advance(time.Minute)
	expectMarks(t, md, "landing", "md md md md automatic automatic md - md")
	rig.Advance(25 * time.Minute)
	expectMarks(t, md, "landing", "md md md md automatic automatic md automatic md")
}

func TestABadFileIsRefusedWithItsLineAndTheCause(t *testing.T) {
	const head = "checklist: A\nstep: B\n"
	for text, want := range map[string]string{
		"":                                    "line 1: the file is empty",
		"# note\nstep: B":                     "line 2: 'checklist: TITLE' must be the first line",
		"checklist: A":                        "line 1: the checklist has no steps",
		"checklist: A\nalarms: STAR_LOTS":     "line 2: alarms: there is no alarm 'STAR_LOTS'; did you mean 'STAR_LOST'?",
		head + "and more words":               "line 3: \"and more words\" has no key",
		head + "step:":                        "line 3: nothing follows 'step:'",
		head + "step: a\x7fb":                 "line 3: step: \"a\\x7fb\" has a control character",
		head + "alarms: STAR_LOST":            "line 3: 'alarms:' does not belong under 'step:'",
		head + "send: alive\nsend: alive":     "line 4: 'send:' was given already, on line 3",
		head + "send: alive\nwhen: a = 1":     "line 4: a step has 'send:' or 'when:', but not both",
		head + "send: ta_pos.gotoo pos=a":     "line 3: send: ",
		head + "send: get list=time":          "needs a connection of its own",
		head + "send: coord.set obsstat_to=x": "'x' is not one of unknown, ta_fault",
		head + "send: coord.set obstat_to=1":  "coord has no item 'obstat_to'",
		head + "send: coord.set lst=1":        "coord.lst cannot be set",
		head + "when: tracker.loop.status":    "write ITEM OPERATOR VALUE",
		head + "when: tracker.loop = 1":       "tracker.loop holds several items",
		head + "when: loop.statsu = locked":   "there is no item 'loop.statsu'",
		head + "when: loop.status = lokced":   "did you mean 'locked'?",
		head + "when: loop.status > off":      "holds text",
		head + "when: error_rms => 1":         "'=>' is not one of the operators",
		head + "when: error_rms < 0,5":        "line 3: when: tracker.loop.error_rms: ",
		head + "when: error_rms < 1 arcsec":   "a number is in its item's own units",
		head + "when: error_rms < 1 for 5":    "'5' is not a length of time",
		head + "when: error_rms < 1 and":      "write ITEM OPERATOR VALUE",

		head + strings.Repeat("step: B\n", 100): "line 102: a checklist has at most 100 steps",
	} {
		if _, err := checklist.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.70q gave %v, not %q", text, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add("checklist: A\nalarms: STAR_LOST\nstep: B\nsend: coord.set obsstat_to=3\nstep: C\nwhen: coord.pos.a.ra > 1 or loop.status = \"off\" for 1 min")
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := checklist.Parse(text); err != nil && !strings.HasPrefix(err.Error(), "line ") && len(text) < 1<<16 {
			t.Errorf("%q names no line", err)
		}
	})
}
