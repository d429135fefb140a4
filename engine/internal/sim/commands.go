package sim

import "mccs/engine/internal/command"

// Handle gives the simulator's commands their handlers.
func (s *Simulator) Handle(router *command.Router) {
	s.handleFaults(router)
	handleClock(router)
}
