package door_test

import (
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
	"mccs/imaging"
)

func start(t *testing.T) (*enginetest.Rig, *enginetest.Client) {
	t.Helper()
	rig := enginetest.Start(t, engine.Config{Speed: 25})
	return rig, rig.Login("md")
}

// seesAStar looks in the FFI for more bright pixels than its hot ones account for.
func seesAStar(t *testing.T, rig *enginetest.Rig, c *enginetest.Client) bool {
	t.Helper()
	rig.Advance(4 * time.Second)
	elements, err := scl.DecodeElements(c.Do("get resp_format=binary list=ta_ffi.ccd_image_data.packet").Data, scl.Type{Rep: "BINARY"})
	var frame imaging.Frame
	if err != nil || frame.DecodePacket(elements[0].Bytes) != nil {
		t.Fatal("there is no frame")
	}
	bright := 0
	for _, pixel := range frame.Pixels {
		if pixel > 30000 {
			bright++
		}
	}
	return bright > 10
}

func TestTheApertureTracksTheTelescopeAndBlindsItElsewhere(t *testing.T) {
	rig, c := start(t)
	c.Do("cdds.track_aperture offset=-2")
	c.Within("lfd_position", c.Float("ta_state.ta_deg_el")-2, 0.01)
	if !seesAStar(t, rig, c) {
		t.Error("no star shows through the aperture")
	}
	c.Do("cdds.set_aperture position=24.15")
	c.Within("lfd_position", 24.15, 0.05)
	c.Within("positioning_mode.mode", 0, 0)
	if seesAStar(t, rig, c) {
		t.Error("a star shows through the door")
	}
	c.Refuses("cdds.track_aperture offset=1e9", scl.BadValue, "offset")

	first := c.Begin("cdds.set_aperture position=57")
	second := c.Begin("cdds.set_aperture position=50")
	if response := first.Await(); response.Type != scl.Aborted {
		t.Errorf("a replaced move ended with %s", response)
	}
	rig.Advance(3 * time.Second)
	second.Cancel()
	rig.Advance(10 * time.Second)
	c.Within("lfd_position", 24.15+3*2, 0.05)
}

func TestTheDoorIsSealedOnTheWayOutAndOpenForScience(t *testing.T) {
	rig, c := start(t)
	c.Do("sim.leg number=2")
	if seesAStar(t, rig, c) {
		t.Error("a star shows through the closed door")
	}
	c.Within("urd_position", 0, 0)
	c.Within("urd_seal_status", 0, 0)
	c.Within("ifd_console_switch_setting", 2, 0)
	c.Within("cavity_door_seal_press_diff", c.Float("cdds.urd_seal_pressure"), 0.001)

	// Jammed shut, it shows nothing until it should open.
	expect := rig.ExpectAlerts()
	c.Do("sim.fault name=door_jam")
	c.Do("sim.speed factor=200")
	rig.Advance(time.Minute)
	expect("")
	for c.Float("urd_seal_status") == 0 {
		rig.Advance(time.Minute)
	}
	rig.Advance(20 * time.Second)
	c.Within("drive_system_jammed.urd_open_sequence", 1, 0)
	if alarm := c.Text("cdds_alarm_error"); !enginetest.Matches("…ID=CDDS0x78_A…", alarm) {
		t.Errorf("the alarm is %s", alarm)
	}
	c.Do("sim.fault name=door_jam active=no")
	rig.Advance(time.Minute)
	c.Within("ifd_console_switch_setting", 8, 0)
	c.Within("cdds.urd_seal_pressure", 0, 0)
}

func TestAJamIsAnAlarmThatClearsWithIt(t *testing.T) {
	rig, c := start(t)
	expect := rig.ExpectAlerts()
	c.Do("sim.fault name=door_jam")
	c.Refuses("cdds.set_aperture position=30", scl.Failed, "jammed")
	expect("CDDS0x99_A !CDDS0x99_A CDDS0x99_B !CDDS0x99_B urd_load lfd_load")
	c.Within("loss_of_motion.lfd", 2, 0)
	c.Do("sim.fault name=door_jam active=no")
	rig.Advance(20 * time.Second)
	expect("-CDDS0x99_A -CDDS0x99_B -urd_load -lfd_load APERTURE_OFF_BEAM !APERTURE_OFF_BEAM")
	c.Within("lfd_position", 30, 0.01)
}

func TestAnUndervoltageIsGradedByItsLength(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	c := rig.Login("md")
	for _, sag := range []struct {
		length time.Duration
		event  float64
		id     string
	}{{40 * time.Millisecond, 2, "CDDS0x51_B"}, {100 * time.Millisecond, 3, "CDDS0x51_C"}, {time.Second, 1, "!CDDS0x51_D…-CDDS0x51_D CDDS0x50_A"}} {
		alerts := rig.WatchAlerts()
		c.Do("sim.fault name=undervoltage")
		rig.Advance(sag.length)
		c.Do("sim.fault name=undervoltage active=no")
		rig.Advance(time.Second)
		c.Within("dc_power_event", sag.event, 0)
		if got := alerts(); !enginetest.Matches("…"+sag.id+"…", got) {
			t.Errorf("a sag of %v raised %s", sag.length, got)
		}
	}
}

func TestAnApertureOffTheBeamIsAnAlarmUntilItIsBack(t *testing.T) {
	rig, c := start(t)
	expect := rig.ExpectAlerts()
	c.Do("cdds.track_aperture offset=2.5")
	rig.Advance(5 * time.Second)
	expect("")
	for _, away := range []string{"cdds.set_aperture position=25", "cdds.track_aperture offset=5"} {
		c.Do(away)
		rig.Advance(5 * time.Second)
		expect("APERTURE_OFF_BEAM !APERTURE_OFF_BEAM")
		c.Do("cdds.track_aperture offset=0")
		rig.Advance(time.Second)
		expect("-APERTURE_OFF_BEAM")
	}
	// A closed door has no aperture to miss the beam.
	c.Do("cdds.set_aperture position=25")
	alerts := rig.WatchAlerts()
	c.Do("sim.leg number=2")
	rig.Advance(5 * time.Second)
	if got := alerts(); !enginetest.Matches("…-APERTURE_OFF_BEAM…", got) {
		t.Errorf("closing the door raised %s", got)
	}
}
