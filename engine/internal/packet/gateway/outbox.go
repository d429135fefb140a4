package gateway

import (
	"net"
	"sync"
	"time"

	"mccs/engine/internal/packet/gateway/wire"
)

const (
	// maxBacklog is the most bytes that wait for one socket before its packets are
	// dropped. Other messages are queued up to twice this size, and then the session ends.
	maxBacklog = 1 << 20
	// kernelBacklog limits the system's send buffer, which would hold megabytes of stale packets.
	kernelBacklog = 256 << 10
	// stallTimeout ends a session whose workstation has read nothing for this long.
	stallTimeout = time.Minute
	// closeTimeout is the time allowed for sending the last messages before the socket closes.
	closeTimeout = 500 * time.Millisecond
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
	_ = conn.SetWriteBuffer(kernelBacklog) // the default size works too
	return &outbox{conn: conn, wake: make(chan struct{}, 1)}
}

// send queues a message that must not be lost. If there is no room, the connection ends.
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

// finish sends what is queued. The socket closes after closeTimeout, even if some is unsent.
func (o *outbox) finish() {
	o.mu.Lock()
	defer o.mu.Unlock()
	if !o.finished {
		o.finished = true
		time.AfterFunc(closeTimeout, func() { _ = o.conn.Close() })
		signal(o.wake)
	}
}

func (o *outbox) run() {
	var batch []byte
	for finished := false; !finished; {
		<-o.wake
		o.mu.Lock()
		batch, o.waiting = o.waiting, batch[:0]
		finished = o.finished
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
