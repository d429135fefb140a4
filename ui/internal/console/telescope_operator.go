package console

import (
	"fyne.io/fyne/v2"

	"mccs/ui/internal/alarms"
	"mccs/ui/internal/commands"
	"mccs/ui/internal/imagers"
	"mccs/ui/internal/kit"
	"mccs/ui/internal/look"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/telescope"
)

// telescopeOperator has state on the left, the sky in the middle and controls
// on the right.
func telescopeOperator(s *panel.Scope) fyne.CanvasObject {
	state := kit.Column(look.Gap, kit.Share(3, telescope.Pointing(s)), kit.Share(5, telescope.Drives(s)), kit.Share(4, telescope.Aircraft(s)))
	messages := s.Tabs("messages",
		panel.Tab{Title: "Alarms", Build: alarms.List},
		panel.Tab{Title: "Alerts", Build: alarms.Alerts},
		panel.Tab{Title: "Commands", Build: commands.Journal},
	)
	sky := kit.Column(look.Gap, kit.Share(20, imagers.Panel(s)), kit.Grow(kit.AtLeast(0, 104, messages)))
	controls := kit.Column(look.Gap, telescope.Motion(s), telescope.Goto(s), kit.Grow(telescope.Positions(s)), telescope.Instrument(s))
	return kit.Row(look.Gap,
		kit.Grow(kit.AtLeast(244, 0, state)),
		kit.Share(10, sky),
		kit.Grow(kit.AtLeast(256, 0, controls)),
	)
}
