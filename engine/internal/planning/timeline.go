package planning

import (
	"fmt"
	"sync"

	"mccs/engine/scl"
)

// verdict is the timeline of the plan being flown. A long list takes seconds to judge,
// so it is worked out once, by whoever first needs it, and off the loop.
type verdict struct {
	// timeline is nil while the aircraft is parked.
	timeline func() scl.PlanTimeline
	// shown belongs to the loop.
	shown bool
}

// reconsider takes note of another plan, list or namelist.
func (s *Service) reconsider() {
	s.flown, s.verdict = s.Plan(), &verdict{}
	if now := s.situation(); now.plan != nil {
		s.verdict.timeline = sync.OnceValue(func() scl.PlanTimeline { return now.judge(now.plan) })
	}
	s.publishLeg()
}

// followPlan notices that sim.load has been sent.
func (s *Service) followPlan() {
	if s.Plan() == s.flown {
		return
	}
	if s.accepted != nil && s.kept.Delete(planKey) == nil {
		s.accepted = nil
	}
	s.terms = terms{}
	s.reconsider()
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
		s.catchUp()
	}()
}

// catchUp judges the plan off the loop, and shows its timeline unless that is out of date by then.
func (s *Service) catchUp() {
	s.judging.Lock()
	defer s.judging.Unlock()
	v := s.look().verdict
	if v.timeline != nil {
		v.timeline()
	}
	s.Router.Loop.Do(func() {
		if v == s.verdict && !v.shown {
			s.publishTimeline()
		}
	})
}

// publishTimeline is for a verdict that is known, or is quick to reach.
func (s *Service) publishTimeline() {
	s.revision++
	w := s.Router.Tree.Writer("plan.timeline").Int("revision", s.revision)
	s.verdict.shown = true
	if s.verdict.timeline != nil {
		w.Text("json", encode(s.verdict.timeline()))
	}
	w.Commit()
}
