package scl

import "time"

// PlanTimeline is a flight plan that has been checked against the requests and the
// constraints. The item plan.timeline.json holds that of the plan being flown.
type PlanTimeline struct {
	Name    string            `json:"name"`
	Takeoff time.Time         `json:"takeoff"`
	Landing time.Time         `json:"landing"`
	Legs    []PlanTimelineLeg `json:"legs"`
	// Requests has one outcome for each request, in the list's order.
	Requests []RequestOutcome `json:"requests"`
}

// PlanTimelineLeg is one leg of a [PlanTimeline].
type PlanTimelineLeg struct {
	Number int       `json:"number"`
	Name   string    `json:"name"`
	Kind   LegKind   `json:"kind"`
	Start  time.Time `json:"start"`
	End    time.Time `json:"end"`
	// AltitudeFt is the planned altitude at the leg's start.
	AltitudeFt float64 `json:"altitude_ft"`
	// Request is the id of the request that the leg observes, or nil.
	Request *int `json:"request,omitempty"`
	// ObservingFrom and Sky are set only for a leg with a target.
	ObservingFrom time.Time          `json:"observing_from,omitzero"`
	Sky           *VisibilityStretch `json:"sky,omitempty"`
	Violations    []Violation        `json:"violations,omitempty"`
}

// RequestOutcome says how much of a request a plan observes.
type RequestOutcome struct {
	ID   int    `json:"id"`
	Name string `json:"name"`
	// Status is "scheduled", "partial" or "left_out".
	Status string `json:"status"`
	// Legs has the numbers of the legs that observe the request.
	Legs []int `json:"legs,omitempty"`
	// Seconds is the time on target in those legs together.
	Seconds float64 `json:"seconds"`
	// Reason says why the request is partial, or left out.
	Reason string   `json:"reason,omitempty"`
	Notes  []string `json:"notes,omitempty"`
}

// Proposal is a plan that waits for plan.accept, as the item plan.proposal.json holds it.
type Proposal struct {
	// Number is what plan.accept and plan.discard take as proposal=.
	Number int `json:"number"`
	// Action says what was asked for, such as "drop leg 8". By is the user who asked.
	Action string `json:"action"`
	By     string `json:"by"`
	// AcceptBy, LandingBefore and Changes are set only for a change to the flight that is
	// under way. AcceptBy is when the two plans diverge. LandingBefore is the landing time
	// without the change.
	AcceptBy      time.Time   `json:"accept_by,omitzero"`
	LandingBefore time.Time   `json:"landing_before,omitzero"`
	Changes       []LegChange `json:"changes,omitempty"`
	// Jumps says that this is a whole flight, so accepting it moves the clock and the
	// aircraft to its take-off.
	Jumps bool `json:"jumps"`
	// Violations counts the violations on legs that are not over.
	Violations int `json:"violations"`
	// NewViolations are those among them that the plan being flown does not have.
	NewViolations []LegViolation `json:"new_violations,omitempty"`
	Timeline      PlanTimeline   `json:"timeline"`
	Plan          Plan           `json:"plan"`
}

// LegViolation is a [Violation] with the number of its leg.
type LegViolation struct {
	Leg int `json:"leg"`
	Violation
}

// LegChange is what a [Proposal] does to one leg.
type LegChange struct {
	Leg  int    `json:"leg"`
	Name string `json:"name"`
	// What is "dropped", "added" or "moved".
	What string `json:"what"`
	// The shifts are positive for a later time, and zero unless the leg is moved.
	StartShiftSeconds float64 `json:"start_shift_s"`
	EndShiftSeconds   float64 `json:"end_shift_s"`
}
