package pointing

import (
	"math"

	"mccs/engine/internal/astrometry"
	"mccs/engine/internal/command"
	"mccs/imaging/sky"
)

// NameLegTarget makes leg_target a direction in ICRS.
func (p *Pointing) NameLegTarget(direction sky.Vector) {
	p.book.byName[legTarget].define(p.geometry(), starPosition(legTarget, astrometry.Star{Direction: direction, Epoch: 2000}))
	p.book.publishIndex(legTarget)
}

// LeaveLeg gives up the telescope's target, which a turn is about to carry out of reach.
func (p *Pointing) LeaveLeg() {
	p.interrupt(command.Aborted("the aircraft has left the leg"))
	p.target, p.askedForRewind = nil, false
	p.telescope.Stop()
}

// AcquireLeg does what an operator does after a turn: it calibrates the gyros
// and points at leg_target. It leaves a telescope that has a target alone, and
// reports false if it should be asked again later.
func (p *Pointing) AcquireLeg() bool {
	if p.target != nil {
		return true
	}
	g := p.geometry()
	position := p.book.byName[legTarget].Position
	if !p.telescope.Connected() || newTarget(g, position).checkReach(g) != nil {
		return false
	}
	p.calibrate()
	g = p.geometry()
	t := newTarget(g, position)
	if math.Abs(t.angles(g).LOS) > 0.5*sky.Degree {
		t.setLOS(g, rewindTarget(losRate(g, t.attitude(g)), p.losMargin()))
	}
	p.alerts.Clear("ta_state", "xel_los")
	p.hold(g, t)
	return true
}
