package command

import (
	"cmp"
	"slices"

	"mccs/engine/scl"
)

// Checker finds what would be refused in a series of commands, and runs none. It
// cannot know what only a handler sees, such as a position that is not defined.
type Checker struct {
	router *Router
	role   string
	// remembered holds the default items to which earlier commands give a value.
	remembered map[string]bool
}

// NewChecker returns a checker for commands that a role would send in order.
func (r *Router) NewChecker(role string) *Checker {
	return &Checker{router: r, role: role, remembered: map[string]bool{}}
}

// Check tests a command's name, permission, arguments and, for a set, its items.
func (k *Checker) Check(parsed scl.Command) (Route, error) {
	route, err := k.router.Resolve(parsed.Name)
	if err != nil {
		return route, err
	}
	call := &Call{Identity: Identity{Role: k.role}, Route: route, router: k.router, assumed: k.remembered}
	args, optionErr := call.ApplyOptions(parsed.Args)
	if err := cmp.Or(k.router.Permit(k.role, route), optionErr, call.Bind(args)); err != nil {
		return route, err
	}
	if slices.ContainsFunc(call.arguments, func(a argument) bool { return a.given && a.def.Planned }) {
		return route, Invalid("%s has unimplemented arguments", route.Def.Name)
	}
	for _, a := range call.arguments {
		if a.given && a.def.DefaultItem != "" {
			k.remembered[a.def.DefaultItem] = true
		}
	}
	if route.Def.Name == "set" {
		return route, k.checkSet(call)
	}
	return route, nil
}

func (k *Checker) checkSet(call *Call) error {
	if len(call.Open) == 0 {
		return Invalid("%s needs at least one name=value", call.Route.name)
	}
	for _, assignment := range call.Open {
		if IsOption(assignment.Key) {
			if err := call.Options.Set(assignment, k.router.Units); err != nil {
				return err
			}
		}
	}
	for _, assignment := range call.Open {
		if IsOption(assignment.Key) {
			continue
		}
		change, err := k.router.checkAssignment(call, assignment, nil)
		if err != nil {
			return err
		}
		k.remembered[change.Item.Path] = true
	}
	return nil
}
