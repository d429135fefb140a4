package match

import (
	"math"
	"math/cmplx"

	"mccs/imaging/sky"
	"mccs/imaging/solve/internal/index"
)

// Powers lists the terms of a model, as powers of an image's point and of its conjugate.
// In order they give: the place; scale and angle; barrel distortion; unequal axes; a
// tilted or off-centre lens (two); the rest of a cubic (four); and a wide lens's next term.
var Powers = [maxTerms][2]int{{0, 0}, {1, 0}, {2, 1}, {0, 1}, {2, 0}, {1, 1}, {0, 2}, {3, 0}, {1, 2}, {0, 3}, {3, 2}}

const (
	maxTerms = 11
	// maxScale is that of an image 127° from corner to corner.
	maxScale = 2
)

// termsAt returns the values of the [Powers].
func termsAt(z complex128) [maxTerms]complex128 {
	c, zz, r := cmplx.Conj(z), z*z, complex(index.Square(z), 0)
	cc := cmplx.Conj(zz)
	return [maxTerms]complex128{1, z, z * r, c, zz, r, cc, zz * z, c * r, cc * c, z * r * r}
}

// Model maps an image's points to the sky.
type Model struct {
	Plane index.Plane
	// Mirrored says that an image's point is conjugated before the terms are taken.
	Mirrored bool
	// Factors multiply the first Terms of the Powers. Their sum is a point on the Plane.
	Factors [maxTerms]complex128
	Terms   int
}

func (m *Model) unmirrored(z complex128) complex128 {
	if m.Mirrored {
		return cmplx.Conj(z)
	}
	return z
}

func (m *Model) toPlane(z complex128) (w complex128) {
	z = m.unmirrored(z)
	if m.Terms == 2 {
		return m.Factors[0] + m.Factors[1]*z
	}
	terms := termsAt(z)
	for i, factor := range m.Factors[:m.Terms] {
		w += factor * terms[i]
	}
	return w
}

// toImage reports false for a direction far from the image, where the model means nothing.
func (m *Model) toImage(direction sky.Vector) (z complex128, ok bool) {
	if direction.Dot(m.Plane.Centre) < 0.1 {
		return 0, false
	}
	w := m.Plane.Point(direction)
	inverse := cmplx.Conj(m.Factors[1]) * complex(1/index.Square(m.Factors[1]), 0)
	z = m.unmirrored((w - m.Factors[0]) * inverse)
	if m.Terms == 2 {
		return z, true
	}
	for i := 0; i < 30 && index.Square(z) < 2; i++ {
		step := m.unmirrored((w - m.toPlane(z)) * inverse)
		z += step
		if index.Square(step) < 1e-11 {
			return z, true
		}
	}
	return z, false
}

// scale returns the radians in a unit of the image, at its centre.
func (m *Model) scale() float64 { return math.Sqrt(index.Square(m.Factors[1])) }

// Pair is a star of the image, and the catalogue's star that it is taken to be.
type Pair struct {
	// Number is the star's place in the field's list.
	Number int
	Star   sky.Star
	// rank is the catalogue star's place by brightness, among those on the image.
	rank int
	// miss is the distance between the two, in the image's units.
	miss float64
	// missWithout is the miss that a fit to the other pairs would leave.
	missWithout float64
	weight      float64
}
