package viewer

import (
	"image/color"
	"math"

	"fyne.io/fyne/v2"

	"mccs/ui/internal/widget/kit"
	"mccs/ui/internal/widget/theme"
)

// CaptionHeight is the room that a viewer takes under its image.
const CaptionHeight = 18

// CreateRenderer implements fyne.Widget.
func (v *Viewer) CreateRenderer() fyne.WidgetRenderer { return widgetRenderer{v} }

// widgetRenderer puts the image over a line with the title and the state.
type widgetRenderer struct{ v *Viewer }

func (r widgetRenderer) Objects() []fyne.CanvasObject {
	return []fyne.CanvasObject{r.v.image, r.v.title, r.v.state, r.v.warning}
}
func (widgetRenderer) MinSize() fyne.Size { return fyne.NewSize(120, 100) }
func (widgetRenderer) Destroy()           {}

func (r widgetRenderer) Layout(size fyne.Size) {
	v := r.v
	top := max(0, size.Height-CaptionHeight)
	var state fyne.CanvasObject = v.state
	if v.warning.Visible() {
		state = v.warning
	}
	width := state.MinSize().Width
	kit.Place(v.title, theme.Padding, top, max(0, size.Width-width-2*theme.Padding-theme.Gap), CaptionHeight)
	kit.Place(state, size.Width-width-theme.Padding, top, width, CaptionHeight)
	// Overlays are pale, so what surrounds an image is dark in every theme.
	dark := theme.Dark
	v.wanted.night = theme.Color(theme.Text) == theme.Theme(theme.Night).Color(theme.Text, 0)
	if v.wanted.night {
		dark = theme.Night
	}
	v.wanted.surround = color.RGBAModel.Convert(theme.Theme(dark).Color(theme.Panel, 0)).(color.RGBA)
	v.sizeImage()
}

func (r widgetRenderer) Refresh() {
	r.Layout(r.v.Size())
	r.v.title.Refresh()
	r.v.state.Refresh()
	r.v.warning.Refresh()
}

func (v *Viewer) showStatus(s status) {
	v.title.SetText(s.title)
	if v.state.Text() != s.state {
		v.state.SetText(s.state)
		v.warning.SetFilled(s.state, s.level)
		v.state.Hidden = s.level != kit.Quiet
		v.warning.Hidden = s.level == kit.Quiet
		v.Refresh()
	}
}

// sizeImage fits the image to the widget, in whole pixels of the screen.
func (v *Viewer) sizeImage() {
	v.wanted.scale = 1
	if c := v.canvas(); c != nil {
		// Unlike Scale, this counts the density of a Retina screen.
		pixels, _ := c.PixelCoordinateForPosition(fyne.NewPos(1000, 0))
		v.wanted.scale = float64(pixels) / 1000
	}
	// A size in whole pixels keeps the GPU from resampling, and blurring, the picture.
	width, height := v.pixelAt(fyne.NewPos(v.Size().Width, max(0, v.Size().Height-CaptionHeight)))
	v.wanted.width, v.wanted.height = int(width), int(height)
	v.image.Resize(fyne.NewSize(float32(math.Floor(width)/v.wanted.scale), float32(math.Floor(height)/v.wanted.scale)))
	v.submit()
}
