package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestEachLimitOfASessionIsRefusedUnderACapOnMemory(t *testing.T) {
	t.Parallel()
	p := startProcess(t, newFolder(t))
	s := p.login()
	s.do(`alias a="` + strings.Repeat("das ", 1000) + `"`)
	s.do(`alias b="$b $b"`)
	for command, words := range map[string]string{
		"get list=" + strings.Repeat("x", 32<<20):                                  "at most 4095 characters",
		"get list=" + strings.Repeat("[", 2000) + strings.Repeat("]", 2000):        "32",
		"get list=" + strings.Repeat("a(b=", 800) + "c" + strings.Repeat(")", 800): "32",
		"get list=[$a $a $a $a $a]":                                                "longer than 16380",
		"get list=[$a]":                                                            "more than 8192 items",
		"$b":                                                                       "found '$b'", // an alias is not expanded again
		"get list=[" + strings.Repeat("coord.comment ", 33) + "]":                  "the limit for it is 32",
		"get list=[" + strings.Repeat("data_list ", 400) + "]":                     "the limit for it is 1",
		"get resp_format=binary list=[" + strings.Repeat("ta_wfi.ccd_image_data.packet ", 30) + "]": "the limit for it is 1",
		"get list=time format=%999999999f":                  "at most 64",
		"get list=time format=%.999999999f":                 "at most 64",
		"get list=time format=%f" + strings.Repeat("x", 80): "at most 80",
		"subscribe list=[das coord] interval=0.001":         "values a second, and the limit is 250000",
	} {
		s.refuses(command, words)
	}
	for i := 2; i < 256; i++ {
		s.do(fmt.Sprintf("alias a%d=%s", i, strings.Repeat("x", 4000)))
	}
	s.refuses("alias more=x", "at most 256 aliases")

	s.hold(1000, "subscribe list=coord.file")
	s.refuses("get list=time", "1000 commands in progress")

	s = p.login()
	s.hold(16, "subscribe list=coord.file file=same.txt")
	s.refuses("subscribe list=coord.file file=same.txt", "17 files at once")

	thirtyTwo := "subscribe list=[" + strings.Repeat("coord.file ", 32) + "]"
	const sessions, each = 10, 20_000 / 32
	for i := range sessions - 1 {
		s = p.login()
		s.hold(each, thirtyTwo)
		if i == 0 {
			s.refuses("watch trigger=heading", "this session would follow 20001 items")
		}
	}
	s = p.login()
	s.hold((200_000-1016-(sessions-1)*20_000)/32, thirtyTwo)
	s.refuses(thirtyTwo, "the limit is 200000")
	s.do("alive")
}

func TestTheLimitsOnConnectionsHoldUnderACapOnMemory(t *testing.T) {
	t.Parallel()
	p := startProcess(t, newFolder(t))
	talker := p.connect()
	for range 100 {
		talker.do("help")
	}
	<-talker.Done()
	talker.refuses("help", "no login within 100 commands")

	first := p.login()
	for range 1023 {
		p.login()
	}
	oldest := p.connect()
	oldest.refuses(login, "1024 sessions already")
	for range 512 {
		p.connect()
	}
	<-oldest.Done()
	oldest.refuses("help", "more than 512 connections are waiting")
	first.do("alive")
}

func TestEachKindOfFileHasALimitThatHoldsUnderACapOnMemory(t *testing.T) {
	t.Parallel()
	fill := func(opening, unit string, size int) string { return opening + strings.Repeat(unit, size/len(unit)) }
	card := func(text string) string { return fmt.Sprintf("%-80s", text) }
	for _, c := range []struct{ name, content, want string }{
		{"large_data.xml", fill("<DataNode>", " ", 5<<20), "limit of 4096 KiB"},
		{"wide_data.xml", fill("<DataNode>", "<a/>", 4<<20-100), "more than 200000 elements"},
		{"deep_data.xml", fill("", "<DataNode>", 1<<20), "nest deeper than 32"},
		{"array_data.xml", `<DataNode name="a"><Value name="b" rep="BINARRAY" elementRep="FLOAT8" count="999999999"/></DataNode>`, "up to 4096"},
		{"permissions.xml", fill("<Permissions>", " ", 5<<20), "limit of 4096 KiB"},
		{"units.xml", `<!DOCTYPE Units [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><Units>&b;</Units>`, "&b;"},
		{"settings.toml", fill("", "# note\n", 1<<20), "64 KiB"},
		{"nested.toml", fill("a = ", "[", 60<<10), "line 1"},
		{"plan.misxml", fill("<FlightPlan>", " ", 3<<20), "limit"},
		{"rows.txt", fill("$$SOE\n", "\n", 33<<20), "limit"},
		{"blank.txt", fill("$$SOE\n", "\n", 31<<20), "limit of 100000 lines"},
		{"script.scl", fill("", "a\n", 17<<20), "at most 2 MiB"},
		{"long.scl", fill("", "a\n", 2<<20-2) + "[", "line 1048576"},
		{"anything.txt", fill("", "X", 65<<20), "limit of 65536 KiB"},
		{"image.fits", fmt.Sprintf("%-2880s", card("SIMPLE  =                    T")+card("BITPIX  = -64")+card("NAXIS   = 2")+card("NAXIS1  = 99999")+card("NAXIS2  = 99999")+card("END")), "claims 79998400008 bytes"},
	} {
		path := filepath.Join(t.TempDir(), c.name)
		_ = os.WriteFile(path, []byte(c.content), 0o600)
		out, err := capped(t, "check", path).CombinedOutput()
		_ = os.Remove(path)
		if err == nil || !strings.HasPrefix(string(out), "mccs: ") || !strings.Contains(string(out), c.want) {
			t.Errorf("%s: %v: %.300s", c.name, err, out)
		}
	}
}

func TestTheEnginesOwnAllowanceHoldsUnderACapOnMemory(t *testing.T) {
	t.Parallel()
	p := startProcess(t, newFolder(t))
	p.login().do("sim.pause") // so that what is asked for need not be sent
	// 32 values and a report's 10, at 50 Hz: 2,100 a second. 119 fill a session.
	fast := "subscribe list=[" + strings.Repeat("das.ins_1_50hz.pitch ", 32) + "] trigger=das.si_flange_acc"
	const recording = "subscribe list=all_alarms file=same.txt"
	for range 16 {
		s := p.login()
		s.hold(119, fast)
		s.hold(16, recording)
	}
	s := p.login()
	s.refuses(fast, "the limit is 4000000")
	s.refuses(recording, "257 files at once")
}

func TestCheckAndTheEngineAgreeOnTheLimitOfAccounts(t *testing.T) {
	t.Parallel()
	folder := newFolder(t)
	path := filepath.Join(folder, "modstor/mccs/config/users.xml")
	one, _ := os.ReadFile(path)
	account := strings.TrimSuffix(strings.TrimPrefix(string(one), "<Users>"), "</Users>")
	for count, refused := range map[int]bool{1000: false, 1001: true} {
		text := "<Users>"
		for i := range count {
			text += strings.Replace(account, "ada", fmt.Sprint("ada", i), 1)
		}
		_ = os.WriteFile(path, []byte(text+"</Users>"), 0o600)
		for _, args := range [][]string{{"check", path}, {"user", "list", "--data", folder}} {
			if out, err := capped(t, args...).CombinedOutput(); (err != nil) != refused || strings.Contains(string(out), "the limit is 1000") != refused {
				t.Errorf("%s with %d accounts: %v: %.200s", args[0], count, err, out)
			}
		}
	}
}
