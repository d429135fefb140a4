package engine

import (
	"time"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/sim"
	"mccs/engine/internal/telescope/align"
	"mccs/engine/internal/telescope/dither"
	"mccs/engine/internal/telescope/fpifocus"
	"mccs/engine/internal/telescope/nod"
	"mccs/engine/internal/telescope/pointing"
	"mccs/engine/internal/telescope/scan"
	"mccs/engine/internal/telescope/secondary"
	"mccs/engine/internal/telescope/tracker"
)

// wireTelescope starts the pointing and everything that builds on it. The tracker
// leads to the rest.
func wireTelescope(c *core, simulator *sim.Simulator, devices devices) (*tracker.Tracker, error) {
	router, alerts, mode := c.router, c.alerts, c.instruments.Current
	router.Loop.Every(0, func(time.Time) { simulator.ShadeFPI(!mode().FPI) })
	p, err := pointing.Start(pointing.Config{
		Router: router, Alerts: alerts, Telescope: devices.telescope, Avionics: devices.avionics, Mirror: simulator.Mirror(),
		Mode: mode, Ephemerides: c.dir.Ephemerides(), OnEphemeris: simulator.ShowBody,
		Exposed: func() bool { return simulator.Door().State().Motion != hardware.DoorClosed },
	})
	if err != nil {
		return nil, err
	}
	mirror := secondary.Start(secondary.Config{Router: router, Alerts: alerts, Pointing: p, Mirror: simulator.Mirror(), Mode: mode})
	guider := tracker.Start(tracker.Config{Router: router, Alerts: alerts, Pointing: p, Imagers: devices.imagers, Mode: mode})
	focus := fpifocus.Start(fpifocus.Config{Router: router, Pointing: p, Tracker: guider, Stage: simulator.FPIFocus(), Mode: mode})
	nod.Start(nod.Config{Router: router, Alerts: alerts, Pointing: p, Tracker: guider})
	dither.Start(dither.Config{Router: router, Alerts: alerts, Pointing: p})
	scan.Start(router, p)
	align.Start(align.Config{Router: router, Pointing: p, Tracker: guider, SMA: mirror, Instruments: c.instruments, Science: simulator})
	c.instruments.Refocus = func(call *command.Call, moveMirror, moveFPI bool) (err error) {
		if moveMirror {
			err = mirror.Refocus(call)
		}
		if moveFPI && err == nil {
			err = focus.Refocus(call)
		}
		return err
	}
	return guider, nil
}
