package media

import (
	"net/netip"
	"time"

	"mccs/engine/internal/core/housekeeping"
)

const (
	// The wait after a failure starts at firstRetry and doubles up to lastRetry. It starts
	// at firstRetry again after a segment that lasted longer than lastRetry.
	firstRetry, lastRetry = 5 * time.Second, 5 * time.Minute
	// maxSegments limits a track's processes. One is being fed, and the others are finishing.
	maxSegments = 3
)

// request is what a command asked of a track: a length for its files, or an address for its stream.
type request struct {
	segmentLength time.Duration
	address       netip.AddrPort
}

// track is one channel's files, or its stream. It belongs to the loop.
type track struct {
	name, title string
	source      source
	items       *housekeeping.Writer

	// request is zero while the track is off.
	request
	// segment is the one being fed, if any. running also counts those that are still finishing.
	segment *segment
	running int
	// retryAt is compared with Recorder.elapsed.
	retryAt, retryDelay time.Duration
	// ticks counts the ticks recorded since the track was started.
	ticks int

	status, published trackStatus
}

// trackStatus holds the values of a track's housekeeping items.
type trackStatus struct {
	state, target, problem string
	seconds, dropped       int
}

func (t *track) isOn() bool   { return t.request != request{} }
func (t *track) isFile() bool { return t.segmentLength > 0 }

// start turns a track on, or changes its request. A track that has failed is tried again at once.
func (t *track) start(wanted request) {
	if !t.isOn() {
		t.ticks = 0
		t.status = trackStatus{}
	}
	if wanted.address != t.address {
		t.endSegment()
	}
	t.request = wanted
	t.retryAt, t.retryDelay = 0, 0
	t.status.problem = ""
}

// canBeginSegment makes a stream wait until its last segment has ended, so that a player
// never receives two at once.
func (t *track) canBeginSegment() bool {
	return t.running == 0 || t.isFile() && t.running < maxSegments
}

func (t *track) stop() {
	t.endSegment()
	t.request = request{}
	t.status.problem = ""
}

func (t *track) endSegment() {
	if t.segment != nil {
		close(t.segment.chunks)
		t.segment = nil
	}
}

// feed gives this tick's chunk to a track's segment. It never waits.
func (r *Recorder) feed(t *track) {
	if !t.isOn() || r.lacksRoom(t) || r.elapsed < t.retryAt {
		return
	}
	if t.segment == nil && t.canBeginSegment() {
		r.beginSegment(t)
	}
	if t.segment == nil {
		t.status.dropped++
		return
	}
	if c, due := t.source.chunk(t.segment.ticks, r.Router.Loop.Now(), r.timeBase.speed); due {
		select {
		case t.segment.chunks <- c:
		default:
			t.status.dropped++
			if t.isFile() {
				t.endSegment() // so that no file has a hidden gap
			}
			return
		}
	}
	t.segment.ticks++
	t.ticks++
}

func (r *Recorder) beginSegment(t *track) {
	s := &segment{
		program: r.program, source: t.source, channel: t.name, address: t.address,
		start: r.Router.Loop.Now(), speed: r.timeBase.speed, chunks: make(chan chunk, queueLength),
	}
	t.segment = s
	t.status.problem = ""
	t.running++
	r.segments.Go(func() {
		err := s.run(r, func(target string) {
			r.Router.Loop.Do(func() {
				if t.segment == s || t.segment == nil {
					t.status.target = target
				}
				r.publishTracks()
			})
		})
		r.Router.Loop.Do(func() { r.segmentEnded(t, s, err) })
	})
}

func (r *Recorder) segmentEnded(t *track, s *segment, err error) {
	t.running--
	if err != nil {
		t.status.problem = err.Error()
		r.Alerts.Raise("mccs", "RECORDING_FAILED", t.title, err.Error())
	}
	if err != nil && t.isOn() && s.address == t.address && r.elapsed >= t.retryAt {
		t.endSegment()
		if s.length() > lastRetry {
			t.retryDelay = 0
		}
		t.retryDelay = min(max(2*t.retryDelay, firstRetry), lastRetry)
		t.retryAt = r.elapsed + t.retryDelay
	}
	r.publishTracks()
	r.Router.Poll() // a stop command may be waiting for this while the clock is paused
}

func (r *Recorder) state(t *track) string {
	switch {
	case !t.isOn():
		return "off"
	case r.lacksRoom(t) && r.hasLanded():
		return "landed"
	case r.lacksRoom(t):
		return "no_room"
	case r.elapsed < t.retryAt:
		return "failed"
	}
	return "on"
}

func (r *Recorder) publishTracks() {
	for _, t := range r.tracks {
		t.status.state = r.state(t)
		t.status.seconds = t.ticks / ticksPerSecond
		if now := t.status; now != t.published {
			t.published = now
			t.items.Text("state", now.state).Text("target", now.target).Text("problem", now.problem).
				Int("recorded", now.seconds).Int("dropped", now.dropped).Commit()
		}
	}
}
