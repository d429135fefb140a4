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
	// closeTimeout is how long the last messages have to be sent before the socket closes.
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
func (cmd *outbox) send(m wire.Message) {
	if !cmd.queue(m, 2*maxBacklog) {
		cmd.finish()
	}
}

// offer queues a packet if there is room.
func (cmd *outbox) offer(m wire.Message) bool { return cmd.queue(m, maxBacklog) }

func (cmd *outbox) queue(m wire.Message, room int) bool {
	cmd.mu.Lock()
	defer cmd.mu.Unlock()
	if cmd.finished || len(cmd.waiting) >= room {
		return false
	}
	cmd.waiting = m.AppendTo(cmd.waiting)
	signal(cmd.wake)
	return true
}

// finish sends what is queued. The socket closes after closeTimeout, even if some is unsent.
func (cmd *outbox) finish() {
	cmd.mu.Lock()
	defer cmd.mu.Unlock()
	if !cmd.finished {
		cmd.finished = true
		time.AfterFunc(closeTimeout, func() { _ = cmd.conn.Close() })
		signal(cmd.wake)
	}
}

func (cmd *outbox) run() {
	var batch []byte
	for finished := false; !finished; {
		<-cmd.wake
		cmd.mu.Lock()
		batch, cmd.waiting = cmd.waiting, batch[:0]
		finished = cmd.finished
		cmd.mu.Unlock()
		_ = cmd.conn.SetWriteDeadline(time.Now().Add(stallTimeout))
		if _, err := cmd.conn.Write(batch); err != nil {
			cmd.finish()
			return
		}
	}
	// Closing with unread input would reset the connection, and lose the last messages.
	_ = cmd.conn.CloseWrite()
}

func signal(wake chan<- struct{}) {
	select {
	case wake <- struct{}{}:
	default:
	}
}
