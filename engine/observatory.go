package engine

import (
	"time"

	"mccs/engine/internal/archive/replay"
	"mccs/engine/internal/astro/ephemeris"
	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/flight/executor"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning/guidestar"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/telescope/acquire"
	"mccs/engine/internal/telescope/imager"
	"mccs/engine/internal/telescope/mount"
	"mccs/imaging"
)

// provider makes an observatory. It may use the engine's settings and its saved state.
type provider func(*Engine, Config) (*observatory, error)

// provideBySettings chooses a real telescope if the settings name one, and otherwise the simulator.
func provideBySettings(e *Engine, config Config) (*observatory, error) {
	if e.settings.INDI.IsSet() {
		return connectINDI(e, config)
	}
	return simulate(e, config)
}

// observatory is all that a provider hands to the engine.
type observatory struct {
	devices hardware.Devices
	profile hardware.Profile
	// start is the mission time to begin at.
	start time.Time
	// step brings the devices' state up to date. It runs first in each step of the loop.
	step func(now time.Time)
	// crew is nil where no flight plan is flown.
	crew crew
	// simulation is nil where the devices are real.
	simulation simulation
	// drive is set while wiring, where there is an equatorial mount.
	drive *mount.Drive
	// resumed says that the flight of the last run goes on, from start.
	resumed bool
	// newTotals says that the saved totals are known to belong to another flight.
	newTotals bool
	// choice is set where the devices are simulated.
	choice flightChoice
	// These are set by wire, and not by the provider.
	cameras    *imager.Service
	guideStars guidestar.Config
	acquirer   *acquire.Service
}

// crew flies a flight plan.
type crew interface {
	// Plan returns nil while the aircraft is parked.
	Plan() *flightplan.Plan
	// Amend switches to a plan that matches the old one up to the present.
	Amend(*flightplan.Plan)
	// Join moves the observatory to a time of any plan.
	Join(plan *flightplan.Plan, when time.Time)
}

// simulation is what only simulated devices can do, and what they must be told.
type simulation interface {
	// Handle adds the commands for faults, the true pointing and the clock. They call
	// changed after each change to what a restart brings back.
	Handle(router *command.Router, changed func())
	// State returns what the devices need to go on after a restart.
	State() simulatorState
	// HandlePlan adds the commands that jump to another leg or plan. They call joined
	// after each jump, and tell it whether a plan was loaded.
	HandlePlan(router *command.Router, plans datadir.Folder, joined func(loaded bool))
	// SetHiddenFault starts or ends a fault for a drill, and publishes nothing of it.
	SetHiddenFault(name string, active bool)
	// ShadeFPI says whether the instrument takes all the light and leaves the FPI none.
	ShadeFPI(shaded bool)
	// ShowBody puts a member of the solar system in the sky.
	ShowBody(file string, table *ephemeris.Table)
	// WatchSurveys puts a folder's images in the sky, and MarkSurveys tells a scene of those in view.
	WatchSurveys(loop *mission.Loop, alerts *alert.Center, folder datadir.Folder)
	MarkSurveys(scene *imaging.Scene)
}

// plan returns the plan being flown, or nil.
func (o *observatory) plan() *flightplan.Plan {
	if o.crew == nil {
		return nil
	}
	return o.crew.Plan()
}

// prepareLive asks the provider for the observatory.
func (e *Engine) prepareLive(config Config) (dataSource, error) {
	o, err := e.provide(e, config)
	if err != nil {
		return dataSource{}, err
	}
	return dataSource{start: o.start, travel: o.profile.Travel, wallClock: o.onGround(), wire: func(c *core) error {
		c.router.Tree.Writer("sim").Bool("simulated", o.profile.Simulated).Commit()
		replay.HandleLive(c.router)
		if err := c.startArchive(config); err != nil { // first, so that it records every position from its creation
			return err
		}
		if err := o.wire(c); err != nil {
			return err
		}
		if err := c.startGateway(c.startPackets(config)); err != nil {
			return err
		}
		return e.startProcedures(c, o, config)
	}}, nil
}

// wire runs on the loop before its first step. Tasks run in the order that they
// are added here: devices first, then what reads them.
func (o *observatory) wire(c *core) error {
	router := c.router
	router.Loop.Every(0, o.step)
	var flight *executor.Executor // nil on the ground
	if !o.onGround() {
		flight = executor.Start(router, o.devices.Avionics, o.devices.Autopilot, o.plan)
	}
	o.wireSimulation(c, flight)
	linked := o.startSystems(c)
	telescope, err := o.wireTelescope(c, linked)
	if err != nil {
		return err
	}
	if flight != nil {
		flight.Attach(telescope.pointing)
	}
	if err := o.wirePlanning(c, flight, telescope.tracker); err != nil {
		return err
	}
	o.cameras, err = imager.Start(imager.Config{
		Router: router, Alerts: c.alerts, Imagers: linked.Imagers, FPIFocus: linked.FPIFocus, Profile: o.profile,
		Cameras: linked.Cameras, Tracker: telescope.tracker, SetSensor: telescope.pointing.SetSensor,
		Scene: telescope.pointing.Scene, Folder: c.dir.Images(), Streaming: c.settings.Streaming,
	})
	if err != nil {
		return err
	}
	c.onClose(o.cameras.Close)
	o.acquirer, err = acquire.Start(acquire.Config{
		Router: router, Alerts: c.alerts, Pointing: telescope.pointing, Tracker: telescope.tracker, Cameras: o.cameras,
		ChooseStars: o.guideStars.Boxes,
	})
	if err != nil {
		return err
	}
	c.onClose(o.acquirer.Close)
	if o.onGround() {
		return o.wireGround(c, telescope)
	}
	if err := o.startMetrics(c, flight); err != nil {
		return err
	}
	if err := keepSetup(c, telescope, flight, o.resumed); err != nil {
		return err
	}
	o.wireResume(c, flight)
	return nil
}

func (o *observatory) wireSimulation(c *core, flight *executor.Executor) {
	if o.simulation == nil {
		c.router.Absent("simulator", "sim")
		return
	}
	o.simulation.HandlePlan(c.router, c.dir.FlightPlans(), flight.Restart)
	c.router.Loop.Every(0, func(time.Time) { o.simulation.ShadeFPI(!c.instruments.Current().FPI) })
}

// withTravel returns a copy of ta_state whose elevations have the limits of a
// telescope's drive. The limit alerts and the consoles' gauges follow from those.
func withTravel(taState *dictionary.Node, travel hardware.Travel) *dictionary.Node {
	taState = taState.Clone()
	low, high := travel.Degrees()
	for _, name := range []string{"ta_deg_el", "coarse_deg_el", "iqc.set_point"} {
		item := taState.Child(name)
		item.Low, item.High = &low, &high
	}
	return taState
}
