package pointing

import (
	"fmt"
	"math"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/core/command"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

const (
	// usableLOS is the furthest that a command sends LOS. The rest of its travel
	// is left for the aircraft's sway.
	usableLOS = 2.75 * sky.Degree
	// forcedRewindLOS is where the MCCS stops waiting for the operator.
	forcedRewindLOS = 2.95 * sky.Degree
	// slowRotation is a rate of LOS, in radians a second. A slower rotation may well
	// reverse before it has used up the travel, so a rewind then goes to the centre.
	slowRotation = 1 * sky.Degree / 3600
)

func (p *Pointing) handleRewind(call *command.Call) error {
	if err := p.CheckLink(); err != nil {
		return err
	}
	g := p.Geometry()
	t := p.currentTarget(g)
	boresight, beam := t.boresight, t.Position.Guidance.Chop
	if err := p.pivot(call, g, t); err != nil {
		return err
	}
	los := rewindTarget(losRate(g, t.attitude(g)), call.Float("los_margin")*sky.Degree)
	if call.Has("los") {
		los = requestedLOS(call)
	}
	t.setLOS(g, los)
	if err := p.move(call, g, t); err != nil {
		return err
	}
	t.rebase(p.Geometry(), boresight, beam)
	p.taPos.Time("time_of_last_rewind", p.state.Time).Int("rewind.beam", call.Int("beam")).Commit()
	return nil
}

// pivot rebases a target onto the point of the sky that a rewind must keep in place.
func (p *Pointing) pivot(call *command.Call, g *Geometry, t *target) error {
	boresight, beam := t.boresight, t.Position.Guidance.Chop
	if id := call.Int("beam"); id != 0 {
		beam = Beams[id]
	}
	if call.Has("center") {
		centre, err := p.Resolve(call, g, call.Written("center"))
		if err != nil {
			return err
		}
		boresight = g.Chop.Of(beam).Rotation().Inverse().Apply(g.InTARF(g.Direction(centre)))
		if boresight.Separation(t.boresight) > markRadius {
			return fmt.Errorf("%s is outside every camera's field", centre.Name)
		}
		p.taPos.Text("rewind.center", centre.Name).Commit()
	}
	t.rebase(g, boresight, beam)
	return nil
}

// unwind gives a target the LOS with the longest run before a rewind.
func (p *Pointing) unwind(g *Geometry, t *target) {
	t.setLOS(g, rewindTarget(losRate(g, t.attitude(g)), p.losMargin()))
}

func requestedLOS(call *command.Call) float64 {
	los := call.Float("los") * sky.Degree
	if math.Abs(los) > usableLOS {
		los = math.Copysign(usableLOS, los)
		call.Warn("LOS goes to %.2f deg, to stay clear of its stop", los/sky.Degree)
	}
	return los
}

// watchLOS asks for a rewind at the soft limit, and makes one at the hard limit,
// where the field would otherwise start to turn.
func (p *Pointing) watchLOS(g *Geometry) {
	los := p.target.angles(g).LOS
	rate := losRate(g, p.target.attitude(g))
	pastTrigger := los*math.Copysign(1, rate) - math.Abs(rewindTrigger(rate, p.losMargin()))
	switch {
	case math.Abs(los) > forcedRewindLOS:
		to := rewindTarget(rate, p.losMargin())
		p.target.setLOS(g, to)
		p.hold(g, p.target)
		p.stepsAtLimit = 0
		p.taPos.Time("time_of_last_rewind", g.state.Time).Commit()
		p.alerts.Raise("ta_pos", "auto_rewind", fmt.Sprintf("%.2f", to/sky.Degree))
	case pastTrigger > 0 && !p.askedForRewind:
		p.askedForRewind = true
		p.alerts.Raise("ta_state", "rewind")
	case pastTrigger < -0.5*sky.Degree: // more than the aircraft sways
		p.askedForRewind = false
	}
}

func (p *Pointing) losMargin() float64 { return p.marginItem.Value().Float() * sky.Degree }

// rewindTrigger returns the soft limit that LOS is winding towards.
func rewindTrigger(rate, margin float64) float64 {
	return math.Copysign(hardware.FineTravel-margin, rate)
}

// rewindTarget returns the LOS that gives the longest run before the next rewind.
func rewindTarget(rate, margin float64) float64 {
	if math.Abs(rate) < slowRotation {
		return 0
	}
	return math.Copysign(min(hardware.FineTravel-margin, usableLOS), -rate)
}

// losRate returns how fast LOS winds at an observed attitude, in radians a
// second. In flight the heading is taken to keep cross-elevation at zero.
func losRate(g *Geometry, telescope sky.Rotation) float64 {
	sight := telescope.LineOfSight()
	flight := &g.flight
	if flight.GroundSpeed == 0 {
		return -astrometry.EarthSpin * sight.Z
	}
	// The rate depends on how fast the local vertical tips about the target's azimuth. It
	// tips with the Earth's spin, and with the aircraft's travel over the Earth's curve.
	azimuth, altitude := g.observer.AzimuthAltitude(sight)
	_, radius := flight.Site.Radii()
	tipping := astrometry.EarthSpin*math.Cos(flight.Site.Latitude)*math.Cos(azimuth) +
		flight.GroundSpeed/radius*math.Sin(flight.Track-azimuth)
	return -tipping / math.Cos(altitude)
}

func (p *Pointing) publishRewind(g *Geometry) {
	const maxSeconds = 86400 // seconds; a field that does not rotate needs no rewind
	rate := losRate(g, g.telescope)
	margin := p.losMargin()
	trigger := rewindTrigger(rate, margin)
	until := func(los float64) float64 {
		if rate == 0 {
			return maxSeconds
		}
		return min(max((trigger-los)/rate, 0), maxSeconds)
	}
	// A turn that takes out cross-elevation also turns the field about the line of sight.
	angles := g.state.Angles
	centred := angles.LOS - angles.CrossElevation*math.Tan(angles.Elevation)
	p.coord.Float("sky_los_rate", rate/sky.Degree*3600)
	p.taPos.Float("rewind_trigger", trigger/sky.Degree).Float("rewind_target", rewindTarget(rate, margin)/sky.Degree).
		Float("time_until_rewind", until(angles.LOS)).Float("time_until_rewind_ideal", until(centred)).Commit()
}
