package pointing

import (
	"cmp"
	"math"

	"mccs/engine/internal/core/command"
	"mccs/imaging/sky"
)

// CheckSlew returns the reason why Slew would refuse an aim, or nil.
func (p *Pointing) CheckSlew(aim Aim) error {
	g := p.Geometry()
	t := newTarget(g, aim)
	t.mayFlip = true
	return cmp.Or(p.CheckLink(), t.checkReach(g))
}

// Slew does what ta_pos.goto does when it is given only a position, but begins no tracking.
func (p *Pointing) Slew(call *command.Call, aim Aim) error {
	if err := p.CheckSlew(aim); err != nil {
		return err
	}
	g := p.Geometry()
	t := newTarget(g, aim)
	t.mayFlip = true
	if p.mount == nil {
		if t.Position.Oriented {
			t.setVPA(g, g.onTelescope(g.sibs), g.VPA(t.Position))
		}
		if math.Abs(t.angles(g).LOS) > usableLOS {
			p.unwind(g, t)
			if t.Position.Oriented {
				call.Caution("the position's own angle is beyond the range of LOS, and is ignored")
			}
		}
		p.warnOfView(call, g, t)
	} else if t.Position.Oriented {
		call.Caution("the position's own angle is ignored, because this observatory has no rotator")
	}
	p.Guider.Stop()
	return p.move(call, g, t)
}

// Sight returns the astrometric direction that is believed to be where the target belongs.
func (p *Pointing) Sight(g *Geometry) sky.Vector { return g.OnSky(p.currentTarget(g).sight(g)) }

// Moving reports whether the stars would trail. Unlike Settled, it ignores the small
// corrections of tracking, and needs no target.
func (p *Pointing) Moving(g *Geometry) bool {
	const trail = 2 * sky.Arcsecond
	switch {
	case p.pendingMove != nil || p.turn != nil || p.Scanning():
		return true
	case p.mount != nil:
		return p.mount.Slewing()
	}
	return p.target != nil && p.Sight(g).Separation(p.target.direction(g)) > trail
}
