package pointing

import (
	"cmp"
	"errors"
	"fmt"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/telescope/mount"
	"mccs/imaging/sky"
)

// This file has all that differs on an equatorial mount. The frames, the positions and the
// aims are the same. But the mount is sent somewhere only by a command, the field's
// rotation cannot be chosen, and the calibration belongs to one side of the pier.

// maxNudge is the longest move that is made by guide pulses, which are more exact than a goto.
const maxNudge = 30 * sky.Arcsecond

var errNoRotator = errors.New("this observatory has no rotator, so the field cannot be turned")

// equatorial is the pointing's part of an equatorial mount.
type equatorial struct {
	*mount.Drive
	// roll turns TARF about its line of sight, from where the mount alone would put it.
	roll sky.Rotation
	// side is the side of the pier whose calibration is in use. calibrations keeps the others,
	// because most of a mount's errors change their sign in a flip.
	side         hardware.PierSide
	calibrations map[hardware.PierSide]sky.Rotation
	canNudge     func() bool
}

// IsEquatorial reports whether the telescope is on an equatorial mount.
func (p *Pointing) IsEquatorial() bool { return p.mount != nil }

func (p *Pointing) startMount(router *command.Router) {
	p.mount.canNudge = func() bool { return p.Guider.CanNudge() }
	router.Handle("mount.park", p.handlePark)
	router.Handle("mount.unpark", p.mount.HandleUnpark)
	router.Handle("ta_pos.stop", p.handleMountStop)
	p.connected = !p.telescope.Connected() // so that the first step reports the link either way
}

// forgetCorrections takes the mount at its word.
func (p *Pointing) forgetCorrections() {
	p.irf, p.mount.roll = sky.Identity(), sky.Identity()
	p.mount.side, p.mount.calibrations = p.mount.Side(), map[hardware.PierSide]sky.Rotation{}
}

// followPierSide changes to the calibration of the side that the mount has come to rest on.
func (p *Pointing) followPierSide() {
	m := p.mount
	if m.Slewing() || m.Side() == m.side {
		return
	}
	m.calibrations[m.side] = p.irf
	m.side = m.Side()
	p.irf = cmp.Or(m.calibrations[m.side], sky.Identity())
}

// correctMount turns the telescope's believed attitude. The turn about the line of sight is
// kept out of irf, where it would misplace every other part of the sky.
func (p *Pointing) correctMount(g *Geometry, turn sky.Rotation) {
	corrected := turn.Mul(g.telescope)
	p.irf = sky.Between(g.telescope.LineOfSight(), corrected.LineOfSight()).Mul(p.irf).Unit()
	p.mount.roll = p.irf.Mul(g.state.Attitude).Inverse().Mul(corrected).Unit()
}

// attitudeOnMount returns the attitude at which a direction in TARF sees an observed direction.
func (g *Geometry) attitudeOnMount(inTARF, observed sky.Vector) (attitude sky.Rotation) {
	axis := observed
	for range 4 { // north turns slightly as the axis is moved
		attitude = g.irf.Mul(g.mount.AttitudeAlong(g.irf.Inverse().Apply(axis))).Mul(g.mount.roll)
		attitude = sky.Between(attitude.Apply(inTARF), observed).Mul(attitude)
		axis = attitude.LineOfSight()
	}
	return attitude
}

func (t *target) goal(g *Geometry) mount.Goal {
	sight := t.attitude(g).LineOfSight()
	isSmall := !t.mayFlip && !t.newGuidance && sight.Separation(g.telescope.LineOfSight()) <= maxNudge
	return mount.Goal{Name: t.Position.Name, Sight: g.irf.Inverse().Apply(sight), MayFlip: t.mayFlip, ByPulses: isSmall && g.mount.canNudge()}
}

// Mount returns nil unless the telescope is on an equatorial mount.
func (p *Pointing) Mount() *mount.Drive {
	if p.mount == nil {
		return nil
	}
	return p.mount.Drive
}

// AssumeOnAim changes the calibration, and g, so that the mount's reported place is the aim.
// While pulses hold a star, that is truer than the report, which may or may not count them.
// It returns the turn that was made.
func (p *Pointing) AssumeOnAim(g *Geometry) sky.Rotation {
	axis := sky.Vector{Z: 1}
	before := g.OnSky(axis)
	p.irf = sky.Between(g.telescope.LineOfSight(), p.target.attitude(g).LineOfSight()).Mul(p.irf).Unit()
	*g = *p.Geometry()
	p.mount.Accept(p.target.goal(g).Sight)
	return sky.Between(before, g.OnSky(axis))
}

// CorrectInPlace is Correct from an earlier calibration, for a mount that must not be sent
// after its aim. It renews g.
func (p *Pointing) CorrectInPlace(g *Geometry, from Calibration, believed, actual sky.Vector) sky.Rotation {
	p.restoreCalibration(from)
	turn := p.Correct(p.Geometry(), believed, actual, 0)
	*g = *p.Geometry()
	if p.target != nil {
		p.mount.Accept(p.target.goal(g).Sight)
	}
	return turn
}

// IsCorrected reports whether stars have corrected the mount on its present side of the pier.
func (p *Pointing) IsCorrected() bool { return p.irf != sky.Identity() }

// HasTarget reports whether the telescope holds a target, or is on its way to one.
func (p *Pointing) HasTarget() bool { return p.target != nil }

// moveMount is move for a mount. It ends when any guiding has taken hold again.
func (p *Pointing) moveMount(call *command.Call, g *Geometry, t *target) error {
	p.interruptFor(call)
	nudged, newGuidance := t.goal(g).ByPulses, t.newGuidance
	t.newGuidance = false
	if nudged {
		p.target = t
	} else {
		p.hold(g, t)
		if err := p.awaitArrival(call, g); err != nil || newGuidance {
			return err
		}
	}
	defer func() { p.publish(p.Geometry()) }()
	return p.Guider.FinishMove(call, nudged)
}

func (p *Pointing) slewMount(g *Geometry) {
	p.mount.Slew(p.target.goal(g))
	p.target.mayFlip, p.settled = false, false
}

func (p *Pointing) steerMount(g *Geometry) {
	if p.target == nil {
		return
	}
	p.demand(g)
	p.settled = p.telescope.State().Settled
	if err := p.mount.Failure(); err != nil {
		p.releaseMount(err)
	}
}

// releaseMount gives up the target, and tells the mount nothing.
func (p *Pointing) releaseMount(outcome error) {
	p.interrupt(outcome)
	p.Guider.Stop()
	p.target, p.settled = nil, false
}

// haltMount stops the mount, and gives up a target that it has not reached.
func (p *Pointing) haltMount() *mount.Halt {
	halt := p.mount.Halt()
	if err := p.mount.Failure(); err != nil {
		p.releaseMount(err)
	}
	return halt
}

// checkOrientation is orient for a mount.
func checkOrientation(call *command.Call, t *target) error {
	if call.Has("los") || call.Has("rof") || call.Has("vaa") {
		return errNoRotator
	}
	if t.Position.Oriented {
		call.Caution("the position's own angle is ignored, because this observatory has no rotator")
	}
	return nil
}

// reportMiss tells of a move that has ended as near as the mount can get, but not very near.
func (p *Pointing) reportMiss(call *command.Call) {
	if miss := p.mount.Miss(); miss > 2*sky.Arcsecond {
		call.Caution("the mount says that it is %.1f arcsec from the target", miss/sky.Arcsecond)
	}
}

// handleMountStop does not check the link first, since a stop must be tried whatever is wrong.
func (p *Pointing) handleMountStop(call *command.Call) (err error) {
	p.interrupt(command.Aborted("stopped by ta_pos.stop"))
	halt := p.haltMount()
	interrupted := call.Until(func() (ended bool) {
		ended, err = halt.Outcome()
		return ended
	})
	if err == nil && interrupted == nil && !p.mount.Tracking() {
		call.ReplyMessage("the mount stands still, and does not track")
	}
	return cmp.Or(interrupted, err)
}

func (p *Pointing) handlePark(call *command.Call) error {
	return p.mount.Park(
		func() { p.releaseMount(replacedBy(call)) },
		func(done func() bool) error { return p.await(call, done) },
	)
}

// CheckFlip returns the reason why Flip would be refused, or nil.
func (p *Pointing) CheckFlip() error {
	g := p.Geometry()
	t := p.currentTarget(g)
	t.mayFlip = true
	return cmp.Or(p.mount.CheckFlip(t.goal(g).Sight), t.checkReach(g))
}

// Flip stops any guiding, and goes to the same aim from the other side of the pier.
func (p *Pointing) Flip(call *command.Call) error {
	if err := p.CheckFlip(); err != nil {
		return err
	}
	g := p.Geometry()
	t := p.currentTarget(g)
	t.mayFlip = true
	before := p.mount.Side()
	p.Guider.Stop()
	if err := p.move(call, g, t); err != nil {
		return err
	}
	if p.mount.Side() == before {
		return fmt.Errorf("the mount has stayed %v of the pier; it may flip only further past the meridian, or report its side wrongly", before)
	}
	return nil
}

// publishMount publishes those of ta_state's items that a mount has.
func (p *Pointing) publishMount(g *Geometry) {
	p.taState.Float("ta_deg_el", degrees(g.state.Angles.Elevation)).Text("position", p.activity())
	p.boresightStats.stage(p.taState, g.boresightAt(g.telescope), g.state.Time)
	p.taState.Commit()
}
