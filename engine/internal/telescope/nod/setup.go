package nod

import "mccs/engine/internal/telescope/pointing"

// Setup is a nod, as it is kept for a flight that is resumed after a restart. Its JSON
// is a stored format. The nod's items are kept beside it.
type Setup struct {
	Throw pointing.SavedThrow `json:"throw"`
	// Beams are a, b and x.
	Beams   [3]pointing.Pair `json:"beams"`
	Profile int              `json:"profile"`
}

// Setup returns what a restart brings back, or nil if no nod is defined.
func (s *Nod) Setup() *Setup {
	if s.beams == nil {
		return nil
	}
	setup := &Setup{Throw: s.Pointing.NodThrow.Saved(), Profile: len(s.cycle)}
	for i, name := range beamNames {
		setup.Beams[i] = pointing.PairOf(s.beams[name].throw)
	}
	return setup
}

// Restore defines the nod again, once its items are back. It returns the shift of the
// beam that the telescope was last sent to.
func (s *Nod) Restore(setup *Setup) (current func(*pointing.Geometry) pointing.Shift, err error) {
	if err := s.groups.SetMembers(beamNames); err != nil {
		return nil, err
	}
	bearing := setup.Throw.Throw()
	s.frame = setup.Throw.Own
	s.beams = map[string]beam{}
	for i, name := range beamNames {
		s.beams[name] = beam{bearing, setup.Beams[i].Deflection()}
	}
	s.install(bearing, min(max(setup.Profile, 1), len(beamNames)))
	return s.beams[s.text("current")].shift, nil
}
