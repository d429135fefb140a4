package sky

import (
	"iter"
	"math"
	"time"

	"mccs/assets/stars"
)

// Star is one star of the Tycho-2 catalogue.
type Star struct {
	// Direction is ICRS, at the epoch that was asked for.
	Direction Vector
	// Magnitude is Johnson V.
	Magnitude float64
	// Proper motion in milliarcseconds a year, zero where it is unknown. The
	// eastward one includes cos(dec).
	EastMasPerYear, NorthMasPerYear float64
}

// Cone selects the catalogue's stars within a radius of a direction.
type Cone struct {
	Centre Vector
	Radius float64
	// Faintest is the magnitude limit. The catalogue ends at 15.4.
	Faintest float64
	// Epoch is the date to which stars are moved. The zero time means J2000.
	Epoch time.Time
}

const (
	j2000Unix       = 946728000
	secondsPerYear  = 365.25 * 86400
	milliarcsecond  = Arcsecond / 1000
	maxProperMotion = 10.4 * Arcsecond // per year, that of Barnard's Star
)

// Stars returns the catalogue's stars in a cone, in no particular order.
func Stars(cone Cone) iter.Seq[Star] {
	return func(yield func(Star) bool) { cone.search(yield) }
}

func (c Cone) search(yield func(Star) bool) {
	if !(c.Radius >= 0 && c.Centre.Norm() > 0) { // also rejects NaN
		return
	}
	years := 0.0
	if !c.Epoch.IsZero() {
		years = float64(c.Epoch.Unix()-j2000Unix) / secondsPerYear
	}
	centre := c.Centre.Unit()
	// A chord, unlike a cosine, stays accurate for a tiny cone.
	chord := 2 * math.Sin(min(c.Radius, math.Pi)/2)
	file := openStarFile(stars.Tycho2())
	for cell := range file.cellsNear(centre, c.Radius+maxProperMotion*math.Abs(years)) {
		for record, ok := cell.next(); ok && record.magnitude <= c.Faintest; record, ok = cell.next() {
			star := record.after(years)
			if apart := star.Direction.Sub(centre); apart.Dot(apart) <= chord*chord && !yield(star) {
				return
			}
		}
	}
}

// after returns the star some years after J2000. It moves the star along a great
// circle, which is valid at the poles too.
func (r starRecord) after(years float64) Star {
	sinRA, cosRA := math.Sincos(r.ra)
	sinDec, cosDec := math.Sincos(r.dec)
	east, north := r.eastMas*years*milliarcsecond, r.northMas*years*milliarcsecond
	outward := cosDec - north*sinDec
	direction := Vector{outward*cosRA - east*sinRA, outward*sinRA + east*cosRA, sinDec + north*cosDec}
	return Star{direction.Unit(), r.magnitude, r.eastMas, r.northMas}
}
