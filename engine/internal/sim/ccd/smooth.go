package ccd

import (
	"image"
	"math"
	"slices"
)

// smoothBuffers is the memory that addSmooth reuses.
type smoothBuffers struct{ above, below, row []float32 }

// addSmooth adds light within a radius of an unbinned place. light gives the electrons in an unbinned
// pixel, and has no detail finer than scale pixels. It is sampled on a grid that is fixed to
// the sensor, so that a pixel is the same in every window.
func (r *readout) addSmooth(x, y, radius, scale float64, light func(x, y float64) float64) {
	if !r.reaches(x, y, radius) {
		return
	}
	box := image.Rect(r.binOf(x-radius), r.binOf(y-radius), r.binOf(x+radius)+1, r.binOf(y+radius)+1).Intersect(r.inside)
	if box.Empty() {
		return
	}
	binning := float64(r.binning)
	stride := int(min(max(scale/2/binning, 1), 32))
	left := box.Min.X / stride
	columns := (box.Max.X-1)/stride - left + 2
	sample := func(nodes []float32, gridY int) []float32 {
		nodes = slices.Grow(nodes[:0], columns)[:columns]
		unbinned := func(node int) float64 { return (float64(node*stride)+0.5)*binning - 0.5 }
		for i := range nodes {
			nodes[i] = float32(min(light(unbinned(left+i), unbinned(gridY))*binning*binning, 2*math.MaxUint16))
		}
		return nodes
	}
	b := &r.smooth
	b.row = slices.Grow(b.row[:0], columns*stride)[:columns*stride]
	b.below = sample(b.below, box.Min.Y/stride)
	key := r.key ^ math.Float64bits(x+y+radius)
	step := 1 / float32(stride)
	for row := box.Min.Y; row < box.Max.Y; row++ {
		if row == box.Min.Y || row%stride == 0 {
			b.above, b.below = b.below, sample(b.above, row/stride+1)
		}
		down := float32(row%stride) * step
		from := b.above[0] + (b.below[0]-b.above[0])*down
		for i := range columns - 1 {
			to := b.above[i+1] + (b.below[i+1]-b.above[i+1])*down
			slope := (to - from) * step
			cell := b.row[i*stride:][:stride]
			for j := range cell {
				cell[j] = max(from+slope*float32(j), 0)
			}
			from = to
		}
		addLight(r.row(row, box.Min.X, box.Max.X), r.noise[noiseStart(key+uint64(row))+box.Min.X:], b.row[box.Min.X-left*stride:], 1)
	}
}

// forSpots merges the poses of a run between which a source moves by less than scale pixels, and
// calls draw with each. A smooth source then costs little more in a moving camera than in a steady one.
func (r *readout) forSpots(run []pose, scale float64, draw func(pose)) {
	const maxSpots = 16
	sweep := run[0].attitude.LineOfSight().Sub(run[len(run)-1].attitude.LineOfSight()).Norm()
	spacing := max(scale*r.sensor.radiansPerPixel(), sweep/maxSpots)
	spot, start := run[0], run[0].attitude.LineOfSight()
	for _, p := range run[1:] {
		if sight := p.attitude.LineOfSight(); sight.Sub(start).Norm() > spacing {
			draw(spot)
			spot, start = p, sight
		} else {
			spot.merge(p)
		}
	}
	draw(spot)
}
