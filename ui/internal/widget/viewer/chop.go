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
	// turn leads from where a thing is seen to where it is.
	turn sky.Rotation
}

// Source returns the true direction of what is seen in the beam.
func (b Beam) Source(seen sky.Vector) sky.Vector {
	if b.Name == "" {
		return seen
	}
	return b.turn.Apply(seen)
}

// beams returns those that fell on the image. A mirror at rest makes one.
func (s shot) beams() (beams []Beam) {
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

// beamOf tells which of a star's images was measured, by where its twins are. A twin
// that is found counts for a beam, and one that should show and does not, against it.
func (s shot) beamOf(star *Star, detector imaging.Detector) (best Beam) {
	beams, bestScore := s.beams(), math.MinInt
	for _, beam := range beams {
		score := 0
		for _, other := range beams {
			x, y, ok := s.projection.ToPixel(other.turn.Inverse().Apply(beam.Source(star.Direction)))
			if other == beam || !star.Found || !ok || !s.holds(x, y) {
				continue
			}
			x, y, own := s.binned(x), s.binned(y), star.Measurement
			twin, _ := s.plane.StarNear(x, y, int(2*own.FWHM), detector)
			score--
			if math.Hypot(twin.X-x, twin.Y-y) < max(2, own.FWHM) && twin.Flux > own.Flux/3 && twin.Flux < 3*own.Flux {
				score += 2
			}
		}
		if score > bestScore {
			best, bestScore = beam, score
		}
	}
	return best
}
