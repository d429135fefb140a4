package solve

import (
	"math"

	"mccs/imaging/fits"
	"mccs/imaging/sky"
	"mccs/imaging/solve/internal/match"
	"mccs/imaging/wcs"
)

// Solution is an image's place on the sky, in ICRS.
type Solution struct {
	// Projection maps the image's pixels to the sky, with any distortion that was measured.
	Projection wcs.Projection
	// Header is the same projection as FITS cards: TAN, with SIP if there is distortion.
	Header fits.Header
	// Centre is what the pixel ((width−1)/2, (height−1)/2) sees.
	Centre sky.Vector
	// Angle is the position angle of the image's up direction at its centre, east of
	// north, in [0, 2π).
	Angle float64
	// Mirrored is false if east is anticlockwise from north, as on the sky.
	Mirrored bool
	// Width and Height are between the middles of opposite edges. Scale is the side of the
	// pixel at the centre.
	Width, Height, Scale float64
	// Matches are the stars that were fitted, brightest first.
	Matches []Match
	// RMS is the root mean square of their distances from their catalogue places.
	RMS float64
	// Chance bounds the probability that unrelated stars would have matched as well. It
	// is at most 1e-8.
	Chance float64
}

// Match is a catalogue star, and where it was measured on the image.
type Match struct {
	X, Y float64
	Star sky.Star
}

// newSolution returns nil if there is no result. Every figure is read back from the
// header, so that a saved file cannot disagree with the answer.
func newSolution(field *match.Field, result *match.Result) *Solution {
	if result == nil {
		return nil
	}
	header := headerOf(field.Frame, &result.Model)
	projection, _, err := wcs.FromHeader(header, int(field.Width), int(field.Height))
	if err != nil {
		return nil
	}
	x, y := (field.Width-1)/2, (field.Height-1)/2
	s := &Solution{Projection: projection, Header: header, Centre: projection.ToSky(x, y), Mirrored: result.Mirrored, Chance: result.Chance}
	up, left := projection.ToSky(x, y-1).Sub(s.Centre), projection.ToSky(x-1, y).Sub(s.Centre)
	ra, dec := s.Centre.LonLat()
	local := sky.Attitude(ra, dec, 0).Inverse().Apply(up)
	s.Angle, s.Scale = sky.Wrap(math.Atan2(local.X, local.Y)), math.Sqrt(up.Cross(left).Norm())
	s.Width = projection.ToSky(-0.5, y).Separation(projection.ToSky(field.Width-0.5, y))
	s.Height = projection.ToSky(x, -0.5).Separation(projection.ToSky(x, field.Height-0.5))
	for _, pair := range result.Pairs {
		star := field.Stars[pair.Number]
		s.Matches = append(s.Matches, Match{star.X, star.Y, pair.Star})
		miss := projection.ToSky(star.X, star.Y).Separation(pair.Star.Direction)
		s.RMS += miss * miss
	}
	s.RMS = math.Sqrt(s.RMS / float64(len(s.Matches)))
	return s
}
