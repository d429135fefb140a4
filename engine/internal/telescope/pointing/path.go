package pointing

import (
	"errors"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/imaging/sky"
)

// Path is how far a scan has carried the telescope from its aim at a time.
type Path func(time.Time) Shift

// Follow starts the telescope along a path. It goes on until another move, or EndScan.
func (p *Pointing) Follow(call *command.Call, path Path) error {
	if err := p.CheckLink(); err != nil {
		return err
	}
	if p.mount != nil {
		return errors.New("this observatory has no fine drive, so it cannot scan; use mode=offset")
	}
	g := p.Geometry()
	t := p.currentTarget(g)
	t.path = path
	p.interruptFor(call)
	p.hold(g, t)
	return nil
}

// Scan follows a path until a time, and stays where that leaves the telescope.
func (p *Pointing) Scan(call *command.Call, path Path, until time.Time) error {
	if err := p.Follow(call, path); err != nil {
		return err
	}
	if err := p.await(call, func() bool { return !p.now().Before(until) }); err != nil {
		return err
	}
	p.EndScan()
	return nil
}

// Scanning reports whether the telescope is following a path.
func (p *Pointing) Scanning() bool { return p.target != nil && p.target.path != nil }

// AbandonScan is EndScan when nobody asked for it. It raises an alert with the reason.
func (p *Pointing) AbandonScan(reason string) {
	p.EndScan()
	p.alerts.Raise("ta_pos", "scan_stopped", reason)
}

// EndScan stops any scan where it has got to.
func (p *Pointing) EndScan() {
	g := p.Geometry()
	if p.Scanning() {
		p.interrupt(command.Aborted("the scan was stopped"))
		p.hold(g, p.currentTarget(g))
	}
}

// rate returns how the target's attitude turns until the next demand: an axis
// among observed directions, whose length is in radians a second.
func (t *target) rate(g *Geometry, ahead time.Duration) sky.Vector {
	if t.path == nil && t.Position.Ephemeris == "" {
		return sky.Vector{}
	}
	return t.direction(g).Cross(t.direction(g.after(ahead))).Scale(1 / ahead.Seconds())
}

// after returns the geometry as it will be, for finding where things are among
// the stars. The aircraft keeps its track, and the telescope's frames do not move.
func (g *Geometry) after(span time.Duration) *Geometry {
	later := *g
	flight := &later.flight
	flight.Time = flight.Time.Add(span)
	flight.Site = flight.Site.Travel(flight.Track, flight.GroundSpeed*span.Seconds())
	later.observer = flight.Observer()
	return &later
}
