package pointing_test

import (
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
)

func TestALandingStopsTheChopAndSaysSo(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{Speed: 3600})
	c := rig.Login("md")
	c.Do("sma.chop amplitude=30 pos_ang=0" + chopSetup)
	c.Do("dither.define pos=[d1(delta_xsi=5) d2(delta_xsi=0)]")
	c.Do("dither.next")
	c.Do("nod.define amplitude=30 pos_angle=0")
	c.Do("nod.next")
	rig.Advance(11 * time.Hour)
	c.Within("tracker.mirror.chopping", 0, 0)
	c.Reads("nod.next", "a")
	c.Reads("dither.next", "d1")
	c.Reads("ta_state.position", "idle")
	if log := rig.Log("aalog"); strings.Count(log, "ID=flight_ended") != 1 || !strings.Contains(log, "stopped the chop") {
		t.Errorf("want one alert that names the chop in:\n%s", log)
	}
}
