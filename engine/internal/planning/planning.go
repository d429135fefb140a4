// Package planning serves the commandable "plan". It loads requests and constraints, shows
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
	// Mount has the limits of an equatorial mount. It is nil on the aircraft.
	Mount *hardware.MountProfile
	// Plan returns the plan being flown, or nil while parked.
	Plan func() *flightplan.Plan
	// Amend replaces the plan being flown with one that is the same up to the present.
	Amend func(*flightplan.Plan)
	// Jump moves the clock and the aircraft to a time of any plan.
	Jump func(*flightplan.Plan, time.Time)
}

// Service is the running planner. Its state belongs to the mission loop. Slow work runs
// off the loop, on a snapshot of that state.
type Service struct {
	Config
	records store.Bucket[record]
	inputs  schedule.Inputs
	// list is the loaded list, whose chosen part is in inputs. listLock lets one command at a time replace it.
	list               *loadedList
	listLock, readLock sync.Mutex
	// currentPlan is the plan being flown, as followPlan last saw it.
	currentPlan *flightplan.Plan
	// options are those that the plan was scheduled with.
	options scheduleOptions
	// timeline is that of the current plan. timelineLock lets one goroutine at a time compute it.
	timeline     *lazyTimeline
	timelineLock sync.Mutex
	// accepted is the plan that is saved for a restart, or nil.
	accepted *flightplan.Plan
	// leg is the number of the leg whose request was last published.
	leg int
	// revision counts the timelines that have been published.
	revision int

	// proposal is nil unless one is waiting. proposals counts those that have been made.
	proposal  *proposal
	proposals int
	searching atomic.Bool
	uploads   uploads
}

// scheduleOptions are the options of plan.schedule, which apply on top of the namelist.
type scheduleOptions struct {
	MaxLength     time.Duration `json:"longest,omitempty"`
	IgnoreWindows bool          `json:"ignore_windows,omitempty"`
}

// snapshot is a copy of the planner's state and the aircraft's, for use off the loop.
type snapshot struct {
	inputs   schedule.Inputs
	options  scheduleOptions
	plan     *flightplan.Plan
	flight   hardware.Flight
	timeline *lazyTimeline
	list     *loadedList
	mount    *hardware.MountProfile
}

// Start adds the commands, and restores what was loaded before a restart.
func Start(config Config) (*Service, error) {
	router := config.Router
	s := &Service{
		Config:  config,
		records: recordBucket(router.Store),
		inputs:  schedule.Inputs{List: &request.List{}, Constraints: new(constraint.Default())},
	}
	for name, handler := range map[string]command.Handler{
		"files": s.handleFiles, "upload": s.handleUpload, "download": s.handleDownload, "remove": s.handleRemove,
		"load": s.handleLoad, "constraints": s.handleConstraints, "visibility": s.handleVisibility, "setup": s.handleSetup,
		"schedule": s.handleSchedule, "drop": s.handleDrop, "extend": s.handleExtend, "replace": s.handleReplace,
		"save": s.handleSave, "export": s.handleExport, "preview": s.handlePreview, "choose": s.handleChoose, "clear": s.handleClear,
	} {
		router.HandleDirect("plan."+name, handler)
	}
	router.Handle("plan.accept", s.handleAccept)
	router.Handle("plan.discard", s.handleDiscard)
	router.Loop.Every(0, s.step)
	s.publishProposal("none")
	return s, s.restore()
}

// Constraints returns the constraints in force. Call it on the mission loop.
func (s *Service) Constraints() *constraint.Set { return s.inputs.Constraints }

// Aim returns where a request points now, with its offset, and how many radians it
// dithers from there. Call it on the mission loop.
func (s *Service) Aim(id string) (name string, direction sky.Vector, dither float64, err error) {
	number, err := strconv.Atoi(id)
	if err != nil {
		return "", direction, 0, command.Invalid("expected a request's id, a whole number, found '%.40s'", id)
	}
	now := s.snapshot()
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

func (s *Service) snapshot() snapshot {
	return snapshot{s.inputs, s.options, s.Plan(), s.Avionics.Flight(), s.timeline, s.list, s.Mount}
}

// fetchSnapshot takes a snapshot for a handler that runs off the loop.
func (s *Service) fetchSnapshot() snapshot {
	now, _ := s.fetchSnapshots()
	return now
}

// fetchSnapshots is fetchSnapshot, and also returns the state as it would be if the proposal were
// accepted. That is nil if there is no proposal, or if it is stale.
func (s *Service) fetchSnapshots() (now snapshot, proposed *snapshot) {
	s.Router.Loop.Do(func() {
		s.step(s.Router.Loop.Now()) // the loop does not step while the clock is paused
		now = s.snapshot()
		if s.proposal != nil && s.proposal.stale == nil {
			p := s.proposal
			proposed = &snapshot{now.inputs, p.from.options, p.plan, now.flight, p.timeline(), now.list, s.Mount}
		}
	})
	return now, proposed
}

// scheduleInputs returns the scheduler's inputs, with the snapshot's options applied.
func (now snapshot) scheduleInputs() schedule.Inputs {
	now.inputs.IgnoreWindows = now.options.IgnoreWindows
	return now.inputs
}

// night returns the take-off, the airport and the latest landing that a plan is checked against.
func (now snapshot) night(plan *flightplan.Plan) schedule.Night {
	night := schedule.NightOf(plan, now.inputs.Constraints, now.flight.Time)
	night.Takeoff.Time, night.Takeoff.Site = plan.Start(), plan.Legs[0].Waypoints[0].Site
	if plan.Last().Kind == scl.LegArrival {
		night.To, night.Landing = plan.To, plan.Last().LastWaypoint()
	}
	night.Landing.Time = plan.Start().Add(now.maxLength())
	return night
}

func (now snapshot) maxLength() time.Duration {
	if now.options.MaxLength > 0 {
		return now.options.MaxLength
	}
	return now.inputs.Constraints.Flight.MaxLength
}

func (now snapshot) evaluate(plan *flightplan.Plan) scl.PlanTimeline {
	return schedule.Evaluate(now.scheduleInputs(), now.night(plan), plan)
}

var errNoRequests = errors.New("no requests are loaded; send plan.load")

func (now snapshot) request(id int) (*request.Request, error) {
	if len(now.inputs.List.Requests) == 0 {
		return nil, errNoRequests
	}
	if r := now.inputs.List.Find(id); r != nil {
		return r, nil
	}
	if now.list != nil && now.list.all.Find(id) != nil {
		return nil, fmt.Errorf("request %d is loaded but not chosen; send plan.choose ids=%d mode=add", id, id)
	}
	return nil, command.Invalid("the list has no request %d", id)
}

func (s *Service) step(time.Time) {
	s.followPlan()
	if s.Avionics.Flight().Leg != s.leg {
		s.publishLeg()
	}
	if p := s.proposal; p != nil && p.stale == nil {
		p.stale = p.staleness(s.snapshot())
		if p.stale != nil {
			s.publishProposal("stale")
		}
	}
}

func (s *Service) publishLeg() {
	s.leg = s.Avionics.Flight().Leg
	w := s.Router.Tree.Writer("plan.observing")
	if r := s.snapshot().requestOfLeg(); r != nil {
		w.Int("request", r.ID).Commit()
	} else {
		w.Unset("request").Commit()
	}
}

func (now snapshot) requestOfLeg() *request.Request {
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
