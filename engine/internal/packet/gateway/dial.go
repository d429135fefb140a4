package gateway

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"sync"
	"time"

	"mccs/engine/internal/packet/gateway/wire"
)

// These limit the rate at which a workstation's messages are read. Each message costs
// some time, and reading may run ahead of that cost by burstAllowance. An informational
// message costs more, because it raises an alert.
const (
	messageCost     = time.Millisecond
	informationCost = 200 * time.Millisecond
	burstAllowance  = 2 * time.Second
)

// keepConnected dials a socket whenever it should be open. Like everything in this file,
// it runs off the mission loop.
func (g *Gateway) keepConnected(ctx context.Context, s *socket) {
	for {
		var wanted bool
		g.Router.Loop.Do(func() { wanted = g.shouldDial(s) })
		if wanted {
			g.runConnection(ctx, s)
		}
		select {
		case <-ctx.Done():
			return
		case <-s.wake:
		case <-time.After(seconds(g.Settings.RetrySeconds)):
		}
	}
}

// runConnection dials a socket, and serves the connection until it closes.
func (g *Gateway) runConnection(ctx context.Context, s *socket) {
	timeout := seconds(g.Settings.TimeoutSeconds)
	conn, err := (&net.Dialer{Timeout: timeout}).DialContext(ctx, "tcp", s.address)
	if err != nil {
		if cause, ok := errors.AsType[*net.OpError](err); ok {
			err = cause.Err
		}
		g.do(func() { s.problem = err.Error() })
		return
	}
	out := newOutbox(conn.(*net.TCPConn))
	in := bufio.NewReader(conn)
	var writing sync.WaitGroup
	writing.Go(out.run)
	defer context.AfterFunc(ctx, out.finish)()

	_ = conn.SetReadDeadline(time.Now().Add(timeout))
	reason := handshake(in, out, s.station.ID)
	_ = conn.SetReadDeadline(time.Time{})
	if reason == wire.EndNormal {
		g.readMessages(ctx, in, s, &socketSession{out: out})
	} else {
		out.send(wire.SessionEnd(reason))
		g.do(func() { g.reportRefusal(s, reason) })
	}
	out.finish()
	_, _ = io.Copy(io.Discard, in) // until the workstation hangs up, or closeTimeout ends
	writing.Wait()
	_ = conn.Close()
}

func handshake(in *bufio.Reader, out *outbox, workstation string) wire.EndReason {
	out.send(wire.SessionInit())
	if header, _ := in.Peek(wire.HeaderSize); wire.IsSwappedInitResponse(header) {
		return wire.EndEndianError
	}
	m, err := wire.Read(in)
	if err != nil {
		return wire.EndNoResponse
	}
	if m.Type == wire.TypeAuthorityRequest {
		request, _ := wire.ParseRequest(m)
		out.send(request.Status(wire.NotEstablished))
	}
	return wire.CheckInitResponse(m, workstation)
}

func (g *Gateway) readMessages(ctx context.Context, in io.Reader, s *socket, c *socketSession) {
	g.do(func() { g.openSession(s, c) })
	var busyUntil time.Time
	for open := true; open; {
		m, err := wire.Read(in)
		open = err == nil
		g.do(func() {
			switch {
			case s.session != c: // the session has already ended
			case errors.Is(err, io.EOF):
				g.endSession(s, wire.EndSocketError, "the workstation hung up without a Session-End")
			case err != nil:
				g.endSession(s, wire.EndSocketError, fmt.Sprint("the socket failed: ", err))
			default:
				g.receive(s, m)
			}
			open = s.session == c
		})
		cost := messageCost
		if m.Type == wire.TypeInformation {
			cost = informationCost
		}
		if earliest := time.Now().Add(-burstAllowance); busyUntil.Before(earliest) {
			busyUntil = earliest
		}
		busyUntil = busyUntil.Add(cost)
		if time.Until(busyUntil) > 0 {
			select {
			case <-ctx.Done():
			case <-time.After(time.Until(busyUntil)):
			}
		}
	}
}

func seconds(number float64) time.Duration { return time.Duration(number * float64(time.Second)) }
