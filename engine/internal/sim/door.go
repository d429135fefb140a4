package sim

import (
	"math"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

// The cavity door's performance, in radians, seconds, pounds and pounds a square inch.
const (
	doorSpeed = 2 * sky.Degree
	// upperDoorLead is how far above the aperture the upper door stays while it is open.
	upperDoorLead = 22 * sky.Degree
	// The aperture passes all the light within clearAperture of its centre, and
	// none beyond blindAperture.
	clearAperture = 3 * sky.Degree
	blindAperture = 18 * sky.Degree
	// doorStallError is the lag at which a drive that cannot move pushes its hardest.
	doorStallError = 0.01 * sky.Degree

	doorWeightLoad   = 900
	doorFrictionLoad = 400
	doorStallLoad    = 6500
	doorLoadPerPa    = 0.12

	sealFull        = 20
	sealRate        = 2
	sealRegulated   = 45
	sealBottleFull  = 3000
	sealBottleSpent = 5 // the bottle's loss of pressure for each unit that the seal gains
)

// door implements hardware.Door.
type door struct {
	state  hardware.DoorState
	demand hardware.DoorDemand
	jammed bool
	// bottleUsed is how far the seal's supply has fallen since the flight began.
	bottleUsed float64
	// transmission is the share of the sky's light that reaches the telescope.
	transmission float64
}

func (d *door) State() hardware.DoorState { return d.state }

func (d *door) Aim(demand hardware.DoorDemand) { d.demand = demand }

// openness is 0 for a closed cavity and 1 for an open one.
func (d *door) openness() float64 {
	return unitClamp(d.state.Upper.Position / (hardware.MinAperture + upperDoorLead))
}

func (d *door) step(flight hardware.Flight, telescope float64, undervoltage bool, elapsed time.Duration) {
	s := &d.state
	open := flight.Phase.Observing()
	s.Setpoint = d.demand.Angle
	if !d.demand.Fixed {
		s.Setpoint += telescope
	}
	s.Setpoint = min(max(s.Setpoint, hardware.MinAperture), hardware.MaxAperture)
	upperGoal := s.Setpoint + upperDoorLead
	if !open {
		s.Setpoint, upperGoal = hardware.MinAperture, 0
	}

	seconds := elapsed.Seconds()
	reach := doorSpeed * seconds
	if undervoltage {
		s.Undervoltage += elapsed
		reach = 0
	} else {
		s.Undervoltage = 0
		d.stepSeal(!open && s.Upper.Position == 0, seconds)
	}
	if s.Seal.Pressure > 0 { // moving the door would tear an inflated seal
		upperGoal = s.Upper.Position
	}
	lag := max(math.Abs(upperGoal-s.Upper.Position), math.Abs(s.Setpoint-s.Lower.Position))
	s.Stalled = d.jammed && (s.Stalled || reach > 0 && lag > doorStallError)
	if d.jammed {
		reach = 0
	}
	wind := doorLoadPerPa * dynamicPascals(flight) * d.openness()
	d.drive(&s.Upper, upperGoal, reach, seconds, wind)
	d.drive(&s.Lower, s.Setpoint, reach, seconds, wind/2)

	switch {
	case !open && s.Upper.Position == 0:
		s.Motion = hardware.DoorClosed
	case !open:
		s.Motion = hardware.DoorClosing
	case s.Motion == hardware.DoorOpen || s.Upper.Position == s.Setpoint+upperDoorLead:
		s.Motion = hardware.DoorOpen
	default:
		s.Motion = hardware.DoorOpening
	}
	const beamHalfWidth = 15 * sky.Degree // as the upper door's edge sees it
	throughAperture := (blindAperture - math.Abs(telescope-s.Lower.Position)) / (blindAperture - clearAperture)
	pastUpperDoor := (s.Upper.Position - telescope + beamHalfWidth) / (2 * beamHalfWidth)
	d.transmission = unitClamp(min(throughAperture, pastUpperDoor))
	if flight.Phase == hardware.Preflight { // the ground crew fills the bottle
		d.bottleUsed = 0
	}
}

func (d *door) drive(drive *hardware.DoorDrive, goal, reach, seconds, windLoad float64) {
	from := drive.Position
	drive.Position = approach(from, goal, reach)
	if math.Abs(goal-from) <= reach {
		drive.Position = goal // without rounding error
	}
	drive.Velocity = (drive.Position - from) / seconds
	drive.LoadPounds = doorWeightLoad*math.Cos(drive.Position) + windLoad + doorFrictionLoad*drive.Velocity/doorSpeed
	if d.state.Stalled {
		drive.LoadPounds = doorStallLoad
	}
}

func (d *door) stepSeal(inflate bool, seconds float64) {
	seal := &d.state.Seal
	goal := 0.0
	if inflate {
		goal = sealFull
	}
	from := seal.Pressure
	seal.Pressure = approach(from, goal, sealRate*seconds)
	d.bottleUsed += sealBottleSpent * max(seal.Pressure-from, 0)
	seal.Regulated = sealRegulated
	seal.Supply = max(sealBottleFull-d.bottleUsed, sealBottleFull/2)
	seal.Sealed = seal.Pressure > 0.9*sealFull
	seal.Filling = inflate
	seal.Venting = !inflate
}
