package imagers

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/viewertools"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

const cameraCommand = "ta_state.camera"

// cameraCard sets up the chosen camera, for everyone who watches it.
func (p *cameraPanel) cameraCard(s *panel.Scope) (string, fyne.CanvasObject) {
	camera := p.group.Chosen().Camera()
	name := scriptName(camera)
	knownBy := s.Item("cameras." + name + ".sensor.known_by")
	// The ICD's command has SOFIA's exposure times, and SOFIA's cameras are known by design.
	isCommanded := func() bool { return knownBy.Value().Known && knownBy.Value().Text != "design" }
	send := func(argument, value string) {
		if isCommanded() && argument == "integration" {
			p.control.send(fmt.Sprintf("cameras.setup camera=%s integration=%s", name, panel.Word(value)))
			return
		}
		p.control.send(fmt.Sprintf("%s camera=%s %s=%s", cameraCommand, name, argument, panel.Word(value)))
	}
	// A setting's buttons show the engine's value, so a refused change does not show as made.
	setting := func(argument, help string, values ...string) fyne.CanvasObject {
		item := s.Item(cameraCommand + "." + name + "." + argument)
		tools := viewertools.Options(s, help+" ("+cameraCommand+")", values, func() int {
			value := item.Value()
			return slices.IndexFunc(values, func(v string) bool { return v == value.Text || v == fmt.Sprint(value.Number) })
		}, func(n int) { send(argument, values[n]) })
		s.OnDraw(func() {
			for _, tool := range tools {
				tool.Refuse(s.App.Refusal(cameraCommand))
			}
		})
		return viewertools.Strip(tools)
	}
	exposure := kit.NewField("other")
	integration := s.Item(cameraCommand + "." + name + ".integration")
	exposure.OnSubmitted = func(text string) {
		send("integration", strings.TrimSpace(text))
		p.group.Chosen().Focus()
	}
	s.OnDraw(func() {
		kit.SetEnabled(exposure, s.App.Refusal(cameraCommand) == "")
		value := integration.Value()
		text := fmt.Sprint(value.Number)
		if value.Known && s.Window.Canvas().Focused() != exposure && exposure.Text != text {
			exposure.SetText(text)
		}
	})
	logButton := func(label string, frames int) fyne.CanvasObject {
		command := camera.Source() + ".log"
		return s.CommandButton(label, "Write what comes next as FITS, in the engine's imager_data folder.", command, func() {
			p.control.send(fmt.Sprintf("%s type=fits n_times=%d", command, frames))
			p.control.showSuccess = true
		})
	}
	usualExposures := setting("integration", "the exposure time, in seconds.", "0.1", "0.3", "1", "3")
	exposing := p.exposureButtons(s, name)
	s.OnDraw(func() { kit.SetVisible(exposing, isCommanded()) })
	return "Camera · " + camera.String(), kit.Column(theme.Gap,
		kit.NewForm(
			kit.FormRow{Label: "Seconds", Control: kit.Row(theme.Gap, kit.Grow(usualExposures), kit.AtLeast(76, 0, exposure))},
			kit.FormRow{Label: "Binning", Control: setting("binning", "how many pixels each way are joined into one.", "1", "2", "4")},
			kit.FormRow{Label: "Bits", Control: setting("adcu", "the bits in a pixel.", "8", "14", "16")},
		),
		exposing,
		container.NewGridWithColumns(2, logButton("Log a frame", 1), logButton("Log 10", 10)),
	)
}
