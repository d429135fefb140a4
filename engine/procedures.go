package engine

import (
	"errors"

	"mccs/engine/internal/procedure/checklist"
	"mccs/engine/internal/procedure/drill"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/storage/store"
)

// hostedEngine belongs to an engine that another one has started, for a drill or its replay. Such
// an engine has no port, and is reached only through its host's.
type hostedEngine struct {
	// config is the host's configuration folder, which has staff's checklists.
	config datadir.Folder
	// observatory is filled in while the engine starts.
	observatory drill.Observatory
}

// startProcedures adds the checklists and the drills. Call it after everything that publishes.
func (e *Engine) startProcedures(c *core, o *observatory, config Config) error {
	folder := c.dir.Config()
	if e.hosted != nil {
		folder = e.hosted.config
	}
	checklists, err := checklist.Start(checklist.Config{
		Router: c.router, Alerts: c.alerts, Sessions: c.sessions, Folder: folder,
		NewFlight: o.simulation != nil && !o.resumed,
	})
	if err != nil {
		return err
	}
	if e.hosted != nil {
		e.hosted.observatory = drill.Observatory{Router: c.router, Alerts: c.alerts, Checklists: checklists, SetFault: o.simulation.SetHiddenFault}
		return nil
	}
	c.onClose(drill.Start(drill.Config{
		Router: c.router, Alerts: c.alerts, Dir: c.dir, Checklists: checklists.Library, Stepped: config.Stepped,
		Fly: func(f drill.Flight) (drill.Observatory, error) {
			return startHosted(folder, Config{DataDir: string(f.Dir), Plan: f.Plan, Start: f.Start, Speed: f.Speed, Stepped: config.Stepped})
		},
		Replay: func(dir datadir.Dir) (drill.Observatory, error) {
			return startHosted(folder, Config{DataDir: string(dir), Replay: string(dir), Speed: 1, Stepped: config.Stepped})
		},
	}))
	return nil
}

// startHosted starts an engine whose devices are simulated, whatever the host's are.
func startHosted(hostConfig datadir.Folder, config Config) (drill.Observatory, error) {
	e := &Engine{provide: simulate, openStore: store.Open, hosted: &hostedEngine{config: hostConfig}}
	if err := e.start(config); err != nil {
		return drill.Observatory{}, errors.Join(err, e.Close())
	}
	o := e.hosted.observatory
	o.Sessions, o.Close = e.server, e.Close
	return o, nil
}
