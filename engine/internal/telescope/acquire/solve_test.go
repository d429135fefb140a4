package acquire_test

import (
	"fmt"
	"math"
	"testing"
	"time"

	"mccs/engine/scl"
	"mccs/imaging/sky"
)

func TestASolutionGivesTheTruthAndCanCorrect(t *testing.T) {
	rig, c := start(t)
	c.Do("sim.fault name=gyro_jolt")
	for camera, tolerance := range map[string]float64{"ffi": 1, "wfi": 4} {
		response := c.Do("sky.solve camera=" + camera)
		truth := c.Do("sim.truth")
		if miss := place(t, response).Separation(place(t, truth)) / sky.Arcsecond; miss > tolerance {
			t.Errorf("the %s's solution is %.2f arcsec from the truth", camera, miss)
		}
		dec := number(t, truth, "dec_deg")
		for key, want := range map[string]float64{
			"error_arcsec": 10,
			"north_arcsec": (dec - c.Float("coord.pos.leg_target.dec")) * 3600,
			"east_arcsec":  (number(t, truth, "ra_deg") - 15*c.Float("coord.pos.leg_target.ra")) * 3600 * math.Cos(dec*sky.Degree),
		} {
			if got := number(t, response, key); math.Abs(got-want) > tolerance {
				t.Errorf("the %s's %s is %.2f, want %.2f", camera, key, got, want)
			}
		}
		if roll := number(t, response, "roll_deg"); math.Abs(math.Abs(roll)-0.1) > 0.02 {
			t.Errorf("the %s's roll is %v", camera, roll)
		}
	}
	if miss := trueMiss(t, c); miss < 9 {
		t.Errorf("solving alone moved the telescope to within %.1f arcsec", miss)
	}
	c.Do("sky.solve camera=ffi apply=yes")
	rig.Advance(time.Second)
	if miss := trueMiss(t, c); miss > 1.5 {
		t.Errorf("the correction leaves %.1f arcsec", miss)
	}
	c.Within("coord.pos.tabs.vpa", number(t, c.Do("sim.truth"), "vpa_deg"), 0.02)
}

func TestACorrectionIsNotCountedTwice(t *testing.T) {
	rig, c := start(t)
	c.Do("sim.fault name=gyro_jolt")
	first := rig.Login("to").Begin("sky.solve apply=yes")
	c.Do("sky.solve apply=yes")
	first.Finish()
	if miss := trueMiss(t, c); miss > 1.5 {
		t.Errorf("two corrections at once leave %.1f arcsec", miss)
	}
}

func TestARefusedMoveLeavesNoCorrection(t *testing.T) {
	rig, c := start(t)
	ra, dec := c.Float("coord.pos.leg_target.ra"), c.Float("coord.pos.leg_target.dec")
	refused := 0
	for _, turn := range [][2]float64{{4.5, 0}, {-4.5, 0}, {0, 4.5}, {0, -4.5}} {
		line := fmt.Sprintf("coord.correct ra=%f dec=%f", ra+turn[0]/15/math.Cos(dec*sky.Degree), dec+turn[1])
		if c.Try(line).Type == scl.Success {
			c.Do("coord.init")
			c.Do("ta_pos.goto pos=leg_target")
			c.Do("sky.solve apply=yes")
			continue
		}
		refused++
		rig.Advance(5 * time.Second)
		c.Reads("ta_state.position", "on leg_target")
		if miss := trueMiss(t, c); miss > 1.5 {
			t.Fatalf("%s was refused, and left the telescope %.0f arcsec off", line, miss)
		}
	}
	if refused == 0 {
		t.Error("no correction was beyond the cross-elevation's travel")
	}
}

func TestTheMonitorAlarmsAndWithdraws(t *testing.T) {
	rig, c := start(t)
	expect := rig.ExpectAlerts()
	after := func(line, status, alerts string) {
		t.Helper()
		c.Do(line)
		rig.Advance(90 * time.Second)
		c.Reads("sky.check.status", status)
		expect(alerts)
	}
	after("sky.monitor camera=ffi", "agrees", "")
	c.Within("sky.check.error", 0, 1.5)
	after("sim.fault name=gyro_jolt", "disagrees", "!SKY_DISAGREES")
	c.Within("sky.check.error", 10, 1.5)
	after("sim.fault name=cloud", "unsolved", "-SKY_DISAGREES SKY_UNSOLVED")
	c.Reads("sky.check.error", "NotSet")
	after("sim.fault name=cloud active=no", "disagrees", "!SKY_DISAGREES")
	after("sky.acquire pos=leg_target", "agrees", "-SKY_DISAGREES")
	c.Do("ta_pos.track track_mode=off")
	c.Do("sky.monitor camera=ffi limit=30")
	after("sim.fault name=gyro_jolt", "agrees", "")

	c.Do("sim.fault name=ffi_disconnect")
	rig.Advance(time.Second)
	c.Reads("sky.check.error", "NotSet")
	c.Reads("sky.check.reason", "the camera is not connected")
	c.Refuses("sky.monitor camera=fpi", scl.Failed, "too narrow")

	rig.Restart()
	c = rig.Login("md")
	c.Reads("sky.check.camera", "ffi")
	c.Within("sky.check.limit", 30, 0)
	c.Do("sky.monitor camera=off")
	c.Reads("sky.check.status", "off")
}

func TestAnAOIThatLostItsStarFindsItAfterACorrection(t *testing.T) {
	rig, c := start(t)
	for _, mend := range []string{"sky.solve apply=yes", "sky.acquire pos=leg_target"} {
		c.Do("ta_pos.track centroid=leg_target")
		c.Do("sim.fault name=pointing_lost")
		rig.Advance(3 * time.Second)
		c.Reads("tracker.loop.status", "lost")
		c.Do(mend)
		rig.Advance(3 * time.Second)
		expectLocked(t, rig, c)
		c.Reads("tracker.aoi1.reason", "")
	}
}
