package session

import (
	"sync"
	"time"

	"mccs/engine/scl"
)

const (
	// Updates of one feed that come closer together than burstGap form a burst.
	burstGap = 50 * time.Microsecond
	// A burst is sent once it holds maxBurstBytes, or after writeDelay at the latest.
	maxBurstBytes = 4 << 10
)

// burstBuffer collects a burst of updates from one feed, so that each subscriber's outbox is
// locked once for many updates. Any other response for one of those outboxes flushes the
// buffer first, so the order of responses does not change.
//
// Lock the feed first, then this buffer, then an outbox.
type burstBuffer struct {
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
func (b *burstBuffer) add(f *feed, body []byte) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.feed != f {
		b.flushLocked()
		b.feed = f
		b.subscribers = append(b.subscribers, f.subscribers...)
		for _, sub := range b.subscribers {
			sub.session.out.awaitsBurst.Store(true)
		}
		if b.timer == nil {
			b.timer = time.AfterFunc(writeDelay, b.flush)
		}
		b.timer.Reset(writeDelay)
	}
	b.bodies = append(b.bodies, body...)
	b.ends = append(b.ends, len(b.bodies))
	if len(b.bodies) >= maxBurstBytes {
		b.flushLocked()
	}
}

// flush moves the buffered updates to the subscribers' outboxes.
func (b *burstBuffer) flush() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.flushLocked()
}

func (b *burstBuffer) flushLocked() {
	var framedFor int32 // subscribers with the same command id share the framed bytes
	for _, sub := range b.subscribers {
		if id := sub.call.ID; id != framedFor {
			b.frame(id, sub.call.Options.ResponseFormat)
			framedFor = id
		}
		sub.session.out.offerAll(b.framed, len(b.ends))
	}
	for _, sub := range b.subscribers { // clear the flags last, because one session may have two subscribers
		sub.session.out.awaitsBurst.Store(false)
	}
	clear(b.subscribers)
	b.feed = nil
	b.subscribers = b.subscribers[:0]
	b.bodies = b.bodies[:0]
	b.ends = b.ends[:0]
}

// frame builds the buffered updates into responses with one command id. All subscribers of a
// feed have the same format.
func (b *burstBuffer) frame(id int32, format scl.Format) {
	start := 0
	b.framed = b.framed[:0]
	for _, end := range b.ends {
		b.framed = scl.AppendResponse(b.framed, id, scl.Intermediate, format, b.bodies[start:end])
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
	o.afterAppend()
}

// lockAfterBurst locks the outbox, after flushing any earlier updates that the burst buffer holds
// for it.
func (o *outbox) lockAfterBurst() {
	if o.awaitsBurst.Load() {
		o.burst.flush()
	}
	o.mu.Lock()
}
