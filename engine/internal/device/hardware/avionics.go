package hardware

import (
	"math"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/imaging/sky"
)

// The aviators' units, in metres and in metres a second.
const (
	Foot = 0.3048
	Knot = 1852.0 / 3600
)

// Avionics is the aircraft's navigation and air data.
type Avionics interface {
	Flight() Flight
}

// Phase is a part of a flight.
type Phase int

// The phases. All but Parked come in this order.
const (
	// Parked is an aircraft that is held at one place, and may observe from there.
	Parked Phase = iota
	Preflight
	// Outbound lasts from the take-off run until a few minutes before the first target.
	Outbound
	// Science lasts until the end of the last target, and includes the turns.
	Science
	Inbound
	// Landed begins at touchdown.
	Landed
)

func (p Phase) String() string {
	return [...]string{"parked", "preflight", "outbound", "science", "inbound", "landed"}[p]
}

// Observing reports whether the cavity door should be open in this phase.
func (p Phase) Observing() bool { return p == Parked || p == Science }

// Flight is the aircraft's state at one moment, in radians, metres and seconds.
// Bearings are true, east of north.
type Flight struct {
	Time time.Time
	Site astrometry.Site
	// UT1MinusUTC is how far UT1, the time by the Earth's rotation, is ahead of Time.
	UT1MinusUTC time.Duration

	Heading float64
	Pitch   float64 // positive with the nose up
	Roll    float64 // positive with the right wing down

	Track, GroundSpeed  float64
	TrueAirspeed, Mach  float64
	WindFrom, WindSpeed float64
	VerticalSpeed       float64 // positive upwards

	Phase    Phase
	OnGround bool
	// Turning is set from the end of one leg until the aircraft is steady on the next.
	Turning bool
	// Leg is the number of the leg being flown or turned onto; 0 when there is none.
	Leg int
	// DistanceToGo is the direct distance to the end of that leg.
	DistanceToGo float64

	PressureAltitude   float64
	PressureHPa        float64
	TemperatureCelsius float64
	MassKilograms      float64

	// Reckoned is set while the DAS is lost, and all of this is dead reckoning.
	Reckoned bool
}

// Observer returns the sky as the guide cameras see it from the aircraft.
func (f Flight) Observer() *astrometry.Observer {
	air := astrometry.Air{
		PressureHPa: f.PressureHPa, TemperatureCelsius: f.TemperatureCelsius, WavelengthMicrons: astrometry.VisualMicrons,
	}
	return astrometry.NewObserver(astrometry.Conditions{UTC: f.Time, UT1MinusUTC: f.UT1MinusUTC, Site: f.Site, Air: air})
}

// Cradle returns the rotation from the frame of the telescope's cradle (TACRF)
// into the horizon's (north, west, up).
func (f Flight) Cradle() sky.Rotation {
	// The airframe's axes are forward, left and up.
	airframe := sky.About(sky.Vector{Z: -1}, f.Heading).
		Mul(sky.About(sky.Vector{Y: -1}, f.Pitch)).
		Mul(sky.About(sky.Vector{X: 1}, f.Roll))
	return airframe.Mul(sky.Attitude(math.Pi/2, 0, 0))
}
