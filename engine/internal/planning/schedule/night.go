// Package schedule lays requests out as the legs of a flight, judges a flight against
// the constraints, and changes one that is under way. It is pure and repeatable.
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

// Inputs are what is asked for. Nothing changes them, so goroutines may share them.
type Inputs struct {
	List        *request.List
	Constraints *constraint.Set
	Ephemerides visibility.Ephemerides
	// IgnoreWindows sets aside every time that the list gives.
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

// NightOf returns a night like that of a plan, which may be nil. What the plan lacks
// comes from the demo flight, at the first dusk after now.
func NightOf(plan *flightplan.Plan, set *constraint.Set, now time.Time) Night {
	model := plan
	if plan == nil || plan.Legs[0].Kind != scl.LegDeparture {
		model = flightplan.Demo()
	}
	aloft := model.At(model.DefaultStart())
	n := Night{From: model.From, To: model.From, Mach: model.Mach, Takeoff: model.Legs[0].Waypoints[0], Wind: aloft.Wind, Celsius: aloft.Celsius}
	n.Takeoff.Time, n.Landing = model.Start(), n.Takeoff
	if model.Last().Kind == scl.LegArrival {
		n.To, n.Landing = model.To, model.Last().Finish()
	}
	elsewhere := set.Flight.Airport != "" && set.Flight.Airport != n.From
	if f := set.Flight; f.Airport != "" {
		site := astrometry.Site{Latitude: f.Latitude * sky.Degree, Longitude: f.Longitude * sky.Degree}
		n.From, n.To, n.Takeoff.Site, n.Landing.Site = f.Airport, f.Airport, site, site
	}
	if model != plan || elsewhere {
		n.Takeoff.Time = duskAfter(now, n.Takeoff.Site, set)
	}
	n.Landing.Time = n.Takeoff.Time.Add(set.Flight.Longest)
	return n
}

// duskAfter returns the next take-off that ends its climb as the sky gets dark, or
// now where it never does.
func duskAfter(now time.Time, site astrometry.Site, set *constraint.Set) time.Time {
	const step = 5 * time.Minute
	now = now.Truncate(step).Add(step)
	heavens, wasDark := visibility.NewSky(now, 0), true
	for at := now; at.Sub(now) <= 24*time.Hour; at = at.Add(step) {
		scene := heavens.From(flightplan.Waypoint{Time: at.Add(climbTime), Site: site})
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

// goHome ends a draft on the runway.
func (n *Night) goHome(d *flightplan.Draft) {
	const worthALeg = 80_000 // metres
	airport := n.Landing.Site
	switch outward, metres := airport.Toward(d.Now.Site); {
	case metres > approachMetres+worthALeg:
		d.FlyTo("Return", airport.Travel(outward, approachMetres))
	case metres < approachMetres-worthALeg:
		d.Cruise("Descent", outward, d.Now.Time.Add(time.Duration((approachMetres-metres)/n.airspeed())*time.Second))
	}
	d.Arrive(n.To, airport)
	runway := &d.Plan.Last().Waypoints[len(d.Plan.Last().Waypoints)-1]
	runway.Wind, runway.Celsius = n.Landing.Wind, n.Landing.Celsius
}

// timeHome is no less than goHome takes from a place.
func (n *Night) timeHome(site astrometry.Site) time.Duration {
	const turns = 8 * time.Minute
	_, metres := site.Toward(n.Landing.Site)
	_, wind := n.Wind.From()
	seconds := math.Abs(metres-approachMetres)/max(n.airspeed()-wind, 1) + approachMetres/max(flightplan.TerminalShare*n.airspeed()-wind, 1)
	if metres < approachMetres {
		return 2*turns + time.Duration(seconds)*time.Second
	}
	return turns + time.Duration(seconds)*time.Second
}

// continuing returns a draft that goes on from the first legs of a plan.
func continuing(plan *flightplan.Plan, legs int) *flightplan.Draft {
	last := &plan.Legs[legs-1]
	d := &flightplan.Draft{Plan: *plan, Now: last.Finish(), Feet: last.Height(last.End) / hardware.Foot}
	d.Plan.Legs, d.Now.Time, d.Now.Elevation, d.Now.ROF = slices.Clone(plan.Legs[:legs]), last.End, 0, 0
	return d
}

// finish numbers a draft's legs and returns the plan as its file will be read. A
// leg keeps a number that is in order.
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
