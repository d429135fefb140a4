package gateway_test

import (
	"fmt"
	"net"
	"strings"
	"testing"
	"time"

	"mccs/engine"
	"mccs/engine/internal/testing/enginetest"
	"mccs/engine/scl"
)

// newTeam starts an engine with one instrument, and a workstation that has it.
func newTeam(t *testing.T, name, link, apids string) (s *site, commanding, telemetry *peer) {
	t.Parallel()
	s = &site{t: t, Rig: enginetest.Start(t, engine.Config{})}
	stepEngine := func() { s.Advance(0) }
	s.commanding, s.telemetry = listen(t, stepEngine), listen(t, stepEngine)
	s.WriteFile("modstor/mccs/config/any.xml", strings.Replace(cameraDictionary, ` abstract="true"`, "", 1))
	s.WriteFile("modstor/mccs/config/settings.toml", fmt.Sprintf(`%s
[ecs]
throughput = true
[[ecs.workstation]]
id = "TEAM"
host = "127.0.0.1"
user = "team"
role = "pi"
instruments = [%q]
command_ports = [%d]
apids = [%s]
telemetry_ports = [%d]`, link, name, s.commanding.number(), apids, s.telemetry.number()))
	s.Restart()
	s.md, commanding = s.Login("md"), s.commanding.session("TEAM")
	commanding.instrument = strings.ToUpper(name)
	commanding.expectNotice(5)
	commanding.authority(start, 1)
	return s, commanding, s.telemetry.session("TEAM")
}

func TestAUDPLinkConfirmsNothingAndItsShortPacketsAreFilled(t *testing.T) {
	far, err := net.ListenUDP("udp", &net.UDPAddr{IP: net.IPv4(127, 0, 0, 1)})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = far.Close() })
	var apids string
	for apid := range 65 {
		apids += fmt.Sprint(apid, ",")
	}
	s, p, packets := newTeam(t, "mdi", fmt.Sprintf("[packets.mdi]\ndictionary = \"any.xml\"\nudp_listen = \"127.0.0.1:0\"\nudp_send = %q", far.LocalAddr()), apids)
	s.awaitItem("packets.link.mdi.state", "up")
	p.command("GAIN,2;", -1)
	datagram := make([]byte, 100)
	_ = far.SetReadDeadline(time.Now().Add(patience))
	size, engineAddress, err := far.ReadFrom(datagram)
	if err != nil || string(datagram[:size]) != unhex("aa01 0002") {
		t.Fatalf("the instrument got %x, %v", datagram[:size], err)
	}

	for apid := range 64 {
		packets.subscribe(fmt.Sprintf("00 %04x %04[1]x 01", apid))
	}
	packets.send(0x0201, unhex("00 0040 0040"))
	packets.expect("0202 0004 0040 01 06")
	_, _ = far.WriteTo([]byte(unhex("0805 c000 0003 aa")), engineAddress)
	packets.expect("0204 0012 0005 0805c0000003 aa000000  00 10 00 00 0007")
}

func TestASimulatedSOFIEIsServedAndItsFlightReplays(t *testing.T) {
	s, p, packets := newTeam(t, "sofie", "", "384")
	p.flagged(p.request(0x0301, "NOOP;"), 13, "has not been started")
	s.md.Do("packets.simulate")
	p.command("NOOP;", 0)
	p.flagged(p.request(0x0301, "RELEASE_COVERRL,1;"), 3, "critical")
	packets.subscribe("00 0180 0001 01")
	s.Advance(5 * time.Second)
	if m := packets.next(); m[:2]+m[4:8] != unhex("0204 0001 0980") || m[len(m)-6:] != unhex("00 08 00 00 0000") {
		t.Errorf("the first packet is not test data of APID 384: %x", m)
	}
	if err := s.Close(); err != nil {
		t.Fatal(err)
	}

	replay := enginetest.Start(t, engine.Config{Replay: s.Path("archive")})
	replay.Advance(2 * time.Second)
	md := replay.Login("md")
	md.Reads("ecs.commanding.sofie.authority", "TEAM")
	md.Refuses("ecs.pause", scl.Failed, "this is a replay")
}
