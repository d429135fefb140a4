package ccd

import (
	"image"
	"math"
	"math/bits"
	"slices"
)

// Limits on a star's image, in unbinned pixels.
const (
	maxStarRadius = 100
	maxSigma      = maxStarRadius / 3.5
)

// faintestWing is where a star's image is cut off, in deviations of the background.
const faintestWing = 0.1

// raster collects light in a window of binned 16-bit pixels.
type raster struct {
	pixels  []uint16
	window  image.Rectangle
	inside  image.Rectangle // the part of the window that is on the sensor
	binning int
	noise   *noiseTable
	key     uint64 // picks this exposure's noise
	// deviation is the background's noise, in counts.
	deviation float64
	// background is the noise table as counts of the sky.
	background []uint16

	// These belong to the last Gaussian that was drawn.
	variance, ratioChange float64
	across, down          [2*maxStarRadius + 2]float32
}

func (p *raster) row(y, from, to int) []uint16 {
	start := (y-p.window.Min.Y)*p.window.Dx() - p.window.Min.X
	return p.pixels[start+from : start+to]
}

// fillBackground sets every pixel to the bias, the sky and their noise. The
// brightest sky, 24,000 electrons, is far from overflowing.
func (p *raster) fillBackground(skyElectrons float64) {
	p.deviation = math.Sqrt(skyElectrons + readNoise*readNoise)
	const shift = noiseShift + 8
	level := int64((biasCounts + skyElectrons + 0.5) * (1 << shift))
	scale := int64(p.deviation * (1 << (shift - noiseShift)))
	// For a window much larger than the table, it is cheaper to scale the table once and
	// copy from it.
	large := p.inside.Dx()*p.inside.Dy() > 2*len(p.noise)
	if large {
		p.background = slices.Grow(p.background[:0], len(p.noise))[:len(p.noise)]
		scaleNoise(p.background, p.noise[:], level, scale)
	}
	for y := p.inside.Min.Y; y < p.inside.Max.Y; y++ {
		row := p.row(y, p.inside.Min.X, p.inside.Max.X)
		from := noiseStart(p.key+uint64(y)) + p.inside.Min.X
		if large {
			copy(row, p.background[from:])
		} else {
			scaleNoise(row, p.noise[from:], level, scale)
		}
	}
}

// scaleNoise does four pixels at a time, for speed.
func scaleNoise(row []uint16, noise []int16, level, scale int64) {
	count := func(n int16) uint16 { return uint16((level + int64(n)*scale) >> (noiseShift + 8)) }
	i := 0
	for ; i+4 <= len(row); i += 4 {
		dst, src := row[i:i+4:i+4], noise[i:i+4:i+4]
		dst[0], dst[1], dst[2], dst[3] = count(src[0]), count(src[1]), count(src[2]), count(src[3])
	}
	for ; i < len(row); i++ {
		row[i] = count(noise[i])
	}
}

func (p *raster) addPixel(at image.Point, electrons float64) {
	if at.In(p.inside) {
		addLight(p.row(at.Y, at.X, at.X+1), p.noise[noiseStart(^p.key+uint64(at.Y))+at.X:], []float32{1}, float32(electrons))
	}
}

// reaches reports whether a star of some radius, at an unbinned place, could light the window.
func (p *raster) reaches(x, y, radius float64) bool {
	within := func(v float64, from, to int) bool {
		return v >= float64(from*p.binning-1)-radius && v <= float64(to*p.binning)+radius
	}
	return within(x, p.inside.Min.X, p.inside.Max.X) && within(y, p.inside.Min.Y, p.inside.Max.Y)
}

// addStar draws a star at an unbinned place.
func (p *raster) addStar(x, y, sigma, electrons float64) {
	for i, part := range starProfile {
		width := min(sigma*part.width, maxSigma)
		variance := width*width + 1.0/12 // a pixel's own width
		peak := electrons * part.share / (2 * math.Pi * variance)
		contrast := peak * float64(p.binning*p.binning) / (faintestWing * p.deviation)
		if contrast <= 1 && i > 0 {
			return
		}
		falloff := 3.0 // e-folds, enough to keep a faint star's flux
		if contrast > 20 {
			falloff = roughLog(contrast)
		}
		radius := min(math.Sqrt(2*variance*falloff), maxStarRadius)
		p.addGaussian(x, y, variance, radius, peak)
	}
}

// roughLog reads a logarithm off a float's bits. It is at most 0.06 too low.
func roughLog(x float64) float64 {
	return (float64(int64(math.Float64bits(x)))/(1<<52) - 1023) * math.Ln2
}

func (p *raster) addGaussian(x, y, variance, radius, peak float64) {
	box := image.Rect(p.binOf(math.Ceil(x-radius)), p.binOf(math.Ceil(y-radius)), p.binOf(x+radius)+1, p.binOf(y+radius)+1)
	seen := box.Intersect(p.inside)
	if seen.Empty() {
		return
	}
	if variance != p.variance {
		p.variance = variance
		p.ratioChange = math.Exp(-1 / variance)
	}
	across := p.profile(p.across[:box.Dx()], box.Min.X, x)[seen.Min.X-box.Min.X:]
	down := p.profile(p.down[:box.Dy()], box.Min.Y, y)
	// Reading the whole box's noise from one part of the table makes good use of the CPU's cache.
	// The largest box needs less than half the table.
	start := noiseStart(p.key^math.Float64bits(x+y+variance))/2 + seen.Min.X - box.Min.X
	for row := seen.Min.Y; row < seen.Max.Y; row++ {
		i := row - box.Min.Y
		addLight(p.row(row, seen.Min.X, seen.Max.X), p.noise[start+i*box.Dx():], across, float32(peak)*down[i])
	}
}

// binOf rounds down, for a binning that is a power of two.
func (p *raster) binOf(unbinned float64) int {
	return int(math.Floor(unbinned)) >> bits.TrailingZeros(uint(p.binning))
}

// profile fills bins, from the one numbered first, with a Gaussian of peak 1
// summed over their pixels. Each value follows from the last by two products.
func (p *raster) profile(bins []float32, first int, centre float64) []float32 {
	offset := float64(first*p.binning) - centre
	value := math.Exp(-offset * offset / (2 * p.variance))
	ratio, change := math.Exp(-(offset+0.5)/p.variance), p.ratioChange
	for i := range bins {
		sum := 0.0
		for range p.binning {
			sum += value
			value *= ratio
			ratio *= change
		}
		bins[i] = float32(sum)
	}
	return bins
}

// addLight adds peak × shape electrons, with their shot noise, up to saturation.
func addLight(row []uint16, noise []int16, shape []float32, peak float32) {
	noise, shape = noise[:len(row)], shape[:len(row)]
	for i, count := range row {
		mean := peak * shape[i]
		electrons := mean + float32(math.Sqrt(float64(mean)))*float32(noise[i])/noiseUnit + 0.5
		row[i] = uint16(min(int64(count)+max(int64(electrons), 0), math.MaxUint16))
	}
}
