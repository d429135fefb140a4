package command

import (
	"fmt"
	"strings"
)

// Absent makes the commands of a device that the observatory lacks fail, naming it.
// A name is a command's, or a commandable's for all of its own commands. Call it
// before the engine runs.
func (r *Router) Absent(device string, names ...string) {
	fail := func(*Call) error { return fmt.Errorf("this observatory has no %s", device) }
	for _, name := range names {
		if strings.Contains(name, ".") {
			r.Handle(name, fail)
			continue
		}
		for _, def := range r.Dictionary.Commandables[name].Commands {
			if slot := r.bindings[name+"."+def.Name]; slot.handler == nil {
				slot.handler = fail
			}
		}
	}
}
