package index

import (
	"math"
	"math/cmplx"

	"mccs/imaging/sky"
)

// Quad is four catalogue stars, packed. It says only roughly where they are, and the
// catalogue has the rest. From the top, its bits are: 16 for the shape's place in its
// bucket, 15 each for RA and Dec, 7 for size, 6 for angle, 4 for magnitude and 1 for
// mirroring.
type Quad uint64

const (
	placeSteps = 1 << 15
	angleSteps = 1 << 6
	sizeSteps  = 1 << 7
	// MinSize is the least distance between a quad's farthest stars, in radians.
	MinSize = 0.12 * sky.Degree
	// sizeStep is the logarithm of the ratio of one size to the one before.
	sizeStep = 0.043
)

var sizes = func() (sizes [sizeSteps]float64) {
	for i := range sizes {
		sizes[i] = MinSize * math.Exp(sizeStep*float64(i))
	}
	return sizes
}()

// Pack returns the quad and the shape of four stars, of which the first two are farthest apart.
func Pack(stars [4]sky.Star) (Quad, Shape) {
	ra, dec := stars[0].Direction.Add(stars[1].Direction).LonLat()
	q := Quad(min(ra/(2*math.Pi)*placeSteps, placeSteps-1))<<33 | Quad(min((dec/math.Pi+0.5)*placeSteps, placeSteps-1))<<18
	plane := PlaneAt(q.Middle())
	var points [4]complex128
	faintest := 0.0
	for i, star := range stars {
		points[i] = plane.Point(star.Direction)
		faintest = max(faintest, star.Magnitude)
	}
	var shape Shape
	for shape = range Shapes(points, 0) {
		break
	}
	size, angle := cmplx.Polar(points[shape.Stars[1]] - points[shape.Stars[0]])
	q |= Quad(max(0, min(math.Round(math.Log(size/MinSize)/sizeStep), sizeSteps-1))) << 11
	q |= Quad(math.Round(sky.Wrap(angle)/(2*math.Pi)*angleSteps)) % angleSteps << 5
	q |= Quad(min(math.Ceil(faintest), 15)) << 1
	if shape.Mirrored {
		q |= 1
	}
	return q, shape
}

// Middle returns the direction halfway between the farthest stars.
func (q Quad) Middle() sky.Vector {
	ra, dec := float64(q>>33%placeSteps)+0.5, float64(q>>18%placeSteps)+0.5
	return sky.Direction(ra/placeSteps*2*math.Pi, (dec/placeSteps-0.5)*math.Pi)
}

// Size returns the distance between the farthest stars, in radians.
func (q Quad) Size() float64 { return sizes[q>>11%sizeSteps] }

// Faintest returns a magnitude that all four stars reach.
func (q Quad) Faintest() float64 { return float64(q >> 1 % 16) }

// Mirrored reports whether the quad is filed under the shape of its mirror image.
func (q Quad) Mirrored() bool { return q&1 != 0 }

// Points returns roughly where the stars of a shape lie, on the plane at the quad's middle.
func (q Quad) Points(s Shape) [4]complex128 {
	span := cmplx.Rect(q.Size(), float64(q>>5%angleSteps)/angleSteps*2*math.Pi)
	if q.Mirrored() {
		s.C, s.D = cmplx.Conj(s.C), cmplx.Conj(s.D)
	}
	return [4]complex128{-span / 2, span / 2, s.C * span, s.D * span}
}
