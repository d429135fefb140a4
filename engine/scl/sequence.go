package scl

import "time"

// SequenceFile describes a command sequence. plan.seq_files answers with a list of them.
type SequenceFile struct {
	Name string `json:"name"`
	// Title is the file's first comment.
	Title      string              `json:"title,omitempty"`
	Parameters []SequenceParameter `json:"parameters,omitempty"`
}

// SequenceParameter is a value that a sequence can be given.
type SequenceParameter struct {
	Name     string `json:"name"`
	Default  string `json:"default,omitempty"`
	Required bool   `json:"required,omitempty"`
}

// SequenceStep is one command of an expanded sequence. The item
// plan.sequence_steps.json holds a list of them, as plan.seq_check's answer does.
type SequenceStep struct {
	File    string `json:"file"`
	Line    int    `json:"line"`
	Command string `json:"command"`
	// Time is when the step was planned for. Unless the step is Fixed, the sequencer keeps
	// only to its interval after the step before.
	Time  time.Time `json:"time"`
	Fixed bool      `json:"fixed,omitempty"`
	// Hazardous says that a console would ask before sending the command.
	Hazardous bool `json:"hazardous,omitempty"`
	// Outcome is "failed", "cancelled" or "unknown" for a step that was sent and is
	// not known to have succeeded, and otherwise empty.
	Outcome string `json:"outcome,omitempty"`
}
