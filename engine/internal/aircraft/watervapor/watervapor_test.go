package watervapor_test

import (
	"math"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

func parkedAt(t *testing.T, feet float64) (*enginetest.Rig, *enginetest.Client) {
	t.Helper()
	rig := enginetest.Start(t, engine.Config{Speed: 25, Parked: &engine.Parked{LatitudeDeg: 35, AltitudeFt: feet}})
	return rig, rig.Login("md")
}

func TestWaterFallsWithAltitudeAndGrowsWithAirmass(t *testing.T) {
	_, low := parkedAt(t, 37000)
	rig, c := parkedAt(t, 41000)
	zenith := c.Float("wvmdata.water_vapor")
	if below := low.Float("wvmdata.water_vapor"); zenith < 4 || zenith > 10 || below < 1.5*zenith {
		t.Errorf("%.1f µm at 41,000 ft and %.1f at 37,000", zenith, below)
	}
	c.Within("water_vapor_calc_ta_el", c.Float("coord.pos.tabs.alt"), 0.05)
	c.Within("water_vapor_along_ta_los", zenith/math.Sin(c.Float("coord.pos.tabs.alt")*math.Pi/180), 0.02)

	// The radiometer looks up at 39°, and believes in 40° until it is calibrated.
	c.Do("wvm_if.calibrate_los")
	rig.Advance(5 * time.Minute)
	c.Within("wvmdata.water_vapor", zenith*0.62932/0.64279, 0.001)
}

func TestCommandsChangeTheStateAndAreAcknowledged(t *testing.T) {
	rig, c := parkedAt(t, 41000)
	expect := rig.ExpectAlerts()
	c.Do("wvm_if.go_to_standby")
	c.Reads("wvmack.command_ack", "go_to_standby")
	c.Within("wvmack.ackid", c.Float("wvmcmd.ackid"), 0)
	c.Reads("wvmdata.water_vapor", "NotSet")
	if got := c.Do("wvm_if.status").Args[0].Value.Text; got != "standby" {
		t.Errorf("the status is %s", got)
	}
	test := c.Begin("wvm_if.run_bit_tests")
	rig.Advance(time.Second)
	c.Reads("wvmdata.status", "testing")
	test.Finish()
	c.Reads("wvmbit.condition", "nominal")

	c.Do("wvm_if.quit")
	rig.Advance(time.Minute)
	c.Reads("wvm_manager.connected", "false")
	c.Refuses("wvm_if.calibrate_los", scl.Failed, "go_to_operate")
	expect("WVM_STOPPED !WVM_STOPPED")
	c.Do("wvm_if.go_to_operate")
	expect("WVM_IF50 -WVM_STOPPED")
	c.Within("wvm_manager.connection_num", 2, 0)
}

func TestFaultsRaiseTheirMessages(t *testing.T) {
	rig, c := parkedAt(t, 41000)
	expect := rig.ExpectAlerts()
	c.Do("sim.fault name=wvm_timeout")
	rig.Advance(10 * time.Second)
	expect("WVM_IF40")
	c.Reads("wvmdata.water_vapor", "NotSet")
	c.Reads("wvmdata.status", "NotSet")
	c.Reads("water_vapor_along_ta_los", "NotSet")
	c.Refuses("wvm_if.go_to_operate", scl.Failed, "did not acknowledge")
	expect("WVM_IF30 WVM_IF60")
	c.Do("sim.fault name=wvm_timeout active=no")
	rig.Advance(2 * time.Second)
	expect("WVM_IF50")

	alerts := rig.WatchAlerts()
	c.Do("sim.fault name=undervoltage")
	rig.Advance(2 * time.Second)
	c.Do("wvm_if.run_bit_tests")
	c.Refuses("wvm_if.go_to_operate", scl.Failed, "fault")
	if got := alerts(); !enginetest.Matches("…WVM_ERR1 WVM_IF70 WVM_IF20…WVM_IF90 WVM_IF60", got) {
		t.Errorf("an undervoltage raised %s", got)
	}
}

func TestAMonitorOutsideReportsBySet(t *testing.T) {
	rig, c := parkedAt(t, 41000)
	expect, monitor := rig.ExpectAlerts(), rig.Login("wvm_system")
	monitor.Do("wvm_if.set wvmdata.water_vapor=12.5")
	rig.Advance(20 * time.Second)
	c.Within("wvmdata.water_vapor", 12.5, 0)
	monitor.Do("wvm_if.set wvmack.ackid=99 wvmack.command_ack=exit")
	monitor.Do(`wvm_if.set wvmerror.errid=7 wvmerror.level=warning wvmerror.text="Mixer is cold"`)
	rig.Advance(20 * time.Second)
	expect("WVM_IF80 WVM_ERR7")
	c.Within("wvmdata.water_vapor", 7.7, 2)
}

func TestAStoppedMonitorIsAnAlarmAndItsValuesAreWithdrawn(t *testing.T) {
	rig, c := parkedAt(t, 41000)
	monitor := rig.Login("wvm_system")
	for _, stop := range []string{"wvm_if.quit", "wvm_if.exit", "wvm_if.go_to_standby", "wvm_if.set wvmdata.status=off"} {
		alerts := rig.WatchAlerts()
		sender := c
		if stop == "wvm_if.set wvmdata.status=off" {
			sender = monitor
		}
		sender.Do(stop)
		rig.Advance(time.Second)
		for _, item := range []string{"wvmdata.water_vapor", "wvmdata.ch_6", "water_vapor_along_ta_los"} {
			c.Reads(item, "NotSet")
		}
		rig.Advance(time.Minute)
		c.Do("wvm_if.go_to_operate")
		rig.Advance(2 * time.Second)
		c.Within("wvmdata.water_vapor", 7.7, 2)
		if got := alerts(); !enginetest.Matches("…WVM_STOPPED !WVM_STOPPED…-WVM_STOPPED", got) {
			t.Errorf("%s raised %s", stop, got)
		}
	}
}
