package media

import (
	"net/netip"
	"time"

	"mccs/engine/internal/core/housekeeping"
)

const (
	// The wait after a failure doubles from the first to the last of these. A take
	// that lasted longer than the last begins the series again.
	firstRetry, lastRetry = 5 * time.Second, 5 * time.Minute
	// mostTakes bounds a track's processes: one at work, the rest finishing.
	mostTakes = 3
)

// order is what a command asked of a track: a segment for files, or an address.
type order struct {
	segment time.Duration
	address netip.AddrPort
}

// track is one channel's files, or its stream. It belongs to the loop.
type track struct {
	name, title string
	source      source
	items       *housekeeping.Writer

	// order is zero while the track is off.
	order
	// take is the one being fed, if any. running counts those still finishing too.
	take    *take
	running int
	// retryAt is a time of Recorder.elapsed.
	retryAt, retryDelay time.Duration
	// ticks counts those since the track was started.
	ticks int

	report, shown report
}

// report is a track's items.
type report struct {
	state, target, problem string
	seconds, dropped       int
}

func (t *track) isOn() bool   { return t.order != order{} }
func (t *track) isFile() bool { return t.segment > 0 }

// want starts a track, or changes its order. A failed one is tried again at once.
func (t *track) want(o order) {
	if !t.isOn() {
		t.ticks, t.report = 0, report{}
	}
	if o.address != t.address {
		t.endTake()
	}
	t.order, t.retryAt, t.retryDelay, t.report.problem = o, 0, 0, ""
}

// hasRoomForATake makes a stream wait for its last, lest two reach one player.
func (t *track) hasRoomForATake() bool { return t.running == 0 || t.isFile() && t.running < mostTakes }

func (t *track) stop() {
	t.endTake()
	t.order, t.report.problem = order{}, ""
}

func (t *track) endTake() {
	if t.take != nil {
		close(t.take.pieces)
		t.take = nil
	}
}

// feed gives a track's take this tick's piece, and never waits.
func (r *Recorder) feed(t *track) {
	if !t.isOn() || r.lacksRoom(t) || r.elapsed < t.retryAt {
		return
	}
	if t.take == nil && t.hasRoomForATake() {
		r.beginTake(t)
	}
	if t.take == nil {
		t.report.dropped++
		return
	}
	if p, due := t.source.piece(t.take.ticks, r.Router.Loop.Now(), r.pace.speed); due {
		select {
		case t.take.pieces <- p:
		default:
			t.report.dropped++
			if t.isFile() {
				t.endTake() // so that no file has a hidden gap
			}
			return
		}
	}
	t.take.ticks++
	t.ticks++
}

func (r *Recorder) beginTake(t *track) {
	k := &take{
		program: r.program, source: t.source, channel: t.name, address: t.address,
		start: r.Router.Loop.Now(), speed: r.pace.speed, pieces: make(chan piece, queueLength),
	}
	t.take, t.report.problem = k, ""
	t.running++
	r.takes.Go(func() {
		err := k.run(r, func(target string) {
			r.Router.Loop.Do(func() {
				if t.take == k || t.take == nil {
					t.report.target = target
				}
				r.publishTracks()
			})
		})
		r.Router.Loop.Do(func() { r.takeEnded(t, k, err) })
	})
}

func (r *Recorder) takeEnded(t *track, k *take, err error) {
	t.running--
	if err != nil {
		t.report.problem = err.Error()
		r.Alerts.Raise("mccs", "RECORDING_FAILED", t.title, err.Error())
	}
	if err != nil && t.isOn() && k.address == t.address && r.elapsed >= t.retryAt {
		t.endTake()
		if k.length() > lastRetry {
			t.retryDelay = 0
		}
		t.retryDelay = min(max(2*t.retryDelay, firstRetry), lastRetry)
		t.retryAt = r.elapsed + t.retryDelay
	}
	r.publishTracks()
	r.Router.Poll() // a stop may be waiting, with the clock standing still
}

func (r *Recorder) state(t *track) string {
	switch {
	case !t.isOn():
		return "off"
	case r.lacksRoom(t):
		return "no_room"
	case r.elapsed < t.retryAt:
		return "failed"
	}
	return "on"
}

func (r *Recorder) publishTracks() {
	for _, t := range r.tracks {
		t.report.state, t.report.seconds = r.state(t), t.ticks/ticksPerSecond
		if now := t.report; now != t.shown {
			t.shown = now
			t.items.Text("state", now.state).Text("target", now.target).Text("problem", now.problem).
				Int("recorded", now.seconds).Int("dropped", now.dropped).Commit()
		}
	}
}
