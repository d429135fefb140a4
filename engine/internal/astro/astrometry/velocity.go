package astrometry

import "mccs/imaging/sky"

// solarMotion is the Sun's velocity in the kinematic local standard of rest, in
// metres a second: 20 km/s towards 18h +30° of B1900, here precessed to J2000.
var solarMotion = sky.Direction((18+3.0/60+50.29/3600)*sky.Hour, (30+16.8/3600)*sky.Degree).Scale(20_000)

// VelocityInLSR returns the velocity, on the axes of ICRS, of something that
// moves over the site with a track and a speed.
func (o *Observer) VelocityInLSR(track, metresPerSecond float64) sky.Vector {
	return solarMotion.Add(o.Velocity).Add(o.Horizon.Apply(sky.Direction(-track, 0)).Scale(metresPerSecond))
}
