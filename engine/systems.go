package engine

import (
	"mccs/engine/internal/aircraft/door"
	"mccs/engine/internal/aircraft/sensors"
	"mccs/engine/internal/aircraft/watervapor"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/device/linkstats"
	"mccs/engine/internal/flight/metrics"
	"mccs/engine/internal/host/hoststatus"
	"mccs/engine/internal/host/timestatus"
	"mccs/engine/internal/sim"
	"mccs/engine/internal/telescope/talink"
	"mccs/imaging"
)

// devices is the hardware as the MCCS has it: through links that count their
// traffic and can be lost.
type devices struct {
	avionics  hardware.Avionics
	telescope hardware.Telescope
	imagers   [imaging.CameraCount]hardware.Imager
}

// startSystems starts the interfaces to the devices and to the host.
func startSystems(c *core, simulator *sim.Simulator) devices {
	d := devices{
		avionics:  das.Start(das.Config{Router: c.router, Alerts: c.alerts, DAS: simulator.DAS(), Avionics: simulator.Avionics()}),
		telescope: ta.Start(c.router, simulator.Telescope()),
		imagers:   link.Imagers(c.router, simulator.Imagers()),
	}
	cdds.Start(c.router, c.alerts, simulator.Door())
	wvm.Start(wvm.Config{Router: c.router, Alerts: c.alerts, Monitor: simulator.VaporMonitor(), Avionics: d.avionics, Telescope: d.telescope})
	ars.Start(c.router, string(c.dir))
	ntp.Start(c.router, c.alerts)
	return d
}

// startMetrics comes last, so that it hears only of a coord.set that nothing refused.
func startMetrics(c *core) error {
	totals, err := metrics.Start(c.router, c.alerts, c.missionID)
	if err == nil {
		c.onClose(totals.Save)
	}
	return err
}
