package engine

import (
	"mccs/engine/internal/planning"
	"mccs/engine/internal/planning/constraint"
	"mccs/engine/internal/planning/guidestar"
	"mccs/engine/internal/planning/sequencer"
	"mccs/engine/internal/telescope/tracker"
)

// wireSequences adds what carries a plan out: guide stars and command sequences.
func wireSequences(c *core, guider *tracker.Tracker, planner *planning.Service) error {
	guidestar.Handle(guidestar.Config{
		Router: c.router, Pointing: guider.Pointing, Tracker: guider, Mode: c.instruments.Current,
		Limits:  func() constraint.Stars { return planner.Constraints().Stars },
		Request: planner.Aim,
	})
	return sequencer.Start(sequencer.Config{Router: c.router, Alerts: c.alerts, Sessions: c.sessions, Folder: c.dir.Planning()})
}
