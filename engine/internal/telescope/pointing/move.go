package pointing

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

// Outside these elevations the cavity's opening cuts into the beam.
const clearBottom, clearTop = 20 * sky.Degree, 60 * sky.Degree

var errDisconnected = errors.New("the MCCS is disconnected from the TA")

// pendingMove is a move of the telescope that a command is waiting for.
type pendingMove struct {
	// outcome is set when something else has interrupted the move.
	outcome error
}

func (p *Pointing) handleGoto(call *command.Call) error {
	if err := p.CheckLink(); err != nil {
		return err
	}
	g := p.Geometry()
	aim, err := p.ResolveAim(call, g, call.Written("pos"))
	if err != nil {
		return err
	}
	if call.Has("reference") {
		if err := p.keepReference(call, g); err != nil {
			return err
		}
	}
	guidance := aim.Position.Guidance
	if call.Has("track_mode") {
		guidance.TrackMode = call.Text("track_mode")
	}
	beginTracking, err := p.Guider.Plan(call, guidance)
	if err != nil {
		return err
	}
	t := newTarget(g, aim)
	t.mayFlip = true
	if call.Has("offset") {
		if err := p.displace(call, g, t, call.Written("offset")); err != nil {
			return err
		}
	}
	if err := t.checkReach(g); err != nil {
		return err
	}
	if err := p.orient(call, g, t); err != nil {
		return err
	}
	if p.mount == nil {
		p.warnOfView(call, g, t)
	}
	p.Guider.Stop()
	if err := p.move(call, g, t); err != nil {
		return err
	}
	return beginTracking()
}

func (p *Pointing) warnOfView(call *command.Call, g *Geometry, t *target) {
	if elevation := t.angles(g).Elevation; elevation < clearBottom || elevation > clearTop {
		call.Warn("at an elevation of %.1f deg the beam is vignetted", elevation/sky.Degree)
	}
	if angle, shines := p.sunAngle(g, t.direction(g)); shines && angle < sunAvoidance {
		call.Warn("the Sun is up, and only %.0f deg away", angle/sky.Degree)
	}
}

func (p *Pointing) keepReference(call *command.Call, g *Geometry) error {
	reference, err := p.Resolve(call, g, call.Written("reference"))
	if err != nil {
		return err
	}
	if !reference.Frame.OnSky() {
		reference = g.reframe(reference, ERF, J2000)
	}
	reference.Name = "reference"
	return p.positions.put(call, g, reference)
}

// orient chooses the rotation of the field on arrival.
func (p *Pointing) orient(call *command.Call, g *Geometry, t *target) error {
	if p.mount != nil {
		return checkOrientation(call, t)
	}
	aperture := g.onTelescope(g.sibs)
	var asked string
	switch {
	case call.Has("los"):
		t.setLOS(g, requestedLOS(call))
		return nil
	case call.Has("rof"):
		asked = "rof"
		t.setVPA(g, sky.Identity(), call.Float(asked)*sky.Degree)
	case call.Has("vaa"):
		asked = "vaa"
		t.setVPA(g, aperture, call.Float(asked)*sky.Degree)
	case t.Position.Oriented:
		t.setVPA(g, aperture, g.VPA(t.Position))
	}
	los := t.angles(g).LOS
	switch {
	case math.Abs(los) <= usableLOS:
		return nil
	case asked != "":
		return fmt.Errorf("%s=%g is out of reach: it needs LOS %.1f deg (the usable range is %.2f to %.2f)",
			asked, call.Float(asked), los/sky.Degree, -usableLOS/sky.Degree, usableLOS/sky.Degree)
	case t.Position.Oriented:
		call.Caution("the position's own angle needs LOS %.1f deg, and is ignored", los/sky.Degree)
	}
	p.unwind(g, t)
	return nil
}

func (p *Pointing) handleStop(*command.Call) error {
	if err := p.CheckLink(); err != nil {
		return err
	}
	p.interrupt(command.Aborted("stopped by ta_pos.stop"))
	p.halt()
	return nil
}

// move sends the telescope to a target and waits until it has settled there.
func (p *Pointing) move(call *command.Call, g *Geometry, t *target) error {
	if p.mount != nil {
		return p.moveMount(call, g, t)
	}
	p.interruptFor(call)
	p.hold(g, t)
	return p.awaitArrival(call, g)
}

func (p *Pointing) awaitArrival(call *command.Call, g *Geometry) error {
	p.alerts.Clear("ta_state", "xel_los")
	p.publish(g)
	err := p.await(call, func() bool { return p.settled })
	if err == nil && p.mount != nil {
		p.publish(p.Geometry()) // a mount's last step is a large one, and must show before the reply
		p.reportMiss(call)
	}
	return err
}

func (p *Pointing) interruptFor(call *command.Call) { p.interrupt(replacedBy(call)) }

func replacedBy(call *command.Call) error {
	return command.Aborted("replaced by %s from %s", call.Route.Name(), call.User)
}

// await makes the call the owner of the move, and waits until done reports true. If
// the call is cancelled, the telescope halts.
func (p *Pointing) await(call *command.Call, done func() bool) error {
	pending := &pendingMove{}
	p.pendingMove = pending
	err := call.Until(func() bool { return pending.outcome != nil || done() })
	if pending.outcome != nil {
		return pending.outcome
	}
	p.pendingMove = nil
	if err != nil {
		p.halt()
	}
	return err
}

// interrupt ends the command that is moving the telescope, if one is.
func (p *Pointing) interrupt(outcome error) {
	if p.pendingMove != nil {
		p.pendingMove.outcome = outcome
		p.pendingMove = nil
	}
}

// halt stops the telescope and holds the sky where it stands. If that is near the
// target, the target is kept, with an offset.
func (p *Pointing) halt() {
	const neighbourhood = 0.5 * sky.Degree
	if p.mount != nil {
		p.haltMount()
		return
	}
	p.telescope.Stop()
	g := p.Geometry()
	t := p.currentTarget(g)
	t.renewNod(g)
	base := g.Direction(t.Position)
	seen := g.OnSky(t.sight(g))
	t.Offset = t.Offset.Add(ShiftBetween(base, seen).Sub(t.Shift()))
	t.orientation = g.telescope
	if seen.Separation(base) > neighbourhood {
		t = p.targetAtBoresight(g)
	}
	p.hold(g, t)
	p.publish(g)
}

// targetAtBoresight returns a target at the sky that is on the boresight now.
func (p *Pointing) targetAtBoresight(g *Geometry) *target {
	return newTarget(g, g.AimAt(newPosition("sky", g.boresight)))
}

// hold starts the telescope towards a target.
func (p *Pointing) hold(g *Geometry, t *target) {
	p.target, p.released = t, false
	if p.mount != nil {
		p.slewMount(g)
		return
	}
	p.demand(g)
	p.settled = p.telescope.State().Settled
	p.noteTurn(g)
}

func (p *Pointing) demand(g *Geometry) {
	toIRF := g.irf.Inverse()
	untilNext := max(period, time.Duration(p.loop.Speed()*float64(mission.Tick)))
	p.telescope.Point(hardware.Demand{Attitude: toIRF.Mul(p.target.attitude(g)), Rate: toIRF.Apply(p.target.rate(g, untilNext))})
}

// steer keeps the telescope on its target as refraction and aberration change.
func (p *Pointing) steer(g *Geometry) {
	// Read Settled before renewing the demand. After a long step, a new demand clears it.
	p.settled = g.state.Settled
	if p.target == nil {
		return
	}
	if err := p.target.checkReach(g); err != nil {
		p.dropTarget(g, err)
		p.released = g.flight.Turning
		if !g.flight.Turning { // in a turn every target is lost
			p.alerts.Raise("ta_state", "xel_los")
		}
		return
	}
	if p.turn != nil {
		p.followTurn(g)
	}
	p.demand(g)
	p.watchLOS(g)
}

// dropTarget stops the telescope and the tracking. A command that was moving the
// telescope ends with the outcome.
func (p *Pointing) dropTarget(g *Geometry, outcome error) {
	p.interrupt(outcome)
	p.Guider.Stop()
	p.target = nil
	p.endTurn(g)
	p.auto.asked = false
	p.withdrawCountdown()
	p.clearOverdue()
	p.telescope.Stop()
}

// MoveAndGuide is Move, followed by whatever tracking a guidance asks for. It calls
// accepted when the checks are over and the move is about to start.
func (p *Pointing) MoveAndGuide(call *command.Call, aim Aim, guidance Guidance, accepted func()) error {
	aimed := func(g *Geometry) *target {
		t := p.currentTarget(g)
		t.Aim, t.newGuidance = aim, p.mount != nil && guidance.TrackMode+guidance.Centroid != ""
		return t
	}
	g := p.Geometry()
	if err := cmp.Or(p.CheckLink(), aimed(g).checkReach(g)); err != nil {
		return err
	}
	begin, err := p.Guider.Plan(call, guidance)
	if err != nil {
		return err
	}
	accepted()
	g = p.Geometry()
	if err := p.moveNearby(call, g, aimed(g)); err != nil {
		return err
	}
	return begin()
}
