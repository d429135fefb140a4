package fits

import (
	"cmp"
	"errors"
	"image"
	"math"
	"slices"

	"mccs/imaging"
	"mccs/imaging/sky"
)

// A frame's projection is what the gyros believed. They drift and do not feel the
// telescope flex, which on the FPI comes to pixels, so the stars have the last word.
const (
	referenceStars = 12
	searchArcsec   = 40
	// agreement is how near, in pixels, two stars' shifts must be to count as one.
	agreement = 1
)

// referenceLimit is the magnitude by which each camera's field has stars enough.
var referenceLimit = [imaging.CameraCount]float64{imaging.WFI: 8.5, imaging.FFI: 11, imaging.FPI: 16}

// sighting is a catalogue star as a frame shows it.
type sighting struct {
	imaging.Measurement
	// dx and dy lead from where it was expected, in pixels.
	dx, dy float64
}

// register returns how far a frame's catalogue stars are from where its projection
// puts them, and how many say so. With no clear answer all three are zero.
func register(frame *imaging.Frame) (dx, dy float64, stars int) {
	seen, sought := sightStars(frame)
	var agreed []sighting
	for _, leader := range seen {
		differs := func(s sighting) bool { return math.Hypot(s.dx-leader.dx, s.dy-leader.dy) > agreement }
		if party := slices.DeleteFunc(slices.Clone(seen), differs); len(party) > len(agreed) {
			agreed = party
		}
	}
	// A star with none to bear it out may be a fainter one that strayed into the box.
	if len(agreed) == 0 || 2*len(agreed) < sought || len(agreed) == 1 && !isBrightest(agreed[0], frame.Pixels) {
		return 0, 0, 0
	}
	total := 0.0
	for _, s := range agreed {
		weight := math.Pow(min(s.SignalToNoise, 100), 2) // beyond that, noise is not what limits a centroid
		dx, dy, total = dx+weight*s.dx, dy+weight*s.dy, total+weight
	}
	return dx / total, dy / total, len(agreed)
}

// sightStars looks for the brightest catalogue stars in a frame, brightest first.
func sightStars(frame *imaging.Frame) (seen []sighting, sought int) {
	plane, projection := frame.Plane(), frame.Projection()
	centre := projection.Attitude.LineOfSight()
	stars := slices.SortedFunc(
		sky.Stars(sky.Cone{Centre: centre, Radius: centre.Separation(projection.ToSky(0, 0)), Faintest: referenceLimit[frame.Camera], Epoch: frame.Start}),
		func(a, b sky.Star) int { return cmp.Compare(a.Magnitude, b.Magnitude) })
	reach := max(6, int(searchArcsec/frame.Camera.ArcsecPerPixel())/max(frame.Binning, 1))
	for _, star := range stars {
		x, y, _ := projection.ToPixel(star.Direction)
		at := image.Pt(int(math.Round(x)), int(math.Round(y)))
		if !at.In(plane.Bounds()) {
			continue
		}
		m, err := plane.MeasureStar(image.Rectangle{at, at.Add(image.Pt(1, 1))}.Inset(-reach), frame.Camera.Detector(frame.Binning, frame.Bits))
		if err == nil || errors.Is(err, imaging.ErrSaturated) {
			seen = append(seen, sighting{m, m.X - x, m.Y - y})
		}
		sought++
		if sought == referenceStars {
			break
		}
	}
	return seen, sought
}

// isBrightest reports whether no two neighbouring pixels outshine a star. One alone
// may be hot.
func isBrightest(s sighting, pixels []uint16) bool {
	peak := math.Round(s.Background + s.Peak)
	for i := 1; i < len(pixels); i++ {
		if float64(min(pixels[i-1], pixels[i])) > peak {
			return false
		}
	}
	return true
}
