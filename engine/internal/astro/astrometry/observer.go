// Package astrometry converts between catalogue places and what an observer
// sees. Angles are in radians.
//
// A direction passes through these stages, all on the axes of ICRS:
//
//	Star         a catalogue entry
//	astrometric  after proper motion and parallax
//	apparent     after the Sun's light deflection, and annual and diurnal aberration
//	observed     after refraction
//
// Accuracy holds from 1950 to 2100 and fades slowly outside. Polar motion is ignored.
package astrometry

import (
	"math"
	"time"

	"mccs/imaging/sky"
)

const (
	metresPerAU  = 149597870700
	speedOfLight = 299792458 // metres a second
	// KilometresPerAU is the length of the astronomical unit.
	KilometresPerAU = metresPerAU / 1000.0
	// EarthSpin is in radians a second.
	EarthSpin = 7.292115e-5
	// sunSchwarzschildRadius is in au.
	sunSchwarzschildRadius = 1.97412574336e-8

	// The WGS84 ellipsoid.
	equatorialRadius    = 6378137 // metres
	flattening          = 1 / 298.257223563
	eccentricitySquared = flattening * (2 - flattening)
)

// Site is a place on or above the WGS84 ellipsoid.
type Site struct {
	Latitude     float64
	Longitude    float64 // east is positive
	HeightMetres float64
}

// Radii returns the metres that one radian of travel covers, northwards and eastwards.
func (s Site) Radii() (north, east float64) {
	sin := math.Sin(s.Latitude)
	wSquared := 1 - eccentricitySquared*sin*sin
	east = equatorialRadius / math.Sqrt(wSquared)
	return east*(1-eccentricitySquared)/wSquared + s.HeightMetres, east + s.HeightMetres
}

// geocentric returns metres from the Earth's centre, with X at the equinox.
func (s Site) geocentric(siderealTime float64) sky.Vector {
	_, east := s.Radii()
	position := sky.Direction(siderealTime, s.Latitude).Scale(east)
	position.Z -= eccentricitySquared * (east - s.HeightMetres) * math.Sin(s.Latitude)
	return position
}

// Conditions say when, where and through what air the sky is seen.
type Conditions struct {
	UTC         time.Time
	UT1MinusUTC time.Duration
	Site        Site
	Air         Air
}

// Observer holds the values that all conversions share at one moment and place.
type Observer struct {
	// Year is the moment as a Julian epoch.
	Year float64
	// SiderealTime is local and apparent, in [0, 2π).
	SiderealTime float64
	// Horizon turns the horizon's axes (north, west, up) into those of ICRS.
	Horizon sky.Rotation
	// Geocentric and Barycentric are the observer's position, in au.
	Geocentric, Barycentric sky.Vector
	// Velocity is the site's, about the barycentre, in metres a second.
	Velocity sky.Vector

	fromSun    sky.Vector // au
	zenith     sky.Vector
	refraction refraction
}

// NewObserver prepares the conversions for one moment and place.
func NewObserver(c Conditions) *Observer {
	year := JulianYear(c.UTC)
	toEquator, equationOfEquinoxes := trueEquator(year)
	fromEquator := toEquator.Inverse()
	ut1Days := (secondsFromJ2000(c.UTC) + c.UT1MinusUTC.Seconds()) / secondsPerDay
	siderealTime := sky.Wrap(meanSiderealTime(ut1Days, year) + equationOfEquinoxes + c.Site.Longitude)

	site := c.Site.geocentric(siderealTime)
	geocentric := fromEquator.Apply(site).Scale(1.0 / metresPerAU)
	spinVelocity := fromEquator.Apply(zAxis.Cross(site).Scale(EarthSpin))
	earth, earthVelocity := earthFromSun.at((year - 2000) / 100)
	sun, sunVelocity := sunFromBarycentre.at((year - 2000) / 100)
	// For a view of the zenith with X to the north, the view's up direction is west.
	horizon := fromEquator.Mul(sky.Attitude(siderealTime, c.Site.Latitude, -math.Pi/2))
	return &Observer{
		Year:         year,
		SiderealTime: siderealTime,
		Horizon:      horizon,
		Geocentric:   geocentric,
		Barycentric:  sun.Add(earth).Add(geocentric),
		Velocity:     sunVelocity.Add(earthVelocity).Add(spinVelocity),
		fromSun:      earth.Add(geocentric),
		zenith:       horizon.LineOfSight(),
		refraction:   c.Air.refraction(),
	}
}

// Sun returns the direction of the Sun.
func (o *Observer) Sun() sky.Vector { return o.fromSun.Unit().Scale(-1) }

// SunDistance is in au.
func (o *Observer) SunDistance() float64 { return o.fromSun.Norm() }

// Apparent returns the apparent direction of an astrometric one.
func (o *Observer) Apparent(astrometric sky.Vector) sky.Vector {
	return aberrate(astrometric.Add(o.deflection(astrometric)).Unit(), o.Velocity)
}

// Observed returns where a telescope must point to see an astrometric direction.
func (o *Observer) Observed(astrometric sky.Vector) sky.Vector {
	return o.refraction.apply(o.Apparent(astrometric), o.zenith)
}

// Astrometric is the inverse of [Observer.Observed].
func (o *Observer) Astrometric(observed sky.Vector) sky.Vector {
	return o.FromApparent(o.refraction.remove(observed, o.zenith))
}

// FromApparent is the inverse of [Observer.Apparent].
func (o *Observer) FromApparent(apparent sky.Vector) sky.Vector {
	deflected := aberrate(apparent, o.Velocity.Scale(-1))
	// The deflection changes so slowly across the sky that one refinement is enough.
	guess := deflected.Sub(o.deflection(deflected)).Unit()
	return deflected.Sub(o.deflection(guess)).Unit()
}

// ObservedAttitude is [Observer.Observed] for a line of sight with its up direction.
func (o *Observer) ObservedAttitude(astrometric sky.Rotation) sky.Rotation {
	sight := astrometric.LineOfSight()
	return sky.Between(sight, o.Observed(sight)).Mul(astrometric)
}

// AstrometricAttitude is the inverse of [Observer.ObservedAttitude].
func (o *Observer) AstrometricAttitude(observed sky.Rotation) sky.Rotation {
	sight := observed.LineOfSight()
	return sky.Between(sight, o.Astrometric(sight)).Mul(observed)
}

// AzimuthAltitude returns the azimuth, east of north, and the altitude of an
// apparent or observed direction.
func (o *Observer) AzimuthAltitude(direction sky.Vector) (azimuth, altitude float64) {
	westOfNorth, altitude := o.Horizon.Inverse().Apply(direction).LonLat()
	return sky.Wrap(-westOfNorth), altitude
}

// deflection returns how far the Sun's gravity displaces a distant source.
func (o *Observer) deflection(direction sky.Vector) sky.Vector {
	distance := o.fromSun.Norm()
	outwards := o.fromSun.Scale(1 / distance)
	cos := direction.Dot(outwards)
	// The lower limit of 1e-6 applies only behind the Sun's disc.
	size := sunSchwarzschildRadius / distance / max(1+cos, 1e-6)
	return outwards.Sub(direction.Scale(cos)).Scale(size)
}

// aberrate applies the Lorentz transformation, so the opposite velocity undoes it.
func aberrate(direction, velocity sky.Vector) sky.Vector {
	beta := velocity.Scale(1.0 / speedOfLight)
	contraction := math.Sqrt(1 - beta.Dot(beta))
	return direction.Scale(contraction).Add(beta.Scale(1 + direction.Dot(beta)/(1+contraction))).Unit()
}
