package instruments

import (
	"strconv"
	"time"
)

const (
	// noticePeriod is the real time between two alerts of one kind from one link.
	noticePeriod = 10 * time.Second
	// stateBurst is how many changes of state are told at once, before a link that
	// flickers is held to noticePeriod too.
	stateBurst = 4
)

// notices keeps a link from flooding the alerts. The first fault of a kind is told
// at once, and those that follow it are added up.
type notices struct {
	faults [faultKinds]struct {
		untold    int64
		latest    func() string
		quietTill time.Duration
	}
	toldState State
	// stateDebt runs ahead of the hub's real time by noticePeriod for each change told.
	stateDebt time.Duration
}

// note counts some faults. describe is called only if they are told, perhaps later.
func (in *Instrument) note(kind fault, count int64, describe func() string) {
	in.counts.faults[kind] += count
	n := &in.notices.faults[kind]
	n.untold, n.latest = n.untold+count, describe
	in.tellFault(kind)
}

func (in *Instrument) tellFault(kind fault) {
	if n, now := &in.notices.faults[kind], in.hub.real; n.untold > 0 && now >= n.quietTill {
		in.raise(faults[kind].alert, strconv.FormatInt(n.untold, 10), n.latest())
		n.untold, n.latest, n.quietTill = 0, nil, now+noticePeriod
	}
}

func (in *Instrument) tellState() {
	n, now := &in.notices, in.hub.real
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
	case Waiting, Stopped: // somebody has just asked for these
		return
	}
	n.stateDebt = max(n.stateDebt, now) + noticePeriod
}
