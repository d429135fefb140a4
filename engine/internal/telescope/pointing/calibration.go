package pointing

import (
	"errors"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// minDriftInterval is the least time over which corrections say anything of the gyros' drift.
const minDriftInterval = 30 * time.Second

// Guider tracks on stars. Pointing starts and stops it as the telescope moves from
// target to target.
type Guider interface {
	// Plan checks that a position's guidance can be followed. It returns a function that
	// starts tracking, to be called once the telescope has arrived.
	Plan(call *command.Call, guidance Guidance) (begin func() error, err error)
	Stop()
	// Recalibrated says that the stars are now believed to lie elsewhere, by a turn in ICRS.
	Recalibrated(turn sky.Rotation)
	// CanNudge reports whether guide pulses can make a small move now. Only a mount's can.
	CanNudge() bool
	// FinishMove waits until a mount's guide star is in its new place. nudged says that the
	// mount was sent no goto, so that the pulses must make all of the move.
	FinishMove(call *command.Call, nudged bool) error
}

// calibrate ties the gyros' frame to the sky through the aircraft's attitude and
// the drives' angles.
func (p *Pointing) calibrate() {
	if p.mount != nil {
		p.forgetCorrections()
		return
	}
	flight := p.avionics.Flight()
	state := p.telescope.State()
	p.irf = flight.Observer().Horizon.Mul(flight.Cradle()).Mul(state.Angles.Rotation()).Mul(state.Attitude.Inverse())
	p.firstIRF, p.calibratedAt = p.irf, flight.Time
}

func (p *Pointing) handleInit(*command.Call) error {
	if err := p.CheckLink(); err != nil {
		return err
	}
	if p.avionics.Flight().Reckoned {
		return errors.New("coord.init needs the aircraft's attitude, and the DAS is not connected")
	}
	p.recalibrate()
	return nil
}

func (p *Pointing) recalibrate() {
	before := p.irf
	p.calibrate()
	p.Guider.Recalibrated(p.irf.Mul(before.Inverse()))
}

// Correct changes the calibration so that what was believed to lie in one
// astrometric direction lies in another, with its position angles raised by roll.
// The telescope moves to keep its aim. It returns the turn that was made.
func (p *Pointing) Correct(g *Geometry, believed, actual sky.Vector, roll float64) sky.Rotation {
	to := g.observer.Observed(actual)
	turn := sky.About(to, -roll).Mul(sky.Between(g.observer.Observed(believed), to))
	if p.mount != nil {
		p.correctMount(g, turn)
	} else {
		p.correctGyros(g, turn)
	}
	return sky.About(actual, -roll).Mul(sky.Between(believed, actual))
}

func (p *Pointing) correctGyros(g *Geometry, turn sky.Rotation) {
	p.irf = turn.Mul(p.irf).Unit()
	if baseline := g.Time().Sub(p.calibratedAt); baseline >= minDriftInterval {
		axis, angle := p.firstIRF.Inverse().Mul(p.irf).AxisAngle()
		p.coord.Float("drift_rate", angle/sky.Degree/baseline.Seconds()).Float("drift_axis", -axis.X, -axis.Y, axis.Z).Commit()
	}
}

// AwaitSettling sends the telescope on after a correction, and waits for it.
func (p *Pointing) AwaitSettling(call *command.Call) error {
	if p.Busy() {
		return nil
	}
	return p.move(call, p.Geometry(), p.target)
}

// Remount changes how a camera is believed to lie, by a turn in TARF.
func (p *Pointing) Remount(camera imaging.Camera, turn sky.Rotation) {
	p.mounts[camera] = turn.Mul(p.mounts[camera]).Unit()
}
