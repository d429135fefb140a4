package instruments_test

import (
	"errors"
	"fmt"
	"io"
	"net"
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine/scl"
)

func TestNothingIsOpenUnlessConfigured(t *testing.T) {
	s := newSite(t, "")
	s.Reads("packets.instruments", "")
	s.Reads("sofie.oper_state", "NotFound")
	s.Refuses("packets.stop instrument=sofie", scl.BadValue, "there is no packet instrument")
}

func TestAFileIsPacedByTheMissionClockAndEnds(t *testing.T) {
	var file []byte
	for count := range 30 {
		file = append(append(file, "junk"...), health(count, 70, 0)...)
	}
	s := newSite(t, camSection+"file = 'Pass.dat'\nrate = 10\nskip_bytes = 4", "pass.dat", string(file))
	s.Reads("cam.health.count", "0")
	s.Advance(2 * time.Second)
	s.Reads("cam.health.count", "20")
	s.Within("link.cam.packet_rate", 10, 0.5)
	s.Refuses("cam.opencover", scl.Failed, "played from a file")
	s.Advance(2 * time.Second)
	s.Reads("link.cam.state", "ended")
	s.Reads("link.cam.received", "30")
	s.alerts("LINK_ENDED")

	s.Do("packets.start instrument=cam")
	s.Advance(time.Second)
	s.Reads("cam.health.count", "10")
	s.Reads("link.cam.gaps", "0")
}

func TestALoopedFileMakesNoGapAtItsJoin(t *testing.T) {
	s := newSite(t, camSection+"file = 'a.dat'\nrate = 5\nloop = true", "a.dat", string(slices.Concat(health(7, 70, 0), health(8, 70, 0))))
	s.Advance(4 * time.Second)
	s.Reads("link.cam.received", "21")
	s.Reads("link.cam.gaps", "0")
	s.alerts("")
	s.Do("packets.stop instrument=cam")
	s.Advance(2 * time.Second)
	s.Reads("link.cam.received", "21")
	s.Reads("link.cam.state", "stopped")
}

func TestWhatCannotStartSaysWhyAndLeavesTheEngineUp(t *testing.T) {
	cases := map[string][2]string{
		"broken":   {"dictionary = 'broken.xml'\nsimulated = true", "broken.xml: line 2"},
		"absent":   {"dictionary = 'absent.xml'\nsimulated = true", "there is no absent.xml in /modstor/mccs/config"},
		"unfiled":  {"dictionary = 'camera.xml'\nfile = 'absent.dat'", "there is no file /modstor/mccs/config/absent.dat"},
		"hollow":   {"dictionary = 'camera.xml'\nfile = 'empty.dat'\nloop = true", "empty.dat is empty"},
		"foldered": {fmt.Sprintf("dictionary = 'camera.xml'\nfile = '%s'", t.TempDir()), "is not an ordinary file"},
		"hawc":     {"dictionary = 'camera.xml'\nsimulated = true", "taken by a science instrument"},
		"forcast":  {"dictionary = 'camera.xml'\nsimulated = true", "taken by a science instrument"},
		"coord":    {"dictionary = 'camera.xml'\nsimulated = true", "taken by a part of the MCCS"},
		"wvm":      {"dictionary = 'camera.xml'\nsimulated = true", "taken by a part of the MCCS"},
		"pos":      {"dictionary = 'camera.xml'\nsimulated = true", "taken by a node of coord"},
	}
	settings := ""
	for name, c := range cases {
		settings += "[packets." + name + "]\n" + c[0] + "\n"
	}
	s := newSite(t, settings, "broken.xml", "<SpaceSystem name='x'>\n<TelemetryMetaData></SpaceSystem>", "empty.dat", "")
	for name, c := range cases {
		s.Reads("packets.link."+name+".state", "faulty")
		holds(t, s.Text("packets.link."+name+".problem"), c[1])
		holds(t, s.Log("aalog"), "The packet instrument "+name+" cannot start")
	}
	s.Refuses("packets.send instrument=broken hex=00", scl.Failed, "the link to broken is faulty")
	s.Do("coord.instrument name=hawc")

	s.WriteFile(configFolder+"broken.xml", cameraXTCE)
	s.Do("packets.start instrument=broken")
	s.Advance(time.Second)
	s.Reads("broken.health.apid", "100")
}

func TestADictionaryIsReadAgain(t *testing.T) {
	s := newSite(t, camSection+"simulated = true")
	s.WriteFile(configFolder+"camera.xml", "<SpaceSystem")
	s.Refuses("packets.start instrument=cam", scl.Failed, "goes on with the dictionary that it had")
	s.Reads("link.cam.state", "up")

	changes := strings.NewReplacer("DetectorTemp", "Chip", "Expose", "Snap", "</TelemetryMetaData>", "<MessageSet/></TelemetryMetaData>")
	s.WriteFile(configFolder+"camera.xml", changes.Replace(cameraXTCE))
	s.Do("packets.start instrument=cam")
	holds(t, s.Log("aalog"), "Parts of the dictionary of cam have no effect here", "MessageSet")
	s.Advance(time.Second)
	s.Within("cam.health.chip", 80, 20)
	s.Reads("cam.health.detectortemp", "NotFound")
	s.Do("cam.snap time=1")
	s.Refuses("cam.expose time=1", scl.BadSyntax, "unknown command")
}

func TestALinkConnectsAgainAfterABreak(t *testing.T) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close()
	accept := func() peer {
		conn, err := listener.Accept()
		return newPeer(t, conn, err)
	}
	s := newSite(t, camSection+fmt.Sprintf("tcp_connect = '%s'\nsilence = 0", listener.Addr()))
	cam := accept()
	for _, b := range health(5, 70, 0) { // a stream may be cut anywhere
		cam.send([]byte{b})
	}
	cam.send(health(6, 70, 0)[:9])
	_ = cam.Close()
	s.until("link.cam.short", "1")

	cam = accept()
	cam.send(health(9, 71.5, 0))
	s.until("cam.health.detectortemp", "71.5")
	s.until("link.cam.missing", "2")
	s.Do("cam.opencover")
	cam.expect("1064c000000002")
	holds(t, s.Log("aalog"), "The link to cam is down: "+listener.Addr().String()+" closed the connection")

	_, _ = listener.Close(), cam.Close()
	s.until("link.cam.state", "down")
	s.Refuses("cam.opencover", scl.Failed, "nothing was sent, for the link to cam is down")
	s.Do("packets.stop instrument=cam")
}

func TestAListeningLinkKeepsItsPeerAndTellsOfFlickeringSparingly(t *testing.T) {
	s, cam := connected(t)
	if _, err := s.dial("tcp").Read(make([]byte, 1)); !errors.Is(err, io.EOF) {
		t.Errorf("a second peer read %v, and was not turned away", err)
	}
	cam.send(health(0, 70, 0))
	s.until("cam.health.count", "0")
	for range 10 {
		_ = cam.Close()
		s.until("link.cam.state", "down")
		cam = s.dial("tcp")
		s.until("link.cam.state", "up")
	}
	_ = cam.Close()
	s.until("link.cam.state", "down")
	s.Advance(time.Minute)
	if told := strings.Count(s.Log("aalog"), "The link to cam is"); told > 8 {
		t.Errorf("22 changes raised %d alerts", told)
	}
	holds(t, s.Log("aalog")[strings.LastIndex(s.Log("aalog"), "The link to cam is"):], "is down")
}

func TestALinkThatNobodyCallsIsDown(t *testing.T) {
	s := newSite(t, camSection+"tcp_listen = '127.0.0.1:0'\nsilence = 2")
	s.Refuses("cam.opencover", scl.Failed, "the link to cam is waiting")
	s.until("link.cam.state", "down")
	s.alerts("LINK_DOWN")
}

func TestAUDPLinkCarriesBothWaysAndFallsSilent(t *testing.T) {
	commands, err := net.ListenUDP("udp", &net.UDPAddr{IP: net.IPv4(127, 0, 0, 1)})
	instrument := newPeer(t, commands, err)
	s := newSite(t, camSection+fmt.Sprintf("udp_listen = '127.0.0.1:0'\nudp_send = '%s'\nsilence = 20", commands.LocalAddr()))
	cam := s.dial("udp")
	cam.send(health(0, 70, 0), health(1, 72, 0), health(2, 74, 0)[:8])
	cam.send([]byte{1, 2})
	s.until("link.cam.short", "2")
	s.Reads("cam.health.detectortemp", "72")

	s.Advance(22 * time.Second)
	s.Reads("link.cam.state", "silent")
	holds(t, s.Log("aalog"), "The link to cam is silent: no packet has come for 20 seconds")
	s.Do("cam.opencover")
	instrument.expect("1064c000000002")
	cam.send(health(3, 76, 0))
	s.until("link.cam.state", "up")
}

func TestUDPThatOverflowsTheQueueIsCounted(t *testing.T) {
	s := newSite(t, camSection+"udp_listen = '127.0.0.1:0'")
	cam := s.dial("udp")
	s.Refuses("cam.opencover", scl.Failed, "udp_send")
	var burst [][]byte
	for count := range 4000 {
		burst = append(burst, health(count, 70, 0))
	}
	cam.send(burst...) // one datagram, which the system keeps whole
	for deadline := time.Now().Add(networkTimeout); s.Float("link.cam.received")+s.Float("link.cam.dropped") != 4000; s.Advance(time.Second) {
		if time.Now().After(deadline) {
			t.Fatal("some packets were neither received nor dropped: ", s.Do("get list=link.cam"))
		}
	}
	holds(t, s.Log("aalog"), "Packets from cam that were dropped")
}

func TestTCPThatOverflowsTheQueueLosesNothing(t *testing.T) {
	s, cam := connected(t)
	var burst []byte
	for count := range 20000 {
		burst = append(burst, health(count%16384, 70, 0)...)
	}
	go func() { _, _ = cam.Write(burst) }()
	s.until("link.cam.received", "20000")
	s.Reads("link.cam.gaps", "0")
}

func TestFaultsAreCountedForEachAPIDAndToldWithoutAFlood(t *testing.T) {
	s, cam := connected(t)
	cam.send(health(16382, 70, 0), health(16383, 70, 0), health(0, 70, 0), packet(2047, 9, 0), packet(2047, 9, 0))
	s.until("link.cam.received", "3")
	s.alerts("")

	cam.send(packet(101, 16380, make([]byte, 24)...), packet(101, 2, make([]byte, 24)...))
	for i := range 100 {
		cam.send(packet(100, 1+2*i, 0), packet(555, i, 0))
	}
	cam.send(health(200, 88, 0))
	s.until("link.cam.received", "206")
	s.Reads("cam.health.detectortemp", "88")
	s.alerts("SEQUENCE_GAP SHORT_PACKET UNKNOWN_APID")
	s.Advance(25 * time.Second)
	s.alerts("SEQUENCE_GAP SHORT_PACKET UNKNOWN_APID")
	holds(t, s.Log("aalog"), "Sequence gaps from cam: 1, the latest in APID 101 from count 16380 to 2, with 5 missing",
		"Short packets from cam: 99, the latest of 7 bytes with APID 100")

	for item, want := range map[string]string{"gaps": "100", "missing": "104", "short": "100", "unknown": "100", "packet_rate": "0.00"} {
		s.Reads("link.cam."+item, want)
	}
	want := []scl.PacketCount{
		{APID: 100, Group: "cam.health", Received: 104, Gaps: 99, Missing: 99, Short: 100},
		{APID: 101, Group: "cam.battery", Received: 2, Gaps: 1, Missing: 5},
		{APID: 555, Received: 100, Unknown: 100},
	}
	if got := fromJSON[scl.PacketCount](t, s.Text("link.cam.apids")); !slices.Equal(got, want) {
		t.Errorf("the counts are %+v, want %+v", got, want)
	}
	if gaps := fromJSON[scl.PacketGap](t, s.Text("recent_gaps")); len(gaps) != 50 || gaps[49].Before != 197 || gaps[49].After != 199 {
		t.Errorf("the recent gaps are %+v", gaps)
	}
}

func TestNoiseListsFewAPIDs(t *testing.T) {
	s, cam := connected(t)
	for apid := 200; apid < 1200; apid++ {
		cam.send(packet(apid, 0, 0))
	}
	cam.send(health(0, 70, 0))
	s.until("link.cam.received", "1001")
	s.Reads("link.cam.unknown", "1000")
	if counts := fromJSON[scl.PacketCount](t, s.Text("link.cam.apids")); len(counts) != 33 || counts[0].APID != 100 {
		t.Errorf("%d APIDs are listed, from %d", len(counts), counts[0].APID)
	}
}
