package session

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync"

	"mccs/engine/internal/core/account"
	"mccs/engine/internal/core/command"
	"mccs/engine/scl"
)

// Agent is a session through which the engine's own code acts as a user. Its
// commands meet the permissions, checks and log that any other's do, and others
// can list and cancel them. Its methods run on the mission loop and never wait;
// from elsewhere, call them inside Loop.Do.
//
// A line has no id and no aliases. What serves a connection (get, subscribe,
// login and the like) is refused, and so is what takes a password.
type Agent struct {
	session *Session
	lastID  int32
	pending sync.Map // *command.Call to *Errand, while in progress
}

// PendingCommand is a command that an agent has sent.
type PendingCommand struct {
	call *command.Call
	done chan struct{}
	// Final is the final response. It may be read once the errand has ended.
	Final scl.ResponseType
	// Fields are the final response's.
	Fields scl.Args
}

// Act opens an agent's session, on the loop. The caller vouches for the user: no
// password is asked. The log and the list of sessions show the purpose.
func (s *Server) Act(user, role, purpose string) (*Agent, error) {
	if err := cmp.Or(account.CheckName(user), s.Users.CheckRole(role)); err != nil {
		return nil, err
	}
	a := &Agent{session: newSession(s, nil, true)}
	session := a.session
	session.agent, session.origin = a, purpose
	session.out.broken = true // nobody reads it
	s.mu.Lock()
	closed := s.closed
	if !closed {
		s.anonymous = append(s.anonymous, session) // so that Close finds it from now on
		s.running.Go(a.await)
	}
	s.mu.Unlock()
	if closed {
		return nil, ErrShutdown
	}
	login := fmt.Sprintf("0 login user=%s role=%s (for %s)", user, role, purpose)
	err := s.admit(session, user, role)
	if err == nil {
		err = session.mountItems(login)
	}
	if err != nil {
		session.hangUp(err)
		return nil, err
	}
	session.publishOptions()
	s.Log.Commands.Add(session.name, 'c', login)
	return a, nil
}

// await clears up after the session, whoever ends it.
func (a *Agent) await() {
	s := a.session
	<-s.ending.Done()
	s.server.Router.Loop.Do(func() {}) // a Send that began before the end has now recorded its call
	s.abortCalls(context.Cause(s.ending))
	s.server.release(s)
	s.server.Router.Tree.Unmount(s.Source)
}

// Close cancels the agent's commands and ends its session.
func (a *Agent) Close() {
	for _, call := range a.session.calls() {
		call.Interrupt(command.ErrCancelled)
	}
	a.session.hangUp(errLogout)
}

// Closed reports whether the session has ended, by Close or by the engine's.
func (a *Agent) Closed() bool { return a.session.ending.Err() != nil }

// Send begins a command. One that need not wait has ended when Send returns, and
// any other ends within a step; so a run repeats exactly. The exceptions are the
// few that work off the loop, such as start_archive, which end when they end.
// One that saves something ends when that is on disk.
func (a *Agent) Send(line string) *PendingCommand {
	pending := a.prepare(line)
	if !pending.Ended() {
		a.session.server.Router.RunFromLoop(pending.call)
	}
	return pending
}

// SendWhenSaved is Send for a command that a crash must never repeat. It begins only
// once the store's queue, with the caller's note of it, is on disk. begin then runs on
// the loop, and must call start. check runs whenever the command may have ended
// between two steps, so that the caller need not wait for the next one.
func (a *Agent) SendWhenSaved(line string, begin func(start func()), check func()) *PendingCommand {
	pending, router := a.prepare(line), a.session.server.Router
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

// prepare checks and logs a command, and ends one that is refused.
func (a *Agent) prepare(line string) *PendingCommand {
	s := a.session
	a.lastID = a.lastID%(1<<31-1) + 1
	call := s.server.Router.NewCall(s, s.Identity, a.lastID, s.options)
	errand := &PendingCommand{call: call, done: make(chan struct{})}
	a.pending.Store(call, errand)

	numbered := fmt.Sprintf("%d %s", call.ID, line)
	parsed, err := parseForAgent(numbered)
	if err == nil {
		call.Route, err = s.server.Router.Resolve(parsed.Name)
	}
	var level secrecy
	numbered = numbered[:min(len(numbered), scl.MaxLine)]
	call.Line, level = logLine(numbered, numbered, parsed, call.Route, err != nil, false)
	err = cmp.Or(s.begin(call, level), context.Cause(s.ending), err)
	if err == nil {
		args, optionErr := call.ApplyOptions(parsed.Args)
		err = cmp.Or(suitsAgent(call.Route), s.permit(call), optionErr, call.Bind(args))
	}
	if err != nil {
		call.Finish(err)
	}
	return errand
}

func (a *Agent) finish(call *command.Call, kind scl.ResponseType, fields scl.Args) {
	if found, ok := a.pending.LoadAndDelete(call); ok {
		errand := found.(*PendingCommand)
		errand.Final, errand.Fields = kind, fields
		close(errand.done)
	}
}

// Done is closed when the command has ended. It is for any goroutine.
func (e *PendingCommand) Done() <-chan struct{} { return e.done }

// Ended reports whether the command has ended.
func (e *PendingCommand) Ended() bool {
	select {
	case <-e.done:
		return true
	default:
		return false
	}
}

// Cancel asks the command to stop. It hears of that as the step ends.
func (e *PendingCommand) Cancel() { e.call.Interrupt(command.ErrCancelled) }

// Message returns the message of an ended command's final response, if it had one.
func (e *PendingCommand) Message() string {
	message, _ := e.Fields.Get(command.MessageKey)
	return message.Text
}

// Err returns nil for an ended command that succeeded, and otherwise an *scl.Error.
func (e *PendingCommand) Err() error {
	if e.Final == scl.Success {
		return nil
	}
	return &scl.Error{Type: e.Final, Message: e.Message()}
}

func parseForAgent(numbered string) (scl.Command, error) {
	if len(numbered) >= scl.MaxLine {
		return scl.Command{}, command.Unknown("a command has at most %d characters", scl.MaxLine)
	}
	parsed, err := scl.ParseCommand(numbered)
	if syntax, ok := errors.AsType[*scl.SyntaxError](err); ok { // its column would count the id
		err = command.Unknown("%s", syntax.Problem)
	}
	return parsed, err
}

func suitsAgent(route command.Route) error {
	switch route.Name() {
	case "session.login", "session.logout", "session.get", "session.subscribe", "session.watch", "session.alias", "session.unalias":
	default:
		if route.Def.Name != "cancel" && route.Def.Class != "accounts" {
			return nil
		}
	}
	return command.Invalid("%s needs a connection of its own, and cannot be sent on a user's behalf", route.Name())
}

// CheckLine says why an agent would refuse a line, and runs nothing. One checker,
// from Router.NewChecker, serves a series of lines. It is for any goroutine.
func CheckLine(checker *command.Checker, line string) (command.Route, error) {
	parsed, err := parseForAgent("1000000 " + line)
	if err != nil {
		return command.Route{}, err
	}
	route, err := checker.Check(parsed)
	if route.Def != nil {
		err = cmp.Or(suitsAgent(route), err)
	}
	return route, err
}
