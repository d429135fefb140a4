package gateway

import (
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/packet/gateway/records"
	"mccs/engine/internal/packet/gateway/wire"
)

// mode is the state of the throughput mode, in which near-real-time commands flow.
type mode string

const (
	disabled mode = "disabled"
	enabled  mode = "enabled"
	paused   mode = "paused"
	// stopping lasts from the warning until the queues are empty.
	stopping mode = "stopping"
)

// throughput is the throughput mode and its related state. Its times are readings of
// the loop's Elapsed.
type throughput struct {
	mode             mode
	sequencesAllowed bool
	// acceptUntil is when a stopping mode stops accepting commands.
	acceptUntil time.Duration
	// pausedFor holds the procedures that paused the mode. The mode resumes when all have ended.
	pausedFor []*job
	reserved  reservation
}

// reservation is a period in which only some instruments may be commanded.
type reservation struct {
	instruments []*instrument
	// coming is set from the warning until the period begins.
	coming bool
	begins time.Duration
}

func (r reservation) includes(in *instrument) bool {
	return !r.coming && slices.Contains(r.instruments, in)
}

func (r reservation) excludes(in *instrument) bool {
	return !r.coming && len(r.instruments) > 0 && !r.includes(in)
}

func (g *Gateway) accepting() bool {
	return g.mode == enabled || g.mode == stopping && g.Router.Loop.Elapsed() < g.acceptUntil
}

func (g *Gateway) modeStatus() wire.Status {
	if g.mode == enabled && g.sequencesAllowed {
		return wire.EnabledWithSequences
	}
	return map[mode]wire.Status{
		disabled: wire.Disabled, enabled: wire.EnabledWithoutSequences, paused: wire.Paused, stopping: wire.ShutdownSoon,
	}[g.mode]
}

func (g *Gateway) setMode(to mode) {
	g.mode = to
	g.pausedFor = nil
	g.announce(g.modeStatus())
	for _, s := range g.sockets {
		if s.instrument != nil && s.session == nil && to == enabled {
			signal(s.wake)
		}
	}
}

func (g *Gateway) announce(status wire.Status) {
	g.record(records.ModeChanged, "%v", status)
	for _, s := range g.sockets {
		s.notify(status)
	}
}

// stopGracefully accepts commands for the length of the warning, unless the mode is paused.
// The mode is disabled once they have all been sent.
func (g *Gateway) stopGracefully(warning time.Duration) {
	if !g.accepting() {
		warning = 0
	}
	g.acceptUntil = g.Router.Loop.Elapsed() + warning
	g.setMode(stopping)
}

func (g *Gateway) stopAtOnce() {
	for _, s := range g.sockets {
		g.dropRequests(s, wire.ThroughputDisabled, "it was stopped at once")
	}
	g.setMode(disabled)
}

// pauseFor pauses the mode while a procedure runs. A mode that is disabled or stopping,
// or that an operator has paused, stays as it is.
func (g *Gateway) pauseFor(j *job) {
	if g.mode == enabled {
		g.setMode(paused)
	} else if len(g.pausedFor) == 0 {
		return
	}
	g.pausedFor = append(g.pausedFor, j)
}

func (g *Gateway) resumeAfter(j *job) {
	if i := slices.Index(g.pausedFor, j); i >= 0 {
		g.pausedFor = slices.Delete(g.pausedFor, i, i+1)
		if len(g.pausedFor) == 0 {
			g.setMode(enabled)
		}
	}
}

func (g *Gateway) reserve(chosen []*instrument, warning time.Duration) {
	g.reserved = reservation{instruments: chosen, coming: true, begins: g.Router.Loop.Elapsed() + warning}
	g.announce(wire.ReservedTimeSoon)
}

func (g *Gateway) endReservation() {
	g.notifyReserved(wire.NoLongerReservedForYou)
	g.reserved = reservation{}
	g.announce(wire.ReservedTimeEnded)
}

func (g *Gateway) notifyReserved(status wire.Status) {
	for _, s := range g.sockets {
		if g.reserved.includes(s.instrument) {
			s.notify(status)
		}
	}
}

// applyDueModeChanges begins a reservation, or ends a stopping mode, when its time has
// come. It reports whether anything changed.
func (g *Gateway) applyDueModeChanges() (changed bool) {
	if g.reserved.coming && g.Router.Loop.Elapsed() >= g.reserved.begins {
		g.reserved.coming = false
		changed = true
		g.record(records.ModeChanged, "Reserved time commanding now in effect for %s", names(g.reserved.instruments))
		g.notifyReserved(wire.ReservedForYou)
	}
	busy := func(in *instrument) bool { return in.count(nearRealTime, sequence) > 0 }
	if g.mode == stopping && !g.accepting() && !slices.ContainsFunc(g.instruments, busy) {
		g.setMode(disabled)
		return true
	}
	return changed
}

func names(list []*instrument) string {
	var all []string
	for _, in := range list {
		all = append(all, in.Name)
	}
	return strings.Join(all, " ")
}
