package scl

import (
	"strconv"
	"strings"
)

// MaxScript is the largest script that the tools read, in bytes.
const MaxScript = 2 << 20

// Step is one command of a script.
type Step struct {
	// Line counts from 1.
	Line int
	// ID is 0 unless the script gives the command one.
	ID      int32
	Command string
	// Background marks a command that the next one does not wait for.
	Background bool
}

// SplitScript reads a script: a command on each line, with or without an id, and
// with " &" after it to go on without waiting. Blank lines, and lines that start
// with #, are skipped.
func SplitScript(text string) (steps []Step) {
	for i, line := range strings.Split(text, "\n") {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' {
			continue
		}
		step := Step{Line: i + 1}
		line, step.Background = strings.CutSuffix(line, " &")
		first := strings.Fields(line)[0]
		if id, err := strconv.ParseInt(first, 10, 32); err == nil && id > 0 {
			step.ID = int32(id)
			line = line[len(first):]
		}
		step.Command = strings.TrimSpace(line)
		steps = append(steps, step)
	}
	return steps
}
