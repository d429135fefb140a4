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

// simulate provides the simulated observatory. No other file knows the simulator.
func simulate(e *Engine, config Config) (*observatory, error) {
	plan, start, err := e.chooseFlight(config)
	if err != nil {
		return nil, err
	}
	simulator := sim.New(sim.Config{
		Start: start, Seed: config.Seed, Plan: plan, Parked: parking(config.Parked),
		UT1MinusUTC: time.Duration(e.settings.Engine.UT1MinusUTCSeconds * float64(time.Second)),
	})
	return &observatory{
		devices: simulator.Devices(), profile: sim.Profile(), start: start,
		step: simulator.Step, crew: simulator, simulation: simulator,
	}, nil
}

// chooseFlight returns the plan to fly, or nil for the default one, and the time to begin at.
func (e *Engine) chooseFlight(config Config) (*flightplan.Plan, time.Time, error) {
	asked := config.Start.UTC()
	if config.Plan != "" {
		plan, err := flightplan.ReadFile(config.Plan)
		if err != nil {
			return nil, asked, fmt.Errorf("cannot read the flight plan: %w", err)
		}
		return plan, cmp.Or(asked, plan.DefaultStart()), nil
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
