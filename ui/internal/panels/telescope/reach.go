package telescope

import (
	"fmt"
	"math"

	"mccs/app"
	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panels/flight"
)

// outlook is how the sky lies about the aircraft.
type outlook struct {
	// known is false before the first values, and while they are stale.
	known bool
	// toCradle turns ICRS into the frame of the drives, where Z is along the left
	// wing, Y is up and X is aft.
	toCradle sky.Rotation
	// zenith and north are in ICRS, to within precession.
	zenith, north sky.Vector
}

func watchOutlook(s *panel.Scope) func() outlook {
	var items []*app.Item
	for _, path := range []string{
		"coord.pos.tabs.ra", "coord.pos.tabs.dec", "coord.pos.tabs.vpa",
		"ta_state.ta_deg_el", "ta_state.ta_deg_xel", "ta_state.ta_deg_los", "coord.lst", flight.Latitude,
	} {
		items = append(items, s.Item(path))
	}
	return func() outlook {
		var a []float64
		for _, item := range items {
			value := item.Value()
			if value.Stale || math.IsNaN(value.Number) {
				return outlook{}
			}
			a = append(a, value.Number*sky.Degree)
		}
		ra, dec, vpa, el, xel, los, lst, latitude := 15*a[0], a[1], a[2], a[3], a[4], a[5], 15*a[6], a[7]
		drives := sky.About(sky.Vector{X: -1}, el).Mul(sky.About(sky.Vector{Y: -1}, xel)).Mul(sky.About(sky.Vector{Z: 1}, los))
		return outlook{true, drives.Mul(sky.Attitude(ra, dec, vpa).Inverse()), sky.Direction(lst, latitude), sky.Direction(lst, latitude+math.Pi/2)}
	}
}

// reach is whether the telescope can look at something, the best first.
type reach uint8

const (
	inReach reach = iota
	afterTurn
	outOfReach
	unknownReach
)

// judge says whether the drives reach a direction, or what stands in the way.
func (o outlook) judge(direction sky.Vector) (reach, string) {
	if !o.known {
		return unknownReach, ""
	}
	sight := o.toCradle.Apply(direction)
	el, xel := math.Atan2(sight.Y, sight.Z)/sky.Degree, math.Asin(-sight.X)/sky.Degree
	altitude := math.Asin(direction.Dot(o.zenith)) / sky.Degree
	switch {
	case el >= elevation.Low && el <= elevation.High && math.Abs(xel) <= fineDrive.High:
		return inReach, "in reach"
	case altitude < 0:
		return outOfReach, "below horizon"
	case altitude < elevation.Low:
		return outOfReach, "too low"
	case altitude > elevation.High:
		return outOfReach, "too high"
	}
	azimuth := math.Atan2(direction.Dot(o.north.Cross(o.zenith)), direction.Dot(o.north))
	return afterTurn, fmt.Sprintf("on heading %.0f°", sky.Wrap(azimuth+math.Pi/2)/sky.Degree)
}
