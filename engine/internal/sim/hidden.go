package sim

// SetHiddenFault starts or ends one of sim.fault's faults for a drill. The fault is not listed,
// published or saved, so only its effects show.
func (s *Simulator) SetHiddenFault(name string, active bool) { faults[name](s, active) }
