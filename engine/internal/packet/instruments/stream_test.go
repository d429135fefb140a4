package instruments_test

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
	"time"
)

func TestALinkJoinedInMidPacketDecodes(t *testing.T) {
	s, cam := connected(t)
	cam.send(health(0, 70, 0)[3:], health(1, 71.5, 0))
	s.until("cam.health.detectortemp", "71.5")
	s.until("link.cam.stray", "10")
}

func TestBytesThatMakeNoPacketRaiseAnAlarm(t *testing.T) {
	s, cam := connected(t)
	cam.send(bytes.Repeat([]byte("not a packet "), 20))
	s.until("link.cam.state", "silent")
	s.alerts("LINK_UNREADABLE")
	holds(t, s.Text("link.cam.problem"), "make no packet")
	cam.send(health(1, 71.5, 0))
	s.until("link.cam.state", "up")
	s.Advance(10 * time.Second)
	s.Reads("link.cam.state", "up")
}

func TestALinksSegmentsAreJoined(t *testing.T) {
	s, cam := connected(t)
	segment := func(flags byte, count int, data []byte) []byte {
		part := packet(100, count, data...)
		part[2] = flags << 6
		return part
	}
	data := health(0, 71.5, 0)[6:]
	cam.send(segment(2, 0, data), segment(1, 1, data[:1]), segment(0, 2, data[1:4]), segment(2, 3, data[4:]))
	s.until("cam.health.detectortemp", "71.5")
	s.until("link.cam.unjoined", "1")
	s.alerts("SEGMENTS_LOST")
}

func TestTheSettingsMayNameAFolder(t *testing.T) {
	s := newSite(t, "[packets.pair]\ndictionary = 'Set'\nfile = 'a.dat'", "a.dat", "\x05")
	if err := os.CopyFS(filepath.Join(s.Path(configFolder), "set"), os.DirFS("../xtce/testdata/cases/two-files")); err != nil {
		t.Fatal(err)
	}
	s.Do("packets.start instrument=pair")
	s.until("pair.c.a", "5")
}
