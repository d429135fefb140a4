package engine

import (
	"cmp"
	"fmt"
	"time"

	"mccs/engine/internal/archive/replay"
	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/executor"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning"
	"mccs/engine/internal/sim"
	"mccs/engine/internal/storage/store"
	"mccs/engine/internal/telescope/imager"
	"mccs/imaging/sky"
)

// observatory is the devices and everything that drives them.
type observatory struct {
	// start is the mission time to begin at.
	start     time.Time
	simulator *sim.Simulator
}

func newObservatory(config Config, file settings.Settings, state *store.Store) (*observatory, error) {
	simulation := sim.Config{Start: cmp.Or(config.Start.UTC(), flightplan.DemoStart), Seed: config.Seed}
	simulation.UT1MinusUTC = time.Duration(file.Engine.UT1MinusUTCSeconds * float64(time.Second))
	if config.Plan != "" {
		plan, err := flightplan.ReadFile(config.Plan)
		if err != nil {
			return nil, fmt.Errorf("cannot read the flight plan: %w", err)
		}
		simulation.Plan, simulation.Start = plan, cmp.Or(config.Start.UTC(), plan.DefaultStart())
	} else if plan, start, err := planning.Accepted(state, config.Start.UTC()); err != nil {
		return nil, err
	} else if plan != nil && config.Parked == nil {
		simulation.Plan, simulation.Start = plan, start
	}
	if p := config.Parked; p != nil {
		site := astrometry.Site{
			Latitude: p.LatitudeDeg * sky.Degree, Longitude: p.LongitudeDeg * sky.Degree, HeightMetres: p.AltitudeFt * hardware.Foot,
		}
		simulation.Parked = &sim.Parking{Site: site, Heading: p.HeadingDeg * sky.Degree}
	}
	return &observatory{start: simulation.Start, simulator: sim.New(simulation)}, nil
}

// wire runs on the loop before its first step. Tasks run in the order that they
// are added here: devices first, then what reads them.
func (o *observatory) wire(c *core) error {
	simulator, router := o.simulator, c.router
	router.Loop.Every(0, simulator.Step)
	simulator.Handle(router)
	executor := executor.Start(router, simulator.Avionics(), simulator.Autopilot(), simulator.Plan)
	simulator.HandlePlan(router, c.dir.FlightPlans(), executor.Restart)
	devices := startSystems(c, simulator)
	guider, err := wireTelescope(c, simulator, devices)
	if err != nil {
		return err
	}
	pointer := guider.Pointing
	executor.Direct(pointer)
	planner, err := startPlanning(c, simulator, executor)
	if err != nil {
		return err
	}
	if err := wireSequences(c, guider, planner); err != nil {
		return err
	}
	router.Handle("dictionary.footprints", pointer.ListFootprints(c.instruments))
	stopImagers, err := imager.Start(imager.Config{
		Router: router, Alerts: c.alerts, Imagers: devices.imagers, Scene: pointer.Scene, Simulated: true,
		Folder: c.dir.Images(), Streaming: c.settings.Streaming, FPIFocus: simulator.FPIFocus(),
	})
	if err != nil {
		return err
	}
	c.onClose(stopImagers)
	return startMetrics(c)
}

// prepareLive returns when the observatory begins, and how to wire it.
func (e *Engine) prepareLive(config Config) (start time.Time, wire func(*core) error, err error) {
	observatory, err := newObservatory(config, e.settings, e.state)
	if err != nil {
		return start, nil, err
	}
	return observatory.start, func(c *core) error {
		replay.HandleLive(c.router)
		if err := c.startArchive(config); err != nil { // first, so that it sees every position come
			return err
		}
		if err := observatory.wire(c); err != nil {
			return err
		}
		return c.startGateway(c.startPackets(config))
	}, nil
}
