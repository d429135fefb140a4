package telescope

import (
	"fmt"
	"math"

	"mccs/app"
	"mccs/imaging/sky"
	"mccs/ui/internal/panel"
	"mccs/ui/internal/panels/flight"
)

// skyGeometry holds what is needed to tell where a direction lies relative to the aircraft.
type skyGeometry struct {
	// known is false before the first values, and while they are stale.
	known bool
	// toCradle turns ICRS into the frame of the drives, where Z is along the left
	// wing, Y is up and X is aft.
	toCradle sky.Rotation
	// zenith and north are in ICRS, to within precession.
	zenith, north sky.Vector
	// The elevation drive's travel, in degrees.
	minElevation, maxElevation float64
	// mount is nil on the aircraft.
	mount *mountGeometry
}

// mountGeometry is where an equatorial mount may point. Its angles are in radians.
type mountGeometry struct{ siderealTime, horizon, maxHourAngle float64 }

func watchMountGeometry(s *panel.Scope) func() skyGeometry {
	sidereal, latitude := s.Item("coord.lst"), s.Item("mount.site.latitude")
	horizon, hourAngle := s.Item("mount.limits.horizon"), s.Item("mount.limits.hour_angle")
	return func() skyGeometry {
		m := &mountGeometry{sidereal.Value().Number * sky.Hour, horizon.Value().Number * sky.Degree, hourAngle.Value().Number * sky.Degree}
		zenith := sky.Direction(m.siderealTime, latitude.Value().Number*sky.Degree)
		return skyGeometry{known: !sidereal.Value().Stale && !math.IsNaN(zenith.X+m.horizon+m.maxHourAngle), zenith: zenith, mount: m}
	}
}

// reachOf gives an altitude and promises no more, because only the engine checks the Sun and the pier.
func (m *mountGeometry) reachOf(direction, zenith sky.Vector) (reach, string) {
	ra, _ := direction.LonLat()
	switch altitude := math.Asin(direction.Dot(zenith)); {
	case altitude < 0:
		return outOfReach, "below horizon"
	case altitude < m.horizon:
		return outOfReach, "too low"
	case math.Abs(sky.WrapSigned(m.siderealTime-ra)) > m.maxHourAngle:
		return outOfReach, "past HA limit"
	default:
		return inReach, fmt.Sprintf("%.0f° up", altitude/sky.Degree)
	}
}

func watchSkyGeometry(s *panel.Scope) func() skyGeometry {
	if s.Shows("Mount") {
		return watchMountGeometry(s)
	}
	var items []*app.Item
	for _, path := range []string{
		"coord.pos.tabs.ra", "coord.pos.tabs.dec", "coord.pos.tabs.vpa",
		"ta_state.ta_deg_el", "ta_state.ta_deg_xel", "ta_state.ta_deg_los", "coord.lst", flight.Latitude,
	} {
		items = append(items, s.Item(path))
	}
	return func() skyGeometry {
		var radians []float64
		for _, item := range items {
			value := item.Value()
			if value.Stale || math.IsNaN(value.Number) {
				return skyGeometry{}
			}
			radians = append(radians, value.Number*sky.Degree)
		}
		const degreesPerHour = 15 // the RA and the sidereal time are in hours
		ra, dec, vpa := degreesPerHour*radians[0], radians[1], radians[2]
		el, xel, los := radians[3], radians[4], radians[5]
		lst, latitude := degreesPerHour*radians[6], radians[7]
		drives := sky.About(sky.Vector{X: -1}, el).Mul(sky.About(sky.Vector{Y: -1}, xel)).Mul(sky.About(sky.Vector{Z: 1}, los))
		low, high := elevationLimits(s)
		return skyGeometry{
			minElevation: low, maxElevation: high,
			known:    true,
			toCradle: drives.Mul(sky.Attitude(ra, dec, vpa).Inverse()),
			zenith:   sky.Direction(lst, latitude),
			north:    sky.Direction(lst, latitude+math.Pi/2),
		}
	}
}

// reach is whether the telescope can look at something. The best value is the lowest.
type reach uint8

const (
	inReach reach = iota
	afterTurn
	outOfReach
	unknownReach
)

// reachOf returns whether the drives reach a direction, with a few words for the operator.
func (g skyGeometry) reachOf(direction sky.Vector) (reach, string) {
	if !g.known {
		return unknownReach, ""
	}
	if g.mount != nil {
		return g.mount.reachOf(direction, g.zenith)
	}
	sight := g.toCradle.Apply(direction)
	el, xel := math.Atan2(sight.Y, sight.Z)/sky.Degree, math.Asin(-sight.X)/sky.Degree
	altitude := math.Asin(direction.Dot(g.zenith)) / sky.Degree
	switch {
	case el >= g.minElevation && el <= g.maxElevation && math.Abs(xel) <= fineDrive.High:
		return inReach, "in reach"
	case altitude < 0:
		return outOfReach, "below horizon"
	case altitude < g.minElevation:
		return outOfReach, "too low"
	case altitude > g.maxElevation:
		return outOfReach, "too high"
	}
	azimuth := math.Atan2(direction.Dot(g.north.Cross(g.zenith)), direction.Dot(g.north))
	heading := sky.Wrap(azimuth + math.Pi/2) // the telescope looks out of the left side
	return afterTurn, fmt.Sprintf("on heading %.0f°", heading/sky.Degree)
}
