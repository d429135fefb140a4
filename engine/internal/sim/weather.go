package sim

import (
	"time"

	"mccs/engine/internal/device/hardware"
	"mccs/engine/internal/flight/flightplan"
)

// airfieldFeet has the elevations of airports that SOFIA used. Any other is at sea level.
var airfieldFeet = map[string]float64{
	"KPMD": 2543, "KDAB": 34, "KNUQ": 37, "PHNL": 13, "NZCH": 123,
	"NTAA": 5, "SCEL": 1555, "EDDK": 302, "EDDS": 1276,
}

// airfield is one end of a flight. A plan that begins or ends in the air lacks it.
type airfield struct {
	exists              bool
	metres, extraKelvin float64
}

func newAirfield(code string, ground flightplan.Waypoint) airfield {
	metres := airfieldFeet[code] * hardware.Foot
	return airfield{true, metres, aboveStandard(ground.Celsius, metres)}
}

// weather is how the air differs from the standard atmosphere at rest.
type weather struct {
	wind        hardware.Wind
	extraKelvin float64
}

// aboveStandard returns how much warmer the air is than the standard atmosphere, in
// kelvins. It is bounded, because a plan may give a temperature for a height other
// than its leg's.
func aboveStandard(celsius, metres float64) float64 {
	_, kelvin := standardAtmosphere(metres)
	return clampAbs(celsius+zeroCelsius-kelvin, 30)
}

// weather returns the plan's weather aloft, which fades to a calm at the airfield.
func (c *crew) weather(f *hardware.Flight) weather {
	const aloftFrom = 25000 * hardware.Foot
	when := c.timeAloft(f.Time)
	planned := c.plan.At(when)
	field := c.airfield(f)
	extra := aboveStandard(planned.Celsius, c.plan.Legs[c.plan.IndexAt(when)].Height(when))
	share := min(max(f.Site.HeightMetres-field.metres, 0)/(aloftFrom-field.metres), 1)
	if f.OnGround {
		share = 0
	}
	return weather{hardware.Wind{}.Blend(planned.Wind, share), field.extraKelvin + share*(extra-field.extraKelvin)}
}

// timeAloft returns the nearest time that is outside the departure and the arrival.
func (c *crew) timeAloft(now time.Time) time.Time {
	legs := c.plan.Legs
	if len(legs) > 1 && c.origin.exists && now.Before(legs[1].Start) {
		return legs[1].Start
	}
	if len(legs) > 1 && c.destination.exists && c.leg == c.plan.Last() {
		return legs[len(legs)-2].End.Add(-time.Second)
	}
	return now
}
