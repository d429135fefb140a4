package sim

import "mccs/engine/internal/command"

// Handle gives the simulator's commands their handlers.
func (s *Simulator) Handle(router *command.Router) {
	s.handleFaults(router)
	handleClock(router)
}

// handleClock handles the commands that stop, start and speed the mission clock.
func handleClock(router *command.Router) {
	loop, w := router.Loop, router.Tree.Writer("sim")
	publish := func() { w.Bool("paused", loop.Paused()).Float("speed", loop.Speed()).Commit() }
	handle := func(name string, change func(*command.Call)) {
		router.Handle(name, func(call *command.Call) error {
			change(call)
			publish()
			return nil
		})
	}
	handle("sim.pause", func(*command.Call) { loop.SetPaused(true) })
	handle("sim.resume", func(*command.Call) { loop.SetPaused(false) })
	handle("sim.speed", func(call *command.Call) { loop.SetSpeed(call.Float("factor")) })
	publish()
}
