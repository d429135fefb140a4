package telescope

import (
	"fmt"
	"math"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	fynetheme "fyne.io/fyne/v2/theme"

	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// tweakSteps are in arcseconds.
var tweakSteps = []float64{0.5, 1, 2, 5, 10, 30, 60}

// Tweak is a pad that nudges the boresight across the sky, or across the image of the camera
// with the closest view.
func Tweak(s *panel.Scope) fyne.CanvasObject { return s.WithCameras(tweakPad) }

func tweakPad(s *panel.Scope, cameras []imaging.Camera) fyne.CanvasObject {
	const onSky = "North up"
	camera, directions := imaging.FPI, []string{onSky}
	if len(cameras) > 0 {
		camera = cameras[len(cameras)-1]
		directions = []string{camera.String() + " image", onSky}
	}
	name := strings.ToLower(camera.String())
	sender := s.Sender()
	dec := s.Item("coord.pos.sibs.dec")
	scale := s.Item("cameras." + name + ".sensor.scale")
	var sizes []string
	for _, step := range tweakSteps {
		sizes = append(sizes, fmt.Sprintf("%g″", step))
	}
	size, frame := control.DropDown(sizes...), control.DropDown(directions...)
	size.Selected = "2″"
	arrow := func(icon fyne.Resource, onScreen, compass string, right, up int) fyne.CanvasObject {
		help := fmt.Sprintf("Move the boresight a step %s on the image, or %s on the sky.", onScreen, compass)
		button := s.CommandButton("", help, "ta_pos.tweak", func() {
			step := tweakSteps[size.SelectedIndex()]
			pixels := step / camera.ArcsecPerPixel() // an earlier release's engine publishes no scale
			if scale.Value().Known {
				pixels = step / scale.Value().Number
			}
			system := name + "rf"
			x, y := pixels, pixels
			across := right
			if frame.Selected == onSky { // x is in seconds of RA, which grows to the left
				system = "erf"
				x, y = step/15/math.Cos(dec.Value().Number*sky.Degree), step
				across = -right
			}
			sender.SendInTurn(fmt.Sprintf("ta_pos.tweak_define coord_sys=%s mode=step x=%.4f y=%.4f", system, x, y),
				fmt.Sprintf("ta_pos.tweak x=%d y=%d", across, up))
		})
		button.Icon = icon
		return button
	}
	north := arrow(fynetheme.MoveUpIcon(), "up", "north", 0, 1)
	east := arrow(fynetheme.NavigateBackIcon(), "left", "east", -1, 0)
	west := arrow(fynetheme.NavigateNextIcon(), "right", "west", 1, 0)
	south := arrow(fynetheme.MoveDownIcon(), "down", "south", 0, -1)
	pad := container.NewGridWithColumns(3,
		kit.Grow(), north, kit.Grow(),
		east, kit.Grow(), west,
		kit.Grow(), south, kit.Grow(),
	)
	choices := kit.Column(theme.Gap, control.Labelled("Step", size), control.Labelled("Directions", frame))
	return control.Page(sender, kit.Row(14, kit.AtLeast(126, 114, pad), kit.Grow(choices)))
}
