package scl

import "time"

// StoredRuns is what archive.runs answers in json=.
type StoredRuns struct {
	// Runs are in the order that they were recorded.
	Runs []StoredRun `json:"runs"`
	// Changed holds the closed files that no longer match the index.
	Changed []string `json:"changed"`
	// MoveFolder is where archive.move_run puts a run, on the engine's machine.
	MoveFolder string `json:"move_folder"`
}

// StoredRun is one run in the engine's archive.
type StoredRun struct {
	ID string `json:"id"`
	// Recorded is by the wall clock, and zero for another MCCS's files. Start and End are in mission time.
	Recorded time.Time `json:"recorded,omitzero"`
	Start    time.Time `json:"start"`
	End      time.Time `json:"end"`
	// Bytes is the room that it takes on disk, and UnpackedBytes what it would take uncompressed.
	Bytes         int64 `json:"bytes"`
	UnpackedBytes int64 `json:"unpacked_bytes"`
	Recording     bool  `json:"recording"`
}
