package mount

import (
	"math"
	"time"

	"mccs/imaging/sky"
)

// darkness is the Sun's altitude at the end of astronomical twilight.
const darkness = -18 * sky.Degree

func twilight(sunAltitude float64) string {
	switch degrees := sunAltitude / sky.Degree; {
	case degrees > -0.833: // the upper edge, raised by refraction
		return "day"
	case degrees > -6:
		return "civil"
	case degrees > -12:
		return "nautical"
	case sunAltitude > darkness:
		return "astronomical"
	}
	return "night"
}

func (d *Drive) publishNight(time.Time) {
	w, v := d.items, d.view
	sun, moon := v.Sun(), d.Moon(d.Avionics.Flight())
	w.Float("night.sun_altitude", v.altitude(sun, 0)/sky.Degree).Text("night.twilight", twilight(v.altitude(sun, 0)))
	w.Float("night.moon_altitude", v.altitude(moon, 0)/sky.Degree).Float("night.moon_illumination", (1-moon.Dot(sun))/2)
	if d.problem == nil {
		w.Float("night.moon_distance", moon.Separation(d.sight)/sky.Degree)
	}
	stage := func(name string, side float64) {
		if wait, ok := d.untilDarkness(side); ok {
			w.Float(name, wait.Seconds())
		} else {
			w.Withdraw(name)
		}
	}
	stage("night.time_to_dusk", 1)
	stage("night.time_to_dawn", -1)
	w.Commit()
}

// untilDarkness returns how long it is until the Sun next passes the altitude darkness, in the
// west if side is 1 and in the east if it is -1. It reports false if the Sun does not.
func (d *Drive) untilDarkness(side float64) (wait time.Duration, ok bool) {
	site := d.Avionics.Flight()
	for pass := range 2 { // the second pass allows for the Sun's own motion
		later := site
		later.Time = site.Time.Add(wait)
		v := viewFrom(later)
		_, dec := v.ofDate(v.Sun())
		cosine := (math.Sin(darkness) - math.Sin(v.latitude)*math.Sin(dec)) / (math.Cos(v.latitude) * math.Cos(dec))
		if !(math.Abs(cosine) <= 1) {
			return 0, false
		}
		turn := sky.WrapSigned(side*math.Acos(cosine) - v.hourAngle(v.Sun()))
		if pass == 0 {
			turn = sky.Wrap(turn)
		}
		wait += time.Duration(turn / sky.Hour * float64(time.Hour))
	}
	return max(wait, 0), true
}
