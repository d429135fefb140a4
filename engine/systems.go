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
		avionics:  sensors.Start(sensors.Config{Router: c.router, Alerts: c.alerts, DAS: simulator.DAS(), Avionics: simulator.Avionics()}),
		telescope: talink.Start(c.router, simulator.Telescope()),
		imagers:   linkstats.Imagers(c.router, simulator.Imagers()),
	}
	door.Start(c.router, c.alerts, simulator.Door())
	watervapor.Start(watervapor.Config{Router: c.router, Alerts: c.alerts, Monitor: simulator.VaporMonitor(), Avionics: d.avionics, Telescope: d.telescope})
	hoststatus.Start(c.router, string(c.dir))
	timestatus.Start(c.router, c.alerts)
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
