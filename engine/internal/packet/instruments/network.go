package instruments

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"net"
	"sync"
	"sync/atomic"
	"time"
)

const (
	// A link that fails is tried again soon, and then less often.
	firstRetry, lastRetry = 100 * time.Millisecond, 2 * time.Second
	// patience is how long a connection may take to open, or to take a command.
	patience = 5 * time.Second
	// udpBuffer is asked of the system, which may give less.
	udpBuffer = 4 << 20
)

// retry serves a link until it is stopped.
func (l *link) retry(serve func() error) {
	for wait := firstRetry; ; wait = min(2*wait, lastRetry) {
		began := time.Now()
		l.deliver(arrival{state: Down, problem: serve().Error()})
		if time.Since(began) > patience+lastRetry {
			wait = firstRetry
		}
		select {
		case <-l.ctx.Done():
			return
		case <-time.After(wait):
		}
	}
}

// cause leaves out of a network error the addresses that its message repeats.
func cause(err error) error {
	if op, ok := errors.AsType[*net.OpError](err); ok {
		return op.Err
	}
	return err
}

func (l *link) connect(address string) error {
	conn, err := (&net.Dialer{Timeout: patience}).DialContext(l.ctx, "tcp", address)
	if err != nil {
		return fmt.Errorf("cannot reach %s: %w", address, cause(err))
	}
	return l.converse(conn)
}

// listen serves one peer at a time. Another is turned away, so that nobody can take
// an instrument's place while it is there; TCP's keep-alive finds one that has died.
func (l *link) listen(address string) error {
	listener, err := new(net.ListenConfig).Listen(l.ctx, "tcp", address)
	if err != nil {
		return fmt.Errorf("cannot listen on %s: %w", address, cause(err))
	}
	var serving sync.WaitGroup
	defer serving.Wait()
	defer l.closeWith(listener)()
	l.deliver(arrival{state: Waiting, address: listener.Addr().String()})
	var busy atomic.Bool
	var turn sync.Mutex // keeps one peer's end before the next one's beginning
	for {
		conn, err := listener.Accept()
		if err != nil {
			return cause(err)
		}
		if busy.Swap(true) {
			_ = conn.Close()
			continue
		}
		serving.Go(func() {
			turn.Lock()
			defer turn.Unlock()
			ended := l.converse(conn)
			busy.Store(false)
			l.deliver(arrival{state: Down, problem: ended.Error()})
		})
	}
}

// converse serves a connection, and returns why it ended.
func (l *link) converse(conn net.Conn) error {
	hangUp := l.closeWith(conn)
	defer hangUp()
	l.write.Store(new(func(data []byte) error {
		_ = conn.SetWriteDeadline(time.Now().Add(patience)) // a closed connection fails the write too
		_, err := conn.Write(data)
		if err != nil {
			hangUp() // after half a command, the peer could not find the next
		}
		return cause(err)
	}))
	defer l.write.Store(nil)
	l.deliver(arrival{state: Up})
	_, err := l.split(conn)
	if errors.Is(err, io.EOF) {
		return fmt.Errorf("%s closed the connection", conn.RemoteAddr())
	}
	return fmt.Errorf("the connection to %s broke: %w", conn.RemoteAddr(), cause(err))
}

// listenUDP takes datagrams of one or more whole packets.
func (l *link) listenUDP(address, commandsTo string) error {
	socket, err := new(net.ListenConfig).ListenPacket(l.ctx, "udp", address)
	if err != nil {
		return fmt.Errorf("cannot listen on %s: %w", address, cause(err))
	}
	defer l.closeWith(socket)()
	_ = socket.(*net.UDPConn).SetReadBuffer(udpBuffer) // a smaller one serves too
	l.write.Store(new(func(data []byte) error {
		to, err := net.ResolveUDPAddr("udp", commandsTo)
		if err == nil {
			_, err = socket.WriteTo(data, to)
		}
		return cause(err)
	}))
	defer l.write.Store(nil)
	l.deliver(arrival{state: Up, address: socket.LocalAddr().String()})
	for buffer := make([]byte, 1<<16); ; {
		size, _, err := socket.ReadFrom(buffer)
		if err != nil {
			return cause(err)
		}
		for rest := buffer[:size]; len(rest) > 0 && err == nil; {
			var data []byte
			data, rest, err = l.framing.Cut(rest)
			select {
			case l.arrivals <- arrival{data: bytes.Clone(data), cut: err != nil}:
			default:
				l.dropped.Add(1)
			}
		}
	}
}
