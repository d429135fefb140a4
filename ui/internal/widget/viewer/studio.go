package viewer

import (
	"image"
	"image/color"
	"slices"

	"mccs/imaging"
	"mccs/imaging/overlay"
	"mccs/imaging/sky"
)

// Sketch is what is drawn over a still. It must not change once it is shown.
type Sketch struct {
	Scene imaging.Scene
	// Handles are the places that can be dragged.
	Handles []sky.Vector
}

// request is all that a picture depends on, apart from the image.
type request struct {
	width, height int     // in pixels
	scale         float64 // screen pixels in one of Fyne's units of length
	display       Display
	surround      color.RGBA
	night         bool

	// The part in view, in unbinned pixels. A zoom of zero fits the image.
	centreX, centreY, zoom float64

	hovering           bool
	pointerX, pointerY float64 // in pixels

	sketch    *Sketch
	chosen    Spot
	band      image.Rectangle // in unbinned pixels
	histogram bool
	stale     bool
}

// view returns how an image's unbinned pixels are placed on the screen.
func (r request) view(c chart) imaging.View {
	view := imaging.View{Width: r.width, Height: r.height, CentreX: r.centreX, CentreY: r.centreY, Zoom: r.zoom}
	if r.display.NorthUp {
		view.Angle, view.Mirrored = c.northUp()
	}
	if r.zoom == 0 {
		return view.Fitted(c.width, c.height)
	}
	return view
}

// picture is a rendered image, with the values that were worked out to render it.
type picture struct {
	image *image.RGBA
	chart
	view      imaging.View
	areas     []imaging.AOI
	cuts      imaging.Cuts
	histogram *imaging.Histogram // nil unless asked for
	star      *Star              // nil unless one is chosen
}

func (p *picture) resize(width, height int) {
	if p.image == nil {
		p.image = new(image.RGBA)
	}
	n := 4 * width * height
	*p.image = image.RGBA{Pix: slices.Grow(p.image.Pix[:0], n)[:n], Stride: 4 * width, Rect: image.Rect(0, 0, width, height)}
}

// frameRenderer renders pictures, and reuses its buffers from one to the next.
type studio struct {
	renderer imaging.Renderer
	drawing  overlay.Drawing
	painter  overlay.Painter
	kept     stillCache
}

// stillCache avoids reading every pixel of a large still each time the pointer moves.
type stillCache struct {
	of        *Still
	extremes  *imaging.Cuts
	histogram *imaging.Histogram
	cuts      imaging.Cuts
	levels    imaging.Plane[uint16]
}

func (s *studio) paint(p *picture, shot shot, r request) {
	if shot.still == nil || shot.still != s.kept.of {
		s.kept = stillCache{of: shot.still}
	}
	p.resize(r.width, r.height)
	p.chart = shot.chart
	p.view = r.view(shot.chart)
	p.star = nil
	p.cuts = s.cuts(shot, r.display, p.view.Zoom*float64(shot.binning))
	s.render(p, shot, r)
	if r.histogram && s.kept.histogram == nil {
		s.kept.histogram = new(shot.plane.Histogram())
	}
	p.histogram = s.kept.histogram

	scene, camera := sceneOf(shot, r.sketch)
	p.areas = scene.AOIs
	surface := overlay.Surface{Projection: shot.projection, View: p.view, Scale: r.scale, Epoch: shot.epoch, Echoes: shot.still != nil}
	s.drawing.Build(scene, camera, surface, r.display.Layers)
	s.addAids(p, shot, r)
	s.painter.Tint = r.tint()
	s.painter.Paint(p.image, &s.drawing)
	if r.stale {
		dim(p.image)
	}
	if x, y := p.view.ToImage(r.pointerX, r.pointerY); r.hovering && shot.holds(x, y) {
		s.painter.Caption(p.image, r.scale, readout(shot, scene.Footprint, x, y)...)
	}
}

func (s *studio) cuts(shot shot, display Display, zoom float64) imaging.Cuts {
	if f := shot.frame; display.Cut == CutSky && f != nil && !f.Scaling.IsAutomatic() { // scaling_range has set the cuts
		return imaging.Cuts{Low: float64(f.Scaling.Min), High: float64(f.Scaling.Max)}
	}
	if display.Cut != CutMinMax {
		return display.cuts(shot.plane, zoom)
	}
	if s.kept.extremes == nil {
		s.kept.extremes = new(display.cuts(shot.plane, zoom))
	}
	return *s.kept.extremes
}

// render paints the pixels alone, by the picture's view and cuts.
func (s *studio) render(p *picture, shot shot, r request) {
	colours := r.colours()
	view := p.view
	view.CentreX, view.CentreY = shot.binned(view.CentreX), shot.binned(view.CentreY)
	view.Zoom *= float64(shot.binning)
	s.renderer.Surround = r.surround
	if shot.frame != nil {
		s.renderer.Palette.Set(p.cuts, r.display.Stretch, colours)
		s.renderer.Render(p.image, shot.frame.Plane(), view)
		return
	}
	if kept := &s.kept; kept.levels.Pixels == nil || kept.cuts != p.cuts {
		kept.cuts = p.cuts
		kept.levels = shot.still.Plane.Levels(kept.levels.Pixels, p.cuts)
	}
	s.renderer.Palette.SetForLevels(r.display.Stretch, colours, r.surround)
	s.renderer.Render(p.image, s.kept.levels, view)
}

// sceneOf returns the scene to draw, and the camera that sees it. A still counts as the
// WFI, which has the widest field, so that the other cameras' fields are drawn on it.
func sceneOf(shot shot, sketch *Sketch) (*imaging.Scene, imaging.Camera) {
	switch {
	case shot.frame != nil:
		return &shot.frame.Scene, shot.frame.Camera
	case sketch != nil:
		return &sketch.Scene, imaging.WFI
	}
	return new(imaging.Scene), imaging.WFI
}

func (s *studio) addAids(p *picture, shot shot, r request) {
	onScreen := func(x, y float64) (at overlay.Point) {
		at.X, at.Y = p.view.ToScreen(x, y)
		return at
	}
	if r.chosen.OnImage {
		p.star = shot.measure(r.chosen)
		if p.star.OnImage {
			s.drawing.Brackets(onScreen(p.star.X, p.star.Y), 1.2*p.star.Measurement.FWHM*float64(shot.binning)*p.view.Zoom)
		}
	}
	if !r.band.Empty() {
		left, top := float64(r.band.Min.X)-0.5, float64(r.band.Min.Y)-0.5
		right, bottom := float64(r.band.Max.X)-0.5, float64(r.band.Max.Y)-0.5
		s.drawing.Band([4]overlay.Point{onScreen(left, top), onScreen(right, top), onScreen(right, bottom), onScreen(left, bottom)})
	}
	if r.sketch != nil && shot.projection != nil {
		for _, handle := range r.sketch.Handles {
			if x, y, ok := shot.projection.ToPixel(handle); ok {
				s.drawing.Handle(onScreen(x, y))
			}
		}
	}
}

func dim(picture *image.RGBA) {
	for pixel := range slices.Chunk(picture.Pix, 4) {
		pixel[0], pixel[1], pixel[2] = pixel[0]/2, pixel[1]/2, pixel[2]/2
	}
}
