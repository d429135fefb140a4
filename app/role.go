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
}

// Roles lists the roles in which a person can sit at a workstation.
func Roles() []Role {
	return []Role{
		{"to", "Telescope Operator"},
		{"md", "Mission Director"},
		{"ifd", "In-Flight Director"},
		{"pi", "Instrument Scientist"},
		{"instrument", "Instrument Computer"},
		{"gi", "General Investigator"},
		{"fp", "Flight Planner"},
		{"facil", "EPO Facilitator"},
		{"epo", "EPO Guest"},
		{"visitor", "Visitor"},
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
