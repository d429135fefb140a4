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
	minRetryDelay, maxRetryDelay = 100 * time.Millisecond, 2 * time.Second
	// networkTimeout is how long a connection may take to open, or to take a command.
	networkTimeout = 5 * time.Second
	// udpBuffer is the receive buffer to ask for, in bytes. The system may give less.
	udpBuffer = 4 << 20
)

// retry serves a link until it is stopped.
func (l *link) retry(serve func() error) {
	for wait := minRetryDelay; ; wait = min(2*wait, maxRetryDelay) {
		began := time.Now()
		err := serve()
		l.deliver(linkEvent{state: Down, problem: err.Error()})
		if time.Since(began) > networkTimeout+maxRetryDelay {
			wait = minRetryDelay
		}
		select {
		case <-l.ctx.Done():
			return
		case <-time.After(wait):
		}
	}
}

// cause strips the addresses from a network error, since the caller's message has them.
func cause(err error) error {
	if op, ok := errors.AsType[*net.OpError](err); ok {
		return op.Err
	}
	return err
}

func (l *link) connect(address string) error {
	conn, err := (&net.Dialer{Timeout: networkTimeout}).DialContext(l.ctx, "tcp", address)
	if err != nil {
		return fmt.Errorf("cannot reach %s: %w", address, cause(err))
	}
	return l.serveConnection(conn)
}

// listen serves one peer at a time. A second peer is refused, so that nobody can replace
// a connected instrument. TCP's keep-alive detects a peer that has died.
func (l *link) listen(address string) error {
	listener, err := new(net.ListenConfig).Listen(l.ctx, "tcp", address)
	if err != nil {
		return fmt.Errorf("cannot listen on %s: %w", address, cause(err))
	}
	var serving sync.WaitGroup
	defer serving.Wait()
	defer l.closeWith(listener)()
	l.deliver(linkEvent{state: Waiting, address: listener.Addr().String()})
	var busy atomic.Bool
	var turn sync.Mutex // ensures that one peer's Down is delivered before the next peer's Up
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
			ended := l.serveConnection(conn)
			busy.Store(false)
			l.deliver(linkEvent{state: Down, problem: ended.Error()})
		})
	}
}

// serveConnection serves a connection, and returns why it ended.
func (l *link) serveConnection(conn net.Conn) error {
	hangUp := l.closeWith(conn)
	defer hangUp()
	l.write.Store(new(func(data []byte) error {
		_ = conn.SetWriteDeadline(time.Now().Add(networkTimeout)) // a closed connection fails the write too
		_, err := conn.Write(data)
		if err != nil {
			hangUp() // after half a command, the peer could not tell where the next one starts
		}
		return cause(err)
	}))
	defer l.write.Store(nil)
	l.deliver(linkEvent{state: Up})
	_, err := l.split(countingReader{conn, l})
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
	_ = socket.(*net.UDPConn).SetReadBuffer(udpBuffer) // a smaller buffer works too
	l.write.Store(new(func(data []byte) error {
		to, err := net.ResolveUDPAddr("udp", commandsTo)
		if err == nil {
			_, err = socket.WriteTo(data, to)
		}
		return cause(err)
	}))
	defer l.write.Store(nil)
	l.deliver(linkEvent{state: Up, address: socket.LocalAddr().String()})
	for buffer := make([]byte, 1<<16); ; {
		size, _, err := socket.ReadFrom(buffer)
		if err != nil {
			return cause(err)
		}
		l.bytes.Add(int64(size))
		for rest := buffer[:size]; len(rest) > 0 && err == nil; {
			var data []byte
			data, rest, err = l.framing.Cut(rest)
			select {
			case l.events <- linkEvent{data: bytes.Clone(data), truncated: err != nil}:
			default:
				l.dropped.Add(1)
			}
		}
	}
}
