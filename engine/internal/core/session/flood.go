package session

import (
	"sync"
	"time"

	"mccs/engine/scl"
)

const (
	// A feed whose updates come closer together than floodGap is in flood.
	floodGap = 50 * time.Microsecond
	// A flood's updates wait for linger at most, or until there are so many bytes.
	mostGathered = 4 << 10
)

// flood gathers the updates of one feed that come in a rush, so that a subscriber's
// queue is locked once for many of them. Whatever else is bound for one of those
// queues lets the flood out first, so no client sees another order.
//
// Its lock is taken after a feed's and before an outbox's.
type flood struct {
	mu          sync.Mutex
	feed        *feed
	subscribers []*subscriber
	// bodies lie end to end, and ends says where each stops.
	bodies []byte
	ends   []int
	framed []byte
	timer  *time.Timer
}

// add takes an update for all of a feed's subscribers. It is called under the
// feed's lock.
func (fl *flood) add(f *feed, body []byte) {
	fl.mu.Lock()
	defer fl.mu.Unlock()
	if fl.feed != f {
		fl.deliver()
		fl.feed, fl.subscribers = f, append(fl.subscribers, f.subscribers...)
		for _, sub := range fl.subscribers {
			sub.session.out.awaitsFlood.Store(true)
		}
		if fl.timer == nil {
			fl.timer = time.AfterFunc(linger, fl.release)
		}
		fl.timer.Reset(linger)
	}
	fl.bodies = append(fl.bodies, body...)
	fl.ends = append(fl.ends, len(fl.bodies))
	if len(fl.bodies) >= mostGathered {
		fl.deliver()
	}
}

// release queues what has been gathered.
func (fl *flood) release() {
	fl.mu.Lock()
	defer fl.mu.Unlock()
	fl.deliver()
}

func (fl *flood) deliver() {
	var framedFor int32 // copies of one client ask under one id, and share the bytes
	for _, sub := range fl.subscribers {
		if id := sub.call.ID; id != framedFor {
			fl.frame(id, sub.call.Options.ResponseFormat)
			framedFor = id
		}
		sub.session.out.offerAll(fl.framed, len(fl.ends))
	}
	for _, sub := range fl.subscribers { // only now, since one session may be there twice
		sub.session.out.awaitsFlood.Store(false)
	}
	clear(fl.subscribers)
	fl.feed, fl.subscribers, fl.bodies, fl.ends = nil, fl.subscribers[:0], fl.bodies[:0], fl.ends[:0]
}

// frame makes the responses to one command. A feed's subscribers share a format.
func (fl *flood) frame(id int32, format scl.Format) {
	start := 0
	fl.framed = fl.framed[:0]
	for _, end := range fl.ends {
		fl.framed, start = scl.AppendResponse(fl.framed, id, scl.Intermediate, format, fl.bodies[start:end]), end
	}
}

// offerAll is offer for several whole responses, which are kept or dropped together.
func (o *outbox) offerAll(responses []byte, count int) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.offered += count
	if o.queue.size() > DropBacklog {
		o.drop(count)
		return
	}
	o.queue.bytes = append(o.queue.bytes, responses...)
	o.queued()
}

// lockInTurn locks the outbox once the updates that came earlier are in it.
func (o *outbox) lockInTurn() {
	if o.awaitsFlood.Load() {
		o.flood.release()
	}
	o.mu.Lock()
}
