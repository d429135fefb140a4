package console

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"mccs/ui/internal/panel"
	"mccs/ui/internal/widget/kit"
)

// tallWindow is the height from which a window has room for more panels.
const tallWindow = 960

// addIfTall ends a column with a panel that exists only while the window is tall.
func addIfTall(s *panel.Scope, column *fyne.Container, weight float32, build panel.Builder) {
	slot := s.Slot()
	place := kit.Share(weight, container.New(noMinSize{}, slot.Box))
	place.Hide()
	column.Add(place)
	s.OnDraw(func() {
		tall := s.Window.Canvas().Size().Height >= tallWindow
		if tall == place.Visible() {
			return
		}
		if tall {
			slot.Show(build)
		} else {
			slot.Show(func(*panel.Scope) fyne.CanvasObject { return kit.Grow() })
		}
		kit.SetVisible(place, tall)
		column.Refresh()
	})
}

// noMinSize is a layout with no minimum size, so that its content never keeps the
// window from shrinking.
type noMinSize struct{}

func (noMinSize) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (noMinSize) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }
