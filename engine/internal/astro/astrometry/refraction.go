package astrometry

import (
	"math"

	"mccs/imaging/sky"
)

// VisualMicrons is the wavelength at which the guide cameras see.
const VisualMicrons = 0.55

// Air is the dry air around the observer. The zero value is a vacuum.
type Air struct {
	PressureHPa        float64
	TemperatureCelsius float64
	WavelengthMicrons  float64
}

// refraction lifts a source by a·tan z + b·tan³ z, where z is its observed
// zenith distance.
type refraction struct{ a, b float64 }

func (air Air) refraction() refraction {
	if air.PressureHPa <= 0 {
		return refraction{}
	}
	kelvin := air.TemperatureCelsius + 273.15
	// The IAG's 1999 refractivity of dry air, for one hectopascal at one kelvin.
	specific := 77.6890e-6 // radio
	if air.WavelengthMicrons <= 100 {
		microns := max(air.WavelengthMicrons, 0.1)
		specific = polynomial(1/(microns*microns), 77.53484e-6, 4.39108e-7, 3.666e-9)
	}
	refractivity := specific * air.PressureHPa / kelvin
	scaleHeight := 4.4474e-6 * kelvin // in Earth radii
	return refraction{a: refractivity * (1 - scaleHeight), b: -refractivity * (scaleHeight - refractivity/2)}
}

// lift returns the refraction of an observed direction.
func (r refraction) lift(observed, zenith sky.Vector) float64 {
	// The series diverges at the horizon, so altitudes below about 3° are treated as 3°.
	tan := observed.Cross(zenith).Norm() / max(observed.Dot(zenith), 0.05)
	return (r.a + r.b*tan*tan) * tan
}

func (r refraction) remove(observed, zenith sky.Vector) sky.Vector {
	return raise(observed, zenith, -r.lift(observed, zenith))
}

func (r refraction) apply(apparent, zenith sky.Vector) sky.Vector {
	observed := apparent
	for range 3 { // above 15° each pass gains three digits
		observed = raise(apparent, zenith, r.lift(observed, zenith))
	}
	return observed
}

// raise moves a direction towards the zenith by an angle.
func raise(direction, zenith sky.Vector, angle float64) sky.Vector {
	upwards := zenith.Sub(direction.Scale(direction.Dot(zenith))).Unit()
	sin, cos := math.Sincos(angle)
	return direction.Scale(cos).Add(upwards.Scale(sin))
}

// Dispersion returns the rotation from an observed direction to where the same source is
// seen through other air, or at another wavelength.
func (o *Observer) Dispersion(observed sky.Vector, air Air) sky.Rotation {
	return sky.Between(observed, air.refraction().apply(o.refraction.remove(observed, o.zenith), o.zenith))
}
