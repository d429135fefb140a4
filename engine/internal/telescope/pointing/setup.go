package pointing

import (
	"mccs/engine/internal/device/hardware"
	"mccs/imaging"
	"mccs/imaging/sky"
)

// Setup is what the pointing keeps for a flight that is resumed after a restart. Its
// JSON is a stored format.
type Setup struct {
	// Mounts are the cameras' alignments.
	Mounts [imaging.CameraCount]sky.Rotation `json:"mounts"`
	// Aim is nil while the telescope has no target.
	Aim *SavedAim `json:"aim,omitempty"`
	// Moving says that a command was moving the telescope, and Scanning that a scan was.
	Moving   bool `json:"moving,omitempty"`
	Scanning bool `json:"scanning,omitempty"`
}

// SavedAim is the stored form of the telescope's target.
type SavedAim struct {
	Position  Position   `json:"position"`
	Dither    Pair       `json:"dither"`
	Nod       Pair       `json:"nod"`
	Boresight sky.Vector `json:"boresight"`
}

// Pair is the stored form of a shift or a deflection.
type Pair [2]float64

// PairOf returns a deflection's stored form.
func PairOf(d hardware.Deflection) Pair { return Pair{real(d), imag(d)} }

// Deflection is the inverse of PairOf.
func (p Pair) Deflection() hardware.Deflection { return hardware.Deflection(complex(p[0], p[1])) }

// Pair returns a shift's stored form.
func (s Shift) Pair() Pair { return Pair{s.East, s.North} }

// Shift is the inverse of Shift.Pair.
func (p Pair) Shift() Shift { return Shift{East: p[0], North: p[1]} }

// SavedThrow is the stored form of a Throw.
type SavedThrow struct {
	Own   Frame   `json:"own"`
	Held  Frame   `json:"held"`
	Angle float64 `json:"angle"`
}

// Saved returns the throw's stored form.
func (t *Throw) Saved() SavedThrow { return SavedThrow{t.own, t.held, t.angle} }

// Throw is the inverse of Throw.Saved.
func (s SavedThrow) Throw() *Throw { return &Throw{own: s.Own, held: s.Held, angle: s.Angle} }

// Setup returns what a restart brings back.
func (p *Pointing) Setup() Setup {
	setup := Setup{Mounts: p.mounts, Scanning: p.Scanning()}
	setup.Moving = p.pendingMove != nil && !setup.Scanning
	if t := p.target; t != nil {
		setup.Aim = &SavedAim{Position: t.Position, Dither: t.Dither.Pair(), Nod: t.Nod.Pair(), Boresight: t.boresight}
	}
	return setup
}

// Restore brings a set-up back, and does not move the telescope. It holds the sky where
// it stands. If that is near the saved target, the difference becomes an offset from it.
// nodBeam may be nil.
func (p *Pointing) Restore(setup Setup, nodBeam func(*Geometry) Shift) {
	p.mounts = setup.Mounts
	saved := setup.Aim
	if saved == nil {
		p.released = true
		return
	}
	aim := Aim{Position: saved.Position, Dither: saved.Dither.Shift(), Nod: saved.Nod.Shift()}
	if aim.Nod != (Shift{}) {
		aim.NodBeam = nodBeam
	}
	p.target = newTarget(p.Geometry(), aim)
	p.target.boresight = saved.Boresight
	p.halt()
}
