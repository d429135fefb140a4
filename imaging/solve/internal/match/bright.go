package match

import (
	"iter"
	"math"
	"sync"

	"mccs/imaging/sky"
)

// bands holds the stars down to one magnitude, at J2000, in slices of equal range of Z.
type bands [512][]sky.Star

func bandOf(z float64) int { return max(0, min(int((z+1)/2*float64(len(bands{}))), len(bands{})-1)) }

// beyondQuad is how many magnitudes fainter than a quad's stars the stars around it are taken.
const beyondQuad = 0.7

// brightStars has the bands for each whole magnitude of a quad. The catalogue is slow to
// search widely for few stars, and a long search does that thousands of times.
var brightStars = func() (lists [9]func() *bands) {
	for magnitude := range lists {
		lists[magnitude] = sync.OnceValue(func() *bands {
			b := new(bands)
			for star := range sky.Stars(sky.Cone{Centre: sky.Vector{Z: 1}, Radius: math.Pi, Faintest: float64(magnitude) + beyondQuad}) {
				b[bandOf(star.Direction.Z)] = append(b[bandOf(star.Direction.Z)], star)
			}
			return b
		})
	}
	return lists
}()

// around returns the stars around a quad. A short search does not wait for the lists to be made.
func (s *Search) around(centre sky.Vector, radius, magnitude float64) iter.Seq[sky.Star] {
	const shortSearch = 150
	if s.tried < shortSearch || int(magnitude) >= len(brightStars) {
		return sky.Stars(sky.Cone{Centre: centre, Radius: radius, Faintest: magnitude + beyondQuad, Epoch: s.Epoch})
	}
	return func(yield func(sky.Star) bool) {
		dec, cosRadius := math.Asin(centre.Z), math.Cos(radius)
		south, north := math.Sin(max(dec-radius, -math.Pi/2)), math.Sin(min(dec+radius, math.Pi/2))
		for _, band := range brightStars[int(magnitude)]()[bandOf(south) : bandOf(north)+1] {
			for i := range band {
				if band[i].Direction.Dot(centre) > cosRadius && !yield(band[i]) {
					return
				}
			}
		}
	}
}
