package sim

import "mccs/engine/internal/command"

// Handle gives the simulator's commands their handlers.
func (s *Simulator) Handle(router *command.Router) {
	router.Handle("sim.fault", func(call *command.Call) error {
		if err := s.SetFault(call.Text("name"), call.Bool("active")); err != nil {
			return command.Invalid("name: %w", err)
		}
		return nil
	})
}
