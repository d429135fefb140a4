// Package detect finds the stars in an image of any size.
package detect

import (
	"cmp"
	"image"
	"slices"

	"mccs/imaging"
)

// Star is a spot of light. X and Y count from 0 at the middle of the top left pixel.
type Star struct {
	X, Y float64
	// Sharp says that the light is all in one pixel, as that of a hot pixel is.
	Sharp bool
}

const (
	// minSide is the least width and height of an image, in binned pixels.
	minSide = 16
	// peaksPerStar is how many peaks are looked at for each star that is wanted.
	peaksPerStar = 6
	// maxArea is the most binned pixels in a star.
	maxArea = 1200
)

// Stars returns an image's stars, brightest first. It looks for them in squares of
// binning pixels, which must be even, and then measures them in the image itself.
// It stops when it has the most that are wanted, not counting sharp ones.
func Stars[T imaging.Sample](plane imaging.Plane[T], binning, most int) []Star {
	if min(plane.Width, plane.Height)/binning < minSide {
		return nil
	}
	b := bin(plane, binning)
	b.flatten()
	var spots []spot
	filler := filler{binned: b, owners: make([]uint16, len(b.pixels))}
	for i, p := range b.peaks(peaksPerStar * most) {
		if s, ok := filler.spotAt(p, uint16(i+1)); ok {
			spots = append(spots, s)
		}
	}
	slices.SortStableFunc(spots, func(a, b spot) int { return cmp.Compare(b.flux, a.flux) })
	var stars []Star
	for i := 0; i < len(spots) && most > 0; i++ {
		stars = append(stars, measure(plane, binning, spots[i]))
		if !stars[i].Sharp {
			most--
		}
	}
	return stars
}

type peak struct {
	at     int
	height float32
}

// peaks returns the pixels that stand above the noise and their neighbours, highest first.
func (b *binned) peaks(most int) (peaks []peak) {
	w := b.width
	for y := 1; y < b.height-1; y++ {
		for left := 0; left < w; left += b.tileW {
			noise := b.noiseAt(left, y)
			first := y*w + max(left, 1)
			for i, v := range b.pixels[first:max(first, y*w+min(left+b.tileW, w-1))] {
				if v > 2.8*noise && b.isPeak(first+i, noise) {
					peaks = append(peaks, peak{first + i, v})
				}
			}
		}
	}
	slices.SortFunc(peaks, func(a, b peak) int {
		if a.height == b.height {
			return a.at - b.at
		}
		return cmp.Compare(b.height, a.height)
	})
	return peaks[:min(len(peaks), most)]
}

func (b *binned) isPeak(at int, noise float32) bool {
	above, row, below := b.pixels[at-b.width-1:][:3], b.pixels[at-1:][:3], b.pixels[at+b.width-1:][:3]
	v := row[1]
	if v <= row[0] || v < row[2] || v <= above[1] || v < below[1] || v <= max(above[0], above[2]) || v < max(below[0], below[2]) {
		return false
	}
	// A faint star may be shared among four pixels, whose sum has twice the noise of one.
	four := v + max(row[0]+max(above[0]+above[1], below[0]+below[1]), row[2]+max(above[2]+above[1], below[2]+below[1]))
	return v > 5*noise || four > 9.6*noise
}

// spot is the pixels around a peak that reach a share of its height. So a saturated,
// trailed or defocused star is one spot. It is measured in binned pixels.
type spot struct {
	x, y, flux float64
	bounds     image.Rectangle
	peak       image.Point
}

// filler grows peaks into spots.
type filler struct {
	*binned
	// owners has the number of the peak that took each pixel.
	owners []uint16
	taken  []image.Point
	ring   []float32
}

// spotAt reports false for a peak that is part of a higher one, or is not like a star.
func (f *filler) spotAt(p peak, number uint16) (s spot, ok bool) {
	if f.owners[p.at] != 0 {
		return s, false
	}
	floor := max(0.35*p.height, 1.5*f.noiseAt(p.at%f.width, p.at/f.width))
	s.peak = image.Pt(p.at%f.width, p.at/f.width)
	f.owners[p.at] = number
	f.taken = append(f.taken[:0], s.peak)
	for next := 0; next < len(f.taken); next++ {
		at := f.taken[next]
		s.bounds = s.bounds.Union(image.Rect(at.X, at.Y, at.X+1, at.Y+1))
		if next == maxArea || at.X == 0 || at.Y == 0 || at.X == f.width-1 || at.Y == f.height-1 {
			return s, false
		}
		for y := at.Y - 1; y <= at.Y+1; y++ {
			for x := at.X - 1; x <= at.X+1; x++ {
				switch i := y*f.width + x; {
				case f.pixels[i] < floor || f.owners[i] == number:
				case f.owners[i] != 0:
					return s, false
				default:
					f.owners[i] = number
					f.taken = append(f.taken, image.Pt(x, y))
				}
			}
		}
	}
	level, roughness := f.surroundings(s.bounds)
	if p.height-level < 3*roughness || level > p.height/2 {
		return s, false // it is part of a cloud, an edge or a landscape
	}
	var weights float64
	for _, at := range f.taken {
		value := f.pixels[at.Y*f.width+at.X]
		weight := float64(value - 0.9*floor)
		s.x += weight * float64(at.X)
		s.y += weight * float64(at.Y)
		weights += weight
	}
	s.x, s.y = s.x/weights, s.y/weights
	// One more pixel all round makes the flux depend less on how the star lies on the pixels.
	around := s.bounds.Inset(-1)
	for y := around.Min.Y; y < around.Max.Y; y++ {
		for _, value := range f.pixels[y*f.width+around.Min.X : y*f.width+around.Max.X] {
			s.flux += float64(value - level)
		}
	}
	// Where the image is much rougher than its sky, as in a landscape, a spot is less likely a star.
	rough := max(1, float64(f.noiseAt(s.peak.X, s.peak.Y)/(2*f.typicalNoise)))
	if f.typicalNoise > 0 {
		s.flux /= rough * rough
	}
	return s, s.flux > 0 && weights > 0
}

// surroundings returns the level of the pixels around a spot, and the spread of their middle half.
func (f *filler) surroundings(bounds image.Rectangle) (level, roughness float32) {
	r := bounds.Inset(-2).Intersect(image.Rect(0, 0, f.width, f.height))
	f.ring = f.ring[:0]
	for x := r.Min.X; x < r.Max.X; x++ {
		f.ring = append(f.ring, f.pixels[r.Min.Y*f.width+x], f.pixels[(r.Max.Y-1)*f.width+x])
	}
	for y := r.Min.Y + 1; y < r.Max.Y-1; y++ {
		f.ring = append(f.ring, f.pixels[y*f.width+r.Min.X], f.pixels[y*f.width+r.Max.X-1])
	}
	level = median(f.ring)
	return level, f.ring[len(f.ring)*3/4] - f.ring[len(f.ring)/4]
}
