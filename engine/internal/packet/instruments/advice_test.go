package instruments_test

import (
	"testing"
	"time"
)

func TestAnInstrumentsLimitsAreExplainedByTheirItem(t *testing.T) {
	s, cam := connected(t)
	explain := func(id string) string { return s.Do("alarms.explain id=" + id).Text }
	holds(t, explain("detectortemp"), "cam.health.detectortemp is out of limits")
	cam.send(health(0, 100.5, 0))
	s.until("cam.health.count", "0")
	s.Advance(time.Second)
	holds(t, s.Text("alarms.standing"), "cam.health.detectortemp is high")
	cam.send(health(1, 151, 2))
	s.until("cam.health.count", "1")
	s.Advance(time.Second)
	s.Reads("alarms.standing", "[]")
	holds(t, s.Text("alarms.active"), "cam.health.detectortemp is too high")
	holds(t, explain("detectortemp"), "above its red limit", `related="cam.health.detectortemp"`, "cam_alarm_error")
	holds(t, explain("mode source=cam"), "cam.health.mode is in an alarm state")
	holds(t, explain(`LINK_DOWN text="The link to cam is down: refused"`), "packets.link.cam.state")
}
