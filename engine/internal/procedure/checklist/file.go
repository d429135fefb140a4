package checklist

import (
	"strings"

	"mccs/engine/internal/procedure"
	"mccs/engine/scl"
)

// MaxSteps is how many steps a checklist may have.
const MaxSteps = 100

// Grammar is the keys of a checklist's file.
var Grammar = procedure.Grammar{
	Kind:       "checklist",
	Sections:   map[string][]string{"checklist": {"about", "alarms"}, "step": {"send", "when"}},
	Repeatable: []string{"about", "alarms"},
}

// Checklist is what a file holds.
type Checklist struct {
	Title string `json:"title"`
	About string `json:"about"`
	// Alarms are the IDs of the alarms that lead to it.
	Alarms []string            `json:"alarms"`
	Steps  []scl.ChecklistStep `json:"steps"`
}

// Parse reads the decoded text of a checklist's file.
func Parse(text string) (Checklist, error) {
	sections, err := Grammar.Split(text)
	if err != nil {
		return Checklist{}, err
	}
	heading := sections[0]
	c := Checklist{Title: heading.Value}
	for _, line := range heading.Lines {
		if line.Key == "about" {
			c.About = strings.TrimSpace(c.About + " " + line.Value)
			continue
		}
		ids, err := procedure.AlarmIDs(line.Value, true)
		if err != nil {
			return Checklist{}, line.Wrap(err)
		}
		c.Alarms = append(c.Alarms, ids...)
	}
	for _, section := range sections[1:] {
		if len(c.Steps) == MaxSteps {
			return Checklist{}, section.Errorf("a checklist has at most %d steps", MaxSteps)
		}
		step, err := parseStep(section)
		if err != nil {
			return Checklist{}, err
		}
		c.Steps = append(c.Steps, step)
	}
	if len(c.Steps) == 0 {
		return Checklist{}, heading.Errorf("the checklist has no steps; add 'step: WHAT TO DO'")
	}
	return c, nil
}

func parseStep(section procedure.Section) (step scl.ChecklistStep, err error) {
	step.Text = section.Value
	if len(section.Lines) == 0 {
		return step, nil
	}
	if len(section.Lines) > 1 {
		return step, section.Lines[1].Errorf("a step has 'send:' or 'when:', but not both; make it two steps")
	}
	line := section.Lines[0]
	if line.Key == "send" {
		step.Send = line.Value
		_, err = procedure.CheckCommand(line.Value)
	} else {
		step.When = line.Value
		_, err = procedure.ParseCondition(line.Value)
	}
	return step, line.Wrap(err)
}
