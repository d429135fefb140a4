package filecheck

import (
	"fmt"
	"strings"

	"mccs/engine/internal/procedure/display"
)

type displaySummary struct {
	Kind string `json:"kind"`
	display.Display
}

func isDisplay(in input) bool { return display.Grammar.Recognises(in.path, in.text) }

func readDisplay(in input) (Summary, error) {
	d, err := display.Parse(in.text)
	return displaySummary{"display", d}, err
}

func (s displaySummary) String() string {
	var text strings.Builder
	fmt.Fprintf(&text, "display '%s' of %d parts", s.Title, len(s.Parts))
	for _, part := range s.Parts {
		var facts []string
		if part.Label != "" {
			facts = append(facts, "'"+part.Label+"'")
		}
		facts = append(facts, part.Items...)
		if part.Low != part.High {
			facts = append(facts, fmt.Sprintf("from %g to %g", part.Low, part.High))
		}
		if part.SpanSeconds > 0 {
			facts = append(facts, fmt.Sprintf("over %g s", part.SpanSeconds))
		}
		if part.Send != "" {
			facts = append(facts, "sends "+part.Send)
		}
		fmt.Fprintf(&text, "\n  %-8s %s", part.Kind, strings.Join(facts, " "))
	}
	if len(s.Instruments) > 0 {
		fmt.Fprintf(&text, "\nnot checked: the items and commands of %s", strings.Join(s.Instruments, ", "))
	}
	return text.String()
}
