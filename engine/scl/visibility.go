package scl

import "time"

// RequestVisibility follows a request's first target through a flight. plan.visibility
// answers with a list of them.
type RequestVisibility struct {
	ID   int    `json:"id"`
	Name string `json:"name"`
	// Problem says why the target's position is not known. The fields below are then empty.
	Problem string `json:"problem,omitempty"`
	// Flight sums up the whole flight.
	Flight *VisibilityStretch `json:"flight,omitempty"`
	// Clear has the stretches in which no constraint is broken.
	Clear []VisibilityStretch `json:"clear,omitempty"`
	// Violations gives each broken constraint at its worst.
	Violations []Violation `json:"violations,omitempty"`
	// Samples are given only when the command names one request.
	Samples []VisibilitySample `json:"samples,omitempty"`
}

// VisibilitySample is a target as the aircraft sees it at one time.
type VisibilitySample struct {
	Time time.Time `json:"time"`
	// ElevationDeg is above the horizon, without refraction.
	ElevationDeg float64 `json:"elevation_deg"`
	// HeadingDeg is the heading that the aircraft needs to observe the target.
	HeadingDeg float64 `json:"heading_deg"`
	// ROFDeg is the rotation of field: the position angle of the telescope's up.
	ROFDeg float64 `json:"rof_deg"`
	// RotationDegPerHour is how fast ROFDeg changes on that heading.
	RotationDegPerHour float64 `json:"rotation_deg_per_h"`
	// SunDeg and MoonDeg are the target's angles from the centres of the Sun and the Moon.
	SunDeg  float64 `json:"sun_deg"`
	MoonDeg float64 `json:"moon_deg"`
	// Violated names the constraints that are broken at this time.
	Violated []string `json:"violated,omitempty"`
}

// VisibilityStretch sums up the samples of a span of time. HeadingDeg and ROFDeg hold
// the first and the last value. The other pairs hold the minimum and the maximum.
type VisibilityStretch struct {
	From         time.Time  `json:"from"`
	To           time.Time  `json:"to"`
	ElevationDeg [2]float64 `json:"elevation_deg"`
	HeadingDeg   [2]float64 `json:"heading_deg"`
	ROFDeg       [2]float64 `json:"rof_deg"`
	SunDeg       [2]float64 `json:"sun_deg"`
	MoonDeg      [2]float64 `json:"moon_deg"`
	// RotationDeg is how far the field turns in all. Both directions count as positive.
	RotationDeg float64 `json:"rotation_deg"`
	// Rewinds is how many rewinds of the line of sight that rotation needs.
	Rewinds int `json:"rewinds"`
}

// Violation is a broken planning constraint.
type Violation struct {
	// Constraint is the name of the namelist's variable, or of the request's parameter.
	Constraint string `json:"constraint"`
	Message    string `json:"message"`
}
