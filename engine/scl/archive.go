package scl

import "time"

// Timeline is what the item replay.flight.timeline holds, as JSON: the marks of a
// recorded flight, each list in order of time.
type Timeline struct {
	Start    time.Time         `json:"start"`
	End      time.Time         `json:"end"`
	Legs     []TimelineLeg     `json:"legs"`
	Alarms   []TimelineAlarm   `json:"alarms"`
	Comments []TimelineComment `json:"comments"`
	// Omitted counts the marks beyond the limit of 5000 in each list.
	Omitted int `json:"omitted,omitempty"`
}

// TimelineLeg is a stretch of one leg with one target.
type TimelineLeg struct {
	Number int       `json:"number"`
	Start  time.Time `json:"start"`
	End    time.Time `json:"end"`
	// Target is empty on a leg that observes nothing. Its coordinates are J2000.
	Target  string  `json:"target,omitempty"`
	RAHours float64 `json:"ra_hours,omitempty"`
	DecDeg  float64 `json:"dec_deg,omitempty"`
}

// TimelineAlarm is one raising of an alarm, and what became of it.
type TimelineAlarm struct {
	Time     time.Time `json:"time"`
	Severity Severity  `json:"severity"`
	Source   string    `json:"source"`
	ID       string    `json:"id"`
	Text     string    `json:"text"`
	// These are zero if the alarm was never confirmed, or never cleared.
	ConfirmedBy string    `json:"confirmed_by,omitempty"`
	ConfirmedAt time.Time `json:"confirmed_at,omitzero"`
	ClearedAt   time.Time `json:"cleared_at,omitzero"`
}

// TimelineComment is a user's comment.
type TimelineComment struct {
	Time time.Time `json:"time"`
	User string    `json:"user"`
	Role string    `json:"role"`
	Text string    `json:"text"`
}

// History is what archive.history answers in json=. Times are seconds since 1970.
type History struct {
	Item  string  `json:"item"`
	Units string  `json:"units,omitempty"`
	From  float64 `json:"from"`
	To    float64 `json:"to"`
	// Bins leaves out any bin that has no finite value.
	Bins []HistoryBin `json:"bins"`
}

// HistoryBin summarises the archived values in one of the equal intervals of a History's
// range.
type HistoryBin struct {
	// Time is the time of the bin's first value.
	Time  float64 `json:"time"`
	Min   float64 `json:"min"`
	Max   float64 `json:"max"`
	Count int     `json:"count"`
}
