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
	das       dataAcquisition
	vapor     vaporMonitor

	// measuredFrom is the leg for which LaterLegsMetres was last worked out.
	measuredFrom *flightplan.Leg

	undervoltage bool
	imagerLost   [imaging.CameraCount]bool
}

func (s *Simulator) stepSystems() {
	sys := &s.systems
	sys.step(s.aircraft.flight, s.telescope.state.Angles.Elevation)
	if crew := s.aircraft.crew; crew != nil && crew.leg != sys.measuredFrom {
		sys.measuredFrom = crew.leg
		sys.das.sensors.LaterLegsMetres = metresAfter(crew.plan, crew.leg)
	}
}

func metresAfter(plan *flightplan.Plan, present *flightplan.Leg) (total float64) {
	from := present.LastWaypoint().Site
	for _, leg := range plan.Legs {
		if !leg.Start.After(present.Start) {
			continue
		}
		for _, point := range leg.Waypoints {
			_, metres := from.Toward(point.Site)
			total += metres
			from = point.Site
		}
	}
	return total
}

// step advances the systems to the flight's time. At the start, and when time has gone
// back, it takes a step of a whole day, so that everything reaches its steady state.
func (sys *systems) step(flight hardware.Flight, telescopeElevation float64) {
	const longAgo = 24 * time.Hour
	elapsed := min(flight.Time.Sub(sys.steppedAt), longAgo)
	if elapsed < 0 {
		elapsed = longAgo
	}
	sys.steppedAt = flight.Time
	if elapsed == 0 {
		return
	}
	if elapsed == longAgo { // one step to move the door, and one for its seal
		sys.door.step(flight, telescopeElevation, sys.undervoltage, elapsed)
	}
	sys.door.step(flight, telescopeElevation, sys.undervoltage, elapsed)
	sys.das.step(flight, &sys.door, sys.undervoltage, elapsed)
	sys.vapor.step(flight, sys.undervoltage, elapsed)
}

func (sys *systems) cavityCelsius() float64 { return sys.das.sensors.Cavity.Celsius }

// cameraView returns a camera's view, dimmed by the door and disconnected if the
// camera's link is lost.
func (sys *systems) cameraView(camera imaging.Camera, view ccd.View) ccd.View {
	view.Connected = view.Connected && !sys.imagerLost[camera]
	view.Transparency *= sys.door.transmission
	return view
}
