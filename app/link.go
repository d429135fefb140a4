package app

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"time"

	"mccs/app/internal/subscriptions"
	"mccs/engine"
	"mccs/engine/scl"
)

const (
	// signInTimeout covers dialling, logging in and loading the dictionary.
	signInTimeout = 20 * time.Second
	// answerTimeout is how long to wait for an answer from an engine that has gone quiet.
	answerTimeout = 5 * time.Second
	// logoutTimeout is how long a logout may delay a change of role, or the exit.
	logoutTimeout = time.Second
	// The pause before each attempt to reconnect doubles, from firstRetry up to maxRetry.
	firstRetry, maxRetry = 100 * time.Millisecond, 3 * time.Second
)

// endedOnPurpose begins the engine's reason when a director or a change of account ends a session.
const endedOnPurpose = "the session was ended, because"

// Credentials say who signs in. The embedded engine needs only the role.
type Credentials struct{ User, Role, Password string }

// login is who signs in, and where.
type login struct {
	Credentials
	engine *engine.Engine // nil for a remote engine
	join   string         // see alternateEngine
}

// connection is a pair of sessions, so that a frame never delays a reply.
type connection struct {
	control, frames    *scl.Client
	who                login
	recording          *Recording // nil unless the engine is a replay
	run                engineRun  // zero unless the engine is remote and live
	instrumentsChanged subscriptions.Signal
}

// outboxes hold the commands that wait to be sent.
type outboxes struct{ controls, typed chan *Command }

func (c connection) close() {
	c.control.Close()
	c.frames.Close()
}

// SignIn starts a session, or changes role, and from then on keeps the link up.
// If it fails, the session that was in place goes on.
func (w *Workstation) SignIn(ctx context.Context, who Credentials) error {
	who.Role = strings.ToLower(who.Role)
	if err := checkRole(who.Role); err != nil {
		return err
	}
	return w.changeSession(ctx, func() error { return w.signIn(ctx, who, w.alternate.Load()) })
}

// changeSession runs apply, and lets only one such change run at a time.
func (w *Workstation) changeSession(ctx context.Context, apply func() error) error {
	w.sessionMu.Lock()
	defer w.sessionMu.Unlock()
	if w.closed {
		return errors.New("the workstation is closed")
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	return apply()
}

// signIn starts a session with an alternate engine, or with the live engine if
// target is nil.
func (w *Workstation) signIn(ctx context.Context, credentials Credentials, target *alternateEngine) error {
	who := login{Credentials: credentials, engine: w.live.engine}
	if target != nil {
		who.engine, who.join = target.engine, target.join
	}
	if who.engine != nil {
		who.Credentials = Credentials{User: localUser, Role: who.Role}
	}
	conn, err := w.connect(ctx, who)
	if err != nil {
		return err
	}
	w.signOut()
	w.playback.begin(conn.recording)
	w.switchTo(target, who)
	if target == nil {
		w.live = who
	}
	if target.source() != Demo {
		lastRole.Set(w, who.Role)
	}
	if who.engine == nil {
		lastUser.Set(w, who.User)
	}

	session, end := context.WithCancel(context.Background())
	var linkTask sync.WaitGroup
	w.signOut = func() {
		end()
		linkTask.Wait()
	}
	wait := w.serve(session, conn)
	linkTask.Go(func() { w.keepLink(session, who, conn.run, wait) })
	return nil
}

// keepLink reconnects each time that the link drops. It stops when ctx ends, or
// when the engine refuses the credentials or presents another certificate. It also
// stops when a remote engine ends the session on purpose, since a new one would undo that.
func (w *Workstation) keepLink(ctx context.Context, who login, run engineRun, wait func() error) {
	err := wait()
	for pause := firstRetry; ctx.Err() == nil; pause = min(2*pause, maxRetry) {
		if who.engine == nil && strings.Contains(err.Error(), endedOnPurpose) {
			w.changeStatus(func(s *Status) { s.Link, s.Problem = SignedOut, err.Error() })
			return
		}
		w.changeStatus(func(s *Status) { s.Link, s.Problem = Reconnecting, err.Error() })
		if !subscriptions.Sleep(ctx, pause) {
			return
		}
		var conn connection
		conn, err = w.connect(ctx, who)
		if err == nil {
			if !conn.run.clock.IsZero() {
				w.announceRestart(run, conn.run)
			}
			run = conn.run
			began := time.Now()
			w.playback.begin(conn.recording)
			err = w.serve(ctx, conn)()
			if time.Since(began) > maxRetry {
				pause = firstRetry
			}
		} else if _, refused := errors.AsType[*scl.Error](err); refused || errors.Is(err, engine.ErrCertificateChanged) {
			w.changeStatus(func(s *Status) { s.Link, s.Problem = SignedOut, err.Error() })
			return
		}
	}
}

func (w *Workstation) connect(ctx context.Context, who login) (conn connection, err error) {
	ctx, cancel := context.WithTimeout(ctx, signInTimeout)
	defer cancel()
	conn.who = who
	conn.control, err = w.dial(ctx, who)
	if err != nil {
		return conn, err
	}
	conn.frames, err = w.dial(ctx, who)
	if err != nil {
		conn.control.Close()
		return conn, err
	}
	conn.recording, err = fetchRecording(ctx, conn.control)
	if err == nil && who.engine == nil && conn.recording == nil {
		conn.run, err = fetchRun(ctx, conn.control)
	}
	if err == nil {
		conn.instrumentsChanged, err = w.openDictionary(ctx, conn.control)
	}
	if err != nil {
		conn.close()
	}
	return conn, err
}

// serve starts the tasks that use a connection. The function that it returns waits
// for the connection or ctx to end, stops those tasks, and returns the cause.
func (w *Workstation) serve(ctx context.Context, conn connection) (wait func() error) {
	ctx, lost := context.WithCancelCause(ctx)
	context.AfterFunc(ctx, func() { logOut(conn.control, conn.frames) })
	w.badReplies.Clear()
	var tasks sync.WaitGroup
	out := outboxes{make(chan *Command, maxUnsent), make(chan *Command, maxUnsent)}
	tasks.Go(func() { w.sendTyped(ctx, conn.who, out.typed, &tasks) })
	tasks.Go(func() {
		for command := range out.controls {
			command.start(conn.control, &tasks)
		}
	})
	tasks.Go(func() { subscriptions.Maintain(ctx, conn.control, w.values.changed, w.values.subscriptions) })
	w.traces.setClient(conn.control)
	tasks.Go(func() { subscriptions.Maintain(ctx, conn.control, w.traces.changed, w.traces.subscriptions) })
	w.frames.begin(conn.recording != nil)
	w.alarms.begin(conn.recording != nil)
	w.values.setRecordedSpeed(1)
	if conn.recording != nil {
		tasks.Go(func() { subscriptions.Maintain(ctx, conn.control, nil, w.playbackSubscriptions) })
	}
	tasks.Go(func() { subscriptions.Maintain(ctx, conn.frames, w.frames.changed, w.frames.subscriptions) })
	tasks.Go(func() { w.followDictionary(ctx, conn.control, conn.instrumentsChanged, lost) })
	tasks.Go(func() { lost(w.monitor(ctx, conn)) })
	if err := w.alarms.follow(ctx, conn.control, lost); err != nil {
		lost(err)
	} else {
		w.changeStatus(func(s *Status) {
			s.Link, s.Problem = Connected, ""
			w.outboxes = out
		})
	}
	return func() error {
		<-ctx.Done()
		w.changeStatus(func(s *Status) {
			s.Link = Reconnecting
			w.outboxes = outboxes{}
		})
		close(out.controls)
		close(out.typed)
		tasks.Wait()
		<-conn.control.Done()
		<-conn.frames.Done()
		w.values.expire()
		w.traces.setClient(nil)
		return cmp.Or(dismissal(conn.control), dismissal(conn.frames), context.Cause(ctx))
	}
}

// dismissal returns the engine's reason if it ended a client's session on purpose, or else nil.
// The client must have ended already, so that any command fails at once with that reason.
func dismissal(client *scl.Client) error {
	if _, err := client.Start("alive", nil); err != nil && strings.Contains(err.Error(), endedOnPurpose) {
		return err
	}
	return nil
}

// sendTyped sends the lines that the operator types. It opens their session at the
// first line, and opens it again if it has ended.
func (w *Workstation) sendTyped(ctx context.Context, who login, typed <-chan *Command, tasks *sync.WaitGroup) {
	var client *scl.Client
	for command := range typed {
		if client == nil || ended(client) {
			attempt, cancel := context.WithTimeout(ctx, signInTimeout)
			opened, err := w.dial(attempt, who)
			cancel()
			if err != nil {
				command.finish(Result{Outcome: NotSent, Message: "not sent: " + err.Error()})
				continue
			}
			client = opened
			tasks.Go(func() {
				select {
				case <-ctx.Done():
					logOut(opened)
				case <-opened.Done():
				}
			})
		}
		command.start(client, tasks)
	}
}

func ended(client *scl.Client) bool {
	select {
	case <-client.Done():
		return true
	default:
		return false
	}
}

// monitor returns when the connection has failed. A pulled cable gives no
// error, so monitor also sends a query to an engine that has gone quiet.
func (w *Workstation) monitor(ctx context.Context, conn connection) error {
	ticker := time.NewTicker(staleAfter)
	defer ticker.Stop()
	for {
		select {
		case <-conn.control.Done():
			return scl.ErrDisconnected
		case <-conn.frames.Done():
			return scl.ErrDisconnected
		case <-ticker.C:
		}
		if _, quiet := w.MissionTime(); quiet {
			// Closing the connection also frees a write that is stuck.
			giveUp := time.AfterFunc(answerTimeout, conn.close)
			_, _ = conn.control.Do(ctx, "get list="+clockItem) // any answer will do
			if !giveUp.Stop() {
				return fmt.Errorf("the MCCS has not answered for %v", staleAfter+answerTimeout)
			}
		}
	}
}
