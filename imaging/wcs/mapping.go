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
	// shift is where the reference point is on that plane.
	shift      point
	projection mapProjection
	// native turns the projection's native sphere into the header's coordinates.
	native sky.Rotation
	frame  frame

	// middle is the middle of the image, on the plane of projection.
	middle point
}

// ToSky implements [Projection]. A pixel beyond the edge of the sky sees the
// nearest point on that edge.
func (m *mapping) ToSky(x, y float64) sky.Vector {
	onPlane := m.toPlane(point{x + 1, m.height - y})
	onSphere := m.projection.toSphere(onPlane)
	return m.frame.toICRS(m.native.Apply(onSphere))
}

func (m *mapping) toPlane(pixel point) point {
	offset := pixel.minus(m.reference)
	if m.distortion != nil {
		offset = m.distortion(offset)
	}
	return m.scale.apply(offset).plus(m.shift)
}

// ToPixel implements [Projection].
func (m *mapping) ToPixel(direction sky.Vector) (x, y float64, ok bool) {
	onSphere := m.native.Inverse().Apply(m.frame.fromICRS(direction.Unit()))
	onPlane, ok := m.projection.toPlane(onSphere, m.middle)
	offset := m.scale.solve(onPlane.minus(m.shift))
	if ok && m.distortion != nil {
		offset, ok = invert(m.distortion, offset)
	}
	if !ok || !offset.isFinite() {
		return 0, 0, false
	}
	return m.reference.x + offset.x - 1, m.height - m.reference.y - offset.y, true
}

// invert finds by Newton's method the offset that a distortion takes to target.
func invert(distort func(point) point, target point) (point, bool) {
	const tolerance, step = 1e-7, 1e-3 // pixels; step is for the numerical derivatives
	guess := target
	for range 20 {
		reached := distort(guess)
		miss := target.minus(reached)
		if miss.length() < tolerance {
			return guess, true
		}
		alongX := distort(point{guess.x + step, guess.y}).minus(reached)
		alongY := distort(point{guess.x, guess.y + step}).minus(reached)
		changePerStep := matrix{{alongX.x, alongY.x}, {alongX.y, alongY.y}}
		guess = guess.minus(changePerStep.solve(miss).times(-step))
	}
	return guess, false
}

type point struct{ x, y float64 }

func (p point) length() float64       { return math.Hypot(p.x, p.y) }
func (p point) plus(q point) point    { return point{p.x + q.x, p.y + q.y} }
func (p point) minus(q point) point   { return point{p.x - q.x, p.y - q.y} }
func (p point) times(k float64) point { return point{k * p.x, k * p.y} }

// isFinite relies on zero times an infinity being NaN.
func (p point) isFinite() bool { return !math.IsNaN(p.x*0 + p.y*0) }

// matrix is a 2 × 2 matrix, as its two rows.
type matrix [2]point

func (m matrix) determinant() float64 { return m[0].x*m[1].y - m[0].y*m[1].x }

func (m matrix) apply(p point) point { return point{m[0].x*p.x + m[0].y*p.y, m[1].x*p.x + m[1].y*p.y} }

func (m matrix) solve(p point) point {
	return point{m[1].y*p.x - m[0].y*p.y, m[0].x*p.y - m[1].x*p.x}.times(1 / m.determinant())
}
