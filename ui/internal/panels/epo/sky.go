package epo

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/imaging"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
	"mccs/ui/internal/widget/viewer"
)

// cameraViews say how much sky each of SOFIA's cameras sees. The full Moon is 31′ wide.
var cameraViews = [imaging.CameraCount]struct{ label, caption string }{
	imaging.WFI: {"Wide", "Eleven full Moons would fit across it."},
	imaging.FFI: {"Closer", "Two full Moons would fit across it."},
	imaging.FPI: {"Closest", "It is about a quarter as wide as the Moon."},
}

var shownCamera = app.Setting[imaging.Camera]{Name: "epo.camera", Default: imaging.FFI}

var showsChart = app.Setting[bool]{Name: "epo.chart"}

// Sky shows one guide camera, or a chart of the whole sky. Choosing another changes this screen only.
func Sky(s *panel.Scope) fyne.CanvasObject { return s.WithCameras(skyOf) }

func skyOf(s *panel.Scope, cameras []imaging.Camera) fyne.CanvasObject {
	picture := s.Slot()
	caption := newScalingText(2, theme.Muted, false)
	// The last button is the chart's.
	var buttons [imaging.CameraCount + 1]*kit.Button
	show := func(chosen int, build panel.Builder, text string) {
		caption.set(text, theme.Muted)
		picture.Show(build)
		for i, button := range buttons {
			if button != nil {
				control.Fill(button, i == chosen)
			}
		}
	}
	showCamera := func(camera imaging.Camera) {
		const middle = "The telescope points at the middle. "
		show(int(camera), func(s *panel.Scope) fyne.CanvasObject {
			knownBy := s.Item("cameras." + strings.ToLower(camera.String()) + ".sensor.known_by")
			s.OnDraw(func() {
				text := middle
				if how := knownBy.Value(); !how.Known || how.Text == "design" { // the captions are true only of SOFIA's cameras
					text += cameraViews[camera].caption
				}
				caption.set(text, theme.Muted)
			})
			return cameraPicture(s, camera)
		}, middle)
	}
	showChart := func() { show(len(buttons)-1, Chart, "The sky above us. North is at the top, and east on the left.") }
	buttons[len(buttons)-1] = s.Button("Whole sky", "Show where the telescope looks, on a chart of the sky.", func() {
		showChart()
		showsChart.Set(s.App, true)
	})
	bar := kit.Row(3, kit.Grow(kit.AtLeast(0, 42, caption)), kit.Middle(buttons[len(buttons)-1]))
	for _, camera := range cameras {
		buttons[camera] = s.Button(cameraViews[camera].label, "Show another guide camera on this screen.", func() {
			showCamera(camera)
			shownCamera.Set(s.App, camera)
			showsChart.Set(s.App, false)
		})
		bar.Add(kit.Middle(buttons[camera]))
	}
	if showsChart.Get(s.App) || len(cameras) == 0 {
		showChart()
	} else {
		showCamera(cameras[max(0, slices.Index(cameras, shownCamera.Get(s.App)))])
	}
	body := kit.Column(0, kit.Share(20, picture.Box), kit.Grow(kit.Inset(theme.Padding, theme.Gap, bar)))
	return kit.NewSurface(theme.Panel, theme.Radius, body)
}

func cameraPicture(s *panel.Scope, camera imaging.Camera) fyne.CanvasObject {
	view := viewer.New(camera, s.Dispatch)
	display := viewer.DefaultDisplay()
	display.Layers = 0
	view.SetDisplay(display)
	view.SetRecorded(s.App.Playback().Recording != nil)
	s.OnClose(view.Close)
	s.WhileShown(func() func() { return s.App.WatchFrames(camera, view.ShowFrame) })
	return view
}
