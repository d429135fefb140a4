package solar

import (
	"math"
	"time"

	"mccs/engine/internal/astro/ephemeris"
	"mccs/imaging/sky"
)

const (
	// J2000 is a Julian date.
	J2000 = 2451545.0
	// gauss is the mean motion at 1 au, in radians a day. Its square is the Sun's gravity.
	gauss = 0.01720209895
	// An orbit is followed for no longer than these from its epoch, which bounds the work.
	maxYears, maxRevolutions = 30, 30
)

// Orbit is a path around the Sun, on the ecliptic and equinox of J2000. It is stored as JSON.
type Orbit struct {
	PerihelionAU   float64 `json:"perihelion_au"`
	Eccentricity   float64 `json:"eccentricity"`
	InclinationDeg float64 `json:"inclination_deg"`
	NodeDeg        float64 `json:"node_deg"`
	// PerihelionDeg is the perihelion's longitude: the node's, plus the argument of perihelion.
	PerihelionDeg float64 `json:"perihelion_deg"`
	// PerihelionJD is the Julian date of a passage of perihelion.
	PerihelionJD float64 `json:"perihelion_jd"`
	// EpochJD is when the elements are exact. If it is zero, the planets' pull is left out.
	EpochJD float64 `json:"epoch_jd,omitempty"`
}

// DailyMotion returns the mean motion, in degrees a day, on an ellipse with a semi-major axis.
func DailyMotion(axisAU float64) float64 { return gauss / sky.Degree / math.Pow(axisAU, 1.5) }

// Table returns a new ephemeris of a body on the orbit.
func (o Orbit) Table() *ephemeris.Table {
	perihelion, epoch := o.PerihelionJD-J2000, o.EpochJD-J2000
	if o.EpochJD == 0 {
		epoch = perihelion
	}
	reach := maxYears * daysPerYear
	if o.Eccentricity < 1 {
		period := 360 / DailyMotion(o.PerihelionAU/(1-o.Eccentricity))
		perihelion = epoch - math.Remainder(epoch-perihelion, period)
		reach = min(reach, maxRevolutions*period)
	}
	if o.EpochJD == 0 && reach == maxYears*daysPerYear {
		reach = 5 * maxYears * daysPerYear // a slow body's perihelion may be long ago, and its steps are long
	}
	axes := plane(o.NodeDeg, o.InclinationDeg, o.PerihelionDeg)
	body := particle{
		days:     perihelion,
		position: axes.Apply(sky.Vector{X: o.PerihelionAU}),
		velocity: axes.Apply(sky.Vector{Y: gauss * math.Sqrt((1+o.Eccentricity)/o.PerihelionAU)}),
	}
	body.moveTo(epoch)
	body.perturbed = o.EpochJD != 0
	return ephemeris.Computed("", timeWithinTheory(epoch-reach), timeWithinTheory(epoch+reach), func(when time.Time) ephemeris.Row {
		return observe(when, body.moveTo)
	})
}

func timeWithinTheory(days float64) time.Time {
	const unixJ2000 = 946728000
	return time.Unix(min(max(unixJ2000+int64(days*86400), first.Unix()), last.Unix()), 0).UTC()
}

// planets have their masses as fractions of the Sun's.
var planets = [...]struct {
	*theory
	mass float64
}{
	{&mercury, 1 / 6023600.0}, {&venus, 1 / 408523.7}, {&earthAndMoon, 1 / 328900.56}, {&mars, 1 / 3098708.0},
	{&jupiter, 1 / 1047.3486}, {&saturn, 1 / 3497.898}, {&uranus, 1 / 22902.98}, {&neptune, 1 / 19412.24},
}

// particle is a body with no mass of its own. Its velocity is in au a day.
type particle struct {
	days               float64
	position, velocity sky.Vector
	perturbed          bool
}

// planetPlaces are in the order of planets. They are nil where the planets' pull is left out.
type planetPlaces []sky.Vector

func (p *particle) planetsAt(days float64) (places planetPlaces) {
	if !p.perturbed {
		return nil
	}
	places = make(planetPlaces, len(planets))
	for i, planet := range planets {
		if planet.mass > 1e-4 { // only Jupiter and Saturn pull hard enough to need their series
			places[i] = planet.at(days)
		} else {
			places[i] = planet.mean(days)
		}
	}
	return places
}

// pull returns the acceleration relative to the Sun, which the planets pull on too.
func (places planetPlaces) pull(position sky.Vector) sky.Vector {
	towards := func(apart sky.Vector) sky.Vector {
		distance := max(apart.Norm(), 1e-5) // keeps a collision finite
		return apart.Scale(gauss * gauss / (distance * distance * distance))
	}
	sum := towards(position).Scale(-1)
	for i, place := range places {
		sum = sum.Add(towards(place.Sub(position)).Sub(towards(place)).Scale(planets[i].mass))
	}
	return sum
}

// stepDays is short near the Sun and near a planet.
func (p *particle) stepDays(places planetPlaces) float64 {
	distance := p.position.Norm()
	step := 0.015 * distance / max(p.velocity.Norm(), gauss/math.Sqrt(distance))
	for _, place := range places {
		step = min(step, 20, 0.05+10*place.Sub(p.position).Norm())
	}
	return step
}

// moveTo integrates the motion by the Runge-Kutta-Nyström method, and returns the new position.
func (p *particle) moveTo(days float64) sky.Vector {
	before := p.planetsAt(p.days)
	for math.Abs(days-p.days) > 1e-9 {
		longest := p.stepDays(before)
		h := min(max(days-p.days, -longest), longest)
		middle, after := p.planetsAt(p.days+h/2), p.planetsAt(p.days+h)
		k1 := before.pull(p.position)
		k2 := middle.pull(p.position.Add(p.velocity.Scale(h / 2)).Add(k1.Scale(h * h / 8)))
		coasted := p.position.Add(p.velocity.Scale(h))
		k3 := after.pull(coasted.Add(k2.Scale(h * h / 2)))
		p.position = coasted.Add(k1.Add(k2.Scale(2)).Scale(h * h / 6))
		p.velocity = p.velocity.Add(k1.Add(k2.Scale(4)).Add(k3).Scale(h / 6))
		p.days += h
		before = after
	}
	return p.position
}
