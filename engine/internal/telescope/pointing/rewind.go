package pointing

import (
	"fmt"
	"math"
	"strings"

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
	// maxRewindSeconds ends the countdowns, since a field that does not rotate needs no rewind.
	maxRewindSeconds = 86400
	// ownFrame is the value of chop_sys or nod_sys that asks for no particular frame.
	ownFrame Frame = "auto"
)

func (p *Pointing) handleRewind(call *command.Call) error {
	if err := p.CheckLink(); err != nil {
		return err
	}
	g := p.Geometry()
	t := p.currentTarget(g)
	still, err := p.readPivot(call, g, t)
	if err != nil {
		return err
	}
	frames, err := p.readFrames(call, g, t)
	if err != nil {
		return err
	}
	los := rewindTarget(losRate(g, t.attitude(g)), call.Float("los_margin")*sky.Degree)
	if call.Has("los") {
		los = requestedLOS(call)
	}
	if p.integrating() {
		call.Warn("the instrument is integrating")
		p.alerts.Raise("ta_pos", "rewind_in_integration", call.User)
	}
	offset := t.Offset
	p.interruptFor(call)
	p.beginRewind(g, t, los, frames)
	p.turn.pivot = still
	if err := p.awaitArrival(call, g); err != nil {
		return err
	}
	if moved := t.Offset.Sub(offset).Length(); moved > sky.Arcsecond {
		call.Caution("the target has moved %.1f arcsec from its beam, because another point was kept in place", moved/sky.Arcsecond)
	}
	p.taPos.Time("time_of_last_rewind", p.state.Time).Int("rewind.beam", call.Int("beam")).
		Text("rewind.center", strings.ToLower(call.Written("center").Text)).Commit()
	return nil
}

// beginRewind starts the telescope towards a LOS.
func (p *Pointing) beginRewind(g *Geometry, t *target, los float64, frames heldFrames) {
	p.ChopThrow.holdIn(g, frames.chop)
	p.NodThrow.holdIn(g, frames.nod)
	t.setLOS(g, los)
	p.turn = &fieldTurn{}
	p.hold(g, t)
}

// heldFrames are the frames in which a rewind keeps the chop and the nod constant.
type heldFrames struct {
	chop, nod Frame
	// note is empty unless one of them had to give way to the other.
	note string
}

func (p *Pointing) readFrames(call *command.Call, g *Geometry, t *target) (heldFrames, error) {
	chop, nod := Frame(call.Text("chop_sys")), Frame(call.Text("nod_sys"))
	chopGiven := call.Given("chop_sys") && chop != ownFrame
	nodGiven := call.Given("nod_sys") && nod != ownFrame
	frames := p.rewindFrames(g, t, chop, nod, nodGiven)
	switch {
	case frames.note != "" && chopGiven && nodGiven:
		return frames, fmt.Errorf("chop_sys=%s and nod_sys=%s would take the target out of its beam, "+
			"because the nod matches the chop; give both the same frame", chop, nod)
	case frames.note != "":
		call.Caution("%s", frames.note)
	}
	return frames, nil
}

// rewindFrames applies chop_sys and nod_sys. A nod that matches the chop must turn with it.
// Then the nod gives way, unless nodFirst is set or only the nod's frame was asked for.
func (p *Pointing) rewindFrames(g *Geometry, t *target, chop, nod Frame, nodFirst bool) heldFrames {
	frames := heldFrames{chop: p.ChopThrow.own, nod: p.NodThrow.own}
	if chop != ownFrame {
		frames.chop = chop
	}
	if nod != ownFrame {
		frames.nod = nod
	}
	const note = "the %s is held in %s with the %s, and not in %s, to keep the target in its beam"
	switch {
	case frames.chop.turnsWithField() == frames.nod.turnsWithField() || !p.nodMatchesChop(g, t):
	case nodFirst || nod != ownFrame && chop == ownFrame:
		frames.note = fmt.Sprintf(note, "chop", frames.nod, "nod", frames.chop)
		frames.chop = frames.nod
	default:
		frames.note = fmt.Sprintf(note, "nod", frames.chop, "chop", frames.nod)
		frames.nod = frames.chop
	}
	return frames
}

// readPivot returns the point that center and beam keep in place, or nil for the target.
func (p *Pointing) readPivot(call *command.Call, g *Geometry, t *target) (*pivot, error) {
	id := call.Int("beam")
	if id == 0 && !call.Has("center") {
		return nil, nil
	}
	still := &pivot{boresight: t.boresight, beam: Beams[id]}
	if call.Has("center") {
		centre, err := p.Resolve(call, g, call.Written("center"))
		if err != nil {
			return nil, err
		}
		inTARF := g.InTARF(g.Direction(centre))
		if id == 0 {
			still.beam = t.beamShowing(g, inTARF)
		}
		still.boresight = g.Chop.Of(still.beam).Rotation().Inverse().Apply(inTARF)
		if still.boresight.Separation(t.boresight) > markRadius {
			return nil, fmt.Errorf("%s is outside every camera's field", centre.Name)
		}
	}
	still.shift = still.seenBy(g, t)
	return still, nil
}

// beamShowing returns the chop beam that shows a direction on the boresight, or else the
// target's own beam.
func (t *target) beamShowing(g *Geometry, inTARF sky.Vector) Beam {
	const near = 2 * sky.Arcsecond
	for _, beam := range Beams {
		if g.Chop.Of(beam).Rotation().Apply(t.boresight).Separation(inTARF) < near {
			return beam
		}
	}
	return t.Position.Guidance.Chop
}

// unwind gives a target the LOS with the longest run before a rewind.
func (p *Pointing) unwind(g *Geometry, t *target) {
	t.setLOS(g, rewindTarget(losRate(g, t.attitude(g)), p.losMargin()))
}

func requestedLOS(call *command.Call) float64 {
	los := call.Float("los") * sky.Degree
	if math.Abs(los) > usableLOS {
		los = math.Copysign(usableLOS, los)
		call.Caution("LOS goes to %.2f deg, to stay clear of its stop", los/sky.Degree)
	}
	return los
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
	rate := losRate(g, g.telescope)
	margin := p.losMargin()
	trigger := rewindTrigger(rate, margin)
	until := func(los float64) float64 {
		if rate == 0 {
			return maxRewindSeconds
		}
		return min(max((trigger-los)/rate, 0), maxRewindSeconds)
	}
	p.coord.Float("sky_los_rate", rate/sky.Degree*3600)
	p.taPos.Float("rewind_trigger", trigger/sky.Degree).Float("rewind_target", rewindTarget(rate, margin)/sky.Degree)
	if p.released || g.flight.Turning { // there is no target to keep, or the rate does not hold
		p.withdrawRewindTimes()
		return
	}
	p.meanLOS.add(g.state, rate)
	p.taPos.Float("time_until_rewind", until(p.meanLOS.actual)).Float("time_until_rewind_ideal", until(p.meanLOS.centred)).Commit()
}

func (p *Pointing) withdrawRewindTimes() {
	p.meanLOS = meanLOS{}
	p.taPos.Withdraw("time_until_rewind", "time_until_rewind_ideal").Commit()
}
