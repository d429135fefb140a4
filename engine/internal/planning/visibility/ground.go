package visibility

import (
	"math"
	"slices"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/imaging/sky"
)

// darkEnough is the Sun's elevation, in degrees, below which a site observes. It is the end of
// nautical twilight, since many sites have no darker sky all summer.
const darkEnough = -12

// OnMount makes the rules those of an equatorial mount, in place of the aircraft's limits.
func (r *Rules) OnMount(limits hardware.MountProfile) {
	r.mount = &limits
	// The site's horizon takes the place of the namelist's angle above the Earth's limb.
	r.clearances = slices.DeleteFunc(r.clearances, func(c clearance) bool { return c.constraint == "odb_ang_earth" })
}

func (r *Rules) checkMount(breaches []Breach, s *Scene, v View, margin float64) []Breach {
	pole := s.Zenith.Scale(math.Sin(s.Site.Latitude)).Add(s.north.Scale(math.Cos(s.Site.Latitude)))
	hourAngle := math.Abs(math.Atan2(v.Direction.Dot(s.east), v.Direction.Dot(s.east.Cross(pole)))) / sky.Degree
	breaches = below(breaches, Breach{"horizon_deg", "the elevation", "deg", v.Elevation / sky.Degree, r.mount.Horizon / sky.Degree}, margin)
	breaches = above(breaches, Breach{"hour_angle_limit_deg", "the hour angle", "deg", hourAngle, r.mount.HourAngle / sky.Degree}, margin)
	return above(breaches, Breach{"twilight", "the Sun's elevation", "deg", s.Elevation(s.Sun) / sky.Degree, darkEnough}, margin)
}

// Night returns the sky at regular times from sunset to sunrise, in the night that is under way
// or else the next. Where the Sun does not both set and rise, it returns the next 24 hours.
func Night(site astrometry.Site, now time.Time, step time.Duration) (scenes []Scene) {
	const day = 24 * time.Hour
	now = now.Truncate(step)
	nightSky := NewSky(now, 0)
	at := func(when time.Time) Scene { return nightSky.From(flightplan.Waypoint{Time: when, Site: site}) }
	// seek returns the nearest time, going one way, at which the Sun is up or is down.
	seek := func(from time.Time, by time.Duration, up bool) (found time.Time, ok bool) {
		for when := from; when.Sub(from).Abs() <= day; when = when.Add(by) {
			if scene := at(when); scene.Elevation(scene.Sun) > 0 == up {
				return when, true
			}
		}
		return from, false
	}
	dark, getsDark := seek(now, step, false)
	sunset, sets := seek(dark, -step, true)
	sunrise, rises := seek(dark, step, true)
	if !getsDark || !sets || !rises {
		sunset, sunrise = now, now.Add(day)
	}
	for when := sunset; !when.After(sunrise); when = when.Add(step) {
		scenes = append(scenes, at(when))
	}
	return scenes
}
