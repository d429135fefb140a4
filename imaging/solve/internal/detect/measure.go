package detect

import (
	"image"
	"math"

	"mccs/imaging"
)

// measure turns a spot into a star of the unbinned image.
func measure[T imaging.Sample](plane imaging.Plane[T], binning int, s spot) Star {
	scale := float64(binning)
	star := Star{X: (s.x+0.5)*scale - 0.5, Y: (s.y+0.5)*scale - 0.5}
	side := max(s.bounds.Dx(), s.bounds.Dy())
	if side > 4 { // a large spot's own centre is as good
		return star
	}
	sigma := max(1.3, 0.35*scale*float64(side))
	star.Sharp = isSharp(plane, image.Rectangle{s.peak.Mul(binning), s.peak.Add(image.Pt(1, 1)).Mul(binning)})
	if star.Sharp {
		sigma = 1
	}
	if x, y, ok := centroid(plane, star.X, star.Y, sigma); ok {
		star.X, star.Y = x, y
	}
	return star
}

// isSharp reports whether the brightest pixel of a square gives its neighbours next to no light.
func isSharp[T imaging.Sample](plane imaging.Plane[T], square image.Rectangle) bool {
	// The sky is taken from pixels an even distance away, which in a mosaic have the same colour.
	const apart = 4
	if !square.Inset(-apart - 1).In(plane.Bounds()) {
		return true // it cannot be told, and a star at the very edge is little loss
	}
	excess := func(i int) float32 {
		p, step := plane.Pixels, apart*plane.Width
		a, b, c, d := float32(p[i-apart]), float32(p[i+apart]), float32(p[i-step]), float32(p[i+step])
		return float32(p[i]) - (max(min(a, b), min(c, d))+min(max(a, b), max(c, d)))/2
	}
	brightest, height := square.Min.Y*plane.Width+square.Min.X, float32(0)
	for y := square.Min.Y; y < square.Max.Y; y++ {
		for i := y*plane.Width + square.Min.X; i < y*plane.Width+square.Max.X; i++ {
			if value := excess(i); value > height {
				brightest, height = i, value
			}
		}
	}
	return excess(brightest-1)+excess(brightest+1)+excess(brightest-plane.Width)+excess(brightest+plane.Width) < 0.2*height
}

// centroid moves a Gaussian window until the light in it is balanced. It reports false
// at the image's edge, and if the window wanders off.
func centroid[T imaging.Sample](plane imaging.Plane[T], startX, startY, sigma float64) (x, y float64, ok bool) {
	const maxSide = 64
	reach := int(3*sigma + 1)
	side := 2*reach + 1
	left, top := int(startX+0.5)-reach, int(startY+0.5)-reach
	if side > maxSide || !image.Rect(left, top, left+side, top+side).In(plane.Bounds()) {
		return 0, 0, false
	}
	// The border is taken two pixels deep, so that it has every colour of a mosaic alike.
	var sides [4]float32
	for i := range side - 1 {
		for depth := range 2 {
			sides[0] += float32(plane.Pixels[(top+depth)*plane.Width+left+i])
			sides[1] += float32(plane.Pixels[(top+side-1-depth)*plane.Width+left+i])
			sides[2] += float32(plane.Pixels[(top+i)*plane.Width+left+depth])
			sides[3] += float32(plane.Pixels[(top+i)*plane.Width+left+side-1-depth])
		}
	}
	level := float64(median(sides[:])) / float64(2*(side-1))
	x, y = startX, startY
	var across, down [maxSide]float64
	for range 6 {
		gaussian(across[:side], float64(left)-x, sigma)
		gaussian(down[:side], float64(top)-y, sigma)
		var sum, sumX, sumY float64
		for j := range side {
			var row, rowX float64
			for i, value := range plane.Pixels[(top+j)*plane.Width+left:][:side] {
				light := (float64(value) - level) * across[i]
				row += light
				rowX += light * float64(i)
			}
			sum += row * down[j]
			sumX += rowX * down[j]
			sumY += row * down[j] * float64(j)
		}
		// The window holds the centroid back, so each step goes further than it says.
		const gain = 1.5
		dx, dy := gain*(float64(left)+sumX/sum-x), gain*(float64(top)+sumY/sum-y)
		x, y = x+dx, y+dy
		if !(sum > 0 && math.Hypot(x-startX, y-startY) < 1.5*sigma) {
			return 0, 0, false
		}
		if dx*dx+dy*dy < 0.03*0.03 {
			break
		}
	}
	return x, y, true
}

// gaussian fills weights with a Gaussian's values at first, first + 1 and so on.
func gaussian(weights []float64, first, sigma float64) {
	k := -0.5 / (sigma * sigma)
	value, ratio, change := math.Exp(k*first*first), math.Exp(k*(2*first+1)), math.Exp(2*k)
	for i := range weights {
		weights[i] = value
		value *= ratio
		ratio *= change
	}
}
