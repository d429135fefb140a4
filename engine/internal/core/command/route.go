package command

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/text/spelling"
)

// Route is a command of one commandable.
type Route struct {
	// Commandable is the name of the commandable, such as "coord" or "hipo".
	Commandable string
	Def         *dictionary.Command

	name string
	// declared is the name that permissions use: "rien.mode" for "hipo.mode".
	declared string
	// The paths of the items that echo the command and its response.
	commandsItem, responseItem string
	extension                  bool
	binding                    *binding
}

// Name returns the command's full name.
func (r Route) Name() string { return r.name }

// Declared returns the name that permissions use, such as "rien.mode" for "hipo.mode".
func (r Route) Declared() string { return r.declared }

func (r Route) onLoop() bool { return r.binding != nil && !r.binding.direct }

// AddCommandable adds a commandable with the common commands, and the commands that the
// dictionary declares under the name pattern. Science instruments are added this way.
func (r *Router) AddCommandable(name, pattern string) {
	var own []*dictionary.Command
	extension := r.Dictionary.Sources[pattern] != nil && r.Dictionary.Sources[pattern].Extension
	if declared := r.Dictionary.Commandables[pattern]; declared != nil {
		own, extension = declared.Commands, declared.Extension
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	add := func(def *dictionary.Command, handledAs string) {
		if r.bindings[handledAs] == nil {
			r.bindings[handledAs] = &binding{}
		}
		r.addRoute(Route{
			Commandable: name, Def: def, declared: pattern + "." + def.Name,
			extension: extension, binding: r.bindings[handledAs],
		})
	}
	for _, def := range r.Dictionary.Commandables[dictionary.Common].Commands {
		add(def, dictionary.Common+"."+def.Name)
	}
	for _, def := range own {
		add(def, pattern+"."+def.Name)
	}
}

// AddPacketCommandable adds or replaces the commandable of a packet instrument. Each of its
// own commands needs the same permission as packets.send, because packets.send can send any of
// them.
func (r *Router) AddPacketCommandable(name string, own []*dictionary.Command, handler Handler) {
	r.mu.Lock()
	defer r.mu.Unlock()
	maps.DeleteFunc(r.routes, func(_ string, route Route) bool { return route.Commandable == name })
	for _, def := range r.Dictionary.Commandables[dictionary.Common].Commands {
		route := r.routes[dictionary.Packets+"."+def.Name]
		route.Commandable = name
		r.addRoute(route)
	}
	for _, def := range own {
		r.addRoute(Route{
			Commandable: name, Def: def, declared: dictionary.Packets + ".send",
			extension: true, binding: &binding{handler: handler},
		})
	}
}

func (r *Router) addRoute(route Route) {
	name := route.Commandable
	route.name = name + "." + route.Def.Name
	route.commandsItem = name + ".commands"
	route.responseItem = name + ".responses." + route.Def.Name
	r.routes[route.name] = route
}

// Redirect makes one commandable's name stand for another's.
func (r *Router) Redirect(from, to string) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.redirects[from] = to
}

// Resolve finds a command by its full name. The name may leave out the commandable if it is a
// session command, or if only one commandable has such a command.
func (r *Router) Resolve(name string) (Route, error) {
	r.mu.RLock()
	defer r.mu.RUnlock()
	commandable, command, qualified := strings.Cut(name, ".")
	if !qualified {
		commandable, command = dictionary.Session, name
	}
	if to, ok := r.redirects[commandable]; ok {
		commandable = to
	}
	if route, ok := r.routes[commandable+"."+command]; ok {
		return route, nil
	}
	var names, icd, extensions []string
	bestRank := math.MaxInt
	for full, route := range r.routes {
		names = append(names, full)
		if !qualified {
			names = append(names, route.Def.Name)
		}
		switch {
		case qualified || route.Def.Name != name:
		case route.extension:
			// An extension never makes the name of an ICD command ambiguous, nor a name from
			// an earlier edition.
			rank := dictionary.Rank(route.Def.Edition)
			if rank < bestRank {
				extensions, bestRank = nil, rank
			}
			if rank == bestRank {
				extensions = append(extensions, full)
			}
		case route.declared == full || route.Commandable == r.redirects[dictionary.Instrument]:
			icd = append(icd, full)
		}
	}
	matches := icd
	if len(matches) == 0 {
		matches = extensions
	}
	switch len(matches) {
	case 0:
		return Route{}, Unknown("unknown command '%s'%s", name, spelling.Hint(name, slices.Values(names)))
	case 1:
		return r.routes[matches[0]], nil
	}
	slices.Sort(matches)
	return Route{}, Unknown("'%s' is ambiguous: %s", name, strings.Join(matches, ", "))
}

// Routes returns every command, sorted by name.
func (r *Router) Routes() []Route {
	r.mu.RLock()
	defer r.mu.RUnlock()
	return slices.SortedFunc(maps.Values(r.routes), func(a, b Route) int { return strings.Compare(a.name, b.name) })
}

// Permit checks that a role may send a command.
func (r *Router) Permit(role string, route Route) error {
	if r.Permissions.Allows(role, route.Def.Class, route.declared) {
		return nil
	}
	switch route.Def.Name {
	case "confirm", "disable", "enable":
		return fmt.Errorf("Insufficient permission to %s", route.Def.Name) //nolint:staticcheck // the ICD's words
	}
	return permissionError(role, "use "+route.name, r.RolesAllowed(route))
}

// IsDirector reports whether the caller's role may overrule other users.
func (c *Call) IsDirector() bool { return c.router.Permissions.Allows(c.Role, "direct", "") }

// RolesAllowed returns the roles that may send a command.
func (r *Router) RolesAllowed(route Route) []string {
	return r.Permissions.RolesAllowed(route.Def.Class, route.declared)
}

func permissionError(role, action string, allowed []string) error {
	who := "no role may"
	if len(allowed) > 0 {
		who = "that is for " + strings.Join(allowed, ", ")
	}
	//nolint:staticcheck // the ICD's words
	return fmt.Errorf("Insufficient permission: role %s may not %s; %s", role, action, who)
}

// Passive reports whether the command changes nothing in the observatory.
func (r *Route) Passive() bool { return r.Def.Class == "monitor" || r.Def.Class == "accounts" }
