package pointing_test

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"testing"
	"time"

	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// chopAndNod tracks the faint star, with a nod that matches the chop.
func chopAndNod(c *enginetest.Client, chopFrame, nodFrame string) {
	angle := map[string]float64{"tarf": 30, "sirf": 30}
	c.Do("ta_pos.track")
	c.Do("sma.chop amplitude=100 pos_ang=30 coord_sys=" + chopFrame + chopSetup)
	angle["erf"] = c.Float("sma.sky_angle")
	if chopFrame == "erf" {
		c.Do("sma.set sky_coord_sys=" + nodFrame)
		c.Do("sma.chop coord_sys=erf")
		angle[nodFrame] = c.Float("sma.sky_angle")
		c.Do("sma.set sky_coord_sys=erf")
	}
	c.Do(fmt.Sprintf("nod.define amplitude=100 pos_angle=%f coord_sys=%s", angle[nodFrame], nodFrame))
}

// wantInBeam checks, by the simulator's truth, that a chop beam looks at the faint star.
func wantInBeam(t *testing.T, c *enginetest.Client, when, beam string) {
	t.Helper()
	truth := c.Do("sim.truth").Args
	ra, _ := strconv.ParseFloat(truth[0].Value.Text, 64)
	dec, _ := strconv.ParseFloat(truth[1].Value.Text, 64)
	ra += 15 * c.Float("sma.points."+beam+".delta_ra")
	dec += c.Float("sma.points." + beam + ".delta_dec")
	star := sky.Direction(c.Float("faint.ra")*sky.Hour, c.Float("faint.dec")*sky.Degree)
	if miss := sky.Direction(ra*sky.Degree, dec*sky.Degree).Separation(star) / sky.Arcsecond; miss > 1.5 {
		t.Errorf("%s, the target is %.1f arcsec from the %s beam", when, miss, beam)
	}
}

func advanceUntilAlert(t *testing.T, rig *enginetest.Rig, id string) (waited time.Duration) {
	t.Helper()
	const step = 2 * time.Second
	alerts := rig.WatchAlerts()
	for ; !strings.Contains(" "+alerts()+" ", " "+id+" "); waited += step {
		if waited > 20*time.Minute {
			t.Fatalf("%s never came", id)
		}
		rig.Advance(step)
	}
	return waited
}

func TestARewindLeavesTheTargetInItsBeam(t *testing.T) {
	for _, row := range []struct {
		chop, nod, items string
		chopTurns        bool
	}{
		{"sirf", "sirf", "", true},
		{"erf", "erf", "", false},
		{"tarf", "erf", "", true},
		{"erf", "sirf", "", false},
		{"sirf", "sirf", "rewind.chop_sys=erf", false},
		{"tarf", "tarf", "rewind.nod_sys=galrf", false},
		{"erf", "erf", "rewind.chop_sys=tarf rewind.nod_sys=tarf", true},
		{"sirf", "sirf", "rewind.chop_sys=ecrf rewind.nod_sys=tarf", false},
	} {
		t.Run(row.chop+" "+row.nod+" "+row.items, func(t *testing.T) {
			rig, c := onFaintStar(t, 25)
			c.Do("ta_pos.rewind los=2")
			chopAndNod(c, row.chop, row.nod)
			if row.items != "" {
				c.Do("ta_pos.set " + row.items)
			}
			c.Do("nod.goto pos=a")
			wantInBeam(t, c, "at first", "minus")
			angle, vpa := c.Float("sma.sky_angle"), c.Float("tabs.vpa")
			c.Do("ta_pos.rewind los=-2.6")
			wantInBeam(t, c, "after a rewind", "minus")
			if row.chopTurns {
				angle -= c.Float("tabs.vpa") - vpa
			}
			if off := math.Remainder(c.Float("sma.sky_angle")-angle, 360); math.Abs(off) > 0.05 {
				t.Errorf("the chop's angle on the sky is %.2f deg off", off)
			}

			c.Do("nod.goto pos=b")
			wantInBeam(t, c, "in the other nod beam", "plus")
			advanceUntilAlert(t, rig, "auto_rewind")
			rig.Advance(15 * time.Second)
			wantInBeam(t, c, "after an automatic rewind", "plus")
			wantStar(t, fpiFrame(t, rig, c), 0, 0)
			c.Reads("nod.position", "b")
			c.Reads("tracker.loop.status", "locked")
			c.Do("nod.next")
			wantInBeam(t, c, "back in the first nod beam", "minus")
		})
	}
}

func TestEveryTurnOfTheFieldKeepsTheNodWithTheChop(t *testing.T) {
	rig, c := onFaintStar(t, 1)
	chopAndNod(c, "sirf", "sirf")
	c.Do("nod.goto pos=a")
	for _, line := range []string{
		"ta_pos.rewind los=2", "ta_pos.rewind los=-2 beam=minus_beam", "ta_pos.rewind los=2 center=faint",
		"ta_pos.offset delta=roll(delta_los=-4)", "ta_pos.goto pos=a los=2",
		"ta_pos.rewind los=-2 center=faint chop_sys=erf nod_sys=erf",
	} {
		c.Do(line)
		wantInBeam(t, c, "after "+line, "minus")
	}
	c.Reads("ta_pos.rewind.nod_sys", "erf")
	if angle := c.Float("nod.pos_angle"); math.Abs(math.Abs(angle-30)-4) > 0.5 {
		t.Errorf("the nod was held on the sky through a turn of 4 deg, but its angle went from 30 to %g", angle)
	}

	rewind := c.Begin("ta_pos.rewind los=2 chop_sys=tarf nod_sys=tarf")
	rig.Advance(2 * time.Second)
	c.Do("nod.goto pos=b")
	if response := rewind.Await(); response.Type != scl.Aborted {
		t.Errorf("the rewind answered %s", response)
	}
	wantInBeam(t, c, "after a nod in mid-rewind", "plus")

	c.Refuses("ta_pos.rewind chop_sys=erf nod_sys=tarf", scl.Failed, "out of its beam")
	c.Refuses("ta_pos.rewind chop_sys=banana", scl.BadValue, "erf")
	c.Refuses("ta_pos.set rewind.nod_sys=banana", scl.BadValue, "erf")
	for _, item := range []string{"rewind.quantum_time", "rewind.total_time", "observation_time"} {
		c.Refuses("ta_pos.set "+item+"=60", scl.BadValue, "cannot be set")
	}
}

func TestAnAutomaticRewindGivesNoticeAndNeverCutsAnIntegrationInSilence(t *testing.T) {
	rig, c := onFaintStar(t, 25)
	c.Do("ta_pos.rewind los=-1.5")
	advanceUntilAlert(t, rig, "auto_rewind_soon")
	countdown := c.Float("auto_rewind.countdown")
	// One source still integrates after another has ended.
	for _, flag := range []string{"1", "11", "10"} {
		c.Do("coord.set si.integ=" + flag)
	}
	notice := advanceUntilAlert(t, rig, "auto_rewind").Seconds()
	t.Logf("the notice was %g s, and the countdown said %.0f", notice, countdown)
	if notice < 60 || math.Abs(notice-countdown) > 60 {
		t.Error("that is too short, or too far from the countdown")
	}
	rig.Advance(15 * time.Second)
	if alarm := c.Text("ta_pos_alarm_error"); !strings.Contains(alarm, "INTEGRATION_CUT") {
		t.Errorf("the alarm is %q", alarm)
	}

	expect := rig.ExpectAlerts()
	c.Do("ta_pos.rewind los=0")
	expect("rewind_in_integration")
	c.Do("coord.set si.integ=0")
	c.Do("ta_pos.rewind los=-2.5")
	rig.Advance(5 * time.Minute)
	expect("auto_rewind_soon rewind auto_rewind")
}

func TestWithAutomaticRewindsOffTheLimitIsAnAlarm(t *testing.T) {
	rig, c := onFaintStar(t, 25)
	c.Do("auto_rewind.set enabled=no")
	c.Do("ta_pos.rewind los=-2.7")
	chopAndNod(c, "sirf", "sirf")
	c.Do("nod.goto pos=a")
	advanceUntilAlert(t, rig, "!REWIND_OVERDUE")
	rig.Advance(6 * time.Minute)
	c.Within("ta_state.fd_deg_los", -2.9, 0.15)
	c.Reads("auto_rewind.countdown", "NotSet")
	wantInBeam(t, c, "at the limit", "minus")
	c.Do("nod.next")
	wantInBeam(t, c, "after a nod at the limit", "plus")
	expect := rig.ExpectAlerts()
	c.Do("ta_pos.rewind")
	expect("-REWIND_OVERDUE")

	rig.Restart()
	rig.Login("to").Within("auto_rewind.enabled", 0, 0)
}
