package engine

import (
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/executor"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning"
	"mccs/engine/internal/planning/constraint"
	"mccs/engine/internal/planning/guidestar"
	"mccs/engine/internal/planning/sequencer"
	"mccs/engine/internal/telescope/tracker"
)

// wirePlanning adds the planner, which can change the plan that is flown, and what
// carries a plan out: guide stars and command sequences.
func (o *observatory) wirePlanning(c *core, flight *executor.Executor, guider *tracker.Tracker) error {
	var limits *hardware.MountProfile
	if o.onGround() {
		limits = &o.profile.Mount
	}
	planner, err := planning.Start(planning.Config{
		Router: c.router, Dir: c.dir, Avionics: o.devices.Avionics, Plan: o.plan, Mount: limits,
		Amend: func(plan *flightplan.Plan) {
			o.crew.Amend(plan)
			flight.Amend()
		},
		Jump: func(plan *flightplan.Plan, when time.Time) {
			c.router.Loop.Jump(when)
			o.crew.Join(plan, when)
			flight.Restart(true)
		},
	})
	if err != nil {
		return err
	}
	o.guideStars = guidestar.Config{
		Router: c.router, Pointing: guider.Pointing, Tracker: guider, Mode: c.instruments.Current,
		Limits:  func() constraint.Stars { return planner.Constraints().Stars },
		Request: planner.Aim,
	}
	guidestar.Handle(o.guideStars)
	return sequencer.Start(sequencer.Config{Router: c.router, Alerts: c.alerts, Sessions: c.sessions, Folder: c.dir.Planning()})
}
