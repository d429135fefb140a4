package drill

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/procedure/checklist"
	"mccs/engine/scl"
)

const statusGroup = "drill.status"

// exercise is one playing of a drill.
type exercise struct {
	Observatory
	name, startedBy string
	drill           Drill
	begun           atomic.Bool
	// save writes the debrief, once, and returns it. The scorer must have finished.
	save func() (scl.Debrief, error)

	// realAlarms is signalled when the real alarms have changed.
	realAlarms chan struct{}
	// over is closed by markOver when the observatory is to be closed, and closed after that has
	// been done. closeErr is set by then.
	over, closed chan struct{}
	markOver     func()
	closeErr     error

	// stepping is held while a stepped clock moves.
	stepping     sync.Mutex
	clockStopped bool

	// Only code on the observatory's loop uses these.
	scorer *scorer
	// newestRealAlarm is the highest instance that the crew has been told of.
	newestRealAlarm uint32
}

func newExercise(o Observatory, name string, d Drill, by command.Identity, kept records) *exercise {
	e := &exercise{
		Observatory: o, name: name, drill: d, startedBy: crewName(by),
		realAlarms: make(chan struct{}, 1), over: make(chan struct{}), closed: make(chan struct{}),
	}
	e.markOver = sync.OnceFunc(func() { close(e.over) })
	e.save = sync.OnceValues(func() (debrief scl.Debrief, err error) {
		o.Router.Loop.Do(func() { debrief = e.scorer.debrief })
		return debrief, kept.write(debrief)
	})
	return e
}

// handleCommands adds the drill's own commands to its observatory, and refuses what a crew must
// not do there.
func (e *exercise) handleCommands() {
	inside := func(*command.Call) error { return fmt.Errorf("this session is in the drill %s already", e.name) }
	e.Router.HandleDirect("drill.start", inside)
	e.Router.HandleDirect("drill.join", inside)
	e.Router.HandleDirect("drill.stop", e.stopFromInside)
	e.Router.Refuse = func(call *command.Call, _ bool, _ *housekeeping.Item) error { return e.refuse(call.Route) }
}

// clockCommands are the simulator's commands that give nothing away.
var clockCommands = []string{"sim.pause", "sim.resume", "sim.speed", "sim.plans", "sim.help", "sim.alive", "sim.confirm", "sim.cancel"}

func (e *exercise) refuse(route command.Route) error {
	switch {
	case route.Def.Class == "accounts" || route.Def.Class == "archive":
		return fmt.Errorf("%s is not part of a drill; leave the drill first", route.Name())
	case !e.begun.Load():
		return nil
	case route.Commandable == "sim" && !slices.Contains(clockCommands, route.Name()), route.Name() == "plan.accept":
		return errors.New("this is a drill, which keeps the simulator's faults, its truth and its flight plan to itself")
	}
	return nil
}

// describe stages what both the real engine and the drill's say of the drill.
func (e *exercise) describe(w *housekeeping.Writer) *housekeeping.Writer {
	return w.Text("name", e.name).Text("title", e.drill.Title).Text("briefing", e.drill.About).Text("started_by", e.startedBy)
}

// begin runs on the observatory's loop, after the set-up.
func (e *exercise) begin(checklists map[string]checklist.Checklist, debrief scl.Debrief) {
	router := e.Router
	e.begun.Store(true)
	e.scorer = beginScoring(e.Observatory, e.drill, checklists, debrief)
	router.Tree.Writer("sim.faults").Unset("active").Unset("count").Commit() // "none" would be untrue
	e.describe(router.Tree.Writer(statusGroup)).Bool("inside", true).Time("ends", router.Loop.Now().Add(e.drill.Length)).Commit()
	router.Loop.Every(0, func(time.Time) {
		if e.scorer.isOver() {
			return
		}
		e.scorer.step()
		if e.scorer.elapsed >= e.drill.Length {
			e.scorer.finish("its time was up")
			e.markOver()
		}
	})
}

func (e *exercise) addToCrew(who command.Identity) {
	e.Router.Loop.Do(func() {
		if crew := &e.scorer.debrief.Crew; !e.scorer.isOver() && !slices.Contains(*crew, crewName(who)) {
			*crew = append(*crew, crewName(who))
		}
	})
}

// end ends the drill, unless it has ended already.
func (e *exercise) end(ending string) {
	e.Router.Loop.Do(func() { e.scorer.finish(ending) })
	e.markOver()
}

// stopFromInside answers before the observatory closes, since that ends the caller's session.
func (e *exercise) stopFromInside(call *command.Call) error {
	if !e.begun.Load() {
		return errNoDrill
	}
	defer e.markOver()
	e.Router.Loop.Do(func() { e.scorer.finish(stoppedBy(call)) })
	debrief, err := e.save()
	if err != nil {
		err = fmt.Errorf("the drill is over, but its debrief was not saved: %w", err)
	} else {
		replyDebrief(call, debrief)
	}
	call.Finish(err)
	return command.ErrContinues
}

func (e *exercise) advance(length time.Duration) {
	e.stepping.Lock()
	defer e.stepping.Unlock()
	if !e.clockStopped {
		e.Router.Loop.Advance(length)
	}
}

func (e *exercise) stopClock() {
	e.stepping.Lock()
	defer e.stepping.Unlock()
	e.clockStopped = true
}

func (e *exercise) realAlarmsChanged() {
	select {
	case e.realAlarms <- struct{}{}:
	default:
	}
}

// showRealAlarms keeps an alarm raised in the drill while the real observatory has one that awaits
// confirmation. Each new real alarm raises it again. active is the real alarms.active.
func (e *exercise) showRealAlarms(active string) {
	const maxNamed = 3
	var alarms []scl.Alarm
	_ = json.Unmarshal([]byte(active), &alarms) // the alarm list wrote it
	alarms = slices.DeleteFunc(alarms, func(a scl.Alarm) bool { return a.ConfirmedBy != "" })
	slices.SortFunc(alarms, func(a, b scl.Alarm) int { return int(b.Instance) - int(a.Instance) })
	var named []string
	for _, a := range alarms[:min(len(alarms), maxNamed)] {
		named = append(named, a.ID+" ("+a.Text+")")
	}
	if len(alarms) > maxNamed {
		named = append(named, fmt.Sprintf("and %d more", len(alarms)-maxNamed))
	}
	e.Router.Loop.Do(func() {
		if len(alarms) == 0 {
			e.Alerts.Clear("mccs", "REAL_ALARM")
		} else if alarms[0].Instance > e.newestRealAlarm {
			e.newestRealAlarm = alarms[0].Instance
			e.Alerts.Raise("mccs", "REAL_ALARM", strings.Join(named, ", "))
		}
	})
}
