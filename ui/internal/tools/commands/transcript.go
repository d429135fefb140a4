package commands

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const (
	// maxLines is how many lines the transcript keeps.
	maxLines = 3000
	// maxResponseLines is how many lines one response may take.
	maxResponseLines     = 500
	monoSize             = theme.Regular - 1
	timeWidth, markWidth = 54, 14
	// rowOverhead is the width of everything in a row except its text.
	rowOverhead = timeWidth + markWidth + 170
)

// line is a line of the transcript: a command, or part of a response to it.
type line struct {
	command *app.Command
	mark    string // ">" or "•" for a command, else the response's type
	text    string
	level   kit.Level
	// fullText is what a click copies.
	fullText string
	// first is set on a command's first line, which shows its outcome.
	first   bool
	outcome app.Outcome
}

// transcript shows each command with its responses, the newest last.
type transcript struct {
	*kit.List[line]
	scope *panel.Scope
	// cleared is the newest command that is no longer shown.
	cleared   *app.Command
	typedOnly bool

	// columns is how many characters fit in a row.
	columns int
	// finished caches the lines of the commands that have ended, wrapped to that width.
	finished map[*app.Command][]line
}

func newTranscript(s *panel.Scope, empty string) *transcript {
	t := &transcript{scope: s}
	t.List = kit.NewList(empty, t.newRow).Dense()
	t.OnTapped = func(l line) {
		fyne.CurrentApp().Clipboard().SetContent(l.fullText)
		s.Focus()
	}
	s.OnDraw(t.draw)
	return t
}

func (t *transcript) newRow() (fyne.CanvasObject, func(line)) {
	var shown line
	clock := kit.NewText("", kit.Style{Color: theme.Faint, Size: theme.Small})
	mark := kit.NewText("", kit.Style{Size: monoSize, Mono: true})
	text := kit.NewText("", kit.Style{Size: monoSize, Mono: true, Elastic: true})
	outcome := kit.NewText("", kit.Style{Size: theme.Small - 1, Bold: true, Align: fyne.TextAlignTrailing, Elastic: true})
	cancel := kit.NewLink("Cancel", func() { shown.command.Cancel() })
	row := kit.Row(theme.Gap,
		kit.AtLeast(timeWidth, 0, clock), kit.AtLeast(markWidth, 0, mark), kit.Grow(text),
		kit.AtLeast(56, 0, outcome), kit.AtLeast(44, 0, cancel))
	return row, func(l line) {
		shown = l
		mark.Set(l.mark, l.level.Color())
		text.Set(l.text, l.level.Color())
		kit.SetVisible(cancel, l.first && l.outcome == app.Running)
		if l.first {
			clock.SetText(format.Clock(l.command.Sent))
			outcome.Set(outcomes[l.outcome].word, outcomes[l.outcome].level.Color())
		} else {
			clock.SetText("")
			outcome.SetText("")
		}
	}
}

func (t *transcript) draw() {
	advance := fyne.MeasureText("0000000000", monoSize, fyne.TextStyle{Monospace: true}).Width / 10
	if columns := max(30, int((t.Size().Width-rowOverhead)/advance)); columns != t.columns {
		t.columns = columns
		t.finished = nil
	}
	var blocks [][]line
	finished := map[*app.Command][]line{}
	count := 0
	for _, command := range t.scope.App.Journal() {
		if command == t.cleared || count >= maxLines {
			break
		}
		if t.typedOnly && !command.Typed {
			continue
		}
		lines := t.finished[command]
		if lines == nil {
			lines = linesOf(command, t.columns)
		}
		if lines[0].outcome != app.Running {
			finished[command] = lines
		}
		blocks = append(blocks, lines)
		count = count + len(lines)
	}
	t.finished = finished
	slices.Reverse(blocks)
	t.Follow(slices.Concat(blocks...))
}

func (t *transcript) clear() {
	if journal := t.scope.App.Journal(); len(journal) > 0 {
		t.cleared = journal[0]
	}
	t.draw()
}

var responseLevels = map[scl.ResponseType]kit.Level{
	scl.BadValue: kit.Danger, scl.BadSyntax: kit.Danger, scl.Failed: kit.Danger,
	scl.Aborted: kit.Caution, scl.Warning: kit.Caution, scl.Debug: kit.Quiet, scl.DebugWarning: kit.Quiet,
}

func linesOf(command *app.Command, columns int) (lines []line) {
	result := command.Result()
	add := func(mark, text string, level kit.Level) {
		for _, part := range wrap(text, columns) {
			lines = append(lines, line{
				command: command, mark: mark, text: part, level: level,
				fullText: text, first: lines == nil, outcome: result.Outcome,
			})
			mark = ""
		}
	}
	if command.Typed {
		add(">", command.Line, kit.Notice)
	} else {
		add("•", command.Line, kit.Quiet)
	}
	var responses []scl.Response // the newest first
	if final := result.Final; final.Text != "" || len(final.Data) > 0 {
		responses = append(responses, final)
	}
	size := 0
	for _, reply := range command.Replies() {
		if size < maxLines*columns {
			responses = append(responses, reply)
			size = size + len(reply.Text)
		}
	}
	for _, response := range slices.Backward(responses) {
		add(string(response.Type), readable(response), responseLevels[response.Type])
	}
	if result.Outcome == app.NotSent || result.Outcome == app.Unknown {
		add("!", result.Message, outcomes[result.Outcome].level)
	}
	return lines
}

// readable returns a response as the transcript shows it. A response that is only a
// message, or only a value of several lines, loses its quotes.
func readable(response scl.Response) string {
	switch {
	case response.Binary && response.Data == nil:
		return "(binary)"
	case response.Binary:
		return fmt.Sprintf("%d bytes: % .64x", len(response.Data), response.Data)
	case len(response.Args) == 1 && (response.Args[0].Key == "message" || strings.Contains(response.Args[0].Value.Text, "\n")):
		return response.Args[0].Value.Text
	}
	return response.Text
}

// wrap breaks a text into at least one line, at spaces where it can.
func wrap(text string, columns int) (lines []string) {
	for paragraph := range strings.SplitSeq(text, "\n") {
		for first := true; first || paragraph != ""; first = false {
			if len(lines) == maxResponseLines {
				return append(lines, "… and more: a click copies it all")
			}
			end := 0
			for n := 0; n < columns && end < len(paragraph); n++ {
				_, size := utf8.DecodeRuneInString(paragraph[end:])
				end += size
			}
			if space := strings.LastIndexByte(paragraph[:end], ' '); end < len(paragraph) && space > end/2 {
				end = space + 1
			}
			lines = append(lines, paragraph[:end])
			paragraph = paragraph[end:]
		}
	}
	return lines
}
