package plot

import (
	"errors"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"io"
	"time"

	"fyne.io/fyne/v2"
	fynetheme "fyne.io/fyne/v2/theme"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"mccs/ui/internal/widget/theme"
)

// picture is an image that is drawn on in the window's units.
type picture struct {
	*image.RGBA
	scale float32
	face  font.Face
}

// writePNG writes every chart under a caption. It draws them afresh, because a copy of the
// screen would have the menu on it, and lack the charts that are scrolled out of view.
func (g *group) writePNG(file io.Writer) error {
	const captionHeight = 2*labelHeight + theme.Gap
	size := fyne.NewSize(0, captionHeight)
	for _, c := range g.charts {
		if c.renderer == nil || c.renderer.raster.RGBA == nil {
			return errors.New("the plots have yet to be drawn")
		}
		size = fyne.NewSize(max(size.Width, c.Size().Width), size.Height+c.Size().Height+theme.Gap)
	}
	p, err := newPicture(size, g.scope.Window.Canvas().Scale())
	if err != nil {
		return err
	}
	shown := g.charts[0].drawn
	caption := shown.from.UTC().Format(time.DateTime) + " to " + shown.to.UTC().Format(time.DateTime) + " UTC"
	p.write(caption, theme.Color(theme.Text), fyne.NewPos(theme.Padding, 2))
	if g.simulated.Value().Number != 0 { // as in the header, only the engine's word removes it
		p.write("SIMULATED", theme.Color(theme.Caution), fyne.NewPos(theme.Padding, labelHeight))
	}
	corner := fyne.NewPos(0, captionHeight)
	for _, c := range g.charts {
		p.addChart(c.renderer, corner)
		corner.Y += c.Size().Height + theme.Gap
	}
	return png.Encode(file, p.RGBA)
}

func newPicture(size fyne.Size, scale float32) (*picture, error) {
	typeface, err := opentype.Parse(fynetheme.Font(fyne.TextStyle{}).Content())
	if err != nil {
		return nil, err
	}
	face, err := opentype.NewFace(typeface, &opentype.FaceOptions{Size: float64((theme.Small - 1) * scale), DPI: 72})
	if err != nil {
		return nil, err
	}
	p := &picture{image.NewRGBA(image.Rect(0, 0, int(size.Width*scale), int(size.Height*scale))), scale, face}
	draw.Draw(p.RGBA, p.Rect, image.NewUniform(theme.Color(theme.Panel)), image.Point{}, draw.Src)
	return p, nil
}

func (p *picture) pixel(at fyne.Position) image.Point {
	return image.Pt(int(at.X*p.scale), int(at.Y*p.scale))
}

// write draws a text from its top left corner, and returns where it ends.
func (p *picture) write(text string, c color.Color, at fyne.Position) fyne.Position {
	corner := p.pixel(at)
	pen := font.Drawer{Dst: p.RGBA, Src: image.NewUniform(c), Face: p.face, Dot: fixed.P(corner.X, corner.Y)}
	pen.Dot.Y += p.face.Metrics().Ascent
	pen.DrawString(text)
	return fyne.NewPos(float32(pen.Dot.X.Ceil())/p.scale, at.Y)
}

func (p *picture) addChart(r *renderer, corner fyne.Position) {
	area := r.raster.Rect.Add(p.pixel(corner.Add(r.picture.Position())))
	draw.Draw(p.RGBA, area, r.raster.RGBA, image.Point{}, draw.Src)
	for _, label := range r.labels[:r.used] {
		p.write(label.Text, label.Color, corner.Add(label.Position()))
	}
	for i, e := range r.legend {
		end := p.write(e.name.Text(), theme.Color(theme.Trace(i)), corner.Add(e.box.Position()))
		p.write(e.value.Text(), theme.Color(theme.Text), end.AddXY(theme.Gap, 0))
	}
}
