// Package app is the workstation without a toolkit. It starts an engine or
// dials one, and is that engine's SCL client: it keeps the link up, holds the
// live values, alarms and commands that a screen shows, sounds the alarms and
// saves the settings.
//
// A replay and the guided demo each have an alternate engine. The workstation shows
// it while the live engine goes on running.
//
// Everything may be called from any goroutine. Only Open, Close and the methods
// that take a context wait on an engine.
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

// localUser is the operator's user name in the embedded engine's logs.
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
	// Connect is the HOST:PORT of another engine, or tls://HOST:PORT. If it is
	// empty, the workstation embeds an engine.
	Connect string
	// Role is the role to open in. Empty means the role used last, or "to" on the first run.
	Role string
	// Demo opens in the guided demo. Kiosk also loops it, and starts no live
	// engine until the user leaves the demo.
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

// Status says who is signed in, and how the workstation is connected.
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
	// decoded, of a certificate newly pinned, or of an engine that was restarted.
	Notice string
	// Restarted is when the workstation last found that its engine had been restarted, on
	// the wall clock, or zero.
	Restarted time.Time
}

// Workstation is one operator's connection to an engine, with its data and settings.
type Workstation struct {
	config  Config
	store   *store.Store
	mixer   audio.Mixer
	speaker Speaker
	speech  speech
	changed subscriptions.Signal

	dictionary atomic.Pointer[Dictionary]
	reserved   atomic.Pointer[reservedNames]
	holder     *Item
	values     valueTable
	traces     traceTable
	frames     frameFeed
	alarms     alarmTable
	liveAlarms alarmTable // follows the live engine while an alternate one is shown
	playback   playbackTracker
	alternate  atomic.Pointer[alternateEngine] // nil while the live engine is shown
	// demoSecond is how long a second of the demo's script lasts.
	demoSecond time.Duration
	// badReplies holds the subjects that reportBadReply has reported on this connection.
	badReplies sync.Map

	sessionMu sync.Mutex // held through SignIn, Close and every change of engine
	signOut   func()
	closed    bool
	live      login  // how to return to the live engine
	unwatch   func() // stops watchLive; nil unless that is running

	mu       sync.Mutex
	status   Status
	outboxes outboxes // nil while the link is down
	journal  recent[*Command]
	// liveJournal keeps the live engine's journal while an alternate engine is shown.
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
		items:      map[string]*watchedItem{},
	}
	w.reserved.Store(&reservedNames{})
	w.holder = w.Watch("control.holder")
	w.traces = traceTable{
		changed:    subscriptions.NewSignal(),
		dictionary: w.Dictionary,
		badReply:   w.reportBadReply,
		items:      map[string]*tracedItem{},
	}
	w.frames = frameFeed{changed: subscriptions.NewSignal(), badReply: w.reportBadReply}
	w.alarms = alarmTable{annunciator: annunciator.New(&w.mixer), changed: w.changed.Raise, badReply: w.reportBadReply}
	w.liveAlarms = alarmTable{annunciator: annunciator.New(&w.mixer), changed: w.changed.Raise, badReply: w.reportBadReply}
	w.status = Status{Address: config.Connect, LiveAddress: config.Connect, Remote: config.Connect != ""}
	if err := w.openStore(config); err != nil {
		return nil, err
	}
	w.status.User = lastUser.Get(w)
	w.status.Role = cmp.Or(config.Role, lastRole.Get(w))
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
	w.startSpeech()
	if !w.status.Remote {
		if err := w.startEmbedded(context.Background()); err != nil {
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
		// A second workstation on the same machine may open, but cannot save its settings.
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

// startEmbedded starts the engines that the configuration asks for.
func (w *Workstation) startEmbedded(ctx context.Context) error {
	if w.config.Engine.Replay != "" {
		return w.changeSession(ctx, func() error { return w.startAlternate(ctx, &alternateEngine{config: w.config.Engine}) })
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
// command or the alarms have changed. Several changes may cause only one wake-up.
// New values do not cause one: read them on a timer.
func (w *Workstation) Changed() <-chan struct{} { return w.changed }

// Close signs out, and stops the sound and the embedded engines.
func (w *Workstation) Close() error {
	w.sessionMu.Lock()
	defer w.sessionMu.Unlock()
	if w.closed {
		return nil
	}
	w.closed = true
	w.signOut()
	w.changeStatus(func(s *Status) { s.Link = SignedOut })
	w.stopWatchingLive()
	w.alarms.annunciator.Close()
	w.liveAlarms.annunciator.Close()
	w.stopSpeech()
	err := errors.Join(w.speaker.Close(), w.alternate.Load().close())
	if w.live.engine != nil {
		err = errors.Join(err, w.live.engine.Close())
	}
	return errors.Join(err, w.store.Close())
}
