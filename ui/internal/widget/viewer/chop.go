package viewer

import (
	"math"
	"slices"

	"mccs/imaging"
	"mccs/imaging/sky"
)

// Beam is one of the images that the chopper makes of each star on the FPI.
type Beam struct {
	// Name is empty where the light is not deflected.
	Name string
	// rotation takes the direction in which a source is seen to its true direction.
	rotation sky.Rotation
}

// Source returns the true direction of what is seen in the beam.
func (b Beam) Source(seen sky.Vector) sky.Vector {
	if b.Name == "" {
		return seen
	}
	return b.rotation.Apply(seen)
}

// beams returns the chop beams that fell on the image. There is only one if the
// mirror was at rest.
func (s sourceImage) beams() (beams []Beam) {
	if s.frame == nil || s.frame.Camera != imaging.FPI {
		return nil
	}
	marks := s.frame.Scene.Marks
	boresight := slices.IndexFunc(marks, func(m imaging.Mark) bool { return m.Kind == imaging.MarkSIBoresight })
	for _, mark := range marks {
		if mark.Kind != imaging.MarkChopBeam || boresight < 0 {
			continue
		}
		beam := Beam{mark.Name, sky.Between(marks[boresight].Direction, mark.Direction)}
		if mark.Current {
			return []Beam{beam}
		}
		beams = append(beams, beam)
	}
	return beams
}

// beamOf tells in which beam a measured star was seen. For each candidate, it predicts
// where the other beams would show the same star. The candidate gains a point for each
// such image that is found, and loses one for each that should be in view but is not found.
func (s sourceImage) beamOf(star *Star, detector imaging.Detector) (best Beam) {
	beams := s.beams()
	bestScore := math.MinInt
	for _, beam := range beams {
		score := 0
		for _, other := range beams {
			x, y, ok := s.projection.ToPixel(other.rotation.Inverse().Apply(beam.Source(star.Direction)))
			if other == beam || !star.Found || !ok || !s.contains(x, y) {
				continue
			}
			x, y = s.binned(x), s.binned(y)
			own := star.Measurement
			counterpart, _ := s.plane.StarNear(x, y, int(2*own.FWHM), detector)
			inPlace := math.Hypot(counterpart.X-x, counterpart.Y-y) < max(2, own.FWHM)
			similarFlux := counterpart.Flux > own.Flux/3 && counterpart.Flux < 3*own.Flux
			if inPlace && similarFlux {
				score++
			} else {
				score--
			}
		}
		if score > bestScore {
			best, bestScore = beam, score
		}
	}
	return best
}
