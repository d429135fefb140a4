package match

import (
	"math"
	"math/cmplx"
	"slices"

	"mccs/imaging/sky"
	"mccs/imaging/solve/internal/index"
	"mccs/imaging/wcs"
)

// Follow starts from a projection that has about the right scale and angle, and is
// wrong in place by less than a third of the image. It needs no quad, so it also solves
// images that have too few stars for the index.
func (s *Search) Follow(f *Field, expected wcs.Projection) *Result {
	const brightest, maxShift = 12, 0.5
	x, y := (f.Width-1)/2, (f.Height-1)/2
	m := Model{Plane: index.PlaneAt(expected.ToSky(x, y)), Terms: 2}
	step := f.Radius() / 4
	left, up := m.Plane.Point(expected.ToSky(x-step, y)), m.Plane.Point(expected.ToSky(x, y-step))
	m.Factors[1], m.Mirrored = 4*left, imag(up*cmplx.Conj(left)) < 0
	if !(m.scale() > 0 && m.scale() < maxScale) {
		return nil
	}
	var stars []sky.Star
	var places []complex128
	for _, star := range s.catalogue(f, m.Plane.Centre, m.scale()) {
		if x, y, ok := expected.ToPixel(star.Direction); ok && f.contains(f.Point(x, y)) {
			stars, places = append(stars, star), append(places, f.Point(x, y))
		}
		if len(stars) == 2*brightest {
			break
		}
	}
	// Each bright star, taken for each of the catalogue's, gives a shift. The best one pairs the most stars.
	var best, pairs []Pair
	for _, place := range places[:min(len(places), brightest)] {
		for _, point := range f.points[:min(len(f.points), brightest)] {
			if index.Square(point-place) > maxShift*maxShift {
				continue
			}
			s.tried++
			pairs = pairs[:0]
			for i, other := range places {
				const turn = 0.015 // the error of angle, in radians, or of scale
				reach := 2*f.unit + turn*math.Sqrt(index.Square(other-place))
				number, _ := f.nearest(other+point-place, reach, 4*brightest)
				if number >= 0 && !slices.ContainsFunc(pairs, func(p Pair) bool { return p.Number == number }) {
					pairs = append(pairs, Pair{Number: number, Star: stars[i], weight: 1})
				}
			}
			if len(pairs) > len(best) {
				best, pairs = pairs, best
			}
			if len(best) >= brightest {
				return s.verify(f, m, best, 2)
			}
		}
	}
	if len(best) < 4 {
		return nil
	}
	return s.verify(f, m, best, 2)
}
