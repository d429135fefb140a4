package hardware

import (
	"math"

	"mccs/imaging/sky"
)

// Wind is the air's velocity over the ground, in metres a second.
type Wind struct{ North, East float64 }

// WindFrom returns the wind that blows from a bearing.
func WindFrom(bearing, speed float64) Wind {
	return Wind{-speed * math.Cos(bearing), -speed * math.Sin(bearing)}
}

// From is the inverse of [WindFrom].
func (w Wind) From() (bearing, speed float64) {
	return sky.Wrap(math.Atan2(-w.East, -w.North)), math.Hypot(w.North, w.East)
}

// Blend returns the wind that is a share of the way to another.
func (w Wind) Blend(other Wind, share float64) Wind {
	return Wind{w.North + share*(other.North-w.North), w.East + share*(other.East-w.East)}
}

// GroundVelocity returns the track and ground speed of an aircraft that flies in this wind.
func (w Wind) GroundVelocity(heading, airspeed float64) (track, groundSpeed float64) {
	north, east := airspeed*math.Cos(heading)+w.North, airspeed*math.Sin(heading)+w.East
	return sky.Wrap(math.Atan2(east, north)), math.Hypot(north, east)
}

// HeadingAlong returns the heading that keeps an aircraft on a track in this wind.
func (w Wind) HeadingAlong(track, airspeed float64) float64 {
	toTheRight := w.East*math.Cos(track) - w.North*math.Sin(track)
	return sky.Wrap(track - math.Asin(min(max(toTheRight/airspeed, -1), 1)))
}

// SpeedOfSound is for dry air, in metres a second.
func SpeedOfSound(celsius float64) float64 { return 20.046796 * math.Sqrt(celsius+273.15) }
