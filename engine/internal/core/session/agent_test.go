package session

import (
	"slices"
	"strings"
	"testing"
	"time"

	"mccs/engine/internal/core/account"
	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/logbook"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/storage/store"
	"mccs/engine/internal/text/units"
	"mccs/engine/scl"
)

// newBareServer has no observatory: only ta_pos.stop, which takes a second.
func newBareServer(t *testing.T) *Server {
	must := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	dir, loop := datadir.Dir(t.TempDir()), mission.NewLoop(time.Unix(1e9, 0), 1)
	must(dir.Create())
	config := command.Config{Loop: loop, Tree: housekeeping.NewTree(loop.Now)}
	var err error
	config.Store, err = store.Open(dir.StateFile())
	must(err)
	config.Dictionary, err = dictionary.Builtin()
	must(err)
	config.Units, err = units.Builtin()
	must(err)
	config.Permissions, err = account.LoadPermissions(dir.Config(), config.Dictionary)
	must(err)
	for name, source := range config.Dictionary.Sources {
		if name != dictionary.Session {
			must(config.Tree.Mount(name, source))
		}
	}
	router, err := command.NewRouter(config)
	must(err)
	router.Handle("ta_pos.stop", func(call *command.Call) error { return call.Sleep(time.Second) })
	logs, err := logbook.Open(dir.MissionData(), loop.Now, "0", "test", func(err error) { t.Error(err) })
	must(err)
	alerts, err := alert.New(router, logs.Alerts)
	must(err)
	server, err := NewServer(Config{Router: router, Alerts: alerts, Log: logs, Dir: dir, Users: account.Users{Permissions: config.Permissions}})
	must(err)
	loop.Every(0, func(time.Time) { router.Poll() })
	t.Cleanup(func() {
		server.Close()
		must(logs.Close())
		must(config.Store.Close())
	})
	return server
}

func sendAs(t *testing.T, s *Server, role, line string) (pending *PendingCommand) {
	s.Router.Loop.Do(func() {
		agent, err := s.OpenAgent("ann", role, "a test")
		if err != nil {
			t.Fatal(err)
		}
		pending = agent.Send(line)
	})
	return pending
}

func TestAnAgentsCommandEndsWithTheStepThatEndsIt(t *testing.T) {
	s := newBareServer(t)
	pending := sendAs(t, s, "to", "ta_pos.stop")
	s.Router.Loop.Advance(time.Second - mission.Tick)
	if pending.Ended() {
		t.Fatal("it ended early")
	}
	s.Router.Loop.Advance(mission.Tick)
	if !pending.Ended() || pending.Err() != nil {
		t.Fatalf("ended %v, with %v", pending.Ended(), pending.Err())
	}
	names := s.Dir.MissionData().Names()
	log, _ := s.Dir.MissionData().ReadText(names[slices.IndexFunc(names, func(name string) bool { return strings.HasPrefix(name, "cmdlog") })], 1<<20)
	for _, want := range []string{"session_ann_to_0", "login user=ann role=to (for a test)", "1 ta_pos.stop", "1 :"} {
		if !strings.Contains(log, want) {
			t.Errorf("the command log lacks %q:\n%s", want, log)
		}
	}
}

func TestAnAgentsCommandIsCancelledOrEndsWithTheEngine(t *testing.T) {
	s := newBareServer(t)
	cancelled, left := sendAs(t, s, "to", "ta_pos.stop"), sendAs(t, s, "to", "ta_pos.stop")
	s.Router.Loop.Do(cancelled.Cancel)
	s.Router.Loop.Advance(0)
	if !cancelled.Ended() || cancelled.Final != scl.Aborted || left.Ended() {
		t.Errorf("the cancelled one answered %c; the other has ended: %v", cancelled.Final, left.Ended())
	}
	s.Close()
	if !left.Ended() || left.Message() != ErrShutdown.Error() {
		t.Errorf("at Close it answered %c %s", left.Final, left.Message())
	}
}

func TestCheckingAndSendingRefuseAlike(t *testing.T) {
	s := newBareServer(t)
	for _, c := range []struct{ role, line, want string }{
		{"epo", "ta_pos.stop", "Insufficient permission"},
		{"to", "ta_pos.sotp", "unknown command"},
		{"to", "ta_pos.stop now=yes", "has no argument"},
		{"to", "ta_pos.stop\n2 ta_pos.stop", "expected keyword=value"},
		{"to", "ta_pos.stop timeout=-1", "timeout"},
		{"to", "set no_such_item=1", "knows no item"},
		{"to", "subscribe list=time", "needs a connection"},
		{"md", "accounts.list", "needs a connection"},
		{"to", "comment comment=" + strings.Repeat("x", scl.MaxLine), "at most"},
	} {
		_, checked := CheckLine(s.Router.NewChecker(c.role), c.line)
		for _, err := range []error{checked, sendAs(t, s, c.role, c.line).Err()} {
			if err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("%.40q as %s: got %v, want %q", c.line, c.role, err, c.want)
			}
		}
	}
}
