package imager

import (
	"context"

	"mccs/engine/internal/core/command"
)

// job is work that is too slow for the mission loop. Its fields belong to the loop.
type job struct {
	stop context.CancelFunc
	done bool
	err  error
}

// startJob starts work, which must end soon after the job is stopped or the service closed.
func (s *Service) startJob(work func(context.Context) error) *job {
	ctx, stop := context.WithCancel(s.ctx)
	j := &job{stop: stop}
	s.workers.Go(func() {
		defer stop()
		err := work(ctx)
		s.Router.Loop.Do(func() {
			j.done, j.err = true, err
			s.Router.Poll() // the clock may be standing still
		})
	})
	return j
}

func (j *job) ended() bool { return j.done }

func (j *job) await(call *command.Call) error {
	if err := call.Until(j.ended); err != nil {
		return err
	}
	return j.err
}
