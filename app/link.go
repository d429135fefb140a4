package app

import (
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
	// answerTimeout is how long a quiet engine has to show that it is there.
	answerTimeout = 5 * time.Second
	// logoutTimeout is how long a farewell may hold up a change of role, or the exit.
	logoutTimeout = time.Second
	// The pause before an attempt to reconnect doubles between these.
	firstRetry, longestRetry = 100 * time.Millisecond, 3 * time.Second
)

// Credentials say who signs in. The embedded engine needs only the role.
type Credentials struct{ User, Role, Password string }

// login is who signs in, and where.
type login struct {
	Credentials
	engine *engine.Engine // nil for the remote one
}

// connection is a pair of sessions, so that a frame never delays a reply.
type connection struct {
	control, frames *scl.Client
	who             login
	recording       *Recording // nil unless the engine replays one
	mounted         subscriptions.Signal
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
	return w.change(ctx, func() error { return w.signIn(ctx, who, w.visit.Load()) })
}

// change makes one change of session at a time.
func (w *Workstation) change(ctx context.Context, apply func() error) error {
	w.signing.Lock()
	defer w.signing.Unlock()
	if w.closed {
		return errors.New("the workstation is closed")
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	return apply()
}

// signIn starts a session with a visit's engine, or with the live one for nil.
func (w *Workstation) signIn(ctx context.Context, credentials Credentials, at *visit) error {
	who := login{credentials, w.live.engine}
	if at != nil {
		who.engine = at.engine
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
	w.show(at, who)
	if at == nil {
		w.live = who
	}
	if at.source() != Demo {
		lastRole.Set(w, who.Role)
	}
	if who.engine == nil {
		lastUser.Set(w, who.User)
	}

	session, end := context.WithCancel(context.Background())
	var keeper sync.WaitGroup
	w.signOut = func() {
		end()
		keeper.Wait()
	}
	wait := w.serve(session, conn)
	keeper.Go(func() { w.keepLink(session, who, wait) })
	return nil
}

// keepLink reconnects each time that the link drops, until ctx ends or the
// engine turns the credentials down or shows another certificate.
func (w *Workstation) keepLink(ctx context.Context, who login, wait func() error) {
	err := wait()
	for pause := firstRetry; ctx.Err() == nil; pause = min(2*pause, longestRetry) {
		w.changeStatus(func(s *Status) { s.Link, s.Problem = Reconnecting, err.Error() })
		if !subscriptions.Sleep(ctx, pause) {
			return
		}
		var conn connection
		conn, err = w.connect(ctx, who)
		if err == nil {
			began := time.Now()
			w.playback.begin(conn.recording)
			err = w.serve(ctx, conn)()
			if time.Since(began) > longestRetry {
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
	if err == nil {
		conn.mounted, err = w.openDictionary(ctx, conn.control)
	}
	if err != nil {
		conn.close()
	}
	return conn, err
}

// serve puts a connection to work. The function that it returns waits for the
// connection or ctx to end, clears up, and says what ended it.
func (w *Workstation) serve(ctx context.Context, conn connection) (wait func() error) {
	ctx, lost := context.WithCancelCause(ctx)
	context.AfterFunc(ctx, func() { leave(conn.control, conn.frames) })
	w.badReplies.Clear()
	var tasks sync.WaitGroup
	out := outboxes{make(chan *Command, maxUnsent), make(chan *Command, maxUnsent)}
	tasks.Go(func() { w.sendTyped(ctx, conn.who, out.typed, &tasks) })
	tasks.Go(func() {
		for command := range out.controls {
			command.start(conn.control, &tasks)
		}
	})
	tasks.Go(func() { subscriptions.Keep(ctx, conn.control, w.values.changed, w.values.subscriptions) })
	w.traces.use(conn.control)
	tasks.Go(func() { subscriptions.Keep(ctx, conn.control, w.traces.changed, w.traces.subscriptions) })
	w.frames.begin(conn.recording != nil)
	w.board.begin(conn.recording != nil)
	w.values.setSparseness(1)
	if conn.recording != nil {
		tasks.Go(func() { subscriptions.Keep(ctx, conn.control, nil, w.playbackSubscriptions) })
	}
	tasks.Go(func() { subscriptions.Keep(ctx, conn.frames, w.frames.changed, w.frames.subscriptions) })
	tasks.Go(func() { w.followDictionary(ctx, conn.control, conn.mounted, lost) })
	tasks.Go(func() { lost(w.monitor(ctx, conn)) })
	if err := w.board.follow(ctx, conn.control, lost); err != nil {
		lost(err)
	} else {
		w.changeStatus(func(s *Status) { s.Link, s.Problem, w.outboxes = Connected, "", out })
	}
	return func() error {
		<-ctx.Done()
		w.changeStatus(func(s *Status) { s.Link, w.outboxes = Reconnecting, outboxes{} })
		close(out.controls)
		close(out.typed)
		tasks.Wait()
		<-conn.control.Done()
		<-conn.frames.Done()
		w.values.expire()
		w.traces.use(nil)
		return context.Cause(ctx)
	}
}

// sendTyped opens a session when the first line is typed, and another if that
// one has ended.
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
					leave(opened)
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
// error, so it also asks after an engine that has gone quiet.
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
