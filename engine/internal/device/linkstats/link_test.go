package linkstats_test

import (
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
)

func TestAnImagersSocketCountsItsPixels(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	c := rig.Login("to")
	rig.Advance(time.Second)
	const frames = 3 // of 300 ms
	c.Within("ta_wfi.socket.total_reads", frames, 0)
	c.Within("ta_wfi.socket.total_bytes_read", frames*1024*1024*2, 0)
}

func TestALostLinkRaisesItsAlarmAndCountsNothingUntilItReturns(t *testing.T) {
	for name, socket := range map[string]string{
		"ta": "ta.hk_socket", "das": "das.hk_socket", "wfi": "ta_wfi.socket", "ffi": "ta_ffi.socket", "fpi": "ta_fpi.socket",
	} {
		rig := enginetest.Start(t, engine.Config{Speed: 25})
		c, id := rig.Login("md"), strings.ToUpper(name)
		rig.Advance(2 * time.Second)
		expect := rig.ExpectAlerts()
		c.Do("sim.fault name=" + name + "_disconnect")
		rig.Advance(time.Second)
		c.Reads("sim.faults.active", name+"_disconnect")
		expect(id + "_DISCONNECT !" + id + "_DISCONNECT")
		reads := c.Float(socket + ".total_reads")
		rig.Advance(2 * time.Second)
		c.Within(socket+".total_reads", reads, 0)
		c.Reads(socket+".connected", "false")

		c.Do("sim.fault name=" + name + "_disconnect active=no")
		rig.Advance(3 * time.Second)
		expect("-" + id + "_DISCONNECT " + id + "_CONNECT")
		c.Within("sim.faults.count", 0, 0)
		c.Within(socket+".connection_num", 2, 0)
		c.Within(socket+".connection_losses", 1, 0)
		if current := c.Float(socket + ".current_reads"); reads == 0 || current == 0 || c.Float(socket+".total_reads") != reads+current {
			t.Errorf("%s read %g messages and then %g", socket, reads, current)
		}
	}
}
