package visibility

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/planning/constraint"
	"mccs/engine/internal/planning/request"
	"mccs/engine/scl"
	"mccs/imaging/sky"
)

const (
	// RollReach is how many degrees the telescope can turn the field either way.
	RollReach = 2.5
	// limb is the radius of the Sun and of the Moon, in degrees.
	limb = 0.26
)

// Breach records a value that is beyond a constraint's limit.
type Breach struct {
	// Constraint is the namelist's variable or the request's parameter.
	Constraint   string
	what, unit   string
	value, limit float64
}

// Excess is how far the value is past the limit.
func (b Breach) Excess() float64 { return math.Abs(b.value - b.limit) }

// Describe writes a violation as one line of text.
func Describe(v scl.Violation) string { return v.Constraint + ": " + v.Message }

// Violation puts a breach into words.
func (b Breach) Violation() scl.Violation {
	side := "above"
	if b.value < b.limit {
		side = "below"
	}
	message := fmt.Sprintf("%s is %.4g %s, %s the limit of %.4g", b.what, math.Round(b.value*1e4)/1e4, b.unit, side, b.limit)
	return scl.Violation{Constraint: b.Constraint, Message: message}
}

// Worst merges more breaches into a list that holds the greatest breach of each constraint.
// The constraints stay in the order in which they first appeared.
func Worst(worst, more []Breach) []Breach {
	for _, b := range more {
		if i := slices.IndexFunc(worst, func(k Breach) bool { return k.Constraint == b.Constraint }); i < 0 {
			worst = append(worst, b)
		} else if b.Excess() > worst[i].Excess() {
			worst[i] = b
		}
	}
	return worst
}

// Rules are the constraints on one request's targets.
type Rules struct {
	set        *constraint.Set
	request    *request.Request
	clearances []clearance
	// always holds the breaches that do not depend on the time or the place.
	always []Breach
	// mount is nil on the aircraft.
	mount *hardware.MountProfile
}

// clearance is a minimum angle from a body or an object, in degrees.
type clearance struct {
	constraint, what string
	minAngle         float64
	angle            func(s *Scene, direction sky.Vector) float64
}

// NewRules joins the namelist's constraints with a request's, which may be nil.
func NewRules(set *constraint.Set, r *request.Request) *Rules {
	rules := &Rules{set: set, request: cmp.Or(r, &request.Request{})}
	from := func(place func(*Scene) sky.Vector, radius float64) func(*Scene, sky.Vector) float64 {
		return func(s *Scene, direction sky.Vector) float64 {
			return place(s).Separation(direction)/sky.Degree - radius
		}
	}
	fromSun := from(func(s *Scene) sky.Vector { return s.Sun }, 0)
	fromMoon := from(func(s *Scene) sky.Vector { return s.Moon }, limb)
	aboveEarth := func(s *Scene, direction sky.Vector) float64 {
		horizonDip := math.Sqrt(2 * max(s.Site.HeightMetres, 0) / earthRadius)
		return (s.Elevation(direction) + horizonDip) / sky.Degree
	}
	rules.keepClear("SUN", "", "SUN", clearance{"odb_ang_sun", "the angle from the Sun", set.Sun[0], fromSun})
	rules.keepClear("MOON", "", "MOON", clearance{"odb_anglun", "the angle from the Moon's limb", set.Moon, fromMoon})
	rules.keepClear("EARTH", "", "EARTH", clearance{"odb_ang_earth", "the angle above the Earth's limb", set.Earth, aboveEarth})
	for i, name := range constraint.Planets {
		angle := from(func(s *Scene) sky.Vector { return s.planets[i].Unit() }, 0)
		rules.keepClear(name, request.EveryPlanet, "PLANET", clearance{"odb_angss", "the angle from " + name, set.Planets[i], angle})
	}
	for i, name := range set.ObjectNames[:set.ObjectCount] {
		place := sky.Direction(set.ObjectPlaces[2*i]*sky.Degree, set.ObjectPlaces[2*i+1]*sky.Degree)
		angle := from(func(*Scene) sky.Vector { return place }, 0)
		what := "the angle from " + cmp.Or(name, fmt.Sprint("object ", i+1))
		rules.keepClear(name, request.EveryObject, "OBJECT", clearance{"odb_xray_angle", what, set.ObjectAngles[i], angle})
	}
	if rules.request.Dither.On {
		y, z := Dither(r, set)
		rules.always = above(rules.always, Breach{"odb_max_dither_amp", "the dither in z", "deg", z.Amplitude, set.MaxDitherAmplitude[0]}, 0)
		rules.always = above(rules.always, Breach{"odb_max_dither_amp", "the dither in y", "deg", y.Amplitude, set.MaxDitherAmplitude[1]}, 0)
		rate := math.Hypot(y.Amplitude*y.Frequency, z.Amplitude*z.Frequency) * sky.Degree
		rules.always = above(rules.always, Breach{"odb_max_dither_rate", "the dither's speed", "deg/s", rate, set.MaxDitherRate}, 0)
	}
	return rules
}

// keepClear adds a clearance from a body. The request's parameter may override the angle, for
// that body or for its whole group. A body that is itself a target gets no clearance.
func (r *Rules) keepClear(body, group, parameter string, c clearance) {
	for _, key := range []string{group, body} {
		if minAngle, found := r.request.Clearances[key]; found {
			c.constraint, c.minAngle = parameter, minAngle
		}
	}
	isTarget := slices.ContainsFunc(r.request.Targets, func(t request.Target) bool { return t.Moves && strings.EqualFold(t.Name, body) })
	if c.minAngle > 0 && !isTarget {
		r.clearances = append(r.clearances, c)
	}
}

func above(breaches []Breach, b Breach, margin float64) []Breach {
	if b.value > b.limit-margin {
		return append(breaches, b)
	}
	return breaches
}

func below(breaches []Breach, b Breach, margin float64) []Breach {
	if b.value < b.limit+margin {
		return append(breaches, b)
	}
	return breaches
}

// Check appends the breaches of a view. The margin, in degrees, tightens each limit on an angle.
func (r *Rules) Check(breaches []Breach, s *Scene, v View, margin float64) []Breach {
	set := r.set
	elevation := v.Elevation / sky.Degree
	sunElevation := s.Elevation(s.Sun) / sky.Degree
	rotation := math.Abs(v.Rotation) / sky.Degree * 3600
	breaches = append(breaches, r.always...)
	if r.mount != nil {
		breaches = r.checkMount(breaches, s, v, margin)
	} else {
		breaches = below(breaches, Breach{"mccs_min_elevation", "the elevation", "deg", elevation, set.MinElevation}, margin)
		breaches = above(breaches, Breach{"mccs_max_elevation", "the elevation", "deg", elevation, set.MaxElevation}, margin)
		breaches = above(breaches, Breach{"mccs_max_sun_elevation", "the Sun's elevation", "deg", sunElevation, set.MaxSunElevation}, margin)
		breaches = above(breaches, Breach{"mccs_max_rotation", "the field's rotation", "deg/h", rotation, set.MaxRotation}, margin)
	}
	if r.request.AtNight {
		breaches = above(breaches, Breach{"ECLIPSE", "the Sun's elevation", "deg", sunElevation, 0}, margin)
	}
	for _, c := range r.clearances {
		breaches = below(breaches, Breach{c.constraint, c.what, "deg", c.angle(s, v.Direction), c.minAngle}, margin)
	}
	if minAngle, overridden := r.request.Clearances["SUN"]; set.Sun[2] < 180 && (!overridden || minAngle > 0) {
		fromSun := s.Sun.Separation(v.Direction) / sky.Degree
		breaches = above(breaches, Breach{"odb_ang_sun", "the angle from the Sun", "deg", fromSun, set.Sun[2]}, margin)
	}
	if roll := r.request.Roll; roll != nil && roll.Tolerance != nil && r.mount == nil {
		limit := *roll.Tolerance + RollReach
		breaches = above(breaches, Breach{"ROLL", "the field's turn from the roll", "deg", RollError(roll, v), limit}, margin)
	}
	if low, high := r.request.MinKilometres, r.request.MaxKilometres; low+high > 0 {
		breaches = below(breaches, Breach{"ALTITUDE", "the altitude", "km", s.Site.HeightMetres / 1000, low}, 0)
		breaches = above(breaches, Breach{"ALTITUDE", "the altitude", "km", s.Site.HeightMetres / 1000, cmp.Or(high, math.Inf(1))}, 0)
	}
	return breaches
}

// RollError returns the degrees between the field's rotation and a roll.
func RollError(roll *request.Roll, v View) float64 {
	return math.Abs(sky.WrapSigned(v.ROF-roll.Angle*sky.Degree)) / sky.Degree
}
