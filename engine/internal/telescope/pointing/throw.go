package pointing

import (
	"math"

	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

// Throw is the direction of a chop or of a nod. A rewind may hold it in another frame
// than its own. Its angle in its own frame is then different afterwards.
type Throw struct {
	own, held Frame
	// angle is clockwise from the held frame's up.
	angle float64
}

// NewThrow returns the direction at an angle clockwise from a frame's up.
func NewThrow(frame Frame, angle float64) *Throw {
	return &Throw{own: frame, held: frame, angle: angle}
}

// Bearing returns a deflection of one radian along the throw.
func (t *Throw) Bearing(g *Geometry) hardware.Deflection { return g.Bearing(t.held, t.angle) }

// AngleIn returns the throw's angle clockwise from a frame's up.
func (t *Throw) AngleIn(g *Geometry, frame Frame) float64 {
	if frame == t.held {
		return t.angle
	}
	bearing := t.Bearing(g)
	return math.Atan2(real(bearing/g.Bearing(frame, math.Pi/2)), real(bearing/g.Bearing(frame, 0)))
}

// holdIn keeps the throw's present direction fixed in a frame from now on.
func (t *Throw) holdIn(g *Geometry, frame Frame) {
	t.angle = t.AngleIn(g, frame)
	t.held = frame
}

// turnsWithField reports whether a rewind turns the frame on the sky.
func (f Frame) turnsWithField() bool { return f == TARF || f == SMARF || f.InPixels() }

// nodMatchesChop reports whether some nod beam puts the target on the boresight in
// another chop beam. It does so only while the chop and the nod turn together.
func (p *Pointing) nodMatchesChop(g *Geometry, t *target) bool {
	const tolerance, share = 1 * sky.Arcsecond, 0.02
	if p.NodBeams == nil {
		return false
	}
	own := g.Chop.Of(t.Position.Guidance.Chop)
	for _, nod := range p.NodBeams(g) {
		for _, beam := range Beams {
			miss := nod.Add(g.ShiftOf(g.Chop.Of(beam) - own)).Length()
			if g.Chop.Of(beam) != own && nod.Length() > tolerance && miss < tolerance+share*nod.Length() {
				return true
			}
		}
	}
	return false
}
