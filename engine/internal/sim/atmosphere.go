package sim

import (
	"math"

	"mccs/engine/internal/device/hardware"
)

const zeroCelsius = 273.15 // K

// The International Standard Atmosphere, up to 20 km.
const (
	gravity          = 9.80665   // m/s²
	airGasConstant   = 287.05287 // J/(kg K)
	seaLevelHPa      = 1013.25
	seaLevelKelvin   = 288.15
	lapseRate        = 0.0065 // K/m
	tropopauseMetres = 11000
)

func standardAtmosphere(metres float64) (hPa, kelvin float64) {
	kelvin = seaLevelKelvin - lapseRate*min(metres, tropopauseMetres)
	hPa = seaLevelHPa * math.Pow(kelvin/seaLevelKelvin, gravity/(airGasConstant*lapseRate))
	return hPa * math.Exp(-gravity*max(metres-tropopauseMetres, 0)/(airGasConstant*kelvin)), kelvin
}

// geometricMetres returns the true height above the sea at a pressure altitude. Air that is
// warmer than the standard is thicker, and gravity weakens with height. Both count only
// from above the highest airfield, so that every runway keeps its charted elevation.
func geometricMetres(pressureAltitude, extraKelvin float64) float64 {
	const baseMetres, earthRadius = 1000, 6_356_766
	if pressureAltitude <= baseMetres {
		return pressureAltitude
	}
	baseHPa, _ := standardAtmosphere(baseMetres)
	hPa, _ := standardAtmosphere(pressureAltitude)
	geopotential := pressureAltitude + extraKelvin*airGasConstant/gravity*math.Log(baseHPa/hPa)
	return geopotential + (geopotential*geopotential-baseMetres*baseMetres)/earthRadius
}

// dynamicPascals is the pressure of the oncoming air.
func dynamicPascals(f hardware.Flight) float64 { return 0.7 * 100 * f.PressureHPa * f.Mach * f.Mach }

// trueAirspeed converts an equivalent airspeed to a true one, in the flight's air.
func trueAirspeed(f *hardware.Flight, equivalent float64) float64 {
	return equivalent / math.Sqrt(f.PressureHPa/seaLevelHPa*seaLevelKelvin/(f.TemperatureCelsius+zeroCelsius))
}
