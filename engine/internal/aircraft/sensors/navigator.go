package sensors

import (
	"time"

	"mccs/engine/internal/device/hardware"
)

// navigator is the aircraft's state as it comes through the DAS. Without the DAS
// it is dead reckoning: straight and level at the last speed, in the last air.
type navigator struct {
	Config
	last hardware.Flight
	// flown is Loop.Flown at the time of last.
	flown time.Duration
}

func newNavigator(config Config) *navigator {
	n := &navigator{Config: config}
	config.Router.Loop.Every(0, func(time.Time) { n.Flight() })
	return n
}

// Flight implements hardware.Avionics.
func (n *navigator) Flight() hardware.Flight {
	f, now, flown := &n.last, n.Router.Loop.Now(), n.Router.Loop.Elapsed()
	// A jump of the clock moves the aircraft too, so the reckoning starts afresh.
	jumped := now.Sub(f.Time) != flown-n.flown
	n.flown = flown
	if n.DAS.Connected() || jumped {
		*f = n.Avionics.Flight()
		return *f
	}
	f.Site = f.Site.Travel(f.Track, f.GroundSpeed*now.Sub(f.Time).Seconds())
	f.Time, f.Roll, f.VerticalSpeed, f.Reckoned = now, 0, 0, true
	return *f
}
