package imaging

import (
	"math"
	"slices"
)

// Cuts are the values shown as the two ends of a colour map. Choosing them is
// the first stage of display. Every method here ignores NaN and infinities, and
// returns zero cuts for a plane that has no finite value.
type Cuts struct{ Low, High float64 }

// MinMax returns the least and greatest values.
func (p Plane[T]) MinMax() Cuts {
	low, high := math.Inf(1), math.Inf(-1)
	for _, pixel := range p.Pixels {
		if v := float64(pixel); (v < low || v > high) && isFinite(v) {
			low, high = min(low, v), max(high, v)
		}
	}
	if low > high {
		return Cuts{}
	}
	return Cuts{low, high}
}

// Percentile returns the cuts that hold the middle percent of the pixels. On a
// large plane it looks at 8,192 of them.
func (p Plane[T]) Percentile(percent float64) Cuts {
	var buffer [8192]T
	samples := p.sortedSamples(buffer[:])
	if len(samples) == 0 {
		return Cuts{}
	}
	tail := (1 - max(0, min(percent/100, 1))) / 2
	return Cuts{quantile(samples, tail), quantile(samples, 1-tail)}
}

// SkyCuts returns cuts for a star field under [StretchAsinh]: from the
// background to 40 times the noise above it. The cuts depend on the zoom, because a
// shrunken image shows the brightest of several pixels, which raises the background.
func (p Plane[T]) SkyCuts(zoom float64) Cuts {
	median, noise, ok := p.background()
	if !ok {
		return Cuts{}
	}
	// The greatest of n × n Gaussian values is about 1.4 √(ln n) deviations above the mean.
	background := median + 1.4*math.Sqrt(math.Log(math.Ceil(1/zoom)))*noise
	return Cuts{background - noise/4, background + 40*noise}
}

// background returns the median, and a standard deviation that stars do not affect.
func (p Plane[T]) background() (median, noise float64, ok bool) {
	var buffer [2000]T
	samples := p.sortedSamples(buffer[:])
	if len(samples) == 0 {
		return 0, 1, false
	}
	noise = (quantile(samples, 0.8413) - quantile(samples, 0.1587)) / 2
	if noise == 0 { // at 8 bits the noise is less than a count
		noise = 0.25
	}
	return quantile(samples, 0.5), noise, true
}

// ZScale returns the cuts of IRAF's zscale with its usual settings: a line is
// fitted to 1,000 sorted pixels, without outliers, and its slope is quadrupled.
func (p Plane[T]) ZScale() Cuts {
	const contrast = 0.25
	var buffer [zscaleSamples]T
	samples := p.sortedSamples(buffer[:])
	n := len(samples)
	if n == 0 {
		return Cuts{}
	}
	cuts := Cuts{float64(samples[0]), float64(samples[n-1])}
	if slope, ok := robustSlope(samples); ok {
		median := quantile(samples, 0.5)
		centre := (n - 1) / 2
		cuts.Low = max(cuts.Low, median-float64(centre-1)*slope/contrast)
		cuts.High = min(cuts.High, median+float64(n-centre)*slope/contrast)
	}
	return cuts
}

const zscaleSamples = 1000

// robustSlope fits a line up to five times, and each time rejects the outliers and
// their neighbours. It fails if more than half of the samples are rejected.
func robustSlope[T Sample](samples []T) (slope float64, ok bool) {
	var rejected [zscaleSamples]bool
	n := len(samples)
	minKept := max(5, n/2)
	grow := max(1, n/100) // how many samples are rejected around each outlier
	kept, keptBefore := n, n+1
	for pass := 0; pass < 5 && kept < keptBefore && kept >= minKept; pass++ {
		var intercept, scatter float64
		slope, intercept, scatter = fitLine(samples, rejected[:n])
		before := rejected
		for i, v := range samples {
			if before[i] || math.Abs(float64(v)-intercept-slope*float64(i)) > 2.5*scatter {
				for j := max(0, i-(grow-1)/2); j <= min(n-1, i+grow/2); j++ {
					rejected[j] = true
				}
			}
		}
		keptBefore, kept = kept, 0
		for _, out := range rejected[:n] {
			if !out {
				kept++
			}
		}
	}
	return slope, kept >= minKept
}

func fitLine[T Sample](samples []T, rejected []bool) (slope, intercept, scatter float64) {
	origin := float64(samples[len(samples)/2]) // keeps the sums of squares small
	var n, sx, sy, sxx, sxy, syy float64
	for i, v := range samples {
		if !rejected[i] {
			x, y := float64(i), float64(v)-origin
			n++
			sx += x
			sy += y
			sxx += x * x
			sxy += x * y
			syy += y * y
		}
	}
	slope = (n*sxy - sx*sy) / (n*sxx - sx*sx)
	intercept = (sy - slope*sx) / n
	return slope, intercept + origin, math.Sqrt(max(0, syy-intercept*sy-slope*sxy) / n)
}

// sortedSamples fills buffer with evenly spaced pixels that are finite, and sorts them.
func (p Plane[T]) sortedSamples(buffer []T) []T {
	stride := p.stride(len(buffer))
	samples := buffer[:0]
	for i := 0; i < len(p.Pixels); i += stride {
		if isFinite(float64(p.Pixels[i])) {
			samples = append(samples, p.Pixels[i])
		}
	}
	slices.Sort(samples)
	return samples
}

// stride returns a step that visits at most n pixels. The step shares no factor with
// the width, so that the pixels are spread over all the columns.
func (p Plane[T]) stride(n int) int {
	stride := max(1, (len(p.Pixels)+n-1)/n)
	for p.Width > 0 && greatestCommonDivisor(stride, p.Width) > 1 {
		stride++
	}
	return stride
}

func greatestCommonDivisor(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

func quantile[T Sample](sorted []T, share float64) float64 {
	index, part := math.Modf(share * float64(len(sorted)-1))
	below := float64(sorted[int(index)])
	above := float64(sorted[min(int(index)+1, len(sorted)-1)])
	return below + part*(above-below)
}

func isFinite(v float64) bool { return math.Abs(v) <= math.MaxFloat64 }
