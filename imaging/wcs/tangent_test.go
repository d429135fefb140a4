package wcs

import (
	"math"
	"testing"

	"mccs/imaging/sky"
)

func TestABinnedPixelSeesTheMiddleOfThoseItJoins(t *testing.T) {
	whole := Tangent{Attitude: sky.Attitude(1, -0.5, 2), OriginX: 511.5, OriginY: 300, StepX: -1e-4, StepY: 2e-4}
	// Binned by 4, pixel (10, 0) joins columns 40 to 43 and rows 0 to 3.
	if x, y, ok := whole.Binned(4).ToPixel(whole.ToSky(41.5, 1.5)); !ok || math.Hypot(x-10, y) > 1e-9 {
		t.Errorf("it falls at (%v, %v)", x, y)
	}
}
