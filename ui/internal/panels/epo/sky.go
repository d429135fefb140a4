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

// Sky shows one guide camera. Choosing another changes this screen only.
func Sky(s *panel.Scope) fyne.CanvasObject { return s.WithCameras(skyOf) }

func skyOf(s *panel.Scope, cameras []imaging.Camera) fyne.CanvasObject {
	picture := s.Slot()
	caption := newScalingText(2, theme.Muted, false)
	buttons := map[imaging.Camera]*kit.Button{}
	show := func(camera imaging.Camera) {
		picture.Show(func(s *panel.Scope) fyne.CanvasObject {
			view := viewer.New(camera, s.Dispatch)
			display := viewer.DefaultDisplay()
			display.Layers = 0
			view.SetDisplay(display)
			view.SetRecorded(s.App.Playback().Recording != nil)
			s.OnClose(view.Close)
			s.WhileShown(func() func() { return s.App.WatchFrames(camera, view.ShowFrame) })
			knownBy := s.Item("cameras." + strings.ToLower(camera.String()) + ".sensor.known_by")
			s.OnDraw(func() {
				text := "The telescope points at the middle of this picture. "
				if how := knownBy.Value(); !how.Known || how.Text == "design" {
					text += cameraViews[camera].caption
				}
				caption.set(text, theme.Muted)
			})
			return view
		})
		for i, button := range buttons {
			control.Fill(button, i == camera)
		}
	}
	bar := kit.Row(3, kit.Grow(kit.AtLeast(0, 42, caption)))
	for _, camera := range cameras {
		buttons[camera] = s.Button(cameraViews[camera].label, "Show another guide camera on this screen.", func() {
			show(camera)
			shownCamera.Set(s.App, camera)
		})
		bar.Add(kit.Middle(buttons[camera]))
	}
	show(cameras[max(0, slices.Index(cameras, shownCamera.Get(s.App)))])
	body := kit.Column(0, kit.Share(20, picture.Box), kit.Grow(kit.Inset(theme.Padding, theme.Gap, bar)))
	return kit.NewSurface(theme.Panel, theme.Radius, body)
}
