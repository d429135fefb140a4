// Package app is the workstation without a toolkit. It starts an engine or
// dials one, and is that engine's SCL client: it keeps the link up, holds the
// live values, alarms and commands that a screen shows, sounds the alarms and
// saves the settings.
//
// A replay and the guided demo each have an engine of their own, which the
// workstation visits while the live one runs on.
//
// Everything may be called from any goroutine. Only Open, Close and what takes a
// context wait on an engine.
package app

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"mccs/app/internal/store"
	"mccs/app/internal/subscriptions"
	"mccs/audio"
	"mccs/audio/speaker"
	"mccs/engine"
	"mccs/engine/annunciator"
)

// localUser is who the embedded engine's logs say that the operator is.
const localUser = "workstation"

var (
	lastRole = Setting[string]{Name: "role", Default: "to", Shared: true}
	lastUser = Setting[string]{Name: "user", Shared: true}
)

// Config says how to open a workstation.
type Config struct {
	// Engine configures the embedded engine. With Connect only its data folder
	// is used, for the workstation's own settings and pinned certificates.
	Engine engine.Config
	// Connect is the HOST:PORT of another engine, or tls://HOST:PORT. Empty embeds one.
	Connect string
	// Role is the role to open in. Empty is the one used last, at first "to".
	Role string
	// Demo opens in the guided demo. Kiosk also loops it, and starts no live
	// engine until it is left.
	Demo, Kiosk bool
	// Speaker starts to play a mixer's samples. Nil uses the sound device.
	Speaker func(samples io.Reader) Speaker
}

// Link is the state of the connection to the engine.
type Link uint8

// The states of the link.
const (
	SignedOut Link = iota // it waits for SignIn
	Connected
	Reconnecting
)

// Status is who the workstation is, and how it is connected.
type Status struct {
	Link       Link
	User, Role string
	// Address is where the engine listens, and Remote says it is not embedded.
	Address string
	Remote  bool
	// TLSAddress and Fingerprint are set if the embedded engine serves TLS too.
	TLSAddress, Fingerprint string
	// Source is which engine is shown, and Switches counts the changes of engine.
	Source   Source
	Switches int
	// LiveAddress is where the live engine listens, or "" if none has started.
	LiveAddress string
	// FirstRun says that no role was saved, and none was asked for.
	FirstRun bool
	// Problem says why the link is down.
	Problem string
	// Notice tells of trouble with the saved settings, of a reply that cannot be
	// decoded, or of a certificate newly pinned.
	Notice string
}

// Workstation is one operator's seat.
type Workstation struct {
	config  Config
	store   *store.Store
	mixer   audio.Mixer
	speaker Speaker
	changed subscriptions.Signal

	dictionary atomic.Pointer[Dictionary]
	values     valueTable
	traces     traceTable
	frames     frameFeed
	board      alarmBoard
	liveBoard  alarmBoard // hears the live engine during a visit
	playback   playback
	visit      atomic.Pointer[visit] // nil while the live engine is shown
	// demoSecond is how long a second of the demo's script lasts.
	demoSecond time.Duration
	// badReplies holds the subjects that reportBadReply has reported on this connection.
	badReplies sync.Map

	signing sync.Mutex // held through SignIn, Close and every change of engine
	signOut func()
	closed  bool
	live    login  // how to return to the live engine
	unwatch func() // stops liveBoard; nil unless it listens

	mu       sync.Mutex
	status   Status
	outboxes outboxes // nil while the link is down
	journal  recent[*Command]
	// liveJournal is the journal that a visit has set aside.
	liveJournal recent[*Command]
	// badSettings lists the keys that reportBadSetting has reported.
	badSettings []string
}

// Open starts a workstation. With an embedded engine it is signed in when Open
// returns; with a remote one it waits for [Workstation.SignIn].
func Open(config Config) (*Workstation, error) {
	config.Role = strings.ToLower(config.Role)
	if err := config.check(); err != nil {
		return nil, err
	}
	w := &Workstation{config: config, changed: subscriptions.NewSignal(), signOut: func() {}, demoSecond: time.Second}
	w.dictionary.Store(&Dictionary{})
	w.values = valueTable{
		changed:    subscriptions.NewSignal(),
		dictionary: w.Dictionary,
		badReply:   w.reportBadReply,
		entries:    map[string]*entry{},
	}
	w.traces = traceTable{
		changed:    subscriptions.NewSignal(),
		dictionary: w.Dictionary,
		badReply:   w.reportBadReply,
		recordings: map[string]*recording{},
	}
	w.frames = frameFeed{changed: subscriptions.NewSignal(), badReply: w.reportBadReply}
	w.board = alarmBoard{annunciator: annunciator.New(&w.mixer), changed: w.changed.Raise, badReply: w.reportBadReply}
	w.liveBoard = alarmBoard{annunciator: annunciator.New(&w.mixer), changed: w.changed.Raise, badReply: w.reportBadReply}
	w.status = Status{Address: config.Connect, LiveAddress: config.Connect, Remote: config.Connect != ""}
	if err := w.openStore(config); err != nil {
		return nil, err
	}
	w.status.User, w.status.Role = lastUser.Get(w), cmp.Or(config.Role, lastRole.Get(w))
	if checkRole(w.status.Role) != nil {
		w.status.Role = lastRole.Default
	}
	w.live.Role = w.status.Role
	savedRole, err := store.Get(w.store, lastRole.key(w), "")
	w.status.FirstRun = config.Role == "" && savedRole == "" && err == nil
	if config.Speaker != nil {
		w.speaker = config.Speaker(&w.mixer)
	} else {
		w.speaker = speaker.New(&w.mixer)
	}
	if !w.status.Remote {
		if err := w.embed(context.Background()); err != nil {
			return nil, errors.Join(err, w.Close())
		}
	}
	return w, nil
}

func (c Config) check() error {
	if _, _, err := net.SplitHostPort(strings.TrimPrefix(c.Connect, engine.TLSPrefix)); err != nil && c.Connect != "" {
		return fmt.Errorf("cannot connect to %q: write HOST:PORT, such as 127.0.0.1:6555, or tls://HOST:PORT", c.Connect)
	}
	if (c.Demo || c.Kiosk) && (c.Connect != "" || c.Engine.Replay != "") {
		return errors.New("the demo has an engine of its own: leave out --connect and --replay, or --demo and --kiosk")
	}
	return checkRole(cmp.Or(c.Role, lastRole.Default))
}

func (w *Workstation) openStore(config Config) error {
	folder, err := config.Engine.Folder()
	if err != nil {
		return err
	}
	w.store, err = store.Open(filepath.Join(folder, "workstation.db"))
	switch {
	case errors.Is(err, store.ErrLocked) && (w.status.Remote || config.Engine.Replay != ""):
		// A second seat on the same machine is no reason to refuse.
		w.store = &store.Store{}
		w.status.Notice = "settings will not be saved, for " + err.Error()
	case err != nil:
		return err
	case w.store.SetAside != "":
		w.status.Notice = "the saved settings were damaged and start afresh; the old file is " + w.store.SetAside
	default:
		return nil
	}
	log.Print(w.status.Notice)
	return nil
}

// embed starts the engines that the configuration asks for.
func (w *Workstation) embed(ctx context.Context) error {
	if w.config.Engine.Replay != "" {
		return w.change(ctx, func() error { return w.startVisit(ctx, &visit{config: w.config.Engine}) })
	}
	if !w.config.Kiosk {
		if err := w.GoLive(ctx); err != nil || !w.config.Demo {
			return err
		}
	}
	return w.StartDemo(ctx, w.config.Kiosk)
}

// Status returns the state of the session now.
func (w *Workstation) Status() Status {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.status
}

func (w *Workstation) changeStatus(change func(*Status)) {
	w.mu.Lock()
	defer w.mu.Unlock()
	change(&w.status)
	w.changed.Raise()
}

// Changed wakes one receiver when the status, the dictionary, a setting, a
// command or the alarms have changed. Changes fold into one. Values do not wake
// it: read them on a timer.
func (w *Workstation) Changed() <-chan struct{} { return w.changed }

// Close signs out, and stops the sound and the embedded engines.
func (w *Workstation) Close() error {
	w.signing.Lock()
	defer w.signing.Unlock()
	if w.closed {
		return nil
	}
	w.closed = true
	w.signOut()
	w.changeStatus(func(s *Status) { s.Link = SignedOut })
	w.stopWatchingLive()
	w.board.annunciator.Close()
	w.liveBoard.annunciator.Close()
	err := errors.Join(w.speaker.Close(), w.visit.Load().end())
	if w.live.engine != nil {
		err = errors.Join(err, w.live.engine.Close())
	}
	return errors.Join(err, w.store.Close())
}
