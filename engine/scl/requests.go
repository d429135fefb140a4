package scl

// RequestList is the loaded list of observation requests, as the item
// plan.requests.json holds it.
type RequestList struct {
	// Kind is always "request_list".
	Kind     string               `json:"kind"`
	Name     string               `json:"name,omitempty"`
	Requests []ObservationRequest `json:"requests"`
	// Comments are those of the file that belong to no request.
	Comments []string `json:"comments,omitempty"`
	// Notes say what was assumed in reading the file.
	Notes []string `json:"notes,omitempty"`
	// NotApplied has the parameters of the list's header that have no effect.
	NotApplied []UnappliedParameter `json:"not_applied,omitempty"`
}

// ObservationRequest is one request of a [RequestList].
type ObservationRequest struct {
	ID int `json:"id"`
	// Line is where the request begins in its file, counted from 1.
	Line int `json:"line"`
	// Name, RADeg and DecDeg describe the first target, in J2000 and before any offset.
	// The coordinates are nil if that target moves, or if there is no target.
	Name   string   `json:"name"`
	RADeg  *float64 `json:"ra_deg"`
	DecDeg *float64 `json:"dec_deg"`
	// Targets is the number of targets.
	Targets int `json:"targets"`
	// Seconds is the nominal time on each target. MinSeconds and MaxSeconds bound it.
	Seconds    float64 `json:"duration_s"`
	MinSeconds float64 `json:"min_duration_s"`
	MaxSeconds float64 `json:"max_duration_s"`
	// Priority is from 1, the highest, to 10.
	Priority int `json:"priority"`
	// OffsetYDeg and OffsetZDeg are where the target is to lie from the boresight.
	OffsetYDeg float64 `json:"offset_y_deg,omitempty"`
	OffsetZDeg float64 `json:"offset_z_deg,omitempty"`
	// RollDeg is the position angle of the telescope's up. A roll without a tolerance
	// is only preferred.
	RollDeg          *float64 `json:"roll_deg,omitempty"`
	RollToleranceDeg *float64 `json:"roll_tolerance_deg,omitempty"`
	Dither           bool     `json:"dither"`
	// Windows are alternatives, each with a start and an end. Each of those is a time in
	// RFC 3339, or "take-off + ddd:hh:mm:ss.sss", or empty for no limit.
	Windows [][2]string `json:"windows,omitempty"`
	// PhaseSeconds is the period of a window that repeats, or zero.
	PhaseSeconds float64 `json:"phase_period_s,omitempty"`
	// Repetitions is the number of observations in all, or zero if the request does not repeat.
	Repetitions int `json:"repetitions,omitempty"`
	// After has the ids of the requests that must be observed first.
	After []int `json:"after,omitempty"`
	// Instrument, Chop and Nod are what the observer asked for. They do not change the schedule.
	Instrument string               `json:"instrument,omitempty"`
	Chop       *RequestedThrow      `json:"chop,omitempty"`
	Nod        *RequestedThrow      `json:"nod,omitempty"`
	Comment    string               `json:"comment,omitempty"`
	NotApplied []UnappliedParameter `json:"not_applied,omitempty"`
}

// UnappliedParameter is a parameter, or a table's column, that was read but has no effect.
type UnappliedParameter struct {
	Parameter string `json:"parameter"`
	Value     string `json:"value"`
	Reason    string `json:"reason"`
}
