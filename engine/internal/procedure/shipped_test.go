package procedure_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

// crew plays a drill through the real engine's port, and knows only what a console would show.
type crew struct {
	t      *testing.T
	rig    *enginetest.Rig
	to, md *enginetest.Client
}

// await moves the clock until an item's text has some words.
func (c crew) await(item, words string) {
	c.t.Helper()
	for range 150 {
		if strings.Contains(c.md.Text(item), words) {
			return
		}
		c.rig.Advance(2 * time.Second)
	}
	c.t.Fatalf("%s never had %q", item, words)
}

func (c crew) awaitNumber(item string, holds func(float64) bool) {
	c.t.Helper()
	for !holds(c.md.Float(item)) { // the end of the drill ends the session, and so the test
		c.rig.Advance(2 * time.Second)
	}
}

// confirm waits for an alarm, and four seconds later confirms every alarm.
func (c crew) confirm(id string) {
	c.t.Helper()
	c.await("alarms.active", id)
	c.rig.Advance(4 * time.Second)
	var alarms []scl.Alarm
	if err := json.Unmarshal([]byte(c.md.Text("alarms.active")), &alarms); err != nil {
		c.t.Fatal(err)
	}
	for _, alarm := range alarms {
		if alarm.ConfirmedBy == "" {
			c.md.Do(fmt.Sprintf("alarms.confirm_instance instance=%d", alarm.Instance))
		}
	}
}

// tick ticks steps, and awaitTick waits for one to tick itself.
func (c crew) tick(who *enginetest.Client, checklist string, steps ...int) {
	for _, step := range steps {
		who.Do(fmt.Sprintf("checklist.tick name=%s step=%d", checklist, step))
	}
}

func (c crew) awaitTick(checklist string, step int) {
	c.t.Helper()
	for !strings.Contains(c.md.Do("checklist.show name="+checklist).String(), fmt.Sprintf(`step=%d state="ticked"`, step)) {
		c.rig.Advance(2 * time.Second)
	}
}

// goodPlay has what a good crew does in each shipped drill.
var goodPlay = map[string]func(crew){
	"first_acquisition": func(c crew) {
		c.to.Do("ta_pos.goto pos=leg_target")
		c.to.Do("ta_pos.track centroid=leg_target")
		c.to.Do("coord.set obsstat_to=ready")
	},
	"quiet_leg": func(c crew) {
		c.confirm("STAR_LOST")
		c.to.Do("checklist.start name=lost_star")
		c.tick(c.to, "lost_star", 1, 2, 3)
		c.awaitTick("lost_star", 5)
		c.tick(c.to, "lost_star", 6, 7)
	},
	"handover": func(c crew) {
		c.awaitNumber("tracker.aoi1.fwhm", func(fwhm float64) bool { return fwhm > 8.3 })
		c.to.Do("sma.temp_focus auto_enable=yes")
		c.awaitNumber("tracker.loop.error_rms", func(rms float64) bool { return rms > 0.7 })
		c.to.Do("coord.set obsstat_to=configuring")
		c.awaitNumber("tracker.loop.error_rms", func(rms float64) bool { return rms < 0.5 })
		c.to.Do("coord.set obsstat_to=ready")
	},
	"start_of_night": func(c crew) {
		c.md.Do("checklist.start name=door_opening")
		c.tick(c.md, "door_opening", 1)
		c.confirm("CDDS0x78_A")
		c.md.Do("coord.set obsstat_md=obs_fault")
		c.awaitTick("door_opening", 4)
		c.tick(c.md, "door_opening", 5, 6, 7)
		c.md.Do("coord.set obsstat_md=turning")
	},
	"systems_watch": func(c crew) {
		c.confirm("DAS_DISCONNECT")
		c.md.Do("coord.set obsstat_md=obs_fault")
		c.await("das.hk_socket.connected", "true")
		c.md.Do("coord.set obsstat_md=on_leg")
		c.confirm("CDDS0x51_D")
		c.await("wvm_if.wvmdata.status", "operate")
		c.md.Do("das.clear_faults")
	},
	"bad_night": func(c crew) {
		c.md.Do("checklist.start name=leg_change")
		c.tick(c.md, "leg_change", 1, 2)
		c.tick(c.to, "leg_change", 3, 4)
		c.await("fltexec.fltexec_data.leg_seq", "9")
		c.tick(c.md, "leg_change", 5)
		c.awaitTick("leg_change", 6)
		c.tick(c.md, "leg_change", 7)
		c.tick(c.to, "leg_change", 8)
		c.to.Do("ta_pos.track centroid=leg_target")
		c.awaitTick("leg_change", 9)
		c.tick(c.to, "leg_change", 10)
		c.confirm("STAR_LOST")
		c.to.Do("checklist.start name=lost_star")
		c.tick(c.to, "lost_star", 1, 2, 3)
		c.confirm("CDDS0x51_D")
		c.confirm("TA_DISCONNECT")
		c.awaitTick("lost_star", 5)
		c.md.Do("das.clear_faults")
		c.tick(c.to, "lost_star", 6, 7)
	},
}

// idleOutcome has what a crew that does nothing must be told: the faults that it never recovered
// from, and how many steps it missed. The simulator brings the rest back by itself.
var idleOutcome = map[string]struct {
	unrecovered string
	missedSteps int
}{
	"first_acquisition": {"gyro_jolt", 0},
	"quiet_leg":         {"", 7},
	"handover":          {"warm_air", 0},
	"start_of_night":    {"door_jam", 7},
	"systems_watch":     {"undervoltage", 0},
	"bad_night":         {"fpi_disconnect undervoltage ta_disconnect", 17},
}

// This test is not in the package drill, where the race detector would make it take minutes.
func TestEachDrillPlayedWellAndBadly(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 100})
	drills, _ := rig.Login("md").Do("drill.list").Args.Get("drills")
	if len(drills.Items) != len(goodPlay) {
		t.Fatalf("the drills are %v", drills)
	}
	for _, listed := range drills.Items {
		t.Run(listed.Text, func(t *testing.T) {
			rig := enginetest.Start(t, engine.Config{Speed: 100})
			real := rig.Login("md")
			play := func(act func(crew)) (d scl.Debrief) {
				real.Do("drill.start seed=7 speed=50 name=" + listed.Text)
				c := crew{t, rig, rig.Login("to"), rig.Login("md")}
				c.to.Do("drill.join")
				c.md.Do("drill.join")
				act(c)
				for real.Text("drill.status.name") != "" {
					rig.Advance(10 * time.Second)
					real.Do("drill.debriefs") // it waits for a drill that has just ended to close
				}
				reply, _ := real.Do("drill.debrief").Args.Get("json")
				if err := json.Unmarshal([]byte(reply.Text), &d); err != nil {
					t.Fatal(err)
				}
				return d
			}
			good, bad := play(goodPlay[listed.Text]), play(func(crew) {})
			t.Logf("science lost: %.0f s and %.0f s", good.ScienceLostSeconds, bad.ScienceLostSeconds)
			expectGood(t, good)
			expectBad(t, bad)
			if idleOutcome[bad.Drill].unrecovered != "" && good.ScienceLostSeconds+30 > bad.ScienceLostSeconds {
				t.Errorf("good play lost %.0f s of science, and bad play %.0f s", good.ScienceLostSeconds, bad.ScienceLostSeconds)
			}
		})
	}
}

func expectGood(t *testing.T, d scl.Debrief) {
	t.Helper()
	if d.Ending != "its time was up" || len(d.Faults) == 0 || len(d.MissedSteps) > 0 || !slices.Equal(d.Crew, []string{"to (to)", "md (md)"}) {
		t.Errorf("good play gave %+v", d)
	}
	for _, f := range d.Faults {
		if f.Noticed.IsZero() || f.Recovered.IsZero() || f.Alarmed.IsZero() != f.Confirmed.IsZero() {
			t.Errorf("good play gave %+v", f)
		}
	}
	for _, goal := range d.Goals {
		if goal.Met.IsZero() {
			t.Errorf("good play missed %q", goal.Text)
		}
	}
}

func expectBad(t *testing.T, d scl.Debrief) {
	t.Helper()
	var unrecovered []string
	for _, f := range d.Faults {
		if !f.Noticed.IsZero() || !f.Confirmed.IsZero() {
			t.Errorf("doing nothing gave %+v", f)
		}
		if f.Recovered.IsZero() {
			unrecovered = append(unrecovered, f.Name)
		}
	}
	if want := idleOutcome[d.Drill]; strings.Join(unrecovered, " ") != want.unrecovered || len(d.MissedSteps) != want.missedSteps {
		t.Errorf("doing nothing left %v unrecovered and %d steps missed, not %+v", unrecovered, len(d.MissedSteps), want)
	}
	for _, goal := range d.Goals {
		if !goal.Met.IsZero() {
			t.Errorf("doing nothing met %q", goal.Text)
		}
	}
}
