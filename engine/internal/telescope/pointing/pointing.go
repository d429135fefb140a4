// Package pointing holds the reference frames, the named positions and the telescope's
// target. It implements the ICD's coord, ta_pos and ta_state, and all of it runs on
// the mission loop. The tracker, nod, dither, scan and other telescope packages build
// on its Geometry and its Aim.
package pointing

import (
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/astro/ephemeris"
	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/storage/store"
	"mccs/engine/internal/telescope/instrument"
	"mccs/engine/internal/telescope/mount"
	"mccs/engine/scl"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// period is the interval of the ICD's 10 Hz positions.
const period = 100 * time.Millisecond

// undeflected is the cycle of a telescope that has no chopper.
var undeflected = []hardware.Deflection{0}

// Config is what pointing works with.
type Config struct {
	// Imagers tells which cameras the observatory has.
	Imagers   [imaging.CameraCount]hardware.Imager
	Router    *command.Router
	Alerts    *alert.Center
	Telescope hardware.Telescope
	Avionics  hardware.Avionics
	Profile   hardware.Profile
	// Mount is the Telescope if that is an equatorial mount, and otherwise nil.
	Mount *mount.Drive
	// Mirror is nil where there is none.
	Mirror hardware.Mirror
	// Mode returns the current instrument's current mode.
	Mode func() instrument.Mode
	// Exposed reports whether the cavity is open to the sky.
	Exposed func() bool
	// Ephemerides is the folder of ephemeris files. OnEphemeris is called with each one
	// that is read.
	Ephemerides datadir.Folder
	OnEphemeris func(file string, table *ephemeris.Table)
}

// Pointing is the running service.
type Pointing struct {
	// Set these before the engine runs. Chop stays nil without a secondary mirror.
	Guider Guider
	Chop   func(*Geometry) Chop
	// The secondary mirror and the nod replace these at each new definition. NodBeams
	// returns where the beams lie from the target, and is nil until a nod is defined.
	ChopThrow, NodThrow *Throw
	NodBeams            func(*Geometry) []Shift

	loop      *mission.Loop
	tree      *housekeeping.Tree
	profile   hardware.Profile
	mirror    hardware.Mirror
	alerts    *alert.Center
	telescope hardware.Telescope
	avionics  hardware.Avionics
	mode      func() instrument.Mode
	exposed   func() bool
	positions *positionTable

	// mount is nil unless the telescope is on an equatorial mount.
	mount *equatorial

	offsets      map[string]Offset
	bodies       bodies
	savedOffsets store.Bucket[Offset]

	stepHooks  []func(*Geometry)
	sceneHooks []func(*Geometry, *imaging.Scene)
	endHooks   []func() string
	listers    map[string]func() []scl.Value

	coord, taPos, taState, tracker, nonSidereal *housekeeping.Writer
	marginItem, boresightItem                   *housekeeping.Item

	// irf is the calibration: it turns the gyros' frame into observed directions.
	irf sky.Rotation
	// firstIRF is the value of irf at calibratedAt, before any correction by stars.
	firstIRF     sky.Rotation
	calibratedAt time.Time
	imagers      [imaging.CameraCount]hardware.Imager
	// mounts turn each camera's frame into TARF.
	mounts [imaging.CameraCount]sky.Rotation
	// state is the last that the telescope reported.
	state     hardware.TelescopeState
	connected bool

	// target is nil when the telescope has none. pendingMove is nil when no command is waiting
	// for a move.
	target      *target
	pendingMove *pendingMove
	settled     bool
	// turn is nil unless the field is being turned.
	turn    *fieldTurn
	auto    autoRewind
	meanLOS meanLOS
	// released is set while the target has been dropped on purpose, for a turn.
	released bool

	alertState
	rates          rates
	boresightStats boresightStats
	pitch          runningStats
	velocityAt     time.Time
}

// Start calibrates the pointing, restores the saved positions, and adds the
// commands and the periodic task. Call it after adding the hardware's task.
func Start(config Config) (*Pointing, error) {
	router, tree := config.Router, config.Router.Tree
	p := &Pointing{
		alerts: config.Alerts, telescope: config.Telescope, avionics: config.Avionics, mode: config.Mode, exposed: config.Exposed,
		ChopThrow: NewThrow(TARF, 0), NodThrow: NewThrow(TARF, 0),
		auto: autoRewind{items: tree.Writer("auto_rewind"), saved: store.NewBucket[float64](router.Store, "auto_rewind")},
		tree: tree, loop: router.Loop, profile: config.Profile, mirror: config.Mirror, imagers: config.Imagers,
		positions: newPositionTable(tree, router.Store), tracker: tree.Writer("tracker"),
		bodies:       newBodies(config.Ephemerides, config.OnEphemeris),
		nonSidereal:  tree.Writer("coord.non_sidereal"),
		savedOffsets: store.NewBucket[Offset](router.Store, "offsets"), listers: map[string]func() []scl.Value{},
		coord: tree.Writer("coord"), taPos: tree.Writer("ta_pos"), taState: tree.Writer("ta_state"),
		marginItem: tree.Item("ta_pos.rewind.los_margin"), boresightItem: tree.Item("coord.boresight"),
	}
	if config.Mount != nil {
		p.mount = &equatorial{Drive: config.Mount}
	}
	p.coord.Text("boresight", "sibs").Commit()
	router.OnSet("coord", p.checkBoresight)
	router.OnSet("auto_rewind", p.auto.save)
	for camera := range p.mounts {
		p.mounts[camera] = sky.Identity()
	}
	p.calibrate()
	if err := p.restore(); err != nil {
		return nil, err
	}
	p.compensate()
	p.setRates(rates{ordinary: schedule{samples: int(period / samplePeriod)}, fast: schedule{samples: 1}})
	p.OnList("offsets", p.listOffsets)
	router.Handle("coord.delta", p.handleDelta)
	router.Handle("coord.set_pos_rate", p.handleSetRate)
	router.Handle("ta_pos.offset", p.handleOffset)
	if p.mirror != nil {
		router.Handle("ta_state.iqc", p.handleIQC)
	}
	router.Handle("coord.position", p.handlePosition)
	router.Handle("coord.delete", p.handleDelete)
	router.Handle("coord.list", p.handleList)
	router.Handle("coord.convert", p.handleConvert)
	router.Handle("coord.init", p.handleInit)
	router.Handle("ta_pos.goto", p.handleGoto)
	if p.mount != nil {
		p.startMount(router)
	} else {
		router.Handle("ta_pos.stop", p.handleStop)
		p.taState.Int("servo_mode", servoInertial).Int("servo.compensation", flexureCorrectionOff).Commit()
	}
	router.Handle("ta_pos.rewind", p.handleRewind)
	for _, source := range []string{"coord", "ta_pos", "ta_state"} {
		p.alerts.Raise(source, source+"00")
	}
	// Alarms survive a restart, but these describe the last run's pointing, so clear them.
	p.alerts.Clear("ta_state", "xel_los")
	p.alerts.Clear("ta_pos", "REWIND_OVERDUE")
	p.alerts.Clear("tracker", "DRIVE_LIMIT")
	p.alerts.Clear("tracker", "SUN_NEAR")
	router.Loop.Every(period, p.step)
	router.Loop.Every(0, p.publishDue)
	return p, nil
}

func (p *Pointing) restore() (err error) {
	p.offsets, err = p.savedOffsets.All()
	if err != nil {
		return err
	}
	if err := p.auto.restore(); err != nil {
		return err
	}
	if err := p.addPredefined(); err != nil {
		return err
	}
	defer p.restoreBodies()
	return p.positions.restore(p.Geometry())
}

// CheckLink returns an error while the telescope is disconnected.
func (p *Pointing) CheckLink() error {
	if p.mount != nil {
		return p.mount.CheckLink()
	}
	if !p.telescope.Connected() {
		return errDisconnected
	}
	return nil
}

func (p *Pointing) now() time.Time { return p.loop.Now() }

func (p *Pointing) step(time.Time) {
	p.watchLink()
	if p.mount != nil {
		p.followPierSide()
	}
	g := p.Geometry()
	p.pitch.add(g.flight.Pitch, 0.01)
	if p.connected {
		if p.mount != nil {
			p.steerMount(g)
		} else {
			p.steer(g)
			p.watchDrives(g)
			p.watchImageQuality(g)
		}
		p.watchSun(g)
		p.watchBody(g)
		for _, work := range p.stepHooks {
			work(g)
		}
	}
	p.publishState(g)
}

func (p *Pointing) watchLink() {
	if p.connected == p.telescope.Connected() {
		return
	}
	p.connected = !p.connected
	if p.connected {
		p.alerts.Clear("ta", "TA_DISCONNECT")
		p.alerts.Raise("ta", "TA_CONNECT")
		if p.released { // the telescope may have missed the order to stop
			p.telescope.Stop()
		}
		return
	}
	if p.mount != nil { // so that nothing moves when the link returns
		p.releaseMount(p.CheckLink())
	}
	p.interrupt(errDisconnected)
	p.withdrawCountdown()
	if p.Scanning() { // or the scan would go on, with no command, when the link returns
		p.target = p.currentTarget(p.Geometry())
		p.alerts.Raise("ta_pos", "scan_stopped", errDisconnected.Error())
	}
	p.alerts.Raise("ta", "TA_DISCONNECT")
}

// Geometry returns the frames as they lie now.
func (p *Pointing) Geometry() *Geometry {
	if p.telescope.Connected() {
		p.state = p.telescope.State()
	}
	g := &Geometry{profile: &p.profile, flight: p.avionics.Flight(), state: p.state, irf: p.irf, telescope: p.irf.Mul(p.state.Attitude)}
	if p.mount != nil {
		g.mount, g.telescope = p.mount, g.telescope.Mul(p.mount.roll)
	}
	g.bodies = p.bodies.tables
	g.observer = g.flight.Observer()
	g.cradle = g.telescope.Mul(p.state.Angles.Rotation().Inverse())
	for camera := range imaging.Camera(imaging.CameraCount) {
		g.cameras[camera] = p.profile.Sensors[camera].Projection(p.mounts[camera])
	}
	mode := p.mode()
	g.si = SIProjection(mode)
	if mode.WavelengthMicrons > 0 { // the air refracts the instrument's light less than the cameras' light
		air := astrometry.Air{
			PressureHPa:        g.flight.PressureHPa,
			TemperatureCelsius: g.flight.TemperatureCelsius,
			WavelengthMicrons:  mode.WavelengthMicrons,
		}
		dispersion := g.observer.Dispersion(g.telescope.LineOfSight(), air)
		g.si.Attitude = g.telescope.Inverse().Mul(dispersion.Inverse()).Mul(g.telescope).Mul(g.si.Attitude)
	}
	g.sibs = Coordinates{Frame: SIRF, First: mode.X.Boresight, Second: mode.Y.Boresight, Equinox: J2000}
	g.boresight = boresights[p.boresightItem.Value().Text](g)
	g.Chop = Chop{Visited: undeflected}
	if p.Chop != nil {
		g.Chop = p.Chop(g)
	}
	return g
}

// OnStep adds work that runs at 10 Hz while the telescope is connected, after it
// has been steered and before the positions are published.
func (p *Pointing) OnStep(work func(*Geometry)) { p.stepHooks = append(p.stepHooks, work) }

// OnScene registers a function that adds marks to every scene.
func (p *Pointing) OnScene(add func(*Geometry, *imaging.Scene)) {
	p.sceneHooks = append(p.sceneHooks, add)
}

// OnList supplies coord.list with the objects of a type, such as "chops".
func (p *Pointing) OnList(objectType string, list func() []scl.Value) { p.listers[objectType] = list }
