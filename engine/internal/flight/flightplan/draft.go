package flightplan

import (
	"math"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

const (
	// TurnRate, in radians a second, is that of real plans: 15° of bank at cruise.
	TurnRate      = 0.6 * sky.Degree
	draftStep     = 10 * time.Second
	waypointEvery = 5 * time.Minute
	// acquisitionTime is the part of an observing leg that real plans allow for finding the target.
	acquisitionTime = 5 * time.Minute
	// TerminalShare is the aircraft's speed near an airport, as a share of its cruising speed.
	TerminalShare = 0.7
)

// Draft builds a plan by simulating the flight, one leg after another, with the turns
// between them. It does not check the plan: the waypoints' elevations show whether the
// telescope can reach a target.
type Draft struct {
	Plan Plan
	// Now is the end of the last leg. Set it to say where and when the flight
	// begins, and change its wind and temperature between legs.
	Now Waypoint
	// Feet is the altitude of the legs that are added next.
	Feet float64
}

// Depart takes off on the present heading.
func (d *Draft) Depart(airport string) {
	d.Plan.From = airport
	d.fly(Leg{Name: "Departure", Kind: scl.LegDeparture}, func() float64 { return d.Now.Heading }, d.lasting(4*time.Minute))
}

// FlyTo adds a leg to a place.
func (d *Draft) FlyTo(name string, site astrometry.Site) {
	d.flyTo(Leg{Name: name, Kind: scl.LegTransit}, site)
}

// Arrive adds the last leg.
func (d *Draft) Arrive(airport string, site astrometry.Site) {
	d.Plan.To = airport
	d.flyTo(Leg{Name: "Arrival", Kind: scl.LegArrival}, site)
}

// Observe adds a leg that keeps a target abeam.
func (d *Draft) Observe(target Target, length time.Duration) {
	leg := Leg{Name: target.Name, Kind: scl.LegObserving, Target: &target, Observing: max(length-acquisitionTime, length/2)}
	d.fly(leg, func() float64 { return d.abeam(&target).Heading }, d.lasting(length))
}

// ObserveUntil is like Observe, but the leg ends at a given time. The time between from and
// until counts as observing.
func (d *Draft) ObserveUntil(name string, target Target, from, until time.Time) {
	leg := Leg{Name: name, Kind: scl.LegObserving, Target: &target, Observing: until.Sub(from)}
	d.fly(leg, func() float64 { return d.abeam(&target).Heading }, func(time.Time) time.Duration { return until.Sub(d.Now.Time) })
}

// Cruise adds a leg on one heading, until a time. The leg lasts at least a minute, even
// if the turn onto it has used up the time.
func (d *Draft) Cruise(name string, heading float64, until time.Time) {
	d.fly(Leg{Name: name, Kind: scl.LegTransit}, func() float64 { return heading }, func(start time.Time) time.Duration {
		return max(until.Sub(d.Now.Time), d.lasting(time.Minute)(start))
	})
}

func (d *Draft) flyTo(leg Leg, site astrometry.Site) {
	heading := func() float64 {
		bearing, _ := d.Now.Site.Toward(site)
		return d.Now.Wind.HeadingAlong(bearing, d.airspeed(leg.Kind))
	}
	d.fly(leg, heading, func(time.Time) time.Duration {
		_, metres := d.Now.Site.Toward(site)
		_, speed := d.Now.Wind.GroundVelocity(d.Now.Heading, d.airspeed(leg.Kind))
		return time.Duration(metres/speed) * time.Second
	})
}

// lasting returns a function that gives the time left of a leg with a length.
func (d *Draft) lasting(length time.Duration) func(time.Time) time.Duration {
	return func(start time.Time) time.Duration { return length - d.Now.Time.Sub(start) }
}

// fly turns onto a heading, and then follows it until no time is left.
func (d *Draft) fly(leg Leg, heading func() float64, left func(start time.Time) time.Duration) {
	if len(d.Plan.Legs) > 0 {
		d.turn(leg.Kind, heading)
	}
	leg.Number = len(d.Plan.Legs) + 1
	leg.Start = d.Now.Time
	leg.Levels = []Level{{Metres: d.Feet * hardware.Foot}}
	d.Now.Heading = heading()
	for remaining := left(leg.Start); remaining > 0 && d.Now.Time.Sub(leg.Start) < maxDuration; remaining = left(leg.Start) {
		d.Now.Heading = heading()
		if d.Now.Time.Sub(leg.Start)%waypointEvery == 0 {
			leg.Waypoints = append(leg.Waypoints, d.waypoint(leg.Target))
		}
		d.move(leg.Kind, min(remaining, draftStep))
	}
	leg.End = d.Now.Time
	leg.Waypoints = append(leg.Waypoints, d.waypoint(leg.Target))
	d.Plan.Legs = append(d.Plan.Legs, leg)
}

func (d *Draft) turn(kind scl.LegKind, heading func() float64) {
	// The aircraft can never face a place inside its turning circle, so stop after one whole turn.
	for turned := 0.0; turned < 2*math.Pi; turned += TurnRate {
		remaining := sky.WrapSigned(heading() - d.Now.Heading)
		if math.Abs(remaining) < TurnRate {
			return
		}
		d.Now.Heading = sky.Wrap(d.Now.Heading + math.Copysign(TurnRate, remaining))
		d.move(kind, time.Second)
	}
}

func (d *Draft) move(kind scl.LegKind, step time.Duration) {
	track, speed := d.Now.Wind.GroundVelocity(d.Now.Heading, d.airspeed(kind))
	d.Now.Time = d.Now.Time.Add(step)
	d.Now.Site = d.siteAtAltitude().Travel(track, speed*step.Seconds())
	d.Now.Site.HeightMetres = 0
}

func (d *Draft) airspeed(kind scl.LegKind) float64 {
	speed := d.Plan.Mach * hardware.SpeedOfSound(d.Now.Celsius)
	if kind == scl.LegDeparture || kind == scl.LegArrival {
		speed *= TerminalShare
	}
	return speed
}

func (d *Draft) siteAtAltitude() astrometry.Site {
	site := d.Now.Site
	site.HeightMetres = d.Feet * hardware.Foot
	return site
}

func (d *Draft) abeam(target *Target) hardware.Abeam {
	return hardware.AbeamOf(hardware.Flight{Time: d.Now.Time, Site: d.siteAtAltitude()}.Observer(), target.Direction())
}

func (d *Draft) waypoint(target *Target) Waypoint {
	point := d.Now
	if target != nil {
		abeam := d.abeam(target)
		point.Elevation, point.ROF = abeam.Altitude, abeam.ROF
	}
	return point
}
