package mount

import (
	"math"

	"mccs/engine/internal/device/hardware"
	"mccs/imaging/sky"
)

// usualSide returns the side of the pier that a mount takes for a goto.
func usualSide(hourAngle float64) hardware.PierSide {
	if sky.WrapSigned(hourAngle) < 0 {
		return hardware.PierWest
	}
	return hardware.PierEast
}

// pastMeridian returns how far a telescope has tracked past the point where its
// counterweights are level. East of the pier, that is the meridian below the pole.
func pastMeridian(side hardware.PierSide, hourAngle float64) float64 {
	middle := math.Pi / 2
	if side == hardware.PierWest {
		middle = -middle
	}
	return sky.WrapSigned(hourAngle-middle) - math.Pi/2
}

// Side returns the side of the pier. Drivers get it wrong, so where the mount's word and
// its moves disagree, this is the side that reaches the meridian limit first.
func (d *Drive) Side() hardware.PierSide {
	if d.Limits.Fork {
		return hardware.NoPierSide
	}
	reported, hourAngle := d.state.PierSide, d.view.hourAngle(d.sight)
	if reported != hardware.NoPierSide && pastMeridian(reported, hourAngle) >= pastMeridian(d.inferredSide, hourAngle) {
		return reported
	}
	return d.inferredSide
}

// guessSide infers the side of a mount that has got to its place without a goto of ours.
func (d *Drive) guessSide() {
	const overrun = 2 * sky.Degree
	hourAngle := d.view.hourAngle(d.sight)
	if d.state.PierSide == hardware.NoPierSide { // it may have tracked through the meridian
		hourAngle -= d.Limits.Meridian + overrun
	}
	d.inferredSide = usualSide(hourAngle)
}

// inferSide is called when a goto has ended. A mount that does not report its side is
// believed to have flipped only if it went by the pole, as every flip does, or if it could
// not be where it is otherwise.
func (d *Drive) inferSide(m *move) {
	const impossible = 30 * sky.Degree
	if d.state.PierSide != hardware.NoPierSide || m.passedPole || pastMeridian(d.inferredSide, d.view.hourAngle(d.sight)) > impossible {
		d.inferredSide = m.side
	}
	if reported := d.state.PierSide; reported != hardware.NoPierSide && reported != d.Side() && !d.doubtedSide {
		d.doubtedSide = true
		d.Alerts.Raise("mount", "PIER_SIDE_DOUBTED", reported.String(), d.Side().String())
	}
}

// AttitudeAlong returns the telescope's attitude when it looks in a direction from its
// present side of the pier. North is up, except west of the pier.
func (d *Drive) AttitudeAlong(sight sky.Vector) sky.Rotation {
	ra, dec := d.view.ofDate(sight)
	up := 0.0
	if d.Side() == hardware.PierWest {
		up = math.Pi
	}
	return d.view.fromEquator.Mul(sky.Attitude(ra, dec, up))
}
