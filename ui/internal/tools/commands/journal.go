// Package commands shows the SCL that the workstation sends, and lets the
// operator type more or fill in a form.
package commands

import (
	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Entry is a command as a row shows it.
type Entry struct {
	Time, Line, Message string
	Outcome             app.Outcome
}

// EntryOf returns a command's state now.
func EntryOf(command *app.Command) Entry {
	result := command.Result()
	return Entry{Time: format.Clock(command.Sent), Line: command.Line, Message: result.Message, Outcome: result.Outcome}
}

var outcomes = map[app.Outcome]struct {
	word  string
	level kit.Level
}{
	app.Running:   {"RUNNING", kit.Notice},
	app.Succeeded: {"DONE", kit.Quiet},
	app.Refused:   {"REFUSED", kit.Danger},
	app.Cancelled: {"ABORTED", kit.Caution},
	app.NotSent:   {"NOT SENT", kit.Danger},
	app.Unknown:   {"UNKNOWN", kit.Caution},
}

// NewRow makes the widgets that show one command, and the function that fills them.
func NewRow() (fyne.CanvasObject, func(Entry)) {
	const size = theme.Regular - 1
	clock := kit.NewText("", kit.Style{Color: theme.Muted, Size: size})
	badge := kit.NewBadge("", kit.Quiet)
	// A line has the row to itself, unless it must leave room for a message.
	whole := kit.NewText("", kit.Style{Size: size, Mono: true, Elastic: true})
	brief := kit.NewText("", kit.Style{Size: size, Mono: true})
	message := kit.NewText("", kit.Style{Size: size, Elastic: true})
	answered := kit.Row(12, brief, kit.Grow(message))
	row := kit.Row(10, clock, kit.Middle(kit.AtLeast(70, 0, badge)), kit.Grow(whole, answered))
	var shown Entry
	return row, func(e Entry) {
		if e == shown {
			return
		}
		shown = e
		outcome := outcomes[e.Outcome]
		clock.SetText(e.Time)
		badge.Set(outcome.word, outcome.level)
		whole.SetText(e.Line)
		brief.SetText(format.Abridge(e.Line, 36))
		message.Set(e.Message, outcome.level.Color())
		kit.SetVisible(whole, e.Message == "")
		kit.SetVisible(answered, e.Message != "")
		row.Refresh()
	}
}

// Journal lists the commands that were sent, the newest first. A click copies one.
func Journal(s *panel.Scope) fyne.CanvasObject {
	list := kit.NewList("The SCL that each control sends is listed here", NewRow)
	list.OnTapped = func(e Entry) { fyne.CurrentApp().Clipboard().SetContent(e.Line) }
	s.OnDraw(func() {
		var entries []Entry
		for _, command := range s.App.Journal() {
			entries = append(entries, EntryOf(command))
		}
		list.Set(entries)
	})
	return list
}
