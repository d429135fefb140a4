package talink_test

import (
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/telescope/talink"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

func TestPollingStopsAndStarts(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	c := rig.Login("to")
	stamp := c.Float("mcp_settled.mcstime")
	c.Do("ta.poll state=no system=MCP")
	rig.Advance(time.Second)
	c.Reads("mcp_settled", "NotSet")
	if got := c.Do("ta.debug").String(); !enginetest.Matches("…poll_mcp=false poll_trc=true…", got) {
		t.Errorf("ta.debug says %s", got)
	}
	c.Do("ta.poll state=no system=trc")
	c.Reads("tracker.loop.status", "NotSet")
	c.Do("ta.poll state=yes")
	rig.Advance(time.Second)
	c.Reads("tracker.loop.status", "off")
	c.Within("mcp_coarse_el", c.Float("ta_state.coarse_deg_el"), 0.001)
	c.Within("mcp_settled.mcstime", stamp+2, 0.01)
	c.Refuses("ta.poll state=no system=tsc", scl.BadValue, "mcp, trc")
}

func TestASlowMoveTimesOutUnlessToldNotTo(t *testing.T) {
	defer func(limit time.Duration) { *talink.CommandTimeout = limit }(*talink.CommandTimeout)
	*talink.CommandTimeout = 2 * time.Second
	c := enginetest.Start(t, engine.Config{Speed: 10}).Login("to")
	c.Refuses("ta_pos.goto pos=leg_target los=2.5", scl.Failed, "within 2 seconds")
	c.Do("ta.cmd_timeout enable=no")
	c.Do("ta_pos.goto pos=leg_target los=-2.5")
}
