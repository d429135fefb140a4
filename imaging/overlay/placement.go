package overlay

import (
	"image"
	"math"
	"slices"
)

// labelDirections lists where a label may lie from its point, best first.
var labelDirections = [...]Point{{1, -1}, {1, 1}, {-1, -1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}}

// placeLabel finds a place beside a label's point where the label covers no mark and
// no other label. It takes the first such place that no line crosses. If lines cross
// them all, it takes the first.
func (d *Drawing) placeLabel(
	screen image.Rectangle, label label, size image.Point, taken []image.Rectangle,
) (best image.Rectangle, found bool) {
	place := func(side Point, distance float64) image.Rectangle {
		at := label.At.plus(side, distance/max(1, math.Hypot(side.X, side.Y)))
		corner := image.Pt(int(at.X+(side.X-1)*float64(size.X)/2), int(at.Y+(side.Y-1)*float64(size.Y)/2))
		return image.Rectangle{corner, corner.Add(size)}
	}
	if label.Clearance == 0 {
		best = place(Point{}, 0)
		return best, best.In(screen) && !slices.ContainsFunc(taken, best.Overlaps)
	}
	rings := 3
	if label.Layer >= Stars { // with many stars or grid lines, a distant label would seem to name another
		rings = 1
	}
	for i := range rings * len(labelDirections) {
		ring := i / len(labelDirections)
		box := place(labelDirections[i%len(labelDirections)], label.Clearance+2+float64(ring*size.Y)*0.6)
		if !box.In(screen) || slices.ContainsFunc(taken, box.Overlaps) || slices.ContainsFunc(d.reserved, box.Overlaps) {
			continue
		}
		crossesBox := func(s stroke) bool { return s.Layer < Stars && s.crosses(box) }
		if label.Layer == Grid || !slices.ContainsFunc(d.strokes, crossesBox) {
			return box, true
		}
		if !found {
			best, found = box, true
		}
	}
	return best, found
}

// crosses reports whether a stroke passes through a box: their bounds meet, and
// the box has corners on both sides of the stroke.
func (s stroke) crosses(box image.Rectangle) bool {
	left, top, right, bottom := float64(box.Min.X), float64(box.Min.Y), float64(box.Max.X), float64(box.Max.Y)
	if max(s.From.X, s.To.X) < left || min(s.From.X, s.To.X) > right || max(s.From.Y, s.To.Y) < top || min(s.From.Y, s.To.Y) > bottom {
		return false
	}
	side := func(x, y float64) float64 { return (s.To.X-s.From.X)*(y-s.From.Y) - (s.To.Y-s.From.Y)*(x-s.From.X) }
	a, b, c, d := side(left, top), side(right, top), side(left, bottom), side(right, bottom)
	return min(a, b, c, d) <= 0 && max(a, b, c, d) >= 0
}
