package detect

import (
	"math"
	"slices"

	"mccs/imaging"
)

// binned is an image whose pixels are means over squares of the original's. An even
// binning also removes the pattern of a colour mosaic.
type binned struct {
	width, height int
	pixels        []float32
	// noise has the standard deviation in each tile.
	noise        []float32
	typicalNoise float32
	across       int // tiles in a row
	tileW, tileH int
}

func bin[T imaging.Sample](plane imaging.Plane[T], binning int) *binned {
	b := &binned{width: plane.Width / binning, height: plane.Height / binning}
	b.pixels = make([]float32, b.width*b.height)
	share := 1 / float32(binning*binning)
	for y := range b.height {
		out := b.pixels[y*b.width:][:b.width]
		for row := y * binning; row < (y+1)*binning; row += 2 {
			upper := plane.Pixels[row*plane.Width:][:plane.Width]
			lower := plane.Pixels[(row+1)*plane.Width:][:plane.Width]
			for first := 0; first < binning; first += 2 {
				for x := range out {
					i := x*binning + first
					out[x] += (float32(upper[i]) + float32(upper[i+1]) + float32(lower[i]) + float32(lower[i+1])) * share
				}
			}
		}
	}
	return b
}

func (b *binned) noiseAt(x, y int) float32 { return b.noise[y/b.tileH*b.across+x/b.tileW] }

// flatten subtracts the sky, and measures its noise. Missing data become zero.
func (b *binned) flatten() {
	const tile = 32
	b.across = (b.width + tile - 1) / tile
	down := (b.height + tile - 1) / tile
	b.tileW, b.tileH = (b.width+b.across-1)/b.across, (b.height+down-1)/down
	levels := make([]float32, b.across*down)
	b.noise = make([]float32, len(levels))
	for i := range levels {
		levels[i], b.noise[i] = b.measureTile(i%b.across*b.tileW, i/b.across*b.tileH)
	}
	// A tile's own estimate is rough, and too low where the sky is clipped to black.
	b.typicalNoise = median(slices.Clone(b.noise))
	for i, noise := range b.noise {
		b.noise[i] = max(b.typicalNoise, 0.85*noise)
	}
	columns, shares := make([]int32, b.width), make([]float32, b.width)
	for x := range columns {
		column, share := between(x, b.tileW, b.across)
		columns[x], shares[x] = int32(column), share
	}
	line := make([]float32, b.across+1)
	for y := range b.height {
		row, share := between(y, b.tileH, down)
		for i := range b.across {
			upper, lower := levels[row*b.across+i], levels[min(row+1, down-1)*b.across+i]
			line[i] = upper + share*(lower-upper)
		}
		line[b.across] = line[b.across-1]
		pixels := b.pixels[y*b.width:][:len(columns)]
		for x, column := range columns {
			left := line[column]
			value := pixels[x] - left - shares[x]*(line[column+1]-left)
			if !isFinite(value) {
				value = 0
			}
			pixels[x] = value
		}
	}
}

// between returns the tile whose middle comes before a pixel, and how far the pixel is
// on the way to the next. At the edges it extrapolates, to follow a gradient.
func between(pixel, tile, tiles int) (first int, share float32) {
	at := (float32(pixel)+0.5)/float32(tile) - 0.5
	first = max(0, min(int(at), tiles-2))
	return first, at - float32(first)
}

// measureTile samples a tile. The noise comes from second differences, which a gradient
// does not change, between pixels far enough apart that compression has not smoothed them.
func (b *binned) measureTile(left, top int) (level, noise float32) {
	const samples, apart = 6, 2
	values, bends := make([]float32, 0, samples*samples), make([]float32, 0, samples*samples)
	for j := range samples {
		y := min(top+(2*j+1)*b.tileH/(2*samples), b.height-1)
		for i := range samples {
			at := y*b.width + max(apart, min(left+(2*i+1)*b.tileW/(2*samples), b.width-1-apart))
			if bend := 2*b.pixels[at] - b.pixels[at-apart] - b.pixels[at+apart]; isFinite(bend) {
				values, bends = append(values, b.pixels[at]), append(bends, max(bend, -bend))
			}
		}
	}
	if len(values) == 0 {
		return 0, 0
	}
	// The mean of the bends resists stars once the large ones are cut down.
	const meanBendPerSigma = 1.9
	limit := float32(math.MaxFloat32)
	for range 3 {
		noise = 0
		for _, bend := range bends {
			if bend < limit {
				noise += bend
			} else {
				noise += limit / 2
			}
		}
		noise /= float32(len(bends))
		limit = 3.5 * noise
	}
	return median(values), noise / meanBendPerSigma
}

func isFinite(value float32) bool { return value*0 == 0 }

// median sorts its values.
func median(values []float32) float32 {
	slices.Sort(values)
	return (values[len(values)/2] + values[(len(values)-1)/2]) / 2
}
