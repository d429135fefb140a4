package solve

import (
	"cmp"
	"math"
	"math/rand/v2"

	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// photograph describes a made-up image of the real sky. Its zero fields are a plain camera's.
type photograph struct {
	width, height int
	widthDeg      float64
	attitude      sky.Rotation
	mirrored      bool
	// barrel is the share by which the corners are drawn in.
	barrel float64
	// sigma is a star's size, and trail its length, in pixels.
	sigma, trail float64
	// missing is the share of the stars that are left out. extra and hot count false ones.
	missing    float64
	extra, hot int
	// spoil changes each pixel.
	spoil func(x, y int, value float32) float32
}

func (p photograph) tangent() wcs.Tangent {
	step := -2 * math.Tan(p.widthDeg*sky.Degree/2) / float64(p.width)
	t := wcs.Tangent{Attitude: p.attitude, OriginX: float64(p.width-1) / 2, OriginY: float64(p.height-1) / 2, StepX: step, StepY: step}
	if p.mirrored {
		t.StepX = -step
	}
	return t
}

func (p photograph) pixelOf(direction sky.Vector) (x, y float64) {
	t := p.tangent()
	x, y, _ = t.ToPixel(direction)
	x, y = x-t.OriginX, y-t.OriginY
	shrink := 1 - p.barrel*(x*x+y*y)/(t.OriginX*t.OriginX+t.OriginY*t.OriginY)
	return t.OriginX + x*shrink, t.OriginY + y*shrink
}

// noisySky has a level of 500 and a noise of 10.
func noisySky(random *rand.Rand, width, height int) imaging.Plane[float32] {
	plane := imaging.Plane[float32]{Width: width, Height: height, Pixels: make([]float32, width*height)}
	for i := range plane.Pixels {
		plane.Pixels[i] = 500 + 10*float32(random.NormFloat64())
	}
	return plane
}

func drawStar(plane imaging.Plane[float32], x, y, height, sigma float64) {
	reach := 5 * sigma
	for j := max(0, int(y-reach)); j < min(plane.Height, int(y+reach+2)); j++ {
		for i := max(0, int(x-reach)); i < min(plane.Width, int(x+reach+2)); i++ {
			dx, dy := float64(i)-x, float64(j)-y
			plane.Pixels[j*plane.Width+i] += float32(height * math.Exp(-(dx*dx+dy*dy)/(2*sigma*sigma)))
		}
	}
}

// take draws the stars with errors of 0.3 magnitude, as a camera of another colour would see them.
func (p photograph) take(random *rand.Rand) imaging.Plane[float32] {
	plane := noisySky(random, p.width, p.height)
	limit := min(13, 12.5-4.2*math.Log10(p.widthDeg))
	sigma := cmp.Or(p.sigma, 1.2)
	radius := math.Atan(1.15 * math.Abs(p.tangent().StepY) * math.Hypot(float64(p.width), float64(p.height)) / 2)
	for star := range sky.Stars(sky.Cone{Centre: p.attitude.LineOfSight(), Radius: radius, Faintest: limit}) {
		if random.Float64() < p.missing {
			continue
		}
		x, y := p.pixelOf(star.Direction)
		height := 60 * math.Pow(10, 0.4*(limit-star.Magnitude+0.3*random.NormFloat64()))
		for along := -p.trail / 2; along <= p.trail/2; along++ {
			drawStar(plane, x+0.8*along, y+0.6*along, height/math.Sqrt(1+p.trail), sigma)
		}
	}
	for range p.extra {
		drawStar(plane, random.Float64()*float64(p.width), random.Float64()*float64(p.height), 100/(0.01+random.Float64()), sigma)
	}
	for range p.hot {
		plane.Pixels[random.IntN(len(plane.Pixels))] += 60000 * random.Float32()
	}
	for i := 0; p.spoil != nil && i < len(plane.Pixels); i++ {
		plane.Pixels[i] = p.spoil(i%p.width, i/p.width, plane.Pixels[i])
	}
	return plane
}

func anyAttitude(random *rand.Rand) sky.Rotation {
	return sky.Attitude(2*math.Pi*random.Float64(), math.Asin(2*random.Float64()-1), 2*math.Pi*random.Float64())
}
