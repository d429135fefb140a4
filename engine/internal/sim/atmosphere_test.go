package sim

import (
	"math"
	"testing"
)

func TestTrueHeightFollowsTheStandardAtmosphereAndGrowsInWarmAir(t *testing.T) {
	// The U.S. Standard Atmosphere of 1976 puts 11 km of pressure altitude at 11,019 m.
	standard := geometricMetres(11000, 0)
	if math.Abs(standard-11019) > 0.5 {
		t.Errorf("in standard air the height is %.1f m", standard)
	}
	// Pilots reckon 4% for every 10 K. It applies here to the 10 km above the airfields.
	if more := geometricMetres(11000, 10) - standard; math.Abs(more-400) > 10 {
		t.Errorf("air 10 K warmer adds %.0f m", more)
	}
}
