package sequence

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// MaxFaults is how many faults are listed.
const MaxFaults = 100

// Fault is something wrong with a sequence.
type Fault struct {
	File string
	// Line is 0 for a fault of the whole file, or of the parameters that it was given.
	Line    int
	Problem string
}

// Faults is an error whose text has one line for each fault.
type Faults []Fault

// Add notes a fault once, however often its statement is reached.
func (f *Faults) Add(file string, line int, problem error) {
	if fault := (Fault{file, line, problem.Error()}); len(*f) <= MaxFaults && !slices.Contains(*f, fault) {
		*f = append(*f, fault)
	}
}

// Err returns nil if there are none.
func (f Faults) Err() error {
	if len(f) == 0 {
		return nil
	}
	return f
}

func (f Faults) Error() string {
	sorted := slices.Clone(f[:min(len(f), MaxFaults)])
	slices.SortStableFunc(sorted, func(a, b Fault) int { return cmp.Or(strings.Compare(a.File, b.File), a.Line-b.Line) })
	var lines []string
	for _, fault := range sorted {
		place := fault.File
		if fault.Line > 0 {
			place += fmt.Sprintf(" line %d", fault.Line)
		}
		lines = append(lines, place+": "+fault.Problem)
	}
	if len(f) > MaxFaults {
		lines = append(lines, fmt.Sprintf("and more than these %d faults", MaxFaults))
	}
	return strings.Join(lines, "\n")
}
