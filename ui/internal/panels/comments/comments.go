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

// Log lists everyone's comments, the newest last. A field below the list adds a comment.
func Log(s *panel.Scope) fyne.CanvasObject {
	const size = theme.Regular - 1
	sender := s.Sender()
	latest := s.Item("coord.comment")
	list := kit.NewList("", func() (fyne.CanvasObject, func(comment)) {
		muted := kit.Style{Color: theme.Muted, Size: size}
		when, author := kit.NewText("", muted), kit.NewText("", muted)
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
	type version struct {
		text string
		at   time.Time
	}
	currentVersion := func() version { return version{latest.Value().Text, latest.Value().Time} }
	refusal := control.Query(s, "comments.list", currentVersion, func(all scl.Value) {
		var rows []comment
		for _, c := range all.Items {
			rows = append(rows, comment{timeOf(c), control.Attribute(c, "user"), control.Attribute(c, "role"), c.Text})
		}
		list.Follow(rows)
	})
	control.ShowRefusal(s, list, "No comments yet", refusal)

	field := kit.NewField("Add a comment to the log")
	var sent *app.Command
	var sentText string
	add := s.Button("Log", "Write this comment to the mission's comment log. (session.comment)", func() {
		sender.Send("comment text=" + scl.Quote(strings.TrimSpace(field.Text)))
		sent = sender.Last()
		sentText = field.Text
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
		if sent != nil && panel.Failed(sent.Result()) { // put the text back, so that it need not be typed again
			sent = nil
			field.Replace(sentText + field.Text)
		}
	})
	field.OnChanged = func(string) { check() }
	field.OnSubmitted = func(string) { add.Tapped(nil) }
	return kit.Column(0, kit.Grow(list), sender.Outcome, kit.Inset(theme.Padding, 4, kit.Row(3, kit.Grow(field), add)))
}

// timeOf returns when a comment was written. A time that cannot be read is shown as it came.
func timeOf(listed scl.Value) string {
	text := control.Attribute(listed, "time")
	at, err := time.Parse(scl.TimeLayout, text)
	if err != nil {
		return text
	}
	return format.Clock(at)
}

// showWhole opens a dialog with a comment's author and all of its text.
func showWhole(s *panel.Scope, c comment) {
	text := kit.AtLeast(480, 120, container.NewVScroll(kit.NewParagraph(c.text, theme.Text)))
	popUp := dialog.NewCustom(c.time+"  "+c.user+", as "+c.role, "Close", text, s.Window)
	dialogScope := s.Child()
	popUp.SetOnClosed(dialogScope.Close)
	dialogScope.OnClose(popUp.Hide)
	popUp.Show()
}
