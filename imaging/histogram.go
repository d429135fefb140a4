package imaging

import "math"

// Histogram counts pixels along an axis that is linear near the background and
// logarithmic far from it, so that it resolves the sky and still reaches a saturated star.
type Histogram struct {
	Bins [128]int

	// The axis is asinh((value − median) / noise), from first to last.
	median, noise, first, last float64
}

// Histogram returns the spread of the plane's values. On a large plane it counts
// only 65,536 pixels, but the axis spans the values of all pixels.
func (p Plane[T]) Histogram() Histogram {
	var h Histogram
	h.median, h.noise, _ = p.background()
	extremes := p.MinMax()
	// Rounding keeps the axis still from one frame to the next.
	h.first = math.Floor(2*h.toAxis(extremes.Low)-0.1) / 2
	h.last = math.Ceil(4*h.toAxis(extremes.High)+0.1) / 4
	stride := p.stride(1 << 16)
	whole := true // every value is a whole number
	for i := 0; whole && i < len(p.Pixels); i += stride {
		v := float64(p.Pixels[i])
		whole = v == math.Trunc(v) || !isFinite(v)
	}
	for n, i := 0, 0; i < len(p.Pixels); n, i = n+1, i+stride {
		v := float64(p.Pixels[i])
		if whole {
			// Spread whole numbers evenly over ±0.5. Otherwise the bins that are
			// narrower than one count would be alternately full and empty.
			_, part := math.Modf(float64(n) * math.Phi)
			v += part - 0.5
		}
		if isFinite(v) {
			h.Bins[max(0, min(int(h.Place(v)*float64(len(h.Bins))), len(h.Bins)-1))]++
		}
	}
	return h
}

// Place returns where a value lies, from 0 at the axis's start to 1 at its end.
func (h *Histogram) Place(value float64) float64 {
	return (h.toAxis(value) - h.first) / (h.last - h.first)
}

// Value is the inverse of Place.
func (h *Histogram) Value(place float64) float64 {
	return h.median + h.noise*math.Sinh(h.first+place*(h.last-h.first))
}

func (h *Histogram) toAxis(value float64) float64 { return math.Asinh((value - h.median) / h.noise) }
