package app

import (
	"context"
	"errors"
	"log"
	"sync"
	"time"

	"mccs/app/internal/subscriptions"
	"mccs/engine"
	"mccs/engine/scl"
)

// anyLocalPort keeps a visit's engine clear of the live one's port.
const anyLocalPort = "127.0.0.1:0"

// Source is which engine the workstation shows.
type Source uint8

// The sources.
const (
	Live   Source = iota // the embedded or the remote engine, whatever that plays
	Replay               // a recorded flight, in an engine of its own
	Demo                 // the guided demo, in an engine of its own
)

// visit is an engine that is shown in place of the live one.
type visit struct {
	config engine.Config
	engine *engine.Engine
	tour   *tour // nil for a replay
}

func (v *visit) source() Source {
	switch {
	case v == nil:
		return Live
	case v.tour == nil:
		return Replay
	}
	return Demo
}

func (v *visit) end() error {
	if v == nil {
		return nil
	}
	if v.tour != nil {
		v.tour.stop()
	}
	return v.engine.Close()
}

// startVisit starts a visit's engine and turns to it. If it fails, the session
// that was in place goes on.
func (w *Workstation) startVisit(ctx context.Context, v *visit) (err error) {
	v.engine, err = engine.Start(v.config)
	if err != nil {
		return err
	}
	role := w.ownRole()
	if v.tour != nil {
		role = demoRole
	}
	if err := w.signIn(ctx, Credentials{Role: role}, v); err != nil {
		return errors.Join(err, v.end())
	}
	return nil
}

// ownRole returns the user's role, which the demo sets aside.
func (w *Workstation) ownRole() string {
	if v := w.visit.Load(); v.source() == Demo {
		return v.tour.ownRole
	}
	return w.Status().Role
}

// GoLive ends a replay or the demo, and returns to the live engine. It starts
// that if the workstation opened without it.
func (w *Workstation) GoLive(ctx context.Context) error {
	return w.change(ctx, func() error {
		if w.config.Connect != "" {
			w.returnToRemote(ctx)
			return nil
		}
		if w.live.engine == nil {
			if err := w.startLive(ctx); err != nil {
				return err
			}
		}
		return w.signIn(ctx, Credentials{Role: w.ownRole()}, nil)
	})
}

// returnToRemote ends the visit even if the remote engine has gone meanwhile.
func (w *Workstation) returnToRemote(ctx context.Context) {
	problem := ""
	if w.live.User != "" {
		err := w.signIn(ctx, w.live.Credentials, nil)
		if err == nil {
			return
		}
		problem = err.Error()
	}
	w.signOut()
	w.playback.begin(nil)
	w.show(nil, login{Credentials: Credentials{User: lastUser.Get(w), Role: w.live.Role}})
	w.changeStatus(func(s *Status) { s.Link, s.Problem = SignedOut, problem })
}

func (w *Workstation) startLive(ctx context.Context) (err error) {
	config := w.config.Engine
	if config.Replay != "" { // its start and speed were the replay's
		config.Replay, config.ReplayRun, config.Start, config.Speed = "", 0, time.Time{}, 0
	}
	w.live.engine, err = engine.Start(config)
	// The replay that the workstation opened with has the live engine's port.
	if v := w.visit.Load(); errors.Is(err, engine.ErrCannotListen) && v != nil && v.config == w.config.Engine {
		w.signOut()
		closing := v.end()
		w.live.engine, err = engine.Start(config)
		if err != nil {
			return errors.Join(err, closing, w.startVisit(ctx, &visit{config: v.config}))
		}
	}
	return err
}

// show records whose session is about to begin. If that is with another engine, it
// clears away all that the last one said, and ends the visit to it.
func (w *Workstation) show(at *visit, who login) {
	left := w.visit.Swap(at)
	if left != at {
		w.values.forget()
		w.traces.forget()
		w.frames.begin(false)
		w.exchangeBoards(left == nil, at == nil)
	}
	w.changeStatus(func(s *Status) {
		s.User, s.Role, s.Source = who.User, who.Role, at.source()
		s.Address, s.TLSAddress, s.Fingerprint = w.config.Connect, "", ""
		s.Remote = who.engine == nil
		if !s.Remote {
			s.Address = who.engine.Addr()
			s.TLSAddress, s.Fingerprint = who.engine.TLS()
		}
		if at == nil {
			s.LiveAddress = s.Address
		}
		if left != at {
			s.Switches++
			w.exchangeJournals(left == nil, at == nil)
		}
	})
	w.applySound()
	if left != at {
		if err := left.end(); err != nil {
			log.Print(err)
		}
	}
}

// exchangeJournals lets no command seem to have gone to another engine. w.mu is held.
func (w *Workstation) exchangeJournals(leaving, returning bool) {
	if leaving {
		w.liveJournal = w.journal
	}
	w.journal = nil
	if returning {
		w.journal = w.liveJournal
	}
}

// exchangeBoards keeps the live engine's messages, and an ear on it, for the
// length of a visit.
func (w *Workstation) exchangeBoards(leaving, returning bool) {
	switch {
	case leaving:
		w.liveBoard.clear(w.board.clear(nil))
		if who := w.live; who.User != "" {
			ctx, cancel := context.WithCancel(context.Background())
			var watcher sync.WaitGroup
			watcher.Go(func() { w.watchLive(ctx, who) })
			w.unwatch = func() {
				cancel()
				watcher.Wait()
			}
		}
	case returning:
		w.stopWatchingLive()
		w.board.clear(w.liveBoard.clear(nil))
	default:
		w.board.clear(nil)
	}
}

func (w *Workstation) watchLive(ctx context.Context, who login) {
	for again := true; again; again = subscriptions.Sleep(ctx, longestRetry) {
		client, err := w.dial(ctx, who)
		if _, refused := errors.AsType[*scl.Error](err); refused { // more tries could lock the account out
			return
		} else if err != nil {
			continue
		}
		session, lost := context.WithCancelCause(ctx)
		if err := w.liveBoard.follow(session, client, lost); err == nil {
			<-session.Done()
		}
		lost(nil)
		leave(client)
		<-client.Done()
	}
}

func (w *Workstation) stopWatchingLive() {
	if w.unwatch != nil {
		w.unwatch()
		w.unwatch = nil
	}
}
