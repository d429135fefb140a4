package engine

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"mccs/engine/internal/core/account"
	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/comment"
	"mccs/engine/internal/core/control"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/logbook"
	"mccs/engine/internal/core/session"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/storage/store"
	"mccs/engine/internal/telescope/instrument"
	"mccs/engine/internal/text/units"
)

// core is the MCCS without an observatory: the services that every other part is wired
// to. The router carries the loop, the tree, the units and the store.
type core struct {
	dir         datadir.Dir
	settings    settings.Settings
	missionID   string
	router      *command.Router
	alerts      *alert.Center
	instruments *instrument.Registry
	comments    *comment.Comments
	// sessions lets a part of the engine send commands as a user.
	sessions *session.Server
	// archiveNearlyFull is nil where nothing is archived.
	archiveNearlyFull func() bool
	// onClose adds something to do at Close, after the sessions and the clock have
	// stopped.
	onClose func(func() error)
}

func (e *Engine) assembleCore(dir datadir.Dir, state *store.Store, travel hardware.Travel) (*core, error) {
	router, err := e.newRouter(dir, state, travel)
	if err != nil {
		return nil, err
	}
	c := &core{dir: dir, settings: e.settings, missionID: readMissionID(dir), router: router, onClose: e.onClose}
	raise := func(key string, values ...string) {
		e.loop.Do(func() {
			if c.alerts != nil {
				c.alerts.Raise("mccs", key, values...)
			}
		})
	}
	logs, err := logbook.Open(dir.MissionData(), e.loop.Now, Version, c.missionID, func(err error) { raise("LOG_FAILED", err.Error()) })
	if err != nil {
		return nil, err
	}
	e.onClose(logs.Close)
	e.onClose(func() error {
		e.loop.Wait()
		return nil
	})
	state.OnFailure(func(err error) { raise("STATE_NOT_SAVED", "the engine's state", err.Error()) })
	e.loop.Do(func() { err = e.addServices(c, logs, state) })
	e.loop.OnPanic = func(cause error) { c.alerts.Raise("mccs", "INTERNAL_ERROR", "the mission loop", cause.Error()) }
	return c, err
}

func (e *Engine) addServices(c *core, logs *logbook.Logbook, state *store.Store) (err error) {
	c.alerts, err = alert.New(c.router, logs.Alerts)
	if err != nil {
		return err
	}
	if state.SetAside != "" {
		c.alerts.RaiseEvent("mccs", "STATE_SET_ASIDE", state.SetAside)
	}
	c.comments = comment.Handle(c.router, logs.Comments, c.dir)
	c.instruments, err = instrument.New(c.router, c.alerts, c.dir, e.settings.INDI.IsSet() && e.hosted == nil)
	if err != nil {
		return err
	}
	e.server, err = session.NewServer(session.Config{
		Router: c.router, Alerts: c.alerts, Log: logs, Dir: c.dir, Revision: Version, MissionID: c.missionID,
		Users: account.Users{Config: c.dir.Config(), Permissions: c.router.Permissions},
	})
	c.sessions = e.server
	if err != nil {
		return err
	}
	c.onClose(control.Start(control.Config{Router: c.router, Alerts: c.alerts, Sessions: c.sessions}))
	return nil
}

func (e *Engine) newRouter(dir datadir.Dir, state *store.Store, travel hardware.Travel) (_ *command.Router, err error) {
	config := command.Config{Loop: e.loop, Tree: housekeeping.NewTree(e.loop.Now), Store: state}
	config.Dictionary, err = dictionary.Builtin()
	if err != nil {
		return nil, err
	}
	config.Units, err = units.Builtin()
	if err != nil {
		return nil, err
	}
	if err := dir.Config().ReadXML("units.xml", config.Units.Add); err != nil {
		return nil, err
	}
	config.Permissions, err = account.LoadPermissions(dir.Config(), config.Dictionary)
	if err != nil {
		return nil, err
	}
	for _, name := range slices.Sorted(maps.Keys(config.Dictionary.Sources)) {
		if name == dictionary.Session {
			continue
		}
		source := config.Dictionary.Sources[name]
		if name == "ta_state" {
			source = withTravel(source, travel)
		}
		if err := config.Tree.Mount(name, source); err != nil {
			return nil, fmt.Errorf("dictionary/%s_data.xml: %w", name, err)
		}
	}
	return command.NewRouter(config)
}

func readMissionID(dir datadir.Dir) string {
	text, _ := dir.MissionData().ReadText("mission_id.txt", 4<<10) // without the file, the ICD's default name is used
	line, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	return cmp.Or(strings.TrimSpace(line), "MID_Undefined")
}
