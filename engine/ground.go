package engine

import (
	"errors"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning/visibility"
	"mccs/engine/internal/telescope/flip"
	"mccs/engine/internal/telescope/mount"
	"mccs/imaging/sky"
)

// onGround reports whether the telescope is on an equatorial mount, with no aircraft.
func (o *observatory) onGround() bool { return o.devices.Mount != nil }

// startMount returns nil where there is no equatorial mount.
func (o *observatory) startMount(c *core) *mount.Drive {
	mount.PublishDevices(c.router.Tree, o.devices)
	mount.ClearAlarms(c.alerts)
	if !o.onGround() {
		c.router.Absent("equatorial mount", "mount")
		return nil
	}
	return mount.Start(mount.Config{
		Router: c.router, Alerts: c.alerts, Mount: o.devices.Mount, Server: o.devices.Server, Avionics: o.devices.Avionics,
		Limits: o.profile.Mount,
		Moon:   moonFrom,
	})
}

// wireGround adds what needs the cameras, and then refuses what needs an aircraft.
func (o *observatory) wireGround(c *core, t *telescope) error {
	end, err := flip.Start(flip.Config{
		Router: c.router, Alerts: c.alerts, Pointing: t.pointing, Tracker: t.tracker, Cameras: o.cameras, Acquirer: o.acquirer,
	})
	if err != nil {
		return err
	}
	c.onClose(end)
	withholdFlying(c.router)
	return nil
}

func moonFrom(site hardware.Flight) sky.Vector {
	return visibility.NewSky(site.Time, 0).From(flightplan.Waypoint{Time: site.Time, Site: site.Site}).Moon
}

// withholdFlying refuses what only an airborne telescope can do, and empties its items.
// Call it after every service has started.
func withholdFlying(router *command.Router) {
	router.Absent("aircraft", "fltexec", "metrics")
	router.Absent("gyro-stabilised telescope assembly", "ta")
	noRewinds := errors.New("this observatory has no rewinds, because the field does not turn on an equatorial mount")
	router.Withhold(noRewinds, "ta_pos.rewind")
	router.Withhold(errors.New("this observatory has no fine drive, so it cannot scan; use dither"), "ta_pos.pattern")
	router.Withhold(errors.New("this observatory has no aircraft, and the planner schedules only flights"),
		"plan.schedule", "plan.drop", "plan.extend", "plan.replace", "plan.accept", "plan.discard", "plan.save", "plan.export")
	for source, reason := range map[string]error{
		"auto_rewind": noRewinds,
		"fltexec":     errors.New("this observatory has no aircraft"),
		"sim":         errors.New("this observatory has no simulator"),
	} {
		router.OnSet(source, func(*command.Call, []command.Change) error { return reason })
	}
	for _, path := range []string{"auto_rewind", "ta_state.iqc", "metrics", "sim.faults"} {
		router.Tree.Writer(path).WithdrawAll().Commit()
	}
}
