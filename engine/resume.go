package engine

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"time"

	"mccs/engine/internal/core/mission"
	"mccs/engine/internal/flight/executor"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/storage/store"
)

const (
	// maxStop is the stop, on the wall clock, after which a flight is not resumed.
	maxStop = time.Hour

	// The bucket flightBucket holds a savedFlight, and planBucket its plan as .misxml. The
	// plan is kept apart because it is large and seldom changes.
	flightBucket, planBucket = "flight", "flight_plan"
	flightKey                = "current"
)

// savedFlight is all that a simulated flight needs, beside its plan, to be resumed.
type savedFlight struct {
	Options flightOptions `json:"options"`
	// Stopped is the latest wall-clock time at which the engine is known to have run. It is
	// zero while the mission clock is paused, because nothing is saved then.
	Stopped time.Time `json:"stopped,omitzero"`
	// Plan is the digest of the plan being flown, or "" while parked.
	Plan      string         `json:"plan"`
	Landed    bool           `json:"landed"`
	Speed     float64        `json:"speed"`
	Paused    bool           `json:"paused"`
	Executor  executor.State `json:"executor"`
	Simulator simulatorState `json:"simulator"`
}

// flightOptions are the options of a start that decide whether it resumes a flight, and how.
type flightOptions struct {
	// Plan is the digest of the plan given with --plan, or "".
	Plan string `json:"plan"`
	// Parked is written as for --parked, or is "".
	Parked string  `json:"parked"`
	Speed  float64 `json:"speed"`
}

// Check implements the store's check of a record.
func (f savedFlight) Check() error {
	if f.Speed <= 0 || f.Speed > mission.MaxSpeed {
		return fmt.Errorf("the speed is %g", f.Speed)
	}
	return f.Simulator.Check()
}

// flightChoice is how a start relates to the flight of the run before it.
type flightChoice struct {
	options flightOptions
	// saved and plan are those of the flight to resume. Both are nil if there is none, and
	// plan is nil while parked.
	saved *savedFlight
	plan  *flightplan.Plan
	// whyAnew says why the earlier flight is not resumed.
	whyAnew string
	// hadFlight says that an earlier flight was saved.
	hadFlight bool
}

func digest(planText string) string { return fmt.Sprintf("%x", sha256.Sum256([]byte(planText))) }

// chooseResume decides whether to resume the saved flight. asked is the plan of --plan, or nil.
func chooseResume(state *store.Store, config Config, asked *flightplan.Plan) (flightChoice, error) {
	choice := flightChoice{options: flightOptions{Speed: config.Speed}}
	if asked != nil {
		choice.options.Plan = digest(asked.XML())
	}
	if p := config.Parked; p != nil {
		choice.options.Parked = fmt.Sprintf("%g,%g,%g,%g", p.LatitudeDeg, p.LongitudeDeg, p.AltitudeFt, p.HeadingDeg)
	}
	flights, err := store.NewBucket[savedFlight](state, flightBucket).All()
	if err != nil {
		return choice, err
	}
	saved, found := flights[flightKey]
	choice.hadFlight = found
	options := choice.options
	switch {
	case config.Fresh:
		choice.whyAnew = "--fresh was given"
	case !config.Start.IsZero():
		choice.whyAnew = "--start was given"
	case !found:
		choice.whyAnew = "no earlier flight is saved"
	case options.Parked != saved.Options.Parked:
		choice.whyAnew = "--parked differs from the last run's"
	case options.Plan != saved.Options.Plan && options.Plan != saved.Plan:
		choice.whyAnew = "the plan differs from the last run's"
	case saved.Landed:
		choice.whyAnew = "the last flight has landed"
	case !saved.Stopped.IsZero() && time.Since(saved.Stopped) >= maxStop:
		choice.whyAnew = "the engine was stopped for an hour or more"
	default:
		choice.saved = &saved
		if config.Parked == nil {
			choice.plan, err = readSavedPlan(state)
		}
	}
	return choice, err
}

func readSavedPlan(state *store.Store) (*flightplan.Plan, error) {
	texts, err := store.NewBucket[string](state, planBucket).All()
	if err != nil {
		return nil, err
	}
	plan, err := flightplan.Parse(texts[flightKey])
	if err != nil {
		return nil, errors.Join(store.ErrDamaged, err)
	}
	return plan, nil
}

// wireResume brings back the clock and the executor of a resumed flight, says how the
// flight began, and keeps it saved from now on. Call it last.
func (o *observatory) wireResume(c *core, flight *executor.Executor) {
	if o.simulation == nil {
		return
	}
	if saved := o.choice.saved; saved != nil {
		flight.Resume(saved.Executor)
		c.router.Loop.SetPaused(saved.Paused)
		if saved.Options.Speed == o.choice.options.Speed { // a new --speed overrides the flight's
			c.router.Loop.SetSpeed(saved.Speed)
		}
	}
	saver := newFlightSaver(c.router, o, flight)
	o.simulation.Handle(c.router, saver.save)
	flight.OnChange = saver.save
	c.router.Loop.Every(0, saver.step)
	c.onClose(saver.close)
	o.announceFlight(c)
}

func (o *observatory) announceFlight(c *core) {
	place := o.start.Format(time.RFC3339) + ", parked"
	if plan := o.plan(); plan != nil {
		place = fmt.Sprintf("%s, on leg %d of %s", o.start.Format(time.RFC3339), o.devices.Avionics.Flight().Leg, plan.Name)
	}
	notice := fmt.Sprintf("A new flight began at %s, because %s", place, o.choice.whyAnew)
	if o.resumed {
		if c.router.Loop.Paused() {
			place += ", with the clock paused"
		}
		notice = fmt.Sprintf("The flight was resumed at %s; --fresh begins anew", place)
		c.alerts.Raise("sim", "FLIGHT_RESUMED", notice)
	} else if o.choice.hadFlight {
		c.alerts.Raise("sim", "FLIGHT_NOT_RESUMED", notice)
	}
	c.router.Tree.Writer("sim.start").Bool("resumed", o.resumed).Text("notice", notice).Commit()
}
