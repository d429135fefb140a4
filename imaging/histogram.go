package imaging

import "math"

// Histogram counts pixels along an axis that is linear in the background's noise
// and logarithmic beyond, so that both the sky and a saturated star have room.
type Histogram struct {
	Bins [128]int

	// The axis is asinh((value − median) / noise), from first to last.
	median, noise, first, last float64
}

// Histogram returns the spread of the plane's values. On a large plane it counts
// 65,536 pixels, though its axis spans them all.
func (p Plane[T]) Histogram() Histogram {
	var h Histogram
	h.median, h.noise, _ = p.background()
	extremes := p.MinMax()
	// Rounding keeps the axis still from one frame to the next.
	h.first, h.last = math.Floor(2*h.warp(extremes.Low)-0.1)/2, math.Ceil(4*h.warp(extremes.High)+0.1)/4
	stride, whole := p.stride(1<<16), true
	for i := 0; whole && i < len(p.Pixels); i += stride {
		v := float64(p.Pixels[i])
		whole = v == math.Trunc(v) || !isFinite(v)
	}
	for n, i := 0, 0; i < len(p.Pixels); n, i = n+1, i+stride {
		v := float64(p.Pixels[i])
		if whole { // spread each count evenly over its width, or narrow bins would form a comb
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
	return (h.warp(value) - h.first) / (h.last - h.first)
}

// Value is the inverse of Place.
func (h *Histogram) Value(place float64) float64 {
	return h.median + h.noise*math.Sinh(h.first+place*(h.last-h.first))
}

func (h *Histogram) warp(value float64) float64 { return math.Asinh((value - h.median) / h.noise) }
