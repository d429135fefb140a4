package planning

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning/schedule"
	"mccs/engine/internal/planning/visibility"
	"mccs/engine/scl"
)

var errNoProposal = errors.New("no proposal is waiting")

var statusWords = map[string]string{schedule.Partial: "partial", schedule.LeftOut: "left out"}

// proposal is a plan that waits to be accepted.
type proposal struct {
	// from is the state that the proposal was made in.
	from   snapshot
	action string
	plan   *flightplan.Plan
	// diverges is when it departs from the plan being flown. It is zero for a whole new flight.
	diverges  time.Time
	published scl.Proposal
	// stale says why it can no longer be accepted, or is nil.
	stale error
}

// compare lists the legs that are dropped, added or moved between two plans.
func compare(before, after *flightplan.Plan) (changes []scl.LegChange) {
	matches := func(leg flightplan.Leg) func(flightplan.Leg) bool {
		return func(other flightplan.Leg) bool {
			return leg.Kind == scl.LegArrival && other.Kind == leg.Kind || other.Number == leg.Number && other.Name == leg.Name
		}
	}
	for _, leg := range before.Legs {
		if !slices.ContainsFunc(after.Legs, matches(leg)) {
			changes = append(changes, scl.LegChange{Leg: leg.Number, Name: leg.Name, What: "dropped"})
		}
	}
	for _, leg := range after.Legs {
		if i := slices.IndexFunc(before.Legs, matches(leg)); i < 0 {
			changes = append(changes, scl.LegChange{Leg: leg.Number, Name: leg.Name, What: "added"})
		} else if old := before.Legs[i]; !old.Start.Equal(leg.Start) || !old.End.Equal(leg.End) {
			changes = append(changes, scl.LegChange{
				Leg: leg.Number, Name: leg.Name, What: "moved",
				StartShiftSeconds: leg.Start.Sub(old.Start).Seconds(), EndShiftSeconds: leg.End.Sub(old.End).Seconds(),
			})
		}
	}
	return changes
}

// propose publishes a proposal, in place of any that was waiting. It is called off the loop.
func (s *Service) propose(call *command.Call, p *proposal) error {
	c := &p.published
	*c = scl.Proposal{
		Action: p.action, By: call.User, AcceptBy: p.diverges, Jumps: p.diverges.IsZero(),
		Timeline: p.from.evaluate(p.plan), Plan: p.plan.Wire(),
	}
	if c.Jumps {
		countViolations(c, scl.PlanTimeline{}, time.Time{})
	} else {
		c.LandingBefore = p.from.plan.Last().End
		c.Changes = compare(p.from.plan, p.plan)
		countViolations(c, p.from.timeline.get(), p.from.flight.Time)
	}
	for _, v := range c.NewViolations {
		call.Warn("leg %d would break %s", v.Leg, visibility.Describe(v.Violation))
	}
	for _, o := range c.Timeline.Requests {
		if o.Reason != "" {
			call.Info("request %d, %s, is %s: %s", o.ID, o.Name, statusWords[o.Status], o.Reason)
		}
	}
	if err := call.Err(); err != nil {
		return err
	}
	s.Router.Loop.Do(func() {
		s.proposals++
		c.Number = s.proposals
		s.proposal = p
		s.publishProposal("pending")
		s.step(s.Router.Loop.Now())
	})
	call.Reply("proposal", command.Word("%d", c.Number))
	call.Reply("landing", command.Text(c.Timeline.Landing.Format(time.RFC3339)))
	call.Reply("violations", command.Word("%d", c.Violations))
	call.ReplyMessage("%s", summarise(c))
	return nil
}

// countViolations counts a proposal's violations on legs that are not over, and lists
// those that the timeline before it does not have.
func countViolations(c *scl.Proposal, before scl.PlanTimeline, now time.Time) {
	type key struct{ leg, constraint string }
	known := map[key]bool{}
	for _, leg := range before.Legs {
		for _, v := range leg.Violations {
			known[key{fmt.Sprint(leg.Number, leg.Name), v.Constraint}] = true
		}
	}
	for _, leg := range c.Timeline.Legs {
		if !leg.End.After(now) {
			continue
		}
		c.Violations += len(leg.Violations)
		for _, v := range leg.Violations {
			if !known[key{fmt.Sprint(leg.Number, leg.Name), v.Constraint}] {
				c.NewViolations = append(c.NewViolations, scl.LegViolation{Leg: leg.Number, Violation: v})
			}
		}
	}
}

func summarise(c *scl.Proposal) string {
	scheduled := 0
	for _, o := range c.Timeline.Requests {
		if o.Status != schedule.LeftOut {
			scheduled++
		}
	}
	text := fmt.Sprintf("%s: landing at %s", c.Action, c.Timeline.Landing.Format("15:04"))
	if !c.Jumps {
		text += fmt.Sprintf(" (%+.0f min); legs changed: %d", c.Timeline.Landing.Sub(c.LandingBefore).Minutes(), len(c.Changes))
	}
	if all := len(c.Timeline.Requests); all > 0 {
		text += fmt.Sprintf("; requests flown: %d of %d", scheduled, all)
	}
	return text + fmt.Sprintf("; violations: %d, of which new: %d", c.Violations, len(c.NewViolations))
}

func (p *proposal) timeline() *lazyTimeline {
	return &lazyTimeline{get: func() scl.PlanTimeline { return p.published.Timeline }}
}

func (p *proposal) staleness(now snapshot) error {
	switch {
	case now.inputs.List != p.from.inputs.List || now.inputs.Constraints != p.from.inputs.Constraints:
		return errors.New("the requests or the constraints have changed")
	case p.diverges.IsZero():
		return nil
	case now.plan != p.from.plan:
		return errors.New("another plan is being flown")
	case !now.flight.Time.Before(p.diverges):
		return fmt.Errorf("it had to be accepted by %s", p.diverges.Format(time.TimeOnly))
	}
	return nil
}

func (s *Service) publishProposal(state string) {
	w := s.Router.Tree.Writer("plan.proposal").Text("state", state).Int("number", s.proposals)
	switch p := s.proposal; {
	case p == nil:
		w.Text("summary", "").Unset("json")
	case p.stale != nil:
		w.Text("summary", p.action+": "+p.stale.Error())
	default:
		w.Text("summary", summarise(&p.published)).Text("json", encode(p.published))
	}
	w.Commit()
}

// namedProposal returns the proposal, if it is the one that a command names.
func (s *Service) namedProposal(call *command.Call) (*proposal, error) {
	p := s.proposal
	switch {
	case p == nil:
		return nil, errNoProposal
	case call.Has("proposal") && call.Int("proposal") != p.published.Number:
		return nil, fmt.Errorf("proposal %d is stale: the one that waits is %d, to %s", call.Int("proposal"), p.published.Number, p.action)
	}
	return p, nil
}

func (s *Service) handleDiscard(call *command.Call) error {
	if _, err := s.namedProposal(call); err != nil {
		return err
	}
	s.proposal = nil
	s.publishProposal("discarded")
	return nil
}

func (s *Service) handleAccept(call *command.Call) error {
	p, err := s.namedProposal(call)
	if err != nil {
		return err
	}
	if err := s.checkAcceptable(call, p); err != nil {
		return err
	}
	if err := s.records.Put(planKey, record{Version: recordVersion, Text: p.plan.XML(), Options: p.from.options}); err != nil {
		return err
	}
	if p.published.Jumps {
		s.Jump(p.plan, p.plan.Start())
	} else {
		s.Amend(p.plan)
	}
	s.accepted, s.options = p.plan, p.from.options
	s.proposal = nil
	s.invalidateTimeline()
	s.timeline = p.timeline()
	s.publishTimeline()
	s.publishProposal("accepted")
	return nil
}

func (s *Service) checkAcceptable(call *command.Call, p *proposal) error {
	jump := call.Bool("jump")
	if p.stale == nil {
		p.stale = p.staleness(s.snapshot())
	}
	switch {
	case p.stale != nil:
		s.publishProposal("stale")
		return fmt.Errorf("proposal %d is stale: %w", p.published.Number, p.stale)
	case s.Plan() == nil:
		return fmt.Errorf("%w; write the proposal with plan.save, and start an engine with --plan", errParked)
	case !p.published.Jumps:
		return nil
	case !jump:
		return fmt.Errorf("this is a flight of its own, so the clock and the aircraft would jump to its take-off at %s; "+
			"send jump=yes, or schedule with scope=rest",
			p.plan.Start().Format(time.RFC3339))
	}
	// A jump does what sim.load does, so it needs the same permission.
	load, err := s.Router.Resolve("sim.load")
	if err != nil {
		return err
	}
	return s.Router.Permit(call.Role, load)
}
