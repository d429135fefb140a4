package scl

import "time"

// ChecklistRun is a checklist that has been started. The item checklist.runs holds a JSON list of
// them. A run keeps the steps that its file had at the start.
type ChecklistRun struct {
	Name  string `json:"name"`
	Title string `json:"title"`
	About string `json:"about,omitempty"`
	// Number changes each time a checklist is started. It is 0 for one that is only being read.
	Number  int           `json:"number"`
	Started ChecklistMark `json:"started,omitzero"`
	// EarlierFlight says that the engine has since started on a new flight.
	EarlierFlight bool            `json:"earlier_flight,omitempty"`
	Steps         []ChecklistStep `json:"steps"`
}

// ChecklistStep is one step of a checklist.
type ChecklistStep struct {
	Text string `json:"text"`
	// Send is the command that the step sends, and When is the condition on which it ticks
	// itself. A step that has neither is ticked by a person.
	Send string `json:"send,omitempty"`
	When string `json:"when,omitempty"`
	// SendingBy is the user whose command for this step is in progress.
	SendingBy string `json:"sending_by,omitempty"`
	// Mark is zero while the step is open.
	Mark    ChecklistMark `json:"mark,omitzero"`
	Skipped bool          `json:"skipped,omitempty"`
}

// ChecklistMark says who did something to a checklist, and at what mission time. A step that
// ticked itself has the user "mccs" and the role "automatic".
type ChecklistMark struct {
	User string    `json:"user"`
	Role string    `json:"role"`
	Time time.Time `json:"time"`
	Note string    `json:"note,omitempty"`
}

// IsOpen reports whether the step is neither ticked nor skipped.
func (s ChecklistStep) IsOpen() bool { return s.Mark.User == "" }

// Progress counts the steps that are ticked, and those that are skipped.
func (r ChecklistRun) Progress() (ticked, skipped int) {
	for _, step := range r.Steps {
		if step.Skipped {
			skipped++
		} else if !step.IsOpen() {
			ticked++
		}
	}
	return ticked, skipped
}
