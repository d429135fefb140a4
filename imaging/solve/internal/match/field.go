// Package match finds where on the sky a list of stars lies.
package match

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"mccs/imaging/solve/internal/detect"
	"mccs/imaging/solve/internal/index"
)

// Frame is an image's own coordinates. A point is a complex number, with left as its real
// part and up as its imaginary part. It is 0 at the centre, and 1 away at the corners.
type Frame struct{ Width, Height float64 }

// Radius returns the pixels from the centre to a corner.
func (f Frame) Radius() float64 { return math.Hypot(f.Width, f.Height) / 2 }

// Point converts a pixel.
func (f Frame) Point(x, y float64) complex128 {
	return complex(((f.Width-1)/2-x)/f.Radius(), ((f.Height-1)/2-y)/f.Radius())
}

// Field is an image's stars.
type Field struct {
	Frame
	// Stars are brightest first, and points are their places.
	Stars  []detect.Star
	points []complex128
	// corner is the top left one.
	corner complex128
	// unit is the error that a good star's place may have.
	unit float64
	// byX has the stars' numbers in order of their points' real parts.
	byX []int
	// densities has, for each star, how many stars a unit of area around it holds. Zero is not yet known.
	densities []float64
}

// NewField keeps the brightest stars of each part of an image, so that a lit foreground
// or a cluster does not crowd out the rest. Good stars are measured to errorPixels.
func NewField(width, height int, stars []detect.Star, errorPixels float64) *Field {
	const parts, maxPerPart, maxStars = 5, 20, 300
	f := &Field{Frame: Frame{float64(width), float64(height)}}
	f.corner, f.unit = f.Point(-0.5, -0.5), errorPixels/f.Radius()
	var counts [parts][parts]int
	for _, star := range stars {
		count := &counts[int(star.X/f.Width*parts)][int(star.Y/f.Height*parts)]
		if *count < maxPerPart && len(f.Stars) < maxStars {
			*count++
			f.byX = append(f.byX, len(f.Stars))
			f.Stars = append(f.Stars, star)
			f.points = append(f.points, f.Point(star.X, star.Y))
		}
	}
	slices.SortFunc(f.byX, func(a, b int) int { return cmp.Compare(real(f.points[a]), real(f.points[b])) })
	f.densities = make([]float64, len(f.points))
	return f
}

func (f *Field) contains(p complex128) bool {
	return math.Abs(real(p)) < real(f.corner) && math.Abs(imag(p)) < imag(f.corner)
}

func (f *Field) area() float64 { return 4 * real(f.corner) * imag(f.corner) }

// nearest returns the number of the star nearest to a point, among the brightest count,
// and the square of its distance. The number is −1 if there is none within reach.
func (f *Field) nearest(p complex128, reach float64, count int) (number int, square float64) {
	number, square = -1, reach*reach
	first := sort.Search(len(f.byX), func(i int) bool { return real(f.points[f.byX[i]]) >= real(p)-reach })
	for _, i := range f.byX[first:] {
		if real(f.points[i]) > real(p)+reach {
			break
		}
		if d := index.Square(f.points[i] - p); d < square && i < count {
			number, square = i, d
		}
	}
	return number, square
}

// crowding returns how many times denser than the image's average the stars around one
// star are, and at least 1.
func (f *Field) crowding(number int) float64 {
	if f.densities[number] == 0 {
		const neighbours = 5
		var nearest [neighbours + 1]float64 // the star itself is the first
		for i := range nearest {
			nearest[i] = math.Inf(1)
		}
		for _, p := range f.points {
			d := index.Square(p - f.points[number])
			for i := 0; d < nearest[neighbours] && i <= neighbours; i++ {
				if d < nearest[i] {
					copy(nearest[i+1:], nearest[i:])
					nearest[i] = d
					break
				}
			}
		}
		f.densities[number] = (neighbours - 1) / (math.Pi * nearest[neighbours])
	}
	return max(1, f.densities[number]*f.area()/float64(len(f.points)))
}
