package filecheck

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/planning/sequence"
	"mccs/engine/internal/planning/sequencer"
	"mccs/engine/internal/text/textfile"
	"mccs/engine/scl"
)

type sequenceSummary struct {
	Kind       string                  `json:"kind"`
	Parameters []scl.SequenceParameter `json:"parameters"`
	Steps      []sequenceStep          `json:"steps"`
	// Unchecked counts the statements that need a parameter, or an instrument.
	Unchecked int `json:"unchecked"`
}

type sequenceStep struct {
	Command string `json:"command"`
	// Seconds is the time since the step before. A step with a TIME has Time instead.
	Seconds float64 `json:"after_seconds"`
	Time    string  `json:"time,omitempty"`
}

// legsBegin is a made-up start for the legs, whose real times are known only in a flight.
// It is far in the future, so that a step that is timed by a leg can be recognised.
var legsBegin = time.Date(2250, 1, 1, 0, 0, 0, 0, time.UTC)

func isSequence(in input) bool { return sequence.IsFile(in.path) }

// readSequence expands a file with its parameters' defaults. It looks for included files
// in the same folder.
func readSequence(in input) (Summary, error) {
	checker, err := command.NewOfflineChecker()
	if err != nil {
		return nil, err
	}
	start := time.Date(1899, 1, 1, 0, 0, 0, 0, time.UTC) // before any TIME
	result := sequence.Expand(sequence.Request{
		File: filepath.Base(in.path), Start: start, Survey: true, Read: sequence.OrExample(readBeside(in.path)),
		Event: func(leg int, event string) (time.Time, error) {
			at := legsBegin.Add(time.Duration(min(max(leg, 0), 999)) * 24 * time.Hour)
			return sequence.LegEvent(scl.PlanLeg{Start: at, End: at.Add(12 * time.Hour)}, event)
		},
	})
	summary := sequenceSummary{Kind: "sequence", Parameters: result.Parameters, Unchecked: result.PassedOver}
	for _, step := range result.Steps {
		if !checker.Knows(strings.Fields(step.Command)[0]) {
			summary.Unchecked++
		} else if err := sequencer.CheckStep(checker, &step); err != nil {
			result.Faults.Add(step.File, step.Line, err)
		}
		shown := sequenceStep{Command: step.Command}
		switch {
		case !step.Fixed:
			shown.Seconds = step.Time.Sub(start).Seconds()
		case step.Time.Year() > 2200:
			shown.Time = "by a leg"
		default:
			shown.Time = step.Time.Format(time.RFC3339Nano)
		}
		start = step.Time
		summary.Steps = append(summary.Steps, shown)
	}
	if len(result.Faults) > 0 {
		return nil, fmt.Errorf("it has these faults:\n%w", result.Faults)
	}
	return summary, nil
}

// readBeside returns a function that reads files from a path's folder. It ignores the case
// of their names.
func readBeside(path string) func(string, int64) (string, error) {
	folder := filepath.Dir(path)
	entries, _ := os.ReadDir(folder) // if this fails, names must match exactly
	return func(name string, limit int64) (string, error) {
		for _, entry := range entries {
			if strings.EqualFold(entry.Name(), name) && name != filepath.Base(path) {
				name = entry.Name()
			}
		}
		return textfile.ReadFile(filepath.Join(folder, name), limit)
	}
}

func (s sequenceSummary) String() string {
	var text strings.Builder
	fmt.Fprintf(&text, "command sequence of %d commands", len(s.Steps))
	for _, p := range s.Parameters {
		fmt.Fprintf(&text, "\n  parameter %s", p.Name)
		if !p.Required {
			fmt.Fprintf(&text, ", by default '%s'", p.Default)
		}
	}
	for _, step := range s.Steps {
		if step.Time == "" {
			step.Time = fmt.Sprintf("+%g s", step.Seconds)
		}
		fmt.Fprintf(&text, "\n  %-8s %s", step.Time, step.Command)
	}
	if s.Unchecked > 0 {
		fmt.Fprintf(&text, "\n%d statements need a parameter or an instrument; plan.seq_check checks those too", s.Unchecked)
	}
	return text.String()
}
