// Package pointing knows where everything is: the reference frames, the named
// positions and the telescope's target. It is the ICD's coord, ta_pos and
// ta_state, and all of it runs on the mission loop.
package pointing

import (
	"time"

	"mccs/engine/internal/alert"
	"mccs/engine/internal/command"
	"mccs/engine/internal/hardware"
	"mccs/engine/internal/housekeeping"
	"mccs/engine/internal/instrument"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// period is that of the ICD's 10 Hz positions.
const period = 100 * time.Millisecond

// Config is what pointing works with.
type Config struct {
	Router    *command.Router
	Alerts    *alert.Center
	Telescope hardware.Telescope
	Avionics  hardware.Avionics
	// Mode returns the current instrument's current mode.
	Mode func() instrument.Mode
}

// Pointing is the running service.
type Pointing struct {
	alerts    *alert.Center
	telescope hardware.Telescope
	avionics  hardware.Avionics
	mode      func() instrument.Mode
	book      *book

	coord, taPos, taState     *housekeeping.Writer
	marginItem, boresightItem *housekeeping.Item

	// irf is the calibration: it turns the gyros' frame into observed directions.
	irf sky.Rotation
	// state is the last that the telescope reported.
	state     hardware.TelescopeState
	connected bool

	// target is nil when the telescope has nowhere to be, and motion when no
	// command is waiting for it.
	target         *target
	motion         *motion
	settled        bool
	askedForRewind bool

	lastBoresight Coordinates
	lastPublished time.Time
}

// Start calibrates the pointing, restores the saved positions, and adds the
// commands and the periodic task. Call it after adding the hardware's task.
func Start(config Config) (*Pointing, error) {
	router, tree := config.Router, config.Router.Tree
	p := &Pointing{
		alerts: config.Alerts, telescope: config.Telescope, avionics: config.Avionics, mode: config.Mode,
		book:  newBook(tree, router.Store),
		coord: tree.Writer("coord"), taPos: tree.Writer("ta_pos"), taState: tree.Writer("ta_state"),
		marginItem: tree.Item("ta_pos.rewind.los_margin"), boresightItem: tree.Item("coord.boresight"),
	}
	p.coord.Text("boresight", "sibs").Commit()
	router.OnSet("coord", p.checkBoresight)
	p.calibrate()
	if err := p.addPredefined(); err != nil {
		return nil, err
	}
	if err := p.book.restore(p.geometry()); err != nil {
		return nil, err
	}
	router.Handle("coord.position", p.handlePosition)
	router.Handle("coord.delete", p.handleDelete)
	router.Handle("coord.list", p.handleList)
	router.Handle("coord.convert", p.handleConvert)
	router.Handle("coord.init", p.handleInit)
	router.Handle("ta_pos.goto", p.handleGoto)
	router.Handle("ta_pos.stop", p.handleStop)
	router.Handle("ta_pos.rewind", p.handleRewind)
	for _, source := range []string{"coord", "ta_pos", "ta_state"} {
		p.alerts.Raise(source, source+"00")
	}
	// Alarms outlive a restart, but the target that this one was about does not.
	p.alerts.Clear("ta_state", "xel_los")
	router.Loop.Every(period, p.step)
	return p, nil
}

func (p *Pointing) step(time.Time) {
	p.watchLink()
	g := p.geometry()
	if p.connected {
		p.steer(g)
	}
	p.publish(g)
}

func (p *Pointing) watchLink() {
	if p.connected == p.telescope.Connected() {
		return
	}
	if p.connected = !p.connected; p.connected {
		p.alerts.Clear("ta", "TA_DISCONNECT")
		p.alerts.Raise("ta", "TA_CONNECT")
		return
	}
	p.interrupt(errDisconnected)
	p.alerts.Raise("ta", "TA_DISCONNECT")
}

// calibrate ties the gyros' frame to the sky through the aircraft's attitude and
// the drives' angles.
func (p *Pointing) calibrate() {
	flight, state := p.avionics.Flight(), p.telescope.State()
	p.irf = flight.Observer().Horizon.Mul(flight.Cradle()).Mul(state.Angles.Rotation()).Mul(state.Attitude.Inverse())
}

// geometry returns the frames as they lie now.
func (p *Pointing) geometry() *geometry {
	if p.telescope.Connected() {
		p.state = p.telescope.State()
	}
	g := &geometry{flight: p.avionics.Flight(), state: p.state, irf: p.irf, telescope: p.irf.Mul(p.state.Attitude)}
	g.observer = g.flight.Observer()
	g.cradle = g.telescope.Mul(p.state.Angles.Rotation().Inverse())
	for camera := range imaging.Camera(imaging.CameraCount) {
		g.cameras[camera] = camera.Projection(sky.Identity())
	}
	mode := p.mode()
	g.si = siProjection(mode)
	g.sibs = Coordinates{Frame: SIRF, First: mode.X.Boresight, Second: mode.Y.Boresight, Equinox: J2000}
	g.boresight = boresights[p.boresightItem.Value().Text](g)
	return g
}
