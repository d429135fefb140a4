package pointing

import (
	"fmt"
	"math"

	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/telescope/mount"
	"mccs/imaging/sky"
)

const (
	// sunAvoidance is how near the Sun may come to the telescope's axis.
	sunAvoidance = 45 * sky.Degree
	// sunrise is the Sun's altitude when it shows over the horizon of a high aircraft.
	sunrise = -4 * sky.Degree
	// automaticIQC are the bits of ta_state.iqc.monitoring that make the telescope or the
	// SMA compensate without a command.
	automaticIQC = 0b110
)

// alertState is what pointing remembers so that it raises each alert only once.
type alertState struct {
	stepsAtLimit     int
	atLimit, sunNear bool
	iqcElevation     float64
	iqcDue           bool
}

// driveAtLimit returns a drive that is within a margin of a stop.
func driveAtLimit(g *Geometry, margin float64) (name string, limit float64) {
	a, travel := g.state.Angles, g.profile.Travel
	switch {
	case a.Elevation <= travel.MinElevation+margin:
		return "elevation", travel.MinElevation
	case a.Elevation >= travel.MaxElevation-margin:
		return "elevation", travel.MaxElevation
	case math.Abs(a.CrossElevation) >= hardware.FineTravel-margin:
		return "cross-elevation", math.Copysign(hardware.FineTravel, a.CrossElevation)
	case math.Abs(a.LOS) >= hardware.FineTravel-margin:
		return "LOS", math.Copysign(hardware.FineTravel, a.LOS)
	}
	return "", 0
}

// watchDrives raises an alarm for a drive that stays against its stop. It ignores a
// brief touch that a rewind ends, and a telescope whose target was dropped for a turn.
func (p *Pointing) watchDrives(g *Geometry) {
	const (
		touching     = sky.Arcsecond
		clearMargin  = 0.3 * sky.Degree
		stepsToAlarm = 3
	)
	name, limit := driveAtLimit(g, touching)
	p.stepsAtLimit++
	if name == "" || p.released || g.flight.Turning {
		p.stepsAtLimit = 0
	}
	if near, _ := driveAtLimit(g, clearMargin); near == "" && p.atLimit {
		p.atLimit = false
		p.alerts.Clear("tracker", "DRIVE_LIMIT")
	}
	if p.stepsAtLimit >= stepsToAlarm && !p.atLimit {
		p.atLimit = true
		p.alerts.Raise("tracker", "DRIVE_LIMIT", name, fmt.Sprintf("%.0f", limit/sky.Degree))
	}
}

// sunAngle returns how far the Sun is from a line of sight, and whether it can shine in.
func (p *Pointing) sunAngle(g *Geometry, sight sky.Vector) (angle float64, shines bool) {
	_, altitude := g.observer.AzimuthAltitude(g.observer.Sun())
	up := sunrise
	if p.mount != nil {
		up = mount.Sunrise
	}
	return g.observer.Sun().Separation(sight), altitude > up && p.exposed()
}

func (p *Pointing) watchSun(g *Geometry) {
	angle, shines := p.sunAngle(g, g.telescope.LineOfSight())
	p.tracker.Float("sun_angle", angle/sky.Degree).Commit()
	limit := sunAvoidance
	if p.mount != nil {
		limit = p.mount.Limits.Sun
	}
	switch {
	case shines && angle < limit && !p.sunNear:
		p.sunNear = true
		p.alerts.Raise("tracker", "SUN_NEAR", fmt.Sprintf("%.0f", angle/sky.Degree), fmt.Sprintf("%.0f", limit/sky.Degree))
	case p.sunNear && (!shines || angle > limit+sky.Degree):
		p.sunNear = false
		p.alerts.Clear("tracker", "SUN_NEAR")
	}
}

// watchImageQuality asks for the optics' sag to be compensated when the elevation has changed enough.
func (p *Pointing) watchImageQuality(g *Geometry) {
	monitoring := int(p.taState.Item("iqc.monitoring").Value().Float())
	limit := p.taState.Item("iqc.limit").Value().Float() * sky.Degree
	switch {
	case p.mirror == nil || monitoring == 0 || math.Abs(g.state.Angles.Elevation-p.iqcElevation) <= limit:
	case monitoring&automaticIQC != 0:
		p.compensate()
	case !p.iqcDue && p.Settled():
		p.iqcDue = true
		p.taState.Bool("iqc.triggered", true).Commit()
		p.alerts.Raise("ta_state", "iqc")
	}
}

func (p *Pointing) handleIQC(*command.Call) error {
	if err := p.CheckLink(); err != nil {
		return err
	}
	p.compensate()
	return nil
}

func (p *Pointing) compensate() {
	if p.mirror == nil {
		return
	}
	p.mirror.Compensate()
	p.iqcElevation, p.iqcDue = p.state.Angles.Elevation, false
	p.taState.Bool("iqc.initialized", true).Bool("iqc.triggered", false).Float("iqc.set_point", degrees(p.iqcElevation)).Commit()
}
