package index

import (
	"iter"
	"math/cmplx"
)

// Shape describes four stars whatever their place, size and angle. With the two that
// are farthest apart at −½ and +½, C and D are where the other two lie.
type Shape struct {
	C, D complex128
	// Stars gives the order in which the four were taken: those at −½ and +½, then C and D.
	Stars [4]int
	// Mirrored says that C and D are those of the mirror image.
	Mirrored bool
}

// Shapes returns the standard way, of the eight, to describe four points of which the
// first two are farthest apart. It also returns those that an error of tolerance could
// make the standard one.
func Shapes(points [4]complex128, tolerance float64) iter.Seq[Shape] {
	return func(yield func(Shape) bool) {
		middle, inverse := (points[0]+points[1])/2, 1/(points[1]-points[0])
		for way := range 8 {
			s := Shape{C: (points[2] - middle) * inverse, D: (points[3] - middle) * inverse, Stars: [4]int{0, 1, 2, 3}}
			if way&1 != 0 {
				s.C, s.D = -s.C, -s.D
				s.Stars[0], s.Stars[1] = 1, 0
			}
			if way&2 != 0 {
				s.C, s.D = s.D, s.C
				s.Stars[2], s.Stars[3] = 3, 2
			}
			if way&4 != 0 {
				s.C, s.D, s.Mirrored = cmplx.Conj(s.C), cmplx.Conj(s.D), true
			}
			if real(s.C+s.D) <= tolerance && real(s.C-s.D) <= tolerance && imag(s.C+s.D) >= -tolerance && !yield(s) {
				return
			}
		}
	}
}

// A shape's four coordinates lie between lowest and lowest + extent.
var (
	lowest = [4]float64{-0.5, -0.5, -0.87, -0.87}
	extent = [4]float64{0.5, 1, 1.74, 1.74}
)

func (s Shape) coordinates() [4]float64 {
	return [4]float64{real(s.C), real(s.D), imag(s.C), imag(s.D)}
}
