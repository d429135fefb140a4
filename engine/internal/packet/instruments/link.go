package instruments

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"sync"
	"sync/atomic"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/packet/ccsds"
)

// The lengths of a link's queues.
const (
	maxArrivals = 1024
	maxOrders   = 64
)

// linkEvent is a packet or, if state is set, a change in the link's state. Both kinds
// share one queue, so they stay in order.
type arrival struct {
	data []byte
	// truncated says that the data ended inside the packet. stray counts the bytes skipped before it.
	cut   bool
	stray int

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
	// done is closed once the link's file or sockets are closed.
	done chan struct{}

	arrivals chan arrival
	dropped  atomic.Int64
	// peeked is the event that peek has returned and pop has not removed. Only the loop uses it.
	held *arrival

	orders chan *order
	// write writes to the present connection. It is nil while there is none.
	write atomic.Pointer[func([]byte) error]
}

// open starts a link, once the link before it has released its port.
func (h *Hub) open(setup settings.PacketInstrument, framing ccsds.Framing, before *link) *link {
	l := &link{
		framing:  framing,
		done:     make(chan struct{}),
		arrivals: make(chan arrival, maxArrivals),
		orders:   make(chan *order, maxOrders),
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
	h.running.Go(func() { l.writeOrders(func() { h.Router.Loop.Do(h.Router.Poll) }) })
	return l
}

// deliver waits for room in the queue. It reports false once the link is stopped.
func (l *link) deliver(a arrival) bool {
	select {
	case l.arrivals <- a:
		return true
	case <-l.ctx.Done():
		return false
	}
}

// peek returns the next event, or nil. The event stays the next until pop removes it.
func (l *link) peek(wait bool) *arrival {
	if l.held == nil && (wait || len(l.arrivals) > 0) {
		l.held = new(<-l.arrivals)
	}
	return l.held
}

func (l *link) pop() { l.held = nil }

// split delivers the packets of a stream. At its end the error is io.EOF.
func (l *link) split(stream io.Reader) (packets int, err error) {
	splitter := ccsds.NewSplitter(stream, l.framing)
	for ; ; packets++ {
		data, err := splitter.Next()
		cut := errors.Is(err, ccsds.ErrTruncated)
		if err != nil && !cut {
			return packets, err
		}
		if !l.deliver(arrival{data: bytes.Clone(data), cut: cut, stray: splitter.Stray}) {
			return packets, l.ctx.Err()
		}
	}
}

// outgoingCommand is a command that is queued for the link.
type order struct {
	data []byte
	// write belongs to the connection that was open when the command was queued. So a
	// command fails with its connection, and never reaches the instrument after a reconnection.
	write func([]byte) error
	ctx   context.Context
	// claimed is set by whichever comes first: the writer, or the call that gives up waiting.
	claimed atomic.Bool
	result  atomic.Pointer[error]
}

var errClosed = errors.New("it closed, and nothing was sent")

func (l *link) submit(data []byte) (*order, error) {
	write := l.write.Load()
	if write == nil {
		return nil, errClosed
	}
	o := &order{data: data, write: *write, ctx: l.ctx}
	select {
	case l.orders <- o:
		return o, nil
	default:
		return nil, fmt.Errorf("%d commands are waiting already, and nothing was sent", maxOrders)
	}
}

func (o *order) await(call *command.Call) error {
	err := call.Until(func() bool {
		return o.result.Load() != nil || o.ctx.Err() != nil && o.claimed.CompareAndSwap(false, true)
	})
	switch result := o.result.Load(); {
	case result != nil:
		return *result
	case err == nil:
		return errClosed
	case !o.claimed.CompareAndSwap(false, true):
		call.Warn("the command was already being sent")
	}
	return err
}

func (l *link) writeOrders(written func()) {
	for {
		select {
		case <-l.ctx.Done():
			return
		case o := <-l.orders:
			if o.claimed.CompareAndSwap(false, true) {
				o.result.Store(new(o.write(o.data)))
				written()
			}
		}
	}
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
