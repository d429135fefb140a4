package sim

import (
	"math"
	"math/rand/v2"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

// The aircraft's performance, in radians, metres, kilograms and seconds.
const (
	maxRollRate          = 5 * sky.Degree
	maxPitchRate         = 1 * sky.Degree
	acceleration         = 1
	verticalAcceleration = 0.5
	// The autopilot takes about this many seconds to remove a small error.
	headingLag, heightLag = 4, 12
	runwayAcceleration    = 1.8
	// runwaySpeed is that of lift-off and touchdown, as an equivalent airspeed.
	runwaySpeed = 155 * hardware.Knot

	parkedMass  = 250_000
	takeoffMass = 285_000
	dryMass     = 180_000
	fuelFlow    = 2.3
)

// aircraft implements hardware.Avionics.
type aircraft struct {
	flight hardware.Flight
	// crew is nil while the aircraft is parked.
	crew *crew
	// These are the autopilot's angles, about which the airframe sways.
	heading, pitch, bank         float64
	yawSway, pitchSway, rollSway smoothNoise
	joined                       time.Time
}

func newAircraft(random *rand.Rand) *aircraft {
	return &aircraft{
		yawSway:   newSmoothNoise(random, 0.04*sky.Degree, 0.01, 0.1),
		pitchSway: newSmoothNoise(random, 0.03*sky.Degree, 0.01, 0.1),
		rollSway:  newSmoothNoise(random, 0.1*sky.Degree, 0.01, 0.1),
	}
}

func (a *aircraft) Flight() hardware.Flight { return a.flight }

func (a *aircraft) park(now time.Time, parked Parking) {
	f := &a.flight
	f.Time = now
	f.Site = parked.Site
	f.Pitch = hardware.CruisePitch
	f.MassKilograms = parkedMass
	f.Heading, f.Track = sky.Wrap(parked.Heading), sky.Wrap(parked.Heading)
	a.sampleAir(weather{})
}

// join puts the aircraft where a crew's plan has it at a time, in steady flight.
func (a *aircraft) join(now time.Time, crew *crew) {
	a.crew, a.joined = crew, now
	f := &a.flight
	planned := crew.plan.At(now)
	*f = hardware.Flight{Time: now, Site: planned.Site, UT1MinusUTC: f.UT1MinusUTC}
	elapsed := min(max(now.Sub(crew.plan.Start()), 0), crew.plan.Last().End.Sub(crew.plan.Start()))
	f.MassKilograms = max(takeoffMass-fuelFlow*elapsed.Seconds(), dryMass)
	crew.join(f)
	a.heading, a.pitch, a.bank = planned.Heading, 0, 0
	air := crew.weather(f)
	a.sampleAir(air)
	if !f.OnGround {
		f.TrueAirspeed = crew.airspeed(f, a.heading)
		a.pitch = hardware.CruisePitch
		if crew.target != nil && !now.Before(crew.leg.Start) {
			a.heading = crew.heading(f, f.Observer(), air.wind, a.heading)
		} else {
			f.Turning = true
		}
	}
	a.sampleMotion(air.wind)
}

// advance flies on to a later time, and returns the observer at the new place.
func (a *aircraft) advance(now time.Time) *astrometry.Observer {
	f := &a.flight
	seconds := now.Sub(f.Time).Seconds()
	f.Time = now
	if a.crew == nil {
		return f.Observer()
	}
	f.Site = f.Site.Travel(f.Track, f.GroundSpeed*seconds)
	f.Site.HeightMetres += f.VerticalSpeed * seconds
	a.crew.follow(f)
	if f.TrueAirspeed > 0 {
		f.MassKilograms = max(f.MassKilograms-fuelFlow*seconds, dryMass)
	}
	air := a.crew.weather(f)
	a.sampleAir(air)
	observer := f.Observer()
	if f.OnGround {
		a.groundRoll(seconds)
	} else {
		f.TrueAirspeed = approach(f.TrueAirspeed, a.crew.airspeed(f, a.heading), acceleration*seconds)
		a.turn(a.crew.turn(f, observer, air.wind, a.heading), seconds)
		a.climb(a.crew.height(f), seconds)
	}
	a.sampleMotion(air.wind)
	return observer
}

// groundRoll moves the aircraft on the ground: the take-off run, the landing run, and
// standing still.
func (a *aircraft) groundRoll(seconds float64) {
	f := &a.flight
	a.pitch = approach(a.pitch, 0, maxPitchRate*seconds)
	a.bank = approach(a.bank, 0, maxRollRate*seconds)
	if f.Phase == hardware.Preflight || f.Phase == hardware.Landed {
		f.TrueAirspeed = approach(f.TrueAirspeed, 0, runwayAcceleration*seconds)
		return
	}
	f.TrueAirspeed += runwayAcceleration * seconds
	f.OnGround = f.TrueAirspeed < trueAirspeed(f, runwaySpeed)
}

// turn banks so as to turn through an angle, which is positive to the right.
func (a *aircraft) turn(angle, seconds float64) {
	f := &a.flight
	bank := math.Atan(f.TrueAirspeed * angle / max(headingLag, seconds) / gravity)
	a.bank = approach(a.bank, clampAbs(bank, maxBank(f)), maxRollRate*seconds)
	a.heading = sky.Wrap(a.heading + gravity*math.Tan(a.bank)/f.TrueAirspeed*seconds)
	if math.Abs(angle) < 0.1*sky.Degree && math.Abs(a.bank) < 0.3*sky.Degree {
		f.Turning = false
	}
}

func (a *aircraft) climb(height, seconds float64) {
	f := &a.flight
	rate := clampAbs((height-f.Site.HeightMetres)/max(heightLag, seconds), maxVerticalSpeed(f))
	f.VerticalSpeed = approach(f.VerticalSpeed, rate, verticalAcceleration*seconds)
	pitch := hardware.CruisePitch
	if f.Phase != hardware.Science { // a climb on a target is too gentle to matter
		pitch += math.Atan2(f.VerticalSpeed, f.TrueAirspeed)
	}
	a.pitch = approach(a.pitch, pitch, maxPitchRate*seconds)
}

func (a *aircraft) sampleAir(air weather) {
	f := &a.flight
	hPa, kelvin := standardAtmosphere(f.Site.HeightMetres)
	f.PressureAltitude = f.Site.HeightMetres
	f.PressureHPa = hPa
	f.TemperatureCelsius = kelvin - zeroCelsius + air.extraKelvin
	f.WindFrom, f.WindSpeed = air.wind.From()
}

func (a *aircraft) sampleMotion(wind hardware.Wind) {
	f := &a.flight
	f.Heading, f.Pitch, f.Roll = a.heading, a.pitch, a.bank
	seconds := f.Time.Sub(a.joined).Seconds()
	if !f.OnGround {
		f.Heading = sky.Wrap(f.Heading + a.yawSway.at(seconds))
		f.Pitch += a.pitchSway.at(seconds)
		f.Roll += a.rollSway.at(seconds)
	}
	f.Mach = f.TrueAirspeed / hardware.SpeedOfSound(f.TemperatureCelsius)
	f.Track, f.GroundSpeed = wind.GroundVelocity(a.heading, f.TrueAirspeed)
	if f.OnGround {
		f.Track = a.heading
	}
}
