package scl

import "time"

// Plan is a flight plan, as the item plan.loaded.json holds it. The item is
// NotSet while the aircraft is parked.
type Plan struct {
	Name string `json:"name"`
	// From and To are ICAO airport codes. A plan that begins or ends in the air
	// leaves them empty.
	From string `json:"from,omitempty"`
	To   string `json:"to,omitempty"`
	// Legs are in order of time, and there is at least one.
	Legs []PlanLeg `json:"legs"`
}

// LegKind is what a leg is for.
type LegKind string

// The kinds of leg. Setup and observing legs have a target.
const (
	LegDeparture LegKind = "departure"
	LegTransit   LegKind = "transit"
	LegSetup     LegKind = "setup"
	LegObserving LegKind = "observing"
	LegArrival   LegKind = "arrival"
)

// PlanLeg is one leg of a [Plan]. The time between two legs is the turn.
type PlanLeg struct {
	// Number is what fltexec.fltexec_data.leg_seq shows and sim.leg takes.
	Number int       `json:"number"`
	Name   string    `json:"name"`
	Kind   LegKind   `json:"kind"`
	Start  time.Time `json:"start"`
	End    time.Time `json:"end"`
	// AltitudeFt is the planned altitude at the leg's start.
	AltitudeFt float64     `json:"altitude_ft"`
	Target     *PlanTarget `json:"target,omitempty"`
	// Track has at least one point.
	Track []PlanPoint `json:"track"`
}

// PlanTarget is what a leg observes, in ICRS.
type PlanTarget struct {
	Name   string  `json:"name"`
	RADeg  float64 `json:"ra_deg"`
	DecDeg float64 `json:"dec_deg"`
}

// PlanPoint is where the aircraft is meant to be at a time.
type PlanPoint struct {
	Time time.Time `json:"time"`
	// Longitude is positive to the east, from −180 to 180.
	LatitudeDeg  float64 `json:"lat_deg"`
	LongitudeDeg float64 `json:"lon_deg"`
	// ElevationDeg is the target's; it is zero where the plan gives none.
	ElevationDeg float64 `json:"elevation_deg,omitempty"`
}
