package schedule

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning/request"
	"mccs/engine/internal/planning/visibility"
	"mccs/engine/scl"
)

const (
	// climbTime is the time from take-off until the aircraft is at altitude with its door open.
	climbTime = 25 * time.Minute
	// margin, in degrees, tightens every limit on an angle, because the aircraft strays from its plan.
	margin = 0.5
	// A survey looks at the sky from the airport, and from four places surveyMetres away from it.
	surveyMetres = 900_000
	// surveyStep is the time between a survey's samples.
	surveyStep = 10 * time.Minute
)

// problem is a night with its requests. Only one goroutine may use it.
type problem struct {
	Inputs
	Night
	sky  *visibility.Sky
	jobs []*job
	// index gives a job's index by its request's id. The slices below have the same indices as jobs.
	index   map[int]int
	surveys []survey
	// before holds the requests that must precede each job, and after the jobs that must follow it.
	before [][]request.Precedence
	after  [][]int
}

// survey says when a request could be observed if there were no other requests.
type survey struct {
	// obstacle says why the request cannot be observed in this flight, and is nil if it can.
	obstacle error
	// inReach runs from the first to the last time at which it breaks no constraint from some surveyed place.
	inReach span
}

func newProblem(in Inputs, night Night) *problem {
	p := &problem{Inputs: in, Night: night, sky: visibility.NewSky(night.Takeoff.Time, night.airspeed()), index: map[int]int{}}
	tracks := p.surveyScenes()
	for i := range in.List.Requests {
		j := newJob(in, &in.List.Requests[i], night.Takeoff.Time, night.Landing.Time)
		p.jobs = append(p.jobs, j)
		p.surveys = append(p.surveys, p.survey(j, tracks))
		p.index[j.ID] = i
	}
	p.before = make([][]request.Precedence, len(p.jobs))
	p.after = make([][]int, len(p.jobs))
	for i := range p.jobs {
		p.addPredecessors(i, i, map[int]bool{})
	}
	return p
}

// addPredecessors makes job i follow the predecessors of job other, which is i itself at first. If a
// predecessor is waived, job i must still follow that predecessor's own predecessors.
func (p *problem) addPredecessors(i, other int, visited map[int]bool) {
	for _, link := range p.jobs[other].Preceding {
		first := p.index[link.ID]
		if other != i {
			link = request.Precedence{ID: link.ID}
		}
		if visited[first] && other != i {
			continue
		}
		visited[first] = true
		p.after[first] = append(p.after[first], i)
		if p.waives(link) {
			p.addPredecessors(i, first, visited)
		} else {
			p.before[i] = append(p.before[i], link)
		}
	}
}

// waives reports whether a predecessor is not waited for, because it cannot be observed on this night.
func (p *problem) waives(link request.Precedence) bool {
	return !p.Constraints.Flight.StrictOrder && !link.IsTimed() && p.surveys[p.index[link.ID]].obstacle != nil
}

// surveyScenes returns the night as it is seen from each of a few places.
func (p *problem) surveyScenes() (tracks [5][]visibility.Scene) {
	for i := range tracks {
		w := flightplan.Waypoint{Site: p.Takeoff.Site, Wind: p.Wind}
		if i > 0 {
			w.Site = w.Site.Travel(float64(i)*math.Pi/2, surveyMetres)
		}
		last := p.Landing.Time.Add(-p.timeHome(w.Site))
		for w.Time = p.Takeoff.Time.Add(climbTime); !w.Time.After(last); w.Time = w.Time.Add(surveyStep) {
			w.Site.HeightMetres = p.feetAt(w.Time, &p.Constraints.Flight) * hardware.Foot
			tracks[i] = append(tracks[i], p.sky.From(w))
		}
	}
	return tracks
}

func (p *problem) survey(j *job, tracks [5][]visibility.Scene) (s survey) {
	switch {
	case len(j.Targets) == 0:
		return survey{obstacle: errors.New("MANEUVER: it has no target for the aircraft to follow")}
	case j.minTime > p.Landing.Time.Sub(p.Takeoff.Time):
		return survey{obstacle: fmt.Errorf("DURATION: it needs %s, which is longer than the flight", durationText(j.minTime))}
	case len(j.slots) == 0:
		return survey{obstacle: fmt.Errorf("%s: its times leave no %s in this flight, from %s to %s; windows=no sets them aside",
			j.timeParameter(), durationText(j.minTime), p.Takeoff.Time.Format("2006-01-02 15:04"), clockText(p.Landing.Time))}
	}
	var longestRun time.Duration
	var breaches, mildest []visibility.Breach
	for _, track := range tracks {
		var run time.Duration
		for i := range track {
			scene := &track[i]
			direction, err := p.Ephemerides.Aim(j.Request, j.Targets[0], scene)
			if err != nil {
				return survey{obstacle: err}
			}
			if !j.mayBeObservedAround(scene.Time, surveyStep/2) {
				run = 0
				continue
			}
			breaches = j.rules.Check(breaches[:0], scene, scene.Look(direction), 0)
			if len(breaches) > 0 {
				run = 0
				if mildest == nil || excess(breaches) < excess(mildest) {
					mildest = slices.Clone(breaches)
				}
				continue
			}
			run += surveyStep
			longestRun = max(longestRun, run)
			s.inReach = span{earlier(cmp.Or(s.inReach.from, scene.Time), scene.Time), later(s.inReach.to, scene.Time)}
		}
	}
	switch {
	case longestRun == 0 && mildest != nil:
		worst := slices.MaxFunc(mildest, func(a, b visibility.Breach) int { return cmp.Compare(a.Excess(), b.Excess()) })
		s.obstacle = fmt.Errorf("%s: even at its best within %d km of the airport, %s",
			worst.Constraint, surveyMetres/1000, worst.Violation().Message)
	case longestRun+surveyStep < j.minTime || longestRun == 0:
		s.obstacle = fmt.Errorf("DURATION: it meets the constraints for about %s at a stretch, and needs %s",
			durationText(longestRun), durationText(j.minTime))
	}
	return s
}

// Outside returns a function that checks a time against a request's windows in a flight. The
// function returns a violation if the time is outside them by more than the tolerance, or else nil.
func Outside(in Inputs, r *request.Request, takeoff, landing time.Time) func(t time.Time, tolerance time.Duration) *scl.Violation {
	j := newJob(in, r, takeoff, landing)
	timed := !in.IgnoreWindows && (r.Windows != nil || r.Phase != nil || in.List.Span != request.Window{})
	broken := violation(j.timeParameter(), "it is outside the request's times")
	return func(t time.Time, tolerance time.Duration) *scl.Violation {
		if !timed || j.mayBeObservedAround(t, tolerance) {
			return nil
		}
		return &broken
	}
}

func (j *job) mayBeObservedAround(t time.Time, tolerance time.Duration) bool {
	return slices.ContainsFunc(j.slots, func(s slot) bool {
		allowed := span{later(s.startFrom, s.endFrom.Add(-j.maxTime)), earlier(s.endBy, s.startBy.Add(j.maxTime))}
		return allowed.widened(tolerance).holds(t)
	})
}

func (s span) widened(by time.Duration) span { return span{s.from.Add(-by), s.to.Add(by)} }

func excess(breaches []visibility.Breach) (sum float64) {
	for _, b := range breaches {
		sum += b.Excess()
	}
	return sum
}

func clockText(t time.Time) string { return t.Format("15:04") }

// durationText writes a span of time for people.
func durationText(d time.Duration) string {
	if d < 2*time.Minute {
		return fmt.Sprintf("%.0f s", d.Seconds())
	}
	return fmt.Sprintf("%.0f min", d.Minutes())
}
