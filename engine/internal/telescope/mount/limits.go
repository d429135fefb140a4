package mount

import (
	"errors"
	"fmt"
	"math"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

const (
	// Tracking stops this far before a limit, which is 30 s of the Earth's turning. A goto
	// must leave twice as much, so that it is not accepted and then stopped at once.
	stopMargin = 0.125 * sky.Degree
	gotoMargin = 2 * stopMargin
	// flipMargin allows for a mount whose clock is a little behind ours.
	flipMargin = 0.1 * sky.Degree
	// Sunrise is the Sun's altitude when its edge may first show.
	Sunrise = -1.5 * sky.Degree
	// meridianNotice is how long before the meridian limit the operator is told.
	meridianNotice = 5 * time.Minute
	// A mount that tracks at a limit is told to stop every stopPeriod.
	stopPeriod = 2 * time.Second
)

// breach names the limit that a direction is past once the Earth has turned by a margin.
// It returns "" if there is none.
func (d *Drive) breach(sight sky.Vector, side hardware.PierSide, margin float64) string {
	v, limits := d.view, d.Limits
	hourAngle, fromSun := v.hourAngle(sight), v.Sun().Separation(sight)
	switch {
	case v.altitude(v.Sun(), margin) > Sunrise && fromSun < limits.Sun+margin:
		return fmt.Sprintf("too near the Sun: it is %.1f deg away, and the limit is %.4g", fromSun/sky.Degree, limits.Sun/sky.Degree)
	case v.altitude(sight, margin) < limits.Horizon:
		return fmt.Sprintf("below the horizon limit: its altitude is %.1f deg, and the limit is %.4g",
			v.altitude(sight, 0)/sky.Degree, limits.Horizon/sky.Degree)
	case math.Abs(sky.WrapSigned(hourAngle+margin)) > limits.HourAngle:
		return fmt.Sprintf("past the hour angle limit: it is %.1f deg from the meridian, and the limit is %.4g",
			math.Abs(hourAngle)/sky.Degree, limits.HourAngle/sky.Degree)
	case !limits.Fork && pastMeridian(side, hourAngle)+margin > limits.Meridian:
		return fmt.Sprintf("past the meridian limit: it is %.1f deg past the meridian, %v of the pier, and the limit is %.4g",
			pastMeridian(side, hourAngle)/sky.Degree, side, limits.Meridian/sky.Degree)
	}
	return ""
}

// CheckLink returns an error while the mount is disconnected.
func (d *Drive) CheckLink() error {
	if d.problem != nil {
		return fmt.Errorf("the mount is disconnected: %w", d.problem)
	}
	return nil
}

func (d *Drive) checkReady() error {
	if err := d.CheckLink(); err != nil {
		return err
	}
	if d.state.Parked {
		return errors.New("the mount is parked; send mount.unpark")
	}
	return d.state.Unfit
}

// Check returns an error if the mount may not be sent to a goal.
func (d *Drive) Check(goal Goal) error {
	if err := d.checkReady(); err != nil {
		return err
	}
	if !(goal.Sight.Norm() > 0.5) { // which NaN is not
		return fmt.Errorf("%s is no place on the sky", goal.Name)
	}
	hourAngle, side := d.view.hourAngle(goal.Sight), d.Side()
	if goal.MayFlip {
		side = usualSide(hourAngle)
	}
	for _, margin := range []float64{0, gotoMargin} {
		if breach := d.breach(goal.Sight, side, margin); breach != "" {
			return fmt.Errorf("%s is %s", goal.Name, breach)
		}
	}
	// A mount chooses its side anew at every goto, however short.
	if !goal.MayFlip && !goal.ByPulses && !d.Limits.Fork && (usualSide(hourAngle) != side || usualSide(hourAngle+flipMargin) != side) {
		return fmt.Errorf("%s is across the meridian, so this move would flip the mount; send mount.flip or ta_pos.goto", goal.Name)
	}
	return nil
}

// CheckFlip returns an error unless a goto to a direction would change the side of the pier.
func (d *Drive) CheckFlip(sight sky.Vector) error {
	if err := d.checkReady(); err != nil {
		return err
	}
	past := pastMeridian(d.Side(), d.view.hourAngle(sight))
	switch {
	case d.Limits.Fork:
		return errors.New("this mount is a fork, and does not flip")
	case past < flipMargin:
		return fmt.Errorf("the telescope is %v of the pier, where it belongs; it can flip once it is past the meridian, in %.1f minutes",
			d.Side(), (flipMargin-past)/astrometry.EarthSpin/60)
	}
	return nil
}

// secondsToMeridianLimit reports false if the mount is not nearing that limit.
func (d *Drive) secondsToMeridianLimit() (float64, bool) {
	left := d.Limits.Meridian - pastMeridian(d.Side(), d.view.hourAngle(d.sight))
	return max(left, 0) / astrometry.EarthSpin, d.isTracking() && !d.Limits.Fork
}

// FlipTimes returns how long it is until a flip is due, and until it can wait no longer. It is
// due halfway from the meridian to the limit, which leaves an exposure time to end. The result
// is false if the mount is not nearing that limit.
func (d *Drive) FlipTimes() (due, latest time.Duration, ok bool) {
	past := pastMeridian(d.Side(), d.view.hourAngle(d.sight))
	until := func(angle float64) time.Duration {
		return time.Duration((angle - past) / astrometry.EarthSpin * float64(time.Second))
	}
	last := d.Limits.Meridian - gotoMargin
	return until(max(last/2, 1.5*flipMargin)), until(last), d.problem == nil && !d.state.Parked && d.state.Tracking && !d.Limits.Fork
}

func (d *Drive) isTracking() bool { return d.state.Tracking && !d.state.Slewing && !d.state.Parked }

// limitState is what the watch on the limits remembers.
type limitState struct {
	// atLimit is set while the mount tracks at a limit. The times are the loop's elapsed time.
	atLimit              bool
	atLimitSince, toldAt time.Duration
	announcedMeridian    bool
}

// watchLimits stops the tracking before a limit, whoever began it.
func (d *Drive) watchLimits() {
	if d.move != nil && d.move.request != nil { // the side of the pier is settled when the goto ends
		return
	}
	d.announceMeridian()
	breach, now := d.breach(d.sight, d.Side(), stopMargin), d.Router.Loop.Elapsed()
	if breach == "" || !d.isTracking() {
		d.atLimit = false
		if !d.state.Slewing {
			d.Alerts.Clear("mount", "MOUNT_NOT_STOPPING")
		}
		return
	}
	if !d.atLimit {
		d.atLimit, d.atLimitSince, d.toldAt = true, now, now-stopPeriod
		d.Alerts.RaiseEvent("mount", "MOUNT_LIMIT", breach)
		d.giveUp(fmt.Errorf("the mount is %s", breach))
	}
	if now-d.toldAt < stopPeriod {
		return
	}
	// The mount's state is the answer to these.
	d.Mount.SetTracking(false)
	if now-d.atLimitSince >= 2*stopPeriod {
		d.Mount.Stop()
		if d.toldAt-d.atLimitSince < 2*stopPeriod {
			d.Alerts.Raise("mount", "MOUNT_NOT_STOPPING", "tracking")
		}
	}
	d.toldAt = now
}

func (d *Drive) announceMeridian() {
	seconds, nearing := d.secondsToMeridianLimit()
	switch {
	case !nearing || d.move != nil || d.FlipPlanned:
	case seconds > 2*meridianNotice.Seconds():
		d.announcedMeridian = false
	case seconds <= meridianNotice.Seconds() && !d.announcedMeridian:
		d.announcedMeridian = true
		d.Alerts.Raise("mount", "MERIDIAN_NEAR", fmt.Sprintf("%.0f", seconds))
	}
}
