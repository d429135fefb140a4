package planning

import (
	"fmt"
	"sync"

	"mccs/engine/scl"
)

// lazyTimeline holds the timeline of the plan being flown. With a long list of requests, it takes seconds
// to compute. So it is computed once, off the loop, by the first goroutine that needs it.
type lazyTimeline struct {
	// get is nil while the aircraft is parked.
	get func() scl.PlanTimeline
	// published says that the timeline has been published. Only the loop uses it.
	published bool
}

// invalidateTimeline discards the timeline after a change of the plan, the list or the namelist.
func (s *Service) invalidateTimeline() {
	s.currentPlan = s.Plan()
	s.timeline = &lazyTimeline{}
	if now := s.snapshot(); now.plan != nil {
		s.timeline.get = sync.OnceValue(func() scl.PlanTimeline { return now.evaluate(now.plan) })
	}
	s.publishLeg()
}

// followPlan notices when something else, such as sim.load, has changed the plan being flown.
func (s *Service) followPlan() {
	if s.Plan() == s.currentPlan {
		return
	}
	if s.accepted != nil && s.records.Delete(planKey) == nil {
		s.accepted = nil
	}
	s.options = scheduleOptions{}
	s.invalidateTimeline()
	if len(s.inputs.List.Requests) == 0 {
		s.publishTimeline()
		return
	}
	go func() {
		defer func() {
			if cause := recover(); cause != nil {
				s.Router.OnPanic("plan.timeline", fmt.Errorf("%v", cause))
			}
		}()
		s.refreshTimeline()
	}()
}

// refreshTimeline computes the timeline off the loop, and publishes it unless it is out of date by then.
func (s *Service) refreshTimeline() {
	s.timelineLock.Lock()
	defer s.timelineLock.Unlock()
	v := s.fetchSnapshot().timeline
	if v.get != nil {
		v.get()
	}
	s.Router.Loop.Do(func() {
		if v == s.timeline && !v.published {
			s.publishTimeline()
		}
	})
}

// publishTimeline runs on the loop, so call it only if the timeline is known or quick to compute.
func (s *Service) publishTimeline() {
	s.revision++
	w := s.Router.Tree.Writer("plan.timeline").Int("revision", s.revision)
	s.timeline.published = true
	if s.timeline.get != nil {
		w.Text("json", encode(s.timeline.get()))
	}
	w.Commit()
}
