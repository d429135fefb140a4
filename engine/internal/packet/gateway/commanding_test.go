package gateway_test

import (
	"strings"
	"testing"
	"time"

	"mccs/engine/scl"
)

func TestCommandsReachTheInstrumentThroughSCL(t *testing.T) {
	s := newSite(t, "")
	p := s.commander()
	for text, sent := range map[string]string{
		"NOOP;\x00":                 "aa00",
		"GAIN,0x1AB; /* hex */":     "aa01 01ab",
		"GAIN,0653;":                "aa01 01ab",
		"GAIN, 427;":                "aa01 01ab",
		"WHEEL,7;":                  "aa02 07",
		"WHEEL,RED;":                "aa02 07",
		"BINARY 0xAA01,0x0002;":     "aa01 0002",
		"BINARY 0xAA02,0x0700;":     "aa02 07",
		"TABLE,0x" + tableRow + ";": "aa03" + tableRow,

		"BINARY 0x1203,0xAA01,0x03E8,0xBFEC;": "aa01 03e8", // an OBDH block, with its header and sum
	} {
		p.command(text, 0)
		s.camera.expect(sent)
	}
	s.md.Sync()
	s.await("the log", func() bool { return strings.Count(s.Log("cmdlog"), "cds.gain level=427") == 3 })
	expectAll(t, s.Log("cmdlog"), "login user=cds_team role=instrument (for workstation CDS_OPS_1)", "packets.send instrument=cds")
	s.history("6372  CDS nrt 2 uplinked for CDS_OPS_1, user cds_team: ")
}

var tableRow = "0001" + strings.Repeat("5a", 28)

func TestEachMistakeHasItsReasonAndSetsTheErrorFlag(t *testing.T) {
	s := newSite(t, "")
	p := s.commander()
	for text, reason := range map[string]int{
		"NOOP": 2, "NOOP; NOOP;": 2, "noop;": 2, "": 2, "GAIN;": 2, "GAIN,1,2;": 2, "GAIN,1001;": 2, "WHEEL,3;": 2, "GAIN,1 timeout=1;": 2,
		"BINARY 0x1203,0xAA01,0x03E8,0xBFED;": 2, "BINARY 0xAA01,0x03E9;": 2, "BINARY 0x1202,0xBB00,0xCD02;": 3,
		"LASCOMNEMO,10;": 3, "STOP_ARCHIVE;": 3, "FIRE;": 3, "BINARY 0xAAFF;": 3,
		"NOOP; /*" + strings.Repeat(" ", 2048) + "*/": 4,
	} {
		t.Logf("%.40s", text)
		p.flagged(p.request(0x0301, text), reason, "")
	}
	p.send(0x0301, "\x00")
	p.flagged(0xFFFF, 4, "format error")
	p.flagged(p.request(0x0303, two(3)), 4, "request code")
	p.send(0x0301, p.address(1)+"NOOP;")
	p.flagged(1, 5, "duplicate request ID")

	p.instrument = "EIT"
	p.command("NOOP;", 9)
	p.instrument = "CDS"
	s.md.Reads("ecs.commanding.cds.error_flag", "1")
	p.authority(reset, 4)
	s.md.Reads("ecs.commanding.cds.error_flag", "0")
	p.expectResponse(p.request(0x0399, ""), 8, "invalid message type")

	p.command("GAIN,5;", 0)
	s.camera.expect("aa01 0005") // and nothing before it
	_ = s.link.listener.Close()
	_ = s.camera.Close()
	s.await("the link to fail", func() bool { return s.md.Text("packets.link.cds.state") != "up" })
	p.flagged(p.request(0x0301, "NOOP;"), 13, "link is down")
}

func TestOneWorkstationHoldsAuthority(t *testing.T) {
	s := newSite(t, "")
	p, rival := s.commander(), s.rival(s.rivalCDS, "CDS")
	s.md.Reads("ecs.commanding.cds.authority", "CDS_OPS_1")
	rival.command("NOOP;", 10)
	rival.authority(start, -2)
	rival.authority(stop, -5)
	rival.authority(reset, -5)
	rival.send(0x0303, rival.address(1)+two(start))
	rival.expectStatus(1, -1)
	rival.instrument = "UVCS"
	rival.authority(start, -3)
	rival.instrument = "CDS"
	p.authority(reset, -6) // the rival's mistakes do not set this socket's error flag

	s.md.Refuses("cds.noop", scl.Failed, "workstation CDS_OPS_1 holds command authority")
	s.md.Refuses("packets.send instrument=cds hex=aa00", scl.Failed, "holds command authority")
	p.authority(stop, 2)
	p.command("NOOP;", 10)

	rival.authority(start, 1)
	rival.authority(reset, 4)
	rival.flagged(rival.request(0x0301, "NOOP;"), 12, "Insufficient permission: role visitor")
	rival.flagged(rival.request(0x0301, "BINARY 0xAA00;"), 12, "Insufficient permission: role visitor")
	_ = rival.Close()
	s.awaitItem("ecs.commanding.cds.authority", "")
	s.expectNothingSent()

	eit := s.rival(s.rivalEIT, "EIT")
	eit.authority(start, 1)
	eit.flagged(eit.request(0x0301, "BINARY 0xAA00;"), 6, "binary format disallowed")
}

// fillQueue begins a sequence that takes some time, and queues a command behind it.
func (s *site) fillQueue(p *peer) (sequence, command int) {
	s.WriteFile(folder+"sequences/c_slow.scl", "cds.noop\nta_pos.fpi_focus offset=100\ncds.gain level=1\n")
	sequence, command = p.sequence("c_slow"), p.request(0x0301, "GAIN,2;")
	s.camera.expect("aa00")
	s.awaitItem("ecs.commanding.cds.nrt_queued", "2")
	return sequence, command
}

func TestAPauseKeepsTheQueueAndLetsOperatorsCommand(t *testing.T) {
	s := newSite(t, "")
	p := s.commander()
	sequence, command := s.fillQueue(p)
	s.md.Do("ecs.pause")
	p.expectNotice(8)
	p.flagged(p.request(0x0301, "NOOP;"), 1, "it is paused")
	s.Advance(5 * time.Second)
	p.expectResponse(sequence, 0, "")
	s.camera.expect("aa01 0001")
	s.expectNothingSent()

	s.md.Do("ecs.start rcr=no")
	p.expectNotice(6)
	p.expectResponse(command, 0, "")
	s.camera.expect("aa01 0002")
	p.flagged(p.sequence("c_slow"), 14, "RCR processing disabled")
}

func TestAGracefulStopWarnsAndEmptiesTheQueue(t *testing.T) {
	s := newSite(t, "")
	p := s.commander()
	sequence, command := s.fillQueue(p)
	s.md.Do("ecs.stop warning=0.1")
	p.expectNotice(9)
	last := p.request(0x0301, "GAIN,3;")
	s.awaitItem("ecs.commanding.cds.nrt_queued", "3")
	s.Advance(100 * time.Millisecond)
	p.flagged(p.request(0x0301, "NOOP;"), 1, "it is stopping")
	s.Advance(5 * time.Second)
	for _, id := range []int{sequence, command, last} {
		p.expectResponse(id, 0, "")
	}
	p.expectNotice(7)
	s.camera.expect("aa01 0001 aa01 0002 aa01 0003")
	p.flagged(p.request(0x0301, "NOOP;"), 1, "throughput mode is disabled")
}

func TestWhatIsQueuedCanBeFlushedWithdrawnOrLockedOut(t *testing.T) {
	for line, want := range map[string][2]int{"ecs.stop immediate=yes": {1, 1}, "ecs.withdraw job=rcr1": {12, 11}, "ecs.lock instrument=cds": {11, 11}} {
		t.Run(line, func(t *testing.T) {
			s := newSite(t, "")
			p := s.commander()
			sequence, command := s.fillQueue(p)
			expectAll(t, s.md.Do("ecs.list").Message(), "rcr1 (c_slow) for cds from CDS_OPS_1, 2 of 3 sent: being sent\nnrt2 (GAIN,2;)")
			s.md.Do(line)
			p.expectResponse(sequence, want[0], "at command 2 of 3")
			p.expectResponse(command, want[1], "")
			s.Advance(5 * time.Second)
			s.md.Reads("ecs.queue.jobs", "[]")
			s.md.Do("ecs.disconnect")
			s.expectNothingSent()
		})
	}
}

func TestReservedTimeShutsOutOtherInstruments(t *testing.T) {
	s := newSite(t, "")
	p, eit := s.commander(), s.rival(s.rivalEIT, "EIT")
	s.md.Refuses("ecs.reserve instruments=mdi", scl.BadValue, "they command: cds eit")
	s.md.Do("ecs.reserve instruments=eit warning=2")
	p.expectNotice(11)
	eit.expectNotice(11)
	p.command("NOOP;", 0)
	s.Advance(2 * time.Second)
	eit.expectNotice(12)
	s.md.Reads("ecs.status.reserved_for", "eit")
	p.command("NOOP;", 7)

	s.md.Do("ecs.unreserve")
	eit.expectNotice(13)
	eit.expectNotice(10)
	p.expectNotice(10)
	p.command("NOOP;", 0) // reason 7 sets no flag
}

func TestARemoteCommandRequestRunsAnApprovedSequence(t *testing.T) {
	s := newSite(t, "")
	for name, script := range map[string]string{
		"c_setup": "# Two steps\ncds.wheel filter=red\ncds.gain level=3\n", "c_unlisted": "cds.noop\n",
		"c_fire": "cds.noop\npackets.send instrument=cds hex=aaff\n", "c_wrong": "cds.noop\ncds.gain level=5000\n",
	} {
		s.WriteFile(folder+"sequences/"+name+".scl", script)
	}
	p := s.commander()
	for name, reason := range map[string]int{"c_unlisted": 15, "c/../c_setup": 15, "e_setup": 17, "c_wrong": 18, "c_fire": 19, "c_absent": 20} {
		p.flagged(p.sequence(name), reason, "")
	}
	p.expectResponse(p.sequence("c_setup"), 0, "")
	s.camera.expect("aa02 07 aa01 0003")

	s.WriteFile(folder+"sequences/c_setup.scl", "eit.noop\n")
	s.md.Do("ecs.lock instrument=eit")
	p.flagged(p.sequence("c_setup"), 12, "an operator has locked eit")
}

func TestAProcedureWaitsForAnOperatorAndPausesTheMode(t *testing.T) {
	s := newSite(t, "")
	s.WriteFile(folder+"procedures/c_cover.scl", "cds.noop\ncds.fire\n# The cover is open\n")
	p := s.commander()
	p.flagged(p.procedure("c_absent", ""), 16, "")
	p.flagged(p.procedure("c/../c_cover", ""), 16, "")
	p.flagged(p.procedure("c_cover", "now"), 2, "")
	for range 2 {
		p.expectResponse(p.procedure("c_cover", "/* after sunset */"), -2, "FOT has been notified")
	}
	s.Advance(time.Second)
	expectAll(t, s.md.Do("ecs.list").Message(), "rpr1 (c_cover)", "/* after sunset */")
	expectAll(t, s.md.Do("ecs.list job=rpr1").Message(), "2 cds.fire (critical)")
	s.md.Do("ecs.withdraw job=rpr1")
	p.expectInformation("RPR c_cover failed: withdrawn by md")

	s.md.Do("ecs.approve job=rpr2")
	p.expectNotice(8)
	p.expectNotice(5)
	p.expectInformation("The cover is open")
	s.camera.expect("aa00 aaff")
}

func TestAWorkstationWhoseSessionWasEndedGetsAnother(t *testing.T) {
	s := newSite(t, "")
	p := s.commander()
	for range 2 {
		p.command("NOOP;", 0)
		s.camera.expect("aa00")
		_, listed, _ := strings.Cut(s.md.Text("sessions"), "session_cds_team")
		s.md.Do("accounts.end_session session=session_cds_team" + strings.Fields(listed)[0])
	}
}
