package mount

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

const (
	// A goto is repeated, up to maxTries times, until it ends within closeEnough. Mounts
	// often aim at where the target was when a long slew began.
	closeEnough = 1.5 * sky.Arcsecond
	maxTries    = 6
	// maxShortfall is the most by which a slew can miss. One that ends further off was
	// stopped by somebody or something, and must not be begun again.
	maxShortfall = 1 * sky.Degree
	// followStep is how far a target moves among the stars before the mount is sent after it.
	followStep = 3 * sky.Arcsecond
	// minStray is how far a mount must stray, at least, for its target to be given up.
	minStray = 60 * sky.Arcsecond
	// maxSlew is the longest that a slew or a parking may take.
	maxSlew = 5 * time.Minute
)

// Goal is where the mount is to point.
type Goal struct {
	Name  string
	Sight sky.Vector
	// MayFlip lets the mount change its side of the pier on the way.
	MayFlip bool
	// ByPulses says that guide pulses will get there, which never flip the mount.
	ByPulses bool
}

// pending is a request and what is known of its outcome.
type pending struct {
	request hardware.Request
	ended   bool
	err     error
}

func (p *pending) update() {
	if p.request != nil {
		p.ended, p.err = p.request.Outcome()
	}
}

// move is one or more gotos to the goal. Its request is nil until the first is sent.
type move struct {
	pending
	// following is set if no command asked for the move.
	following bool
	tries     int
	sentAt    time.Duration
	// side is the one that the last goto should end on, and from is where it began.
	side       hardware.PierSide
	from       sky.Vector
	passedPole bool
	// landed is set when the request has ended well, and Point has yet to judge the place.
	landed          bool
	startedTracking bool
}

func (m *move) poll() {
	if m != nil {
		m.update()
	}
}

// Slew starts the mount towards a goal. The telescope's State is settled once it is there,
// and Failure says if it never will be.
func (d *Drive) Slew(goal Goal) {
	if d.isMoving() {
		d.Stop()
	}
	goal.ByPulses = false
	d.goal, d.failure, d.move = &goal, nil, &move{}
	d.followMove()
}

func (d *Drive) isMoving() bool { return d.state.Slewing || d.move != nil && d.move.request != nil }

// Accept renews the goal, and sends no goto for the change. It is for a mount that is guided.
func (d *Drive) Accept(sight sky.Vector) {
	if d.goal != nil && d.move == nil {
		d.goal.Sight, d.sent = sight, sight
	}
}

// Declination returns that of the mount's axis.
func (d *Drive) Declination() float64 { return d.state.Dec }

// Failure returns why the last goal was given up, or nil.
func (d *Drive) Failure() error { return d.failure }

// Miss returns how far the mount says that it is from its goal.
func (d *Drive) Miss() float64 {
	if d.goal == nil {
		return 0
	}
	return d.sight.Separation(d.goal.Sight)
}

func (d *Drive) sendGoto() {
	if err := d.Check(*d.goal); err != nil {
		d.fail(err)
		return
	}
	m := d.move
	d.sent = d.goal.Sight
	m.tries++
	m.sentAt, m.from, m.side = d.Router.Loop.Elapsed(), d.sight, usualSide(d.view.hourAngle(d.sent))
	m.landed, m.passedPole = false, false
	m.request = d.Mount.Goto(d.view.coordinates(d.sent, d.state.J2000))
	m.update()
}

func (d *Drive) followMove() {
	const nearPole = 75 * sky.Degree
	m := d.move
	if m == nil {
		return
	}
	m.passedPole = m.passedPole || math.Abs(d.state.Dec) > nearPole
	switch {
	case m.request == nil && d.halt != nil: // the slew before must end first
	case m.request == nil:
		d.sendGoto()
	case errors.Is(m.err, hardware.ErrRefused) && !d.state.Slewing:
		d.fail(m.err)
	case m.err != nil: // so that a mount that is only slow does not set off later
		d.fail(m.err)
		d.Stop()
	case m.ended && !m.landed:
		m.landed = true
		d.inferSide(m)
	case d.Router.Loop.Elapsed()-m.sentAt > maxSlew:
		d.fail(fmt.Errorf("the mount did not finish its slew within %.0f minutes", maxSlew.Minutes()))
		d.Stop()
	}
}

// Point implements hardware.Telescope. It renews the goal that Slew gave, and begins none.
// The mount is sent after a goal that moves, but is never pulled back to one that does not.
func (d *Drive) Point(demand hardware.Demand) {
	if d.goal == nil {
		return
	}
	d.goal.Sight = demand.Attitude.LineOfSight()
	switch {
	case d.move != nil && d.move.landed:
		d.judge()
	case d.move == nil && d.halt == nil && !d.state.Slewing && d.sent.Separation(d.goal.Sight) > followStep && d.Miss() > followStep:
		d.move = &move{following: true}
		d.sendGoto()
	}
}

// judge decides, from the place that the mount reports, whether a move is done.
func (d *Drive) judge() {
	m, miss := d.move, d.Miss()
	shortfall := d.sight.Separation(d.sent)
	unmoved := m.tries > 1 && d.sight.Separation(m.from) < closeEnough/10
	canImprove := m.tries < maxTries && !unmoved && d.Check(*d.goal) == nil
	switch breach := d.breach(d.sight, d.Side(), stopMargin); {
	case shortfall > maxShortfall:
		d.fail(fmt.Errorf("the mount ended its slew %.1f deg from %s", shortfall/sky.Degree, d.goal.Name))
	case breach != "":
		d.fail(fmt.Errorf("the mount has ended up %s; if it did flip, set pier_side in settings.toml", breach))
	case !d.state.Tracking && m.startedTracking:
		d.fail(errors.New("the mount has arrived, but does not track"))
	case !d.state.Tracking:
		m.landed, m.startedTracking = false, true
		m.pending = pending{request: d.Mount.SetTracking(true)}
	case miss <= closeEnough || miss <= d.Limits.Arrival && (m.following || !canImprove):
		d.move, d.goal.MayFlip = nil, false
	case canImprove:
		d.sendGoto()
	default:
		d.fail(cmp.Or(d.Check(*d.goal), fmt.Errorf("the mount says that it has arrived, but is %.0f arcsec from %s after %d tries; arrival_arcsec allows %.4g",
			miss/sky.Arcsecond, d.goal.Name, m.tries, d.Limits.Arrival/sky.Arcsecond)))
	}
}

// watchHold notices when something else has taken the mount off its goal.
func (d *Drive) watchHold() {
	if d.goal == nil || d.move != nil || d.halt != nil {
		return
	}
	switch stray := min(d.Miss(), d.sight.Separation(d.sent)); {
	case stray > max(minStray, 3*d.Limits.Arrival):
		d.fail(errors.New("the mount has moved away, with no command from here"))
	case !d.state.Tracking && !d.state.Slewing:
		d.fail(errors.New("the mount has stopped tracking, with no command from here"))
	}
}

// fail gives up the goal. If no command is waiting for the answer, it raises an alarm.
func (d *Drive) fail(err error) {
	if d.move == nil || d.move.following {
		d.Alerts.RaiseEvent("mount", "MOUNT_OFF_TARGET", d.goal.Name, err.Error())
	}
	d.giveUp(err)
}

func (d *Drive) giveUp(err error) {
	if d.goal != nil {
		d.goal, d.move, d.failure = nil, nil, err
	}
}
