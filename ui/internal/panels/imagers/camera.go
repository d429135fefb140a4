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

const configure = "ta_state.camera"

// cameraCard sets up the chosen camera, for everyone who watches it.
func (d *desk) cameraCard(s *panel.Scope) (string, fyne.CanvasObject) {
	camera := d.box.Chosen().Camera()
	name := strings.ToLower(camera.String())
	send := func(argument, value string) {
		d.control.send(fmt.Sprintf("%s camera=%s %s=%s", configure, name, argument, panel.Word(value)))
	}
	// setting shows what the engine has, so a refusal leaves no false state.
	setting := func(argument, help string, values ...string) fyne.CanvasObject {
		item := s.Item(configure + "." + name + "." + argument)
		tools := viewertools.Options(s, help+" ("+configure+")", values, func() int {
			value := item.Value()
			return slices.IndexFunc(values, func(v string) bool { return v == value.Text || v == fmt.Sprint(value.Number) })
		}, func(n int) { send(argument, values[n]) })
		s.OnDraw(func() {
			for _, tool := range tools {
				tool.Refuse(s.App.Refusal(configure))
			}
		})
		return viewertools.Strip(tools)
	}
	exposure, now := kit.NewField("0.01 to 10"), s.Item(configure+"."+name+".integration")
	exposure.OnSubmitted = func(text string) {
		send("integration", strings.TrimSpace(text))
		d.box.Chosen().Focus()
	}
	s.OnDraw(func() {
		kit.SetEnabled(exposure, s.App.Refusal(configure) == "")
		if value := now.Value(); value.Known && s.Window.Canvas().Focused() != exposure && exposure.Text != fmt.Sprint(value.Number) {
			exposure.SetText(fmt.Sprint(value.Number))
		}
	})
	log := func(label string, frames int) fyne.CanvasObject {
		command := camera.Source() + ".log"
		return s.CommandButton(label, "Write what comes next as FITS, in the engine's imager_data folder.", command, func() {
			d.control.send(fmt.Sprintf("%s type=fits n_times=%d", command, frames))
			d.control.announce = true
		})
	}
	return "Camera · " + camera.String(), kit.Column(theme.Gap,
		kit.NewForm(
			kit.FormRow{Label: "Seconds", Control: kit.Row(theme.Gap,
				kit.Grow(setting("integration", "the exposure time, in seconds.", "0.1", "0.3", "1", "3")), kit.AtLeast(76, 0, exposure))},
			kit.FormRow{Label: "Binning", Control: setting("binning", "how many pixels each way are joined into one.", "1", "2", "4")},
			kit.FormRow{Label: "Bits", Control: setting("adcu", "the bits in a pixel.", "8", "14", "16")},
		),
		container.NewGridWithColumns(2, log("Log a frame", 1), log("Log 10", 10)),
	)
}
