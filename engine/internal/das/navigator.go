package das

import (
	"time"

	"mccs/engine/internal/hardware"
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
	f, now := &n.last, n.Router.Loop.Now()
	f.Site = f.Site.Travel(f.Track, f.GroundSpeed*now.Sub(f.Time).Seconds())
	f.Time, f.Roll, f.VerticalSpeed, f.Reckoned = now, 0, 0, true
	return *f
}
