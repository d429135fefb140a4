package sim

import (
	"math"
	"time"

	"mccs/engine/internal/device/hardware"
)

const (
	cabinCelsius = 21
	// cabinPressurisation is the share of the pressure drop from sea level that the cabin
	// makes up for.
	cabinPressurisation = 0.72
	// breathHPa is the vapour that the people aboard add to the cabin's air.
	breathHPa = 1.5
	// recoveryFactor is the share of the air's kinetic energy that returns as heat.
	recoveryFactor = 0.9
	// closedCavityCelsius is the temperature of a closed cavity in flight, which the cabin
	// warms.
	closedCavityCelsius = -5
)

func senseClimate(s *hardware.Sensors, f hardware.Flight, openness float64, elapsed time.Duration) {
	s.RecoveryCelsius = (f.TemperatureCelsius+zeroCelsius)*(1+0.2*recoveryFactor*f.Mach*f.Mach) - zeroCelsius

	closed := max(closedCavityCelsius, s.RecoveryCelsius)
	air := relax(s.Cavity.Celsius, closed+(s.RecoveryCelsius-closed)*openness, elapsed, 3*time.Minute)
	s.SmallMirrorsCelsius = relax(s.SmallMirrorsCelsius, air, elapsed, 20*time.Minute)
	s.PrimaryCelsius = relax(s.PrimaryCelsius, air, elapsed, 45*time.Minute)

	vapor := vaporHPa(f)
	s.Cavity = climate(air, f.PressureHPa, vapor)
	cabinHPa := f.PressureHPa
	if !f.OnGround {
		cabinHPa += cabinPressurisation * max(seaLevelHPa-f.PressureHPa, 0)
	}
	s.Cabin = climate(cabinCelsius, cabinHPa, vapor*cabinHPa/f.PressureHPa+breathHPa)
}

// climate uses Magnus's formula for the saturation pressure over water.
func climate(celsius, hPa, vaporHPa float64) hardware.Climate {
	const a, b, freezingHPa = 17.62, 243.12, 6.112
	saturated := freezingHPa * math.Exp(a*celsius/(b+celsius))
	vaporHPa = min(vaporHPa, saturated)
	x := math.Log(vaporHPa / freezingHPa)
	return hardware.Climate{Celsius: celsius, HPa: hPa, Humidity: 100 * vaporHPa / saturated, DewpointCelsius: b * x / (a - x)}
}

// The air's water: a moist layer that thins quickly with height, and a trace that
// is mixed evenly through the stratosphere.
const (
	moistLayerMicrons = 15_000
	moistLayerMetres  = 1500
	traceByMass       = 2.2e-6
)

func moistMicrons(f hardware.Flight) float64 {
	return moistLayerMicrons * math.Exp(-f.PressureAltitude/moistLayerMetres)
}

// zenithMicrons is the precipitable water above the aircraft. A kilogram on a
// square metre is a thousand microns.
func zenithMicrons(f hardware.Flight) float64 {
	return moistMicrons(f) + 1000*traceByMass*100*f.PressureHPa/gravity
}

// vaporHPa is the partial pressure of that water at the aircraft.
func vaporHPa(f hardware.Flight) float64 {
	const waterGasConstant = 461.5
	density := moistMicrons(f) / 1000 / moistLayerMetres
	return density*waterGasConstant*(f.TemperatureCelsius+zeroCelsius)/100 + traceByMass*f.PressureHPa*waterGasConstant/airGasConstant
}
