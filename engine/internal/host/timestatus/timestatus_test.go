package timestatus_test

import (
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

func TestMidnightIsAnnouncedOnceWithItsMJD(t *testing.T) {
	// J2000.0 is noon on MJD 51544.
	start := time.Date(1999, 12, 31, 23, 59, 50, 0, time.UTC)
	rig := enginetest.Start(t, engine.Config{Start: start, Speed: 50, Parked: &engine.Parked{AltitudeFt: 40000}})
	c, expect := rig.Login("to"), rig.ExpectAlerts()
	rig.Advance(time.Minute)
	expect("midnight")
	if got := c.Text("coord_alert_warning"); !strings.Contains(got, "It is now time GMT == 2000-01-01 00:00:00 51544") {
		t.Errorf("the alert is %s", got)
	}
	if got := c.Do("ntp.debug cmd=time").Args[0].Value.Text; got != "2000-01-01T00:00:50Z" {
		t.Errorf("the mission time is %s", got)
	}
	c.Refuses("ntp.debug cmd=peers", scl.BadValue, "time, status")
	c.Reads("gps_antenna_problem", "NotSet")
}
