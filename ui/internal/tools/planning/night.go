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

// night is what the pages share: the engine's requests and plans, and what the
// operator has selected of them.
type night struct {
	flight   *flight.Flight
	list     requestList
	flown    timeline
	proposal *proposal
	// arrivals counts the answers that changed the above.
	arrivals int

	revision, proposalState, proposalNumber *app.Item

	page int
	// selected is an index of the list's requests, and leg a number, or 0.
	selected, leg int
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
		flight: flight.Follow(s), revision: s.Item("plan.timeline.revision"),
		proposalState: s.Item("plan.proposal.state"), proposalNumber: s.Item("plan.proposal.number"),
	}
	// One question gets all three, so that they agree.
	control.Inquire(s, func() (string, edition) {
		return "get list=[plan.requests.json plan.timeline.json plan.proposal.json]", n.edition()
	}, func(result app.Result) {
		if values := result.Final.Args; result.Outcome == app.Succeeded && len(values) == 3 {
			n.take(decode[requestList](values[0].Value.Text))
			n.flown, n.proposal = decode[timeline](values[1].Value.Text), decode[*proposal](values[2].Value.Text)
			n.arrivals++
		}
	})
	return n
}

// take keeps the selected request selected, if the new list has it.
func (n *night) take(list requestList) {
	old := n.request()
	n.list, n.selected = list, 0
	if old != nil {
		n.selectRequest(old.ID)
	}
}

func (n *night) selectRequest(id int) {
	n.selected = max(0, slices.IndexFunc(n.list.Requests, func(r request) bool { return r.ID == id }))
}

// request returns the selected one, or nil if none is loaded.
func (n *night) request() *request {
	if len(n.list.Requests) == 0 {
		return nil
	}
	return &n.list.Requests[n.selected]
}

// pending returns the proposal that can be accepted, or nil.
func (n *night) pending() *proposal {
	if p := n.proposal; p != nil && n.proposalState.Value().Text == "pending" && float64(p.Number) == n.proposalNumber.Value().Number {
		return p
	}
	return nil
}

// timeline returns that of the pending proposal, or else of the plan being flown.
func (n *night) timeline() *timeline {
	if p := n.pending(); p != nil {
		return &p.Timeline
	}
	return &n.flown
}

// plan goes with timeline. It also returns the index of the leg being flown, or −1.
func (n *night) plan() (plan *scl.Plan, current int) {
	switch p := n.pending(); {
	case p == nil:
		return n.flight.Plan, n.flight.Current()
	case p.Jumps:
		return &p.Plan, -1
	default:
		return &p.Plan, n.flight.Current() // a change leaves the legs so far alone
	}
}

// view is all of the night that a page shows. A page works its rows out anew only when it changes.
type view struct {
	arrivals, selected, leg int
	pending                 *proposal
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

func (t *timeline) outcome(id int) *outcome {
	if i := slices.IndexFunc(t.Requests, func(o outcome) bool { return o.ID == id }); i >= 0 {
		return &t.Requests[i]
	}
	return nil
}

func (t *timeline) leg(number int) *timedLeg {
	if i := slices.IndexFunc(t.Legs, func(leg timedLeg) bool { return leg.Number == number }); i >= 0 {
		return &t.Legs[i]
	}
	return nil
}

// legsOf returns the legs that observe a request.
func (t *timeline) legsOf(id int) (legs []timedLeg) {
	for _, leg := range t.Legs {
		if leg.Request != nil && *leg.Request == id {
			legs = append(legs, leg)
		}
	}
	return legs
}
