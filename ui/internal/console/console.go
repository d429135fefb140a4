// Package console arranges panels into a console for each role.
package console

import "mccs/ui/internal/panel"

// consoles holds the roles that have a console of their own.
var consoles = map[string]panel.Builder{
	"to": telescopeOperator,
}

// ForRole returns the console on which a role opens. A role with none of its
// own gets the telescope operator's, where what it may not do is disabled.
func ForRole(role string) panel.Builder {
	if build, ok := consoles[role]; ok {
		return build
	}
	return telescopeOperator
}
