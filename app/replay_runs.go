package app

import (
	"encoding/json"
	"fmt"
	"time"
)

// StoredRuns is the engine's answer to archive.runs.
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
	Recorded time.Time `json:"recorded"`
	Start    time.Time `json:"start"`
	End      time.Time `json:"end"`
	// Bytes is the room that it takes on disk.
	Bytes     int64 `json:"bytes"`
	Recording bool  `json:"recording"`
}

// ParseStoredRuns reads the result of archive.runs.
func ParseStoredRuns(result Result) (stored StoredRuns, err error) {
	var text string
	if args := result.Final.Args; len(args) > 0 {
		text = args[0].Value.Text
	}
	if err := json.Unmarshal([]byte(text), &stored); err != nil {
		return stored, fmt.Errorf("the list of runs cannot be read: %w", err)
	}
	return stored, nil
}
