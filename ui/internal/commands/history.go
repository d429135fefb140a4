package commands

import (
	"slices"

	"mccs/app"
)

// The history keeps so many lines, and so many bytes of them.
const maxHistory, maxHistoryBytes = 200, 8 << 10

var savedHistory = app.Setting[[]string]{Name: "scl.history"}

// history recalls the lines that a role has typed, the oldest first.
type history struct {
	app *app.Workstation
	// back is how many lines ago the one in the field was typed. At 0 the field
	// holds a new line, which draft keeps meanwhile.
	back  int
	draft string
}

// add keeps a line, unless it may hold a password.
func (h *history) add(line string) {
	if h.back = 0; app.Redact(line) != line {
		return
	}
	lines := append(slices.DeleteFunc(savedHistory.Get(h.app), func(old string) bool { return old == line }), line)
	first := len(lines) - 1
	for size := len(line); first > 0 && len(lines)-first < maxHistory && size+len(lines[first-1]) <= maxHistoryBytes; first-- {
		size += len(lines[first-1])
	}
	savedHistory.Set(h.app, lines[first:])
}

// step moves back by so many lines, or forward, and returns the one to show.
func (h *history) step(by int, current string) string {
	if h.back == 0 {
		h.draft = current
	}
	lines := savedHistory.Get(h.app)
	if h.back = max(0, min(len(lines), h.back+by)); h.back == 0 {
		return h.draft
	}
	return lines[len(lines)-h.back]
}
