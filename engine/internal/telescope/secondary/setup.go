package secondary

import (
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging/sky"
)

// Setup is what the mirror keeps for a flight that is resumed after a restart. Its JSON
// is a stored format. Angles are in radians.
type Setup struct {
	Status   string        `json:"status"`
	Chop     *SavedChop    `json:"chop,omitempty"`
	Chopping bool          `json:"chopping,omitempty"`
	Rest     pointing.Beam `json:"rest"`
	// Shift and Turn are the centring, and Corrections the two mechanisms' alignments.
	Shift       pointing.Pair    `json:"shift"`
	Turn        pointing.Pair    `json:"turn"`
	Corrections [2]pointing.Pair `json:"corrections"`

	FocusMicrons float64 `json:"focus_um"`
	TotalOffset  float64 `json:"total_offset_um"`
	ManualOffset float64 `json:"manual_offset_um"`
	// FocusMode is the instrument's mode that the focus model assumes, and SIFocusMM its focus.
	FocusMode string  `json:"focus_mode"`
	SIFocusMM float64 `json:"si_focus_mm"`
}

// SavedChop is the stored form of a chop.
type SavedChop struct {
	Throw    pointing.SavedThrow `json:"throw"`
	Plus     float64             `json:"plus"`
	Minus    float64             `json:"minus"`
	Tip      float64             `json:"tip"`
	Tilt     float64             `json:"tilt"`
	Points   int                 `json:"points"`
	Hertz    float64             `json:"hertz"`
	Phase    time.Duration       `json:"phase_ns"`
	Settling time.Duration       `json:"settling_ns"`
}

// Setup returns what a restart brings back.
func (s *SMA) Setup() *Setup {
	setup := &Setup{
		Status: s.status, Chopping: s.chopping, Rest: s.rest,
		Shift: pointing.PairOf(hardware.Deflection(s.centring.Shift)), Turn: pointing.PairOf(hardware.Deflection(s.centring.Turn)),
		Corrections:  [2]pointing.Pair{pointing.PairOf(s.correction[TCM]), pointing.PairOf(s.correction[FCM])},
		FocusMicrons: s.focus.Position(), TotalOffset: s.offsets.total, ManualOffset: s.offsets.manual,
		FocusMode: s.items.Item("focus.mode").Value().Text, SIFocusMM: s.siFocusMM,
	}
	if c := s.chop; c.points != 0 {
		setup.Chop = &SavedChop{
			Throw: s.Pointing.ChopThrow.Saved(), Plus: c.plus, Minus: c.minus, Tip: c.tip, Tilt: c.tilt,
			Points: c.points, Hertz: c.hertz, Phase: c.phase, Settling: c.settling,
		}
	}
	return setup
}

// Restore brings a set-up back. The chop is defined, and is not started.
func (s *SMA) Restore(setup *Setup) {
	s.status, s.rest = setup.Status, setup.Rest
	if c := setup.Chop; c != nil {
		s.Pointing.ChopThrow = c.Throw.Throw()
		s.chop = chop{
			plus: c.Plus, minus: c.Minus, tip: c.Tip, tilt: c.Tilt, points: c.Points, hertz: c.Hertz, phase: c.Phase, settling: c.Settling,
		}
	}
	s.correction = [2]hardware.Deflection{setup.Corrections[TCM].Deflection(), setup.Corrections[FCM].Deflection()}
	s.centre(setup.Shift[0], setup.Shift[1], setup.Turn[0]/sky.Arcsecond, setup.Turn[1]/sky.Arcsecond)
	s.offsets = focusOffsets{total: setup.TotalOffset, manual: setup.ManualOffset}
	s.siFocusMM = setup.SIFocusMM
	s.items.Text("focus.mode", setup.FocusMode).Commit()
	s.focus.MoveTo(clampFocus(setup.FocusMicrons))
	s.modelFocus()
}
