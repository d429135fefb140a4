package astrometry

import (
	"math"

	"mccs/imaging/sky"
)

//go:generate python3 fit_series.py
//go:generate gofmt -w series_tables.go

// series is a sum of harmonics of time, in Julian centuries from J2000.
type series []struct {
	frequency        float64 // radians a century
	cos, sin         float64
	cosRate, sinRate float64 // the amplitudes' change in a century
}

// at returns the sum and its change in a century.
func (s series) at(centuries float64) (value, rate float64) {
	// The amplitudes' trends are valid only in the fitted years, so they stop at 1950 and 2100.
	trend := min(max(centuries, -0.5), 1)
	for _, term := range s {
		sin, cos := math.Sincos(term.frequency * centuries)
		a, b := term.cos+term.cosRate*trend, term.sin+term.sinRate*trend
		value += a*cos + b*sin
		rate += (term.cosRate+b*term.frequency)*cos + (term.sinRate-a*term.frequency)*sin
	}
	return value, rate
}

// orbit is a series for each axis of the J2000 ecliptic, in au.
type orbit [3]series

// at returns the ICRS position in au and velocity in metres a second.
func (o *orbit) at(centuries float64) (position, velocity sky.Vector) {
	position.X, velocity.X = o[0].at(centuries)
	position.Y, velocity.Y = o[1].at(centuries)
	position.Z, velocity.Z = o[2].at(centuries)
	toICRS := sky.Ecliptic().Inverse()
	return toICRS.Apply(position), toICRS.Apply(velocity).Scale(metresPerAU / (100 * secondsPerYear))
}

// polynomial evaluates coefficients, lowest power first.
func polynomial(x float64, coefficients ...float64) float64 {
	sum := 0.0
	for i := len(coefficients) - 1; i >= 0; i-- {
		sum = sum*x + coefficients[i]
	}
	return sum
}
