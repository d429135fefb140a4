package wcs

import (
	"math"

	"mccs/imaging/sky"
)

// mapping is a FITS WCS, as its stages from a pixel to the sky.
type mapping struct {
	height float64
	// reference is in FITS pixels, which count from 1 at the bottom left.
	reference point
	// distortion corrects an offset from the reference. It may be nil.
	distortion func(point) point
	// scale turns a corrected offset into radians on the plane of projection.
	scale matrix
	shape shape
	// native turns the shape's sphere into the header's coordinates.
	native sky.Rotation
	frame  frame

	// middle is the image's, on the plane of projection.
	middle point
}

// ToSky implements [Projection]. A pixel beyond the edge of the sky sees the
// nearest point on that edge.
func (m *mapping) ToSky(x, y float64) sky.Vector {
	return m.frame.toICRS(m.native.Apply(m.shape.toSphere(m.toPlane(point{x + 1, m.height - y}))))
}

func (m *mapping) toPlane(pixel point) point {
	offset := pixel.minus(m.reference)
	if m.distortion != nil {
		offset = m.distortion(offset)
	}
	return m.scale.apply(offset)
}

// ToPixel implements [Projection].
func (m *mapping) ToPixel(direction sky.Vector) (x, y float64, ok bool) {
	onPlane, ok := m.shape.toPlane(m.native.Inverse().Apply(m.frame.fromICRS(direction.Unit())), m.middle)
	offset := m.scale.solve(onPlane)
	if ok && m.distortion != nil {
		offset, ok = invert(m.distortion, offset)
	}
	if !ok || math.IsNaN(offset.x*0+offset.y*0) {
		return 0, 0, false
	}
	return m.reference.x + offset.x - 1, m.height - m.reference.y - offset.y, true
}

// invert finds by Newton's method the offset that a distortion takes to target.
func invert(distort func(point) point, target point) (point, bool) {
	const closeEnough, nudge = 1e-7, 1e-3 // pixels
	guess := target
	for range 20 {
		reached := distort(guess)
		miss := target.minus(reached)
		if math.Hypot(miss.x, miss.y) < closeEnough {
			return guess, true
		}
		alongX, alongY := distort(point{guess.x + nudge, guess.y}).minus(reached), distort(point{guess.x, guess.y + nudge}).minus(reached)
		guess = guess.minus(matrix{{alongX.x, alongY.x}, {alongX.y, alongY.y}}.solve(miss).times(-nudge))
	}
	return guess, false
}

type point struct{ x, y float64 }

func (p point) minus(q point) point   { return point{p.x - q.x, p.y - q.y} }
func (p point) times(k float64) point { return point{k * p.x, k * p.y} }

// matrix is two rows.
type matrix [2]point

func (m matrix) determinant() float64 { return m[0].x*m[1].y - m[0].y*m[1].x }

func (m matrix) apply(p point) point { return point{m[0].x*p.x + m[0].y*p.y, m[1].x*p.x + m[1].y*p.y} }

func (m matrix) solve(p point) point {
	return point{m[1].y*p.x - m[0].y*p.y, m[0].x*p.y - m[1].x*p.x}.times(1 / m.determinant())
}
