package sim

import (
	"mccs/engine/internal/core/command"
	"mccs/imaging/sky"
)

// Handle gives the simulator's commands their handlers. They call changed after a change of
// the faults or the clock. Call it after the tasks that read the devices have been added.
func (s *Simulator) Handle(router *command.Router, changed func()) {
	s.handleFaults(router, changed)
	handleClock(router, changed)
	router.Handle("sim.truth", func(call *command.Call) error {
		ra, dec, vpa := s.trueAttitude().Pointing()
		call.Reply("ra_deg", command.Float(ra/sky.Degree, 7))
		call.Reply("dec_deg", command.Float(dec/sky.Degree, 7))
		call.Reply("vpa_deg", command.Float(vpa/sky.Degree, 5))
		return nil
	})
}

// handleClock handles the commands that stop, start and speed the mission clock.
func handleClock(router *command.Router, changed func()) {
	loop := router.Loop
	w := router.Tree.Writer("sim")
	publish := func() { w.Bool("paused", loop.Paused()).Float("speed", loop.Speed()).Commit() }
	handle := func(name string, change func(*command.Call)) {
		router.Handle(name, func(call *command.Call) error {
			change(call)
			publish()
			changed()
			return nil
		})
	}
	handle("sim.pause", func(*command.Call) { loop.SetPaused(true) })
	handle("sim.resume", func(*command.Call) { loop.SetPaused(false) })
	handle("sim.speed", func(call *command.Call) { loop.SetSpeed(call.Float("factor")) })
	publish()
}
