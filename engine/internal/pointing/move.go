package pointing

import (
	"errors"
	"fmt"
	"math"

	"mccs/engine/internal/command"
	"mccs/engine/internal/hardware"
	"mccs/imaging/sky"
)

// Outside these elevations the cavity's opening cuts into the beam.
const clearBottom, clearTop = 20 * sky.Degree, 60 * sky.Degree

var errDisconnected = errors.New("the MCCS is disconnected from the TA")

// motion is one command's claim on the telescope.
type motion struct {
	// outcome is set when something else has ended it.
	outcome error
}

func (p *Pointing) handleGoto(call *command.Call) error {
	if !p.telescope.Connected() {
		return errDisconnected
	}
	g := p.geometry()
	position, err := p.resolve(call, g, call.Written("pos"))
	if err != nil {
		return err
	}
	if call.Has("reference") {
		if err := p.keepReference(call, g); err != nil {
			return err
		}
	}
	if err := checkTracking(call, position.Guidance); err != nil {
		return err
	}
	t := newTarget(g, position)
	if err := t.checkReach(g); err != nil {
		return err
	}
	if err := p.orient(call, g, t); err != nil {
		return err
	}
	if elevation := t.angles(g).Elevation; elevation < clearBottom || elevation > clearTop {
		call.Warn("at an elevation of %.1f deg the beam is vignetted", elevation/sky.Degree)
	}
	return p.move(call, g, t)
}

func (p *Pointing) keepReference(call *command.Call, g *geometry) error {
	reference, err := p.resolve(call, g, call.Written("reference"))
	if err != nil {
		return err
	}
	if !reference.Frame.onSky() {
		reference = g.reframe(reference, ERF, J2000)
	}
	reference.Name = "reference"
	return p.book.put(g, reference)
}

// checkTracking refuses a kind of tracking that is asked for by name, since that
// needs an area of interest. The mode "on" asks only for whatever is possible.
func checkTracking(call *command.Call, guidance Guidance) error {
	mode := guidance.TrackMode
	if call.Has("track_mode") {
		mode = call.Text("track_mode")
	}
	switch mode {
	case "limb":
		return command.Invalid("limb tracking is not yet implemented")
	case "centroid", "rof":
		return fmt.Errorf("%s tracking needs an area of interest, and none is defined; send track_mode=none", mode)
	case "on":
		call.Warn("no area of interest is defined, so the gyros alone will hold the position")
	}
	return nil
}

// orient chooses the rotation of the field on arrival.
func (p *Pointing) orient(call *command.Call, g *geometry, t *target) error {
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
	case t.position.Oriented:
		_, _, vpa := g.locate(&t.position).icrs.Pointing()
		t.setVPA(g, aperture, vpa)
	}
	los := t.angles(g).LOS
	switch {
	case math.Abs(los) <= usableLOS:
		return nil
	case asked != "":
		return fmt.Errorf("%s=%g is out of reach: it needs LOS %.1f deg (the usable range is %.2f to %.2f)",
			asked, call.Float(asked), los/sky.Degree, -usableLOS/sky.Degree, usableLOS/sky.Degree)
	case t.position.Oriented:
		call.Warn("the position's own angle needs LOS %.1f deg, and is ignored", los/sky.Degree)
	}
	t.setLOS(g, rewindTarget(losRate(g, t.attitude(g)), p.losMargin()))
	return nil
}

func (p *Pointing) handleStop(*command.Call) error {
	if !p.telescope.Connected() {
		return errDisconnected
	}
	p.interrupt(command.Aborted("stopped by ta_pos.stop"))
	p.halt()
	return nil
}

// move sends the telescope to a target and waits until it has settled there.
func (p *Pointing) move(call *command.Call, g *geometry, t *target) error {
	p.interrupt(command.Aborted("replaced by %s from %s", call.Route.Name(), call.User))
	mine := &motion{}
	p.motion = mine
	p.hold(g, t)
	p.alerts.Clear("ta_state", "xel_los")
	p.publish(g)
	err := call.Until(func() bool { return mine.outcome != nil || p.settled })
	if mine.outcome != nil {
		return mine.outcome
	}
	if p.motion = nil; err != nil {
		p.halt()
	}
	return err
}

// interrupt ends the command that is moving the telescope, if one is.
func (p *Pointing) interrupt(outcome error) {
	if p.motion != nil {
		p.motion.outcome, p.motion = outcome, nil
	}
}

// halt stops the telescope and holds the sky where it stands.
func (p *Pointing) halt() {
	p.telescope.Stop()
	g := p.geometry()
	p.hold(g, p.here(g))
	p.publish(g)
}

// here returns a target at the sky that is on the boresight now.
func (p *Pointing) here(g *geometry) *target { return newTarget(g, newPosition("sky", g.boresight)) }

// hold starts the telescope towards a target.
func (p *Pointing) hold(g *geometry, t *target) {
	p.target = t
	p.demand(g)
	p.settled = p.telescope.State().Settled
}

func (p *Pointing) demand(g *geometry) {
	p.telescope.Point(hardware.Demand{Attitude: g.irf.Inverse().Mul(p.target.attitude(g))})
}

// steer keeps the telescope on its target as refraction and aberration change.
func (p *Pointing) steer(g *geometry) {
	// This is read before the demand is renewed, which after a long step unsettles it.
	p.settled = g.state.Settled
	if p.target == nil {
		return
	}
	if err := p.target.checkReach(g); err != nil {
		p.interrupt(err)
		p.target = nil
		p.telescope.Stop()
		if !g.flight.Turning { // in a turn every target is lost
			p.alerts.Raise("ta_state", "xel_los")
		}
		return
	}
	p.demand(g)
	p.watchLOS(g)
}
