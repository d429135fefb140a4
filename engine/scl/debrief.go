package scl

import "time"

// Debrief says how a drill went. The command drill.debrief gives it as json=.
type Debrief struct {
	Number int    `json:"number"`
	Drill  string `json:"drill"`
	Title  string `json:"title"`
	// Date is the real time at which the drill was started. Every other time is on the drill's
	// own clock, as in its replay.
	Date time.Time `json:"date"`
	// Crew lists those who joined, each as "user (role)".
	Crew  []string  `json:"crew"`
	Seed  int       `json:"seed"`
	Began time.Time `json:"began"`
	Ended time.Time `json:"ended"`
	// Ending says why the drill ended.
	Ending             string  `json:"ending"`
	ScienceLostSeconds float64 `json:"science_lost_seconds"`
	// Faults leaves out those that were still to come, and Goals the goals that depend on them.
	// FaultsToCome counts those faults.
	Faults       []DebriefFault `json:"faults"`
	FaultsToCome int            `json:"faults_to_come"`
	Goals        []DebriefGoal  `json:"goals"`
	// MissedSteps are those of the drill's checklists that were not ticked.
	MissedSteps []DebriefStep  `json:"missed_steps"`
	Events      []DebriefEvent `json:"events"`
}

// DebriefFault is how the crew dealt with one fault. A time is zero if the thing never happened.
type DebriefFault struct {
	Name  string    `json:"name"`
	Began time.Time `json:"began"`
	// Alarmed is when the first of its alarms sounded, and Confirmed when all had been confirmed.
	Alarmed   time.Time `json:"alarmed,omitzero"`
	Noticed   time.Time `json:"noticed,omitzero"`
	Confirmed time.Time `json:"confirmed,omitzero"`
	Recovered time.Time `json:"recovered,omitzero"`
	// ScienceLostSeconds is what was lost from its beginning to its recovery. Faults that overlap
	// each count the same loss.
	ScienceLostSeconds float64 `json:"science_lost_seconds"`
}

// DebriefGoal is one of a drill's goals. Met is zero if it was missed.
type DebriefGoal struct {
	Text string    `json:"text"`
	Met  time.Time `json:"met,omitzero"`
}

// DebriefStep is a step that was skipped, or left open.
type DebriefStep struct {
	Checklist string `json:"checklist"`
	Step      int    `json:"step"`
	Text      string `json:"text"`
	Skipped   bool   `json:"skipped,omitempty"`
}

// DebriefEvent is a moment that is worth seeing in the replay.
type DebriefEvent struct {
	Time time.Time `json:"time"`
	Text string    `json:"text"`
}
