package pointing

import (
	"math"
	"slices"

	"mccs/engine/internal/core/housekeeping"
)

// deltaItems names the items that give an offset in every frame.
var deltaItems = func() (names [][2]string) {
	for _, a := range frameAxes {
		names = append(names, [2]string{"delta_" + a.first, "delta_" + a.second})
	}
	return names
}()

// StageDeltas stages the delta_ items for a shift from the boresight. unit is the size
// of the items' angular unit in radians. The unit of right ascension is fifteen times
// larger.
func (g *Geometry) StageDeltas(w *housekeeping.Writer, shift Shift, unit float64) {
	origin := g.Boresight(0)
	from, to := g.placeOf(origin), g.placeOf(shift.From(origin))
	for i, a := range frameAxes {
		if slices.Contains([]Frame{EcRF, GalRF}, a.frame) { // the ICD has no such items
			continue
		}
		first, second := deltaItems[i][0], deltaItems[i][1]
		delta, ok := g.between(from, to, a.frame, J2000)
		switch a.frame {
		case ERF:
			delta.First, delta.Second = delta.First/unit/15, delta.Second/unit
		case TARF:
			delta.First, delta.Second = delta.First/unit, delta.Second/unit
		}
		if ok {
			w.Float(first, zeroIfTiny(delta.First)).Float(second, zeroIfTiny(delta.Second))
		} else {
			w.Unset(first).Unset(second)
		}
	}
}

// zeroIfTiny returns zero for a number that is only rounding error, which could be shown as
// -0.
func zeroIfTiny(number float64) float64 {
	if math.Abs(number) < 1e-9 {
		return 0
	}
	return number
}
