package sofiesim_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
)

// console is a mission director's session on an engine with a simulated SOFIE.
type console struct {
	*enginetest.Client
	rig *enginetest.Rig
}

func start(t *testing.T) (c console, expectAlerts func(string)) {
	rig := enginetest.Start(t, engine.Config{})
	c = console{rig.Login("md"), rig}
	rig.Advance(time.Second)
	expectAlerts = rig.ExpectAlerts()
	c.Do("packets.simulate instrument=sofie")
	rig.Advance(time.Second)
	expectAlerts("LINK_UP")
	return c, expectAlerts
}

// send gives each command time to be answered in telemetry.
func (c console) send(commands ...string) {
	for _, command := range commands {
		c.Do("sofie." + command)
		c.rig.Advance(100 * time.Millisecond)
	}
}

func TestFromAFreshStartToASunset(t *testing.T) {
	c, expectAlerts := start(t)
	c.Reads("sofie.systemdata.cdh_mode", "STANDBY")
	c.Within("sofie.hk.volts_p5v", 5, 0.01)

	c.send("select_safe", "arm_coverrls pinpuller=1A", "release_coverrl pinpuller=1")
	c.Reads("sofie.systemdata.cdh_mode", "SAFE")
	expectAlerts("cdh_mode")
	c.send("select_standby", "select_science")
	c.rig.Advance(time.Second)
	c.Reads("sofie.systemdata.cdh_mode", "SCIENCEDATA")
	c.Reads("sofie.systemdata.cmnds_accepted", "5")
	c.Within("sofie.sci.a_det_v01", 2.68, 0.01)
	c.rig.Advance(45 * time.Second)
	c.Within("sofie.sci.a_det_v01", 0, 0.01)
	expectAlerts("-cdh_mode")
}

func TestAnArmingThatRunsOutRaisesAnAlarm(t *testing.T) {
	c, expectAlerts := start(t)
	c.Refuses("sofie.arm_coverrls pinpuller=5", 'E', "pinpuller")
	c.send("select_safe", "arm_coverrls pinpuller=2B")
	c.rig.Advance(9 * time.Second)
	expectAlerts("cdh_mode")
	c.rig.Advance(2 * time.Second)
	expectAlerts("!cdh_cmnd_exec_err")
	c.send("release_coverrl pinpuller=2B")
	c.Reads("sofie.systemdata.cmnds_rejected", "1")
	c.send("reset_errormap")
	c.rig.Advance(6 * time.Second) // the hub holds a message for 5 s
	expectAlerts("-cdh_cmnd_exec_err")
}

func TestATimedCommandKeepsMissionTime(t *testing.T) {
	c, _ := start(t)
	due := c.Float("sofie.systemdata.packet_seconds") + 5
	c.Within("sofie.systemdata.mcstime", due-5, 1)
	c.send(fmt.Sprintf("perform_balance_timed time=%.0f detector_number=3 target_counts=1234 balance_switch=apply_setting event_type=sunset", due))
	c.rig.Advance(3 * time.Second)
	c.Reads("sofie.systemdata.atten_setting_3", "3000")
	c.rig.Advance(2 * time.Second)
	c.Reads("sofie.systemdata.atten_setting_3", "1234")
	c.Within("sofie.systemdata.mcstime", due, 0.05)
}

func TestAnswersAndDumpsCanBeReadAtAConsole(t *testing.T) {
	c, _ := start(t)
	c.send("set_cdhsram address=0x10 value=0xbeef", "get_cdhsram address=0x10", "dump_cdhsram1 lwr_sram_flag=1 address=0x10 length=1")
	c.Reads("sofie.systemdata.free_form_space", "bbaa00020010beef"+strings.Repeat("0000", 218-4))
	c.Reads("sofie.testdump.data_space", "beef"+strings.Repeat("0000", 466)+"0000beef")
}
