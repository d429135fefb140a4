package pointing_test

import (
	"encoding/json"
	"math"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

func TestTheCountdownToARewindKeepsPaceWithTheClock(t *testing.T) {
	t.Parallel()
	rig := enginetest.Start(t, engine.Config{Speed: 25})
	c := rig.Login("to")
	rig.Advance(time.Minute)
	c.Do("ta_pos.rewind") // the countdown must be steady at once after it
	before, worst := c.Float("ta_pos.time_until_rewind"), 0.0
	for range 45 {
		rig.Advance(4 * time.Second)
		now := c.Float("ta_pos.time_until_rewind")
		worst = max(worst, math.Abs(before-now-4))
		before = now
	}
	t.Logf("in 4 s, the countdown gained or lost %.1f s at most", worst)
	if worst > 2 {
		t.Error("that is more than 2 s")
	}
}

func TestAutofocusPublishesItsCurveAndItsOutcome(t *testing.T) {
	rig, c := onFaintStar(t, 5)
	c.Do("ta_pos.fpi_focus position=360")
	rig.Advance(3 * time.Second)
	blurred := c.Float("tracker.fpi_star.fwhm")
	c.Do("ta_pos.autofocus aoi=trc_aoi1 timeout=90")
	c.Reads("tracker.autofocus.state", "done")
	c.Reads("tracker.autofocus.problem", "NotSet")
	c.Within("tracker.autofocus.best_focus", 300, 8) // the instrument's focus
	var curve [][2]float64
	if err := json.Unmarshal([]byte(c.Text("tracker.autofocus.curve")), &curve); err != nil || len(curve) < 4 {
		t.Fatalf("the curve is %v: %v", curve, err)
	}
	if sharp := c.Float("tracker.fpi_star.fwhm"); curve[1][0] != 360 || math.Abs(curve[1][1]-blurred) > 0.15*blurred || sharp > 0.8*blurred {
		t.Errorf("the width went from %g to %g, along %v", blurred, sharp, curve)
	}

	c.Do("sim.fault name=cloud")
	c.Refuses("ta_pos.autofocus aoi=trc_aoi1 timeout=90", scl.Failed, "no star")
	c.Reads("tracker.autofocus.state", "failed")
	for _, item := range []string{"tracker.autofocus.best_focus", "tracker.autofocus.curve", "tracker.fpi_star.fwhm"} {
		c.Reads(item, "NotSet")
	}
}

func TestAutofocusOnASaturatedStarIsDoubtful(t *testing.T) {
	t.Parallel()
	_, c := demo(t)
	c.Do("ta_pos.track centroid=leg_target")
	c.Reads("tracker.fpi_star.saturated", "1")
	reply := c.Do("ta_pos.autofocus aoi=trc_aoi1 timeout=60")
	if !strings.Contains(reply.Text, "saturates") || !strings.Contains(c.Text("tracker.autofocus.problem"), "saturates") {
		t.Errorf("the reply is %s", reply)
	}
}

func TestAStarsMeasurementsAreWithdrawnWhenItCannotBeMeasured(t *testing.T) {
	for _, cause := range []string{"sim.fault name=ta_disconnect", "sim.leg number=10"} {
		t.Run(cause, func(t *testing.T) {
			rig, c := onFaintStar(t, 5)
			rig.Advance(3 * time.Second)
			c.Within("tracker.aoi1.fwhm", 4, 3)
			c.Within("tracker.target_offset", 0, 0)
			c.Do(cause)
			rig.Advance(2 * time.Second)
			for _, item := range []string{"tracker.aoi1.fwhm", "tracker.aoi1.column", "tracker.fpi_star.aoi", "tracker.target_offset"} {
				c.Reads(item, "NotSet")
			}
		})
	}
}
