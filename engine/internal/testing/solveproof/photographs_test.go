package solveproof_test

import (
	"math"
	"testing"

	"mccs/engine/internal/testing/sampletest"
	"mccs/imaging/picture"
	"mccs/imaging/sky"
	"mccs/imaging/solve"
)

// The centres are astrometry.net's. That of the last file is Astropy's reading of its header.
func TestRealPhotographsSolveWithNoHint(t *testing.T) {
	for name, want := range map[string]struct{ ra, dec, width float64 }{
		"tetra3_alt40_azi135.tiff": {296.75683, 11.31435, 11.42},
		"tetra3_alt60_azi-45.tiff": {212.21139, 64.20024, 11.43},
		"panoptes_unsolved.fits":   {303.21096, 46.01955, 2},
		"panoptes_solved.fits.fz":  {303.20642, 46.01740, 2},
	} {
		image, err := picture.ReadFile(sampletest.Path(t, "sky-images/"+name))
		if err != nil {
			t.Fatal(err)
		}
		s, err := solve.Image(t.Context(), image.Plane, solve.Options{})
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		miss := s.Centre.Separation(sky.Direction(want.ra*sky.Degree, want.dec*sky.Degree)) / s.Scale
		t.Logf("%s is %.2f pixel out", name, miss)
		if miss > 0.6 || math.Abs(s.Width/sky.Degree-want.width) > 0.02 {
			t.Errorf("%s is %.3f° wide", name, s.Width/sky.Degree)
		}
	}
}
