package app

import (
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"
)

// demoDirector returns a director at a stepped engine, whose demo runs a hundred
// times faster than usual. It also returns the folder that holds temporary files.
func demoDirector(t *testing.T) (s testWorkstation, temporary string) {
	config := configIn(t.TempDir())
	config.Role, config.Engine.Stepped = "md", true
	temporary = t.TempDir()
	t.Setenv("TMPDIR", temporary)
	t.Setenv("TMP", temporary)
	s = openWorkstation(t, config)
	s.demoSecond = 10 * time.Millisecond
	done := make(chan struct{})
	var stepper sync.WaitGroup
	stepper.Go(func() {
		for {
			select {
			case <-done:
				return
			case <-time.After(2 * time.Millisecond):
			}
			s.sessionMu.Lock() // so that the engine is not closed meanwhile
			if v := s.alternate.Load(); v != nil {
				v.engine.Advance(40 * time.Millisecond)
			} else {
				s.live.engine.Advance(40 * time.Millisecond)
			}
			s.sessionMu.Unlock()
		}
	})
	t.Cleanup(func() {
		close(done)
		stepper.Wait()
	})
	return s, temporary
}

func (s testWorkstation) awaitDemo(t *testing.T, what string, holds func(DemoState) bool) {
	t.Helper()
	eventually(t, what, func() bool {
		now := s.Demo()
		if now.Problem != "" {
			t.Fatalf("step %d: %s", now.Step, now.Problem)
		}
		return holds(now)
	})
}

func (s testWorkstation) get(t *testing.T, item string) string {
	t.Helper()
	return s.expect(t, Succeeded, "get list="+item).Final.Args[0].Value.Text
}

func TestDemoDoesWhatItSaysAndWaitsForTheUser(t *testing.T) {
	s, _ := demoDirector(t)
	check(t, s.StartDemo(t.Context(), false))
	s.awaitDemo(t, "it waits", func(d DemoState) bool { return d.Waiting })
	for item, want := range map[string]string{
		"coord.pos.sibs.ra": "NotSet", "sma.chop.frequency": "4", "nod.current": "x", "sim.faults.active": "ta_disconnect",
	} {
		if got := s.get(t, item); !strings.HasPrefix(got, want) {
			t.Errorf("%s is %q, want it to begin with %q", item, got, want)
		}
	}
	// Twice as long as a kiosk would wait.
	began := time.Now()
	eventually(t, "its patience would have run out", func() bool { return time.Since(began) > 2*confirmWaitSeconds*s.demoSecond })
	now, alarms := s.Demo(), s.Alarms()
	if !now.Waiting || len(alarms.All) != 1 || alarms.All[0].ID != "TA_DISCONNECT" || alarms.Unconfirmed != 1 {
		t.Fatalf("the demo is at %+v, with the alarms %+v", now, alarms)
	}
	if last := now.Lines[len(now.Lines)-1]; last != (DemoLine{"sim.fault name=ta_disconnect", Succeeded}) {
		t.Errorf("it shows %+v", last)
	}
	s.Confirm(alarms.All[0])
	s.awaitDemo(t, "it ends", func(d DemoState) bool { return d.Finished })
	eventually(t, "no alarm is left", func() bool { return len(s.Alarms().All) == 0 })
	eventually(t, "the telescope is on its star, and rewound", func() bool {
		return strings.HasPrefix(s.get(t, "coord.pos.sibs.ra"), "3h47m29") && strings.HasPrefix(s.get(t, "ta_state.fd_deg_los"), "2.")
	})
}

func TestLeavingTheDemoLeavesNoTrace(t *testing.T) {
	s, temporary := demoDirector(t)
	tab := Setting[string]{Name: "tab"}
	check(t, s.SignIn(t.Context(), Credentials{Role: "to"}))
	tab.Set(s.Workstation, "mine")
	check(t, s.SignIn(t.Context(), Credentials{Role: "md"}))
	s.expect(t, Succeeded, "sim.leg number=10") // the arrival, with nothing to observe

	check(t, s.StartDemo(t.Context(), false))
	if role := s.Status().Role; role != "to" || tab.Get(s.Workstation) != "" || lastRole.Get(s.Workstation) != "md" {
		t.Errorf("the demo is in the role %s, on the tab %q, and has saved %s", role, tab.Get(s.Workstation), lastRole.Get(s.Workstation))
	}
	tab.Set(s.Workstation, "the demo's")
	s.awaitDemo(t, "its fault stands", func(d DemoState) bool { return d.Waiting })
	check(t, s.GoLive(t.Context()))

	if status := s.Status(); status.Role != "md" || status.Source != Live || s.Demo().Step != 0 || len(s.Alarms().All) > 0 {
		t.Errorf("it came back as %+v, with the alarms %+v", status, s.Alarms())
	}
	if journal := s.Journal(); len(journal) != 1 || s.get(t, "sim.faults.count") != "0" {
		t.Errorf("the live engine has %s faults, and %d commands are listed", s.get(t, "sim.faults.count"), len(journal))
	}
	if left, _ := os.ReadDir(temporary); len(left) > 0 {
		t.Errorf("%v is left on the disk", left)
	}
	check(t, s.SignIn(t.Context(), Credentials{Role: "to"}))
	if tab.Get(s.Workstation) != "mine" {
		t.Errorf("the operator's tab is now %q", tab.Get(s.Workstation))
	}
}

func TestLoopingDemoNeedsNobodyAndKeepsNothing(t *testing.T) {
	s, temporary := demoDirector(t)
	check(t, s.StartDemo(t.Context(), true))
	s.PauseDemo(true) // and its visitor walks away
	alarms := map[string]bool{}
	s.awaitDemo(t, "the third round begins", func(DemoState) bool {
		for _, alarm := range s.Alarms().All {
			alarms[alarm.ID] = true
		}
		return s.Status().Switches == 3
	})
	s.LoopDemo(false)
	if len(alarms) != 1 || !alarms["TA_DISCONNECT"] {
		t.Errorf("it raised %v", alarms)
	}
	eventually(t, "one round's folder is left", func() bool {
		folders, _ := os.ReadDir(temporary)
		return len(folders) == 1
	})
	if files, _ := filepath.Glob(filepath.Join(temporary, "*", "archive", "ark", "*")); len(files) > 0 {
		t.Errorf("it archives %v", files)
	}
}

func TestPausedDemoSendsNothingUntilItIsHurried(t *testing.T) {
	s, _ := demoDirector(t)
	s.demoSecond = 100 * time.Millisecond
	check(t, s.StartDemo(t.Context(), false))
	s.PauseDemo(true)
	began := time.Now()
	eventually(t, "the first step would be over", func() bool { return time.Since(began) > 20*s.demoSecond })
	if now := s.Demo(); now.Step != 1 || !now.Paused {
		t.Fatalf("it has come to %+v", now)
	}
	s.HurryDemo()
	s.awaitDemo(t, "it goes on", func(d DemoState) bool { return d.Step > 1 })
}

func TestKioskStartsNoLiveEngineUntilItIsLeft(t *testing.T) {
	config := configIn(t.TempDir())
	config.Kiosk = true
	s := openWorkstation(t, config)
	archive := filepath.Join(config.Engine.DataDir, "archive")
	if _, err := os.Stat(archive); err == nil || !s.Demo().Looping || s.Status().LiveAddress != "" {
		t.Errorf("the kiosk has an archive (%v), or is %+v and %+v", err, s.Demo(), s.Status())
	}
	check(t, s.GoLive(t.Context()))
	_, err := os.Stat(archive)
	check(t, err)
}

func TestOnlyTheFirstRunWithNoRoleIsAFirstRun(t *testing.T) {
	named, plain := configIn(t.TempDir()), configIn(t.TempDir())
	named.Role = "to"
	for i, config := range []Config{plain, plain, named} {
		s := openWorkstation(t, config)
		if got := s.Status().FirstRun; got != (i == 0) {
			t.Errorf("run %d: FirstRun is %v", i, got)
		}
		check(t, s.Close())
	}
}
