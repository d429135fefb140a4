package gateway

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"time"

	"mccs/engine/internal/core/session"
	"mccs/engine/internal/packet/gateway/group"
	"mccs/engine/internal/packet/gateway/records"
	"mccs/engine/internal/packet/gateway/wire"
	"mccs/engine/scl"
)

// advance sends an instrument's commands that are ready, one at a time. Each command of
// a file needs a write to the disk. So such a command is sent only in a step of the
// loop, when stepping is set, and at most one is sent in each step.
func (g *Gateway) advance(in *instrument, stepping bool) {
	for !g.closed {
		if j := in.current; j != nil && j.pending != nil {
			if !j.pending.Ended() || j.station.agent != nil && j.station.agent.Closed() {
				return
			}
			g.finishCommand(j)
			continue
		}
		j := g.nextJob(in)
		if j == nil || j.kind.isFile() && !stepping || !g.sendNext(j) {
			return
		}
		stepping = stepping && !j.kind.isFile()
	}
}

// nextJob returns the job to send from next, or nil. A job that has begun keeps the link
// until it ends, unless it is a background job.
func (g *Gateway) nextJob(in *instrument) (first *job) {
	if j := in.current; j != nil {
		if in.locked && j.kind != procedure {
			return nil
		}
		return j
	}
	for _, j := range in.jobs {
		if (first == nil || j.kind.rank() < first.kind.rank()) && g.waitReason(j) == "" {
			first = j
		}
	}
	return first
}

// waitReason says why a job cannot be sent at present. It is "" if the job can be sent.
func (g *Gateway) waitReason(j *job) string {
	switch in := j.instrument; {
	case j.approvalReason != "":
		return j.approvalReason
	case j.kind == procedure:
		return ""
	case in.locked:
		return "the instrument is locked"
	case g.mode == paused && j.kind != delayed:
		return "the throughput mode is paused"
	case !j.kind.isFile():
		return ""
	case g.Router.Loop.Now().Before(j.earliest):
		return "its window has not opened"
	case j.unchecked() || !in.linkUp():
		return "the instrument's link is down"
	}
	return ""
}

// sendNext hands a job's next command to the engine. It reports false if the engine is closing.
func (g *Gateway) sendNext(j *job) bool {
	if agent := j.station.agent; agent != nil && agent.Dismissed() != nil && j.begun == 0 {
		j.station.agent = nil // a new job gets a new session, unless the user's account was removed
	}
	agent, err := g.agentOf(j.station)
	if errors.Is(err, session.ErrShutdown) {
		return false
	}
	if err == nil && j.kind.isFile() {
		err = g.store.saveProgress(j, j.begun+1) // saved before sending, so that a crash cannot repeat the command
	}
	if err != nil {
		g.fail(j, wire.UplinkFailed, err.Error())
		return true
	}
	if j.kind == procedure && j.begun == 0 {
		g.pauseFor(j)
	}
	j.instrument.current = j
	line := j.commands[j.begun].line
	j.begun++
	asJob := func(start func()) {
		g.sending = j
		defer func() { g.sending = nil }()
		start()
	}
	if j.kind.isFile() {
		j.pending = agent.SendWhenSaved(line, asJob, func() { g.advance(j.instrument, false) })
		return true
	}
	asJob(func() { j.pending = agent.Send(line) })
	if pending := j.pending; !pending.Ended() {
		g.running.Go(func() { g.awaitCommand(pending, j.instrument) })
	}
	return true
}

// awaitCommand advances the queue as soon as a command ends. The answer to the workstation
// must not wait for a step, because the clock may be paused. It runs off the loop.
func (g *Gateway) awaitCommand(pending *session.PendingCommand, in *instrument) {
	select {
	case <-pending.Done():
		g.do(func() { g.advance(in, false) })
	case <-g.stopped:
	}
}

func (g *Gateway) agentOf(s *station) (_ *session.Agent, err error) {
	if s.agent == nil {
		s.agent, err = g.Sessions.OpenAgent(s.User, s.Role, "workstation "+s.ID)
	} else if s.agent.Closed() {
		err = session.ErrShutdown
	}
	return s.agent, err
}

// finishCommand handles the engine's answer to a job's command.
func (g *Gateway) finishCommand(j *job) {
	in := j.instrument
	answer := j.pending
	j.pending = nil
	if j.kind == background {
		in.current = nil
	}
	if answer.Final != scl.Success {
		g.fail(j, j.reasonFor(answer.Final), cmp.Or(answer.Message(), "it was cancelled"))
		return
	}
	g.record(records.Uplinked, "%s %s uplinked for %s, user %s: %s",
		in.Code, j.groupID(), j.station.ID, j.station.User, j.commands[j.begun-1].text)
	if j.begun < len(j.commands) {
		return
	}
	in.remove(j)
	switch {
	case j.kind.isFile():
		g.finishFile(j, "Uplinked")
	case j.kind == procedure:
		g.resumeAfter(j)
		g.inform(j, cmp.Or(j.finalMessage, fmt.Sprintf("RPR %s has ended", j.title)))
	case in.linkConfirms():
		g.respond(j.socket, j.request, wire.Uplinked, "")
	default:
		g.respond(j.socket, j.request, wire.UplinkedUnverified, "")
	}
}

// groupID identifies a job in the command history, where it follows the instrument's code.
func (j *job) groupID() string {
	if j.kind.isFile() {
		return j.name
	}
	return fmt.Sprint(j.kind, " ", j.request.ID)
}

func (j *job) reasonFor(final scl.ResponseType) wire.Reason {
	wrong := final == scl.BadSyntax || final == scl.BadValue
	switch {
	case wrong && j.kind == sequence:
		return wire.SequenceInvalid
	case wrong:
		return wire.SyntaxError
	case !j.instrument.linkUp():
		return wire.LinkDown
	}
	return wire.UplinkFailed
}

// fail ends a job early. The reason code is used only for a command or a sequence. When one
// of those fails, the socket's other queued commands and sequences are rejected too.
func (g *Gateway) fail(j *job, reason wire.Reason, cause string) {
	j.instrument.remove(j)
	cause = j.withProgress(cause)
	switch {
	case j.kind.isFile():
		g.finishFile(j, "Uplink Failed - "+cause)
	case j.kind == procedure:
		g.resumeAfter(j)
		g.inform(j, fmt.Sprintf("RPR %s failed: %s", j.title, cause))
	default:
		g.respond(j.socket, j.request, reason, cause)
		g.dropRequests(j.socket, wire.InstrumentDisabled, "an earlier command failed")
		return
	}
	g.Alerts.Raise(alertSource, "ECS_JOB_FAILED", printable(j.String()), printable(cause))
}

// finishFile records that a file has ended, and tells the workstations.
func (g *Gateway) finishFile(j *job, status string) {
	if err := g.store.saveEnd(j.name); err != nil {
		g.Alerts.Raise("mccs", "STATE_NOT_SAVED", "the end of "+j.name, err.Error())
	}
	if j.kind == background {
		g.recorder.NoteBackground(j.name, j.received, g.Router.Loop.Now(), status)
	}
	g.inform(j, j.name+": "+status)
}

// inform sends a text to the workstation that sent a job, and to the one that commands its instrument.
func (g *Gateway) inform(j *job, text string) {
	g.record(records.Message, "%s %s", j.instrument.Code, text)
	for _, s := range g.sockets {
		if s.instrument == j.instrument && (s.station == j.station || s == j.instrument.holder) {
			s.send(wire.Information(text))
		}
	}
}

func (g *Gateway) askApproval(j *job) {
	g.Alerts.Raise(alertSource, "ECS_APPROVAL", j.String(), j.station.ID, j.approvalReason, j.name)
}

// expire fails the files whose windows have closed. A delayed file that is being sent
// goes on to its end, since half of a group may be worse than a late one.
func (g *Gateway) expire(in *instrument, now time.Time) {
	late := func(j *job) bool { return !j.latest.IsZero() && now.After(j.latest) && (in.current != j || in.locked) }
	for i := slices.IndexFunc(in.jobs, late); i >= 0; i = slices.IndexFunc(in.jobs, late) {
		g.fail(in.jobs[i], wire.UplinkFailed, "its window closed at "+in.jobs[i].latest.Format(group.TimeLayout))
	}
}
