package director

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/app"
	"mccs/engine/scl"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

var speeds = []float64{1, 10, 60, 600}

// Simulator runs the mission clock and loads plans.
func Simulator(s *panel.Scope) fyne.CanvasObject {
	sender := s.Sender()
	paused, speed := s.Item("sim.paused"), s.Item("sim.speed")
	autoAcquire := s.Item("sim.auto_acquire")
	var speedButtons []control.Position
	for _, factor := range speeds {
		speedButtons = append(speedButtons, control.Position{
			Label: fmt.Sprintf("%g×", factor),
			Help:  "Set how fast the mission clock runs.",
			Line:  fmt.Sprintf("sim.speed factor=%g", factor),
		})
	}
	state := control.Derived(s, "Mission clock", func() kit.Reading {
		if paused.Value().Number == 1 {
			return control.Say(paused.Value(), "Paused", kit.Caution)
		}
		return control.Say(speed.Value(), "Running at "+speed.Value().Text+"×", kit.Normal)
	})
	indexIn := func(item *app.Item, values ...float64) func() int {
		return func() int { return slices.Index(values, item.Value().Number) }
	}
	return control.Page(sender,
		state,
		control.Switch(s, sender, indexIn(paused, 0, 1),
			control.Position{Label: "Run", Help: "Start the mission clock.", Line: "sim.resume"},
			control.Position{Label: "Pause", Help: "Stop the mission clock.", Line: "sim.pause"}),
		control.Switch(s, sender, indexIn(speed, speeds...), speedButtons...),
		control.Labelled("Pointing after each turn", control.Switch(s, sender, indexIn(autoAcquire, 1, 0),
			control.Position{
				Label: "Automatic", Line: "sim.set auto_acquire=yes",
				Help: "A stand-in for the operator points at each leg's target.",
			},
			control.Position{
				Label: "By the operator", Line: "sim.set auto_acquire=no",
				Help: "Leave each leg's pointing to the operator.",
			})),
		control.Labelled("Flight plan", planPicker(s, sender)),
	)
}

func planPicker(s *panel.Scope, sender *panel.Sender) fyne.CanvasObject {
	const demo = "The demo flight"
	const pollInterval = 5 * time.Second
	pick := control.Pick(demo)
	control.Query(s, "sim.plans", func() time.Time { return time.Now().Truncate(pollInterval) }, func(files scl.Value) {
		options := []string{demo}
		for _, file := range files.Items {
			options = append(options, file.Text)
		}
		if !slices.Equal(options, pick.Options) {
			pick.SetOptions(options)
		}
	})
	load := s.CommandButton("Fly", "Fly this plan. The list is the engine's folder mission_data/flight_plans.", "sim.load", func() {
		if pick.Selected == demo {
			sender.Send("sim.load")
		} else {
			sender.Send("sim.load file=" + scl.Quote(pick.Selected))
		}
	})
	s.OnDraw(func() { kit.SetEnabled(pick, !load.Disabled()) })
	return kit.Row(3, kit.Grow(pick), load)
}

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
