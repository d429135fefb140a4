package commands

import (
	"slices"

	"mccs/app"
	"mccs/engine/scl"
)

// maxHistory is how many lines are kept.
const maxHistory = 200

var savedHistory = app.Setting[[]string]{Name: "scl.history"}

// history recalls the lines that a role has typed, the oldest first.
type history struct {
	app *app.Workstation
	// back is how many lines ago the line in the field was typed. It is 0 for a new line.
	back int
	// draft keeps the new line while the field shows an earlier one.
	draft string
}

// add keeps a line, unless it may hold a password or is too long to send.
func (h *history) add(line string) {
	h.back = 0
	if app.Redact(line) != line || len(line) > scl.MaxLine {
		return
	}
	lines := append(slices.DeleteFunc(savedHistory.Get(h.app), func(old string) bool { return old == line }), line)
	savedHistory.Set(h.app, lines[max(0, len(lines)-maxHistory):])
}

// step moves back in the history, or forward if by is negative, and returns the line to show.
func (h *history) step(by int, current string) string {
	if h.back == 0 {
		h.draft = current
	}
	lines := savedHistory.Get(h.app)
	h.back = max(0, min(len(lines), h.back+by))
	if h.back == 0 {
		return h.draft
	}
	return lines[len(lines)-h.back]
}
