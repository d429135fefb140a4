package epo

import (
	"fyne.io/fyne/v2"

	"mccs/app"
	"mccs/imaging"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panel/control"
	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
	"mccs/ui/internal/widget/viewer"
)

// cameraViews say how much sky each camera sees. The full Moon is 31′ wide.
var cameraViews = [imaging.CameraCount]struct{ label, caption string }{
	imaging.WFI: {"Wide", "Eleven full Moons would fit across it."},
	imaging.FFI: {"Closer", "Two full Moons would fit across it."},
	imaging.FPI: {"Closest", "It is about a quarter as wide as the Moon."},
}

var shownCamera = app.Setting[imaging.Camera]{Name: "epo.camera", Default: imaging.FFI}

// Sky shows one guide camera. Choosing another changes this screen only.
func Sky(s *panel.Scope) fyne.CanvasObject {
	picture := s.Slot()
	caption := newScalingText(2, theme.Muted, false)
	var buttons [imaging.CameraCount]*kit.Button
	show := func(camera imaging.Camera) {
		picture.Show(func(s *panel.Scope) fyne.CanvasObject {
			view := viewer.New(camera, s.Dispatch)
			display := viewer.DefaultDisplay()
			display.Layers = 0
			view.SetDisplay(display)
			view.SetRecorded(s.App.Playback().Recording != nil)
			s.OnClose(view.Close)
			s.WhileShown(func() func() { return s.App.WatchFrames(camera, view.ShowFrame) })
			return view
		})
		caption.set("The telescope points at the middle of this picture. "+cameraViews[camera].caption, theme.Muted)
		for i, button := range buttons {
			control.Fill(button, i == int(camera))
		}
	}
	bar := kit.Row(3, kit.Grow(kit.AtLeast(0, 42, caption)))
	for camera := range imaging.Camera(imaging.CameraCount) {
		buttons[camera] = s.Button(cameraViews[camera].label, "Show another guide camera on this screen.", func() {
			show(camera)
			shownCamera.Set(s.App, camera)
		})
		bar.Add(kit.Middle(buttons[camera]))
	}
	show(shownCamera.Get(s.App) % imaging.CameraCount)
	body := kit.Column(0, kit.Share(20, picture.Box), kit.Grow(kit.Inset(theme.Padding, theme.Gap, bar)))
	return kit.NewSurface(theme.Panel, theme.Radius, body)
}
