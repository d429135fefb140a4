// Package sim is the simulated observatory behind the hardware interfaces: the
// aircraft, the telescope and its cameras. Only this package knows their true state.
package sim

import (
	"math/rand/v2"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/sim/ccd"
	"mccs/imaging"
	"mccs/imaging/sky"
)

const (
	// A long step is cut into substeps no longer than these.
	slewingSubstep = 100 * time.Millisecond
	steadySubstep  = time.Second
	// maxSubsteps bounds the work of a step, however long.
	maxSubsteps = 20_000

	// parkedElevation is where the telescope of a parked aircraft starts.
	parkedElevation = 40 * sky.Degree
)

// Config says how a simulation begins.
type Config struct {
	Start time.Time
	// Seed fixes everything that is random.
	Seed uint64
	// Parked holds the aircraft still. Nil joins Plan at Start.
	Parked *Parking
	// Plan is nil for the demo flight or, at another time, one leg on a bright star.
	Plan *flightplan.Plan
	// UT1MinusUTC holds for the whole flight.
	UT1MinusUTC time.Duration
	// Resume is the state to go on from, or nil. Its time is Start.
	Resume *State
}

// Parking is a place and a true heading, in radians.
type Parking struct {
	Site    astrometry.Site
	Heading float64
}

// Simulator is the whole observatory. It is used on the mission loop only.
type Simulator struct {
	start     time.Time
	aircraft  *aircraft
	telescope *telescope
	optics    *optics
	cameras   [imaging.CameraCount]*ccd.Camera
	observer  *astrometry.Observer

	systems      systems
	activeFaults []string
	// resumed says that activeFaults come from the last run, and have yet to take effect.
	resumed bool
}

// New returns an observatory with its telescope at rest: where a resumed flight left it,
// on the leg's target, or in the middle of its range when parked.
func New(config Config) *Simulator {
	// Each model has a stream of its own, so that changing one leaves the others as they were.
	stream := func(number uint64) *rand.Rand { return rand.New(rand.NewPCG(config.Seed, number)) }
	s := &Simulator{start: config.Start}
	s.aircraft = newAircraft(stream(1))
	s.aircraft.flight.UT1MinusUTC = config.UT1MinusUTC
	switch {
	case config.Parked != nil:
		s.aircraft.park(config.Start, *config.Parked)
	case config.Plan != nil:
		s.aircraft.join(config.Start, newCrew(config.Plan))
	default:
		s.aircraft.join(config.Start, newCrew(defaultPlan(config.Start)))
	}
	if config.Resume != nil && config.Parked == nil {
		s.aircraft.resume(config.Resume.Aircraft)
	}
	s.observer = s.aircraft.flight.Observer()
	angles := s.restingAngles()
	if config.Resume != nil {
		angles = s.anglesAt(config.Resume.Attitude)
		s.activeFaults, s.resumed = config.Resume.Faults, true
	}
	s.telescope = newTelescope(config.Start, s.cradle(), angles, stream(2))
	s.stepSystems()
	s.optics = newOptics(&s.aircraft.flight, s.systems.cavityCelsius(), s.telescope.state.Angles.Elevation)
	seeds := stream(3)
	for i := range s.cameras {
		s.cameras[i] = ccd.New(imaging.Camera(i), seeds.Uint64())
	}
	return s
}

// Devices returns the simulated hardware.
func (s *Simulator) Devices() hardware.Devices {
	devices := hardware.Devices{
		Telescope: s.telescope, Avionics: s.aircraft, Autopilot: s.aircraft,
		Mirror: s.optics.mirror, FPIFocus: &s.optics.fpiFocus, ScienceCamera: s,
		DAS: &s.systems.das, Door: &s.systems.door, VaporMonitor: &s.systems.vapor,
	}
	for i, camera := range s.cameras {
		devices.Imagers[i] = camera
	}
	return devices
}

// Profile describes the simulated hardware.
func Profile() hardware.Profile {
	profile := hardware.SOFIA()
	profile.Simulated = true
	return profile
}

// Step advances everything to now, by a step of any length. It ignores a time
// that has passed.
func (s *Simulator) Step(now time.Time) {
	minSubstep := now.Sub(s.aircraft.flight.Time) / maxSubsteps
	for at := s.aircraft.flight.Time; at.Before(now); {
		substep := steadySubstep
		if s.telescope.slewing {
			substep = slewingSubstep
		}
		at = at.Add(min(max(substep, minSubstep), now.Sub(at)))
		s.observer = s.aircraft.advance(at)
		s.telescope.advance(at, s.cradle())
	}
	s.stepCameras(ccd.View{Connected: true, Attitude: s.trueAttitude(), Transparency: 1})
}

// cradle turns the frame of the telescope's cradle into observed directions.
func (s *Simulator) cradle() sky.Rotation { return s.observer.Horizon.Mul(s.aircraft.flight.Cradle()) }

// trueAttitude turns TARF into ICRS.
func (s *Simulator) trueAttitude() sky.Rotation {
	return s.observer.AstrometricAttitude(s.telescope.opticalAttitude(s.aircraft.flight.Time.Sub(s.start).Seconds()))
}
