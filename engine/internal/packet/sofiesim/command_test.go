package sofiesim

import (
	"bytes"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"
)

func TestScienceCannotFollowSafeMode(t *testing.T) {
	b := newBench(t)
	b.expectValues("cdh_mode", "STANDBY")
	b.send("select_safe", "select_science")
	b.expectValues("cdh_mode", "SAFE", "cmnds_accepted", "1", "cmnds_rejected", "1", "cdh_cmnd_exec_err", "2")
	b.expectMessages("eeee 0002 4801 bb49")
	b.send("select_standby", "select_science", "reset_errormap")
	b.expectValues("cdh_mode", "SCIENCEDATA", "ssb_mode", "SCIENCE", "cdh_cmnd_exec_err", "0")
}

func TestSafeHoldsUntilWake(t *testing.T) {
	b := newBench(t)
	b.send("select_science", "safe", "select_standby")
	b.expectValues("cdh_mode", "SAFE", "ssb_mode", "STANDBY", "cmnds_rejected", "1")
	b.send("wake")
	b.expectValues("cdh_mode", "SAFE")
	b.send("select_standby")
	b.expectValues("cdh_mode", "STANDBY")
}

func TestTheCoverOpensOnlyWhenArmedInSafeMode(t *testing.T) {
	const arm, release = "arm_coverrls pinpuller=1B", "release_coverrl pinpuller=1B"
	for name, c := range map[string]struct {
		before []string
		pause  time.Duration
		faults string
	}{
		"armed":          {[]string{"select_safe", arm}, 10 * time.Second, "0"},
		"in standby":     {[]string{arm}, 0, "2"},
		"not armed":      {[]string{"select_safe"}, 0, "4"},
		"another puller": {[]string{"select_safe", "arm_coverrls pinpuller=2B"}, 0, "4"},
		"disarmed":       {[]string{"select_safe", arm, "reset_coverrls"}, 0, "4"},
		"left safe mode": {[]string{"select_safe", arm, "select_standby", "select_safe"}, 0, "4"},
		"too late":       {[]string{"select_safe", arm}, 10*time.Second + tick, "12"},
	} {
		t.Run(name, func(t *testing.T) {
			b := newBench(t)
			b.send(c.before...)
			b.wait(c.pause)
			b.send(release)
			b.expectValues("cdh_cmnd_exec_err", c.faults)
			if open := b.seesSunlight(); open != (c.faults == "0") {
				t.Errorf("the cover is open: %v", open)
			}
		})
	}
}

func TestTimedCommandsWaitAndRunInOrder(t *testing.T) {
	b := newBench(t)
	b.send("set_ssgecho1_timed time=0x60000003 data1=3", "set_ssgecho1_timed time=0x60000002 data1=1",
		"set_ssgecho2_timed time=0x60000002 data1=2 data2=2")
	b.wait(2*time.Second - tick)
	b.expectValues("cmnds_accepted", "3")
	b.expectMessages("")
	b.wait(tick)
	b.expectMessages("cc00 0001 0001 cc00 0002 0002 0002")
	b.wait(time.Second)
	b.expectMessages("cc00 0001 0003")
	b.send("set_cdhecho_timed time=1")
	b.expectMessages("bb80 0000")
}

func TestWaitingCommandsCanBeDropped(t *testing.T) {
	b := newBench(t)
	for second := 1; second <= 5; second++ {
		b.send(fmt.Sprintf("set_ssgecho1_timed time=0x6000000%d data1=%[1]d", second))
	}
	b.send("reset_tcentry time=0x60000001 opcode=0xbb80")
	b.expectMessages("eeee 0002 4c01 bb80")
	b.expectValues("timed_cmnd_err", "2", "cmnds_rejected", "1")
	b.send("reset_tcentry time=0x60000001 opcode=0xcc00")
	b.expectMessages("bb4b 0003 60000001 cc00")
	b.send("reset_tcrange start_time=0x60000002 end_time=0x60000003")
	b.wait(3 * time.Second)
	b.expectMessages("bb4c 0005 60000002 60000003 0002")
	b.wait(time.Second)
	b.send("reset_tctable")
	b.wait(2 * time.Second)
	b.expectMessages("cc00 0001 0004")
}

func TestBurstsMeetTheirLimits(t *testing.T) {
	b := newBench(t)
	for line, count := range map[string]int{"set_cdhecho_timed time=0x60000001": 257, "dump_eeprom length=1": 17} {
		for range count {
			b.in.Command(must(encode(line)))
		}
	}
	b.step()
	b.expectValues("cmnds_accepted", "272", "cmnds_rejected", "2", "timed_cmnd_err", "4", "cdh_queue_err", "2")
	b.wait(time.Second)
	b.expectValues("lost_messages", "147") // 218 words hold 109 of the 256 echoes
}

func TestBytesThatAreNoCommandAreRejected(t *testing.T) {
	b := newBench(t)
	for _, text := range []string{"", "1180 c000 0001 abcd", "1180 c000 0001 bb44", "1180 c000 0003 bb44 0009"} {
		b.in.Command(fromHex(text))
	}
	b.step()
	b.expectValues("cmnds_accepted", "0", "cmnds_rejected", "4", "cmnd_preproc_err", "2")
}

func TestCommandsAnswerInTheFreeFormSpace(t *testing.T) {
	for script, want := range map[string]string{
		"set_cdhsram address=5 value=0xbeef; get_cdhsram address=5":                          "bbaa 0002 0005 beef",
		"set_cdhsram address=5 value=0xbeef; get_ssbsram address=5":                          "dda7 0002 0005 0000",
		"set_cdhreg od_address=6 address=1 value=2; get_cdhreg od_address=6 address=1":       "bba0 0003 0006 0001 0002",
		"set_cdhreg od_address=6 address=1 value=2; get_cdhreg od_address=4 address=1":       "bba0 0003 0004 0001 0000",
		"set_ssgpoke address=3 value=7; set_ssgpoke address=3 value=8":                       "ccf1 0003 0003 0007 0008",
		"set_ssgpoke address=3 value=7; reset_ssg; get_ssgpeek address=3":                    "ccf0 0002 0003 0000",
		"set_ssgaz_el position_flag=both azimuth=-1 elevation=9; get_ssgposit":               "cc13 0003 0000 0000 0000",
		"enable_servos; set_ssgaz_el position_flag=256 azimuth=-1 elevation=9; get_ssgposit": "cc13 0003 0000 ffff 0000",

		"set_ssgpidreg pid_az_p=1 pid_az_i=2 pid_az_d=3 pid_az_ff=4 pid_el_p=5 pid_el_i=6 pid_el_d=7 pid_el_ff=8; get_ssgpidreg": "cc14 0008 0001 0002 0003 0004 0005 0006 0007 0008",

		"test_timesync":                "ee04 0004 60000000 00000000",
		"reset_s30timer":               "eeee 0002 4804 bb00",
		"get_nextevent":                "bb4e 0006",
		"get_eventinfo event_number=7": "eeee 0002 4d01 0007",

		"set_scievt_tbl event_number=9; get_eventinfo event_number=8":             "eeee 0002 4d02 0008",
		"set_scievt_tbl event_number=9; set_sunsetevent event_no=265 table=1":     "eeee 0002 4d03 0109",
		"set_sunrisevent event_no=9 event_time=0x70000000 table=2":                "eeee 0002 4d01 0009 bb61 0004 0009 70000000 0002",
		"set_sunrisevent event_no=9 event_time=0x70000000 table=2; get_nextevent": "bb4e 0006 0009 0108 0009 70000000 0002",
	} {
		t.Run(script, func(t *testing.T) {
			b := newBench(t)
			b.send(strings.Split(script, ";")...)
			b.expectMessages(want)
		})
	}
}

func TestALoadComesBackInADump(t *testing.T) {
	b := newBench(t)
	const load = "pass_codeload2 od_address=9 start_address=0xffff length=2 data="
	data := "ffff0002" + strings.Repeat("00", 232)
	b.send(load + data + " checksum=1")
	b.expectMessages("eeee 0002 4501 bb01")
	b.send(load+data+" checksum=0x10001", "dump_eeprom od_address=9 address=0xfffe length=3")
	want := fromHex("0985 c000 03b9 60000000 00000000 bba6 0009 fffe 0003 0000 ffff 0002" + strings.Repeat("0000", 464) + "00010001")
	if got := b.last(dumpAPID); !bytes.Equal(got, want) {
		t.Errorf("the dump is %x", got)
	}
}

func TestLongDumpsAreCut(t *testing.T) {
	b := newBench(t)
	for _, c := range []struct{ line, header, says string }{
		{"dump_cdhsram1 lwr_sram_flag=1 address=4 length=468", "bba7 ffff 0004 01d3", "eeee 0002 4401 01d4"},
		{"dump_ssbsram2 address=0x20004 length=257", "dda4 0002 0004 0100", "eeee 0002 8401 0101"},
	} {
		b.send(c.line)
		b.expectMessages(c.says)
		if got := b.last(dumpAPID)[14:22]; !bytes.Equal(got, fromHex(c.header)) {
			t.Errorf("%s: the header is %x", c.line, got)
		}
	}
	b.send("reset_ssberror")
	b.expectValues("cdh_st_diag_err", "2", "ss_st_diag_err", "0")
}

func TestBalancesAreAppliedOrStored(t *testing.T) {
	b := newBench(t)
	const band2 = "perform_balance detector_number=2 event_type=sunset "
	b.send(band2 + "target_counts=1000 balance_switch=store_setting")
	b.expectValues("atten_setting_2", "3000")
	b.send("use_balance event_type=sunset", band2+"target_counts=4096 balance_switch=apply_setting")
	b.expectValues("atten_setting_2", "1000", "det_ctrl_err", "2")
	b.send(band2 + "target_counts=16384 balance_switch=apply_target")
	b.openCover()
	b.seesSunlight()
	if got := decoded(b.last(scienceAPID)).Get("a_det_v09")[0].Number; got < 1.498 || got > 1.502 {
		t.Errorf("half of the range reads %v V", got)
	}
}

func TestARebootForgetsAllButTheCover(t *testing.T) {
	b := newBench(t)
	b.openCover()
	b.send("reset_s30timer", "set_cdhecho_timed time=0x60000001", "reset_all")
	b.wait(time.Second)
	b.expectValues("cdh_mode", "SAFE", "cmnds_rejected", "0", "cdh_cmnd_exec_err", "0")
	b.expectMessages("")
	if !b.seesSunlight() {
		t.Error("the cover has shut")
	}
}

func TestTheManualListsTheCommandsThatAreOnlyCounted(t *testing.T) {
	_, section, _ := strings.Cut(string(must(os.ReadFile("../../../../docs/reference/sofie.md"))), "### Commands that are only counted")
	section, _, _ = strings.Cut(section, "\n#")
	listed := strings.Split(section, "`")
	for _, c := range builtin().Commands {
		if !strings.HasSuffix(c.Name, "_timed") && slices.Contains(listed, c.Name) == (effects[c.Name] != nil) {
			t.Errorf("%s must be either listed or modelled", c.Name)
		}
	}
	for name := range effects {
		if builtin().Command(name) == nil {
			t.Errorf("%s is modelled, but is no command", name)
		}
	}
}
