package scl

import "time"

// GatewayJob is a request or a command file that waits in the experimenters' gateway.
// The item ecs.queue.jobs holds a list of them.
type GatewayJob struct {
	// Name is what ecs.approve and ecs.withdraw take.
	Name string `json:"name"`
	// Kind is nrt, rcr, rpr, delayed or background.
	Kind string `json:"kind"`
	// Title is a request's command, or the name of its script.
	Title       string `json:"title,omitempty"`
	Instrument  string `json:"instrument"`
	Workstation string `json:"workstation"`
	Commands    int    `json:"commands"`
	Sent        int    `json:"sent"`
	// Earliest and Latest are the ends of a file's window, where it has them.
	Earliest time.Time `json:"earliest,omitzero"`
	Latest   time.Time `json:"latest,omitzero"`
	// Held says that the job waits for an operator's approval.
	Held bool `json:"held,omitempty"`
	// Standing is the job's status in words: what it is doing or waiting for.
	Standing string `json:"standing"`
}
