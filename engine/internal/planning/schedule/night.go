// Package schedule arranges requests as the legs of a flight, checks a flight against
// the constraints, and changes one that is under way. The same inputs give the same result.
package schedule

import (
	"math"
	"slices"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning/constraint"
	"mccs/engine/internal/planning/request"
	"mccs/engine/internal/planning/visibility"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

// approachMetres is how far out the arrival begins, which leaves room to descend.
const approachMetres = 220_000

// Inputs are the requests and the constraints. Nothing changes them, so goroutines may share them.
type Inputs struct {
	List        *request.List
	Constraints *constraint.Set
	Ephemerides visibility.Ephemerides
	// IgnoreWindows disregards the list's TIME_SPAN, and every WINDOW and PHASE.
	IgnoreWindows bool
}

// Night is a flight before it has legs.
type Night struct {
	Name, From, To string
	Mach           float64
	// Takeoff and Landing are on the runways. The landing's time is the latest allowed.
	Takeoff, Landing flightplan.Waypoint
	// Wind and Celsius are the weather aloft.
	Wind    hardware.Wind
	Celsius float64
}

// NightOf returns a night with the airports, the take-off and the weather of a plan. If the plan
// is nil or begins in the air, it uses the demo flight's, with a take-off at the next dusk.
func NightOf(plan *flightplan.Plan, set *constraint.Set, now time.Time) Night {
	model := plan
	if plan == nil || plan.Legs[0].Kind != scl.LegDeparture {
		model = flightplan.Demo()
	}
	aloft := model.At(model.DefaultStart())
	n := Night{
		From: model.From, To: model.From, Mach: model.Mach,
		Takeoff: model.Legs[0].Waypoints[0], Wind: aloft.Wind, Celsius: aloft.Celsius,
	}
	n.Landing = n.Takeoff
	n.Takeoff.Time = model.Start()
	if model.Last().Kind == scl.LegArrival {
		n.To, n.Landing = model.To, model.Last().LastWaypoint()
	}
	elsewhere := set.Flight.Airport != "" && set.Flight.Airport != n.From
	if f := set.Flight; f.Airport != "" {
		site := astrometry.Site{Latitude: f.Latitude * sky.Degree, Longitude: f.Longitude * sky.Degree}
		n.From, n.To = f.Airport, f.Airport
		n.Takeoff.Site, n.Landing.Site = site, site
	}
	if model != plan || elsewhere {
		n.Takeoff.Time = duskAfter(now, n.Takeoff.Site, set)
	}
	n.Landing.Time = n.Takeoff.Time.Add(set.Flight.MaxLength)
	return n
}

// duskAfter returns the next take-off time whose climb ends as the sky gets dark. Where there
// is no dusk within a day, it returns now, rounded up.
func duskAfter(now time.Time, site astrometry.Site, set *constraint.Set) time.Time {
	const step = 5 * time.Minute
	now = now.Truncate(step).Add(step)
	nightSky := visibility.NewSky(now, 0)
	wasDark := true
	for at := now; at.Sub(now) <= 24*time.Hour; at = at.Add(step) {
		scene := nightSky.From(flightplan.Waypoint{Time: at.Add(climbTime), Site: site})
		dark := scene.Elevation(scene.Sun)/sky.Degree < set.MaxSunElevation
		if dark && !wasDark {
			return at
		}
		wasDark = dark
	}
	return now
}

func (n *Night) airspeed() float64 { return n.Mach * hardware.SpeedOfSound(n.Celsius) }

// feetAt returns the altitude of a leg that begins at a time.
func (n *Night) feetAt(when time.Time, f *constraint.Flight) float64 {
	return f.Feet[min(max(int(when.Sub(n.Takeoff.Time)/f.StepTime), 0), len(f.Feet)-1)]
}

// goHome adds the legs that end a draft on the runway.
func (n *Night) goHome(d *flightplan.Draft) {
	const minLegMetres = 80_000 // a shorter distance gets no leg of its own
	airport := n.Landing.Site
	switch outward, metres := airport.Toward(d.Now.Site); {
	case metres > approachMetres+minLegMetres:
		d.FlyTo("Return", airport.Travel(outward, approachMetres))
	case metres < approachMetres-minLegMetres:
		d.Cruise("Descent", outward, d.Now.Time.Add(time.Duration((approachMetres-metres)/n.airspeed())*time.Second))
	}
	d.Arrive(n.To, airport)
	runway := &d.Plan.Last().Waypoints[len(d.Plan.Last().Waypoints)-1]
	runway.Wind, runway.Celsius = n.Landing.Wind, n.Landing.Celsius
}

// timeHome returns an upper bound on the duration of goHome's legs from a place.
func (n *Night) timeHome(site astrometry.Site) time.Duration {
	const turns = 8 * time.Minute
	_, metres := site.Toward(n.Landing.Site)
	_, wind := n.Wind.From()
	toApproach := math.Abs(metres-approachMetres) / max(n.airspeed()-wind, 1)
	approach := approachMetres / max(flightplan.TerminalShare*n.airspeed()-wind, 1)
	seconds := toApproach + approach
	if metres < approachMetres {
		return 2*turns + time.Duration(seconds)*time.Second
	}
	return turns + time.Duration(seconds)*time.Second
}

// continuing returns a draft that goes on from the first legs of a plan.
func continuing(plan *flightplan.Plan, legs int) *flightplan.Draft {
	last := &plan.Legs[legs-1]
	d := &flightplan.Draft{Plan: *plan, Now: last.LastWaypoint(), Feet: last.Height(last.End) / hardware.Foot}
	d.Plan.Legs = slices.Clone(plan.Legs[:legs])
	d.Now.Time = last.End
	d.Now.Elevation, d.Now.ROF = 0, 0
	return d
}

// finish numbers a draft's legs, and returns the plan exactly as it would be read back from its
// file. A leg keeps its number if that is greater than the number before it.
func finish(d *flightplan.Draft) (*flightplan.Plan, error) {
	for i := 1; i < len(d.Plan.Legs); i++ {
		d.Plan.Legs[i].Number = max(d.Plan.Legs[i].Number, d.Plan.Legs[i-1].Number+1)
	}
	return flightplan.Parse(d.Plan.XML())
}

func later(a, b time.Time) time.Time {
	if b.After(a) {
		return b
	}
	return a
}

func earlier(a, b time.Time) time.Time {
	if b.Before(a) {
		return b
	}
	return a
}
