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

// Position is one of a switch's buttons.
type Position struct {
	Label, Help string
	// Line is the SCL that it sends.
	Line string
}

// Switch is a row of buttons, of which the one in force is filled. A click only
// asks: inForce gives the engine's state, as an index or as −1.
func Switch(s *panel.Scope, sender *panel.Sender, inForce func() int, positions ...Position) fyne.CanvasObject {
	row := kit.Row(3)
	for i, position := range positions {
		button := Command(s, sender, position)
		s.OnDraw(func() { Fill(button, inForce() == i) })
		row.Add(kit.Grow(button))
	}
	return row
}

// Command returns a button that sends a line. Unlike a sender's own, it knows
// that the right to set an item goes with the item.
func Command(s *panel.Scope, sender *panel.Sender, p Position) *kit.Button {
	button := s.Button(p.Label, p.Help+" ("+p.Line+")", func() { sender.Send(p.Line) })
	s.OnDraw(func() { button.Refuse(Refusal(s, p.Line)) })
	return button
}

// Fill shows whether a button's state is in force.
func Fill(button *kit.Button, on bool) {
	importance := widget.MediumImportance
	if on {
		importance = widget.HighImportance
	}
	button.Set(button.Text, button.Icon, importance)
}

// Refusal returns why a line cannot be sent now, or "". For a set command it
// looks at the first item too.
func Refusal(s *panel.Scope, line string) string {
	command, arguments, _ := strings.Cut(line, " ")
	source, sets := strings.CutSuffix(command, ".set")
	if reason := s.App.Refusal(command); reason != "" || !sets {
		return reason
	}
	name, _, _ := strings.Cut(arguments, "=")
	path, role := source+"."+name, s.App.Status().Role
	switch item, _ := s.App.Dictionary().Item(path); {
	case len(item.SettableBy) == 0:
		return path + " cannot be set."
	case !slices.Contains(item.SettableBy, role):
		return fmt.Sprintf("The role %s may not set %s; %s may.", role, path, strings.Join(item.SettableBy, ", "))
	}
	return ""
}

// Pick is a drop-down for a choice that the panel itself keeps.
func Pick(options ...string) *widget.Select {
	pick := widget.NewSelect(options, nil)
	pick.Selected = options[0]
	return pick
}

// Menu returns a button that drops a list of commands. With none it is hidden.
func Menu(s *panel.Scope, sender *panel.Sender, subject string, actions ...Position) fyne.CanvasObject {
	var button *kit.Button
	button = s.IconButton(theme.MoreVerticalIcon(), subject+": commands.", func() {
		var items []*fyne.MenuItem
		for _, action := range actions {
			items = append(items, &fyne.MenuItem{Label: action.Label, Disabled: Refusal(s, action.Line) != "", Action: func() { sender.Send(action.Line) }})
		}
		s.Menu(button, items...)
	})
	button.Hidden = len(actions) == 0
	if !button.Hidden {
		s.OnDraw(func() { button.Refuse(Refusal(s, actions[0].Line)) })
	}
	return button
}
