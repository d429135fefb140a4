// Package imagers shows the three guide cameras together.
package imagers

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"mccs/app"
	"mccs/imaging"
	"mccs/ui/internal/kit"
	"mccs/ui/internal/look"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/viewer"
)

// captionHeight is the room that a viewer takes under its image.
const captionHeight = 18

var enlarged = app.Setting[imaging.Camera]{Name: "imagers.enlarged", Default: imaging.WFI}

// Panel shows one camera large and the other two beside it.
func Panel(s *panel.Scope) fyne.CanvasObject {
	arrangement := &oneLarge{large: int(enlarged.Get(s.App)) % imaging.CameraCount}
	all := container.New(arrangement)
	for camera := range imaging.Camera(imaging.CameraCount) {
		view := viewer.New(camera, s.Dispatch)
		s.OnClose(view.Close)
		s.OnClose(s.App.WatchFrames(camera, view.ShowFrame))

		enlarge := s.Button("", fmt.Sprintf("Show the %s large.", camera), func() {
			arrangement.large = int(camera)
			all.Refresh()
			enlarged.Set(s.App, camera)
		})
		enlarge.Set("", theme.ViewFullScreenIcon(), widget.MediumImportance)
		s.OnDraw(func() { kit.SetVisible(enlarge, arrangement.large != int(camera)) })
		corner := kit.Column(0, kit.Row(0, kit.Grow(), enlarge))
		all.Add(kit.NewSurface(look.Panel, look.Radius, container.NewStack(view, kit.Inset(4, 4, corner))))
	}
	return all
}

// oneLarge lays out three panels, sharing the width so that the images in them
// are as near to square as the room allows.
type oneLarge struct{ large int }

func (*oneLarge) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(520, 320) }

func (l *oneLarge) Layout(panels []fyne.CanvasObject, size fyne.Size) {
	smallHeight := (size.Height - look.Gap) / 2
	largeSide, smallSide := size.Height-captionHeight, smallHeight-captionHeight
	largeWidth := (size.Width - look.Gap) * largeSide / max(1, largeSide+smallSide)
	var top float32
	for i, p := range panels {
		if i == l.large {
			kit.Place(p, 0, 0, largeWidth, size.Height)
			continue
		}
		kit.Place(p, largeWidth+look.Gap, top, size.Width-largeWidth-look.Gap, smallHeight)
		top += smallHeight + look.Gap
	}
}
