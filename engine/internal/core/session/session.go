package session

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"net"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/scl"
)

// Session is one connection. One goroutine reads and starts its commands, and only that
// goroutine uses its options.
type Session struct {
	// Identity is set once, by login.
	command.Identity
	// guest is set with it, for a role that has the guests' budgets.
	guest  bool
	server *Server
	conn   net.Conn
	// host is the address that the connection came from.
	host string
	// embedded marks a session of the engine's own process. It has no password and no account.
	embedded bool
	// verifying is set while a login's password is checked.
	verifying atomic.Bool
	// If the engine acts for the user, agent is set and conn is nil. purpose then holds the
	// agent's purpose.
	agent   *Agent
	purpose string
	lines   *lineReader
	out     *outbox
	// ending is cancelled, with the reason, when the session must end.
	ending context.Context
	end    context.CancelCauseFunc
	// ended is closed when the session's commands have ended, and it is no longer listed.
	ended chan struct{}
	// callback is the second socket of a login with port=.
	callback net.Conn

	name        string
	options     command.Options
	items       *housekeeping.Writer
	gets        getCache
	dropPending atomic.Bool
	load        load

	mu      sync.Mutex
	active  map[*command.Call]logEntry
	aliases map[string]string
}

var errLogout = errors.New("logged out")

func newSession(server *Server, conn net.Conn, embedded bool) *Session {
	s := &Session{
		server: server, conn: conn, embedded: embedded, name: SessionName(""), options: command.Options{ShowLabels: true},
		active: map[*command.Call]logEntry{}, aliases: map[string]string{}, ended: make(chan struct{}),
	}
	s.ending, s.end = context.WithCancelCause(context.Background())
	s.out = newOutbox(conn, server.Log.Commands, &server.burst, s.disconnect, s.noteDrop)
	return s
}

// disconnect ends the session from any goroutine, without waiting.
func (s *Session) disconnect(reason error) { s.end(reason) }

func (s *Session) run() {
	stopWriter := s.out.run()
	context.AfterFunc(s.ending, func() {
		s.out.beginClose()
		_ = s.conn.SetReadDeadline(time.Now()) // interrupts the read in readCommands
	})
	loginTimer := time.AfterFunc(LoginTimeout, func() { s.disconnect(fmt.Errorf("no login within %v", LoginTimeout)) })
	defer loginTimer.Stop()
	s.disconnect(s.readCommands(loginTimer))

	reason := context.Cause(s.ending)
	dismissed := s.dismissed()
	s.abortCalls(command.Aborted("%w", cmp.Or(dismissed, errors.New("the connection closed"))))
	if !errors.Is(reason, errLogout) && !errors.Is(reason, io.EOF) {
		s.out.send(0, scl.Failed, scl.Legacy, command.AppendFields(nil, command.Message(reason.Error()), &command.Options{}))
	}
	s.leave()
	if s.User != "" && dismissed == nil && !errors.Is(reason, errLogout) && !errors.Is(reason, ErrShutdown) {
		if errors.Is(reason, io.EOF) {
			reason = errors.New("closed without logout")
		}
		s.server.noteLostConnection(s, reason)
	}
	stopWriter()
	_ = s.conn.Close()
	if s.callback != nil {
		_ = s.callback.Close()
	}
}

// leave takes a session whose commands have ended off the lists.
func (s *Session) leave() {
	if reason := s.dismissed(); reason != nil {
		s.server.Log.Commands.Add(s.name, 'r', command.ResponseText(0, scl.Failed, command.Message(reason.Error())))
	}
	s.server.release(s)
	s.server.Router.Tree.Unmount(s.Source)
	close(s.ended)
}

func (s *Session) readCommands(loginTimer *time.Timer) error {
	lines := &lineReader{in: s.conn}
	s.lines = lines
	beforeLogin := 0
	for s.ending.Err() == nil {
		line, tooLong, ok := lines.buffered()
		if !ok {
			// An embedded connection is a pipe, which has no buffer. Writing to it inline could
			// wait for a client that is itself waiting to write.
			s.out.release(!s.embedded)
			if err := lines.fill(); err != nil {
				return err
			}
			continue
		}
		s.out.hold()
		if !tooLong && s.repeatGet(line) {
			continue
		}
		anonymous := s.User == ""
		s.execute(line, tooLong)
		if anonymous && s.User != "" {
			loginTimer.Stop()
		} else if anonymous {
			beforeLogin++
			if beforeLogin == MaxAnonymousCommands {
				return fmt.Errorf("no login within %d commands", MaxAnonymousCommands)
			}
		}
	}
	return nil
}

// execute parses and checks one line, and starts the command.
func (s *Session) execute(line string, tooLong bool) {
	call := s.server.Router.NewCall(s, s.Identity, 0, s.options)
	defer func() { // end the call after a panic, or else the session and the engine could never close
		if cause := recover(); cause != nil {
			s.server.raise("INTERNAL_ERROR", s.name, fmt.Sprint(cause))
			call.Finish(fmt.Errorf("internal error: %v", cause))
		}
	}()
	expanded, fromAlias, aliasErr := s.expandAliases(line)
	parsed, err := scl.ParseCommand(command.WithHelpKeywords(expanded))
	call.ID = parsed.ID
	wellFormed := err == nil
	switch {
	case tooLong:
		err = fmt.Errorf("a command has at most %d characters, counting its terminator", scl.MaxLine)
		line = line[:min(len(line), 80)] + "..."
	case aliasErr != nil:
		err = aliasErr
	case err == nil:
		call.Route, err = s.server.Router.Resolve(parsed.Name)
	}
	entry := s.redact(typedLine{line, expanded, parsed, call.Route, wellFormed})
	if limitErr := s.begin(call, entry); limitErr != nil {
		call.Finish(limitErr)
		return
	}
	args, optionErr := call.ApplyOptions(parsed.Args)
	if err != nil {
		call.Finish(command.Unknown("%w", err))
		return
	}
	if err := s.permit(call); err != nil {
		s.acknowledge(call)
		call.Finish(err)
		return
	}
	if err := cmp.Or(optionErr, call.Bind(args)); err != nil {
		call.Finish(err)
		return
	}
	if err := s.checkEcho(call); err != nil {
		s.acknowledge(call)
		call.Finish(err)
		return
	}
	call.Aliased = fromAlias
	s.start(call)
}

func (s *Session) start(call *command.Call) {
	if !isLogin(call) || !call.Given("port") { // a login with port= is acknowledged later, on the second socket
		s.acknowledge(call)
	}
	// A get or a set is answered at once, so its A waits and goes out in the same write.
	if call.Route.Name() != "session.get" && call.Route.Def.Name != "set" {
		s.out.release(false)
	}
	s.server.Router.Run(call)
}

func isLogin(call *command.Call) bool { return call.Route.Name() == "session.login" }

// begin logs a call and lists it as in progress. It returns an error if the session has too
// many.
func (s *Session) begin(call *command.Call, entry logEntry) error {
	call.Line = entry.line
	if entry.onSuccess == "" {
		entry.logged = s.logCommand(call.Line)
	}
	s.publishCommand(call.Line)
	s.mu.Lock()
	defer s.mu.Unlock()
	s.active[call] = entry
	isCancel := call.Route.Def != nil && call.Route.Def.Name == "cancel"
	if len(s.active) > MaxActive && !isCancel {
		return fmt.Errorf("this session has %d commands in progress, which is the limit; cancel some", MaxActive)
	}
	return nil
}

func (s *Session) permit(call *command.Call) error {
	switch name := call.Route.Name(); {
	case isLogin(call) || name == "session.revision" || call.Route.Def.Name == "help":
		return nil
	case s.User == "":
		return errors.New("log in first: login user=NAME role=ROLE password=PASSWORD")
	case name == "session.logout":
		return nil
	}
	return s.server.Router.Permit(s.Role, call.Route)
}

func (s *Session) acknowledge(call *command.Call) {
	s.out.send(call.ID, scl.Acknowledged, call.Options.ResponseFormat, nil)
}

// Respond implements command.Caller.
func (s *Session) Respond(call *command.Call, kind scl.ResponseType, fields scl.Args) {
	if kind.Final() {
		s.chargeEcho(call, fields)
		// A logout waits only for the calls in progress. Remove the call and queue its
		// response under one lock, so that a logout cannot come between the two.
		s.mu.Lock()
		defer s.mu.Unlock()
		s.logEnd(call, s.active[call], kind, fields)
		delete(s.active, call)
		s.out.logFirst.Store(true)
		if s.agent != nil {
			s.server.Log.Commands.Flush()
			s.agent.finish(call, kind, fields)
		}
	}
	s.out.send(call.ID, kind, call.Options.ResponseFormat, command.AppendFields(nil, fields, &call.Options))
}

// removeCall takes a call off the list of those in progress, and returns how it was logged.
func (s *Session) removeCall(call *command.Call) logEntry {
	s.mu.Lock()
	defer s.mu.Unlock()
	entry := s.active[call]
	delete(s.active, call)
	return entry
}

// warnAlways sends a W whatever the verbosity, which the ICD allows subscribe and watch. It is
// for a command that would otherwise stay silent, or do something else than it seems to.
func (s *Session) warnAlways(call *command.Call, format string, args ...any) {
	s.Respond(call, scl.Warning, command.Message(fmt.Sprintf(format, args...)))
}

// calls returns the commands in progress, oldest first.
func (s *Session) calls() []*command.Call {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.SortedFunc(maps.Keys(s.active), func(a, b *command.Call) int { return int(a.SystemID - b.SystemID) })
}

// abortCalls aborts every call before it waits for any, so that no queued work starts
// meanwhile.
func (s *Session) abortCalls(cause error) {
	calls := s.calls()
	for _, call := range calls {
		call.Abort(cause)
	}
	for _, call := range calls {
		call.Wait()
	}
}

// noteDrop publishes dropped_responses after a short delay, because a drop happens in the
// middle of another publication.
func (s *Session) noteDrop() {
	if !s.dropPending.Swap(true) {
		time.AfterFunc(100*time.Millisecond, func() {
			s.dropPending.Store(false)
			s.publish("dropped_responses", housekeeping.Value{Numbers: []float64{s.out.droppedPercent()}})
		})
	}
}

// publish sets one of the session's items from any goroutine.
func (s *Session) publish(name string, value housekeeping.Value) {
	if item := s.server.Router.Tree.Item(s.Source + "." + name); item != nil {
		s.server.Router.Tree.Publish(item, value)
	}
}

func (s *Session) publishText(name, text string) { s.publish(name, housekeeping.Value{Text: text}) }
