package session

import (
	"fmt"
	"net"
	"sync"
	"sync/atomic"
	"time"

	"mccs/engine/internal/core/logbook"
	"mccs/engine/scl"
)

// The limits on a client that reads slowly.
const (
	// DropBacklog is the number of unsent bytes above which intermediate responses are
	// dropped.
	DropBacklog = 1 << 20
	// CloseBacklog is the number of unsent bytes above which the connection is closed.
	CloseBacklog = 32 << 20
	// StallTimeout is how long a client may accept nothing.
	StallTimeout = time.Minute
	// After a write, the writer waits for writeDelay so that more updates can collect. After a
	// write of burstWriteBytes or more, it waits for burstWriteDelay.
	writeDelay      = time.Millisecond
	burstWriteDelay = 5 * time.Millisecond
	burstWriteBytes = 2 << 10
	// closeTimeout is how long a closing connection has to accept what is queued.
	closeTimeout = time.Second
	// deferredWeight is the number of bytes that a deferred response counts as in the backlog.
	deferredWeight = DropBacklog / 16
)

// outbox queues a connection's responses, so that whoever sends one never waits.
type outbox struct {
	// onFailure is called with the reason when the connection can no longer be written to.
	onFailure func(error)
	// onDrop is called when responses are dropped.
	onDrop func()
	// log is flushed before a write when logFirst is set, so that a command is in
	// the log by the time that its user sees it end.
	log      *logbook.Log
	logFirst atomic.Bool
	burst    *burstBuffer
	// awaitsBurst says that the burst buffer holds updates for this connection.
	awaitsBurst atomic.Bool

	mu       sync.Mutex
	wake     sync.Cond // the writer has work
	drained  sync.Cond
	conn     net.Conn
	deadline time.Time
	queue    batch
	spare    batch
	// held keeps the writer asleep while the session adds more.
	held                     bool
	writing, closing, broken bool
	// offered counts the responses that could have been dropped, and lost those that were.
	offered, lost int

	scratch, framed []byte
}

type batch struct {
	bytes    []byte
	deferred []deferred
	// urgent says that the batch holds a response that must arrive, so it is written without
	// delay.
	urgent bool
}

// deferred is a response whose body is built just before it is written, and not on the
// publisher's goroutine. Camera frames are sent this way.
type deferred struct {
	after int // bytes of the batch that precede it
	owner *subscriber
	id    int32
	kind  scl.ResponseType
	body  func(*binaryBody)
}

func (b *batch) size() int { return len(b.bytes) + len(b.deferred)*deferredWeight }

func newOutbox(conn net.Conn, log *logbook.Log, burst *burstBuffer, onFailure func(error), onDrop func()) *outbox {
	o := &outbox{conn: conn, log: log, burst: burst, onFailure: onFailure, onDrop: onDrop}
	o.wake.L, o.drained.L = &o.mu, &o.mu
	return o
}

// send queues a response that must arrive.
func (o *outbox) send(id int32, kind scl.ResponseType, format scl.Format, body []byte) {
	o.lockAfterBurst()
	defer o.mu.Unlock()
	o.queue.bytes = scl.AppendResponse(o.queue.bytes, id, kind, format, body)
	o.queue.urgent = true
	o.afterAppend()
}

// offer queues an I response. If the client is behind, it drops the response and reports
// false.
func (o *outbox) offer(id int32, format scl.Format, body []byte) bool {
	o.lockAfterBurst()
	defer o.mu.Unlock()
	o.offered++
	if o.queue.size() > DropBacklog {
		o.drop(1)
		return false
	}
	o.queue.bytes = scl.AppendResponse(o.queue.bytes, id, scl.Intermediate, format, body)
	o.afterAppend()
	return true
}

// sendDeferred queues a binary response. If the same subscriber already has one in the queue,
// the new one replaces it, and sendDeferred reports false.
func (o *outbox) sendDeferred(d deferred) bool {
	o.lockAfterBurst()
	defer o.mu.Unlock()
	if d.owner != nil {
		o.offered++
		for i := range o.queue.deferred {
			if waiting := &o.queue.deferred[i]; waiting.owner == d.owner {
				waiting.body = d.body
				o.drop(1)
				return false
			}
		}
	}
	d.after = len(o.queue.bytes)
	o.queue.deferred = append(o.queue.deferred, d)
	o.afterAppend()
	return true
}

func (o *outbox) drop(count int) {
	o.lost += count
	o.onDrop()
}

// droppedPercent returns the share of intermediate responses that were dropped.
func (o *outbox) droppedPercent() float64 {
	o.mu.Lock()
	defer o.mu.Unlock()
	return 100 * float64(o.lost) / float64(max(o.offered, 1))
}

// afterAppend checks the backlog and wakes the writer, after something has been added to the queue.
func (o *outbox) afterAppend() {
	switch {
	case o.broken:
		o.queue = batch{}
	case len(o.queue.bytes) > CloseBacklog:
		o.fail(fmt.Errorf("the client fell more than %d MiB behind", CloseBacklog>>20))
	case !o.held:
		o.wake.Signal()
	}
}

func (o *outbox) fail(cause error) {
	if !o.broken {
		o.broken = true
		o.queue = batch{}
		_ = o.conn.SetWriteDeadline(time.Now()) // frees a write that is stuck
		o.onFailure(cause)
		o.drained.Broadcast()
	}
}

// hold keeps responses in the queue until release. It first waits while the client is behind,
// so that a client that sends and never reads slows only its own session.
func (o *outbox) hold() {
	o.mu.Lock()
	defer o.mu.Unlock()
	for o.queue.size() > 2*DropBacklog && !o.closing {
		o.held = false
		o.wake.Signal()
		o.drained.Wait()
	}
	o.held = true
}

// release sends the responses that were held. With inline, the calling goroutine writes them,
// which saves a switch of goroutines. Otherwise the writer does.
func (o *outbox) release(inline bool) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.held = false
	if inline && !o.writing && o.queue.size() > 0 {
		o.writeQueue()
	}
	if o.queue.size() > 0 {
		o.wake.Signal()
	}
}

// redirect sends everything from now on through another connection.
func (o *outbox) redirect(conn net.Conn) {
	o.mu.Lock()
	defer o.mu.Unlock()
	for (o.writing || o.queue.size() > 0) && !o.closing {
		o.held = false
		o.wake.Signal()
		o.drained.Wait()
	}
	o.conn, o.deadline = conn, time.Time{}
}

// beginClose gives the queued responses, and any that follow, closeTimeout to be written.
func (o *outbox) beginClose() {
	o.mu.Lock()
	defer o.mu.Unlock()
	if !o.closing && !o.broken {
		_ = o.conn.SetWriteDeadline(time.Now().Add(closeTimeout))
	}
	o.closing = true
	o.drained.Broadcast()
}

// run writes until stop is called, and then writes what is left.
func (o *outbox) run() (stop func()) {
	stopping := false
	stopped := make(chan struct{})
	go func() {
		defer close(stopped)
		o.mu.Lock()
		defer o.mu.Unlock()
		var resume time.Time
		for !stopping || o.queue.size() > 0 {
			switch {
			case o.queue.size() == 0 || o.writing || o.held && !stopping:
				o.wake.Wait()
			case !o.queue.urgent && len(o.queue.bytes) < DropBacklog/16 && time.Now().Before(resume):
				o.mu.Unlock()
				time.Sleep(writeDelay)
				o.mu.Lock()
			default:
				pause := writeDelay
				if len(o.queue.bytes) >= burstWriteBytes {
					pause = burstWriteDelay
				}
				o.writeQueue()
				resume = time.Now().Add(pause)
			}
		}
	}()
	return func() {
		o.mu.Lock()
		stopping = true
		o.wake.Signal()
		o.mu.Unlock()
		<-stopped
	}
}

// writeQueue is entered and left with the lock held.
func (o *outbox) writeQueue() {
	o.queue, o.spare = o.spare, o.queue
	conn := o.conn
	o.writing = true
	o.extendDeadline()
	o.mu.Unlock()
	if o.logFirst.Swap(false) {
		o.log.Flush()
	}
	err := o.write(conn, &o.spare)
	o.mu.Lock()
	clear(o.spare.deferred)
	o.spare = batch{bytes: o.spare.bytes[:0], deferred: o.spare.deferred[:0]}
	if cap(o.spare.bytes) > DropBacklog/4 {
		o.spare.bytes = nil // do not keep the memory of one large reply
	}
	o.writing = false
	if err != nil {
		o.fail(fmt.Errorf("the client stopped taking responses: %w", err))
	}
	o.drained.Broadcast()
}

func (o *outbox) write(conn net.Conn, b *batch) (err error) {
	defer func() { // a panic while building a frame ends only this connection
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error: %v", cause)
		}
	}()
	written := 0
	for _, d := range b.deferred {
		if err := o.writeDeferred(conn, b.bytes[written:d.after], d); err != nil {
			return err
		}
		written = d.after
	}
	if written == len(b.bytes) {
		return nil
	}
	_, err = conn.Write(b.bytes[written:])
	return err
}
