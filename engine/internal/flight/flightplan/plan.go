// Package flightplan reads, writes and drafts SOFIA's flight plans. Values are in
// radians, metres and seconds, and bearings are true.
package flightplan

import (
	"math"
	"slices"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// Plan is one flight.
type Plan struct {
	Name string
	// From and To are ICAO airport codes, or empty.
	From, To string
	Mach     float64
	// Legs are in order of time, and there is at least one.
	Legs []Leg
}

// Leg is a stretch of flight. The time between two legs is the turn.
type Leg struct {
	Number     int
	Name       string
	Kind       scl.LegKind
	Start, End time.Time
	// Levels are in order of time, and the first is from the leg's start.
	Levels []Level
	// Target is nil except on setup and observing legs.
	Target *Target
	// Observing is the part of the leg that is left after acquiring the target.
	Observing time.Duration
	// Waypoints reach from Start to End.
	Waypoints []Waypoint
}

// Level is a height to climb or descend to, some time after a leg's start.
type Level struct {
	After  time.Duration
	Metres float64
}

// Target is a place in ICRS.
type Target struct {
	Name    string
	RA, Dec float64
	// NAIF is NASA's number for a body of the solar system, or 0 for any other target.
	NAIF int
}

// Direction returns the target as a vector.
func (t *Target) Direction() sky.Vector { return sky.Direction(t.RA, t.Dec) }

// Waypoint is where the aircraft is meant to be at a time, and the weather there.
type Waypoint struct {
	Time time.Time
	// Site has no height. The leg's Levels give that.
	Site    astrometry.Site
	Heading float64
	Wind    hardware.Wind
	Celsius float64
	// Elevation and ROF are the target's, and zero where the plan gives none.
	Elevation, ROF float64
}

// Start returns the time of take-off, or of the first leg if that is in the air.
func (p *Plan) Start() time.Time { return p.Legs[0].Start }

// Last returns the final leg.
func (p *Plan) Last() *Leg { return &p.Legs[len(p.Legs)-1] }

// Numbered returns the leg with a number, or nil.
func (p *Plan) Numbered(number int) *Leg {
	if i := slices.IndexFunc(p.Legs, func(leg Leg) bool { return leg.Number == number }); i >= 0 {
		return &p.Legs[i]
	}
	return nil
}

// IndexAt returns the index of the leg that is flown, or turned onto, at a time.
// The first and last legs stand for all earlier and later times.
func (p *Plan) IndexAt(when time.Time) int {
	i := 0
	for i < len(p.Legs)-1 && !when.Before(p.Legs[i].End) {
		i++
	}
	return i
}

// DefaultStart returns the middle of the first observing leg. If there is none, it returns
// the middle of the first setup leg, or else of the flight.
func (p *Plan) DefaultStart() time.Time {
	start, end := p.Start(), p.Last().End
	for _, kind := range []scl.LegKind{scl.LegSetup, scl.LegObserving} {
		if i := slices.IndexFunc(p.Legs, func(leg Leg) bool { return leg.Kind == kind }); i >= 0 {
			start, end = p.Legs[i].Start, p.Legs[i].End
		}
	}
	return start.Add(end.Sub(start) / 2).Truncate(time.Second)
}

// At interpolates the track and the weather. Outside the plan it gives those of the nearer end.
func (p *Plan) At(when time.Time) Waypoint {
	i := p.IndexAt(when)
	points := p.Legs[i].Waypoints
	next, _ := slices.BinarySearchFunc(points, when, func(w Waypoint, when time.Time) int { return w.Time.Compare(when) })
	from, to := points[max(next-1, 0)], points[min(next, len(points)-1)]
	if next == 0 && i > 0 {
		from = p.Legs[i-1].LastWaypoint()
	}
	share := 1.0
	if span := to.Time.Sub(from.Time); span > 0 {
		share = min(max(when.Sub(from.Time).Seconds()/span.Seconds(), 0), 1)
	}
	bearing, metres := from.Site.Toward(to.Site)
	return Waypoint{
		Time: when, Site: from.Site.Travel(bearing, share*metres),
		Heading: sky.Wrap(from.Heading + share*sky.WrapSigned(to.Heading-from.Heading)),
		Wind:    from.Wind.Blend(to.Wind, share), Celsius: from.Celsius + share*(to.Celsius-from.Celsius),
	}
}

// LastWaypoint returns the leg's last waypoint.
func (l *Leg) LastWaypoint() Waypoint { return l.Waypoints[len(l.Waypoints)-1] }

// Height returns the height that the leg calls for at a time.
func (l *Leg) Height(when time.Time) float64 {
	metres := l.Levels[0].Metres
	for _, level := range l.Levels {
		if when.Sub(l.Start) >= level.After {
			metres = level.Metres
		}
	}
	return metres
}

// Wire returns the plan as clients see it.
func (p *Plan) Wire() scl.Plan {
	degrees := func(angle float64) float64 { return math.Round(angle/sky.Degree*1e7) / 1e7 }
	wire := scl.Plan{Name: p.Name, From: p.From, To: p.To}
	for _, leg := range p.Legs {
		out := scl.PlanLeg{
			Number: leg.Number, Name: leg.Name, Kind: leg.Kind, Start: leg.Start, End: leg.End,
			AltitudeFt: math.Round(leg.Levels[0].Metres / hardware.Foot),
		}
		if t := leg.Target; t != nil {
			out.Target = &scl.PlanTarget{Name: t.Name, RADeg: degrees(t.RA), DecDeg: degrees(t.Dec)}
		}
		for _, w := range leg.Waypoints {
			out.Track = append(out.Track, scl.PlanPoint{
				Time: w.Time, LatitudeDeg: degrees(w.Site.Latitude), LongitudeDeg: degrees(w.Site.Longitude),
				ElevationDeg: degrees(w.Elevation),
			})
		}
		wire.Legs = append(wire.Legs, out)
	}
	return wire
}
