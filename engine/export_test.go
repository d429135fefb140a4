package engine

import (
	"slices"
	"strings"

	"mccs/engine/internal/core/command"
)

// IsWaiting reports whether the handler of a command, given by its first word, waits for the
// clock. A client cannot tell that from a wait for the disk.
func (e *Engine) IsWaiting(name string) (waiting bool) {
	e.loop.Do(func() {
		waiting = slices.ContainsFunc(e.server.Router.Waiting(), func(call *command.Call) bool { return strings.Contains(call.Line, name) })
	})
	return waiting
}
