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

// A frame's projection comes from the gyros. They drift, and they do not sense the
// telescope's flexure. On the FPI the error is several pixels, so the projection is
// corrected with catalogue stars.
const (
	referenceStars = 12
	searchArcsec   = 40
	// maxDisagreement is how far, in pixels, two stars' shifts may differ and still agree.
	maxDisagreement = 1
)

// referenceLimit is, for each camera, a magnitude limit that gives enough stars in its field.
var referenceLimit = [imaging.CameraCount]float64{imaging.WFI: 8.5, imaging.FFI: 11, imaging.FPI: 16}

// measuredStar is a catalogue star as it was measured in a frame.
type measuredStar struct {
	imaging.Measurement
	// dx and dy are the measured place minus the expected place, in pixels.
	dx, dy float64
}

// register returns how far a frame's catalogue stars are from where its projection
// puts them, and how many stars agree on that. With no clear answer all three are zero.
func register(frame *imaging.Frame) (dx, dy float64, stars int) {
	found, sought := measureStars(frame)
	var agreed []measuredStar
	for _, candidate := range found {
		differs := func(s measuredStar) bool { return math.Hypot(s.dx-candidate.dx, s.dy-candidate.dy) > maxDisagreement }
		if group := slices.DeleteFunc(slices.Clone(found), differs); len(group) > len(agreed) {
			agreed = group
		}
	}
	// If only one star is found, it may be a different, fainter star that lies in the box.
	if len(agreed) == 0 || 2*len(agreed) < sought || len(agreed) == 1 && !isBrightest(agreed[0], frame.Pixels) {
		return 0, 0, 0
	}
	total := 0.0
	for _, s := range agreed {
		weight := math.Pow(min(s.SignalToNoise, 100), 2) // above 100, noise no longer limits a centroid
		dx += weight * s.dx
		dy += weight * s.dy
		total += weight
	}
	return dx / total, dy / total, len(agreed)
}

// measureStars looks for the brightest catalogue stars in a frame, brightest first.
// It returns those that it found, and how many it looked for.
func measureStars(frame *imaging.Frame) (found []measuredStar, sought int) {
	plane, projection := frame.Plane(), frame.Projection()
	centre := projection.Attitude.LineOfSight()
	field := sky.Cone{
		Centre:   centre,
		Radius:   centre.Separation(projection.ToSky(0, 0)),
		Faintest: referenceLimit[frame.Camera],
		Epoch:    frame.Start,
	}
	stars := slices.SortedFunc(sky.Stars(field), func(a, b sky.Star) int { return cmp.Compare(a.Magnitude, b.Magnitude) })
	reach := max(6, int(searchArcsec/frame.Camera.ArcsecPerPixel())/max(frame.Binning, 1))
	for _, star := range stars {
		x, y, _ := projection.ToPixel(star.Direction)
		at := image.Pt(int(math.Round(x)), int(math.Round(y)))
		if !at.In(plane.Bounds()) {
			continue
		}
		box := image.Rectangle{at, at.Add(image.Pt(1, 1))}.Inset(-reach)
		m, err := plane.MeasureStar(box, frame.Camera.Detector(frame.Binning, frame.Bits))
		if err == nil || errors.Is(err, imaging.ErrSaturated) {
			found = append(found, measuredStar{m, m.X - x, m.Y - y})
		}
		sought++
		if sought == referenceStars {
			break
		}
	}
	return found, sought
}

// isBrightest reports whether no two neighbouring pixels outshine a star. A single
// brighter pixel is ignored, because it may be a hot pixel.
func isBrightest(s measuredStar, pixels []uint16) bool {
	peak := math.Round(s.Background + s.Peak)
	for i := 1; i < len(pixels); i++ {
		if float64(min(pixels[i-1], pixels[i])) > peak {
			return false
		}
	}
	return true
}
