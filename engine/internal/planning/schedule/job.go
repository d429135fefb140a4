package schedule

import (
	"math"
	"time"

	"mccs/engine/internal/planning/request"
	"mccs/engine/internal/planning/visibility"
)

const (
	// maxVisits is the most legs that one request gets in a flight.
	maxVisits = 12
	// maxSlots bounds the ways of placing a request among its windows and phases.
	maxSlots = 2000
	// forever is longer than any flight.
	forever = 1000 * time.Hour
)

// job is a request, divided into visits that each fit one leg.
type job struct {
	*request.Request
	rules *visibility.Rules
	// Each visit is one leg. The visits go through the segments, then the targets, then the repetitions.
	visits, segments int
	// These are the minimum, the nominal and the maximum time on target in one visit.
	minTime, nominalTime, maxTime time.Duration
	// capped is set if the cap on a leg leaves less than the request's minimum duration.
	capped bool
	slots  []slot
}

// slot bounds the start and the end of observing.
type slot struct{ startFrom, startBy, endFrom, endBy time.Time }

func (s slot) holds(from, to time.Time) bool {
	return !from.Before(s.startFrom) && !from.After(s.startBy) && !to.Before(s.endFrom) && !to.After(s.endBy)
}

func newJob(in Inputs, r *request.Request, takeoff, landing time.Time) *job {
	f := &in.Constraints.Flight
	j := &job{Request: r, rules: visibility.NewRules(in.Constraints, r), segments: 1}
	for j.segments < min(r.Segments.MaxCount, maxVisits) &&
		r.Nominal > time.Duration(j.segments)*f.MaxLeg &&
		r.Nominal/time.Duration(j.segments+1) >= r.Segments.Min {
		j.segments++
	}
	share := func(whole time.Duration) time.Duration {
		return (whole/time.Duration(j.segments) + time.Second - 1).Truncate(time.Second)
	}
	j.minTime = share(r.Min)
	j.nominalTime = min(share(r.Nominal), f.MaxLeg)
	j.maxTime = min(share(r.Max), f.MaxLeg)
	if j.segments > 1 {
		j.minTime = max(j.minTime, r.Segments.Min)
	}
	j.capped = j.minTime > f.MaxLeg
	if j.capped {
		j.minTime = f.MinLeg
	}
	j.visits = min(j.segments*len(r.Targets)*min(j.repetitions(), maxVisits), maxVisits)
	j.slots = []slot{{takeoff, landing, takeoff, landing}}
	if !in.IgnoreWindows {
		j.narrow([]request.Window{in.List.Span}, takeoff, false)
		j.narrow(r.Windows, takeoff, true)
		j.narrow(phaseWindows(r.Phase, takeoff, landing), takeoff, true)
	}
	return j
}

func (j *job) repetitions() int {
	if j.Repeat == nil {
		return 1
	}
	return j.Repeat.Count
}

func (j *job) target(visit int) request.Target { return j.Targets[visit/j.segments%len(j.Targets)] }

// narrow restricts the slots so that each satisfies one of the windows. With mayCover, a window
// that is shorter than the observation must lie within it.
func (j *job) narrow(windows []request.Window, takeoff time.Time, mayCover bool) {
	if windows == nil {
		return
	}
	var slots []slot
	for _, s := range j.slots {
		for _, w := range windows {
			next := s
			from, to := w.From.On(takeoff), w.To.On(takeoff)
			if to.IsZero() {
				to = later(from, takeoff).Add(forever)
			}
			if mayCover && to.Sub(from) < j.minTime {
				next.startBy, next.endFrom = earlier(s.startBy, from), later(s.endFrom, to)
			} else {
				next.startFrom, next.endBy = later(s.startFrom, from), earlier(s.endBy, to)
			}
			isPossible := !next.startFrom.After(next.startBy) && !next.endFrom.After(next.endBy)
			if isPossible && next.endBy.Sub(next.startFrom) >= j.minTime && len(slots) < maxSlots {
				slots = append(slots, next)
			}
		}
	}
	j.slots = slots
}

// phaseWindows returns a phase's windows during a flight, or nil if any phase is allowed.
func phaseWindows(p *request.Phase, takeoff, landing time.Time) (windows []request.Window) {
	if p == nil || p.To-p.From >= 1 {
		return nil
	}
	// This works in seconds, because the time since the epoch may be too long for a Duration.
	period := p.Period.Seconds()
	into := math.Mod(float64(takeoff.UnixMilli()-p.Epoch.UnixMilli())/1000, period)
	at := func(cycles float64) request.Moment {
		return request.Moment{At: takeoff.Add(time.Duration((cycles*period - into) * float64(time.Second))).Round(time.Second)}
	}
	for cycle := -4.0; at(cycle + p.From).At.Before(landing); cycle++ {
		windows = append(windows, request.Window{From: at(cycle + p.From), To: at(cycle + p.To)})
	}
	return windows
}

// span is an interval of time that includes both of its ends.
type span struct{ from, to time.Time }

// nextStart bounds the start of the visit that follows those already made, and names the
// parameter that does so.
func (j *job) nextStart(observed []span) (bounds span, parameter string) {
	last := observed[len(observed)-1]
	perRepetition := j.segments * len(j.Targets)
	bounds = span{last.to, last.to.Add(forever)}
	switch {
	case len(observed)%j.segments != 0 && j.Segments.Separation > 0:
		return span{last.to, last.to.Add(j.Segments.Separation)}, "SEGMENT"
	case perRepetition == 0 || len(observed)%perRepetition != 0 || j.Repeat == nil:
		return bounds, ""
	}
	began := observed[len(observed)-perRepetition].from
	if p := j.Phase; p != nil { // the next cycle's window, or a later one
		bounds.from = began.Add(time.Duration(float64(p.Period) * min(p.To-p.From, 1)))
		return bounds, "REPETITION"
	}
	return span{began.Add(j.Repeat.Period - j.Repeat.Tolerance), began.Add(j.Repeat.Period + j.Repeat.Tolerance)}, "REPETITION"
}

// startAfter bounds the start of a request, given the end of its predecessor.
func startAfter(p request.Precedence, end time.Time) span {
	if p.MaxLead == nil {
		return span{end.Add(p.MinLead), end.Add(p.MinLead + forever)}
	}
	return span{end.Add(p.MinLead), end.Add(*p.MaxLead)}
}

func (s span) holds(t time.Time) bool { return !t.Before(s.from) && !t.After(s.to) }

func (s span) within(other span) span {
	return span{later(s.from, other.from), earlier(s.to, other.to)}
}
