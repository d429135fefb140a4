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
	// climbTime is from take-off until the aircraft is high, and its door open.
	climbTime = 25 * time.Minute
	// margin, in degrees, is kept from every limit, since the aircraft strays from its plan.
	margin = 0.5
	// A survey looks from the airport and from so many metres around it, this often.
	surveyMetres, surveyStep = 900_000, 10 * time.Minute
)

// problem is a night with its requests, for one goroutine.
type problem struct {
	Inputs
	Night
	sky  *visibility.Sky
	jobs []*job
	// index finds a job by its id. The slices below go with jobs.
	index   map[int]int
	surveys []survey
	// before holds the requests that must come first, and after those that must not have begun.
	before [][]request.Precedence
	after  [][]int
}

// survey is what can be said of a request on its own.
type survey struct {
	// obstacle says why it cannot be observed in this flight, and is nil if it can.
	obstacle error
	// seen is from the first to the last time that it breaks no constraint, somewhere.
	seen span
}

func newProblem(in Inputs, night Night) *problem {
	p := &problem{Inputs: in, Night: night, sky: visibility.NewSky(night.Takeoff.Time, night.airspeed()), index: map[int]int{}}
	tracks := p.surveyScenes()
	for i := range in.List.Requests {
		j := newJob(in, &in.List.Requests[i], night.Takeoff.Time, night.Landing.Time)
		p.jobs, p.surveys, p.index[j.ID] = append(p.jobs, j), append(p.surveys, p.survey(j, tracks)), i
	}
	p.before, p.after = make([][]request.Precedence, len(p.jobs)), make([][]int, len(p.jobs))
	for i := range p.jobs {
		p.order(i, i, map[int]bool{})
	}
	return p
}

// order notes what job i must follow on account of another's PRECEDING, or its own.
// The order holds through a predecessor that is waived.
func (p *problem) order(i, other int, met map[int]bool) {
	for _, link := range p.jobs[other].Preceding {
		first := p.index[link.ID]
		if other != i {
			link = request.Precedence{ID: link.ID}
		}
		if met[first] && other != i {
			continue
		}
		met[first], p.after[first] = true, append(p.after[first], i)
		if p.waives(link) {
			p.order(i, first, met)
		} else {
			p.before[i] = append(p.before[i], link)
		}
	}
}

// waives reports whether a predecessor is left for another night.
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
	case j.least > p.Landing.Time.Sub(p.Takeoff.Time):
		return survey{obstacle: fmt.Errorf("DURATION: it needs %s, which is longer than the flight", spell(j.least))}
	case len(j.slots) == 0:
		return survey{obstacle: fmt.Errorf("%s: its times leave no %s in this flight, from %s to %s; windows=no sets them aside",
			j.timeParameter(), spell(j.least), p.Takeoff.Time.Format("2006-01-02 15:04"), clock(p.Landing.Time))}
	}
	var longest time.Duration
	var breaches, nearest []visibility.Breach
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
			} else {
				breaches = j.rules.Check(breaches[:0], scene, scene.Look(direction), 0)
				if len(breaches) == 0 {
					run += surveyStep
					longest, s.seen = max(longest, run), span{earlier(cmp.Or(s.seen.from, scene.Time), scene.Time), later(s.seen.to, scene.Time)}
				} else {
					run = 0
					if nearest == nil || excess(breaches) < excess(nearest) {
						nearest = slices.Clone(breaches)
					}
				}
			}
		}
	}
	switch {
	case longest == 0 && nearest != nil:
		worst := slices.MaxFunc(nearest, func(a, b visibility.Breach) int { return cmp.Compare(a.Excess(), b.Excess()) })
		s.obstacle = fmt.Errorf("%s: even at its best within %d km of the airport, %s", worst.Constraint, surveyMetres/1000, worst.Violation().Message)
	case longest+surveyStep < j.least || longest == 0:
		s.obstacle = fmt.Errorf("DURATION: it meets the constraints for about %s at a stretch, and needs %s", spell(longest), spell(j.least))
	}
	return s
}

// Outside returns a test of whether a time, give or take some, is outside a request's own
// times in a flight. Its violation is nil for one that is within them.
func Outside(in Inputs, r *request.Request, takeoff, landing time.Time) func(t time.Time, give time.Duration) *scl.Violation {
	j := newJob(in, r, takeoff, landing)
	timed := !in.IgnoreWindows && (r.Windows != nil || r.Phase != nil || in.List.Span != request.Window{})
	broken := violation(j.timeParameter(), "it is outside the request's times")
	return func(t time.Time, give time.Duration) *scl.Violation {
		if !timed || j.mayBeObservedAround(t, give) {
			return nil
		}
		return &broken
	}
}

func (j *job) mayBeObservedAround(t time.Time, give time.Duration) bool {
	return slices.ContainsFunc(j.slots, func(s slot) bool {
		return span{later(s.startFrom, s.endFrom.Add(-j.most)), earlier(s.endBy, s.startBy.Add(j.most))}.widened(give).holds(t)
	})
}

func (s span) widened(by time.Duration) span { return span{s.from.Add(-by), s.to.Add(by)} }

func excess(breaches []visibility.Breach) (sum float64) {
	for _, b := range breaches {
		sum += b.Excess()
	}
	return sum
}

func clock(t time.Time) string { return t.Format("15:04") }

// spell writes a span of time for people.
func spell(d time.Duration) string {
	if d < 2*time.Minute {
		return fmt.Sprintf("%.0f s", d.Seconds())
	}
	return fmt.Sprintf("%.0f min", d.Minutes())
}
