package gateway

import (
	"net"
	"sync"
	"time"

	"mccs/engine/internal/packet/gateway/wire"
)

const (
	// maxBacklog is the most bytes that wait for one socket before its packets are
	// dropped. Other messages may take as much again, and then the session ends.
	maxBacklog = 1 << 20
	// kernelBacklog keeps the system from holding megabytes more of stale packets.
	kernelBacklog = 256 << 10
	// stallTimeout ends a session that has taken nothing for so long.
	stallTimeout = time.Minute
	// partingTime is how long the last messages have to leave.
	partingTime = 500 * time.Millisecond
)

// outbox writes to a socket on a goroutine of its own, so that no sender waits.
type outbox struct {
	conn *net.TCPConn
	wake chan struct{}

	mu       sync.Mutex
	waiting  []byte
	finished bool
}

func newOutbox(conn *net.TCPConn) *outbox {
	_ = conn.SetWriteBuffer(kernelBacklog) // it works without
	return &outbox{conn: conn, wake: make(chan struct{}, 1)}
}

// send queues a message that may not be lost.
func (o *outbox) send(m wire.Message) {
	if !o.queue(m, 2*maxBacklog) {
		o.finish()
	}
}

// offer queues a packet if there is room.
func (o *outbox) offer(m wire.Message) bool { return o.queue(m, maxBacklog) }

func (o *outbox) queue(m wire.Message, room int) bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.finished || len(o.waiting) >= room {
		return false
	}
	o.waiting = m.AppendTo(o.waiting)
	signal(o.wake)
	return true
}

// finish sends what is queued, and soon closes the socket whatever happens.
func (o *outbox) finish() {
	o.mu.Lock()
	defer o.mu.Unlock()
	if !o.finished {
		o.finished = true
		time.AfterFunc(partingTime, func() { _ = o.conn.Close() })
		signal(o.wake)
	}
}

func (o *outbox) run() {
	var batch []byte
	for finished := false; !finished; {
		<-o.wake
		o.mu.Lock()
		batch, o.waiting, finished = o.waiting, batch[:0], o.finished
		o.mu.Unlock()
		_ = o.conn.SetWriteDeadline(time.Now().Add(stallTimeout))
		if _, err := o.conn.Write(batch); err != nil {
			o.finish()
			return
		}
	}
	// Closing with unread input would reset the connection, and lose the last messages.
	_ = o.conn.CloseWrite()
}

func signal(wake chan<- struct{}) {
	select {
	case wake <- struct{}{}:
	default:
	}
}
