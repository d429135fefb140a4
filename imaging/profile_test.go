package imaging

import (
	"math"
	"testing"
)

func TestAStarIsFoundFromBesideItAndItsProfileIsItsOwn(t *testing.T) {
	for _, fwhm := range []float64{2.5, 9, 20} {
		shape := func(r float64) float64 { return 20000 * math.Exp2(-4*r*r/(fwhm*fwhm)) }
		p := noisyPlane(200, 3)
		for i := range p.Pixels {
			p.Pixels[i] += uint16(shape(math.Hypot(float64(i%200)-90.3, float64(i/200)-110.6)))
		}
		star, err := p.StarNear(94, 107, 8, Detector{})
		if err != nil || math.Hypot(star.X-90.3, star.Y-110.6) > 0.05 || math.Abs(star.FWHM/fwhm-1) > 0.03 {
			t.Errorf("FWHM %v: %+v, %v", fwhm, star, err)
		}
		rings := p.Profile(star)
		if len(rings) < 10 {
			t.Errorf("FWHM %v: %d rings", fwhm, len(rings))
		}
		for _, ring := range rings {
			if math.Abs(ring.Mean-shape(ring.Radius)) > 300 {
				t.Errorf("FWHM %v: %+v, want %v", fwhm, ring, shape(ring.Radius))
			}
		}
	}
}
