package viewer

import (
	"fmt"
	"image"
	"io"
	"math"
	"path/filepath"
	"strings"

	raster "github.com/disintegration/imaging"

	"mccs/imaging"
)

// thumbnailSize is a thumbnail's longer side, in pixels.
const thumbnailSize = 256

// Capture is the view at one moment, kept while its user picks a file.
type Capture struct {
	// Name suits a file, and has no extension.
	Name string

	source  sourceImage
	request request
}

// Capture returns the view as it is, or nil if there is no image.
func (v *Viewer) Capture() *Capture {
	v.mu.Lock()
	defer v.mu.Unlock()
	source, ok := v.current()
	if !ok || v.wanted.width <= 0 || v.wanted.height <= 0 {
		return nil
	}
	c := &Capture{source: source, request: v.wanted}
	c.request.hovering = false
	c.request.histogram = false
	c.request.chosen = Spot{}
	c.request.selection = image.Rectangle{}
	if annotations := c.request.annotations; annotations != nil {
		c.request.annotations = &Annotations{Scene: annotations.Scene}
	}
	if source.still != nil {
		name := strings.TrimSuffix(source.still.Name, ".gz")
		c.Name = strings.TrimSuffix(name, filepath.Ext(name))
		return c
	}
	frame := source.frame
	if !isLarge(frame) {
		frame = new(imaging.Frame)
		frame.CopyFrom(source.frame)
	}
	c.source = sourceOfFrame(frame)
	c.Name = strings.ToLower(frame.Camera.String()) + frame.Start.UTC().Format("_20060102T150405")
	return c
}

func (c *Capture) paint() (*frameRenderer, *picture) {
	s, p := new(frameRenderer), new(picture)
	s.paint(p, c.source, c.request)
	return s, p
}

// WriteView writes the view and its overlays as PNG. A frame gets a caption that
// says what it is.
func (c *Capture) WriteView(w io.Writer) error {
	s, p := c.paint()
	if frame := c.source.frame; frame != nil {
		start := frame.Start.UTC().Format("2006-01-02 15:04:05.0")
		caption := fmt.Sprintf("%v  %s UTC  %g s", frame.Camera, start, frame.Integration.Seconds())
		if frame.Simulated {
			caption += "  simulated"
		}
		s.painter.Caption(p.image, c.request.scale, caption)
	} else if c.source.still.Simulated {
		s.painter.Caption(p.image, c.request.scale, "simulated")
	}
	return raster.Encode(w, p.image, raster.PNG)
}

// WriteImage writes the whole image as PNG, pixel for pixel and with no overlays.
// For north up it takes the nearest quarter turn, which resamples nothing.
func (c *Capture) WriteImage(w io.Writer) error {
	s, p := c.paint()
	size := c.source.plane.Bounds().Size()
	quarters := int(math.Round(p.view.Angle/(math.Pi/2))+4) % 4
	mirrored := p.view.Mirrored
	p.view = imaging.View{Width: size.X, Height: size.Y}.Fitted(c.source.width, c.source.height)
	p.cuts = s.cuts(c.source, c.request.display, 1)
	p.resize(size.X, size.Y)
	s.render(p, c.source, c.request)
	var whole image.Image = p.image
	if mirrored {
		whole = raster.FlipH(whole)
	}
	// The library's turns are anticlockwise.
	turn := [...]func(image.Image) *image.NRGBA{raster.Clone, raster.Rotate270, raster.Rotate180, raster.Rotate90}[quarters]
	return raster.Encode(w, turn(whole), raster.PNG)
}

// WriteThumbnail writes a small PNG of the view, with no overlays.
func (c *Capture) WriteThumbnail(w io.Writer) error {
	s, p := c.paint()
	s.render(p, c.source, c.request)
	return raster.Encode(w, raster.Fit(p.image, thumbnailSize, thumbnailSize, raster.Lanczos), raster.PNG)
}

// WriteRegions writes the overlays that are switched on as a DS9 region file.
func (c *Capture) WriteRegions(w io.Writer) error {
	s, _ := c.paint()
	_, err := io.WriteString(w, s.drawing.Regions())
	return err
}
