package engine

import "mccs/engine/internal/core/command"

// RouterForTest lets a test read the whole tree and the store, which is far quicker than get.
func (e *Engine) RouterForTest() *command.Router { return e.server.Router }
