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
	// acquiring is the part of an observing leg that real plans set aside to find the target.
	acquiring = 5 * time.Minute
	// TerminalShare is the share of cruising speed that is made good near an airport.
	TerminalShare = 0.7
)

// Draft lays out a plan by flying it, one leg after another with the turns
// between. It does not judge the plan: the waypoints' elevations say whether a
// target is in reach.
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
	leg := Leg{Name: target.Name, Kind: scl.LegObserving, Target: &target, Observing: max(length-acquiring, length/2)}
	d.fly(leg, func() float64 { return d.abeam(&target).Heading }, d.lasting(length))
}

// ObserveUntil is Observe with an end, and a time from which the leg counts as observing.
func (d *Draft) ObserveUntil(name string, target Target, from, until time.Time) {
	leg := Leg{Name: name, Kind: scl.LegObserving, Target: &target, Observing: until.Sub(from)}
	d.fly(leg, func() float64 { return d.abeam(&target).Heading }, func(time.Time) time.Duration { return until.Sub(d.Now.Time) })
}

// Cruise adds a leg on one heading. It lasts a minute, if the turn takes all of its time.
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
		_, speed := d.Now.Wind.Carry(d.Now.Heading, d.airspeed(leg.Kind))
		return time.Duration(metres/speed) * time.Second
	})
}

func (d *Draft) lasting(length time.Duration) func(time.Time) time.Duration {
	return func(start time.Time) time.Duration { return length - d.Now.Time.Sub(start) }
}

// fly turns onto a heading, and then follows it until no time is left.
func (d *Draft) fly(leg Leg, heading func() float64, left func(start time.Time) time.Duration) {
	if len(d.Plan.Legs) > 0 {
		d.turn(leg.Kind, heading)
	}
	leg.Number, leg.Start, leg.Levels = len(d.Plan.Legs)+1, d.Now.Time, []Level{{Metres: d.Feet * hardware.Foot}}
	d.Now.Heading = heading()
	for remaining := left(leg.Start); remaining > 0 && d.Now.Time.Sub(leg.Start) < longest; remaining = left(leg.Start) {
		d.Now.Heading = heading()
		if d.Now.Time.Sub(leg.Start)%waypointEvery == 0 {
			leg.Waypoints = append(leg.Waypoints, d.waypoint(leg.Target))
		}
		d.move(leg.Kind, min(remaining, draftStep))
	}
	leg.End, leg.Waypoints = d.Now.Time, append(leg.Waypoints, d.waypoint(leg.Target))
	d.Plan.Legs = append(d.Plan.Legs, leg)
}

func (d *Draft) turn(kind scl.LegKind, heading func() float64) {
	// A place inside the turning circle is never faced, so one whole turn is the most.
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
	track, speed := d.Now.Wind.Carry(d.Now.Heading, d.airspeed(kind))
	d.Now.Time, d.Now.Site = d.Now.Time.Add(step), d.aloft().Travel(track, speed*step.Seconds())
	d.Now.Site.HeightMetres = 0
}

func (d *Draft) airspeed(kind scl.LegKind) float64 {
	speed := d.Plan.Mach * hardware.SpeedOfSound(d.Now.Celsius)
	if kind == scl.LegDeparture || kind == scl.LegArrival {
		speed *= TerminalShare
	}
	return speed
}

func (d *Draft) aloft() astrometry.Site {
	site := d.Now.Site
	site.HeightMetres = d.Feet * hardware.Foot
	return site
}

func (d *Draft) abeam(target *Target) hardware.Abeam {
	return hardware.AbeamOf(hardware.Flight{Time: d.Now.Time, Site: d.aloft()}.Observer(), target.Direction())
}

func (d *Draft) waypoint(target *Target) Waypoint {
	point := d.Now
	if target != nil {
		abeam := d.abeam(target)
		point.Elevation, point.ROF = abeam.Altitude, abeam.ROF
	}
	return point
}
