// Package viewer shows one camera's frames.
package viewer

import (
	"image"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"mccs/imaging"
	"mccs/imaging/sky"
)

// Tap is a click on the image.
type Tap struct {
	Camera imaging.Camera
	// OnSky is false when there is no frame or the click missed it.
	OnSky     bool
	Direction sky.Vector
}

// Viewer is a widget that shows the frames that it is given.
type Viewer struct {
	widget.BaseWidget
	// OnTapped is called on the UI thread.
	OnTapped func(Tap)

	camera   imaging.Camera
	dispatch func(func())
	picture  *canvas.Image
}

// New returns a viewer. Dispatch runs a function on the UI thread, as fyne.Do does.
func New(camera imaging.Camera, dispatch func(func())) *Viewer {
	v := &Viewer{camera: camera, dispatch: dispatch}
	v.picture = &canvas.Image{FillMode: canvas.ImageFillContain, ScaleMode: canvas.ImageScaleFastest}
	v.ExtendBaseWidget(v)
	return v
}

// ShowFrame displays a frame. It may be called from any goroutine, and the caller
// may reuse the frame's pixels once it returns.
func (v *Viewer) ShowFrame(frame *imaging.Frame) {
	grey := image.NewGray(image.Rect(0, 0, frame.Size(), frame.Size()))
	low := slices.Min(frame.Pixels)
	for i, count := range frame.Pixels {
		grey.Pix[i] = uint8(min(count-low, 255))
	}
	v.dispatch(func() {
		v.picture.Image = grey
		v.picture.Refresh()
	})
}

// Tapped implements fyne.Tappable.
func (v *Viewer) Tapped(*fyne.PointEvent) {
	if v.OnTapped != nil {
		v.OnTapped(Tap{Camera: v.camera})
	}
}

// Close ends the viewer's work.
func (v *Viewer) Close() {}

// CreateRenderer implements fyne.Widget.
func (v *Viewer) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(v.picture) }
