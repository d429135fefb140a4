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

// anyLocalPort gives an alternate engine a free port, so that it does not take the live engine's.
const anyLocalPort = "127.0.0.1:0"

// Source is which engine the workstation shows.
type Source uint8

// The sources.
const (
	Live   Source = iota // the embedded or the remote engine, even if the remote one is a replay
	Replay               // a recorded flight, in an engine of its own
	Demo                 // the guided demo, in an engine of its own
	Drill                // a drill, which the live engine hosts
)

// alternateEngine is a replay's or the demo's engine, which is shown in place of
// the live one. A nil *alternateEngine stands for the live engine.
type alternateEngine struct {
	config engine.Config
	engine *engine.Engine
	demo   *demoRun // nil for a replay
	// join is the command that leads to a drill, or to the replay of debrief's drill. The live
	// engine hosts those, and engine is then the live one, or nil if that is remote.
	join    string
	debrief *scl.Debrief
}

func (alt *alternateEngine) source() Source {
	switch {
	case alt == nil:
		return Live
	case alt.join != "" && alt.debrief == nil:
		return Drill
	case alt.demo == nil:
		return Replay
	}
	return Demo
}

func (alt *alternateEngine) close() error {
	if alt == nil || alt.join != "" {
		return nil
	}
	if alt.demo != nil {
		alt.demo.stop()
	}
	return alt.engine.Close()
}

// startAlternate starts an alternate engine and switches to it. If it fails, the session
// that was in place goes on.
func (w *Workstation) startAlternate(ctx context.Context, alt *alternateEngine) (err error) {
	alt.engine, err = engine.Start(alt.config)
	if err != nil {
		return err
	}
	role := w.ownRole()
	if alt.demo != nil {
		role = demoRole
	}
	if err := w.signIn(ctx, Credentials{Role: role}, alt); err != nil {
		return errors.Join(err, alt.close())
	}
	return nil
}

// ownRole returns the user's role. During the demo, that is the role from before the demo.
func (w *Workstation) ownRole() string {
	if alt := w.alternate.Load(); alt.source() == Demo {
		return alt.demo.ownRole
	}
	return w.Status().Role
}

// GoLive ends a replay or the demo, and returns to the live engine. It starts
// the live engine if the workstation opened without it.
func (w *Workstation) GoLive(ctx context.Context) error {
	return w.changeSession(ctx, func() error {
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

// returnToRemote switches back to the remote engine. It closes the alternate engine
// even if the remote one can no longer be reached.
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
	w.switchTo(nil, login{Credentials: Credentials{User: lastUser.Get(w), Role: w.live.Role}})
	w.changeStatus(func(s *Status) { s.Link, s.Problem = SignedOut, problem })
}

func (w *Workstation) startLive(ctx context.Context) (err error) {
	config := w.config.Engine
	if config.Replay != "" {
		config.Replay, config.ReplayRun = "", 0
		// The configured start and speed were meant for the replay.
		config.Start = time.Time{}
		config.Speed = 0
	}
	w.live.engine, err = engine.Start(config)
	// If the workstation opened with a replay, that replay holds the live engine's port.
	if alt := w.alternate.Load(); errors.Is(err, engine.ErrCannotListen) && alt != nil && alt.config == w.config.Engine {
		w.signOut()
		closeErr := alt.close()
		w.live.engine, err = engine.Start(config)
		if err != nil {
			return errors.Join(err, closeErr, w.startAlternate(ctx, &alternateEngine{config: alt.config}))
		}
	}
	return err
}

// switchTo records the user and the engine of the session that is about to begin.
// If the engine changes, switchTo drops the previous engine's data. It closes that
// engine too, unless it is the live one.
func (w *Workstation) switchTo(target *alternateEngine, who login) {
	previous := w.alternate.Swap(target)
	if previous != target {
		w.values.forget()
		w.traces.forget()
		w.frames.begin(false)
		w.switchAlarms(previous == nil, target == nil)
	}
	w.changeStatus(func(s *Status) {
		s.User, s.Role = who.User, who.Role
		s.Source = target.source()
		s.Address = w.config.Connect
		s.TLSAddress, s.Fingerprint = "", ""
		s.Remote = who.engine == nil
		if !s.Remote {
			s.Address = who.engine.Addr()
			s.TLSAddress, s.Fingerprint = who.engine.TLS()
		}
		if target == nil {
			s.LiveAddress = s.Address
		}
		if previous != target {
			s.Switches++
			w.switchJournal(previous == nil, target == nil)
		}
	})
	w.applySound()
	if previous != target {
		if err := previous.close(); err != nil {
			log.Print(err)
		}
	}
}

// switchJournal gives each engine its own journal, so that no command appears to have
// gone to another engine. The caller holds w.mu.
func (w *Workstation) switchJournal(fromLive, toLive bool) {
	if fromLive {
		w.liveJournal = w.journal
	}
	w.journal = nil
	if toLive {
		w.journal = w.liveJournal
	}
}

// switchAlarms gives each engine its own list of alerts. While an alternate engine
// is shown, it keeps the live engine's alerts and follows its alarms.
func (w *Workstation) switchAlarms(fromLive, toLive bool) {
	switch {
	case fromLive:
		liveAlerts := w.alarms.reset(nil)
		w.liveAlarms.reset(liveAlerts)
		if who := w.live; who.User != "" {
			ctx, cancel := context.WithCancel(context.Background())
			var watcher sync.WaitGroup
			watcher.Go(func() { w.watchLive(ctx, who) })
			w.unwatch = func() {
				cancel()
				watcher.Wait()
			}
		}
	case toLive:
		w.stopWatchingLive()
		liveAlerts := w.liveAlarms.reset(nil)
		w.alarms.reset(liveAlerts)
	default:
		w.alarms.reset(nil)
	}
}

// watchLive follows the live engine's alarms, and reconnects, until ctx ends.
func (w *Workstation) watchLive(ctx context.Context, who login) {
	for again := true; again; again = subscriptions.Sleep(ctx, maxRetry) {
		client, err := w.dial(ctx, who)
		if _, refused := errors.AsType[*scl.Error](err); refused { // more tries could lock the account out
			return
		}
		if err != nil {
			continue
		}
		session, lost := context.WithCancelCause(ctx)
		if err := w.liveAlarms.follow(session, client, lost); err == nil {
			<-session.Done()
		}
		lost(nil)
		logOut(client)
		<-client.Done()
	}
}

func (w *Workstation) stopWatchingLive() {
	if w.unwatch != nil {
		w.unwatch()
		w.unwatch = nil
	}
}
