package director

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

type faultText struct{ label, help string }

// faultTexts describe the simulator's faults. A fault that is not listed shows its own name.
var faultTexts = map[string]faultText{
	"ta_disconnect":       {"TA link", "Drop the link to the telescope."},
	"das_disconnect":      {"DAS link", "Drop the link to the aircraft's data."},
	"wfi_disconnect":      {"WFI link", "Drop the link to the wide field imager."},
	"ffi_disconnect":      {"FFI link", "Drop the link to the fine field imager."},
	"fpi_disconnect":      {"FPI link", "Drop the link to the focal plane imager."},
	"door_jam":            {"Door jam", "Jam the cavity door. It shows when the door next moves."},
	"wvm_timeout":         {"WVM silent", "Silence the water vapour monitor."},
	"undervoltage":        {"Low voltage", "Let the generators' voltage sag."},
	"turbulence":          {"Turbulence", "Shake the telescope."},
	"cloud":               {"Cloud", "Hide the stars."},
	"warm_air":            {"Warm air", "Warm the telescope, which shifts its focus."},
	"gyro_jolt":           {"Gyro jolt", "Knock the gyros off their calibration."},
	"imager_misalignment": {"Imager shift", "Misalign the imagers."},
	"mirror_misalignment": {"Mirror shift", "Misalign the secondary mirror."},
	"si_misalignment":     {"SI shift", "Misalign the instrument."},
}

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
			text, ok := faultTexts[fault.Name]
			if !ok {
				text = faultText{fault.Name, "Start this fault."}
			}
			buttonScope := s.Child()
			button := buttonScope.CommandButton(text.label, text.help+" Click again to end it.", "sim.fault", func() {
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
		if names := strings.Fields(active.Value().Text); len(names) > 0 {
			summary.Set("Active: "+strings.Join(names, ", "), theme.Caution)
		} else {
			summary.Set("No fault is active.", theme.Muted)
		}
	})
	return control.Page(sender, grid, summary)
}
