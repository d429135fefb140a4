package filecheck

import (
	"fmt"
	"path/filepath"
	"strings"

	"mccs/engine/scl"
)

type scriptSummary struct {
	Kind     string `json:"kind"`
	Commands int    `json:"commands"`
}

func isScript(in input) bool { return strings.EqualFold(filepath.Ext(in.path), ".scl") }

// readScript checks only the grammar. The engine checks names and values.
func readScript(in input) (Summary, error) {
	if len(in.text) > scl.MaxScript {
		return nil, fmt.Errorf("a script has at most %d MiB", scl.MaxScript>>20)
	}
	steps := scl.SplitScript(in.text)
	for _, step := range steps {
		if strings.Contains(step.Command, "$") { // an alias may stand for any part of it
			continue
		}
		if _, err := scl.ParseCommand("1 " + step.Command); err != nil {
			return nil, fmt.Errorf("line %d: %w", step.Line, err)
		}
	}
	return scriptSummary{"script", len(steps)}, nil
}

func (s scriptSummary) String() string { return fmt.Sprintf("SCL script of %d commands", s.Commands) }
