package pointing

import (
	"math"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/core/command"
	"mccs/imaging/sky"
)

// NameLegTarget makes leg_target a direction in ICRS.
func (p *Pointing) NameLegTarget(direction sky.Vector) {
	p.Place(p.Geometry(), legTarget, starPosition(legTarget, astrometry.Star{Direction: direction, Epoch: 2000}))
}

// LeaveLeg gives up the telescope's target, which a turn is about to carry out of reach.
func (p *Pointing) LeaveLeg() {
	p.interrupt(command.Aborted("the aircraft has left the leg"))
	p.Guider.Stop()
	p.target = nil
	p.askedForRewind = false
	p.released = true
	p.telescope.Stop()
}

// AcquireLeg does what an operator does after a turn: it calibrates the gyros
// and points at leg_target. It leaves a telescope that has a target alone, and
// reports false if it should be asked again later.
func (p *Pointing) AcquireLeg() bool {
	if p.target != nil {
		return true
	}
	g := p.Geometry()
	position := p.positions.byName[legTarget].Position
	if !p.telescope.Connected() || g.flight.Reckoned || newTarget(g, g.AimAt(position)).checkReach(g) != nil {
		return false
	}
	p.recalibrate()
	g = p.Geometry()
	t := newTarget(g, g.AimAt(position))
	if math.Abs(t.angles(g).LOS) > 0.5*sky.Degree {
		p.unwind(g, t)
	}
	p.alerts.Clear("ta_state", "xel_los")
	p.hold(g, t)
	return true
}
