package session

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"mccs/engine/internal/core/account"
	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
)

// Agent is a session through which the engine's own code acts as a user. Its commands are
// permitted, checked and logged like those of any session, and other sessions can list and
// cancel them. Its methods run on the mission loop and never wait. From another goroutine,
// call them inside Loop.Do.
//
// An agent's command line has no id and no aliases. Commands that need a connection (such as
// get, subscribe and login) are refused, and so are commands that take a password.
type Agent struct {
	session *Session
	lastID  int32
	pending sync.Map // maps each *command.Call in progress to its *PendingCommand
}

// PendingCommand is a command that an agent has sent.
type PendingCommand struct {
	call *command.Call
	done chan struct{}
	// Final is the type of the final response. Read it only after the command has ended.
	Final scl.ResponseType
	// Fields are the fields of the final response.
	Fields scl.Args
}

// OpenAgent opens an agent's session. Call it on the loop. It asks for no password, so the caller
// must be sure of the user. The purpose appears in the log and in the list of sessions.
func (s *Server) OpenAgent(user, role, purpose string) (*Agent, error) {
	if err := cmp.Or(account.CheckName(user), s.Users.CheckRole(role)); err != nil {
		return nil, err
	}
	name := account.Name{User: user, Role: role}
	// An agent of an embedded workstation has no account either, whatever its user is called.
	embedded := slices.ContainsFunc(s.list(), func(other *Session) bool { return other.embedded && other.account() == name })
	if !embedded && s.wasRemoved(name) {
		return nil, fmt.Errorf("the account of %s (%s) was removed", user, role)
	}
	a := &Agent{session: newSession(s, nil, embedded)}
	session := a.session
	session.agent, session.purpose = a, purpose
	session.out.broken = true // discards the responses, since there is no connection
	s.mu.Lock()
	closed := s.closed
	if !closed {
		s.anonymous = append(s.anonymous, session) // so that Close finds it from now on
		s.running.Go(a.cleanUpAtEnd)
	}
	s.mu.Unlock()
	if closed {
		return nil, ErrShutdown
	}
	login := fmt.Sprintf("0 login user=%s role=%s (for %s)", user, role, purpose)
	err := s.admit(session, name)
	if err == nil {
		err = session.mountItems(login)
	}
	if err != nil {
		session.disconnect(err)
		return nil, err
	}
	session.publishOptions()
	s.Log.Commands.Add(session.name, 'c', login)
	return a, nil
}

// cleanUpAtEnd waits for the session to end, for any reason, and then releases its resources.
func (a *Agent) cleanUpAtEnd() {
	s := a.session
	<-s.ending.Done()
	s.server.Router.Loop.Do(func() {}) // wait for any Send that is under way, so that abortCalls finds its call
	s.abortCalls(context.Cause(s.ending))
	s.leave()
}

// Close cancels the agent's commands and ends its session.
func (a *Agent) Close() {
	for _, call := range a.session.calls() {
		call.Interrupt(command.ErrCancelled)
	}
	a.session.disconnect(errLogout)
}

// Closed reports whether the session has ended, by its own Close or by that of the engine.
func (a *Agent) Closed() bool { return a.session.ending.Err() != nil && a.Dismissed() == nil }

// Dismissed returns why a director, or a change to the user's account, has ended the session. It
// is nil if neither has. The commands in progress and any later ones fail with that reason.
func (a *Agent) Dismissed() error { return a.session.dismissed() }

// Send starts a command. A command that does not wait has ended when Send returns. A command
// that waits ends during a step of the loop, so a run repeats exactly.
//
// There are two exceptions. The few commands that work off the loop, such as start_archive,
// may end at any time. A command that saves something ends when the data is on disk.
func (a *Agent) Send(line string) *PendingCommand {
	pending := a.prepare(line)
	if !pending.Ended() {
		a.session.server.Router.RunFromLoop(pending.call)
	}
	return pending
}

// SendWhenSaved is like Send, for a command that must never be repeated after a crash. The
// caller first queues a record of the command in the store. Once the store's queue is on disk,
// begin runs on the loop and must call start.
//
// check runs whenever the command may have ended between two steps, so that the caller need
// not wait for the next step.
func (a *Agent) SendWhenSaved(line string, begin func(start func()), check func()) *PendingCommand {
	pending := a.prepare(line)
	router := a.session.server.Router
	pending.call.AfterSaving = check
	router.WhenSaved(func(err error) {
		if refusal := cmp.Or(pending.call.Err(), context.Cause(a.session.ending), err); refusal != nil {
			pending.call.Finish(refusal)
		}
		if !pending.Ended() {
			begin(func() { router.RunFromLoop(pending.call) })
		}
		check()
	})
	return pending
}

// prepare checks and logs a command. If the command is refused, it has ended on return.
func (a *Agent) prepare(line string) *PendingCommand {
	s := a.session
	a.lastID = a.lastID%(1<<31-1) + 1
	call := s.server.Router.NewCall(s, s.Identity, a.lastID, s.options)
	pending := &PendingCommand{call: call, done: make(chan struct{})}
	a.pending.Store(call, pending)

	numbered := fmt.Sprintf("%d %s", call.ID, line)
	parsed, err := parseForAgent(numbered)
	wellFormed := err == nil
	if wellFormed {
		call.Route, err = s.server.Router.Resolve(parsed.Name)
	}
	numbered = numbered[:min(len(numbered), scl.MaxLine)]
	entry := s.redact(typedLine{numbered, numbered, parsed, call.Route, wellFormed})
	err = cmp.Or(s.begin(call, entry), context.Cause(s.ending), err)
	if err == nil {
		args, optionErr := call.ApplyOptions(parsed.Args)
		err = cmp.Or(checkAgentMaySend(call.Route), s.permit(call), optionErr, call.Bind(args))
	}
	if err != nil {
		call.Finish(err)
	}
	return pending
}

func (a *Agent) finish(call *command.Call, kind scl.ResponseType, fields scl.Args) {
	if found, ok := a.pending.LoadAndDelete(call); ok {
		pending := found.(*PendingCommand)
		pending.Final, pending.Fields = kind, fields
		close(pending.done)
	}
}

// Done returns a channel that is closed when the command has ended. Any goroutine may call it.
func (p *PendingCommand) Done() <-chan struct{} { return p.done }

// Ended reports whether the command has ended.
func (p *PendingCommand) Ended() bool {
	select {
	case <-p.done:
		return true
	default:
		return false
	}
}

// Cancel asks the command to stop. Its handler sees the request at the end of the step.
func (p *PendingCommand) Cancel() { p.call.Interrupt(command.ErrCancelled) }

// Message returns the message of an ended command's final response, if it had one.
func (p *PendingCommand) Message() string {
	message, _ := p.Fields.Get(command.MessageKey)
	return message.Text
}

// Err returns nil for an ended command that succeeded, and otherwise an *scl.Error.
func (p *PendingCommand) Err() error {
	if p.Final == scl.Success {
		return nil
	}
	return &scl.Error{Type: p.Final, Message: p.Message()}
}

func parseForAgent(numbered string) (scl.Command, error) {
	if len(numbered) >= scl.MaxLine {
		return scl.Command{}, command.Unknown("a command has at most %d characters", scl.MaxLine)
	}
	parsed, err := scl.ParseCommand(numbered)
	// Leave out the column, which would count the id that the agent added.
	if syntax, ok := errors.AsType[*scl.SyntaxError](err); ok {
		err = command.Unknown("%s", syntax.Problem)
	}
	return parsed, err
}

// connectionCommands are the session commands that have no meaning without a connection.
var connectionCommands = []string{
	"session.login", "session.logout", "session.get", "session.subscribe",
	"session.watch", "session.alias", "session.unalias",
}

func checkAgentMaySend(route command.Route) error {
	if !slices.Contains(connectionCommands, route.Name()) && route.Def.Name != "cancel" && route.Def.Class != "accounts" {
		return nil
	}
	return command.Invalid("%s needs a connection of its own, and cannot be sent on a user's behalf", route.Name())
}

// CheckLine returns the reason why an agent would refuse a line, without running it. Use one
// checker, from Router.NewChecker, for a whole series of lines. Any goroutine may call it.
func CheckLine(checker *command.Checker, line string) (command.Route, error) {
	parsed, err := parseForAgent("1000000 " + line)
	if err != nil {
		return command.Route{}, err
	}
	route, err := checker.Check(parsed)
	if route.Def != nil {
		err = cmp.Or(checkAgentMaySend(route), err)
	}
	return route, err
}
