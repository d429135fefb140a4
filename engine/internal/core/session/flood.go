package session

import (
	"sync"
	"time"

	"mccs/engine/scl"
)

const (
	// Updates of one feed that come closer together than burstGap form a burst.
	floodGap = 50 * time.Microsecond
	// A burst is sent once it holds maxBurstBytes, or after writeDelay at the latest.
	mostGathered = 4 << 10
)

// flood collects a burst of updates from one feed, so that each subscriber's outbox is locked
// once for many updates. Any other response for one of those outboxes flushes the buffer
// first, so the order of responses does not change.
//
// Lock the feed first, then this buffer, then an outbox.
type flood struct {
	mu          sync.Mutex
	feed        *feed
	subscribers []*subscriber
	// bodies holds the updates one after another, and ends holds the end offset of each.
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
		fl.feed = f
		fl.subscribers = append(fl.subscribers, f.subscribers...)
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

// release moves the buffered updates to the subscribers' outboxes.
func (fl *flood) release() {
	fl.mu.Lock()
	defer fl.mu.Unlock()
	fl.deliver()
}

func (fl *flood) deliver() {
	var framedFor int32 // subscribers with the same command id share the framed bytes
	for _, sub := range fl.subscribers {
		if id := sub.call.ID; id != framedFor {
			fl.frame(id, sub.call.Options.ResponseFormat)
			framedFor = id
		}
		sub.session.out.offerAll(fl.framed, len(fl.ends))
	}
	for _, sub := range fl.subscribers { // clear the flags last, because one session may have two subscribers
		sub.session.out.awaitsFlood.Store(false)
	}
	clear(fl.subscribers)
	fl.feed = nil
	fl.subscribers = fl.subscribers[:0]
	fl.bodies = fl.bodies[:0]
	fl.ends = fl.ends[:0]
}

// frame builds the buffered updates into responses with one command id. All subscribers of a
// feed have the same format.
func (fl *flood) frame(id int32, format scl.Format) {
	start := 0
	fl.framed = fl.framed[:0]
	for _, end := range fl.ends {
		fl.framed = scl.AppendResponse(fl.framed, id, scl.Intermediate, format, fl.bodies[start:end])
		start = end
	}
}

// offerAll is like offer, for several framed responses. It queues all of them or drops all.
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

// lockInTurn locks the outbox, after flushing any earlier updates that the burst buffer holds
// for it.
func (o *outbox) lockInTurn() {
	if o.awaitsFlood.Load() {
		o.flood.release()
	}
	o.mu.Lock()
}
