package engine

import (
	"mccs/engine/internal/astro/ephemeris"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/telescope/align"
	"mccs/engine/internal/telescope/dither"
	"mccs/engine/internal/telescope/fpifocus"
	"mccs/engine/internal/telescope/instrument"
	"mccs/engine/internal/telescope/mount"
	"mccs/engine/internal/telescope/nod"
	"mccs/engine/internal/telescope/pointing"
	"mccs/engine/internal/telescope/scan"
	"mccs/engine/internal/telescope/secondary"
	"mccs/engine/internal/telescope/skynames"
	"mccs/engine/internal/telescope/tracker"
	"mccs/imaging"
)

// telescope is the pointing and the services that build on it.
type telescope struct {
	pointing *pointing.Pointing
	tracker  *tracker.Tracker
	nod      *nod.Nod
	dither   *dither.Dither
	// mirror and focus are nil where the observatory has none.
	mirror *secondary.SMA
	focus  *fpifocus.Focus
}

func (o *observatory) wireTelescope(c *core, devices hardware.Devices) (*telescope, error) {
	router, alerts, mode := c.router, c.alerts, c.instruments.Current
	p, err := pointing.Start(pointing.Config{
		Router: router, Alerts: alerts, Telescope: devices.Telescope, Avionics: devices.Avionics, Mirror: devices.Mirror,
		Profile: o.profile, Imagers: devices.Imagers, Mode: mode, Ephemerides: c.dir.Ephemerides(), OnEphemeris: o.showBody, Exposed: o.isExposed,
		Mount: o.drive,
	})
	if err != nil {
		return nil, err
	}
	skynames.Start(router, devices.Avionics)
	if o.simulation != nil {
		o.simulation.WatchSurveys(router.Loop, alerts, c.dir.Surveys())
		p.OnScene(func(_ *pointing.Geometry, scene *imaging.Scene) { o.simulation.MarkSurveys(scene) })
	}
	router.Handle("dictionary.footprints", p.ListFootprints(c.instruments))
	var mirror *secondary.SMA
	if devices.Mirror == nil {
		router.Absent("secondary mirror", "sma", "ta_state.iqc")
	} else {
		mirror = secondary.Start(secondary.Config{Router: router, Alerts: alerts, Pointing: p, Mirror: devices.Mirror, Mode: mode})
	}
	guider := tracker.Start(tracker.Config{Router: router, Alerts: alerts, Pointing: p, Imagers: devices.Imagers, Cameras: devices.Cameras, Mode: mode})
	var focus *fpifocus.Focus
	switch {
	case devices.Focuser != nil:
		fpifocus.StartAutofocus(router, guider, mount.StartFocus(router, alerts, devices.Focuser, o.profile.FocuserStepMM))
	case devices.FPIFocus == nil:
		router.Absent("focuser", "ta_pos.fpi_focus", "ta_pos.autofocus")
	default:
		focus = fpifocus.Start(fpifocus.Config{Router: router, Pointing: p, Tracker: guider, Stage: devices.FPIFocus, Mode: mode})
	}
	nodder := nod.Start(nod.Config{Router: router, Alerts: alerts, Pointing: p, Tracker: guider})
	ditherer := dither.Start(dither.Config{Router: router, Alerts: alerts, Pointing: p})
	scan.Start(router, p)
	align.Start(align.Config{
		Router: router, Pointing: p, Tracker: guider, SMA: mirror, Instruments: c.instruments, Science: devices.ScienceCamera,
	})
	c.instruments.CheckRefocus = func(next instrument.Mode, moveMirror, moveFPI bool) (err error) {
		if moveMirror && mirror != nil {
			err = mirror.CheckRefocus(next.FocusMM)
		}
		if moveFPI && focus != nil && err == nil {
			err = focus.CheckMove(next.FocusMM)
		}
		return err
	}
	c.instruments.Refocus = func(call *command.Call, moveMirror, moveFPI bool) (err error) {
		if moveMirror && mirror != nil {
			err = mirror.Refocus(call)
		}
		if moveFPI && focus != nil && err == nil {
			err = focus.Refocus(call)
		}
		return err
	}
	return &telescope{pointing: p, tracker: guider, mirror: mirror, focus: focus, nod: nodder, dither: ditherer}, nil
}

// isExposed reports whether the telescope is open to the sky. Without a door it always is.
func (o *observatory) isExposed() bool {
	return o.devices.Door == nil || o.devices.Door.State().Motion != hardware.DoorClosed
}

func (o *observatory) showBody(file string, table *ephemeris.Table) {
	if o.simulation != nil {
		o.simulation.ShowBody(file, table)
	}
}
