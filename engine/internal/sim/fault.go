package sim

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/imaging"
)

// faults holds what sim.fault can break, by name. A fault changes only the
// hardware: the MCCS notices it, and raises its alerts, as it would a real one.
var faults = map[string]func(s *Simulator, active bool){
	"ta_disconnect":  func(s *Simulator, active bool) { s.telescope.disconnected = active },
	"das_disconnect": func(s *Simulator, active bool) { s.systems.das.unplugged = active },
	"wfi_disconnect": func(s *Simulator, active bool) { s.systems.imagerLost[imaging.WFI] = active },
	"ffi_disconnect": func(s *Simulator, active bool) { s.systems.imagerLost[imaging.FFI] = active },
	"fpi_disconnect": func(s *Simulator, active bool) { s.systems.imagerLost[imaging.FPI] = active },
	"door_jam":       func(s *Simulator, active bool) { s.systems.door.jammed = active },
	"wvm_timeout":    func(s *Simulator, active bool) { s.systems.vapor.hung = active },
	"undervoltage":   func(s *Simulator, active bool) { s.systems.undervoltage = active },

	"turbulence":          func(s *Simulator, active bool) { s.telescope.turbulent = active },
	"cloud":               func(s *Simulator, active bool) { s.optics.cloud = active },
	"warm_air":            func(s *Simulator, active bool) { s.optics.setWarmAir(active) },
	"gyro_jolt":           func(s *Simulator, active bool) { s.telescope.joltGyros(active) },
	"pointing_lost":       func(s *Simulator, active bool) { s.telescope.losePointing(active) },
	"imager_misalignment": func(s *Simulator, active bool) { s.optics.misalignImagers(active) },
	"mirror_misalignment": func(s *Simulator, active bool) { s.optics.misalignMirror(active) },
	"si_misalignment":     func(s *Simulator, active bool) { s.optics.misalignInstrument(active) },
}

// setFault starts or ends a fault.
func (s *Simulator) setFault(name string, active bool) error {
	set, ok := faults[name]
	if !ok {
		return fmt.Errorf("no fault is called %q: choose from %s", name, strings.Join(slices.Sorted(maps.Keys(faults)), ", "))
	}
	set(s, active)
	s.activeFaults = slices.DeleteFunc(s.activeFaults, func(other string) bool { return other == name })
	if active {
		s.activeFaults = append(s.activeFaults, name)
		slices.Sort(s.activeFaults)
	}
	return nil
}

func (s *Simulator) handleFaults(router *command.Router, changed func()) {
	w := router.Tree.Writer("sim.faults")
	publish := func() { w.Text("active", strings.Join(s.activeFaults, " ")).Int("count", len(s.activeFaults)).Commit() }
	router.Handle("sim.fault", func(call *command.Call) error {
		if err := s.setFault(call.Text("name"), call.Bool("active")); err != nil {
			return command.Invalid("name: %w", err)
		}
		publish()
		changed()
		return nil
	})
	publish()
	router.Loop.Every(0, func(time.Time) { s.resumeFaults() })
}

// resumeFaults brings back the last run's faults at the end of the first step. By then the
// MCCS has read each device once, as it had before the fault began.
func (s *Simulator) resumeFaults() {
	if !s.resumed {
		return
	}
	s.resumed = false
	for _, name := range s.activeFaults {
		if name != "gyro_jolt" && name != "pointing_lost" { // these have happened, and are in the saved attitude
			faults[name](s, true)
		}
	}
}
