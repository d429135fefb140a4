// Package planning is the commandable plan: it loads requests and constraints, shows
// what can be seen, and proposes flights for the Mission Director to accept.
package planning

import (
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning/constraint"
	"mccs/engine/internal/planning/request"
	"mccs/engine/internal/planning/schedule"
	"mccs/engine/internal/planning/visibility"
	"mccs/engine/internal/storage/datadir"
	"mccs/engine/internal/storage/store"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// Config is what planning works with. Its functions are called on the mission loop.
type Config struct {
	Router   *command.Router
	Dir      datadir.Dir
	Avionics hardware.Avionics
	// Plan returns the plan being flown, or nil while parked.
	Plan func() *flightplan.Plan
	// Amend flies on with a plan that is the same so far. Jump moves to a time of any plan.
	Amend func(*flightplan.Plan)
	Jump  func(*flightplan.Plan, time.Time)
}

// Service is the running planner. Its state belongs to the mission loop; slow work is
// done off it, on a situation.
type Service struct {
	Config
	kept   store.Bucket[record]
	inputs schedule.Inputs
	// flown is the plan that the verdict is on, and terms what it is judged by.
	flown   *flightplan.Plan
	terms   terms
	verdict *verdict
	judging sync.Mutex
	// accepted is the plan that is kept for a restart, or nil.
	accepted *flightplan.Plan
	leg      int
	revision int

	// proposal is nil unless one is waiting. proposals counts them all.
	proposal  *proposal
	proposals int
	searching atomic.Bool
	uploads   uploads
}

// terms are what a schedule was asked to keep to, beside the namelist.
type terms struct {
	Longest       time.Duration `json:"longest,omitempty"`
	IgnoreWindows bool          `json:"ignore_windows,omitempty"`
}

// situation is a copy of what planning starts from.
type situation struct {
	inputs  schedule.Inputs
	terms   terms
	plan    *flightplan.Plan
	flight  hardware.Flight
	verdict *verdict
}

// Start adds the commands, and takes up what was loaded before a restart.
func Start(config Config) (*Service, error) {
	router := config.Router
	s := &Service{Config: config, kept: keptIn(router.Store), inputs: schedule.Inputs{List: &request.List{}, Constraints: new(constraint.Default())}}
	for name, handler := range map[string]command.Handler{
		"files": s.handleFiles, "upload": s.handleUpload, "download": s.handleDownload, "remove": s.handleRemove,
		"load": s.handleLoad, "constraints": s.handleConstraints, "visibility": s.handleVisibility, "setup": s.handleSetup,
		"schedule": s.handleSchedule, "drop": s.handleDrop, "extend": s.handleExtend, "replace": s.handleReplace, "save": s.handleSave,
		"export": s.handleExport,
	} {
		router.HandleDirect("plan."+name, handler)
	}
	router.Handle("plan.clear", s.handleClear)
	router.Handle("plan.accept", s.handleAccept)
	router.Handle("plan.discard", s.handleDiscard)
	router.Loop.Every(0, s.step)
	s.publishProposal("none")
	return s, s.restore()
}

// Constraints returns those in force. It is for the mission loop.
func (s *Service) Constraints() *constraint.Set { return s.inputs.Constraints }

// Aim returns where a request points now, with its offset, and how many radians it
// dithers from there. It is for the mission loop.
func (s *Service) Aim(id string) (name string, direction sky.Vector, dither float64, err error) {
	number, err := strconv.Atoi(id)
	if err != nil {
		return "", direction, 0, command.Invalid("expected a request's id, a whole number, found '%.40s'", id)
	}
	now := s.situation()
	r, err := now.request(number)
	if err != nil {
		return "", direction, 0, err
	}
	y, z := visibility.Dither(r, now.inputs.Constraints)
	if r.Dither.On {
		dither = math.Hypot(y.Amplitude, z.Amplitude) * sky.Degree
	}
	direction, err = now.aim(r, new(now.scene()))
	return r.Name(), direction, dither, err
}

func (s *Service) situation() situation {
	return situation{s.inputs, s.terms, s.Plan(), s.Avionics.Flight(), s.verdict}
}

// look is situation for a handler that is off the loop.
func (s *Service) look() situation {
	now, _ := s.lookAhead()
	return now
}

// lookAhead also returns how things would stand if the proposal were accepted, or nil
// if none can be.
func (s *Service) lookAhead() (now situation, proposed *situation) {
	s.Router.Loop.Do(func() {
		s.step(s.Router.Loop.Now()) // the clock may be standing
		now = s.situation()
		if s.proposal != nil && s.proposal.stale == nil {
			p := s.proposal
			proposed = &situation{now.inputs, p.from.terms, p.plan, now.flight, p.verdict()}
		}
	})
	return now, proposed
}

// asked returns the inputs under the situation's terms.
func (now situation) asked() schedule.Inputs {
	now.inputs.IgnoreWindows = now.terms.IgnoreWindows
	return now.inputs
}

// night returns the frame that a plan is judged in.
func (now situation) night(plan *flightplan.Plan) schedule.Night {
	night := schedule.NightOf(plan, now.inputs.Constraints, now.flight.Time)
	night.Takeoff.Time, night.Takeoff.Site = plan.Start(), plan.Legs[0].Waypoints[0].Site
	if plan.Last().Kind == scl.LegArrival {
		night.To, night.Landing = plan.To, plan.Last().Finish()
	}
	night.Landing.Time = plan.Start().Add(now.longest())
	return night
}

func (now situation) longest() time.Duration {
	if now.terms.Longest > 0 {
		return now.terms.Longest
	}
	return now.inputs.Constraints.Flight.Longest
}

func (now situation) judge(plan *flightplan.Plan) scl.PlanTimeline {
	return schedule.Judge(now.asked(), now.night(plan), plan)
}

var errNoRequests = errors.New("no requests are loaded; send plan.load")

func (now situation) request(id int) (*request.Request, error) {
	if len(now.inputs.List.Requests) == 0 {
		return nil, errNoRequests
	}
	if r := now.inputs.List.Find(id); r != nil {
		return r, nil
	}
	return nil, command.Invalid("the list has no request %d", id)
}

func (s *Service) step(time.Time) {
	s.followPlan()
	if s.Avionics.Flight().Leg != s.leg {
		s.publishLeg()
	}
	if p := s.proposal; p != nil && p.stale == nil {
		p.stale = p.staleness(s.situation())
		if p.stale != nil {
			s.publishProposal("stale")
		}
	}
}

func (s *Service) publishLeg() {
	s.leg = s.Avionics.Flight().Leg
	w := s.Router.Tree.Writer("plan.observing")
	if r := s.situation().requestOfLeg(); r != nil {
		w.Int("request", r.ID).Commit()
	} else {
		w.Unset("request").Commit()
	}
}

func (now situation) requestOfLeg() *request.Request {
	if now.plan == nil {
		return nil
	}
	return schedule.RequestOf(now.inputs.List, &now.plan.Legs[now.plan.IndexAt(now.flight.Time)])
}

func encode(value any) string {
	text, err := json.Marshal(value)
	if err != nil {
		panic(fmt.Sprintf("planning made a value that JSON cannot hold: %v", err))
	}
	return string(text)
}
