package mount

import (
	"math"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

// view is the sky from the site at one moment. Its directions are apparent, on the axes of ICRS.
type view struct {
	*astrometry.Observer
	latitude float64
	// fromEquator turns the axes of the true equator of date into those of ICRS.
	fromEquator sky.Rotation
}

func viewFrom(site hardware.Flight) view {
	observer := site.Observer()
	horizonOfDate := sky.Attitude(observer.SiderealTime, site.Site.Latitude, -math.Pi/2)
	return view{observer, site.Site.Latitude, observer.Horizon.Mul(horizonOfDate.Inverse())}
}

// reported returns the direction of a mount's coordinates.
func (v view) reported(state hardware.MountState) sky.Vector {
	const nearPole = math.Pi/2 - 0.01*sky.Arcsecond // at the pole itself the hour angle would be lost
	direction := sky.Direction(state.RA, min(max(state.Dec, -nearPole), nearPole))
	if state.J2000 {
		return v.Apparent(direction)
	}
	return v.fromEquator.Apply(direction)
}

// coordinates is the inverse of reported.
func (v view) coordinates(sight sky.Vector, j2000 bool) (ra, dec float64) {
	if j2000 {
		return v.FromApparent(sight).LonLat()
	}
	return v.ofDate(sight)
}

func (v view) ofDate(sight sky.Vector) (ra, dec float64) {
	return v.fromEquator.Inverse().Apply(sight).LonLat()
}

// hourAngle is positive west of the meridian.
func (v view) hourAngle(sight sky.Vector) float64 {
	ra, _ := v.ofDate(sight)
	return sky.WrapSigned(v.SiderealTime - ra)
}

// altitude returns how high a direction stands once the Earth has turned by an angle.
func (v view) altitude(sight sky.Vector, turn float64) float64 {
	_, dec := v.ofDate(sight)
	sine := math.Sin(v.latitude)*math.Sin(dec) + math.Cos(v.latitude)*math.Cos(dec)*math.Cos(v.hourAngle(sight)+turn)
	return math.Asin(min(max(sine, -1), 1))
}
