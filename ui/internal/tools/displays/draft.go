package displays

import (
	"slices"
	"strings"

	"mccs/engine"
)

// blocks is a display's text, cut before each part. The first block is the heading. The
// editor changes whole blocks, so that the rest stays as its author wrote it.
type blocks [][]string

func isComment(line string) bool { return strings.HasPrefix(strings.TrimSpace(line), "#") }

// cut splits the text that d was read from. Comments just above a part go with it.
func cut(text string, d engine.Display) (b blocks) {
	lines := strings.Split(strings.TrimRight(text, "\n"), "\n")
	start := 0
	for _, part := range d.Parts {
		end := part.Line - 1
		for end > start && (isComment(lines[end-1]) || strings.TrimSpace(lines[end-1]) == "") {
			end--
		}
		b = append(b, lines[start:end])
		start = end
	}
	return append(b, lines[start:])
}

func (b blocks) text() string { return strings.Join(slices.Concat(b...), "\n") + "\n" }

// rewrite gives a block new lines. It keeps the block's comments, and puts them first.
func (b blocks) rewrite(i int, lines []string) blocks {
	var kept []string
	for n, line := range b[i] {
		if isComment(line) || n == 0 && strings.TrimSpace(line) == "" {
			kept = append(kept, line)
		}
	}
	b[i] = append(kept, lines...)
	return b
}

func (b blocks) swap(i, j int) blocks {
	b[i], b[j] = b[j], b[i]
	return b
}
