package tracker

import (
	"fmt"
	"math"
	"time"

	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging/sky"
)

const (
	// The loop removes an error over this time, which averages the jitter away.
	responseSeconds = 1.0
	// rotationGain is lower, since two stars give an angle poorly.
	rotationGain = 0.1
	// largeError is too large to be jitter. An error above it is removed at once.
	largeError = 3 * sky.Arcsecond
	// announcedPull is beyond the jitter of turbulence too.
	announcedPull = 6 * sky.Arcsecond
	rmsSamples    = 30
)

// The bits of ta_pos.track.state.
const (
	stateCentroid = 0x01
	stateROF      = 0x02
	stateOffset   = 0x08
	stateInertial = 0x20
)

// guideStars is the AOIs that tracking uses. The last two are nil without ROF tracking.
type guideStars struct{ centroid, rof1, rof2 *area }

func (s guideStars) uses(a *area) bool { return a == s.centroid || a == s.rof1 || a == s.rof2 }

func (s guideStars) all() []*area {
	switch {
	case s.centroid == nil:
		return nil
	case s.rof1 == nil:
		return []*area{s.centroid}
	}
	return []*area{s.centroid, s.rof1, s.rof2}
}

// loop is the state of tracking. A star that moves from its anchor shows how
// far the gyros have drifted, and the calibration is corrected by that.
type loop struct {
	guideStars
	// last is what was tracked before, for track_mode=on.
	last guideStars
	// holds counts the commands that have suspended corrections, so as to move a star on
	// purpose.
	holds int
	first identification
	// pulled is the first correction, or the latest jump of the gyros since then.
	pulled float64
	// jump sums the large corrections that have come in a row.
	jump sky.Vector

	// These are the AOIs' measurement counts when the loop last acted on them.
	centroidSeen, rofSeen int
	correctedAt           time.Time
	squares               []float64
	alarmed               bool
	status                string
}

// engage starts tracking. A star that was tracked since the last Stop keeps its anchor.
func (t *Tracker) engage(chosen guideStars) {
	l := &t.loop
	if t.pulses != nil {
		t.resetPulses()
	}
	l.guideStars = chosen
	l.squares = l.squares[:0]
	l.first = identification{}
	l.correctedAt = time.Time{}
	t.Pointing.Release("trk_pos")
	if chosen.centroid != nil {
		l.last = chosen
		l.centroidSeen = chosen.centroid.measurements
		t.Pointing.Manage("trk_pos", pointing.ManagedPosition{Aim: t.Pointing.Aim})
	}
	if chosen.rof1 != nil {
		l.rofSeen = chosen.rof1.measurements + chosen.rof2.measurements
	}
	name := func(a *area) string {
		if a == nil {
			return ""
		}
		return a.name
	}
	t.track.Text("centroid", name(chosen.centroid)).Text("rof1", name(chosen.rof1)).Text("rof2", name(chosen.rof2))
	t.track.Text("limb1", "").Text("limb2", "").Int("state", t.trackState(t.Pointing.Geometry())).Commit()
	t.withdrawErrors()
	t.items.Unset("star").Unset("pulled")
	t.publishStatus(true)
	for i := range t.areas {
		t.publish(&t.areas[i])
	}
}

// Stop implements pointing.Guider.
func (t *Tracker) Stop() {
	if t.pulses != nil {
		t.releaseAim(t.Pointing.Geometry()) // while the anchor is still there
	}
	for i := range t.areas {
		t.areas[i].anchor, t.areas[i].doubt = nil, ""
	}
	t.loop.alarmed = false
	t.Alerts.Clear("tracker", "STAR_LOST")
	t.engage(guideStars{})
}

// Hold suspends tracking's corrections until release is called.
func (t *Tracker) Hold() (release func()) {
	t.loop.holds++
	return func() { t.loop.holds-- }
}

// isTarget reports whether an area was put on the telescope's own target.
func (t *Tracker) isTarget(g *pointing.Geometry, a *area) bool {
	return g.Direction(a.position).Separation(g.Direction(t.Pointing.Aim(g).Position)) < sky.Arcsecond
}

func (t *Tracker) trackState(g *pointing.Geometry) int {
	l := &t.loop
	if l.centroid == nil {
		return 0
	}
	state := stateCentroid | stateInertial
	if l.rof1 != nil {
		state |= stateROF
	}
	if !t.holdsTarget(g) {
		state |= stateOffset
	}
	return state
}

// holdsTarget reports whether the guide star is the target itself.
func (t *Tracker) holdsTarget(g *pointing.Geometry) bool {
	return t.isTarget(g, t.loop.centroid) && t.loop.centroid.doubt == ""
}

// anchored returns where tracking should keep an area's star. A rotation star is kept
// where it was first tracked.
func (a *area) anchored(g *pointing.Geometry) sky.Vector {
	if a.anchor == nil {
		a.anchor = new(a.seen)
	}
	return a.anchor.From(g.Direction(a.position))
}

// guide acts on new measurements of the guide stars.
func (t *Tracker) guide(g *pointing.Geometry) {
	l := &t.loop
	if l.centroid == nil {
		return
	}
	t.watchStars()
	fresh := l.centroid.measurements != l.centroidSeen
	l.centroidSeen = l.centroid.measurements
	if fresh && l.holds == 0 && (l.centroid.anchor != nil || t.identify(g, l.centroid)) {
		if t.pulses != nil {
			t.pulseStar(g)
		} else {
			t.correct(g)
		}
	}
	t.publishStatus(fresh)
}

func (t *Tracker) correct(g *pointing.Geometry) {
	l := &t.loop
	seen := l.centroid.direction(g)
	wanted := l.centroid.anchored(g)
	gain := -math.Expm1(-g.Time().Sub(l.correctedAt).Abs().Seconds() / responseSeconds)
	miss := g.InTARF(seen).Sub(g.InTARF(wanted))
	if miss.Norm() > largeError {
		gain = 1
	}
	t.reportPull(g, miss)
	if !l.correctedAt.IsZero() { // the error before the first correction is left out of the statistics
		t.recordError(miss)
	}
	l.correctedAt = g.Time()
	turn := t.Pointing.Correct(g, seen, seen.Add(wanted.Sub(seen).Scale(gain)).Unit(), -rotationGain*t.rotationError(g))
	t.turnAreas(g, turn, false, func(*area) bool { return true })
}

// recordError stages how far the star is from its place, in TARF.
func (t *Tracker) recordError(miss sky.Vector) {
	l := &t.loop
	miss = miss.Scale(1 / sky.Arcsecond)
	l.squares = append(l.squares[max(0, len(l.squares)+1-rmsSamples):], miss.Dot(miss))
	sum := 0.0
	for _, square := range l.squares {
		sum += square
	}
	t.items.Float("error_el", miss.Y).Float("error_xel", -miss.X).Float("error_rms", math.Sqrt(sum/float64(len(l.squares))))
}

// reportPull publishes the first correction, and announces a later one that jitter cannot explain.
func (t *Tracker) reportPull(g *pointing.Geometry, miss sky.Vector) {
	l := &t.loop
	first := l.correctedAt.IsZero()
	// A jump in the middle of an exposure shows in two steps.
	l.jump = l.jump.Add(miss)
	if first || miss.Norm() <= largeError {
		l.jump = miss
	}
	distance := l.jump.Norm()
	if !first && distance < max(announcedPull, l.centroid.pixel(g)) {
		return
	}
	l.jump = sky.Vector{}
	l.pulled = distance / sky.Arcsecond
	t.items.Text("star", t.starKind(g)).Float("pulled", l.pulled)
	t.track.Int("state", t.trackState(g)).Commit()
	if !first {
		t.Alerts.Raise("tracker", "STAR_JUMPED", l.centroid.name, fmt.Sprintf("%.1f", l.pulled))
	}
}

func (t *Tracker) starKind(g *pointing.Geometry) string {
	if t.holdsTarget(g) {
		return "target"
	}
	return "offset"
}

// withdrawErrors is for when the guide star is no longer measured.
func (t *Tracker) withdrawErrors() {
	t.items.Unset("error_el").Unset("error_xel").Unset("error_rof").Unset("error_rms")
}

// rotationError returns how far the ROF stars' position angle has risen, if both have been seen anew.
func (t *Tracker) rotationError(g *pointing.Geometry) float64 {
	l := &t.loop
	if l.rof1 == nil || l.rof1.misses+l.rof2.misses > 0 || min(l.rof1.measurements, l.rof2.measurements) == 0 ||
		l.rof1.measurements+l.rof2.measurements < l.rofSeen+2 {
		return 0
	}
	l.rofSeen = l.rof1.measurements + l.rof2.measurements
	seen := l.rof2.direction(g).Sub(l.rof1.direction(g))
	wanted := l.rof2.anchored(g).Sub(l.rof1.anchored(g))
	angle := math.Atan2(seen.Cross(wanted).Dot(l.centroid.direction(g)), seen.Dot(wanted))
	t.items.Float("error_rof", angle/sky.Arcsecond)
	return angle
}

// watchStars sounds the alarm while any guide star is lost. Tracking resumes if it comes back.
func (t *Tracker) watchStars() {
	l := &t.loop
	for _, a := range l.all() {
		if a.lost == nil {
			continue
		}
		holder, wasFound := "gyros alone hold", a.anchor != nil
		if t.pulses != nil {
			holder, wasFound = "mount alone holds", wasFound || t.pulses.begun
		}
		if !l.alarmed && wasFound { // a star that was never found fails its command instead
			l.alarmed = true
			t.Alerts.Raise("tracker", "STAR_LOST", a.name, a.lost.Error(), holder)
		}
		return
	}
	if l.alarmed {
		l.alarmed = false
		t.Alerts.Clear("tracker", "STAR_LOST")
	}
}

func (t *Tracker) publishStatus(changed bool) {
	l := &t.loop
	status := "locked"
	switch {
	case l.centroid == nil:
		status = "off"
	case l.alarmed || t.Pointing.CheckLink() != nil:
		status = "lost"
	case l.holds > 0 || len(l.squares) == 0 || t.Pointing.Busy() || t.pulses != nil && !t.pulses.held:
		status = "waiting"
	}
	if status == "lost" {
		l.squares = l.squares[:0]
	}
	if changed || status != l.status {
		if status != "locked" {
			t.withdrawErrors()
		}
		if t.pulses != nil && (status == "lost" || !t.pulses.onAim) {
			t.pulses.items.Unset("error_ra").Unset("error_dec").Unset("pulse_ra").Unset("pulse_dec").Commit()
		}
		l.status = status
		t.items.Text("status", status).Commit()
	}
}
