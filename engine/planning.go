package engine

import (
	"time"

	"mccs/engine/internal/flight/executor"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning"
	"mccs/engine/internal/sim"
)

// startPlanning lets the planner change the plan that the simulator and the executor follow.
func startPlanning(c *core, simulator *sim.Simulator, executor *executor.Executor) (*planning.Service, error) {
	return planning.Start(planning.Config{
		Router: c.router, Dir: c.dir, Avionics: simulator.Avionics(), Plan: simulator.Plan,
		Amend: func(plan *flightplan.Plan) {
			simulator.Amend(plan)
			executor.Amend()
		},
		Jump: func(plan *flightplan.Plan, when time.Time) {
			c.router.Loop.Jump(when)
			simulator.Join(plan, when)
			executor.Restart()
		},
	})
}
