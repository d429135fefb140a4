package shell

import (
	"cmp"
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/tools/alarms"
	"mccs/ui/internal/tools/commands"
	"mccs/ui/internal/widget/format"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// statusBar shows help for the control under the pointer, else trouble with the
// link, else the last command and its outcome.
func statusBar(s *panel.Scope) fyne.CanvasObject {
	message := kit.NewText("", kit.Style{Size: theme.Regular - 1, Elastic: true})
	lastCommand, showCommand := commands.NewRow()
	session := kit.NewText("", kit.Caption)
	var notice string
	var beforeNotice *app.Command // a notice stays until the next command
	draw := func() {
		status := s.App.Status()
		journal := s.App.Journal()
		var last *app.Command
		if len(journal) > 0 {
			last = journal[0]
			showCommand(commands.EntryOf(last))
		}
		if status.Notice != notice {
			notice = status.Notice
			beforeNotice = last
		}
		problem := status.Problem
		if last == beforeNotice {
			problem = cmp.Or(problem, notice)
		}
		if hint := s.Hint(); hint != "" {
			message.Set(hint, theme.Text)
		} else {
			message.Set(format.Sentence(problem), theme.Caution)
		}
		kit.SetVisible(lastCommand, message.Text() == "" && last != nil)
		session.SetText(describeSession(status))
	}
	s.OnDraw(draw)
	disabled, disabledCount := kit.Middle(alarms.DisabledCount(s)), s.Item("alarms.disabled_count")
	s.OnHint(draw)
	bar := kit.Row(12,
		kit.Grow(container.NewStack(message, lastCommand)),
		disabled,
		session,
		kit.Middle(linkBadge(s)),
	)
	s.OnDraw(func() {
		if some := disabledCount.Value().Number > 0; some != disabled.Visible() {
			kit.SetVisible(disabled, some)
			bar.Refresh()
		}
	})
	return kit.NewSurface(theme.Header, 0, kit.AtLeast(0, 24, kit.Inset(10, 0, bar)))
}

func describeSession(status app.Status) string {
	text := "Embedded engine  ·  SCL on " + status.Address
	switch {
	case status.Source == app.Drill:
		text = "The drill's own observatory"
	case status.Remote:
		return fmt.Sprintf("%s  ·  remote engine at %s", cmp.Or(status.User, "nobody"), status.Address)
	case status.Source == app.Live:
		return text
	case status.Source == app.Replay && status.Address == status.LiveAddress:
		text = "A drill's replay"
	case status.Source == app.Replay:
		text = "Replay  ·  SCL on " + status.Address
	default:
		text = "The demo's own engine"
	}
	if status.LiveAddress != "" {
		text += "  ·  live engine on " + status.LiveAddress
	}
	return text
}

func linkBadge(s *panel.Scope) fyne.CanvasObject {
	badge := kit.NewBadge("", kit.Quiet)
	s.OnDraw(func() {
		switch s.App.Status().Link {
		case app.Connected:
			badge.Set("CONNECTED", kit.Good)
		case app.Reconnecting:
			badge.SetFilled("RECONNECTING", kit.Danger)
		case app.SignedOut:
			badge.SetFilled("SIGNED OUT", kit.Caution)
		}
	})
	return badge
}
