package filecheck

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"mccs/engine/internal/packet/gateway/group"
)

type commandGroupSummary struct {
	Kind       string    `json:"kind"`
	Type       string    `json:"type"`
	Name       string    `json:"name"`
	Instrument string    `json:"instrument"`
	Origin     string    `json:"origin"`
	Earliest   time.Time `json:"earliest,omitzero"`
	Latest     time.Time `json:"latest,omitzero"`
	Commands   []string  `json:"commands"`
}

func isCommandGroup(in input) bool {
	extension := strings.ToUpper(filepath.Ext(in.path))
	return slices.Contains([]string{group.Delayed.Extension(), group.Background.Extension()}, extension) ||
		in.mentions("DATATYPE") && in.mentions("NUM_CMDS") && !in.mentions("ORIGFILE")
}

// readCommandGroup checks only the file's form. The gateway checks mnemonics and values.
func readCommandGroup(in input) (Summary, error) {
	if len(in.text) > group.MaxFileSize {
		return nil, fmt.Errorf("a command file has at most %d MiB", group.MaxFileSize>>20)
	}
	f := group.Parse(in.text)
	if err := f.Err(); err != nil {
		return nil, err
	}
	s := commandGroupSummary{"command_group", strings.ToLower(string(f.Kind)), f.Name, f.Instrument, f.Origin, f.Earliest, f.Latest, nil}
	for _, statement := range f.Statements {
		s.Commands = append(s.Commands, statement.String())
	}
	return s, nil
}

func (s commandGroupSummary) String() string {
	bound := func(at time.Time) string {
		if at.IsZero() {
			return "any time"
		}
		return at.Format(time.RFC3339)
	}
	return fmt.Sprintf("%s command file %s for %q from %q, commands: %d\n  earliest %s\n  latest   %s",
		s.Type, s.Name, s.Instrument, s.Origin, len(s.Commands), bound(s.Earliest), bound(s.Latest))
}
