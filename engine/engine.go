// Package engine starts the MCCS: an SCL server over a simulated observatory, or a real one.
// SCL is its only interface; see package scl.
package engine

import (
	"context"
	"errors"
	"net"
	"slices"
	"sync"
	"time"

	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/core/session"
	"mccs/engine/internal/core/settings"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/storage/store"
)

// Version is the release, as revision and the logs report it.
const Version = "0.3.0"

// Engine is a running MCCS.
type Engine struct {
	provide   provider
	openStore func(path string) (*store.Store, error)
	settings  settings.Settings
	// listeners holds the unencrypted port, followed by the TLS port if fingerprint is
	// set.
	listeners   []net.Listener
	fingerprint string
	loop        *mission.Loop
	state       *store.Store
	server      *session.Server
	// hosted is nil unless another engine has started this one.
	hosted *hostedEngine
	// closers undo the start. They run in reverse order.
	closers []func() error
	closing sync.Once
}

// dataSource is what feeds the housekeeping: a live observatory, or a replay.
type dataSource struct {
	// start is the mission time to begin at.
	start  time.Time
	travel hardware.Travel
	// wallClock ties the mission clock to the computer's.
	wallClock bool
	// wire runs on the loop, before its first step.
	wire func(*core) error
}

// Start opens the data folder and serves SCL until Close.
func Start(config Config) (*Engine, error) { return startWith(provideBySettings, config) }

func startWith(provide provider, config Config) (*Engine, error) {
	e := &Engine{provide: provide, openStore: store.Open}
	err := e.start(config)
	if errors.Is(err, store.ErrDamaged) { // only the part that restores a record can tell that it is impossible
		_ = e.Close() // the state is set aside, so a failure to save it does not matter
		e = &Engine{provide: provide, openStore: store.Replace}
		err = e.start(config)
	}
	if err != nil {
		return nil, errors.Join(err, e.Close())
	}
	return e, nil
}

func (e *Engine) start(config Config) error {
	if err := config.check(); err != nil {
		return err
	}
	openData, prepare := e.openData, e.prepareLive
	if config.Replay != "" {
		openData, prepare = e.openReplayData, e.openReplay
	}
	state, dir, err := openData(config)
	if err != nil {
		return err
	}
	e.state = state
	e.settings, err = settings.Load(dir.Config())
	if err != nil {
		return err
	}
	config = config.withDefaults(e.settings)
	if err := e.openPorts(config, dir); err != nil {
		return err
	}
	source, err := prepare(config)
	if err != nil {
		return err
	}
	e.loop = mission.NewLoop(source.start, config.Speed)
	c, err := e.assembleCore(dir, state, source.travel)
	if err != nil {
		return err
	}
	e.handleCommissioning(c, config)
	e.loop.Do(func() { err = source.wire(c) })
	if err != nil {
		return err
	}
	if err := state.ForgetSetAside(); err != nil {
		return err
	}
	e.loop.Every(0, func(time.Time) { c.router.Poll() })
	e.loop.Advance(0) // so that the first client finds every item set
	_ = state.Sync()  // a crash from now on resumes this flight; an alert reports a failing disk
	if !config.Stepped {
		e.runClock(source.wallClock)
	}
	for _, listener := range e.listeners {
		e.server.Serve(listener)
	}
	e.onClose(func() error {
		for _, listener := range e.listeners {
			_ = listener.Close() // the listener's own closer reports any error
		}
		e.server.Close()
		return nil
	})
	return nil
}

func (e *Engine) runClock(wallClock bool) {
	run := e.loop.Run
	if wallClock {
		run = e.loop.RunOnWallClock
	}
	ctx, stop := context.WithCancel(context.Background())
	var running sync.WaitGroup
	running.Go(func() { run(ctx) })
	e.onClose(func() error {
		stop()
		running.Wait()
		return nil
	})
}

func (e *Engine) onClose(closer func() error) { e.closers = append(e.closers, closer) }

// Dial returns an SCL connection from inside the process. Its login needs no
// password, and may name any user and role.
func (e *Engine) Dial() net.Conn { return e.server.Pipe() }

// Advance moves the mission clock on, and the observatory with it. It is meant
// for an engine that is Stepped.
func (e *Engine) Advance(d time.Duration) { e.loop.Advance(d) }

// Close ends every session and releases the port and the data folder.
func (e *Engine) Close() (err error) {
	e.closing.Do(func() {
		for _, closer := range slices.Backward(e.closers) {
			err = errors.Join(err, closer())
		}
	})
	return err
}
