package instruments

import (
	"strconv"
	"time"
)

const (
	// alertPeriod is the real time between two alerts of one kind from one link.
	noticePeriod = 10 * time.Second
	// stateBurst is how many changes of state are reported without delay. After that, an
	// unstable link's changes are also limited to one in each alertPeriod.
	stateBurst = 4
)

// alertLimiter limits how often a link raises alerts. The first fault of a kind is
// reported at once. Those that follow are added up, and reported together.
type notices struct {
	faults [faultKinds]struct {
		untold    int64
		latest    func() string
		quietTill time.Duration
	}
	toldState State
	// stateQuietAt moves one alertPeriod further ahead of the hub's realTime with each
	// change of state that is reported. Reports wait while it is too far ahead.
	stateDebt time.Duration
}

// countFault counts some faults. describe is called only when they are reported, which may be later.
func (in *Instrument) note(kind fault, count int64, describe func() string) {
	in.counts.faults[kind] += count
	n := &in.notices.faults[kind]
	n.untold += count
	n.latest = describe
	in.tellFault(kind)
}

func (in *Instrument) tellFault(kind fault) {
	n := &in.notices.faults[kind]
	now := in.hub.real
	if n.untold > 0 && now >= n.quietTill {
		in.raise(faults[kind].alert, strconv.FormatInt(n.untold, 10), n.latest())
		n.untold = 0
		n.latest = nil
		n.quietTill = now + noticePeriod
	}
}

func (in *Instrument) tellState() {
	n := &in.notices
	now := in.hub.real
	if in.state == n.toldState || n.stateDebt > now+(stateBurst-1)*noticePeriod {
		return
	}
	n.toldState = in.state
	switch in.state {
	case Up:
		in.raise("LINK_UP")
	case Ended:
		in.raise("LINK_ENDED")
	case Down:
		in.raise("LINK_DOWN", in.problem)
	case Silent:
		in.raise("LINK_SILENT", in.problem)
	case Faulty:
		in.raise("INSTRUMENT_FAULTY", in.problem)
	case Waiting, Stopped: // these follow a user's request, so they need no alert
		return
	}
	n.stateDebt = max(n.stateDebt, now) + noticePeriod
}
