package viewer

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"mccs/imaging"
	"mccs/imaging/sky"
)

const (
	maxZoom = 64
	// scrollPerDoubling makes about three notches of a wheel double the zoom.
	scrollPerDoubling = 75
)

// Spot is a place under the pointer.
type Spot struct {
	// X and Y are in unbinned pixels, from 0 at the top left.
	X, Y    float64
	OnImage bool
	// Direction is ICRS, by the pointing of the image that was on the screen. It
	// holds beyond the image's edge too.
	Direction sky.Vector
	OnSky     bool
	// PixelsPerUnit and AnglePerUnit are the size of one of Fyne's units of length at the
	// spot, in the image's pixels and in radians.
	PixelsPerUnit, AnglePerUnit float64
}

// Drag is called for each move of the pointer during a drag. The last call has done set.
type Drag func(at Spot, done bool)

var (
	_ fyne.Tappable      = (*Viewer)(nil)
	_ fyne.Scrollable    = (*Viewer)(nil)
	_ fyne.Draggable     = (*Viewer)(nil)
	_ fyne.Focusable     = (*Viewer)(nil)
	_ desktop.Hoverable  = (*Viewer)(nil)
	_ desktop.Cursorable = (*Viewer)(nil)
)

// SpotAt returns what is shown at a position in the widget.
func (v *Viewer) SpotAt(position fyne.Position) (at Spot) {
	p := v.shown
	if p == nil {
		return at
	}
	at.X, at.Y = p.view.ToImage(v.pixelAt(position))
	at.OnImage = p.contains(at.X, at.Y) && position.Y < v.image.Size().Height
	at.PixelsPerUnit = v.wanted.scale / p.view.Zoom
	at.OnSky = p.projection != nil
	if at.OnSky {
		at.Direction = p.projection.ToSky(at.X, at.Y)
		at.AnglePerUnit = at.PixelsPerUnit * p.pixelAngle(at.X, at.Y)
	}
	return at
}

// SpotOf returns the spot at a point of the image on show.
func (v *Viewer) SpotOf(x, y float64) Spot {
	at := v.SpotAt(v.PositionOf(x, y))
	at.OnImage = v.shown != nil && v.shown.contains(x, y)
	return at
}

// PositionOf returns where in the widget a point of the image is shown.
func (v *Viewer) PositionOf(x, y float64) fyne.Position {
	if v.shown == nil {
		return fyne.Position{}
	}
	x, y = v.shown.view.ToScreen(x, y)
	return fyne.NewPos(float32(x/v.wanted.scale), float32(y/v.wanted.scale))
}

// AreaAt returns the number of the area of interest that holds a spot, or 0.
func (v *Viewer) AreaAt(at Spot) int {
	if !at.OnSky {
		return 0
	}
	for _, area := range v.shown.areas {
		x, y, ok := v.shown.projection.ToPixel(area.Centre)
		inside := math.Abs(at.X-x) <= float64(area.Columns)/2 && math.Abs(at.Y-y) <= float64(area.Rows)/2
		if ok && area.Camera == v.camera && inside {
			return area.ID
		}
	}
	return 0
}

// SetSelection outlines a rectangle, in unbinned pixels. An empty rectangle removes the outline.
func (v *Viewer) SetSelection(selection image.Rectangle) {
	v.wanted.selection = selection
	v.submit()
}

// Fit shows the whole image.
func (v *Viewer) Fit() {
	v.wanted.zoom = 0
	v.submit()
}

// Zoom magnifies the view about its middle.
func (v *Viewer) Zoom(factor float64) {
	v.zoomAbout(float64(v.wanted.width)/2, float64(v.wanted.height)/2, factor)
}

// Scrolled zooms about the pointer.
func (v *Viewer) Scrolled(event *fyne.ScrollEvent) {
	x, y := v.pixelAt(event.Position)
	v.zoomAbout(x, y, math.Exp2(float64(event.Scrolled.DY)/scrollPerDoubling))
}

// zoomAbout zooms about a point of the screen. A camera's frame shrinks no further than
// to fit. A still can shrink further, because a footprint may be larger than the image.
func (v *Viewer) zoomAbout(x, y, factor float64) {
	if v.shown == nil {
		return
	}
	view := v.wanted.view(v.shown.geometry)
	fitted := view.Fitted(v.shown.width, v.shown.height).Zoom
	zoom := max(fitted/16, min(view.Zoom*factor, max(fitted, maxZoom*v.wanted.scale)))
	if v.still == nil && zoom <= 1.001*fitted && factor <= 1 {
		v.Fit()
		return
	}
	v.setView(view.ZoomedAbout(x, y, zoom))
}

// setView changes the view. It keeps the centre on the image, so that the user cannot
// pan the image out of sight.
func (v *Viewer) setView(view imaging.View) {
	clamp := func(centre float64, size int) float64 { return max(0, min(centre, float64(size-1))) }
	v.wanted.centreX = clamp(view.CentreX, v.shown.width)
	v.wanted.centreY = clamp(view.CentreY, v.shown.height)
	v.wanted.zoom = view.Zoom
	v.submit()
}

// Tapped implements fyne.Tappable.
func (v *Viewer) Tapped(event *fyne.PointEvent) {
	v.Focus()
	if v.OnTapped != nil {
		v.OnTapped(v.SpotAt(event.Position))
	}
}

// Dragged pans, unless OnDragged takes the drag.
func (v *Viewer) Dragged(event *fyne.DragEvent) {
	if v.shown == nil {
		return
	}
	if !v.dragging && v.OnDragged != nil {
		v.drag = v.OnDragged(v.SpotAt(event.Position.Subtract(event.Dragged)))
	}
	v.dragging, v.draggedTo = true, event.Position
	v.wanted.pointerX, v.wanted.pointerY = v.pixelAt(event.Position)
	if v.drag != nil {
		v.drag(v.SpotAt(event.Position), false)
	} else if v.wanted.zoom != 0 {
		dx, dy := v.pixelAt(fyne.NewPos(event.Dragged.DX, event.Dragged.DY))
		v.setView(v.wanted.view(v.shown.geometry).Panned(dx, dy))
	}
	v.submit()
}

// DragEnd implements fyne.Draggable.
func (v *Viewer) DragEnd() {
	if v.drag != nil {
		v.drag(v.SpotAt(v.draggedTo), true)
	}
	v.dragging, v.drag = false, nil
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
