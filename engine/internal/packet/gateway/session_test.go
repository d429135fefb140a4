package gateway_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

func TestTheGatewayIsOffUntilConfigured(t *testing.T) {
	rig := enginetest.Start(t, engine.Config{})
	md := rig.Login("md")
	md.Reads("ecs.status.configured", "0")
	md.Refuses("ecs.start", scl.Failed, "[[ecs.workstation]]")
	if _, err := os.Stat(rig.Path(folder)); err == nil {
		t.Error("it has made its folder")
	}
}

func TestASessionIsRefusedWithItsReason(t *testing.T) {
	s := newSite(t, "")
	id := fmt.Sprintf("%-16s", "CDS_OPS_1")
	for answer, reason := range map[string]int{
		"\x01\x02\x00\x15RIVAL           \x00\x01\x02\x03\x04": 1,
		"\x01\x02\x00\x15" + id + "\x01\x01\x02\x03\x04":       2,
		"\x01\x02\x00\x15" + id + "\x00\x04\x03\x02\x01":       2,
		"\x02\x01\x15\x00" + id + "\x00\x04\x03\x02\x01":       2,
		"\x01\x02\x00\x10" + id:                                3,
		"\x02\x01\x00\x05\x00\x00\x63\x00\x01":                 3,
	} {
		p := s.telemetry.accept()
		p.expect("0101 0004 01020304")
		p.write(answer)
		p.expectEnd(reason)
	}
	s.md.Do("ecs.start")
	early := s.commanding.accept()
	early.expect("0101 0004 01020304")
	early.authority(start, -4)
	early.expectEnd(3)

	cut := s.telemetry.session("CDS_OPS_1")
	cut.write("\x02\x01\x00\x05\x00")
	_ = cut.CloseWrite()
	cut.expectEnd(4)
	s.history("wrong workstation ID")
}

func TestASilentWorkstationIsGivenUp(t *testing.T) {
	p := newSite(t, "timeout_seconds = 0.2").telemetry.accept()
	p.expect("0101 0004 01020304")
	p.expectEnd(3)
}

func TestSessionsEndFromEitherSide(t *testing.T) {
	s := newSite(t, "")
	state := fmt.Sprintf("ecs.socket.cds_ops_1_%d.session_state", s.commanding.number())
	s.md.Reads(state, "idle")
	p := s.commander()
	s.md.Reads(state, "open")
	p.send(0x0103, "\x00")
	s.awaitItem("ecs.commanding.cds.authority", "")
	_ = p.Close()

	p, packets := s.commander(), s.telemetry.session("CDS_OPS_1")
	packets.subscribe("00 0063 0001")
	s.md.Do("ecs.disconnect workstation=cds_ops_1")
	p.expectNotice(3)
	p.expectEnd(0)
	packets.expectInformation("cancelled by an operator")
	packets.expect("0206 0003 0001 01")
	packets.expectEnd(0)
	s.md.Reads(state, "disconnected")
	s.md.Reads("ecs.commanding.cds.authority", "")

	s.md.Do("ecs.connect instrument=cds")
	p = s.commander()
	if err := s.Close(); err != nil {
		t.Fatal(err)
	}
	p.expectEnd(0)
}

func TestInformationGoesBothWaysAndForgesNothing(t *testing.T) {
	s := newSite(t, "")
	p := s.commander()
	s.md.Do(`ecs.message text="Turn in 5 minutes" workstation=CDS_OPS_1 instrument=cds`)
	p.expect("0400 0011" + fmt.Sprintf("%x", "Turn in 5 minutes"))
	s.md.Refuses(`ecs.message text="two\nlines"`, scl.BadValue, "printing ASCII")
	s.md.Refuses(`ecs.message text=hello workstation=RIVAL`, scl.Failed, "nobody would get")
	s.Login("pi").Refuses("ecs.pause", scl.Failed, "Insufficient permission")

	p.send(0x0400, "Cooler on\nFORGED\x7fID=X\x1b[2J"+strings.Repeat("!", 300))
	p.command("NOOP; /* a\nFORGED */", 0)
	history := s.history("uplinked for CDS_OPS_1, user cds_team: NOOP;")
	expectAll(t, history, `CDS_OPS_1 (cds) says: Cooler on\012FORGED\177ID=X\033[2J!`)
	s.await("the alert", func() bool { return strings.Contains(s.Log("aalog"), "Workstation CDS_OPS_1 says: Cooler on") })
	if all := history + s.Log("aalog") + s.Log("cmdlog"); strings.Contains(all, "\nFORGED") || strings.Contains(all, strings.Repeat("!", 256)) {
		t.Errorf("a line is forged, or too long:\n%s", all)
	}
}
