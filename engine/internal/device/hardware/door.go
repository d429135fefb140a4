package hardware

import (
	"time"

	"mccs/imaging/sky"
)

// The elevations that the door's aperture can be centred on.
const (
	MinAperture = 23.15 * sky.Degree
	MaxAperture = 58.20 * sky.Degree
)

// Door is the cavity door drive system (CDDS). Its upper rigid door (URD) opens
// and closes the cavity; its lower flexible door (LFD) carries the aperture.
type Door interface {
	State() DoorState
	Aim(DoorDemand)
}

// DoorDemand says where the aperture should be while the door is open.
type DoorDemand struct {
	// Fixed makes Angle an elevation. Otherwise it is an offset from the telescope's.
	Fixed bool
	Angle float64
}

// DoorMotion is what the door is trying to do.
type DoorMotion uint8

// The motions. A door that is open goes on following its demand.
const (
	DoorClosed DoorMotion = iota
	DoorOpening
	DoorOpen
	DoorClosing
)

// DoorDrive is one of the two doors, in radians and seconds.
type DoorDrive struct {
	Position, Velocity float64
	LoadPounds         float64
}

// DoorSeal is the upper door's inflatable seal. Its pressures are in pounds a
// square inch above the cavity's.
type DoorSeal struct {
	Pressure, Regulated, Supply float64
	Sealed, Filling, Venting    bool
}

// DoorState is what the door's controller reports.
type DoorState struct {
	Motion       DoorMotion
	Upper, Lower DoorDrive
	Setpoint     float64
	Seal         DoorSeal
	// Stalled is set once the drives have pushed and the doors have not moved.
	Stalled bool
	// Undervoltage is how long the supply has been too low to drive the doors.
	Undervoltage time.Duration
}
