package engine

import (
	"cmp"
	"fmt"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning"
	"mccs/engine/internal/sim"
	"mccs/imaging/sky"
)

// simulatorState is the simulator's part of a saved flight.
type simulatorState = sim.State

// simulate provides the simulated observatory. No other file knows the simulator.
func simulate(e *Engine, config Config) (_ *observatory, err error) {
	var asked *flightplan.Plan
	if config.Plan != "" {
		asked, err = flightplan.ReadFile(config.Plan)
		if err != nil {
			return nil, fmt.Errorf("cannot read the flight plan: %w", err)
		}
	}
	choice, err := chooseResume(e.state, config, asked)
	if err != nil {
		return nil, err
	}
	setup := sim.Config{
		Seed: config.Seed, Parked: parking(config.Parked),
		UT1MinusUTC: time.Duration(e.settings.Engine.UT1MinusUTCSeconds * float64(time.Second)),
	}
	resumed := choice.saved != nil
	if resumed {
		setup.Resume = &choice.saved.Simulator
		setup.Plan, setup.Start = choice.plan, setup.Resume.Time
	} else {
		setup.Plan, setup.Start, err = e.chooseNewFlight(config, asked)
		if err != nil {
			return nil, err
		}
	}
	simulator := sim.New(setup)
	return &observatory{
		devices: simulator.Devices(), profile: sim.Profile(), start: setup.Start,
		step: simulator.Step, crew: simulator, simulation: simulator,
		resumed: resumed, choice: choice,
		// Release 0.2.0 saved totals but no flight, and those go on as they did there.
		newTotals: !resumed && (choice.hadFlight || config.Fresh || !config.Start.IsZero()),
	}, nil
}

// chooseNewFlight returns the plan to fly, or nil for the default one, and the time to
// begin at. given is the plan of --plan, or nil.
func (e *Engine) chooseNewFlight(config Config, given *flightplan.Plan) (*flightplan.Plan, time.Time, error) {
	asked := config.Start.UTC()
	if given != nil {
		return given, cmp.Or(asked, given.DefaultStart()), nil
	}
	plan, start, err := planning.Accepted(e.state, asked)
	if err != nil || plan != nil && config.Parked == nil {
		return plan, start, err
	}
	return nil, cmp.Or(asked, flightplan.DemoStart), nil
}

func parking(p *Parked) *sim.Parking {
	if p == nil {
		return nil
	}
	site := astrometry.Site{
		Latitude: p.LatitudeDeg * sky.Degree, Longitude: p.LongitudeDeg * sky.Degree, HeightMetres: p.AltitudeFt * hardware.Foot,
	}
	return &sim.Parking{Site: site, Heading: p.HeadingDeg * sky.Degree}
}
