package gateway

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"mccs/engine/internal/packet/gateway/group"
	"mccs/engine/internal/packet/gateway/records"
	"mccs/engine/internal/packet/gateway/wire"
)

// The most requests that wait for one instrument.
const (
	maxQueuedRequests   = 1000
	maxQueuedProcedures = 16
)

// rejection is the reason for refusing a request.
type rejection struct {
	reason wire.Reason
	detail string
}

func reject(reason wire.Reason, format string, args ...any) *rejection {
	return &rejection{reason, fmt.Sprintf(format, args...)}
}

// requestKinds gives the kind of job that each type of request makes.
var requestKinds = map[wire.Type]jobKind{
	wire.TypeCommand:          nearRealTime,
	wire.TypeSequenceRequest:  sequence,
	wire.TypeProcedureRequest: procedure,
}

func (g *Gateway) receiveCommanding(s *socket, m wire.Message) {
	request, parseErr := wire.ParseRequest(m)
	kind, isJob := requestKinds[m.Type]
	switch {
	case !isJob && m.Type != wire.TypeAuthorityRequest:
		g.respond(s, wire.Address{ID: request.ID, Instrument: s.instrument.Code}, wire.InvalidType, fmt.Sprintf("%04X", m.Type))
	case parseErr != nil:
		g.respond(s, wire.Address{ID: request.ID, Instrument: s.instrument.Code}, wire.FormatError, parseErr.Error())
	case !isJob:
		status := g.requestAuthority(s, request)
		s.errorFlag = s.errorFlag || status.SetsErrorFlag()
		s.send(request.Status(status))
		g.record(records.Message, "%v %d: %v", s, request.ID, status)
	default:
		j := &job{kind: kind, instrument: s.instrument, station: s.station, socket: s, request: request.Address}
		if refused := g.admit(j, request); refused != nil {
			g.respond(s, request.Address, refused.reason, refused.detail)
			return
		}
		g.enqueueRequest(j)
	}
}

func (g *Gateway) respond(s *socket, to wire.Address, reason wire.Reason, detail string) {
	s.errorFlag = s.errorFlag || reason.SetsErrorFlag()
	s.send(to.Response(reason, detail))
	g.record(records.Message, "%v %d: %s", s, to.ID, reason.Explain(detail))
}

func (g *Gateway) requestAuthority(s *socket, request wire.Request) wire.Status {
	switch in := s.instrument; {
	case request.Instrument != in.Code:
		return wire.IncorrectInstrument
	case !s.session.requests.add(request.ID):
		return wire.DuplicateRequest
	case request.Action == wire.StartCommanding && in.holder != nil:
		return wire.AlreadyCommanded
	case request.Action == wire.StartCommanding:
		in.holder = s
		return wire.StartGranted
	case in.holder != s:
		return wire.NotTheCommander
	case request.Action == wire.StopCommanding:
		g.dropRequests(s, wire.NotCommanding, "command authority was given up first")
		in.holder = nil
		return wire.StopGranted
	case !s.errorFlag:
		return wire.NotInError
	}
	s.errorFlag = false
	return wire.ResetAccepted
}

// admit checks a request, and gives its job the commands to send.
func (g *Gateway) admit(j *job, request wire.Request) *rejection {
	switch s, in := j.socket, j.instrument; {
	case request.Instrument != in.Code:
		return reject(wire.WrongInstrument, "it serves %s", in.Code)
	case !s.session.requests.add(request.ID):
		return reject(wire.DuplicateID, "")
	case in.holder != s:
		return reject(wire.NotCommanding, "")
	case in.locked:
		return reject(wire.InstrumentDisabled, "an operator has locked it")
	case s.errorFlag:
		return reject(wire.InstrumentDisabled, "a reset is needed")
	case !g.accepting():
		return reject(wire.ThroughputDisabled, "it is %s", g.mode)
	case g.reserved.excludes(in):
		return reject(wire.ReservedTime, "")
	case in.count(nearRealTime, sequence) >= maxQueuedRequests,
		j.kind == procedure && in.count(procedure) >= maxQueuedProcedures:
		return reject(wire.UplinkFailed, "too many requests are waiting")
	case j.kind == nearRealTime:
		return j.loadCommand(request.Text)
	case !strings.HasPrefix(request.Name, in.Letter):
		return reject(wire.WrongFirstCharacter, "%s's names begin with %s", in.Code, in.Letter)
	case j.kind == sequence:
		return g.loadSequence(j, request.Name)
	}
	return g.loadProcedure(j, request)
}

func (j *job) loadCommand(text string) *rejection {
	parsed, err := group.ParseCommand(text)
	if err != nil {
		return reject(wire.SyntaxError, "%v", err)
	}
	cmd, err := j.instrument.translate(parsed)
	switch {
	case errors.Is(err, errBinaryRefused):
		return reject(wire.BinaryDisallowed, "")
	case errors.Is(err, errNoDictionary):
		return reject(wire.LinkDown, "%v", err)
	case errors.Is(err, group.ErrMnemonic):
		return reject(wire.UnknownMnemonic, "%v", err)
	case err != nil:
		return reject(wire.SyntaxError, "%v", err)
	case cmd.critical:
		return reject(wire.UnknownMnemonic, "a critical command is not allowed in NRT; use an RPR or a delayed file")
	}
	j.title = cmd.text
	j.commands = []jobCommand{cmd}
	return nil
}

func (g *Gateway) loadSequence(j *job, name string) *rejection {
	switch {
	case !g.sequencesAllowed:
		return reject(wire.SequencesDisabled, "")
	case !slices.Contains(j.instrument.Sequences, name):
		return reject(wire.SequenceNotApproved, "")
	}
	switch err := g.readScript(j, g.Folder.Sub(sequenceFolder), name); {
	case errors.Is(err, fs.ErrNotExist):
		return reject(wire.SequenceNotFound, "")
	case err != nil:
		return reject(wire.SequenceInvalid, "%v", err)
	case j.isCritical():
		return reject(wire.SequenceCritical, "")
	}
	return nil
}

func (g *Gateway) loadProcedure(j *job, request wire.Request) *rejection {
	if request.Text != "" && (!strings.HasPrefix(request.Text, "/*") || !strings.HasSuffix(request.Text, "*/")) {
		return reject(wire.SyntaxError, "instructions go between /* and */")
	}
	switch err := g.readScript(j, g.Folder.Sub(procedureFolder), request.Name); {
	case errors.Is(err, fs.ErrNotExist):
		return reject(wire.ProcedureNotFound, "")
	case err != nil:
		return reject(wire.ProcedureNotFound, "it cannot be run: %v", err)
	}
	j.approvalReason = strings.TrimSpace("a procedure needs approval " + printable(request.Text))
	return nil
}

func (g *Gateway) enqueueRequest(j *job) {
	g.lastRequest++
	j.name = fmt.Sprint(j.kind, g.lastRequest)
	j.instrument.jobs = append(j.instrument.jobs, j)
	if j.kind == procedure {
		g.respond(j.socket, j.request, wire.OperatorNotified, "")
		g.askApproval(j)
	}
	g.advance(j.instrument, false)
}

// dropRequests rejects a socket's commands and sequences, whether they are queued or in
// progress. Its procedures stay, because the operators are responsible for them.
func (g *Gateway) dropRequests(s *socket, reason wire.Reason, detail string) {
	if s.instrument == nil {
		return
	}
	for _, j := range slices.Clone(s.instrument.jobs) {
		if j.socket == s && j.kind != procedure {
			j.instrument.remove(j)
			g.respond(s, j.request, reason, j.withProgress(detail))
		}
	}
}
