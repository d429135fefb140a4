package command

import (
	"strings"

	"mccs/engine/internal/core/housekeeping"
	"mccs/engine/internal/dictionary"
	"mccs/engine/scl"
)

// The bits of a commandable's oper_state.
const (
	StateRunning   = 0x01
	StateVerbose   = 0x02
	StateSuspended = 0x04
)

// handleBuiltins handles the commands that mean the same for every commandable.
func (r *Router) handleBuiltins() {
	// This runs on the loop, so that an answer proves that the loop is running.
	r.Handle("common.alive", func(call *Call) error {
		call.ReplyMessage("%s is alive", call.Route.Commandable)
		return nil
	})
	r.HandleDirect("common.help", r.help)
	r.HandleDirect("dictionary.commands", r.describeCommands)
	r.HandleDirect("dictionary.items", r.describeItems)
	for name := range r.bindings {
		commandable, command, _ := strings.Cut(name, ".")
		switch {
		case command == "set" && commandable != dictionary.Session:
			r.Handle(name, func(call *Call) error { return r.Set(call, call.Open) })
		case command == "quiet" || command == "verbose":
			r.Handle(name, r.setQuiet)
		}
	}
	for name := range r.Dictionary.Sources {
		if name != dictionary.Instrument {
			r.SetState(name, StateRunning|StateVerbose, true)
		}
	}
}

func (r *Router) setQuiet(call *Call) error {
	quiet := call.Route.Def.Name == "quiet"
	r.quiet[call.Route.Commandable] = quiet
	r.SetState(call.Route.Commandable, StateVerbose, !quiet)
	return nil
}

// SetState turns bits of a commandable's oper_state on or off, if it has one.
func (r *Router) SetState(commandable string, bits int, on bool) {
	item := r.Tree.Item(commandable + ".oper_state")
	if item == nil {
		return
	}
	state := 0
	if value := item.Value(); value.Status == scl.Valid {
		state = int(value.Float()) &^ bits
	}
	if on {
		state |= bits
	}
	r.Tree.Publish(item, housekeeping.Value{Numbers: []float64{float64(state)}})
}
