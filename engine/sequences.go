package engine

import (
	"errors"

	"mccs/engine/internal/planning/constraint"
	"mccs/engine/internal/planning/guidestar"
	"mccs/engine/internal/planning/sequencer"
	"mccs/engine/internal/pointing/tracker"
	"mccs/imaging/sky"
)

// wireSequences adds what carries a plan out: guide stars and command sequences.
func wireSequences(c *core, guider *tracker.Tracker) error {
	limits := constraint.Default().Stars
	guidestar.Handle(guidestar.Config{
		Router: c.router, Pointing: guider.Pointing, Tracker: guider, Mode: c.instruments.Current,
		Limits: func() constraint.Stars { return limits },
		Request: func(string) (string, sky.Vector, float64, error) {
			return "", sky.Vector{}, 0, errors.New("no request list is loaded")
		},
	})
	return sequencer.Start(sequencer.Config{Router: c.router, Alerts: c.alerts, Sessions: c.sessions, Folder: c.dir.Planning()})
}
