package engine

import (
	"errors"

	"mccs/engine/internal/telescope/commission"
)

// handleCommissioning adds the commands that set up a real telescope.
func (e *Engine) handleCommissioning(c *core, config Config) {
	var refusal error
	if config.Replay != "" || config.Scratch || e.hosted != nil {
		refusal = errors.New("only the live engine can set up a telescope, and this is a replay, a demo or a drill")
	}
	commission.Handle(commission.Config{
		Router: c.router, Sessions: c.sessions, Folder: c.dir.Config(), Running: e.settings.INDI, Refusal: refusal,
	})
}
