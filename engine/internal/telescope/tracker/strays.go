package tracker

import (
	"mccs/engine/internal/telescope/pointing"
	"mccs/imaging/sky"
)

// ReturnStrays follows a correction by a turn that is known to be true. Recalibrated takes
// each box along, even one whose star had long left it. This puts back on its reference
// every box that no longer covers it.
func (t *Tracker) ReturnStrays(turn sky.Rotation) {
	g := t.Pointing.Geometry()
	for i := range t.areas {
		a := &t.areas[i]
		if !a.defined || a.reference == nil {
			continue
		}
		origin, known := g.Direction(a.position), g.Direction(*a.reference)
		reach := float64(max(a.columns, a.rows)) * g.Sensor(a.camera).ArcsecPerPixel * sky.Arcsecond
		if a.direction(g).Separation(known) <= reach {
			continue
		}
		a.seen = pointing.ShiftBetween(origin, known)
		if a.anchor != nil {
			a.seen = pointing.ShiftBetween(origin, turn.Inverse().Apply(a.anchor.From(origin)))
			*a.anchor = a.seen
		}
	}
}
