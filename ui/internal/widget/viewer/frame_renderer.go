package viewer

import (
	"image"
	"image/color"
	"slices"

	"mccs/imaging"
	"mccs/imaging/overlay"
	"mccs/imaging/region"
	"mccs/imaging/sky"
)

// Annotations is what is drawn over a still. It must not change once it is shown.
type Annotations struct {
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

	// still is here only so that a change of plane asks for a new picture.
	still       *Still
	regions     *[]region.Outline
	annotations *Annotations
	chosen      Spot
	selection   image.Rectangle // in unbinned pixels
	histogram   bool
	stale       bool
}

// view returns how an image's unbinned pixels are placed on the screen.
func (r request) view(c geometry) imaging.View {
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
	geometry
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
type frameRenderer struct {
	pixels  imaging.Renderer
	drawing overlay.Drawing
	painter overlay.Painter
	cache   imageCache
}

// imageCache avoids reading every pixel of a still or a large frame each time the pointer moves.
type imageCache struct {
	still *Still
	frame *imaging.Frame
	// pixels is the picture of a large frame without its overlays, as paintedFor describes it.
	pixels     []byte
	paintedFor painting
	extremes   *imaging.Cuts
	histogram  *imaging.Histogram
	cuts       imaging.Cuts
	levels     imaging.Plane[uint16]
}

// painting is all that a frame's pixels on the screen depend on.
type painting struct {
	view     imaging.View
	cuts     imaging.Cuts
	stretch  imaging.Stretch
	colours  imaging.ColourMap
	surround color.RGBA
}

func (s *frameRenderer) paint(p *picture, source sourceImage, r request) {
	mayChange := source.frame != nil && !isLarge(source.frame)
	if mayChange || source.still != s.cache.still || source.frame != s.cache.frame {
		s.cache = imageCache{still: source.still, frame: source.frame}
	}
	p.resize(r.width, r.height)
	p.geometry = source.geometry
	p.view = r.view(source.geometry)
	p.star = nil
	p.cuts = s.cuts(source, r.display, p.view.Zoom*float64(source.binning))
	s.render(p, source, r)
	if r.histogram && s.cache.histogram == nil {
		s.cache.histogram = new(source.plane.Histogram())
	}
	p.histogram = s.cache.histogram

	scene, camera := sceneOf(source, r.annotations)
	p.areas = scene.AOIs
	surface := overlay.Surface{Projection: source.projection, View: p.view, Scale: r.scale, Epoch: source.epoch, Echoes: source.still != nil}
	surface.Simulated = source.frame != nil && source.frame.Simulated && source.frame.Type != imaging.TypeTest || source.still != nil && source.still.Simulated
	s.drawing.Build(scene, camera, surface, r.display.Layers)
	if r.regions != nil {
		s.drawing.Outlines(*r.regions)
	}
	s.addAids(p, source, r)
	s.painter.Tint = r.tint()
	s.painter.Paint(p.image, &s.drawing)
	if r.stale {
		dim(p.image)
	}
	if x, y := p.view.ToImage(r.pointerX, r.pointerY); r.hovering && source.contains(x, y) {
		s.painter.Caption(p.image, r.scale, readout(source, scene.Footprint, x, y)...)
	}
}

func (s *frameRenderer) cuts(source sourceImage, display Display, zoom float64) imaging.Cuts {
	if f := source.frame; display.Cut == CutSky && f != nil && !f.Scaling.IsAutomatic() { // scaling_range has set the cuts
		return imaging.Cuts{Low: float64(f.Scaling.Min), High: float64(f.Scaling.Max)}
	}
	if display.Cut != CutMinMax {
		return display.cuts(source.plane, zoom)
	}
	if s.cache.extremes == nil {
		s.cache.extremes = new(display.cuts(source.plane, zoom))
	}
	return *s.cache.extremes
}

// render paints the pixels alone, by the picture's view and cuts.
func (s *frameRenderer) render(p *picture, source sourceImage, r request) {
	colours := r.colours()
	view := p.view
	view.CentreX, view.CentreY = source.binned(view.CentreX), source.binned(view.CentreY)
	view.Zoom *= float64(source.binning)
	s.pixels.Surround = r.surround
	if source.frame != nil {
		wanted := painting{view, p.cuts, r.display.Stretch, colours, r.surround}
		if s.cache.pixels != nil && s.cache.paintedFor == wanted {
			copy(p.image.Pix, s.cache.pixels)
			return
		}
		s.pixels.Palette.Set(p.cuts, r.display.Stretch, colours)
		s.pixels.Render(p.image, source.frame.Plane(), view)
		if isLarge(source.frame) {
			s.cache.pixels = append(s.cache.pixels[:0], p.image.Pix...)
			s.cache.paintedFor = wanted
		}
		return
	}
	if cache := &s.cache; cache.levels.Pixels == nil || cache.cuts != p.cuts {
		cache.cuts = p.cuts
		cache.levels = source.still.Plane.Levels(cache.levels.Pixels, p.cuts)
	}
	s.pixels.Palette.SetForLevels(r.display.Stretch, colours, r.surround)
	s.pixels.Render(p.image, s.cache.levels, view)
}

// sceneOf returns the scene to draw, and the camera that sees it. A still counts as the
// WFI, which has the widest field, so that the other cameras' fields are drawn on it.
func sceneOf(source sourceImage, annotations *Annotations) (*imaging.Scene, imaging.Camera) {
	switch {
	case source.frame != nil:
		return &source.frame.Scene, source.frame.Camera
	case annotations != nil:
		return &annotations.Scene, imaging.WFI
	}
	return new(imaging.Scene), imaging.WFI
}

func (s *frameRenderer) addAids(p *picture, source sourceImage, r request) {
	onScreen := func(x, y float64) (at overlay.Point) {
		at.X, at.Y = p.view.ToScreen(x, y)
		return at
	}
	if r.chosen.OnImage {
		p.star = source.measure(r.chosen)
		if p.star.OnImage {
			s.drawing.Brackets(onScreen(p.star.X, p.star.Y), 1.2*p.star.Measurement.FWHM*float64(source.binning)*p.view.Zoom)
		}
	}
	if !r.selection.Empty() {
		left, top := float64(r.selection.Min.X)-0.5, float64(r.selection.Min.Y)-0.5
		right, bottom := float64(r.selection.Max.X)-0.5, float64(r.selection.Max.Y)-0.5
		s.drawing.Band([4]overlay.Point{onScreen(left, top), onScreen(right, top), onScreen(right, bottom), onScreen(left, bottom)})
	}
	if r.annotations != nil && source.projection != nil {
		for _, handle := range r.annotations.Handles {
			if x, y, ok := source.projection.ToPixel(handle); ok {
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
