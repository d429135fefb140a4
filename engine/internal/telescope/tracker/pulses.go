package tracker

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/cmplx"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/telescope/mount"
	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// On an equatorial mount the star is held by guide pulses, and not by corrections. The loop
// works in unbinned pixels, written as column + i·row, so it need not know how the camera lies.

const (
	// Each frame's pulses remove these shares of its error. driftGain learns the steady drift
	// in right ascension, which is most of a worm's periodic error.
	gainRA, gainDec, driftGain = 0.7, 0.6, 0.2
	minPulse, maxPulse         = 20 * time.Millisecond, 4 * time.Second
	// pulseRest lets the mount come to rest before the next exposure.
	pulseRest = 200 * time.Millisecond
	// maxPulseDelay is how long after its end a pulse may still be reported as busy.
	maxPulseDelay = 10 * time.Second
	// inPlace is how near its place a star must come before a command ends, unless a pixel is more.
	inPlace = 1.5 * sky.Arcsecond
	// An error is large beyond largeFactor times that.
	largeFactor = 3
	// The pulses are taken not to work if a large error has not shrunk for maxStuck frames, or
	// has grown by maxRunaway.
	maxStuck   = 15
	maxRunaway = 45 * sky.Arcsecond
	// maxGuideExposure is the longest exposure that is of use for guiding.
	maxGuideExposure = 30 * time.Second
	// maxFrameDelay is how late a guide frame may be before guiding counts as paused.
	maxFrameDelay = 15 * time.Second
)

var errNoRotator = errors.New("this observatory has no rotator, so it cannot track rotation stars")

// pulser is the tracker's part of an equatorial mount. Its times are the loop's elapsed time.
type pulser struct {
	drive        *mount.Drive
	items        *housekeeping.Writer
	calibrations map[calibrationKey]calibration
	// cameras is how the pixels were believed to lie in the last step.
	cameras [imaging.CameraCount]wcs.Tangent

	sent               []hardware.Request
	quietAt, overdueAt time.Duration
	// lastFrame is the guide camera's newest exposure that the loop has looked at.
	lastFrame uint64
	// waiter counts the commands that have waited for the star. waiting says that the last still does.
	waiter  int
	waiting bool
	// failure is why guiding last stopped by itself.
	failure error
	guiding
}

// guiding is what begins anew with each guide star.
type guiding struct {
	// trial is nil unless the pulses are being calibrated.
	trial *trial
	// onAim says that the telescope is assumed to be on its aim.
	onAim bool
	// seenWith is the calibration from when the star was last seen, before the pulses since.
	seenWith pointing.Calibration
	// held says that the star has come to its place since the last move or loss, and begun that it ever has.
	held, begun bool
	frameAt     time.Duration
	paused      bool
	// place is where the star belonged when it was last held anew.
	place complex128
	// drift is in seconds of pulse for each frame. leastMiss and stuck follow a large error.
	drift, leastMiss float64
	stuck            int
}

func (t *Tracker) startPulses(drive *mount.Drive) {
	t.pulses = &pulser{drive: drive, items: t.Router.Tree.Writer("mount.guider"), calibrations: map[calibrationKey]calibration{}}
	t.Router.Before("ta_pos.stop", func(*command.Call) {
		if t.loop.centroid != nil && !t.pulses.held && t.loop.centroid.lost == nil { // the pulses are moving the telescope
			t.giveUp(command.Aborted("stopped by ta_pos.stop"))
		}
	})
}

// resetPulses is called just before the guide star changes.
func (t *Tracker) resetPulses() {
	p := t.pulses
	t.releaseAim(t.Pointing.Geometry())
	p.guiding = guiding{frameAt: t.Router.Loop.Elapsed()}
	p.items.WithdrawAll().Text("state", "off").Commit()
}

// giveUp stops guiding. If no command is there to fail, it raises an alarm.
func (t *Tracker) giveUp(cause error) {
	t.Stop()
	t.pulses.failure = cause
	if !t.pulses.waiting {
		t.Alerts.RaiseEvent("mount", "GUIDING_FAILED", cause.Error())
	}
}

// Delays reports whether a camera's next exposure must wait for the pulses that follow its last.
func (t *Tracker) Delays(camera imaging.Camera) bool {
	p, a := t.pulses, t.loop.centroid
	if p == nil || a == nil || a.camera != camera {
		return false
	}
	latest, _ := t.Imagers[camera].Latest()
	return latest.Number != p.lastFrame || len(p.sent) > 0 || t.Router.Loop.Elapsed() < p.quietAt
}

// stepPulses runs before the stars are measured.
func (t *Tracker) stepPulses(g *pointing.Geometry) {
	p, a := t.pulses, t.loop.centroid
	t.followCameras(g)
	err := t.followPulses()
	if a == nil {
		return
	}
	latest, _ := t.Imagers[a.camera].Latest()
	now := t.Router.Loop.Elapsed()
	if latest.Number != p.lastFrame || len(p.sent) > 0 {
		p.lastFrame, p.frameAt, p.paused = latest.Number, now, false
	}
	if gap := now - p.frameAt; !p.paused && a.lost == nil && gap > maxFrameDelay+min(a.settings.Integration, maxGuideExposure) {
		p.paused = true
		t.Alerts.Raise("mount", "GUIDING_PAUSED", a.camera.String(), fmt.Sprintf("%.0f", gap.Seconds()))
	}
	if !t.Pointing.Settled() && !t.isOriented(g, a.camera) { // it is not known where a move takes the stars
		for i := range t.areas {
			t.areas[i].anchor = nil
		}
		t.loop.first = identification{}
	}
	if err == nil && p.trial != nil && a.lost != nil {
		err = fmt.Errorf("the star was lost while the pulses were calibrated: %w", a.lost)
	}
	if err != nil {
		t.giveUp(err)
		return
	}
	t.keepAim(g)
}

func (t *Tracker) followPulses() error {
	p, now := t.pulses, t.Router.Loop.Elapsed()
	for len(p.sent) > 0 {
		ended, err := p.sent[0].Outcome()
		if !ended && now > p.overdueAt {
			err = errors.New("the mount does not finish a guide pulse")
		}
		if err != nil {
			p.sent = nil
			return err
		}
		if !ended {
			break
		}
		p.sent, p.quietAt = p.sent[1:], now+pulseRest
	}
	return nil
}

// followCameras keeps the boxes on their pixels when a solution shows how a camera lies.
func (t *Tracker) followCameras(g *pointing.Geometry) {
	for camera := range imaging.Camera(imaging.CameraCount) {
		was := t.pulses.cameras[camera]
		t.pulses.cameras[camera] = g.Camera(camera)
		for i := range t.areas {
			a := &t.areas[i]
			if a.measurements == 0 || a.camera != camera || was == g.Camera(camera) {
				continue
			}
			origin := g.Direction(a.position)
			onSamePixel := func(shift pointing.Shift) pointing.Shift {
				x, y, _ := was.ToPixel(g.InTARF(shift.From(origin)))
				return pointing.ShiftBetween(origin, g.OnSky(g.Camera(camera).ToSky(x, y)))
			}
			a.seen = onSamePixel(a.seen)
			if a.anchor != nil {
				*a.anchor = onSamePixel(*a.anchor)
			}
		}
	}
}

// keepAim takes the telescope to be on its aim for as long as the pulses can hold it there.
func (t *Tracker) keepAim(g *pointing.Geometry) {
	p, a := t.pulses, t.loop.centroid
	if a.anchor == nil || a.lost != nil || p.paused || t.loop.holds > 0 || !t.Pointing.Settled() {
		if a.lost != nil {
			t.releaseAim(g)
		}
		p.onAim, p.trial = false, nil
		p.letGo()
		return
	}
	turn := t.Pointing.AssumeOnAim(g)
	if !p.onAim {
		t.turnAreas(g, turn, false, func(*area) bool { return true })
		p.seenWith = t.Pointing.Calibration()
	}
	p.onAim = true
}

func (p *pulser) letGo() {
	p.held, p.drift, p.stuck, p.place = false, 0, 0, 0
}

// releaseAim takes into the calibration an error that the pulses had yet to remove.
func (t *Tracker) releaseAim(g *pointing.Geometry) {
	p, a := t.pulses, t.loop.centroid
	if p.onAim && !p.held && a.anchor != nil && t.isOriented(g, a.camera) {
		turn := t.Pointing.CorrectInPlace(g, p.seenWith, a.direction(g), a.anchored(g))
		t.turnAreas(g, turn, false, func(*area) bool { return true })
	}
	p.onAim = false
}

func (a *area) pixelOf(g *pointing.Geometry, direction sky.Vector) complex128 {
	x, y, _ := g.Camera(a.camera).ToPixel(g.InTARF(direction))
	return complex(x, y)
}

func (s Star) pixel() complex128 { return complex(s.column, s.row) }

// scale returns the angle that an unbinned pixel covers.
func (a *area) scale(g *pointing.Geometry) float64 {
	return g.Sensor(a.camera).ArcsecPerPixel * sky.Arcsecond
}

// maxStep is how many pixels the star may be moved between two frames, and stay in its box.
func (a *area) maxStep() float64 { return float64(min(a.columns, a.rows)) / 4 }

// pulseStar acts on a new measurement of the guide star.
func (t *Tracker) pulseStar(g *pointing.Geometry) {
	p, a := t.pulses, t.loop.centroid
	t.keepAim(g)
	if !p.onAim || len(p.sent) > 0 {
		return
	}
	p.seenWith = t.Pointing.Calibration()
	if t.loop.correctedAt.IsZero() {
		t.noteRival(g, a)
		t.reportPull(g, g.InTARF(a.direction(g)).Sub(g.InTARF(a.anchored(g))))
		t.loop.correctedAt = g.Time()
	}
	rates, err := t.calibrated(g, a)
	if err == nil && p.trial == nil {
		err = t.pulseTowardsPlace(g, a, rates)
	}
	if err != nil {
		t.giveUp(err)
	}
}

func (t *Tracker) pulseTowardsPlace(g *pointing.Geometry, a *area, rates calibration) error {
	p, scale := t.pulses, a.scale(g)
	place := a.pixelOf(g, a.anchored(g))
	way := place - a.star.pixel()
	miss := cmplx.Abs(way) * scale
	near := max(inPlace, a.pixel(g))
	p.place = cmp.Or(p.place, place)
	if cmplx.Abs(place-p.place)*scale > 2*near && !t.isOriented(g, a.camera) {
		return fmt.Errorf("the target moves among the stars, and it is not known how the %v lies; send sky.solve, or guide on the target itself", a.camera)
	}
	isLarge := miss > largeFactor*near
	if err := p.watchMiss(miss, isLarge); err != nil {
		delete(p.calibrations, p.key(a.camera))
		return err
	}
	// Where seeing keeps a star from coming that near, a few frames without a large error will do.
	const enough = 5
	p.held = p.held || miss <= near || !isLarge && p.stuck <= -enough
	p.begun = p.begun || p.held
	west, north := real(way/rates.west), real(way/rates.north)
	p.items.Text("state", "guiding").
		Float("rate_ra", cmplx.Abs(rates.west)*scale/sky.Arcsecond).Float("rate_dec", cmplx.Abs(rates.north)*scale/sky.Arcsecond).
		Float("error_ra", west*cmplx.Abs(rates.west)*scale/sky.Arcsecond).Float("error_dec", north*cmplx.Abs(rates.north)*scale/sky.Arcsecond)
	if p.held {
		t.recordError(g.InTARF(a.direction(g)).Sub(g.InTARF(a.anchored(g))))
		p.drift += driftGain * west * min(1, largeFactor*near/miss) // a jump is no drift
		west, north = gainRA*west+p.drift, gainDec*north
	}
	share := min(1, a.maxStep()/cmplx.Abs(way))
	t.sendPulses(share*west, share*north)
	return nil
}

// watchMiss fails if the pulses do not shrink a large error. stuck counts the frames in which
// they have not, and counts down while the error is small.
func (p *pulser) watchMiss(miss float64, isLarge bool) error {
	switch {
	case !isLarge:
		p.stuck = min(p.stuck, 0) - 1
	case p.stuck <= 0 || miss < p.leastMiss-inPlace:
		p.stuck, p.leastMiss = 1, miss
	case p.stuck >= maxStuck || miss > p.leastMiss+maxRunaway:
		return fmt.Errorf("the star is %.0f arcsec from its place, and the pulses do not bring it back", miss/sky.Arcsecond)
	default:
		p.stuck++
	}
	return nil
}

// sendPulses takes seconds. A negative pulse is to the east, or to the south.
func (t *Tracker) sendPulses(west, north float64) {
	p := t.pulses
	send := func(item string, seconds float64, positive, negative hardware.PulseDirection) {
		length := min(time.Duration(math.Abs(seconds)*float64(time.Second)), maxPulse)
		switch {
		case length < minPulse:
			length = 0
		case seconds > 0:
			p.sent = append(p.sent, p.drive.Mount.Pulse(positive, length))
		default:
			p.sent = append(p.sent, p.drive.Mount.Pulse(negative, length))
			length = -length
		}
		p.items.Float(item, float64(length.Milliseconds()))
	}
	send("pulse_ra", west, hardware.PulseWest, hardware.PulseEast)
	send("pulse_dec", north, hardware.PulseNorth, hardware.PulseSouth)
	p.overdueAt = t.Router.Loop.Elapsed() + maxPulse + maxPulseDelay
	p.items.Commit()
}
