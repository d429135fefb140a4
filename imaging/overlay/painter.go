package overlay

import (
	"image"
	"image/color"
	"math"
	"slices"
)

// A dark edge or background keeps strokes and text readable on a bright image.
var shadow = color.RGBA{A: 255}

const shadowOpacity = 0.65

// Painter rasterises drawings, anti-aliased. Its zero value is ready for use.
type Painter struct {
	// Tint, if set, changes every colour, as for a night theme.
	Tint func(color.RGBA) color.RGBA

	typesetter typesetter
	taken      []image.Rectangle
}

// Paint draws over dst. A label that finds no room beside its point is left out.
func (p *Painter) Paint(dst *image.RGBA, d *Drawing) {
	for _, stroke := range d.strokes {
		paintLine(dst, stroke.From, stroke.To, stroke.Width+2, shadow, shadowOpacity)
	}
	for _, stroke := range slices.Backward(d.strokes) {
		paintLine(dst, stroke.From, stroke.To, stroke.Width, p.tinted(stroke.Colour), 1)
	}
	p.taken = p.taken[:0]
	for _, label := range d.labels {
		text := p.typesetter.render(label.Text, d.surface.Scale)
		if box, ok := d.placeLabel(dst.Rect, label, text.Rect.Size(), p.taken); ok {
			p.taken = append(p.taken, box)
			darken(dst, box.Inset(-1), shadowOpacity)
			paintMask(dst, text, box.Min, p.tinted(label.Colour), 1)
		}
	}
}

// Caption writes lines of text on a dark background in the top left corner.
func (p *Painter) Caption(dst *image.RGBA, scale float64, lines ...string) {
	at := dst.Rect.Min
	pad := int(5 * scale)
	for _, line := range lines {
		text := p.typesetter.render(line, scale)
		background := image.Rectangle{at, at.Add(text.Rect.Size()).Add(image.Pt(2*pad, 2))}.Intersect(dst.Rect)
		darken(dst, background, 0.8)
		paintMask(dst, text, at.Add(image.Pt(pad, 1)), p.tinted(Compass.Colour()), 1)
		at.Y = background.Max.Y
	}
}

func (p *Painter) tinted(c color.RGBA) color.RGBA {
	if p.Tint == nil {
		return c
	}
	return p.Tint(c)
}

func darken(dst *image.RGBA, area image.Rectangle, opacity float64) {
	area = area.Intersect(dst.Rect)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			blend(dst, x, y, shadow, opacity)
		}
	}
}

// paintLine shades each pixel by its distance from the line. It visits only the
// pixels near the line that are on the screen, so the part of a line that is off
// the screen costs nothing.
func paintLine(dst *image.RGBA, from, to Point, width float64, colour color.RGBA, opacity float64) {
	reach := width/2 + 0.5
	dx, dy := to.X-from.X, to.Y-from.Y
	if !(math.Abs(dx)+math.Abs(dy) < 1e12) { // also rejects NaN
		return
	}
	perSquare := 1 / max(dx*dx+dy*dy, 1e-12)
	top, bottom := span(from.Y, to.Y, reach, dst.Rect.Min.Y, dst.Rect.Max.Y)
	for y := top; y < bottom; y++ {
		ry := float64(y) + 0.5 - from.Y
		enter, leave := 0.0, 1.0
		if math.Abs(dy) > 1e-9 {
			enter, leave = clampToUnit((ry-reach)/dy), clampToUnit((ry+reach)/dy)
		}
		left, right := span(from.X+enter*dx, from.X+leave*dx, reach, dst.Rect.Min.X, dst.Rect.Max.X)
		for x := left; x < right; x++ {
			rx := float64(x) + 0.5 - from.X
			t := clampToUnit((rx*dx + ry*dy) * perSquare)
			ex, ey := rx-t*dx, ry-t*dy
			if cover := reach - math.Sqrt(ex*ex+ey*ey); cover > 0 {
				blend(dst, x, y, colour, clampToUnit(cover)*opacity)
			}
		}
	}
}

// span returns the range of pixels from a to b, widened by reach at each end and
// clipped to the range from low to high.
func span(a, b, reach float64, low, high int) (from, to int) {
	clip := func(v float64) int { return int(max(float64(low), min(v, float64(high)))) }
	return clip(min(a, b) - reach), clip(max(a, b) + reach + 1)
}

func clampToUnit(v float64) float64 { return max(0, min(v, 1)) }

func paintMask(dst *image.RGBA, mask *image.Alpha, at image.Point, colour color.RGBA, opacity float64) {
	box := mask.Rect.Add(at).Intersect(dst.Rect)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for i, alpha := range mask.Pix[mask.PixOffset(box.Min.X-at.X, y-at.Y):][:box.Dx()] {
			if alpha > 0 {
				blend(dst, box.Min.X+i, y, colour, float64(alpha)/255*opacity)
			}
		}
	}
}

func blend(dst *image.RGBA, x, y int, colour color.RGBA, opacity float64) {
	pixel := dst.Pix[dst.PixOffset(x, y):][:4]
	weight := int(opacity * 256)
	for i, c := range [...]uint8{colour.R, colour.G, colour.B, colour.A} {
		pixel[i] = uint8((int(pixel[i])*(256-weight) + int(c)*weight) >> 8)
	}
}
