package sim

import (
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/sim/ccd"
	"mccs/imaging"
)

// systems is the equipment around the telescope. It follows the flight and the
// telescope, and acts on neither.
type systems struct {
	steppedAt time.Time
	door      door
	das       acquisition
	vapor     vaporMonitor

	// measuredFrom is the leg after which the plan was last measured.
	measuredFrom *flightplan.Leg

	undervoltage bool
	imagerLost   [imaging.CameraCount]bool
}

// Door returns the cavity door.
func (s *Simulator) Door() hardware.Door { return &s.systems.door }

// DAS returns the Data Acquisition Subsystem.
func (s *Simulator) DAS() hardware.DAS { return &s.systems.das }

// VaporMonitor returns the water vapour monitor.
func (s *Simulator) VaporMonitor() hardware.VaporMonitor { return &s.systems.vapor }

func (s *Simulator) stepSystems() {
	y := &s.systems
	y.step(s.aircraft.flight, s.telescope.state.Angles.Elevation)
	if crew := s.aircraft.crew; crew != nil && crew.leg != y.measuredFrom {
		y.measuredFrom, y.das.sensors.LaterLegsMetres = crew.leg, metresAfter(crew.plan, crew.leg)
	}
}

func metresAfter(plan *flightplan.Plan, present *flightplan.Leg) (total float64) {
	from := present.Finish().Site
	for _, leg := range plan.Legs {
		if !leg.Start.After(present.Start) {
			continue
		}
		for _, point := range leg.Waypoints {
			_, metres := from.Toward(point.Site)
			total, from = total+metres, point.Site
		}
	}
	return total
}

// step follows the flight to its present. At the start, and when time has gone
// back, everything takes the state that it would have come to.
func (y *systems) step(flight hardware.Flight, telescopeElevation float64) {
	const longAgo = 24 * time.Hour
	elapsed := min(flight.Time.Sub(y.steppedAt), longAgo)
	if elapsed < 0 {
		elapsed = longAgo
	}
	y.steppedAt = flight.Time
	if elapsed == 0 {
		return
	}
	if elapsed == longAgo { // one step to move the door, and one for its seal
		y.door.step(flight, telescopeElevation, y.undervoltage, elapsed)
	}
	y.door.step(flight, telescopeElevation, y.undervoltage, elapsed)
	y.das.step(flight, &y.door, y.undervoltage, elapsed)
	y.vapor.step(flight, y.undervoltage, elapsed)
}

func (y *systems) cavityCelsius() float64 { return y.das.sensors.Cavity.Celsius }

// restrict returns a camera's view as the door and the camera's link leave it.
func (y *systems) restrict(camera imaging.Camera, view ccd.View) ccd.View {
	view.Connected = view.Connected && !y.imagerLost[camera]
	view.Transparency *= y.door.transmission
	return view
}
