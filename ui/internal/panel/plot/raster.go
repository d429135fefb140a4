package plot

import (
	"image"
	"image/color"
	"image/draw"
	"math"
	"time"

	"mccs/app"
)

// raster paints a chart's background, grid and lines. One image costs Fyne far less
// than thousands of line objects would.
type raster struct {
	*image.RGBA
	from, to time.Time
	values   axis
	// lineWidth is the width of a line, in pixels.
	lineWidth float64
}

// edgeMargin is the room above and below the axis, in pixels. It keeps a line at
// either end of the axis from being cut.
const edgeMargin = 2

func (r *raster) x(at time.Time) float64 {
	return float64(at.Sub(r.from)) / float64(r.to.Sub(r.from)) * float64(r.Rect.Dx()-1)
}

func (r *raster) y(value float64) float64 {
	return edgeMargin + r.values.fraction(value)*float64(r.Rect.Dy()-2*edgeMargin)
}

func (r *raster) fill(area image.Rectangle, c color.Color) {
	draw.Draw(r.RGBA, area, image.NewUniform(c), image.Point{}, draw.Over)
}

func (r *raster) verticalLine(at time.Time, c color.Color) {
	x := int(r.x(at))
	r.fill(image.Rect(x, 0, x+1, r.Rect.Dy()), c)
}

// horizontalLine draws a dashed line at a value. dash is a dash's length in pixels.
func (r *raster) horizontalLine(value float64, dash int, c color.Color) {
	y := int(r.y(value))
	for x := 0; x < r.Rect.Dx(); x += dash + 4 {
		r.fill(image.Rect(x, y, x+dash, y+1), c)
	}
}

// trace draws bins as one stroke for each column of pixels, from the least to
// the greatest value in it. With steps, a value holds until the next.
func (r *raster) trace(bins []app.Bin, steps bool, c color.Color) {
	width := r.Rect.Dx()
	tops, bottoms := make([]float64, width), make([]float64, width)
	for x := range tops {
		tops[x], bottoms[x] = math.Inf(1), math.Inf(-1)
	}
	// sweep extends the stroke of each column from x0 to x1, to cover the two heights
	// that heights returns for that column.
	sweep := func(x0, x1 float64, heights func(left, right float64) (float64, float64)) {
		for x := int(max(0, min(x0, float64(width)))); x < width && float64(x) <= x1; x++ {
			a, b := heights(max(x0, float64(x)), min(x1, float64(x+1)))
			tops[x], bottoms[x] = min(tops[x], a, b), max(bottoms[x], a, b)
		}
	}
	flat := func(a, b float64) func(float64, float64) (float64, float64) {
		return func(float64, float64) (float64, float64) { return a, b }
	}
	for i, bin := range bins {
		x1, y1 := r.x(bin.Start), r.y(bin.First)
		sweep(x1, r.x(bin.End), flat(r.y(bin.Max), r.y(bin.Min)))
		if i == 0 || bin.AfterGap {
			continue
		}
		x0, y0 := r.x(bins[i-1].End), r.y(bins[i-1].Last)
		if steps || x1 <= x0 {
			sweep(x0, x1, flat(y0, y0))
			sweep(x1, x1, flat(y0, y1))
			continue
		}
		slope := (y1 - y0) / (x1 - x0)
		sweep(x0, x1, func(left, right float64) (float64, float64) { return y0 + slope*(left-x0), y0 + slope*(right-x0) })
	}
	colour := color.RGBAModel.Convert(c).(color.RGBA)
	for x := range tops {
		if tops[x] <= bottoms[x] {
			r.stroke(x, tops[x]-r.lineWidth/2, bottoms[x]+r.lineWidth/2, colour)
		}
	}
}

// stroke paints a column from top to bottom. A pixel that is only partly covered is
// blended with what is under it.
func (r *raster) stroke(x int, top, bottom float64, colour color.RGBA) {
	height := float64(r.Rect.Dy())
	top, bottom = max(0, min(height, top)), max(0, min(height, bottom))
	for y := int(top); float64(y) < bottom; y++ {
		cover := min(bottom, float64(y+1)) - max(top, float64(y))
		pixel := r.Pix[r.PixOffset(x, y):]
		for i, level := range [...]uint8{colour.R, colour.G, colour.B} {
			pixel[i] = uint8(float64(pixel[i]) + cover*(float64(level)-float64(pixel[i])))
		}
	}
}
