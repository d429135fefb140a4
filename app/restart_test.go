package app

import (
	"strings"
	"testing"
	"time"

	"mccs/engine"
)

func TestARestartIsAnnouncedAndAPulledCableIsNot(t *testing.T) {
	config := configIn(t.TempDir())
	config.Role = "md"
	host := openWorkstation(t, config)
	s, network := remoteOperator(t, host)
	interrupt := func(meanwhile func()) Status {
		network.setDown(true)
		eventually(t, "the link is down", func() bool { return s.Status().Link == Reconnecting })
		meanwhile()
		network.setDown(false)
		eventually(t, "the link is back", func() bool { return s.Status().Link == Connected })
		return s.Status()
	}
	if status := interrupt(func() {}); status.Notice != "" || !status.Restarted.IsZero() {
		t.Errorf("after a pulled cable the notice is %q", status.Notice)
	}
	config.Engine.Listen = host.Status().Address
	stop := host.Close
	restart := func() {
		check(t, stop())
		next, err := engine.Start(config.Engine)
		check(t, err)
		stop = next.Close
	}
	defer func() { check(t, stop()) }()
	if status := interrupt(restart); !strings.Contains(status.Notice, "was restarted. The clock went from 2020-12-15") || status.Restarted.IsZero() {
		t.Errorf("after the flight resumed the notice is %q", status.Notice)
	}
	config.Engine.Start = time.Date(2020, 12, 15, 10, 0, 0, 0, time.UTC)
	if status := interrupt(restart); !strings.Contains(status.Notice, "to 2020-12-15 10:0") {
		t.Errorf("after a later start the notice is %q", status.Notice)
	}
}
