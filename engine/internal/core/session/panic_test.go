package session

import (
	"errors"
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

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// bareServer has no observatory, which leaves its commands free for faulty handlers.
func bareServer(t *testing.T) *Server {
	dir, dict, loop := datadir.Dir(t.TempDir()), must(dictionary.Builtin()), mission.NewLoop(time.Unix(1e9, 0), 1)
	must(0, dir.Create())
	tree := housekeeping.NewTree(loop.Now)
	for name, source := range dict.Sources {
		if name != dictionary.Session {
			must(0, tree.Mount(name, source))
		}
	}
	state, permissions := must(store.Open(dir.StateFile())), must(account.LoadPermissions(dir.Config(), dict))
	router := must(command.NewRouter(command.Config{Dictionary: dict, Tree: tree, Loop: loop, Units: must(units.Builtin()), Permissions: permissions, Store: state}))
	logs := must(logbook.Open(dir.MissionData(), loop.Now, "", "", func(error) {}))
	server := must(NewServer(Config{
		Router: router, Alerts: must(alert.New(router, logs.Alerts)), Log: logs, Dir: dir, Users: account.Users{Permissions: permissions},
	}))
	t.Cleanup(func() {
		server.Close()
		must(0, errors.Join(logs.Close(), state.Close()))
	})
	return server
}

func TestAPanicFailsItsCommandRaisesAnAlertAndLeavesTheSessionUp(t *testing.T) {
	server := bareServer(t)
	server.Router.Handle("sim.pause", func(*command.Call) error { panic("on the loop") })
	server.Router.HandleDirect("sim.resume", func(call *command.Call) error {
		return call.Go(func() error { panic("in the background") })
	})
	server.Router.Refuse = func(call *command.Call, _ bool, _ *housekeeping.Item) error {
		if call.Route.Name() == "sim.leg" {
			panic("before the handler")
		}
		return nil
	}
	client := scl.NewClient(server.Pipe())
	defer client.Close()
	must(0, client.Login(t.Context(), "ada", "md", ""))
	alerts := make(chan string, 10)
	must(client.Start("subscribe list=all_alerts", func(r scl.Response) { alerts <- r.String() }))

	for line, cause := range map[string]string{"sim.pause": "on the loop", "sim.resume": "in the background", "sim.leg": "before the handler"} {
		if response, _ := client.Do(t.Context(), line); response.Type != scl.Failed || response.Message() != "internal error: "+cause {
			t.Fatalf("%s answered %s", line, response)
		}
		if received := <-alerts; !strings.Contains(received, "ID=INTERNAL_ERROR") || !strings.Contains(received, cause) {
			t.Errorf("%s raised %s", line, received)
		}
		must(client.Do(t.Context(), "alive"))
	}
}
