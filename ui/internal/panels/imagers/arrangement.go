package imagers

import (
	"fyne.io/fyne/v2"

	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
	"mccs/ui/internal/widget/viewer"
)

// arrangement lays out one to three panels, side by side or with one of them large.
type arrangement struct {
	large      int
	sideBySide bool
}

func (*arrangement) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(520, 290) }

func (a *arrangement) Layout(panels []fyne.CanvasObject, size fyne.Size) {
	count := float32(len(panels))
	if a.sideBySide || count == 1 {
		width := (size.Width - (count-1)*theme.Gap) / count
		for i, p := range panels {
			kit.Place(p, float32(i)*(width+theme.Gap), 0, width, size.Height)
		}
		return
	}
	// The width is shared so that the images are as near to square as the room allows.
	smallHeight := (size.Height - theme.Gap) / 2
	largeSide, smallSide := size.Height-viewer.CaptionHeight, smallHeight-viewer.CaptionHeight
	largeWidth := (size.Width - theme.Gap) * largeSide / max(1, largeSide+smallSide)
	if count == 2 { // the small one has the column to itself
		smallHeight = size.Height
	}
	var top float32
	for i, p := range panels {
		if i == a.large {
			kit.Place(p, 0, 0, largeWidth, size.Height)
			continue
		}
		kit.Place(p, largeWidth+theme.Gap, top, size.Width-largeWidth-theme.Gap, smallHeight)
		top += smallHeight + theme.Gap
	}
}
