// Package drill runs training drills. Each flies a simulated observatory of its own, inside the
// real engine's process, and its crew reach it through the real engine's port.
package drill

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/core/session"
	"mccs/engine/internal/procedure"
	"mccs/engine/internal/procedure/checklist"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/scl"
)

// Config is what the drills work with. Its services are the real engine's.
type Config struct {
	Router     *command.Router
	Alerts     *alert.Center
	Dir        datadir.Dir
	Checklists *procedure.Library[checklist.Checklist]
	// Stepped moves a drill's clock along with the real engine's, which a test is stepping.
	Stepped bool
	// Fly starts a simulated observatory that has no port. Replay does the same for the replay of
	// the flight in a data folder, and sets only Sessions and Close.
	Fly    func(Flight) (Observatory, error)
	Replay func(datadir.Dir) (Observatory, error)
}

// Flight says where a drill's observatory begins.
type Flight struct {
	Dir datadir.Dir
	// Plan is the path of a flight plan, or "" for the demo flight.
	Plan  string
	Start time.Time
	Speed float64
}

// Observatory is an engine that a drill has started.
type Observatory struct {
	Router     *command.Router
	Alerts     *alert.Center
	Sessions   *session.Server
	Checklists *checklist.Service
	// SetFault starts or ends a fault, and tells nobody. Call it on the loop.
	SetFault func(name string, active bool)
	Close    func() error
}

// host runs one drill at a time. Its handlers run off the real engine's loop, and that loop never
// waits for a drill unless it is stepped.
type host struct {
	Config
	library *procedure.Library[Drill]
	records records
	replays replays

	// starting is held while a drill is being set up.
	starting sync.Mutex
	current  atomic.Pointer[exercise]
}

var errNoDrill = errors.New("no drill is running; drill.start starts one")

// Start adds the commands. The function that it returns ends any drill, and keeps its debrief.
// Call that after the sessions have ended.
func Start(config Config) (stop func() error) {
	h := &host{Config: config, library: procedure.NewLibrary(Grammar, config.Dir.Config(), Parse), records: records{config.Dir}}
	h.replays.held = map[int]*heldReplay{}
	h.replays.open = func(number int) (Observatory, error) { return h.Replay(h.records.dir(number)) }
	h.handleReading(h.Router, h.awaitClosing)
	// The session waits for a start, so that a drill.join which was sent right behind it finds the drill.
	h.Router.HandleDirect("drill.start", h.start)
	h.Router.HandleDirect("drill.join", h.join)
	h.Router.HandleDirect("drill.stop", h.stop)
	h.Router.Tree.Item("alarms.active").Group.Watch(h)
	if config.Stepped {
		h.stepDrills()
	}
	return func() error {
		if e := h.current.Load(); e != nil {
			e.end("the engine was stopped")
			<-e.closed
		}
		return nil
	}
}

// handleReading adds the commands that work the same inside a drill. Each calls first before it reads.
func (h *host) handleReading(router *command.Router, first func()) {
	for name, read := range map[string]command.Handler{"list": h.list, "debriefs": h.listDebriefs, "debrief": h.showDebrief} {
		router.HandleDirect("drill."+name, func(call *command.Call) error {
			first()
			return read(call)
		})
	}
}

func (h *host) stepDrills() {
	var before time.Duration
	h.Router.Loop.Every(0, func(time.Time) {
		length := h.Router.Loop.Elapsed() - before
		before += length
		if e := h.current.Load(); e != nil {
			e.advance(length)
		}
	})
}

// Updated implements housekeeping.Watcher, for the real alarms.
func (h *host) Updated(*housekeeping.Group) {
	if e := h.current.Load(); e != nil {
		e.realAlarmsChanged()
	}
}

func (h *host) list(call *command.Call) error {
	h.library.Reply(call, func(d Drill) scl.Args {
		return scl.Args{
			procedure.Attribute("title", d.Title), procedure.Attribute("roles", strings.Join(d.Roles, " ")),
			{Key: "seconds", Value: command.Float(d.Length.Seconds(), 0)}, procedure.Attribute("about", d.About),
		}
	})
	return nil
}

func (h *host) start(call *command.Call) error {
	name := procedure.NameOf(call.Text("name"))
	d, err := h.library.Find(name)
	if err != nil {
		return err
	}
	h.starting.Lock()
	defer h.starting.Unlock()
	h.awaitClosing()
	if e := h.current.Load(); e != nil {
		return fmt.Errorf("%s has started the drill %s; join it with drill.join, or end it with drill.stop", e.startedBy, e.name)
	}
	e, err := h.prepare(call, name, d)
	if err != nil {
		return err
	}
	h.Router.Loop.Do(func() {
		h.current.Store(e)
		e.describe(h.Router.Tree.Writer(statusGroup)).Commit()
		h.Alerts.Raise("mccs", "DRILL_STARTED", e.startedBy, name)
	})
	go h.supervise(e)
	call.ReplyMessage("the drill has begun. This session still commands the real observatory, until it sends drill.join")
	return nil
}

// supervise passes the real alarms on to a drill until it is over, and then closes it.
func (h *host) supervise(e *exercise) {
	defer close(e.closed)
	for over := false; !over; {
		e.showRealAlarms(h.Router.Tree.Value("alarms.active").Text)
		select {
		case <-e.realAlarms:
		case <-e.over:
			over = true
		}
	}
	debrief, err := e.save()
	e.Sessions.DismissAll(fmt.Sprintf("the drill is over: %s. Connect again, and read drill.debrief number=%d", debrief.Ending, debrief.Number))
	e.stopClock()
	e.closeErr = errors.Join(err, e.Close())
	h.Router.Loop.Do(func() {
		h.current.Store(nil)
		h.Router.Tree.Writer(statusGroup).Text("name", "").Text("title", "").Text("briefing", "").Text("started_by", "").Commit()
		if e.closeErr != nil {
			h.Alerts.Raise("mccs", "DRILL_NOT_SAVED", e.name, e.closeErr.Error())
		} else {
			h.Alerts.Raise("mccs", "DRILL_ENDED", e.name, debrief.Ending, strconv.Itoa(debrief.Number))
		}
	})
}

func (h *host) join(call *command.Call) error {
	h.awaitClosing()
	if call.Has("debrief") {
		return h.joinReplay(call)
	}
	e := h.current.Load()
	if e == nil {
		return errNoDrill
	}
	return session.Relay(call, e.Sessions, func() {
		e.addToCrew(call.Identity)
		call.ReplyMessage("THIS IS A DRILL: %s. %s", e.drill.Title, e.drill.About)
	})
}

func (h *host) joinReplay(call *command.Call) error {
	debrief, err := h.readDebrief(call.Int("debrief"))
	if err != nil {
		return err
	}
	if !h.records.hasRecording(debrief.Number) {
		return fmt.Errorf("drill %d is no longer recorded; only the newest %d are", debrief.Number, keptRecordings)
	}
	replay, release, err := h.replays.hold(debrief.Number)
	if err != nil {
		return err
	}
	defer release()
	return session.Relay(call, replay.Sessions, func() { call.ReplyMessage("this is the replay of drill %d", debrief.Number) })
}

func (h *host) stop(call *command.Call) error {
	e := h.current.Load()
	if e == nil {
		return errNoDrill
	}
	e.end(stoppedBy(call))
	<-e.closed
	if e.closeErr != nil {
		return fmt.Errorf("the drill is over, but was not saved whole: %w", e.closeErr)
	}
	debrief, _ := e.save()
	replyDebrief(call, debrief)
	return nil
}

func stoppedBy(call *command.Call) string { return crewName(call.Identity) + " stopped it" }

func crewName(who command.Identity) string { return who.User + " (" + who.Role + ")" }
