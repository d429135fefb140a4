// Build writes the plate solver's index to the file that it is given. Run it with
// go generate ./imaging/solve/...
//
// It covers the sky with overlapping circles of many sizes, and makes quads of the
// brightest stars in each. Those are the stars that any image of the circle will show.
package main

import (
	"cmp"
	"log"
	"math"
	"os"
	"slices"

	"mccs/imaging/sky"
	"mccs/imaging/solve/internal/index"
)

// level is one size of circle.
type level struct {
	diameterDeg float64
	// overlap is the diameter over the distance between neighbouring circles.
	overlap float64
	// stars is how many stars a circle takes. Every four of them make a quad.
	stars int
}

const maxStars = 6

// Large circles are few, so they can afford spare stars for those that an image lacks.
var levels = []level{
	{0.42, 2.6, 4}, {0.6, 2.7, 4}, {0.85, 2.7, 4}, {1.2, 2.7, 4}, {1.7, 2.7, 4}, {2.4, 2.2, 5},
	{3.4, 2.2, 5}, {4.8, 2.2, 5}, {6.8, 2.5, 5}, {9.6, 2.2, 6}, {13.6, 2.2, 6}, {19, 2.5, 6},
}

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: build FILE")
	}
	stars := slices.Collect(sky.Stars(sky.Cone{Centre: sky.Vector{Z: 1}, Radius: math.Pi, Faintest: 13}))
	slices.SortFunc(stars, func(a, b sky.Star) int {
		return cmp.Or(cmp.Compare(a.Magnitude, b.Magnitude), cmp.Compare(a.Direction.Z, b.Direction.Z))
	})
	var builder index.Builder
	for _, l := range levels {
		for _, row := range l.fill(stars) {
			for _, c := range row {
				c.addQuads(&builder, stars)
			}
		}
	}
	if err := os.WriteFile(os.Args[1], builder.Bytes(), 0o644); err != nil {
		log.Fatal(err)
	}
}

// circle holds the numbers of its brightest stars.
type circle struct {
	stars [maxStars]int32
	count int32
}

// fill offers each star, brightest first, to the circles that contain it. It returns
// the circles in rows of equal declination.
func (l level) fill(stars []sky.Star) [][]circle {
	radius := l.diameterDeg * sky.Degree / 2
	rows := make([][]circle, int(math.Pi*l.overlap/(2*radius)))
	spacing := math.Pi / float64(len(rows))
	sines, cosines := make([]float64, len(rows)), make([]float64, len(rows))
	total := 0
	for i := range rows {
		sines[i], cosines[i] = math.Sincos((float64(i)+0.5)*spacing - math.Pi/2)
		rows[i] = make([]circle, int(math.Ceil(2*math.Pi*cosines[i]/spacing)))
		total += len(rows[i])
	}
	// Two stars closer than this may merge in an image, and say little about a shape.
	closest := math.Cos(radius / 8)
	cosRadius := math.Cos(radius)
	const starsPerCircle = 12 // enough to fill the circles in the emptiest sky
	for number, star := range stars[:min(len(stars), starsPerCircle*total)] {
		ra, dec := star.Direction.LonLat()
		cosDec := math.Cos(dec)
		isClose := func(other int32) bool { return stars[other].Direction.Dot(star.Direction) > closest }
		south := max(0, int(math.Ceil((dec-radius+math.Pi/2)/spacing-0.5)))
		north := min(len(rows)-1, int((dec+radius+math.Pi/2)/spacing-0.5))
		for i := south; i <= north; i++ {
			row := rows[i]
			reach := math.Acos(max(-1, min(1, (cosRadius-sines[i]*star.Direction.Z)/(cosines[i]*cosDec))))
			perRadian := float64(len(row)) / (2 * math.Pi)
			for j := int(math.Ceil((ra - reach) * perRadian)); float64(j) < (ra+reach)*perRadian; j++ {
				c := &row[(j+len(row))%len(row)]
				if int(c.count) < l.stars && !slices.ContainsFunc(c.stars[:c.count], isClose) {
					c.stars[c.count] = int32(number)
					c.count++
				}
			}
		}
	}
	return rows
}

func (c circle) addQuads(builder *index.Builder, stars []sky.Star) {
	for d := range c.count {
		for k := range d {
			for b := range k {
				for a := range b {
					four := farthestFirst([4]sky.Star{stars[c.stars[a]], stars[c.stars[b]], stars[c.stars[k]], stars[c.stars[d]]})
					if four[0].Direction.Separation(four[1].Direction) >= index.MinSize {
						builder.Add(index.Pack(four))
					}
				}
			}
		}
	}
}

func farthestFirst(stars [4]sky.Star) (best [4]sky.Star) {
	least := math.Inf(1)
	for _, order := range [][4]int{{0, 1, 2, 3}, {0, 2, 1, 3}, {0, 3, 1, 2}, {1, 2, 0, 3}, {1, 3, 0, 2}, {2, 3, 0, 1}} {
		if cos := stars[order[0]].Direction.Dot(stars[order[1]].Direction); cos < least {
			least, best = cos, [4]sky.Star{stars[order[0]], stars[order[1]], stars[order[2]], stars[order[3]]}
		}
	}
	return best
}
