package gateway

import (
	"fmt"

	"mccs/engine/internal/packet/gateway/records"
	"mccs/engine/internal/packet/gateway/wire"
)

// socket is one port that a workstation serves.
type socket struct {
	// The first five fields never change, so the goroutine that dials may read them.
	station *station
	// instrument is nil on a telemetry socket.
	instrument    *instrument
	name, address string
	wake          chan struct{}

	// session is nil while none is open.
	session *socketSession
	// suspended is set from an operator's disconnect until a connect.
	suspended bool
	// problem is why the last attempt or session failed.
	problem string
	// errorFlag outlasts a session, so that only a reset clears it.
	errorFlag  bool
	sent, lost int
}

// socketSession is one session of the ECS protocol on a socket.
type socketSession struct {
	out       *outbox
	requests  recentIDs
	transfers []*transfer
}

func (s *socket) String() string { return fmt.Sprintf("%s (%s)", s.station.ID, s.purpose()) }

func (s *socket) purpose() string {
	if s.instrument == nil {
		return "telemetry"
	}
	return s.instrument.Name
}

func (s *socket) send(m wire.Message) {
	if s.session != nil {
		s.session.out.send(m)
	}
}

// notify sends a status that answers no request, on a commanding socket.
func (s *socket) notify(status wire.Status) {
	if s.instrument != nil {
		s.send(wire.Address{ID: wire.NoRequest, Instrument: s.instrument.Code}.Status(status))
	}
}

// shouldDial reports whether a socket should be dialled. A commanding socket is not dialled
// while the throughput mode is disabled, although a session that is open stays open.
func (g *Gateway) shouldDial(s *socket) bool {
	return !g.closed && !s.suspended && (s.instrument == nil || g.mode != disabled)
}

func (g *Gateway) openSession(s *socket, c *socketSession) {
	if g.closed || s.suspended {
		c.out.send(wire.SessionEnd(wire.EndNormal))
		c.out.finish()
		return
	}
	s.session = c
	s.problem = ""
	g.record(records.Message, "%v: session opened", s)
	s.notify(g.modeStatus())
	if g.reserved.coming {
		s.notify(wire.ReservedTimeSoon)
	} else if g.reserved.includes(s.instrument) {
		s.notify(wire.ReservedForYou)
	}
}

// reportRefusal reports a session that failed to begin. The same failure is not reported twice in a row.
func (g *Gateway) reportRefusal(s *socket, reason wire.EndReason) {
	if s.problem != reason.String() && !g.closed {
		s.problem = reason.String()
		g.record(records.Message, "%v: session refused: %v", s, reason)
		g.Alerts.Raise(alertSource, "ECS_SESSION", s.String(), s.problem)
	}
}

// endSession ends a session from the gateway's side. problem is "" for a normal end.
func (g *Gateway) endSession(s *socket, reason wire.EndReason, problem string) {
	if s.session == nil {
		return
	}
	g.dropRequests(s, wire.InstrumentDisabled, "the session is ending")
	s.endTransfers(wire.CancelledByECS, func(*transfer) bool { return true })
	s.send(wire.SessionEnd(reason))
	g.clearSession(s, problem)
}

// clearSession cleans up after a session. It drops the session's authority and queued commands.
func (g *Gateway) clearSession(s *socket, problem string) {
	s.session.out.finish()
	g.dropRequests(s, wire.InstrumentDisabled, "the session has ended")
	if s.instrument != nil && s.instrument.holder == s {
		s.instrument.holder = nil
	}
	s.session = nil
	s.problem = problem
	if problem == "" {
		g.record(records.Message, "%v: session ended", s)
		return
	}
	g.record(records.Message, "%v: session ended: %s", s, problem)
	g.Alerts.Raise(alertSource, "ECS_SESSION", s.String(), problem)
}

func (g *Gateway) receive(s *socket, m wire.Message) {
	switch {
	case m.Type == wire.TypeSessionEnd:
		problem := ""
		if len(m.Data) > 0 && wire.EndReason(m.Data[0]) != wire.EndNormal {
			problem = fmt.Sprint("the workstation gave the reason: ", wire.EndReason(m.Data[0]))
		}
		g.clearSession(s, problem)
	case m.Type == wire.TypeInformation:
		g.record(records.Message, "%v says: %s", s, m.Text())
		g.Alerts.Raise(alertSource, "ECS_MESSAGE", s.station.ID, printable(m.Text()))
	case s.instrument != nil:
		g.receiveCommanding(s, m)
	case m.Type == wire.TypeTelemetryRequest:
		g.requestTelemetry(s, m.Data)
	case m.Type == wire.TypeTelemetryInterrupt:
		s.interruptTelemetry(m.Data)
	default:
		s.send(wire.Information(fmt.Sprintf("A message of type %04X has no place on a telemetry socket", m.Type)))
	}
}

// maxRecentIDs is how many other request IDs must be used before an ID may be repeated.
// An ID has only 16 bits, so a long session has to repeat them.
const maxRecentIDs = 4096

type recentIDs struct {
	queue []uint16
	seen  [1 << 16]bool
}

// add remembers an ID, and reports whether it was new.
func (r *recentIDs) add(id uint16) bool {
	if r.seen[id] {
		return false
	}
	if len(r.queue) == maxRecentIDs {
		r.seen[r.queue[0]] = false
		r.queue = r.queue[1:]
	}
	r.seen[id] = true
	r.queue = append(r.queue, id)
	return true
}
