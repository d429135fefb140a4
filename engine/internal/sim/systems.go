package sim

import (
	"math"
	"time"

	"mccs/engine/internal/hardware"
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

	undervoltage bool
	imagerLost   [imaging.CameraCount]bool
}

// Door returns the cavity door.
func (s *Simulator) Door() hardware.Door { return &s.systems.door }

// DAS returns the Data Acquisition Subsystem.
func (s *Simulator) DAS() hardware.DAS { return &s.systems.das }

// VaporMonitor returns the water vapour monitor.
func (s *Simulator) VaporMonitor() hardware.VaporMonitor { return &s.systems.vapor }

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

// relax moves a value towards a goal as a first-order lag does.
func relax(value, goal float64, elapsed, timeConstant time.Duration) float64 {
	return goal + (value-goal)*math.Exp(-float64(elapsed)/float64(timeConstant))
}

// unitClamp clamps a share to the range from 0 to 1.
func unitClamp(share float64) float64 { return min(max(share, 0), 1) }

// dynamicPascals is the pressure of the oncoming air.
func dynamicPascals(f hardware.Flight) float64 { return 0.7 * 100 * f.PressureHPa * f.Mach * f.Mach }
