package sim

import (
	"math"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// How the crew flies, in radians, metres and seconds. The crew does not follow a
// plan's own departure and approach, which climb to cruising height or descend from it
// in three minutes.
const (
	feetPerMinute = hardware.Foot / 60
	climbRate     = 2000 * feetPerMinute
	// glideSlope is 3°, and meets the ground landingRun short of the plan's end.
	glideSlope, landingRun = 0.0524, 2500
	// maxSpeed is an equivalent airspeed, allowed from maxSpeedHeight above the airfield.
	maxSpeed, maxSpeedHeight = 340 * hardware.Knot, 5000 * hardware.Foot
	// lookAhead is how far along the plan's track the crew aims.
	lookAhead = 3 * time.Minute
	// doorLead is how long before the first target the science phase begins.
	doorLead = 5 * time.Minute
)

// crew flies a plan: it chooses the heading, the speed and the height.
type crew struct {
	plan                     *flightplan.Plan
	origin, destination      airfield
	scienceFrom, scienceUpTo time.Time

	leg *flightplan.Leg
	// previous is nil on the first leg.
	previous *flightplan.Leg
	// target is nil on a leg that has none.
	target *sky.Vector
	// body names the planet or moon that the leg observes, if it is where the plan says.
	body string
	// released is set while the heading stays at heldHeading, and does not follow the target.
	released    bool
	heldHeading float64
	// assignedHeight replaces the leg's height unless it is zero.
	assignedHeight float64
}

func newCrew(plan *flightplan.Plan) *crew {
	c := &crew{plan: plan, scienceFrom: plan.Last().Start, scienceUpTo: plan.Last().Start}
	if first := plan.Legs[0]; first.Kind == scl.LegDeparture {
		c.origin = newAirfield(plan.From, first.Waypoints[0])
	}
	if plan.Last().Kind == scl.LegArrival {
		c.destination = newAirfield(plan.To, plan.Last().LastWaypoint())
	}
	found := false
	for _, leg := range plan.Legs {
		if leg.Target == nil {
			continue
		}
		if !found {
			found = true
			c.scienceFrom = leg.Start.Add(-doorLead)
		}
		c.scienceUpTo = leg.End
	}
	return c
}

// join sets the height and phase that the plan has at the flight's time.
func (c *crew) join(f *hardware.Flight) {
	c.beginLeg(c.plan.IndexAt(f.Time))
	f.Leg, f.Phase = c.leg.Number, c.phase(f.Time)
	f.Site.HeightMetres = c.plannedHeight(f.Time)
	if c.origin.exists {
		climbed := climbRate * max(f.Time.Sub(c.plan.Start()).Seconds(), 0)
		f.Site.HeightMetres = min(f.Site.HeightMetres, c.origin.metres+climbed)
		f.OnGround = climbed == 0
	}
	f.Site.HeightMetres = min(f.Site.HeightMetres, c.height(f))
	c.follow(f)
}

func (c *crew) beginLeg(index int) {
	c.leg = &c.plan.Legs[index]
	c.previous, c.target, c.assignedHeight = nil, nil, 0
	c.heldHeading = c.leg.Waypoints[0].Heading
	if index > 0 {
		c.previous = &c.plan.Legs[index-1]
	}
	c.body = ""
	if c.leg.Target != nil {
		c.target = new(c.leg.Target.Direction())
		c.body = c.leg.Body(c.leg.Target)
	}
}

// follow updates the flight's leg and phase from its time and place.
func (c *crew) follow(f *hardware.Flight) {
	if index := c.plan.IndexAt(f.Time); &c.plan.Legs[index] != c.leg {
		c.beginLeg(index)
		f.Leg, f.Turning = c.leg.Number, true
	}
	_, f.DistanceToGo = f.Site.Toward(c.leg.LastWaypoint().Site)
	landing := c.leg.Kind == scl.LegArrival && f.Site.HeightMetres <= c.destination.metres && f.DistanceToGo < 2*landingRun
	if f.Phase == hardware.Landed || landing {
		f.Phase, f.OnGround, f.Turning = hardware.Landed, true, false
		f.Site.HeightMetres, f.VerticalSpeed = c.destination.metres, 0
		return
	}
	f.Phase = c.phase(f.Time)
	f.Site.HeightMetres = max(f.Site.HeightMetres, c.airfield(f).metres)
}

func (c *crew) phase(now time.Time) hardware.Phase {
	switch {
	case c.origin.exists && now.Before(c.plan.Start()):
		return hardware.Preflight
	case c.leg.Kind == scl.LegDeparture || now.Before(c.scienceFrom):
		return hardware.Outbound
	case c.leg.Target != nil || now.Before(c.scienceUpTo):
		return hardware.Science
	}
	return hardware.Inbound
}

// turn returns the angle to turn through, positive to the right.
func (c *crew) turn(f *hardware.Flight, observer *astrometry.Observer, wind hardware.Wind, heading float64) float64 {
	angle := sky.WrapSigned(c.heading(f, observer, wind, heading) - heading)
	if c.previous == nil || !f.Time.Before(c.leg.Start) || math.Abs(angle) < 120*sky.Degree {
		return angle
	}
	// A turn that reverses the course ends 50 km to one side, so the aircraft must turn to
	// the same side as the plan does.
	from := c.previous.LastWaypoint()
	bearing, _ := from.Site.Toward(c.leg.Waypoints[0].Site)
	return math.Copysign(angle, sky.WrapSigned(bearing-from.Heading))
}

func (c *crew) heading(f *hardware.Flight, observer *astrometry.Observer, wind hardware.Wind, present float64) float64 {
	if c.target != nil {
		if !c.released {
			azimuth, altitude := observer.AzimuthAltitude(observer.Observed(*c.target))
			c.heldHeading = hardware.HeadingFor(azimuth, altitude, hardware.CruisePitch)
		}
		return c.heldHeading
	}
	ahead := f.Time.Add(lookAhead)
	next := &c.plan.Legs[c.plan.IndexAt(ahead)]
	if c.leg.Kind != scl.LegArrival && ahead.After(c.leg.End) && (next.Target != nil || next == c.leg) {
		// The crew does not turn early onto a leg that has a target. If the plan ends in the
		// air, the aircraft flies straight on.
		ahead = c.leg.End
		if ahead.Sub(f.Time) < lookAhead/3 {
			return c.leg.LastWaypoint().Heading
		}
	}
	bearing, metres := f.Site.Toward(c.plan.At(ahead).Site)
	radius := f.TrueAirspeed * f.TrueAirspeed / (gravity * math.Tan(maxBank(f)))
	insideTurn := metres < 2.2*radius*math.Abs(math.Sin(bearing-f.Track))
	if insideTurn || f.Site.HeightMetres < c.airfield(f).metres+400*hardware.Foot && f.VerticalSpeed > 0 {
		return present
	}
	return wind.HeadingAlong(bearing, f.TrueAirspeed)
}

// airspeed returns the speed for the plan's Mach number, adjusted a little to keep to
// the plan's times.
func (c *crew) airspeed(f *hardware.Flight, heading float64) float64 {
	const toleranceMetres, catchUpSeconds, maxAdjustment = 2000, 300, 0.03
	speed := c.plan.Mach * hardware.SpeedOfSound(f.TemperatureCelsius)
	if f.Time.After(c.plan.Start()) && f.Time.Before(c.plan.Last().End) {
		bearing, metres := f.Site.Toward(c.plan.At(f.Time).Site)
		behind := metres * math.Cos(bearing-heading)
		speed += clampAbs((behind-clampAbs(behind, toleranceMetres))/catchUpSeconds, maxAdjustment*speed)
	}
	share := min(max(f.Site.HeightMetres-c.airfield(f).metres, 0)/maxSpeedHeight, 1)
	return min(speed, trueAirspeed(f, runwaySpeed+share*(maxSpeed-runwaySpeed)))
}

func (c *crew) plannedHeight(now time.Time) float64 {
	if c.leg.Kind == scl.LegArrival && c.previous != nil {
		return c.previous.Height(now)
	}
	return c.leg.Height(now)
}

func (c *crew) height(f *hardware.Flight) float64 {
	height := c.plannedHeight(f.Time)
	if c.assignedHeight != 0 {
		height = c.assignedHeight
	}
	height = max(height, c.airfield(f).metres+2000*hardware.Foot)
	if f.Phase != hardware.Inbound || !c.destination.exists {
		return height
	}
	_, metres := f.Site.Toward(c.plan.Last().LastWaypoint().Site)
	slope := c.destination.metres + (metres-landingRun)*glideSlope
	if c.leg.Kind != scl.LegArrival {
		slope = max(slope, c.destination.metres+2000*hardware.Foot)
	}
	// An aircraft that comes in too high circles down. It never climbs again.
	return min(height, slope, f.Site.HeightMetres)
}

// airfield returns the destination once the flight is inbound, and the origin before
// that.
func (c *crew) airfield(f *hardware.Flight) airfield {
	if f.Phase >= hardware.Inbound {
		return c.destination
	}
	return c.origin
}

// maxBank gives the 0.6° a second at which plans turn between targets.
func maxBank(f *hardware.Flight) float64 {
	if f.Phase == hardware.Science {
		return 16 * sky.Degree
	}
	return 25 * sky.Degree
}

func maxVerticalSpeed(f *hardware.Flight) float64 {
	switch f.Phase {
	case hardware.Science:
		return 1000 * feetPerMinute
	case hardware.Inbound:
		return 3000 * feetPerMinute
	}
	return climbRate
}
