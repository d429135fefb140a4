// Package visibility says how a target looks from an aircraft, and which constraints
// that breaks. It is less accurate than package astrometry, but fast enough for a search.
package visibility

import (
	"math"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/astro/solar"
	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
	"mccs/engine/internal/planning/constraint"
	"mccs/imaging/sky"
)

const (
	// tableStep is the time between the cached positions of the Sun, the Moon and the planets.
	tableStep = 10 * time.Minute
	// earthRadius is the mean radius, in metres.
	earthRadius = 6_371_000
)

// Sky is the sky of one night. It fills a cache, so only one goroutine may use it.
type Sky struct {
	epoch        time.Time
	siderealTime float64
	fromEquator  sky.Rotation
	airspeed     float64
	table        map[int]*bodies
}

// bodies holds geocentric positions, in au. The Sun's is a direction only.
type bodies struct {
	sun, moon sky.Vector
	planets   [8]sky.Vector
}

// NewSky returns the sky for a day either side of a time, from an aircraft with an
// airspeed in metres a second.
func NewSky(epoch time.Time, airspeed float64) *Sky {
	greenwich := astrometry.NewObserver(astrometry.Conditions{UTC: epoch})
	return &Sky{epoch, greenwich.SiderealTime, astrometry.MeanEquator(greenwich.Year).Inverse(), airspeed, map[int]*bodies{}}
}

func (s *Sky) row(index int) *bodies {
	if s.table[index] == nil {
		when := s.epoch.Add(time.Duration(index) * tableStep)
		position := func(name string) sky.Vector {
			body, _ := solar.Named(name)
			place := body.At(when)
			return place.Direction.Scale(place.DistanceAU)
		}
		b := &bodies{sun: astrometry.NewObserver(astrometry.Conditions{UTC: when}).Sun(), moon: position("Moon")}
		for i, name := range constraint.Planets {
			b.planets[i] = position(name)
		}
		s.table[index] = b
	}
	return s.table[index]
}

// Scene is the sky from one place at one time. Directions are in ICRS.
type Scene struct {
	flightplan.Waypoint
	Zenith, Sun, Moon sky.Vector

	north, east sky.Vector
	planets     *[8]sky.Vector
	airspeed    float64
}

// From returns the sky from a waypoint, whose site should have its height.
func (s *Sky) From(w flightplan.Waypoint) Scene {
	since := w.Time.Sub(s.epoch)
	sin, cos := math.Sincos(s.siderealTime + astrometry.EarthSpin*since.Seconds() + w.Site.Longitude)
	sinLat, cosLat := math.Sincos(w.Site.Latitude)
	scene := Scene{
		Waypoint: w, airspeed: s.airspeed,
		Zenith: s.fromEquator.Apply(sky.Vector{X: cos * cosLat, Y: sin * cosLat, Z: sinLat}),
		east:   s.fromEquator.Apply(sky.Vector{X: -sin, Y: cos}),
	}
	steps := float64(since) / float64(tableStep)
	index := math.Floor(steps)
	before, after := s.row(int(index)), s.row(int(index)+1)
	blend := func(a, b sky.Vector) sky.Vector { return a.Add(b.Sub(a).Scale(steps - index)) }
	scene.north = scene.Zenith.Cross(scene.east)
	scene.planets = &before.planets
	scene.Sun = blend(before.sun, after.sun).Unit()
	scene.Moon = blend(before.moon, after.moon).Sub(scene.geocentric()).Unit()
	return scene
}

// geocentric is the aircraft's position, in au.
func (s *Scene) geocentric() sky.Vector {
	return s.Zenith.Scale(earthRadius / 1000 / astrometry.KilometresPerAU)
}

// View is a direction as seen from an aircraft whose heading keeps it abeam. Angles are in radians.
type View struct {
	Direction sky.Vector
	// Elevation is above the horizon, without refraction.
	Elevation, Heading float64
	// ROF is the position angle of the telescope's up, and Rotation its change in a second.
	ROF, Rotation float64
}

// Elevation returns the elevation of a direction, in radians.
func (s *Scene) Elevation(direction sky.Vector) float64 {
	return math.Asin(min(max(direction.Dot(s.Zenith), -1), 1))
}

// Look returns the view of a direction.
func (s *Scene) Look(direction sky.Vector) View {
	azimuth := math.Atan2(direction.Dot(s.east), direction.Dot(s.north))
	elevation := s.Elevation(direction)
	v := View{Direction: direction, Elevation: elevation, Heading: hardware.HeadingFor(azimuth, elevation, hardware.CruisePitch)}
	east := sky.Vector{Z: 1}.Cross(direction)
	cosElevation := max(math.Cos(elevation), math.Sin(hardware.CruisePitch))
	parallacticAngle := math.Atan2(s.Zenith.Dot(east), s.Zenith.Dot(direction.Cross(east)))
	v.ROF = sky.Wrap(parallacticAngle + math.Asin(math.Sin(hardware.CruisePitch)/cosElevation))
	// The local vertical turns because the Earth spins, and because the aircraft travels over
	// its curved surface. Part of that turn tips the field, and part raises the target.
	track, speed := s.Wind.GroundVelocity(v.Heading, s.airspeed)
	spin := astrometry.EarthSpin * math.Cos(s.Site.Latitude)
	travel := speed / earthRadius
	tipping := spin*math.Cos(azimuth) + travel*math.Sin(track-azimuth)
	rising := spin*math.Sin(azimuth) + travel*math.Cos(track-azimuth)
	// The nose's pitch turns the field further as the target rises.
	v.Rotation = (math.Sin(hardware.CruisePitch)*math.Sin(elevation)/cosElevation*rising - tipping) / cosElevation
	return v
}
