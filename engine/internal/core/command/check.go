package command

import (
	"cmp"
	"maps"
	"strings"

	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/text/spelling"
	"mccs/engine/internal/text/units"
	"mccs/engine/scl"
)

// Checker finds the commands of a series that would be refused, without running any. It cannot
// find errors that only a handler detects, such as an undefined position.
type Checker struct {
	// Source names a session whose own items the commands may set.
	Source string

	router *Router
	role   string
	// remembered holds the default items to which earlier commands give a value.
	remembered map[string]bool
}

// NewChecker returns a checker for commands that a role would send in order.
func (r *Router) NewChecker(role string) *Checker {
	return &Checker{router: r, role: role, remembered: map[string]bool{}}
}

// NewOfflineChecker returns a checker that needs no engine, and knows only the built-in
// dictionary. It does not check permissions or the items of a set. It assumes that every
// remembered default has a value.
func NewOfflineChecker() (_ *Checker, err error) {
	var config Config
	config.Dictionary, err = dictionary.Builtin()
	if err != nil {
		return nil, err
	}
	config.Units, err = units.Builtin()
	if err != nil {
		return nil, err
	}
	r := newBareRouter(config)
	return &Checker{router: r, remembered: r.isDefault}, nil
}

// Knows reports whether the checker knows a command's commandable, or one with a similar
// spelling. Any other commandable may be an instrument that only a running engine has.
func (k *Checker) Knows(name string) bool {
	commandable, _, qualified := strings.Cut(name, ".")
	known := k.router.Dictionary.Sources
	_, err := k.router.Resolve(name)
	return !qualified || err == nil || known[commandable] != nil || spelling.Hint(commandable, maps.Keys(known)) != ""
}

// Check tests a command's name, permission, arguments and, for a set, its items.
func (k *Checker) Check(parsed scl.Command) (Route, error) {
	route, err := k.router.Resolve(parsed.Name)
	if err != nil {
		return route, err
	}
	call := &Call{Identity: Identity{Role: k.role, Source: k.Source}, Route: route, router: k.router, assumed: k.remembered}
	args, optionErr := call.ApplyOptions(parsed.Args)
	online := k.router.Tree != nil
	if online {
		err = k.router.Permit(k.role, route)
	}
	if err := cmp.Or(err, optionErr, call.Bind(args)); err != nil {
		return route, err
	}
	implemented := !route.Def.Planned && (!online || route.binding.handler != nil)
	if err := call.checkImplemented(implemented); err != nil {
		return route, err
	}
	for _, a := range call.arguments {
		if a.given && a.def.DefaultItem != "" {
			k.remembered[a.def.DefaultItem] = true
		}
	}
	if route.Def.Name == "set" && online {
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
