package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	bolt "go.etcd.io/bbolt"

	"mccs/engine/scl"
)

// ledger is what an engine has acknowledged.
type ledger struct {
	positions, comments, accounts []string
	// confirmed holds the texts of alarms.
	confirmed []string
	// amplitude is the last remembered default that was acknowledged. Each is larger.
	amplitude float64
	// paused is the mission time of the last pause that was acknowledged.
	paused float64
}

// work changes the engine's state in every way until the connection is lost.
func (l *ledger) work(s session, life int, random *rand.Rand) error {
	var err error
	done := func(format string, args ...any) bool {
		_, err = s.Do(s.t.Context(), fmt.Sprintf(format, args...))
		return err == nil
	}
	const maxPositions = 3 // in each life, to stay below the engine's limit
	for step, positions := 0, 0; err == nil; step++ {
		name := fmt.Sprintf("n%d_%d_", life, step)
		switch kind := random.IntN(41) / 10; {
		case kind == 0 && positions < maxPositions && done("coord.position name=%s(ra=1 dec=2)", name):
			l.positions, positions = append(l.positions, name), positions+1
		case kind == 1 && done("comment text=%s", name):
			l.comments = append(l.comments, name)
		case kind == 2 && done("nod.define amplitude=%g pos_angle=0", float64(life)+float64(step)/1e4):
			l.amplitude = float64(life) + float64(step)/1e4
		case kind == 3 && done("set user_alarm_error=%s", name) && done("confirm list=user_alarm_error"):
			l.confirmed = append(l.confirmed, name)
		case kind == 4 && done("accounts.add user=%s role=epo password=x", name):
			l.accounts = append(l.accounts, name)
		}
	}
	return err
}

func (l *ledger) audit(t *testing.T, s session, folder string) {
	t.Helper()
	var comments []byte
	logs, _ := filepath.Glob(filepath.Join(folder, "modstor/mission_data/comlog_*"))
	for _, path := range logs {
		content, _ := os.ReadFile(path)
		comments = append(comments, content...)
	}
	var alarms []scl.Alarm
	if err := json.Unmarshal([]byte(s.text("alarms.active")), &alarms); err != nil {
		t.Fatal(err)
	}
	for kept, names := range map[string][]string{
		s.text("coord.pos.all_names"): l.positions, string(comments): l.comments, s.do("accounts.list").String(): l.accounts,
	} {
		if i := slices.IndexFunc(names, func(name string) bool { return !strings.Contains(kept, name) }); i >= 0 {
			t.Fatalf("%s was acknowledged, and is not in %.200s", names[i], kept)
		}
	}
	for _, alarm := range alarms {
		if slices.Contains(l.confirmed, alarm.Text) || alarm.ID == "STATE_SET_ASIDE" {
			t.Fatalf("this alarm is listed: %+v", alarm)
		}
	}
	if began, _ := strconv.ParseFloat(s.text("sim.start.resumed.mcstime format=%.3f"), 64); began < l.paused {
		t.Fatalf("the flight went on from %.3f, and a pause at %.3f was acknowledged", began, l.paused)
	}
	if amplitude, _ := strconv.ParseFloat(s.text("nod.define.amplitude format=%.17g"), 64); amplitude < l.amplitude {
		t.Fatalf("the default is %g, and %g was acknowledged", amplitude, l.amplitude)
	}
}

// MCCS_KILLS sets the number of kills, for a longer run than the default of 50.
func TestWhatWasAcknowledgedSurvivesKills(t *testing.T) {
	t.Parallel()
	kills, err := strconv.Atoi(cmp.Or(os.Getenv("MCCS_KILLS"), "50"))
	if err != nil {
		t.Fatal("MCCS_KILLS:", err)
	}
	random := rand.New(rand.NewPCG(8, 50))
	for range (kills + livesInAFolder - 1) / livesInAFolder {
		killRepeatedly(t, random)
	}
}

// livesInAFolder keeps a data folder below the engine's limit on positions.
const livesInAFolder = 50

func killRepeatedly(t *testing.T, random *rand.Rand) {
	folder := newFolder(t)
	var acknowledged ledger
	for life := 1; life <= livesInAFolder; life++ {
		if life%5 == 0 { // some starts are cut short too
			starting := capped(t, "serve", "--data", folder, "--listen", "127.0.0.1:0")
			_ = starting.Start()
			time.Sleep(time.Duration(random.IntN(100)) * time.Millisecond)
			_ = starting.Process.Kill()
			_ = starting.Wait()
		}
		p := startProcess(t, folder)
		s := p.login()
		acknowledged.audit(t, s, folder)
		s.do("sim.pause")
		acknowledged.paused, _ = strconv.ParseFloat(s.text("sim.paused.mcstime format=%.3f"), 64)
		s.do("sim.resume")
		name := fmt.Sprintf("user%d_", life)
		if life%10 == 0 { // hashing is too slow to end often before a kill
			s.do("accounts.add role=epo password=x user=" + name)
			acknowledged.accounts = append(acknowledged.accounts, name)
		}
		time.AfterFunc(time.Duration(random.IntN(100_000))*time.Microsecond, func() { _ = p.Process.Kill() })
		if err := acknowledged.work(s, life, random); !errors.Is(err, scl.ErrDisconnected) {
			t.Fatal(err)
		}
		p.kill()
	}
	last := startProcess(t, folder)
	acknowledged.audit(t, last.login(), folder)
	last.kill()
	counts := []int{len(acknowledged.positions), len(acknowledged.comments), len(acknowledged.accounts), len(acknowledged.confirmed), int(acknowledged.amplitude)}
	t.Logf("positions, comments, accounts, confirmations, default: %v", counts)
	if slices.Contains(counts, 0) {
		t.Error("one kind was never acknowledged")
	}
}

func TestADamagedStateFileIsSetAsideAndANewerOneRefused(t *testing.T) {
	t.Parallel()
	folder := newFolder(t)
	path, damaged := filepath.Join(folder, "engine.db"), bytes.Repeat([]byte("damage "), 5000)
	_ = os.WriteFile(path, damaged, 0o600)
	p := startProcess(t, folder)
	aside, _ := filepath.Glob(path + ".damaged-*")
	if len(aside) != 1 {
		t.Fatalf("set aside: %q", aside)
	}
	if kept, _ := os.ReadFile(aside[0]); !bytes.Equal(kept, damaged) {
		t.Error("the damaged file was changed")
	}
	if alarms := p.login().text("all_alarms"); !strings.Contains(alarms, "damaged and is now in "+aside[0]) {
		t.Errorf("the alarms are %s", alarms)
	}
	p.kill()

	db, err := bolt.Open(path, 0o600, nil)
	if err == nil {
		err = errors.Join(db.Update(func(tx *bolt.Tx) error { return tx.Bucket([]byte("meta")).Put([]byte("format_version"), []byte("99")) }), db.Close())
	}
	if err != nil {
		t.Fatal(err)
	}
	before, _ := os.ReadFile(path)
	out, err := capped(t, "serve", "--data", folder, "--listen", "127.0.0.1:0").CombinedOutput()
	if after, _ := os.ReadFile(path); err == nil || !strings.Contains(string(out), "has format 99") || !bytes.Equal(before, after) {
		t.Errorf("it ended with %v, and said %s", err, out)
	}
}

func TestAStateFileThatCannotBeMappedIsNotTakenForDamaged(t *testing.T) {
	t.Parallel()
	folder := newFolder(t)
	startProcess(t, folder).kill()
	if err := os.Truncate(filepath.Join(folder, "engine.db"), 16<<30); err != nil { // sparse, so it takes no room
		t.Skip(err)
	}
	cmd := underUlimit(t, fmt.Sprint("-v ", 8<<20), "serve", "--data", folder, "--listen", "no port") // it ends either way
	out, _ := cmd.CombinedOutput()
	if aside, _ := filepath.Glob(filepath.Join(folder, "*.damaged-*")); len(aside) > 0 || !strings.Contains(string(out), "cannot open the saved state") {
		t.Errorf("it set aside %q, and said %s", aside, out)
	}
}

func TestAPipeInAUsersFolderIsRefusedAndNotWaitedFor(t *testing.T) {
	t.Parallel()
	folder := newFolder(t)
	s := startProcess(t, folder).login()
	s.do("comment text=hello file=notes")
	if err := syscall.Mkfifo(filepath.Join(folder, "modstor/mission_data/mcs_users/ada/comment_files/pipe"), 0o600); err != nil {
		t.Skip(err)
	}
	s.refuses("comment text=hello file=pipe", "not an ordinary file")
}

func TestSIGTERMClosesTheArchivesAndTellsTheClients(t *testing.T) {
	t.Parallel()
	folder := newFolder(t)
	p := startProcess(t, folder)
	s := p.login()
	s.do("subscribe list=coord.lst n_times=2")
	subscription, _ := s.Start("subscribe list=coord.lst", nil)
	s.do("alive")
	if err := errors.Join(p.Process.Signal(syscall.SIGTERM), p.Wait()); err != nil {
		t.Fatal(err)
	}
	if response, _ := subscription.Wait(t.Context()); response.Type != scl.Aborted {
		t.Errorf("the subscription ended with %s", response)
	}
	<-s.Done()
	s.refuses("alive", "shutting down")
	if out := expectOutput(t, "checked", "ark", "verify", folder); strings.Contains(out, "ender") || strings.Count(out, "\n") > 1 {
		t.Errorf("verify says:\n%s", out)
	}
}

// A stopped process is a sleep at its worst: the monotonic clock runs on through it.
func TestASleepCausesNoBurst(t *testing.T) {
	t.Parallel()
	p := startProcess(t, newFolder(t))
	s, began := p.login(), time.Now()
	hertz := map[string]float64{"time interval=0.02": 50, "coord.pos.sibs.ra": 10, "ta_wfi.ccd_image_data.mcstime": 9}
	counts := map[string]*atomic.Int64{}
	for list := range hertz {
		counts[list] = new(atomic.Int64)
		_, _ = s.Start("subscribe list="+list, func(scl.Response) { counts[list].Add(1) })
	}
	const asleep, madeUp = 5 * time.Second, 500 * time.Millisecond
	s.do("alive")
	_ = p.Process.Signal(syscall.SIGSTOP)
	time.Sleep(asleep)
	_ = p.Process.Signal(syscall.SIGCONT)
	s.do("subscribe list=ta_wfi.ccd_image_data.mcstime n_times=2")
	for list, rate := range hertz {
		// A slow machine only lowers the count and raises the bound.
		if got, most := counts[list].Load(), rate*(time.Since(began)-asleep+madeUp).Seconds()+2; got == 0 || float64(got) > most {
			t.Errorf("%s sent %d reports, and its time awake allows %.0f", list, got, most)
		}
	}
}
