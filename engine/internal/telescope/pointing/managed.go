package pointing

import (
	"cmp"
	"strings"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/scl"
)

// ManagedPosition is a predefined position that another service updates, such as a nod
// beam.
type ManagedPosition struct {
	Aim func(*Geometry) Aim
	// Stage, which may be nil, adds items to each update of the position.
	Stage func(*Geometry, *housekeeping.Writer)
}

// Manage defines a predefined position. Commands cannot change it until Release.
func (p *Pointing) Manage(name string, managed ManagedPosition) {
	g := p.Geometry()
	e := p.positions.byName[name]
	e.managed = managed
	e.follow = func(g *Geometry) Coordinates {
		c, _ := g.express(g.placeOf(g.Toward(managed.Aim(g))), ERF, J2000)
		return c
	}
	e.define(g, newPosition(name, e.follow(g)))
	p.positions.publishIndex(name)
}

// Release empties a managed position, and opens it to commands again.
func (p *Pointing) Release(name string) {
	if e := p.positions.byName[name]; e.managed.Aim != nil {
		e.empty()
		p.positions.publishIndex(name)
	}
}

// Republish publishes a managed position now, so that a command's effect shows before
// the command ends.
func (p *Pointing) Republish(name string) { p.positions.byName[name].publish(p.Geometry()) }

// Place fills a predefined position, without saving it.
func (p *Pointing) Place(g *Geometry, name string, position Position) {
	position.Name = name
	p.positions.byName[name].define(g, position)
	p.positions.publishIndex(name)
}

// Find returns a named position as it is now.
func (p *Pointing) Find(g *Geometry, name string) (Position, error) {
	e, err := p.positions.find(name)
	err = cmp.Or(p.checkFieldCentre(strings.ToLower(name)), err)
	if err != nil {
		return Position{}, err
	}
	position := e.current(g)
	return position, p.CheckFrame(position.Frame)
}

// ResolveAim is like Resolve, but returns an aim. A managed position gives its own
// aim, with its shifts.
func (p *Pointing) ResolveAim(call *command.Call, g *Geometry, written scl.Value) (Aim, error) {
	position, err := p.Resolve(call, g, written)
	if err != nil {
		return Aim{}, err
	}
	if e := p.positions.byName[position.Name]; e.managed.Aim != nil {
		return e.managed.Aim(g), nil
	}
	return g.AimAt(position), nil
}
