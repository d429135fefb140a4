package imaging

import (
	"errors"
	"math"
	"testing"
)

func withStar(p Plane[uint16], x, y, sigma, flux float64) Plane[uint16] {
	for i, count := range p.Pixels {
		r := math.Hypot(float64(i%p.Width)-x, float64(i/p.Width)-y) / sigma
		p.Pixels[i] = uint16(min(float64(count)+0.5+flux/(2*math.Pi*sigma*sigma)*math.Exp(-r*r/2), 65535))
	}
	return p
}

func withHotPixel(p Plane[uint16]) Plane[uint16] {
	p.Pixels[8*p.Width+9] = 30000
	return p
}

func TestAStarIsMeasuredBesideABrighterHotPixel(t *testing.T) {
	for _, sigma := range []float64{0.8, 1.5, 3, 5} {
		flux := 10000 * sigma * sigma
		p := withHotPixel(withStar(noisyPlane(64, 1), 35.3, 30.8, sigma, flux))
		m, err := p.MeasureStar(p.Bounds(), FPI.Detector(1, 16))
		if err != nil || math.Hypot(m.X-35.3, m.Y-30.8) > 0.03 || math.Abs(m.FWHM/sigma-2.355) > 0.05 ||
			math.Abs(m.Flux/flux-1) > 0.02 || math.Abs(m.Background-500) > 1.5 || math.Abs(m.Noise-10) > 1 {
			t.Errorf("sigma %v: %+v, %v", sigma, m, err)
		}
	}
}

func TestAFailedMeasurementSaysWhy(t *testing.T) {
	for seed := range uint64(40) {
		for want, p := range map[error]Plane[uint16]{
			ErrFaint:     noisyPlane(40, seed),
			ErrHotPixel:  withHotPixel(noisyPlane(40, seed)),
			ErrSaturated: withStar(noisyPlane(40, seed), 20, 20, 2, 1e7),
			ErrAtEdge:    withStar(noisyPlane(40, seed), 0.3, 20, 2, 1e5),
		} {
			if m, err := p.MeasureStar(p.Bounds(), WFI.Detector(1, 16)); !errors.Is(err, want) {
				t.Errorf("seed %d: got %v, want %v: %+v", seed, err, want, m)
			}
		}
	}
}
