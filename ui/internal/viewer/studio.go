package viewer

import (
	"image"
	"image/color"
	"math"
	"slices"

	"mccs/imaging"
	"mccs/imaging/overlay"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// request is all that a picture depends on, apart from the frame.
type request struct {
	width, height int     // in pixels
	scale         float64 // pixels to a unit of the interface
	display       Display
	surround      color.RGBA
	night         bool

	// The part in view, in unbinned pixels so that it outlasts a change of
	// binning. A zoom of zero fits the frame.
	centreX, centreY, zoom float64

	hovering           bool
	pointerX, pointerY float64 // in pixels
}

// view returns the placing of the sensor's unbinned pixels.
func (r request) view(angle float64) imaging.View {
	view := imaging.View{Width: r.width, Height: r.height, CentreX: r.centreX, CentreY: r.centreY, Zoom: r.zoom, Angle: angle}
	if r.zoom == 0 {
		return view.Fitted(imaging.SensorSize, imaging.SensorSize)
	}
	return view
}

// picture is a finished image, with what is needed to tell where a click fell.
type picture struct {
	image *image.RGBA
	cuts  imaging.Cuts
	// Both are of unbinned pixels.
	view       imaging.View
	projection wcs.Tangent
}

// studio holds what the viewer's goroutine needs to make pictures.
type studio struct {
	frame    *imaging.Frame
	renderer imaging.Renderer
	drawing  overlay.Drawing
	painter  overlay.Painter
}

func (s *studio) paint(p *picture, r request) {
	frame, plane, display := s.frame, s.frame.Plane(), r.display
	p.resize(r.width, r.height)
	p.projection, p.view = frame.Scene.Cameras[frame.Camera], r.view(0)
	if display.NorthUp && hasPointing(p.projection) {
		// North lies clockwise of the camera's up by its position angle.
		_, _, vpa := p.projection.Attitude.Pointing()
		p.view = r.view(-vpa)
	}
	s.painter.Tint = nil
	if r.night {
		display.Colours, s.painter.Tint = imaging.MapRed, redOf
	}
	view := binned(p.view, frame.Binning)
	p.cuts = display.cuts(plane, view.Zoom)
	s.renderer.Surround = r.surround
	s.renderer.Palette.Set(p.cuts, display.Stretch, display.Colours)
	s.renderer.Render(p.image, plane, view)

	surface := overlay.Surface{Projection: &p.projection, View: p.view, Scale: r.scale, Epoch: frame.Start}
	s.drawing.Build(&frame.Scene, frame.Camera, surface, display.Layers)
	s.painter.Paint(p.image, &s.drawing)
	if x, y := p.view.ToImage(r.pointerX, r.pointerY); r.hovering && onSensor(x, y) {
		s.painter.Caption(p.image, r.scale, readout(frame, x, y)...)
	}
}

func (p *picture) resize(width, height int) {
	if p.image == nil {
		p.image = new(image.RGBA)
	}
	n := 4 * width * height
	*p.image = image.RGBA{Pix: slices.Grow(p.image.Pix[:0], n)[:n], Stride: 4 * width, Rect: image.Rect(0, 0, width, height)}
}

func binned(view imaging.View, binning int) imaging.View {
	n := float64(binning)
	view.CentreX, view.CentreY, view.Zoom = (view.CentreX+0.5)/n-0.5, (view.CentreY+0.5)/n-0.5, view.Zoom*n
	return view
}

func onSensor(x, y float64) bool {
	return math.Min(x, y) >= -0.5 && math.Max(x, y) < imaging.SensorSize-0.5
}

func hasPointing(projection wcs.Tangent) bool { return projection.Attitude != sky.Rotation{} }

func redOf(c color.RGBA) color.RGBA { return color.RGBA{max(c.R, c.G, c.B), c.G / 4, c.B / 8, c.A} }
