package dictionary

import (
	"fmt"
	"slices"
	"strings"

	"mccs/engine/scl"
)

// Facts lists an argument's type, range and default, for help and the reference.
func (a *Argument) Facts() []string {
	facts := valueFacts(&a.ValueInfo)
	for _, fact := range []struct {
		holds bool
		text  string
	}{
		{a.Position, "a position"},
		{a.List, "one or a list"},
		{a.Required, "required"},
		{a.Default != "", "default " + a.Default},
		{a.DefaultItem != "", "default: the last one used, in " + a.DefaultItem},
		{len(a.Excludes) > 0, "not with " + strings.Join(a.Excludes, ", ")},
	} {
		if fact.holds {
			facts = append(facts, fact.text)
		}
	}
	return facts
}

// Facts lists an item's type, limits and format, for help and the reference.
func (n *Node) Facts() []string {
	facts := valueFacts(&n.ValueInfo)
	if yellow := rangeText(n.LowWarning, n.HighWarning); yellow != "" {
		facts = append(facts, "no warning "+yellow)
	}
	for _, state := range n.Alarming {
		effect := " warns"
		if state.Red {
			effect = " alarms"
		}
		facts = append(facts, state.Name+effect)
	}
	if n.Format != "" {
		facts = append(facts, "format "+n.Format)
	}
	if n.SetClass != "" {
		facts = append(facts, "settable with permission "+n.SetClass)
	}
	return facts
}

func valueFacts(info *scl.ValueInfo) []string {
	kind := string(info.Rep)
	if info.Count > 0 {
		kind += fmt.Sprintf(" of %d %s", info.Count, info.Element)
	}
	choices := make([]string, len(info.Choices))
	for i, choice := range info.Choices {
		choices[i] = choice.Name
		if info.Rep != "STRING" {
			choices[i] = fmt.Sprintf("%d=%s", choice.Value, choice.Name)
		}
	}
	facts := []string{kind, info.Units, rangeText(info.Low, info.High), strings.Join(choices, ", ")}
	return slices.DeleteFunc(facts, func(fact string) bool { return fact == "" })
}

func rangeText(low, high *float64) string {
	switch {
	case low != nil && high != nil:
		return fmt.Sprintf("from %.10g to %.10g", *low, *high)
	case low != nil:
		return fmt.Sprintf("from %.10g", *low)
	case high != nil:
		return fmt.Sprintf("up to %.10g", *high)
	}
	return ""
}
