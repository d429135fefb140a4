package engine

import (
	"mccs/engine/internal/aircraft/door"
	"mccs/engine/internal/aircraft/sensors"
	"mccs/engine/internal/aircraft/watervapor"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/device/linkstats"
	"mccs/engine/internal/flight/executor"
	"mccs/engine/internal/flight/metrics"
	"mccs/engine/internal/host/hoststatus"
	"mccs/engine/internal/host/timestatus"
	"mccs/engine/internal/telescope/talink"
)

// startSystems starts the interfaces to the devices and to the host. It returns the
// devices wrapped in their links, which count traffic and can be disconnected.
func (o *observatory) startSystems(c *core) hardware.Devices {
	router, linked := c.router, o.devices
	if linked.DAS == nil {
		router.Absent("data acquisition subsystem", "das")
	} else {
		linked.Avionics = sensors.Start(sensors.Config{Router: router, Alerts: c.alerts, DAS: linked.DAS, Avionics: linked.Avionics})
	}
	o.drive = o.startMount(c)
	if o.drive != nil {
		linked.Telescope = o.drive
	} else {
		linked.Telescope = talink.Start(router, linked.Telescope)
	}
	linked.Imagers = linkstats.Imagers(router, linked.Imagers, o.profile)
	if linked.Door == nil {
		router.Absent("cavity door", "cdds")
	} else {
		door.Start(router, c.alerts, linked.Door, linked.Telescope, o.profile.Travel)
	}
	if linked.VaporMonitor == nil {
		router.Absent("water vapor monitor", "wvm_if")
	} else {
		watervapor.Start(watervapor.Config{
			Router: router, Alerts: c.alerts, Monitor: linked.VaporMonitor, Avionics: linked.Avionics, Telescope: linked.Telescope,
		})
	}
	hoststatus.Start(router, string(c.dir))
	timestatus.Start(router, c.alerts)
	return linked
}

// startMetrics must be called after the other services, so that it sees a coord.set only
// after they have accepted it.
func (o *observatory) startMetrics(c *core, flight *executor.Executor) error {
	totals, err := metrics.Start(metrics.Config{
		Router: c.router, Alerts: c.alerts, MissionID: c.missionID,
		Resumed: o.resumed, NewFlight: o.newTotals, Landed: o.devices.Avionics.Flight().Phase == hardware.Landed,
	})
	if err != nil {
		return err
	}
	flight.OnNewFlight, flight.OnLanding = totals.BeginFlight, totals.Land
	c.onClose(totals.Save)
	return nil
}
