package pointing

import (
	"math"
	"strings"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/core/command"
	"mccs/imaging/sky"
)

// NameLegTarget makes leg_target a direction in ICRS. If body is not empty, it names the
// planet or moon that leg_target follows instead.
func (p *Pointing) NameLegTarget(direction sky.Vector, body string) {
	g := p.Geometry()
	position := starPosition(legTarget, astrometry.Star{Direction: direction, Epoch: 2000})
	if body != "" {
		name := builtInName(body)
		position.follow(name, p.bodies.tables[name], g.Time())
	}
	p.Place(g, legTarget, position)
}

// LeaveLeg gives up the telescope's target, which a turn is about to carry out of reach.
func (p *Pointing) LeaveLeg() {
	p.dropTarget(p.Geometry(), command.Aborted("the aircraft has left the leg"))
	p.released = true
}

// OnEndFlight adds work to EndFlight, which does it while the telescope still has its
// target. stop returns what it stopped, such as "the chop", or "" if nothing was running.
func (p *Pointing) OnEndFlight(stop func() string) { p.endHooks = append(p.endHooks, stop) }

// EndFlight stops the tracking, the telescope and the chop, and raises an alert if any of
// them was running. Definitions are kept. Call it at a landing, and before another flight.
func (p *Pointing) EndFlight() {
	var stopped []string
	if p.taPos.Item("track.state").Value().Float() != 0 {
		stopped = append(stopped, "the tracking")
	}
	if p.Scanning() {
		stopped = append(stopped, "a scan")
	} else if p.pendingMove != nil || p.turn != nil {
		stopped = append(stopped, "a move")
	}
	for _, stop := range p.endHooks {
		if name := stop(); name != "" {
			stopped = append(stopped, name)
		}
	}
	p.dropTarget(p.Geometry(), command.Aborted("the flight has ended"))
	p.released = true
	if len(stopped) > 0 {
		p.alerts.Raise("ta_pos", "flight_ended", strings.Join(stopped, ", "))
	}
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
