package worldmap

import (
	"image"
	"image/color"
	"image/draw"
	"math"
	"slices"

	"mccs/imaging/sky"
)

// shapeMask collects shapes of one colour, so that they are no darker where they overlap.
type shapeMask struct {
	view
	mask *image.Alpha
}

func newShapeMask(v view) *shapeMask {
	return &shapeMask{v, image.NewAlpha(image.Rect(0, 0, int(v.width), int(v.height)))}
}

// paint paints the collected shapes on an image, and clears the mask.
func (s *shapeMask) paint(on *image.RGBA, colour color.Color) {
	draw.DrawMask(on, on.Rect, image.NewUniform(colour), image.Point{}, s.mask, image.Point{}, draw.Over)
	clear(s.mask.Pix)
}

// fillLand finds where the coasts cross each row of pixels, and fills between every
// other pair of crossings.
func (s *shapeMask) fillLand() {
	rows := make([][]float64, s.mask.Rect.Dy())
	// If the point opposite the centre is on land, the projected coasts enclose the sea
	// and not the land. A point in the Arctic Ocean, known to be sea, tells which case it is.
	sea := s.project(Place(87, 0))
	inverted := false
	for _, ring := range world().coasts {
		a := s.project(ring[len(ring)-1])
		for _, place := range ring {
			b := s.project(place)
			crossing := func(y float64) float64 { return a.x + (y-a.y)*(b.x-a.x)/(b.y-a.y) }
			if (a.y > sea.y) != (b.y > sea.y) && crossing(sea.y) < sea.x {
				inverted = !inverted
			}
			for y := max(0, math.Ceil(min(a.y, b.y)-0.5)); y < float64(len(rows)) && y+0.5 < max(a.y, b.y); y++ {
				rows[int(y)] = append(rows[int(y)], crossing(y+0.5))
			}
			a = b
		}
	}
	column := func(x float64) int { return int(max(0, min(math.Round(x), float64(s.mask.Rect.Dx())))) }
	for y, crossings := range rows {
		if inverted {
			crossings = append(crossings, math.Inf(-1), math.Inf(1))
		}
		slices.Sort(crossings)
		for ; len(crossings) >= 2; crossings = crossings[2:] {
			for x, end := column(crossings[0]), column(crossings[1]); x < end; x++ {
				s.mask.Pix[y*s.mask.Stride+x] = 0xff
			}
		}
	}
}

// stroke draws lines of a width in pixels. A line of one place is a dot.
func (s *shapeMask) stroke(width float64, lines ...[]sky.Vector) {
	for _, line := range lines {
		if len(line) == 0 {
			continue
		}
		a := s.project(line[0])
		for _, place := range line {
			b := s.project(place)
			if place.Dot(s.centre) > -0.9 { // near the antipode, a short step would cross the whole map
				s.segment(a, b, width/2+0.5)
			}
			a = b
		}
	}
}

func (s *shapeMask) segment(a, b point, radius float64) {
	left, right := max(0, min(a.x, b.x)-radius), min(float64(s.mask.Rect.Dx()), max(a.x, b.x)+radius)
	top, bottom := max(0, min(a.y, b.y)-radius), min(float64(s.mask.Rect.Dy()), max(a.y, b.y)+radius)
	if left >= right || top >= bottom {
		return
	}
	dx, dy := b.x-a.x, b.y-a.y
	squared := max(dx*dx+dy*dy, 1e-9)
	for y := int(top); float64(y) < bottom; y++ {
		for x := int(left); float64(x) < right; x++ {
			px, py := float64(x)+0.5-a.x, float64(y)+0.5-a.y
			along := max(0, min(1, (px*dx+py*dy)/squared))
			px, py = px-along*dx, py-along*dy
			if cover := radius - math.Sqrt(px*px+py*py); cover > 0 {
				pixel := &s.mask.Pix[y*s.mask.Stride+x]
				*pixel = max(*pixel, uint8(255*min(cover, 1)))
			}
		}
	}
}
