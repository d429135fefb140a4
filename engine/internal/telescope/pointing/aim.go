package pointing

import (
	"math"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

// Shift is a displacement from one direction in ICRS to another. It lies in the plane
// tangent to the sky at the first direction. A small shift is in radians.
type Shift struct{ East, North float64 }

// ShiftBetween returns the shift to a direction that is less than 90° away.
func ShiftBetween(from, to sky.Vector) Shift {
	d := hardware.DeflectionTo(northUp(from).Inverse().Apply(to))
	return Shift{real(d), imag(d)}
}

// From returns the direction that is reached by shifting an origin.
func (s Shift) From(origin sky.Vector) sky.Vector {
	if s == (Shift{}) {
		return origin
	}
	return northUp(origin).Apply(sky.Vector{X: s.East, Y: s.North, Z: 1}.Unit())
}

// Add returns s + t.
func (s Shift) Add(t Shift) Shift { return Shift{s.East + t.East, s.North + t.North} }

// Sub returns s − t.
func (s Shift) Sub(t Shift) Shift { return s.Add(t.Scale(-1)) }

// Scale returns s multiplied by k.
func (s Shift) Scale(k float64) Shift { return Shift{k * s.East, k * s.North} }

// Length returns the size of the shift.
func (s Shift) Length() float64 { return math.Hypot(s.East, s.North) }

// Clockwise returns the shift turned as the sky is seen: from north towards west.
func (s Shift) Clockwise(angle float64) Shift {
	sin, cos := math.Sincos(angle)
	return Shift{s.East*cos - s.North*sin, s.North*cos + s.East*sin}
}

func northUp(direction sky.Vector) sky.Rotation {
	ra, dec := direction.LonLat()
	return sky.Attitude(ra, dec, 0)
}

// Aim is a place to point at: a position on the sky, and the shifts from it that
// different commands own. Each can change without disturbing the others.
type Aim struct {
	Position Position
	// Offset gathers offsets and tweaks.
	Offset, Dither, Nod Shift
	// NodBeam, which may be nil, gives Nod anew while the field turns.
	NodBeam func(*Geometry) Shift
}

// Shift returns all the shifts together.
func (a Aim) Shift() Shift { return a.Offset.Add(a.Dither).Add(a.Nod) }

// AimAt returns an aim with no shifts. A position that is not on the sky stands
// for the sky that is there now.
func (g *Geometry) AimAt(position Position) Aim {
	if !position.Frame.OnSky() {
		position = g.reframe(position, ERF, J2000)
		position.Oriented = false
	}
	return Aim{Position: position}
}

// Direction returns where a position is now: its astrometric direction in ICRS.
func (g *Geometry) Direction(position Position) sky.Vector { return g.locate(&position).astrometric }

// Toward returns the astrometric direction of an aim.
func (g *Geometry) Toward(aim Aim) sky.Vector { return aim.Shift().From(g.Direction(aim.Position)) }

// Aim returns the telescope's aim, or the sky on its boresight if it has none.
func (p *Pointing) Aim(g *Geometry) Aim { return p.currentTarget(g).Aim }

// currentTarget returns a copy of the target, with any scan's progress added to its offset.
// Without a target it returns the sky on the boresight.
func (p *Pointing) currentTarget(g *Geometry) *target {
	if p.target == nil {
		return p.targetAtBoresight(g)
	}
	t := *p.target
	if t.path != nil {
		t.Offset = t.Offset.Add(t.path(g.Time()))
		t.path = nil
	}
	return &t
}

// Move sends the telescope to an aim, with the boresight, the field's rotation
// and the tracking as they are, and waits until it has settled.
func (p *Pointing) Move(call *command.Call, aim Aim) error {
	g := p.Geometry()
	t := p.currentTarget(g)
	t.Aim = aim
	return p.moveNearby(call, g, t)
}

// MoveToBoresight moves the telescope so that the present aim falls on the current
// boresight, as seen in a chop beam.
func (p *Pointing) MoveToBoresight(call *command.Call, beam Beam) error {
	g := p.Geometry()
	t := p.currentTarget(g)
	t.boresight = g.boresightDirection()
	t.Position.Guidance.Chop = beam
	return p.moveNearby(call, g, t)
}

// AdoptBoresight is called after the boresight has been redefined. The telescope stays
// still, and its aim becomes the sky on the new boresight.
func (p *Pointing) AdoptBoresight() {
	g := p.Geometry()
	if p.target != nil {
		p.target.rebase(g, g.boresightDirection(), p.target.Position.Guidance.Chop)
	}
}

// moveNearby keeps the field's rotation. If that needs more LOS than there is, watchLOS
// rewinds during the move.
func (p *Pointing) moveNearby(call *command.Call, g *Geometry, t *target) error {
	if err := p.CheckLink(); err != nil {
		return err
	}
	if err := t.checkReach(g); err != nil {
		return err
	}
	return p.move(call, g, t)
}

// CheckReach returns an error if the telescope cannot get to an aim.
func (p *Pointing) CheckReach(g *Geometry, aim Aim) error {
	t := p.currentTarget(g)
	t.Aim = aim
	return t.checkReach(g)
}

// Settled reports whether the telescope is at rest on its aim, and not scanning.
func (p *Pointing) Settled() bool {
	return p.connected && p.settled && p.target != nil && p.target.path == nil
}

// Busy reports whether the telescope is being moved by a command, is scanning, or has
// no target.
func (p *Pointing) Busy() bool {
	return p.pendingMove != nil || p.target == nil || p.target.path != nil
}

// IsAt reports whether the telescope has arrived at an aim.
func (p *Pointing) IsAt(g *Geometry, aim Aim) bool {
	return !p.Busy() && g.Toward(p.target.Aim).Separation(g.Toward(aim)) < sky.Arcsecond
}
