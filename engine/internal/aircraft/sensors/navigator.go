package sensors

import (
	"time"

	"mccs/engine/internal/device/hardware"
)

// navigator gives the aircraft's state as the DAS reports it. While the DAS is
// disconnected it uses dead reckoning: straight and level flight, at the last known
// speed and in the last known air.
type navigator struct {
	Config
	last hardware.Flight
	// elapsed is what Loop.Elapsed returned when last was updated.
	elapsed time.Duration
}

func newNavigator(config Config) *navigator {
	n := &navigator{Config: config}
	config.Router.Loop.Every(0, func(time.Time) { n.Flight() })
	return n
}

// Flight implements hardware.Avionics.
func (n *navigator) Flight() hardware.Flight {
	f := &n.last
	now := n.Router.Loop.Now()
	elapsed := n.Router.Loop.Elapsed()
	// A jump of the clock moves the aircraft too, so the reckoning starts afresh.
	jumped := now.Sub(f.Time) != elapsed-n.elapsed
	n.elapsed = elapsed
	if n.DAS.Connected() || jumped {
		*f = n.Avionics.Flight()
		return *f
	}
	f.Site = f.Site.Travel(f.Track, f.GroundSpeed*now.Sub(f.Time).Seconds())
	f.Time = now
	f.Roll, f.VerticalSpeed = 0, 0
	f.Reckoned = true
	return *f
}
