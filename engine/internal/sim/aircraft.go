package sim

import (
	"math"
	"math/rand/v2"
	"time"

	"mccs/engine/internal/astrometry"
	"mccs/engine/internal/hardware"
	"mccs/imaging/sky"
)

// The aircraft's performance, in radians, metres, kilograms and seconds.
const (
	cruiseMach  = 0.85
	cruisePitch = 2.5 * sky.Degree
	maxTurnRate = 1 * sky.Degree
	maxRollRate = 5 * sky.Degree
	climbRate   = 1000 * hardware.Foot / 60
	joiningMass = 250_000
	dryMass     = 180_000
	fuelFlow    = 2.3
	windFrom    = 260 * sky.Degree
	windSpeed   = 40 * hardware.Knot
)

// aircraft implements hardware.Avionics.
type aircraft struct {
	flight hardware.Flight
	// leg is nil while the aircraft is parked.
	leg *Leg
	// heading and bank are the autopilot's, about which the airframe sways.
	heading, bank                float64
	yawSway, pitchSway, rollSway wobble
	joined                       time.Time
}

func parkedAircraft(now time.Time, parked Parking) *aircraft {
	a := &aircraft{flight: hardware.Flight{
		Time: now, Site: parked.Site, Heading: sky.Wrap(parked.Heading), Track: sky.Wrap(parked.Heading),
		Pitch: cruisePitch, MassKilograms: joiningMass,
	}}
	a.sampleAir()
	return a
}

// flyingAircraft returns an aircraft that is already established on a leg.
func flyingAircraft(now time.Time, site astrometry.Site, leg Leg, random *rand.Rand) *aircraft {
	a := parkedAircraft(now, Parking{Site: site})
	a.leg, a.joined = &leg, now
	a.yawSway = newWobble(random, 0.04*sky.Degree, 0.01, 0.1)
	a.pitchSway = newWobble(random, 0.03*sky.Degree, 0.01, 0.1)
	a.rollSway = newWobble(random, 0.1*sky.Degree, 0.01, 0.1)
	a.flight.Mach, a.flight.WindFrom, a.flight.WindSpeed = cruiseMach, windFrom, windSpeed
	a.heading = a.headingOnTarget(a.flight.Observer())
	a.sampleAir()
	a.sampleMotion()
	return a
}

func (a *aircraft) Flight() hardware.Flight { return a.flight }

// advance flies on to a later time and returns the sky from there.
func (a *aircraft) advance(now time.Time) *astrometry.Observer {
	f := &a.flight
	seconds := now.Sub(f.Time).Seconds()
	f.Time = now
	if a.leg == nil {
		return f.Observer()
	}
	f.Site = travel(f.Site, f.Track, f.GroundSpeed*seconds)
	f.Site.HeightMetres = approach(f.Site.HeightMetres, a.leg.HeightMetres, climbRate*seconds)
	f.MassKilograms = max(f.MassKilograms-fuelFlow*seconds, dryMass)
	a.sampleAir()

	observer := f.Observer()
	turn := within(sky.WrapSigned(a.headingOnTarget(observer)-a.heading), maxTurnRate*seconds)
	a.heading = sky.Wrap(a.heading + turn)
	a.bank = approach(a.bank, math.Atan(f.TrueAirspeed*turn/seconds/gravity), maxRollRate*seconds)
	a.sampleMotion()
	return observer
}

func (a *aircraft) headingOnTarget(observer *astrometry.Observer) float64 {
	azimuth, altitude := observer.AzimuthAltitude(observer.Observed(observer.Place(a.leg.Target)))
	return hardware.HeadingFor(azimuth, altitude, cruisePitch)
}

func (a *aircraft) sampleAir() {
	f := &a.flight
	hPa, kelvin := standardAtmosphere(f.Site.HeightMetres)
	f.PressureAltitude, f.PressureHPa, f.TemperatureCelsius = f.Site.HeightMetres, hPa, kelvin-273.15
	f.TrueAirspeed = f.Mach * speedOfSound(kelvin)
}

func (a *aircraft) sampleMotion() {
	f := &a.flight
	seconds := f.Time.Sub(a.joined).Seconds()
	f.Heading = sky.Wrap(a.heading + a.yawSway.at(seconds))
	f.Pitch = cruisePitch + a.pitchSway.at(seconds)
	f.Roll = a.bank + a.rollSway.at(seconds)
	north := f.TrueAirspeed*math.Cos(a.heading) - f.WindSpeed*math.Cos(f.WindFrom)
	east := f.TrueAirspeed*math.Sin(a.heading) - f.WindSpeed*math.Sin(f.WindFrom)
	f.Track, f.GroundSpeed = sky.Wrap(math.Atan2(east, north)), math.Hypot(north, east)
}

// travel moves a short way along a bearing. It turns the vertical, rather than
// adding to the angles, so that it can cross a pole.
func travel(site astrometry.Site, bearing, metres float64) astrometry.Site {
	northRadius, eastRadius := site.Radii()
	step := sky.Vector{X: metres * math.Sin(bearing) / eastRadius, Y: metres * math.Cos(bearing) / northRadius, Z: 1}
	longitude, latitude := sky.Attitude(site.Longitude, site.Latitude, 0).Apply(step).LonLat()
	site.Longitude, site.Latitude = sky.WrapSigned(longitude), latitude
	return site
}
