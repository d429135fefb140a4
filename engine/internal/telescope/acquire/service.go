// Package acquire finds where the telescope really points by solving the cameras' frames.
// It has sky.solve, sky.monitor and sky.acquire, and learns the sky from pixels alone.
package acquire

import (
	"context"
	"time"

	"mccs/engine/internal/core/alert"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/telescope/imager"
	"mccs/engine/internal/telescope/pointing"
	"mccs/engine/internal/telescope/tracker"
	"mccs/imaging/sky"
)

// Config is what the service works with.
type Config struct {
	Router   *command.Router
	Alerts   *alert.Center
	Pointing *pointing.Pointing
	Tracker  *tracker.Tracker
	Cameras  *imager.Service
	// ChooseStars returns a guide star for the telescope's aim and perhaps two rotation
	// stars, or nothing. None of them is near a direction that is to be avoided.
	ChooseStars func(avoid []sky.Vector) []tracker.Box
}

// Service is used on the mission loop only, apart from Close.
type Service struct {
	Config
	// ctx is cancelled at closing, which ends the searches.
	ctx    context.Context
	cancel context.CancelFunc

	// movedAt is when the telescope was last seen moving.
	movedAt time.Time
	// acquiring is the call that is acquiring, or nil.
	acquiring *command.Call
	// stoppable holds the calls that would move the telescope later, and that a stop must end.
	stoppable map[*command.Call]bool
	monitor   monitor
}

// Start adds the commands. Call it after the cameras have started.
func Start(config Config) (*Service, error) {
	s := &Service{Config: config, stoppable: map[*command.Call]bool{}}
	if err := s.startMonitor(); err != nil {
		return nil, err
	}
	s.ctx, s.cancel = context.WithCancel(context.Background())
	s.Router.Handle("sky.solve", s.handleSolve)
	s.Router.Handle("sky.acquire", s.handleAcquire)
	s.Router.Before("ta_pos.stop", func(*command.Call) {
		for call := range s.stoppable {
			call.Interrupt(command.Aborted("stopped by ta_pos.stop"))
		}
	})
	s.Pointing.OnStep(func(g *pointing.Geometry) {
		if s.Pointing.Moving(g) || g.Time().Before(s.movedAt) { // the clock may jump back
			s.movedAt = g.Time()
		}
	})
	s.publishStep("idle", "")
	return s, nil
}

// Close ends the searches that are under way.
func (s *Service) Close() error {
	s.cancel()
	return nil
}

// endOnStop lets ta_pos.stop end a call, even between its moves, until release is called.
func (s *Service) endOnStop(call *command.Call) (release func()) {
	s.stoppable[call] = true
	return func() { delete(s.stoppable, call) }
}
