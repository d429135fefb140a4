package sofiesim

import (
	"bytes"
	"encoding/binary"
	"math"
	"reflect"
	"testing"
	"time"

	"mccs/engine/internal/packet/xtce"
)

func TestPacketsHaveTheHandbooksHeadersAndOurSums(t *testing.T) {
	b := newBench(t)
	b.send("select_science")
	b.wait(10500 * time.Millisecond)
	for apid, c := range map[int]struct {
		header      string
		size, sumAt int
	}{
		hkAPID:      {"0980 c005 00cd 6000000a 00000000", 212, 1680 / 8},
		scienceAPID: {"0981 c01d 03b9 6000000a 80000000", 960, 7648 / 8},
		systemAPID:  {"0982 c003 02df 6000000a 00000000", 742, 0},
	} {
		packet := b.last(apid)
		if len(packet) != c.size || !bytes.HasPrefix(packet, fromHex(c.header)) {
			t.Errorf("APID %d has %d bytes, and begins %x", apid, len(packet), packet[:14])
		}
		var total uint16
		for at := 0; at < c.sumAt; at += 2 {
			total += uint16(packet[at])<<8 | uint16(packet[at+1])
		}
		if got := binary.BigEndian.Uint16(packet[c.sumAt:]); c.sumAt > 0 && got != total {
			t.Errorf("APID %d has the sum %#x, want %#x", apid, got, total)
		}
	}
}

func TestNothingLeavesItsLimitsInAnOrbit(t *testing.T) {
	b := newBench(t)
	for minute := range 100 {
		if minute == 50 {
			b.send("select_science")
		}
		b.now = b.now.Add(time.Minute)
		b.step()
	}
	for _, packets := range b.packets {
		for _, packet := range packets {
			for _, field := range decoded(packet) {
				if field.Values[0].Level() != xtce.Normal {
					t.Fatalf("%s is %s", field.Parameter.Name, field)
				}
			}
		}
	}
}

func TestDetectorsWarmWhenTheCoolersStop(t *testing.T) {
	b := newBench(t)
	for _, c := range []struct {
		line string
		want float64
	}{{"noop", -65}, {"turn_off_cdh", -15}, {"select_standby", -65}} {
		b.send(c.line)
		b.now = b.now.Add(10 * time.Minute)
		b.step()
		if got := b.latest("detector_temp_16").Number; math.Abs(got-c.want) > 0.1 {
			t.Errorf("after %s it is at %v, want %v", c.line, got, c.want)
		}
	}
}

func TestHousekeepingKeepsItsPeriod(t *testing.T) {
	for line, want := range map[string]int{"noop": 10, "set_endatarate eng_data_rate=5": 4, "set_endatarate eng_data_rate=0": 0} {
		b := newBench(t)
		b.send(line)
		b.wait(20 * time.Second)
		if got := len(b.packets[hkAPID]) - 1; got != want || len(b.packets[scienceAPID]) > 0 {
			t.Errorf("%s: %d packets, want %d", line, got, want)
		}
	}
}

func TestTheSunSetsAndRises(t *testing.T) {
	b := newBench(t)
	b.openCover()
	b.send("select_science")
	b.wait(2 * occultationDuration)
	var strong, weak, ice []float64
	for _, packet := range b.packets[scienceAPID] {
		fields := decoded(packet)
		strong, weak = append(strong, fields.Get("d_det_v01")[0].Number), append(weak, fields.Get("d_det_v09")[0].Number)
		ice = append(ice, fields.Get("d_det_v07")[0].Number)
	}
	at := func(heightKm int) int { return 167 * (150 - heightKm) / 150 }
	switch {
	case len(strong) != 2*168:
		t.Errorf("%d packets", len(strong))
	case strong[0] < 2.6 || weak[at(0)] > 0.01 || strong[len(strong)-1] < 2.6:
		t.Errorf("the Sun does not set and rise: %.2f", strong)
	case strong[at(45)] > 0.1 || weak[at(45)] < 2:
		t.Errorf("at 45 km the strong band has %v V, and the weak %v V", strong[at(45)], weak[at(45)])
	case ice[at(83)] > -1 || ice[at(95)] < -0.05 || ice[at(70)] < -0.05:
		t.Errorf("there is no layer of ice at 83 km: %.2f", ice)
	}
}

func TestListedEventsWaitForTheirTime(t *testing.T) {
	b := newBench(t)
	b.openCover()
	b.send("set_scievt_tbl event_number=65535", "set_sunrisevent event_no=0 event_time=0x60000005 table=1", "select_science")
	b.wait(5*time.Second - tick)
	b.expectValues("cdh_mode", "SCIENCE")
	b.wait(tick)
	b.expectValues("cdh_mode", "SCIENCEDATA")
	b.wait(70 * time.Second)
	b.expectValues("cdh_mode", "SCIENCE")
	packets := b.packets[scienceAPID]
	if len(packets) != 168 || decoded(packets[0]).Get("a_det_v01")[0].Number > 0.01 {
		t.Errorf("%d packets, which should begin in the dark", len(packets))
	}
}

func TestAnOccultationCanBeStopped(t *testing.T) {
	for _, line := range []string{"set_trackabort ss_track_abort=on", "select_ssb_standby", "turn_off_ssb", "select_standby", "safe"} {
		b := newBench(t)
		b.send("select_science")
		b.wait(time.Second)
		b.send(line)
		b.wait(time.Second)
		if got := len(b.packets[scienceAPID]); got != 2 {
			t.Errorf("%s: %d packets", line, got)
		}
	}
}

func TestTheClockMayJump(t *testing.T) {
	b := newBench(t)
	b.send("select_science")
	b.now = b.now.Add(24 * time.Hour)
	b.step()
	if hk, sci := len(b.packets[hkAPID]), len(b.packets[scienceAPID]); hk != 2 || sci != 1 {
		t.Errorf("a jump forwards brought %d and %d packets", hk, sci)
	}
	b.now = benchStart.Add(-time.Hour)
	b.wait(3 * time.Second)
	if hk, sci := len(b.packets[hkAPID]), len(b.packets[scienceAPID]); hk != 3 || sci != 9 {
		t.Errorf("after a jump backwards there are %d and %d packets", hk, sci)
	}
}

func TestASeedRepeats(t *testing.T) {
	run := func(seed uint64) map[int][][]byte {
		b := newBench(t)
		b.in = New(builtin(), seed)
		b.send("select_science")
		b.wait(3 * time.Second)
		return b.packets
	}
	if first := run(7); !reflect.DeepEqual(first, run(7)) || reflect.DeepEqual(first, run(8)) {
		t.Error("the packets should follow from the seed alone")
	}
}
