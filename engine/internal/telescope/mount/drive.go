// Package mount tells an equatorial mount how to move. It keeps the mount within its limits,
// judges each move by the place that the mount reports, and publishes the source mount.
// Package pointing decides where to go. All of it runs on the mission loop.
package mount

import (
	"errors"
	"fmt"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

const period = 100 * time.Millisecond

// Config is what the drive works with.
type Config struct {
	Router   *command.Router
	Alerts   *alert.Center
	Mount    hardware.Mount
	Server   hardware.Link
	Avionics hardware.Avionics
	Limits   hardware.MountProfile
	// Moon returns the Moon's direction from the site.
	Moon func(hardware.Flight) sky.Vector
}

// Drive is the running service. It is a hardware.Telescope whose inertial frame is the sky
// as the mount believes it to lie.
type Drive struct {
	Config
	// FlipPlanned says that a flip will come before the meridian limit, so that needs no warning.
	FlipPlanned bool

	items  *housekeeping.Writer
	server linkAlarm

	// problem is nil while the mount is connected. state and sight are the last that it reported.
	problem error
	state   hardware.MountState
	sight   sky.Vector
	view    view
	now     time.Time

	inferredSide hardware.PierSide
	doubtedSide  bool
	limitState

	// goal is nil unless the mount is going to a target or is holding one. sent is the
	// direction of the last goto, and failure says why the last goal was given up.
	goal    *Goal
	sent    sky.Vector
	failure error
	// move and halt are nil unless one is under way.
	move *move
	halt *Halt
}

// Start adds the tasks. Call it before starting the pointing. It moves nothing.
func Start(config Config) *Drive {
	d := &Drive{Config: config, items: config.Router.Tree.Writer("mount"), inferredSide: hardware.PierEast}
	d.server = linkAlarm{alerts: config.Alerts, id: "INDI_DISCONNECT"}
	d.problem = errors.New("it has not been read")
	d.sight = config.Avionics.Flight().Observer().Horizon.LineOfSight()
	d.publishSettings()
	d.read()
	config.Router.Loop.Every(period, d.step)
	config.Router.Loop.Every(time.Second, d.publishNight)
	return d
}

func (d *Drive) step(time.Time) {
	// The requests come first, so that the state is no older than their ends.
	d.move.poll()
	d.halt.poll()
	d.read()
	d.server.watch(d.Server.Problem())
	d.followHalt()
	if d.problem == nil {
		d.watchLimits()
		d.followMove()
		d.watchHold()
	}
	d.publish()
}

func (d *Drive) read() {
	const jump = 0.5 * sky.Degree
	site := d.Avionics.Flight()
	d.view, d.now = viewFrom(site), site.Time
	wasConnected, before, sightBefore := d.problem == nil, d.state, d.sight
	state := d.Mount.State() // first, so that a state from a link that is just being lost is not used
	d.problem = d.Mount.Problem()
	if d.problem == nil && !wasConnected {
		state = d.Mount.State()
	}
	if d.problem != nil {
		if d.move != nil { // the mount may still listen, though it makes no sense
			d.Mount.Stop()
		}
		d.giveUp(d.CheckLink())
		return
	}
	d.state, d.sight = state, d.view.reported(state)
	if d.move == nil && (!wasConnected || before.Slewing || sightBefore.Separation(d.sight) > jump) {
		d.guessSide()
	}
	if site := state.ReplacedSite; site != nil && site != before.ReplacedSite {
		d.Alerts.Raise("mount", "MOUNT_SITE_SET", fmt.Sprintf("latitude %.2f, longitude %.2f", site.Latitude/sky.Degree, site.Longitude/sky.Degree))
	}
}

// Connected implements hardware.Telescope.
func (d *Drive) Connected() bool { return d.problem == nil }

// State implements hardware.Telescope. Of the angles, only the elevation has a meaning.
func (d *Drive) State() hardware.TelescopeState {
	altitude := d.view.altitude(d.sight, 0)
	return hardware.TelescopeState{
		Time: d.now, Attitude: d.AttitudeAlong(d.sight), Angles: hardware.Angles{Elevation: altitude}, CoarseElevation: altitude,
		Settled: d.goal != nil && d.move == nil && !d.state.Slewing,
	}
}

// Slewing reports whether the mount is on its way somewhere.
func (d *Drive) Slewing() bool { return d.state.Slewing }

// Tracking reports whether the mount turns with the sky.
func (d *Drive) Tracking() bool { return d.isTracking() }

// ClearAlarms clears those that describe the last run, whose devices may have been others.
func ClearAlarms(alerts *alert.Center) {
	for _, id := range []string{"INDI_DISCONNECT", "FOCUSER_DISCONNECT", "MOUNT_NOT_STOPPING"} {
		alerts.Clear("mount", id)
	}
}

// linkAlarm keeps an alarm raised while a link is down.
type linkAlarm struct {
	alerts *alert.Center
	id     string
	raised bool
}

func (a *linkAlarm) watch(problem error) {
	switch {
	case problem == nil && a.raised:
		a.alerts.Clear("mount", a.id)
	case problem != nil && !a.raised:
		a.alerts.Raise("mount", a.id, problem.Error())
	}
	a.raised = problem != nil
}
