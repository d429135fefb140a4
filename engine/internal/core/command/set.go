package command

import (
	"slices"
	"strconv"
	"strings"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

// Change is one checked assignment of a set command.
type Change struct {
	Item  *housekeeping.Item
	Value housekeeping.Value
}

// SetHook is called on the loop with one command's changes to a source, before they are
// published. It may alter their values, or refuse them all with an error. It must not wait. To
// keep a change from being published, it sets that change's Item to nil. Another hook may still
// refuse, so a hook acts through OnAccept.
type SetHook func(call *Call, changes []Change) error

// OnAccept has act called once every hook of a set has passed, just before the changes are
// published. act must not use the hook's slice, and may fail only if the store does.
func (c *Call) OnAccept(act func() error) { c.accepted = append(c.accepted, act) }

// OnSet adds a hook for a source. The source "rien" stands for all science instruments, and
// "session" for all sessions. Call it before the engine runs.
func (r *Router) OnSet(source string, hook SetHook) {
	r.setHooks[source] = append(r.setHooks[source], hook)
}

// Set carries out a set command's assignments, all or none. It runs on the loop.
func (r *Router) Set(call *Call, assignments scl.Args) error {
	if len(assignments) == 0 {
		return Invalid("%s needs at least one name=value", call.Route.name)
	}
	var changes []Change
	for _, assignment := range assignments {
		change, err := r.checkAssignment(call, assignment, changes)
		if err == nil && r.Refuse != nil {
			err = r.Refuse(call, true, change.Item)
		}
		if err == nil {
			err = r.guard(call, change.Item)
		}
		if err != nil {
			return err
		}
		changes = append(changes, change)
	}
	slices.SortStableFunc(changes, func(a, b Change) int { return strings.Compare(a.Item.Group.Source(), b.Item.Group.Source()) })
	kept := changes[:0]
	for rest := changes; len(rest) > 0; {
		source := rest[0].Item.Group.Source()
		count := 1
		for count < len(rest) && rest[count].Item.Group.Source() == source {
			count++
		}
		own := rest[:count]
		for _, hook := range r.setHooks[r.patternOf(source, call)] {
			if err := hook(call, own); err != nil {
				return err
			}
			own = slices.DeleteFunc(own, func(c Change) bool { return c.Item == nil })
		}
		kept = append(kept, own...)
		rest = rest[count:]
	}
	for _, act := range call.accepted {
		if err := act(); err != nil {
			return err
		}
	}
	return r.apply(kept)
}

// patternOf returns the dictionary's name for a source.
func (r *Router) patternOf(source string, call *Call) string {
	switch {
	case source == call.Source:
		return dictionary.Session
	case r.Dictionary.Sources[source] != nil:
		return source
	case r.Tree.Branch(source).Def.Packets:
		return dictionary.Packets
	}
	return dictionary.Instrument
}

func (r *Router) checkAssignment(call *Call, assignment scl.Arg, earlier []Change) (Change, error) {
	name, index, indexed := strings.Cut(strings.TrimSuffix(assignment.Key, "]"), "[")
	item, err := r.findSettable(call, name)
	if err != nil {
		return Change{}, err
	}
	info := item.Def.ValueInfo
	if item.Def.SoftLimits {
		info.Low, info.High = nil, nil
	}
	if indexed {
		info.Rep, _ = info.Layout()
	}
	value, err := call.converter().value(&info, assignment.Value)
	if err == nil && indexed {
		value, err = withElement(item, earlier, index, value)
	}
	if err != nil {
		return Change{}, keywordError(assignment.Key, err)
	}
	return Change{item, value}, nil
}

// withElement returns an array's value with one element replaced.
func withElement(item *housekeeping.Item, earlier []Change, index string, element housekeeping.Value) (housekeeping.Value, error) {
	_, count := item.Def.Layout()
	at, err := strconv.Atoi(index)
	if err != nil || at < 0 || at >= count {
		return element, Invalid("%s has %d elements, counted from 0", item.Path, count)
	}
	numbers := make([]float64, count)
	copy(numbers, item.Value().Numbers)
	for _, change := range earlier {
		if change.Item == item {
			copy(numbers, change.Value.Numbers)
		}
	}
	numbers[at] = element.Float()
	return housekeeping.Value{Numbers: numbers}, nil
}

func (r *Router) findSettable(call *Call, name string) (*housekeeping.Item, error) {
	path, items, err := r.findWithin(call.Route.Commandable, name, call.Source)
	switch {
	case err != nil:
		return nil, Invalid("%w", err)
	case len(items) == 0:
		return nil, Unknown("%s knows no item '%s'%s", call.Route.name, name, r.Tree.Hint(name))
	}
	item := items[0]
	source := item.Group.Source()
	if item.Path != path || item.Def.SetClass == "" || source != call.Source && r.Tree.IsPrivate(source) {
		return nil, Invalid("%s cannot be set", path)
	}
	if class := item.Def.SetClass; !r.Permissions.Allows(call.Role, class, "") {
		return nil, permissionError(call.Role, "set "+item.Path, r.Permissions.RolesAllowed(class, ""))
	}
	return item, nil
}

// findWithin finds a name among one commandable's items. For a session command it searches the
// whole tree.
func (r *Router) findWithin(commandable, name, ownSource string) (string, []*housekeeping.Item, error) {
	if commandable == dictionary.Session {
		return r.Tree.Find(name, ownSource)
	}
	return r.Tree.FindIn(commandable, name)
}
