package gateway_test

import "testing"

func TestDisconnectingAnInstrumentLeavesTelemetryAndConnectingItsWorkstationDialsAgain(t *testing.T) {
	s := newSite(t, "")
	p, packets := s.commander(), s.telemetry.session("CDS_OPS_1")
	s.md.Do("ecs.disconnect instrument=cds")
	p.expectNotice(3)
	p.expectEnd(0)
	s.md.Reads("ecs.commanding.cds.authority", "")
	packets.subscribe("00 0063 0001")

	s.md.Do("ecs.connect workstation=cds_ops_1")
	s.commander()
}
