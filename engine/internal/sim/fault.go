package sim

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// faults holds what sim.fault can break, by name. A fault changes only the
// hardware: the MCCS notices it, and raises its alerts, as it would a real one.
var faults = map[string]func(s *Simulator, active bool){
	"ta_disconnect": func(s *Simulator, active bool) { s.telescope.disconnected = active },
}

// SetFault starts or ends a fault.
func (s *Simulator) SetFault(name string, active bool) error {
	set, ok := faults[name]
	if !ok {
		return fmt.Errorf("no fault is called %q: choose from %s", name, strings.Join(slices.Sorted(maps.Keys(faults)), ", "))
	}
	set(s, active)
	return nil
}
