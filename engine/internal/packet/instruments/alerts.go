package instruments

import (
	"strconv"
	"time"
)

const (
	// alertPeriod is the real time between two alerts of one kind from one link.
	alertPeriod = 10 * time.Second
	// stateBurst is how many changes of state are reported without delay. After that, an
	// unstable link's changes are also limited to one in each alertPeriod.
	stateBurst = 4
)

// alertLimiter limits how often a link raises alerts. The first fault of a kind is
// reported at once. Those that follow are added up, and reported together.
type alertLimiter struct {
	faults [faultKinds]struct {
		unreported int64
		latest     func() string
		quietUntil time.Duration
	}
	reportedState State
	// stateQuietAt moves one alertPeriod further ahead of the hub's realTime with each
	// change of state that is reported. Reports wait while it is too far ahead.
	stateQuietAt time.Duration
}

// countFault counts some faults. describe is called only when they are reported, which may be later.
func (in *Instrument) countFault(kind fault, count int64, describe func() string) {
	in.counts.faults[kind] += count
	n := &in.limiter.faults[kind]
	n.unreported += count
	n.latest = describe
	in.reportFault(kind)
}

func (in *Instrument) reportFault(kind fault) {
	n := &in.limiter.faults[kind]
	now := in.hub.realTime
	if n.unreported > 0 && now >= n.quietUntil {
		in.raise(faults[kind].alert, strconv.FormatInt(n.unreported, 10), n.latest())
		n.unreported = 0
		n.latest = nil
		n.quietUntil = now + alertPeriod
	}
}

func (in *Instrument) reportState() {
	n := &in.limiter
	now := in.hub.realTime
	if in.state == n.reportedState || n.stateQuietAt > now+(stateBurst-1)*alertPeriod {
		return
	}
	n.reportedState = in.state
	switch in.state {
	case Up:
		in.raise("LINK_UP")
	case Ended:
		in.raise("LINK_ENDED")
	case Down:
		in.raise("LINK_DOWN", in.problem)
	case Silent:
		key := "LINK_SILENT"
		if in.problem == unreadable {
			key = "LINK_UNREADABLE"
		}
		in.raise(key, in.problem)
	case Faulty:
		in.raise("INSTRUMENT_FAULTY", in.problem)
	case Waiting, Stopped: // these follow a user's request, so they need no alert
		return
	}
	n.stateQuietAt = max(n.stateQuietAt, now) + alertPeriod
}
