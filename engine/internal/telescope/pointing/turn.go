package pointing

import (
	"math"

	"mccs/imaging/sky"
)

// fieldTurn is a turn of the field about the line of sight that is under way. The chop
// and the nod may turn with the field, so the aim is renewed in every step of it.
type fieldTurn struct {
	// arrived is set once the telescope has settled. The aim is then renewed a last time.
	arrived bool
	// pivot is nil unless another point than the target must stay in place.
	pivot *pivot
	// unreported is set in an automatic rewind, until it is found to cut an integration.
	unreported bool
}

// pivot is a point of the sky that stays at one place on the telescope, in one chop beam.
type pivot struct {
	boresight sky.Vector
	beam      Beam
	// shift is where the point lies from the target's position.
	shift Shift
}

// seenBy returns where the sky on the pivot will lie from a target's position.
func (v *pivot) seenBy(g *Geometry, t *target) Shift {
	sight := g.Chop.Of(v.beam).Rotation().Apply(v.boresight)
	return ShiftBetween(g.Direction(t.Position), g.observer.Astrometric(t.attitude(g).Apply(sight)))
}

// noteTurn begins a turn if the telescope must roll to get to its target.
func (p *Pointing) noteTurn(g *Geometry) {
	const minTurn = 0.01 * sky.Degree
	halfTurn := g.telescope.Inverse().Mul(p.target.attitude(g)).Z
	if p.turn == nil && 2*math.Abs(halfTurn) > minTurn {
		p.turn = &fieldTurn{}
	}
	if p.turn != nil {
		p.turn.arrived = false
		p.turn.pivot = nil // it belonged to the last target
		p.settled = false
	}
}

// followTurn renews the aim for the field as it lies now, and ends a turn that is over.
func (p *Pointing) followTurn(g *Geometry) {
	turn := p.turn
	if turn.unreported && p.integrating() {
		turn.unreported = false
		p.alerts.RaiseEvent("ta_pos", "INTEGRATION_CUT")
	}
	if turn.arrived && p.settled {
		p.endTurn(g)
		return
	}
	turn.arrived = p.settled
	p.settled = false
	p.target.renewNod(g)
	if turn.pivot != nil {
		p.target.Offset = p.target.Offset.Add(turn.pivot.shift.Sub(turn.pivot.seenBy(g, p.target)))
	}
}

// endTurn gives the chop and the nod back to their own frames.
func (p *Pointing) endTurn(g *Geometry) {
	p.turn = nil
	p.ChopThrow.holdIn(g, p.ChopThrow.own)
	p.NodThrow.holdIn(g, p.NodThrow.own)
}

func (t *target) renewNod(g *Geometry) {
	if t.NodBeam != nil {
		t.Nod = t.NodBeam(g)
	}
}
