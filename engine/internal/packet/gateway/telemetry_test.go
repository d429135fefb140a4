package gateway_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"mccs/engine/scl"
)

// subscribe sends a request's first five bytes and perhaps its flag, and checks the grant.
func (p *peer) subscribe(request string) {
	p.t.Helper()
	data := unhex(request)
	p.send(0x0201, data)
	p.expect(fmt.Sprintf("0202 0004 %x 00 00  0203 0005 %x", data[3:5], data[:5]))
}

func TestPacketsGoByAPIDWithOrWithoutTheCapsule(t *testing.T) {
	s := newSite(t, "")
	p := s.telemetry.session("CDS_OPS_1")
	p.subscribe("00 8863 0007 01") // as SOHO writes an APID
	p.subscribe("00 00a3 0008")
	s.camera.write(unhex("0863 fffe 0001 1111  08a3 c000 0001 2222  0863 ffff 0001 3333  0863 c000 0001 4444"))
	p.expect("0204 0010 0007 0863fffe00011111 00 10 00 00 0000")
	p.expect("0204 000a 0008 08a3c00000012222")
	p.expect("0204 0010 0007 0863ffff00013333 00 10 00 00 0000")
	p.expect("0204 0010 0007 0863c00000014444 00 10 00 00 0000")
	s.Advance(3 * time.Second)
	s.camera.write(unhex("0863 c004 0001 5555"))
	p.expect("0204 0010 0007 0863c00400015555 00 10 01 00 0000")

	p.send(0x0205, "\x00\x07")
	p.expect("0206 0003 0007 00")
	p.send(0x0205, "\x00\x07")
	p.expectInformation("No telemetry is being sent under the request ID 0007")
	s.camera.write(unhex("0863 c005 0001 6666  08a3 c001 0001 7777"))
	p.expect("0204 000a 0008 08a3c00100017777")

	s.md.Do("ecs.close_files")
	header, body, _ := strings.Cut(s.awaitFile("tlm_files/CDS063/CDS063_201215_080000X.REL", ""), "\nEND\n")
	expectAll(t, header, "DATATYPE= ARCHIVED REAL-TIME TELEMETRY\n", "APID= 0063\n", "NUM_PACK= 5 ", "STARTIME= 2020/12/15 08:00:00\nENDTIME= 2020/12/15 08:00:03\n")
	if want := "0863fffe00011111 0863ffff00013333 0863c00000014444 0863c00400015555 0863c00500016666" +
		"0000000e 00000018 0004 04 00 00000000 0000  00000008 00000010 0001 0003"; body != unhex(want) {
		t.Errorf("the archived file holds %x", body)
	}
	const gap = "CDS063       0063      1      3      2020/12/15 08:00:00  2020/12/15 08:00:03\n"
	s.awaitFile("tlm_files/reports/ECS20201215001.GAP", gap)
	s.md.Do(`ecs.gap_report from=2020-12-15T08:00:02Z to="2020/12/15 09:00:00"`)
	s.awaitFile("tlm_files/reports/ECS20201215002.GAP", gap)
	s.md.Refuses("ecs.gap_report from=2020-12-15T08:00:02Z to=2020-12-15T08:00:01Z", scl.BadValue, "must come after")

	_ = s.link.listener.Close()
	_ = s.camera.Close()
	p.expect("0206 0003 0008 02")
}

func TestARequestForTelemetryIsRefusedWithItsReason(t *testing.T) {
	s := newSite(t, "")
	p := s.telemetry.session("CDS_OPS_1")
	p.subscribe("00 0063 0001 00")
	for request, response := range map[string]string{
		"00 0064 0002":    "0002 01 01", // not on its list
		"00 40a3 0002":    "0002 01 01",
		"00 8863 0002":    "0002 01 02",
		"00 00a3 0001":    "0001 01 03",
		"00 00a3":         "ffff 01 04",
		"00 0200 0002":    "0002 01 05", // no instrument sends it
		"01 00a3 0002":    "0002 01 07",
		"00 00a3 0002 02": "0002 01 07",
	} {
		p.send(0x0201, unhex(request))
		p.expect("0202 0004" + response)
	}
	p.request(0x0301, "NOOP;")
	p.expectInformation("type 0301 has no place on a telemetry socket")
	s.expectNothingSent()
}

func TestASlowWorkstationLosesOnlyItsOwnPacketsAndTheyAreCounted(t *testing.T) {
	s := newSite(t, "")
	commander, slow := s.commander(), s.telemetry.session("CDS_OPS_1")
	slow.subscribe("00 00a3 0001 01")
	socket := fmt.Sprintf("ecs.socket.cds_ops_1_%d.", s.telemetry.number())
	counts := func() (sent, lost int) {
		s.Advance(time.Second)
		return int(s.md.Float(socket + "packets_sent")), int(s.md.Float(socket + "packets_lost"))
	}
	packet := func(count int) string {
		return "\x08\xa3" + two(0xC000|count) + two(59_999) + strings.Repeat("x", 60_000)
	}
	var made, sent, lost int
	for lost == 0 && made < 1000 {
		for range 10 {
			s.camera.write(packet(made))
			made++
		}
		s.await("the packets", func() bool { sent, lost = counts(); return sent+lost == made })
	}
	if lost == 0 {
		t.Fatalf("all of %d packets are held in memory", made)
	}
	commander.command("NOOP;", 0)
	for count := range sent {
		if got := slow.next(); got[6:] != packet(count)+unhex("00 10 00 00 0000") {
			t.Fatalf("packet %d begins %x", count, got[:12])
		}
	}
	s.camera.write(packet(made))
	if got := slow.next(); got[6:] != packet(made)+unhex("00 10 01 00 0000") {
		t.Errorf("the packet after the loss begins %x and ends %x", got[:12], got[len(got)-6:])
	}
}
