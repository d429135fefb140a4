package dither

import (
	"slices"

	"mccs/engine/internal/telescope/pointing"
)

// Setup is a dither set, as it is kept for a flight that is resumed after a restart.
// Its JSON is a stored format.
type Setup struct {
	Points []SavedPoint `json:"points,omitempty"`
	// Current and Next count the points from 1, and are 0 for none.
	Current int `json:"current"`
	Next    int `json:"next"`
}

// SavedPoint is the stored form of a point.
type SavedPoint struct {
	Name     string             `json:"name"`
	Place    *pointing.Position `json:"place,omitempty"`
	Shift    pointing.Pair      `json:"shift"`
	Turn     float64            `json:"turn"`
	Guidance pointing.Guidance  `json:"guidance"`
}

// Setup returns what a restart brings back.
func (s *Dither) Setup() Setup {
	setup := Setup{Current: slices.Index(s.points, s.current) + 1, Next: slices.Index(s.points, s.next) + 1}
	for _, p := range s.points {
		setup.Points = append(setup.Points, SavedPoint{Name: p.name, Place: p.place, Shift: p.shift.Pair(), Turn: p.turn, Guidance: p.guidance})
	}
	return setup
}

// Restore defines the set again, at the point that it had reached.
func (s *Dither) Restore(setup Setup) error {
	var points []*point
	for _, saved := range setup.Points {
		points = append(points, &point{name: saved.Name, place: saved.Place, shift: saved.Shift.Shift(), turn: saved.Turn, guidance: saved.Guidance})
	}
	if err := s.setPoints(points); err != nil {
		return err
	}
	for i, p := range points {
		if i+1 == setup.Current {
			s.current = p
		}
		if i+1 == setup.Next {
			s.next = p
		}
	}
	s.publishSequence()
	return nil
}
