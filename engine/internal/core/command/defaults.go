package command

import (
	"fmt"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/internal/storage/store"
)

// Some arguments default to the value that was used last. That value is held in the
// housekeeping item that the argument names, so that every session shares it. It is also saved
// in the store, so that it survives a restart.

// rememberArguments makes the arguments of a call that succeeded the new defaults.
func (r *Router) rememberArguments(call *Call) error {
	var changes []Change
	for _, a := range call.arguments {
		if a.given && a.def.DefaultItem != "" {
			changes = append(changes, Change{r.Tree.Item(a.def.DefaultItem), a.values[0]})
		}
	}
	return r.apply(changes)
}

// apply saves the changes that are defaults, and then publishes them all.
func (r *Router) apply(changes []Change) error {
	if len(changes) == 0 {
		return nil
	}
	changed := map[string]string{}
	for _, change := range changes {
		if r.isDefault[change.Item.Path] && !r.Tree.Value(change.Item.Path).Equal(change.Value) {
			changed[change.Item.Path] = change.Value.Plain()
		}
	}
	if len(changed) > 0 {
		if err := r.defaults.PutAll(changed); err != nil {
			return err
		}
	}
	for _, change := range changes {
		r.writer.Set(change.Item, change.Value)
	}
	r.writer.Commit()
	return nil
}

func defaultItems(dict *dictionary.Dictionary) map[string]bool {
	paths := map[string]bool{}
	for _, commandable := range dict.Commandables {
		for _, command := range commandable.Commands {
			for _, argument := range command.Arguments {
				paths[argument.DefaultItem] = true
			}
		}
	}
	return paths
}

func (r *Router) restoreDefaults() error {
	saved, err := r.defaults.All()
	if err != nil {
		return err
	}
	for path, text := range saved {
		if item := r.Tree.Item(path); item != nil {
			value, err := housekeeping.Parse(&item.Def.ValueInfo, text)
			if err != nil {
				return fmt.Errorf("%w: the default %s: %w", store.ErrDamaged, path, err)
			}
			r.Tree.Publish(item, value)
		}
	}
	return nil
}
