package panel

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"mccs/imaging"
)

// WithCameras shows what build makes for the cameras that the observatory has, and builds it
// again if they change. An engine or a recording that does not list them has all three.
// The list may be empty.
func (s *Scope) WithCameras(build func(*Scope, []imaging.Camera) fyne.CanvasObject) fyne.CanvasObject {
	present := s.Item("cameras.present")
	slot := s.Slot()
	var shown []imaging.Camera
	update := func() {
		value := present.Value()
		if shown != nil && !value.Known {
			return
		}
		all := []imaging.Camera{imaging.WFI, imaging.FFI, imaging.FPI}
		cameras := slices.DeleteFunc(slices.Clone(all), func(c imaging.Camera) bool {
			return !strings.Contains(value.Text, strings.ToLower(c.String()))
		})
		if !value.Known {
			cameras = all
		}
		if shown == nil || !slices.Equal(cameras, shown) {
			shown = cameras
			slot.Show(func(s *Scope) fyne.CanvasObject { return build(s, cameras) })
		}
	}
	update()
	s.OnDraw(update)
	return slot.Box
}
