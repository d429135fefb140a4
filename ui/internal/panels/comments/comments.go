// Package comments shows the mission's comment log and adds to it.
package comments

import (
	"cmp"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

type comment struct{ time, user, role, text string }

// Log lists everyone's comments, the newest last, over a line for another.
func Log(s *panel.Scope) fyne.CanvasObject {
	const size = theme.Regular - 1
	sender, latest := s.Sender(), s.Item("coord.comment")
	list := kit.NewList("No comments yet", func() (fyne.CanvasObject, func(comment)) {
		when, author := kit.NewText("", kit.Style{Color: theme.Muted, Size: size}), kit.NewText("", kit.Style{Color: theme.Muted, Size: size})
		text := kit.NewText("", kit.Style{Size: size, Elastic: true})
		row := kit.Row(10, when, author, kit.Grow(text))
		return row, func(c comment) {
			when.SetText(c.time)
			author.SetText(strings.ToUpper(c.role))
			text.SetText(c.text)
			row.Refresh()
		}
	}).Dense()
	list.OnTapped = func(c comment) { showWhole(s, c) }
	type edition struct {
		text string
		at   time.Time
	}
	control.Query(s, "comments.list", func() edition { return edition{latest.Value().Text, latest.Value().Time} }, func(all scl.Value) {
		var rows []comment
		for _, c := range all.Items {
			at, _ := time.Parse(scl.TimeLayout, control.Attribute(c, "time")) // the zero time shows as nothing
			rows = append(rows, comment{format.Clock(at), control.Attribute(c, "user"), control.Attribute(c, "role"), c.Text})
		}
		list.Follow(rows)
	})

	field := kit.NewField("Add a comment to the log")
	var sent *app.Command
	var sentText string
	add := s.Button("Log", "Write this comment to the mission's comment log. (session.comment)", func() {
		sender.Send("comment text=" + scl.Quote(strings.TrimSpace(field.Text)))
		sent, sentText = sender.Last(), field.Text
		field.SetText("")
		list.ShowEnd()
	})
	check := func() {
		empty := ""
		if strings.TrimSpace(field.Text) == "" {
			empty = "Write a comment first."
		}
		add.Refuse(cmp.Or(s.App.Refusal("session.comment"), empty))
	}
	s.OnDraw(func() {
		check()
		if sent != nil && panel.Failed(sent.Result()) { // give the words back
			sent = nil
			field.Replace(sentText + field.Text)
		}
	})
	field.OnChanged, field.OnSubmitted = func(string) { check() }, func(string) { add.Tapped(nil) }
	return kit.Column(0, kit.Grow(list), sender.Outcome, kit.Inset(theme.Padding, 4, kit.Row(3, kit.Grow(field), add)))
}

// showWhole says who wrote a comment, and wraps one that is longer than its row.
func showWhole(s *panel.Scope, c comment) {
	text := kit.AtLeast(480, 120, container.NewVScroll(kit.NewParagraph(c.text, theme.Text)))
	whole, reading := dialog.NewCustom(c.time+"  "+c.user+", as "+c.role, "Close", text, s.Window), s.Child()
	whole.SetOnClosed(reading.Close)
	reading.OnClose(whole.Hide)
	whole.Show()
}
