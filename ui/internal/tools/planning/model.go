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

// model is the state that the pages share: the engine's requests and plans, and what the
// operator has selected.
type model struct {
	flight *flight.Flight
	// onGround says that there is a site in place of a flight.
	onGround bool
	list     scl.RequestList
	// activeTimeline is the timeline of the plan being flown.
	activeTimeline scl.PlanTimeline
	proposal       *scl.Proposal
	// updates counts the replies that have set the three fields above.
	updates int

	revision, proposalState, proposalNumber, twilight *app.Item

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
	// daylight marks the end of a site's night, after which the next is shown.
	daylight bool
}

func (m *model) edition() edition {
	revision := m.revision.Value()
	return edition{revision.Text, m.proposalState.Value().Text, m.proposalNumber.Value().Text, revision.Time, m.twilight.Value().Text == "day"}
}

func watchModel(s *panel.Scope) *model {
	m := &model{
		flight: flight.Follow(s), decodeErrors: decodeErrors{}, revision: s.Item("plan.timeline.revision"),
		onGround: s.Shows("Site"), twilight: s.Item("mount.night.twilight"),
		proposalState: s.Item("plan.proposal.state"), proposalNumber: s.Item("plan.proposal.number"),
	}
	// One command gets all three items, so that they agree with each other.
	control.QueryResult(s, func() (string, edition) {
		return "get list=[plan.requests.json plan.timeline.json plan.proposal.json]", m.edition()
	}, func(result app.Result) {
		if values := result.Final.Args; result.Outcome == app.Succeeded && len(values) == 3 {
			m.setList(decodeItem[scl.RequestList](m.decodeErrors, "plan.requests.json", values[0].Value))
			m.activeTimeline = decodeItem[scl.PlanTimeline](m.decodeErrors, "plan.timeline.json", values[1].Value)
			m.proposal = decodeItem[*scl.Proposal](m.decodeErrors, "plan.proposal.json", values[2].Value)
			m.updates++
		}
	})
	return m
}

// setList replaces the list. The selected request stays selected if the new list has it.
func (m *model) setList(list scl.RequestList) {
	old := m.request()
	m.list, m.selected = list, 0
	if old != nil {
		m.selectRequest(old.ID)
	}
}

func (m *model) selectRequest(id int) {
	m.selected = max(0, slices.IndexFunc(m.list.Requests, func(r scl.ObservationRequest) bool { return r.ID == id }))
}

// request returns the selected request, or nil if none is loaded.
func (m *model) request() *scl.ObservationRequest {
	if len(m.list.Requests) == 0 {
		return nil
	}
	return &m.list.Requests[m.selected]
}

// pending returns the proposal that can be accepted, or nil.
func (m *model) pending() *scl.Proposal {
	if p := m.proposal; p != nil && m.proposalState.Value().Text == "pending" && float64(p.Number) == m.proposalNumber.Value().Number {
		return p
	}
	return nil
}

// timeline returns the timeline of the pending proposal, or else of the plan being flown.
func (m *model) timeline() *scl.PlanTimeline {
	if p := m.pending(); p != nil {
		return &p.Timeline
	}
	return &m.activeTimeline
}

// plan returns the pending proposal's plan, or else the plan being flown. It also returns
// the index of the leg being flown, or −1.
func (m *model) plan() (plan *scl.Plan, current int) {
	switch p := m.pending(); {
	case p == nil:
		return m.flight.Plan, m.flight.Current()
	case p.Jumps:
		return &p.Plan, -1
	default:
		return &p.Plan, m.flight.Current() // a change does not alter the legs up to the present one
	}
}

// viewKey changes whenever something that the pages show of the model does. A page rebuilds
// its rows only then.
type viewKey struct {
	updates, selected, leg int
	pending                *scl.Proposal
}

func (m *model) viewKey() viewKey { return viewKey{m.updates, m.selected, m.leg, m.pending()} }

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
