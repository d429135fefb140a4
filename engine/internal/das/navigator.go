package das

import (
	"math"
	"time"

	"mccs/engine/internal/hardware"
	"mccs/imaging/sky"
)

// navigator is the aircraft's state as it comes through the DAS. Without the DAS
// it is dead reckoning: straight and level at the last speed, in the last air.
type navigator struct {
	Config
	last hardware.Flight
}

func newNavigator(config Config) *navigator {
	n := &navigator{config, config.Avionics.Flight()}
	config.Router.Loop.Every(0, func(time.Time) { n.Flight() })
	return n
}

// Flight implements hardware.Avionics.
func (n *navigator) Flight() hardware.Flight {
	if n.DAS.Connected() {
		n.last = n.Avionics.Flight()
		return n.last
	}
	const nearPole = 89.9 * sky.Degree
	f, now := &n.last, n.Router.Loop.Now()
	north, east := velocity(f)
	northRadius, eastRadius := f.Site.Radii()
	seconds := now.Sub(f.Time).Seconds()
	latitude := min(max(f.Site.Latitude+north*seconds/northRadius, -nearPole), nearPole)
	f.Site.Latitude, f.Site.Longitude = latitude, sky.WrapSigned(f.Site.Longitude+east*seconds/eastRadius/math.Cos(latitude))
	f.Time, f.Roll, f.VerticalSpeed = now, 0, 0
	return *f
}

// velocity returns the speed over the ground, to the north and to the east.
func velocity(f *hardware.Flight) (north, east float64) {
	sin, cos := math.Sincos(f.Track)
	return f.GroundSpeed * cos, f.GroundSpeed * sin
}
