package instruments

import (
	"bytes"
	"context"
	"errors"
	"io"
	"sync"
	"sync/atomic"

	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/packet/ccsds"
)

// The lengths of a link's queues.
const (
	maxQueuedEvents   = 1024
	maxQueuedCommands = 64
)

// linkEvent is a packet or, if state is set, a change in the link's state. Both kinds
// share one queue, so they stay in order.
type linkEvent struct {
	data []byte
	// truncated says that the data ended inside the packet. stray counts the bytes skipped before it.
	truncated bool
	stray     int
	// ended marks the end of a stream. Such an event has no data.
	ended bool

	state            State
	problem, address string
	// rewound says that a file is played from its start, so a jump in sequence counts is not a gap.
	rewound bool
}

// link is the goroutines that serve a file or a socket. A full queue holds back a
// file or a TCP peer; only UDP, which cannot wait, drops packets.
type link struct {
	ctx     context.Context
	stop    context.CancelFunc
	framing ccsds.Framing
	// catalog is for the goroutine that reads.
	catalog ccsds.Catalog
	// done is closed once the link's file or sockets are closed.
	done chan struct{}

	events  chan linkEvent
	dropped atomic.Int64
	// bytes counts all that a socket has received, whether or not it makes packets.
	bytes atomic.Int64
	// peeked is the event that peek has returned and pop has not removed. Only the loop uses it.
	peeked *linkEvent

	commands chan *outgoingCommand
	// write writes to the present connection. It is nil while there is none.
	write atomic.Pointer[func([]byte) error]
}

// open starts a link, once the link before it has released its port.
func (h *Hub) open(setup settings.PacketInstrument, framing ccsds.Framing, catalog ccsds.Catalog, before *link) *link {
	l := &link{
		framing:  framing,
		catalog:  catalog,
		done:     make(chan struct{}),
		events:   make(chan linkEvent, maxQueuedEvents),
		commands: make(chan *outgoingCommand, maxQueuedCommands),
	}
	l.ctx, l.stop = context.WithCancel(context.Background())
	h.running.Go(func() {
		defer close(l.done)
		if before != nil {
			<-before.done
		}
		switch {
		case setup.File != "":
			l.play(h.Folder, setup.File, setup.Loop)
		case setup.TCPConnect != "":
			l.retry(func() error { return l.connect(setup.TCPConnect) })
		case setup.TCPListen != "":
			l.retry(func() error { return l.listen(setup.TCPListen) })
		default:
			l.retry(func() error { return l.listenUDP(setup.UDPListen, setup.UDPSend) })
		}
	})
	// Poll after each write, so that a command ends even while the clock is paused.
	h.running.Go(func() { l.writeCommands(func() { h.Router.Loop.Do(h.Router.Poll) }) })
	return l
}

// deliver waits for room in the queue. It reports false once the link is stopped.
func (l *link) deliver(event linkEvent) bool {
	select {
	case l.events <- event:
		return true
	case <-l.ctx.Done():
		return false
	}
}

// peek returns the next event, or nil. The event stays the next until pop removes it.
func (l *link) peek(wait bool) *linkEvent {
	if l.peeked == nil && (wait || len(l.events) > 0) {
		l.peeked = new(<-l.events)
	}
	return l.peeked
}

func (l *link) pop() { l.peeked = nil }

// split delivers the packets of a stream. At its end the error is io.EOF.
func (l *link) split(stream io.Reader) (packets int, err error) {
	splitter := ccsds.NewSplitter(stream, l.framing, l.catalog)
	for ; ; packets++ {
		data, err := splitter.Next()
		truncated := errors.Is(err, ccsds.ErrTruncated)
		if err != nil && !truncated {
			l.deliver(linkEvent{ended: true, stray: splitter.Stray})
			return packets, err
		}
		if !l.deliver(linkEvent{data: bytes.Clone(data), truncated: truncated, stray: splitter.Stray}) {
			return packets, l.ctx.Err()
		}
	}
}

// countingReader adds what it reads to a link's bytes.
type countingReader struct {
	io.Reader
	link *link
}

func (r countingReader) Read(p []byte) (int, error) {
	count, err := r.Reader.Read(p)
	r.link.bytes.Add(int64(count))
	return count, err
}

// closeWith closes something when the link stops, and returns a function that
// closes it sooner.
func (l *link) closeWith(c io.Closer) (closeNow func()) {
	closeOnce := sync.OnceFunc(func() { _ = c.Close() }) // nothing is buffered, so nothing can be lost
	unregister := context.AfterFunc(l.ctx, closeOnce)
	return func() {
		unregister()
		closeOnce()
	}
}
