package planning

import (
	"slices"
	"time"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/panels/flight"
)

// night is the state that the pages share: the engine's requests and plans, and what the
// operator has selected.
type night struct {
	flight *flight.Flight
	list   scl.RequestList
	// flown is the timeline of the plan being flown.
	flown    scl.PlanTimeline
	proposal *scl.Proposal
	// arrivals counts the replies that have set the three fields above.
	arrivals int

	revision, proposalState, proposalNumber *app.Item

	decodeErrors decodeErrors

	page int
	// selected is an index into the list's requests.
	selected int
	// leg is the number of the selected leg, or 0.
	leg int
}

// edition changes whenever the engine's requests, constraints or plans do.
type edition struct {
	revision, proposalState, proposalNumber string
	revised                                 time.Time
}

func (n *night) edition() edition {
	revision := n.revision.Value()
	return edition{revision.Text, n.proposalState.Value().Text, n.proposalNumber.Value().Text, revision.Time}
}

func watchNight(s *panel.Scope) *night {
	n := &night{
		flight: flight.Follow(s), decodeErrors: decodeErrors{}, revision: s.Item("plan.timeline.revision"),
		proposalState: s.Item("plan.proposal.state"), proposalNumber: s.Item("plan.proposal.number"),
	}
	// One command gets all three items, so that they agree with each other.
	control.Inquire(s, func() (string, edition) {
		return "get list=[plan.requests.json plan.timeline.json plan.proposal.json]", n.edition()
	}, func(result app.Result) {
		if values := result.Final.Args; result.Outcome == app.Succeeded && len(values) == 3 {
			n.take(decodeItem[scl.RequestList](n.decodeErrors, "plan.requests.json", values[0].Value))
			n.flown = decodeItem[scl.PlanTimeline](n.decodeErrors, "plan.timeline.json", values[1].Value)
			n.proposal = decodeItem[*scl.Proposal](n.decodeErrors, "plan.proposal.json", values[2].Value)
			n.arrivals++
		}
	})
	return n
}

// take replaces the list. The selected request stays selected if the new list has it.
func (n *night) take(list scl.RequestList) {
	old := n.request()
	n.list, n.selected = list, 0
	if old != nil {
		n.selectRequest(old.ID)
	}
}

func (n *night) selectRequest(id int) {
	n.selected = max(0, slices.IndexFunc(n.list.Requests, func(r scl.ObservationRequest) bool { return r.ID == id }))
}

// request returns the selected request, or nil if none is loaded.
func (n *night) request() *scl.ObservationRequest {
	if len(n.list.Requests) == 0 {
		return nil
	}
	return &n.list.Requests[n.selected]
}

// pending returns the proposal that can be accepted, or nil.
func (n *night) pending() *scl.Proposal {
	if p := n.proposal; p != nil && n.proposalState.Value().Text == "pending" && float64(p.Number) == n.proposalNumber.Value().Number {
		return p
	}
	return nil
}

// timeline returns the timeline of the pending proposal, or else of the plan being flown.
func (n *night) timeline() *scl.PlanTimeline {
	if p := n.pending(); p != nil {
		return &p.Timeline
	}
	return &n.flown
}

// plan returns the pending proposal's plan, or else the plan being flown. It also returns
// the index of the leg being flown, or −1.
func (n *night) plan() (plan *scl.Plan, current int) {
	switch p := n.pending(); {
	case p == nil:
		return n.flight.Plan, n.flight.Current()
	case p.Jumps:
		return &p.Plan, -1
	default:
		return &p.Plan, n.flight.Current() // a change does not alter the legs up to the present one
	}
}

// view changes whenever something that the pages show of the model does. A page rebuilds
// its rows only then.
type view struct {
	arrivals, selected, leg int
	pending                 *scl.Proposal
}

func (n *night) view() view { return view{n.arrivals, n.selected, n.leg, n.pending()} }

// onChange runs draw now, and whenever the key changes.
func onChange[Key comparable](s *panel.Scope, key func() Key, draw func()) {
	drawn := key()
	draw()
	s.OnDraw(func() {
		if now := key(); now != drawn {
			drawn = now
			draw()
		}
	})
}

func findOutcome(t *scl.PlanTimeline, id int) *scl.RequestOutcome {
	if i := slices.IndexFunc(t.Requests, func(o scl.RequestOutcome) bool { return o.ID == id }); i >= 0 {
		return &t.Requests[i]
	}
	return nil
}

func findLeg(t *scl.PlanTimeline, number int) *scl.PlanTimelineLeg {
	if i := slices.IndexFunc(t.Legs, func(leg scl.PlanTimelineLeg) bool { return leg.Number == number }); i >= 0 {
		return &t.Legs[i]
	}
	return nil
}

// legsOf returns the legs that observe a request.
func legsOf(t *scl.PlanTimeline, id int) (legs []scl.PlanTimelineLeg) {
	for _, leg := range t.Legs {
		if leg.Request != nil && *leg.Request == id {
			legs = append(legs, leg)
		}
	}
	return legs
}
