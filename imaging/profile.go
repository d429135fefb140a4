package imaging

import (
	"errors"
	"image"
	"math"
)

// StarNear measures the brightest star within reach pixels of a point, in a box
// that grows to suit the star's width. Its errors are those of [Plane.MeasureStar].
func (p Plane[T]) StarNear(x, y float64, reach int, detector Detector) (Measurement, error) {
	const minHalf, maxHalf = 6, 100 // limits on half of the box's width, in pixels
	half := max(minHalf, min(reach, maxHalf))
	star, err := p.MeasureStar(boxAbout(x, y, half), detector)
	for range 4 {
		if star.FWHM == 0 || errors.Is(err, ErrFaint) || errors.Is(err, ErrHotPixel) {
			break
		}
		half = max(minHalf, min(int(2.5*star.FWHM)+4, maxHalf))
		next, nextErr := p.MeasureStar(boxAbout(star.X, star.Y, half), detector)
		if math.Hypot(next.X-star.X, next.Y-star.Y) > max(2, star.FWHM) { // the new box found a brighter neighbour
			break
		}
		settled := math.Abs(next.FWHM-star.FWHM) < 0.05*star.FWHM
		star, err = next, nextErr
		if settled {
			break
		}
	}
	return star, err
}

func boxAbout(x, y float64, half int) image.Rectangle {
	column, row := int(math.Round(x)), int(math.Round(y))
	return image.Rect(column, row, column+1, row+1).Inset(-half)
}

// Ring is one point of a radial profile.
type Ring struct {
	// Radius is the mean of its pixels' distances from the centroid.
	Radius float64
	// Mean is above the background.
	Mean float64
}

// Profile returns a star's brightness in up to 24 rings, out to twice its FWHM
// and at least four pixels. A ring with no data is left out.
func (p Plane[T]) Profile(star Measurement) []Ring {
	var sums [24]Ring
	var counts [len(sums)]float64
	reach := max(4, 2*star.FWHM)
	box := boxAbout(star.X, star.Y, int(reach)+1).Intersect(p.Bounds())
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			radius := math.Hypot(float64(x)-star.X, float64(y)-star.Y)
			v := float64(p.At(x, y))
			if i := int(radius / reach * float64(len(sums))); i < len(sums) && isFinite(v) {
				sums[i] = Ring{sums[i].Radius + radius, sums[i].Mean + v - star.Background}
				counts[i]++
			}
		}
	}
	rings := make([]Ring, 0, len(sums))
	for i, n := range counts {
		if n > 0 {
			rings = append(rings, Ring{sums[i].Radius / n, sums[i].Mean / n})
		}
	}
	return rings
}
