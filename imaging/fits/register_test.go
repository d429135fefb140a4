package fits

import (
	"math"
	"slices"
	"testing"

	"mccs/imaging"
	"mccs/imaging/sky"
)

func TestALoneStarCorrectsTheWCSOnlyIfItIsTheBrightest(t *testing.T) {
	// Sirius outshines the few other catalogue stars near it, which are not drawn.
	for star := range sky.Stars(sky.Cone{Centre: sky.Direction(101.287*sky.Degree, -16.716*sky.Degree), Radius: sky.Degree, Faintest: 0}) {
		ra, dec := star.Direction.LonLat()
		frame := &imaging.Frame{Camera: imaging.FPI, Binning: 4, Bits: 16, Pixels: slices.Repeat([]uint16{500}, 256*256)}
		frame.Scene.Cameras[imaging.FPI] = imaging.FPI.Projection(sky.Attitude(ra, dec, 0))
		draw := func(x, y, peak float64) {
			for i := range frame.Pixels {
				frame.Pixels[i] += uint16(peak * math.Exp(-(math.Pow(float64(i%256)-x, 2)+math.Pow(float64(i/256)-y, 2))/4))
			}
		}
		if _, _, stars := register(frame); stars != 0 {
			t.Errorf("%d stars in a blank frame", stars)
		}
		draw(127.5+7.25, 127.5-3, 5000)
		if dx, dy, stars := register(frame); stars != 1 || math.Hypot(dx-7.25, dy+3) > 0.02 {
			t.Errorf("%d stars give a shift of (%v, %v)", stars, dx, dy)
		}
		draw(200, 30, 20000)
		if _, _, stars := register(frame); stars != 0 {
			t.Error("a faint star was taken for Sirius")
		}
		return
	}
	t.Fatal("Sirius is not in the catalogue")
}
