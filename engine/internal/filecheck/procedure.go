package filecheck

import (
	"fmt"
	"strings"

	"mccs/engine/internal/procedure/checklist"
	"mccs/engine/internal/procedure/drill"
)

type checklistSummary struct {
	Kind string `json:"kind"`
	checklist.Checklist
}

func isChecklist(in input) bool { return checklist.Grammar.Recognises(in.path, in.text) }

func readChecklist(in input) (Summary, error) {
	c, err := checklist.Parse(in.text)
	return checklistSummary{"checklist", c}, err
}

func (s checklistSummary) String() string {
	var text strings.Builder
	fmt.Fprintf(&text, "checklist '%s' of %d steps", s.Title, len(s.Steps))
	if len(s.Alarms) > 0 {
		fmt.Fprintf(&text, ", for the alarms %s", strings.Join(s.Alarms, ", "))
	}
	for i, step := range s.Steps {
		fmt.Fprintf(&text, "\n%3d  %s", i+1, step.Text)
		if step.Send != "" {
			fmt.Fprintf(&text, "\n       sends %s", step.Send)
		}
		if step.When != "" {
			fmt.Fprintf(&text, "\n       ticks itself when %s", step.When)
		}
	}
	return text.String()
}

type drillSummary struct {
	Kind    string   `json:"kind"`
	Title   string   `json:"title"`
	Roles   []string `json:"roles"`
	Seconds float64  `json:"length_seconds"`
	Faults  []string `json:"faults"`
	Goals   []string `json:"goals"`
}

func isDrill(in input) bool { return drill.Grammar.Recognises(in.path, in.text) }

func readDrill(in input) (Summary, error) {
	d, err := drill.Parse(in.text)
	summary := drillSummary{Kind: "drill", Title: d.Title, Roles: d.Roles, Seconds: d.Length.Seconds()}
	for _, fault := range d.Faults {
		summary.Faults = append(summary.Faults, fault.Name)
	}
	for _, goal := range d.Goals {
		summary.Goals = append(summary.Goals, goal.Text)
	}
	return summary, err
}

func (s drillSummary) String() string {
	var text strings.Builder
	fmt.Fprintf(&text, "drill '%s' of %g s", s.Title, s.Seconds)
	for _, fault := range s.Faults {
		fmt.Fprintf(&text, "\n  fault  %s", fault)
	}
	for _, goal := range s.Goals {
		fmt.Fprintf(&text, "\n  goal   %s", goal)
	}
	return text.String()
}
