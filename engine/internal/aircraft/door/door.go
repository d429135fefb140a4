// Package door is the MCCS's side of the cavity door drive system: its
// housekeeping, its alerts and the commands that aim its aperture.
package door

import (
	"encoding/binary"
	"errors"
	"math"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/device/linkstats"
	"mccs/imaging/sky"
)

// The codes of the ICD's enumerations.
const (
	switchClosePark = 2
	switchOpen      = 4
	switchTrack     = 8
	switchEnable    = 1
	flightMode      = 17920
)

// arrivalTolerance is how near to its setpoint the aperture must be for a command to end.
const arrivalTolerance = 0.05 * sky.Degree

var statusBytes = binary.Size(hardware.DoorState{})

type service struct {
	door   hardware.Door
	alerts *alert.Center
	serial *linkstats.Link
	w      *housekeeping.Writer

	state hardware.DoorState
	steps int
	// demands counts the commands, so that one can tell when another has replaced it.
	demands int
	// stallAlarms are the keys of the stall alarms that are active.
	stallAlarms []string
	powerEvent  int
}

// Start adds the door's commands and tasks. The door tracks the telescope to begin with.
func Start(router *command.Router, alerts *alert.Center, door hardware.Door, telescope hardware.Telescope, travel hardware.Travel) {
	// The telescope and the aperture are never further apart than this.
	maxOffset := travel.MaxElevation - hardware.MinAperture
	s := &service{door: door, alerts: alerts, w: router.Tree.Writer("cdds")}
	// The controller's line stays up on its own battery.
	s.serial = linkstats.New(router, "cdds.serial", func() bool { return true })
	s.aim(hardware.DoorDemand{})
	s.powerUp()
	s.publishStall()
	router.Handle("cdds.set_aperture", func(call *command.Call) error {
		return s.move(call, hardware.DoorDemand{Fixed: true, Angle: call.Float("position") * sky.Degree})
	})
	router.Handle("cdds.track_aperture", func(call *command.Call) error {
		offset := call.Float("offset") * sky.Degree
		if math.Abs(offset) > maxOffset {
			return command.Invalid("offset: the aperture is never more than %.2f degrees from the telescope", maxOffset/sky.Degree)
		}
		return s.move(call, hardware.DoorDemand{Angle: offset})
	})
	router.Loop.Every(0, s.step)
	watchBeam(router, alerts, &s.state, telescope)
	router.Loop.Every(time.Second/2, s.publishDrives)
	router.Loop.Every(time.Second, s.publishSealAndSwitches)
}

func (s *service) aim(demand hardware.DoorDemand) {
	s.door.Aim(demand)
	s.serial.Wrote(binary.Size(demand))
	s.demands++
	s.w.Bool("positioning_mode.mode", !demand.Fixed)
	if !demand.Fixed {
		s.w.Float("positioning_mode.offset", demand.Angle/sky.Degree)
	}
	s.w.Commit()
}

// move aims the aperture and waits until it has arrived. If the call is cancelled, the
// aperture stops where it is.
func (s *service) move(call *command.Call, demand hardware.DoorDemand) error {
	if err := s.checkDrives(); err != nil {
		return err
	}
	s.aim(demand)
	if s.state.Motion == hardware.DoorClosed || s.state.Motion == hardware.DoorClosing {
		call.ReplyMessage("the door is closed; the aperture will go there when it opens")
		return nil
	}
	demandNumber := s.demands
	sentAtStep := s.steps
	err := call.Until(func() bool {
		atSetpoint := s.steps > sentAtStep && math.Abs(s.state.Setpoint-s.state.Lower.Position) < arrivalTolerance
		return s.demands != demandNumber || s.checkDrives() != nil || atSetpoint
	})
	switch {
	case s.demands != demandNumber:
		return command.Aborted("another command has moved the aperture")
	case err != nil:
		s.aim(hardware.DoorDemand{Fixed: true, Angle: s.state.Lower.Position})
		return err
	}
	s.publishDrives(time.Time{})
	return s.checkDrives()
}

func (s *service) checkDrives() error {
	switch {
	case s.state.Stalled:
		return errors.New("the door is jammed")
	case s.state.Undervoltage > 0:
		return errors.New("the door's supply voltage is too low to move it")
	}
	return nil
}

func (s *service) step(time.Time) {
	before := s.state
	s.state = s.door.State()
	s.steps++
	s.serial.Read(statusBytes)
	s.watchPower(before.Undervoltage)
	if s.state.Stalled != before.Stalled || s.state.Stalled && s.state.Motion != before.Motion {
		s.announceStall()
	}
}

func (s *service) publishDrives(time.Time) {
	upper, lower := s.state.Upper, s.state.Lower
	s.w.Float("urd_position", upper.Position/sky.Degree).Float("urd_velocity", upper.Velocity/sky.Degree).Float("urd_load", upper.LoadPounds)
	s.w.Float("lfd_position", lower.Position/sky.Degree).Float("lfd_velocity", lower.Velocity/sky.Degree).Float("lfd_load", lower.LoadPounds)
	// Rounding keeps a setpoint at the end of its range from seeming to be beyond it.
	s.w.Float("commanded_setpoint", math.Round(100*s.state.Setpoint/sky.Degree)/100).Commit()
}

func (s *service) publishSealAndSwitches(time.Time) {
	seal := s.state.Seal
	s.w.Bool("urd_seal_status", !seal.Sealed).Bool("urd_seal_vacuum_status", !seal.Venting).Float("urd_seal_pressure", seal.Pressure)
	s.w.Float("urd_seal_stepped_down_pressure", seal.Regulated).Float("urd_seal_supply_pressure", seal.Supply)
	// Valve 1 is at the air bottle, 2 at the seal's inlet and 3 at its vent. A set bit
	// means that the valve is closed.
	s.w.Int("urd_seal_valve_status.sov1", 0)
	s.w.Int("urd_seal_valve_status.sov2", bit(!seal.Filling, 2))
	s.w.Int("urd_seal_valve_status.sov3", bit(!seal.Venting, 4))
	vent := 0.0
	setting := switchClosePark
	if seal.Venting {
		vent = seal.Pressure
	}
	switch s.state.Motion {
	case hardware.DoorOpening:
		setting = switchOpen
	case hardware.DoorOpen:
		setting = switchTrack
	case hardware.DoorClosed, hardware.DoorClosing:
	}
	s.w.Float("urd_seal_vent_pressure", vent).Int("ifd_console_switch_setting", setting).Int("ifd_enable_switch_setting", switchEnable)
	// The lower door's travel ends short of its limit switches.
	s.w.Int("aperture_limit_switches.forward", 0).Int("aperture_limit_switches.middle", 0).Int("aperture_limit_switches.aft", 0).Commit()
}

// bit returns a flag's value in one of the controller's bit fields.
func bit(set bool, value int) int {
	if set {
		return value
	}
	return 0
}
