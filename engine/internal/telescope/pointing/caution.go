package pointing

import "mccs/engine/internal/core/command"

// Caution warns that a command will not do all that the user may expect. A session gets no
// W unless it asks for them, so the words also go into the final response.
func Caution(call *command.Call, format string, args ...any) {
	call.Warn(format, args...)
	call.ReplyMessage(format, args...)
}
