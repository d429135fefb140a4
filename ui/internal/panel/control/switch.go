package control

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
)

// Action is a line of SCL, with the label and the help of the button or the menu item
// that sends it.
type Action struct {
	Label, Help string
	Line        string
	// Also is a second line, which a button sends too if the engine has its command. Neither
	// line waits for the other to succeed.
	Also string
	// Unready, if set, returns why the engine would refuse the line now, or "".
	Unready func() string
}

// Switch is a row of buttons, in which the one for the engine's state is filled. The
// function current returns that button's index, or −1. A click only sends a command, so
// the fill moves when the engine reports the new state.
func Switch(s *panel.Scope, sender *panel.Sender, current func() int, actions ...Action) fyne.CanvasObject {
	row := kit.Row(3)
	for i, action := range actions {
		button := Command(s, sender, action)
		s.OnDraw(func() { Fill(button, current() == i) })
		row.Add(kit.Grow(button))
	}
	return row
}

// Command returns a button that sends a line. Unlike [panel.Sender.Button], it is also
// disabled when the line sets an item that this role may not set.
func Command(s *panel.Scope, sender *panel.Sender, action Action) *kit.Button {
	button := s.Button(action.Label, action.Help+" ("+action.Line+")", func() {
		lines := []string{action.Line}
		name, _, _ := strings.Cut(action.Also, " ")
		if _, known := s.App.Dictionary().Command(name); known {
			lines = append(lines, action.Also)
		}
		sender.Start(panel.Task{}, lines...)
	})
	s.OnDraw(func() {
		reason := Refusal(s, action.Line)
		if reason == "" && action.Unready != nil {
			reason = action.Unready()
		}
		button.Refuse(reason)
	})
	return button
}

// Fill fills a button with colour while the state that it stands for is on.
func Fill(button *kit.Button, on bool) {
	importance := widget.MediumImportance
	if on {
		importance = widget.HighImportance
	}
	button.Set(button.Text, button.Icon, importance)
}

// Refusal returns why a line cannot be sent now, or "". For a set command it
// also checks that this user may set the line's first item.
func Refusal(s *panel.Scope, line string) string {
	command, arguments, _ := strings.Cut(line, " ")
	source, sets := strings.CutSuffix(command, ".set")
	if reason := s.App.Refusal(command); reason != "" || !sets {
		return reason
	}
	name, _, _ := strings.Cut(arguments, "=")
	path := source + "." + name
	role := s.App.Status().Role
	switch item, _ := s.App.Dictionary().Item(path); {
	case len(item.SettableBy) == 0:
		return path + " cannot be set."
	case !slices.Contains(item.SettableBy, role):
		return fmt.Sprintf("The role %s may not set %s; %s may.", role, path, strings.Join(item.SettableBy, ", "))
	}
	return s.App.ItemReserved(path)
}

// DropDown returns a drop-down for a choice that the panel keeps, and the engine does not.
func DropDown(options ...string) *widget.Select {
	pick := widget.NewSelect(options, nil)
	pick.Selected = options[0]
	return pick
}

// Menu returns a button that opens a menu of commands. It is hidden if there are none.
func Menu(s *panel.Scope, sender *panel.Sender, subject string, actions ...Action) fyne.CanvasObject {
	var button *kit.Button
	button = s.IconButton(theme.MoreVerticalIcon(), subject+": commands.", func() {
		var items []*fyne.MenuItem
		for _, action := range actions {
			item := fyne.NewMenuItem(action.Label, func() { sender.Send(action.Line) })
			item.Disabled = Refusal(s, action.Line) != ""
			items = append(items, item)
		}
		s.Menu(button, items...)
	})
	button.Hidden = len(actions) == 0
	if !button.Hidden {
		s.OnDraw(func() { button.Refuse(Refusal(s, actions[0].Line)) })
	}
	return button
}
