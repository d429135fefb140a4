package viewer

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"mccs/imaging"
	"mccs/imaging/sky"
)

const (
	maxZoom = 64
	// scrollPerDoubling makes about three notches of a wheel double the zoom.
	scrollPerDoubling = 75
)

// Tap is a click on the image.
type Tap struct {
	Camera imaging.Camera
	// OnSky is false when there is no frame or the click missed it.
	OnSky bool
	// Direction is ICRS, by the pointing of the frame that was on the screen.
	Direction sky.Vector
}

var (
	_ fyne.Tappable          = (*Viewer)(nil)
	_ fyne.SecondaryTappable = (*Viewer)(nil)
	_ fyne.Scrollable        = (*Viewer)(nil)
	_ fyne.Draggable         = (*Viewer)(nil)
	_ desktop.Hoverable      = (*Viewer)(nil)
	_ desktop.Cursorable     = (*Viewer)(nil)
)

// Fit shows the whole frame.
func (v *Viewer) Fit() {
	v.wanted.zoom = 0
	v.submit()
}

// Tapped implements fyne.Tappable.
func (v *Viewer) Tapped(event *fyne.PointEvent) {
	if v.OnTapped == nil {
		return
	}
	tap := Tap{Camera: v.camera}
	if v.shown != nil && event.Position.Y < v.image.Size().Height {
		if x, y := v.shown.view.ToImage(v.pixelAt(event.Position)); onSensor(x, y) && hasPointing(v.shown.projection) {
			tap.OnSky, tap.Direction = true, v.shown.projection.ToSky(x, y)
		}
	}
	v.OnTapped(tap)
}

// TappedSecondary opens the menu.
func (v *Viewer) TappedSecondary(event *fyne.PointEvent) {
	widget.ShowPopUpMenuAtPosition(v.Menu(), fyne.CurrentApp().Driver().CanvasForObject(v), event.AbsolutePosition)
}

// Scrolled zooms about the pointer. Zooming out ends with the frame fitted.
func (v *Viewer) Scrolled(event *fyne.ScrollEvent) {
	if v.shown == nil {
		return
	}
	view := v.wanted.view(v.shown.view.Angle)
	zoom := min(view.Zoom*math.Exp2(float64(event.Scrolled.DY)/scrollPerDoubling), maxZoom*v.wanted.scale)
	if zoom <= 1.001*view.Fitted(imaging.SensorSize, imaging.SensorSize).Zoom && event.Scrolled.DY <= 0 {
		v.Fit()
		return
	}
	x, y := v.pixelAt(event.Position)
	v.look(view.ZoomedAbout(x, y, zoom))
}

// Dragged pans a view that is zoomed in.
func (v *Viewer) Dragged(event *fyne.DragEvent) {
	if v.shown == nil || v.wanted.zoom == 0 {
		return
	}
	v.wanted.pointerX, v.wanted.pointerY = v.pixelAt(event.Position)
	v.look(v.wanted.view(v.shown.view.Angle).Panned(v.pixelAt(fyne.NewPos(event.Dragged.DX, event.Dragged.DY))))
}

// DragEnd implements fyne.Draggable.
func (*Viewer) DragEnd() {}

// look adopts a view, keeping its centre on the sensor so that the image cannot be lost.
func (v *Viewer) look(view imaging.View) {
	clamp := func(centre float64) float64 { return max(0, min(centre, imaging.SensorSize-1)) }
	v.wanted.centreX, v.wanted.centreY, v.wanted.zoom = clamp(view.CentreX), clamp(view.CentreY), view.Zoom
	v.submit()
}

// MouseIn implements desktop.Hoverable.
func (v *Viewer) MouseIn(event *desktop.MouseEvent) { v.MouseMoved(event) }

// MouseMoved moves the readout's point.
func (v *Viewer) MouseMoved(event *desktop.MouseEvent) {
	v.wanted.hovering = event.Position.Y < v.image.Size().Height
	v.wanted.pointerX, v.wanted.pointerY = v.pixelAt(event.Position)
	v.submit()
}

// MouseOut hides the readout.
func (v *Viewer) MouseOut() {
	v.wanted.hovering = false
	v.submit()
}

// Cursor implements desktop.Cursorable.
func (*Viewer) Cursor() desktop.Cursor { return desktop.CrosshairCursor }

func (v *Viewer) pixelAt(position fyne.Position) (x, y float64) {
	return float64(position.X) * v.wanted.scale, float64(position.Y) * v.wanted.scale
}
