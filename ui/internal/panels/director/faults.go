package director

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/app"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/condition"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// Faults has a button for each of the simulator's faults, which starts and ends it.
func Faults(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	active := s.Item("sim.faults.active")
	grid := container.NewGridWithColumns(3)
	isActive := func(name string) bool { return slices.Contains(strings.Fields(active.Value().Text), name) }
	s.OnDraw(func() { // a remote engine's dictionary comes after the sign-in
		command, known := s.App.Dictionary().Command("sim.fault")
		if !known || len(grid.Objects) > 0 {
			return
		}
		for _, fault := range command.Arguments[0].Choices {
			label, help := condition.DescribeFault(fault.Name)
			buttonScope := s.Child()
			button := buttonScope.CommandButton(label, help+" Click again to end it.", "sim.fault", func() {
				line := "sim.fault name=" + fault.Name
				if isActive(fault.Name) {
					sender.Send(line + " active=no")
				} else {
					sender.Send(line)
				}
			})
			buttonScope.OnDraw(func() { control.Fill(button, isActive(fault.Name)) })
			grid.Add(button)
		}
	})
	summary := kit.NewParagraph("", theme.Muted)
	s.OnDraw(func() {
		if s.App.Status().Source == app.Drill {
			summary.Set("In a drill the faults are hidden, and cannot be changed.", theme.Muted)
		} else if names := strings.Fields(active.Value().Text); len(names) > 0 {
			summary.Set("Active: "+strings.Join(names, ", "), theme.Caution)
		} else if now := active.Value(); now.Stale || !now.Known {
			summary.Set("The active faults are not known.", theme.Muted)
		} else {
			summary.Set("No fault is active.", theme.Muted)
		}
	})
	return control.Page(sender, grid, summary)
}
