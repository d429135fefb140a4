package engine

import (
	"time"

	"mccs/engine/internal/command"
	"mccs/engine/internal/hardware"
	"mccs/engine/internal/pointing"
	"mccs/engine/internal/pointing/align"
	"mccs/engine/internal/pointing/dither"
	"mccs/engine/internal/pointing/fpi"
	"mccs/engine/internal/pointing/nod"
	"mccs/engine/internal/pointing/scan"
	"mccs/engine/internal/pointing/sma"
	"mccs/engine/internal/pointing/tracker"
	"mccs/engine/internal/sim"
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
	mirror := sma.Start(sma.Config{Router: router, Alerts: alerts, Pointing: p, Mirror: simulator.Mirror(), Mode: mode})
	guider := tracker.Start(tracker.Config{Router: router, Alerts: alerts, Pointing: p, Imagers: devices.imagers, Mode: mode})
	focus := fpi.Start(fpi.Config{Router: router, Pointing: p, Tracker: guider, Stage: simulator.FPIFocus(), Mode: mode})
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
