package app

import (
	"fmt"
	"slices"
	"strings"
)

// Role is a role of the ICD's Table 3.
type Role struct {
	// Name is as login spells it, such as "to".
	Name  string
	Title string
	// Job is what the role does, in a sentence.
	Job string
}

// Roles lists the roles in which a person can use a workstation.
func Roles() []Role {
	return []Role{
		{"to", "Telescope Operator", "Points the telescope and keeps it on its guide stars."},
		{"md", "Mission Director", "Answers for the flight, its systems and every alarm."},
		{"ifd", "In-Flight Director", "Runs the night's work, with a director's powers."},
		{"pi", "Instrument Scientist", "Sets up the science instrument and observes with it."},
		{"instrument", "Instrument Computer", "Has the powers of an instrument's own software."},
		{"gi", "General Investigator", "Watches an observation, and comments on it."},
		{"fp", "Flight Planner", "Follows the route and changes the flight's legs."},
		{"facil", "EPO Facilitator", "Explains the flight to teachers and other guests."},
		{"epo", "EPO Guest", "Sees the sky and the flight, told in plain words."},
		{"visitor", "Visitor", "Looks on, and can disturb nothing."},
	}
}

func checkRole(name string) error {
	var names []string
	for _, role := range Roles() {
		names = append(names, role.Name)
	}
	if !slices.Contains(names, name) {
		return fmt.Errorf("%q is not a role; choose one of %s", name, strings.Join(names, ", "))
	}
	return nil
}
