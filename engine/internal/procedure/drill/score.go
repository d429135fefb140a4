package drill

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/procedure"
	"mccs/engine/internal/procedure/checklist"
	"mccs/engine/scl"
)

// scorer starts and ends a drill's faults, and notes what the crew does about them. It runs on
// the loop of the drill's observatory.
type scorer struct {
	Observatory
	drill Drill
	// checklists holds the drill's checklists as they were when it started, and runs the crew's
	// latest run of each.
	checklists map[string]checklist.Checklist
	runs       map[string]scl.ChecklistRun
	faults     []*faultScore
	goals      []*goalScore
	debrief    scl.Debrief
	// zero is the loop's elapsed time at the beginning, and elapsed is how long the drill has run.
	zero, elapsed time.Duration
}

type faultScore struct {
	Fault
	result scl.DebriefFault
	// from and until are times of the drill. until is zero for a fault that stays.
	from, until time.Duration
	ended       bool
	// wasUnnoticed and wasBroken say that the condition for noticing, or for recovery, has been
	// false since the fault began. A condition that was true all along is no credit to the crew.
	wasUnnoticed, wasBroken bool
	recovery                procedure.Watch
	// confirmed holds the alarms that have sounded, and whether each has been confirmed.
	confirmed map[string]bool
}

type goalScore struct {
	Goal
	watch procedure.Watch
	met   time.Time
}

// beginScoring begins the drill. debrief holds what is known before the beginning.
func beginScoring(o Observatory, d Drill, checklists map[string]checklist.Checklist, debrief scl.Debrief) *scorer {
	s := &scorer{
		Observatory: o, drill: d, checklists: checklists, runs: map[string]scl.ChecklistRun{},
		debrief: debrief, zero: o.Router.Loop.Elapsed(),
	}
	s.debrief.Began = s.now()
	random := rand.New(rand.NewPCG(uint64(debrief.Seed), 0))
	for _, fault := range d.Faults {
		f := &faultScore{Fault: fault, from: fault.at.pick(random), confirmed: map[string]bool{}}
		f.recovery.Condition = fault.recovered
		if fault.lasts.most > 0 {
			f.until = f.from + fault.lasts.pick(random)
		}
		s.faults = append(s.faults, f)
	}
	slices.SortStableFunc(s.faults, func(a, b *faultScore) int { return int((a.from - b.from).Milliseconds()) })
	for _, goal := range d.Goals {
		s.goals = append(s.goals, &goalScore{Goal: goal, watch: procedure.Watch{Condition: goal.when}})
	}
	o.Alerts.Listen(&alert.Listener{OnMessage: s.noteAlarm})
	o.Checklists.OnChange = s.noteRun
	s.note("The drill began")
	return s
}

func (s *scorer) now() time.Time { return s.Router.Loop.Now() }

func (s *scorer) isOver() bool { return s.debrief.Ending != "" }

func (s *scorer) note(format string, args ...any) { s.noteAt(s.now(), format, args...) }

func (s *scorer) noteAt(at time.Time, format string, args ...any) {
	s.debrief.Events = append(s.debrief.Events, scl.DebriefEvent{Time: at, Text: fmt.Sprintf(format, args...)})
}

func (f *faultScore) hasBegun() bool { return !f.result.Began.IsZero() }

// step judges the step that has just been taken, and then sets the faults for the next.
func (s *scorer) step() {
	elapsed := s.Router.Loop.Elapsed() - s.zero
	lost := 0.0
	if !s.drill.science.IsTrue(s.Router) {
		lost = (elapsed - s.elapsed).Seconds()
	}
	s.elapsed = elapsed
	s.debrief.ScienceLostSeconds += lost
	for _, g := range s.goals {
		s.judgeGoal(g)
	}
	for _, f := range s.faults {
		if f.hasBegun() {
			s.judgeFault(f, lost)
		}
		s.applyFault(f)
	}
}

func (s *scorer) applyFault(f *faultScore) {
	switch {
	case !f.hasBegun() && s.elapsed >= f.from:
		f.result = scl.DebriefFault{Name: f.Name, Began: s.now()}
		f.wasUnnoticed = f.noticed != nil && !f.noticed.IsTrue(s.Router)
		s.SetFault(f.Name, true)
		s.note("Fault %s began", f.Name)
	case !f.ended && f.until > 0 && s.elapsed >= f.until:
		f.ended = true
		s.SetFault(f.Name, false)
		s.note("Fault %s ended", f.Name)
	}
}

func (s *scorer) judgeFault(f *faultScore, lost float64) {
	if !f.result.Recovered.IsZero() {
		return
	}
	f.result.ScienceLostSeconds += lost
	if f.noticed != nil {
		isTrue := f.noticed.IsTrue(s.Router)
		if isTrue && f.wasUnnoticed {
			s.notice(f)
		}
		f.wasUnnoticed = !isTrue
	}
	f.wasBroken = f.wasBroken || !f.recovered.IsTrue(s.Router)
	canRecover := f.ended || f.until == 0 && f.wasBroken
	if canRecover && f.recovery.Met(s.Router) {
		f.result.Recovered = s.now().Add(-f.recovery.Hold)
		s.noteAt(f.result.Recovered, "Recovered from %s", f.Name)
	}
}

func (s *scorer) notice(f *faultScore) {
	if f.result.Noticed.IsZero() {
		f.result.Noticed = s.now()
		s.note("The crew noticed %s", f.Name)
	}
}

func (s *scorer) faultOf(g *goalScore) *faultScore {
	if i := slices.IndexFunc(s.faults, func(f *faultScore) bool { return f.Name == g.fault }); i >= 0 {
		return s.faults[i]
	}
	return nil
}

func (s *scorer) judgeGoal(g *goalScore) {
	counts := g.met.IsZero() && (g.by == 0 || s.elapsed <= g.by)
	if f := s.faultOf(g); f != nil && (g.during || f.until == 0) {
		counts = counts && f.hasBegun() && !f.ended
	} else if f != nil {
		counts = counts && f.ended
	}
	if counts && g.watch.Met(s.Router) {
		g.met = s.now()
		s.note("Goal met: %s", g.Text)
	}
}

// noteAlarm follows the faults' alarms. An alarm belongs to the latest fault that lists it.
func (s *scorer) noteAlarm(m alert.Message) {
	if !m.IsAlarm || s.isOver() {
		return
	}
	isConfirmation := strings.HasPrefix(m.Status, "CONFIRMED")
	isRaised := m.Status == "" || strings.HasPrefix(m.Status, "REISSUED")
	for _, f := range slices.Backward(s.faults) {
		confirmed, sounded := f.confirmed[m.ID]
		switch {
		case isConfirmation && sounded && !confirmed:
			s.noteConfirmation(f, m.ID)
		case isRaised && f.hasBegun() && f.result.Recovered.IsZero() && slices.Contains(f.alarms, m.ID):
			if !sounded {
				f.confirmed[m.ID], f.result.Confirmed = false, time.Time{}
				s.note("Alarm %s sounded", m.ID)
			}
			if f.result.Alarmed.IsZero() {
				f.result.Alarmed = s.now()
			}
			return
		}
	}
}

func (s *scorer) noteConfirmation(f *faultScore, id string) {
	f.confirmed[id] = true
	s.notice(f)
	s.note("Alarm %s was confirmed", id)
	for _, confirmed := range f.confirmed {
		if !confirmed {
			return
		}
	}
	f.result.Confirmed = s.now()
}

// noteRun keeps a checklist's progress. To start a fault's checklist is to notice the fault.
func (s *scorer) noteRun(run scl.ChecklistRun) {
	isNew := s.runs[run.Name].Number != run.Number
	s.runs[run.Name] = run
	for _, f := range s.faults {
		if isNew && !s.isOver() && f.hasBegun() && slices.Contains(namesOf(f.checklists), run.Name) {
			s.notice(f)
		}
	}
}

func namesOf(checklists []procedure.Line) (names []string) {
	for _, line := range checklists {
		names = append(names, procedure.NameOf(line.Value))
	}
	return names
}

// finish completes the debrief. It says nothing of the faults that were still to come, or a crew
// could learn them by starting a drill and stopping it at once.
func (s *scorer) finish(ending string) {
	if s.isOver() {
		return
	}
	d := &s.debrief
	d.Ending, d.Ended = ending, s.now()
	expected := namesOf(s.drill.checklists)
	for _, f := range s.faults {
		if !f.hasBegun() {
			d.FaultsToCome++
			continue
		}
		if f.until == 0 && !f.wasBroken { // it never did any harm
			f.result.Recovered = f.result.Began
		}
		d.Faults = append(d.Faults, f.result)
		expected = append(expected, namesOf(f.checklists)...)
	}
	for _, g := range s.goals {
		if f := s.faultOf(g); f == nil || f.hasBegun() {
			d.Goals = append(d.Goals, scl.DebriefGoal{Text: g.Text, Met: g.met})
		}
	}
	slices.Sort(expected)
	for _, name := range slices.Compact(expected) {
		d.MissedSteps = append(d.MissedSteps, s.missedSteps(name)...)
	}
	s.note("The drill ended: %s", ending)
	slices.SortStableFunc(d.Events, func(a, b scl.DebriefEvent) int { return a.Time.Compare(b.Time) })
}

func (s *scorer) missedSteps(name string) (missed []scl.DebriefStep) {
	steps := s.checklists[name].Steps
	if run, started := s.runs[name]; started {
		steps = run.Steps
	}
	for i, step := range steps {
		if step.IsOpen() || step.Skipped {
			missed = append(missed, scl.DebriefStep{Checklist: name, Step: i + 1, Text: step.Text, Skipped: step.Skipped})
		}
	}
	return missed
}
