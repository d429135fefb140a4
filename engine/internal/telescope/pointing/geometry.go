package pointing

import (
	"fmt"
	"time"

	"mccs/engine/internal/astro/astrometry"
	"mccs/engine/internal/astro/ephemeris"
	"mccs/engine/internal/device/hardware"
	"mccs/imaging"
	"mccs/imaging/sky"
	"mccs/imaging/wcs"
)

// Geometry is the MCCS's estimate of every frame's attitude at one moment. Conversions
// between frames go through observed directions. An observed direction is on the axes
// of ICRS and includes aberration and refraction: it is where a telescope must look.
type Geometry struct {
	Chop Chop

	profile  *hardware.Profile
	flight   hardware.Flight
	state    hardware.TelescopeState
	observer *astrometry.Observer
	bodies   map[string]*ephemeris.Table
	// mount is nil unless the telescope is on an equatorial mount.
	mount *equatorial

	// These turn IRF, TACRF and TARF into observed directions.
	irf, cradle, telescope sky.Rotation

	// The detectors' attitudes are relative to TARF.
	cameras [imaging.CameraCount]wcs.Tangent
	si      wcs.Tangent
	// sibs is the SI's boresight, and boresight the one that coord.boresight names.
	sibs, boresight Coordinates
}

// place is where a position is at one moment.
type place struct {
	// icrs has proper motion, but no parallax.
	icrs sky.Rotation
	// astrometric has parallax too.
	astrometric sky.Vector
	observed    sky.Rotation
	// beam is the chop beam in which the FPI and the SI see the position.
	beam Beam
}

func (g *Geometry) locate(p *Position) place {
	if !p.Frame.OnSky() {
		at := g.seenAt(g.observe(p.Coordinates, p.Guidance.Chop))
		at.beam = p.Guidance.Chop
		return at
	}
	if table := g.bodies[p.Ephemeris]; table != nil {
		at := g.placeOf(table.At(g.Time()).From(g.observer.Geocentric))
		at.beam = p.Guidance.Chop
		return at
	}
	star, atEpoch := p.asStar()
	astrometric := g.observer.Place(star)
	return place{
		icrs:        turnedToward(atEpoch, star.At(g.observer.Year)),
		astrometric: astrometric,
		observed:    turnedToward(atEpoch, g.observer.Observed(astrometric)),
		beam:        p.Guidance.Chop,
	}
}

// seenAt returns the place at an observed attitude.
func (g *Geometry) seenAt(observed sky.Rotation) place {
	icrs := g.observer.AstrometricAttitude(observed)
	return place{icrs: icrs, astrometric: icrs.LineOfSight(), observed: observed}
}

// observe returns the observed attitude of coordinates that are not on the sky.
func (g *Geometry) observe(c Coordinates, beam Beam) sky.Rotation {
	switch {
	case c.Frame == HRF:
		return g.attitudeOf(HRF).Mul(sky.Attitude(-c.First, c.Second, c.Turn))
	case c.Frame.InPixels():
		return g.telescope.Mul(g.chopRotation(c.Frame, beam)).Mul(g.onTelescope(c))
	}
	return g.attitudeOf(c.Frame).Mul(c.angles().Rotation())
}

// attitudeOf returns the rotation from any frame onto the axes of ICRS.
func (g *Geometry) attitudeOf(frame Frame) sky.Rotation {
	switch {
	case frame.OnSky():
		return frame.fromICRS(J2000).Inverse()
	case frame.InPixels():
		return g.telescope.Mul(g.detector(frame).Attitude)
	case frame == HRF:
		return g.observer.Horizon
	case frame == IRF:
		return g.irf
	case frame == TACRF:
		return g.cradle
	case frame == TAICRF:
		return g.cradle.Mul(hardware.Angles{Elevation: g.state.CoarseElevation}.Rotation())
	case frame == SMARF:
		return g.telescope.Mul(g.Chop.Midpoint.Rotation())
	}
	return g.telescope
}

// onTelescope returns the attitude in TARF of coordinates in TARF or in pixels.
func (g *Geometry) onTelescope(c Coordinates) sky.Rotation {
	if c.Frame == TARF {
		return c.angles().Rotation()
	}
	detector := g.detector(c.Frame)
	return turnedToward(detector.Attitude, detector.ToSky(c.First, c.Second))
}

// express returns a place's coordinates in a frame. It reports false for a
// place behind the frame's detector.
func (g *Geometry) express(at place, frame Frame, equinox Equinox) (Coordinates, bool) {
	c := Coordinates{Frame: frame, Equinox: equinox}
	ok := true
	switch {
	case frame.OnSky():
		c.First, c.Second, c.Turn = frame.fromICRS(equinox).Mul(at.icrs).Pointing()
	case frame.InPixels():
		deflected := g.telescope.Mul(g.chopRotation(frame, at.beam))
		c.First, c.Second, ok = g.detector(frame).ToPixel(deflected.Inverse().Apply(at.observed.LineOfSight()))
	case frame == HRF:
		c.First, c.Second, c.Turn = g.observer.Horizon.Inverse().Mul(at.observed).Pointing()
		c.First = sky.Wrap(-c.First)
	default:
		c.setAngles(hardware.AnglesOf(g.attitudeOf(frame).Inverse().Mul(at.observed)))
	}
	return c, ok
}

func (g *Geometry) detector(frame Frame) wcs.Tangent {
	if camera, ok := frame.Camera(); ok {
		return g.cameras[camera]
	}
	return g.si
}

// anglesFor returns the drives' angles at an observed attitude of the telescope.
func (g *Geometry) anglesFor(telescope sky.Rotation) hardware.Angles {
	return hardware.AnglesOf(g.cradle.Inverse().Mul(telescope))
}

func (c Coordinates) angles() hardware.Angles {
	return hardware.Angles{Elevation: c.First, CrossElevation: c.Second, LOS: c.Turn}
}

func (c *Coordinates) setAngles(a hardware.Angles) {
	c.First, c.Second, c.Turn = a.Elevation, a.CrossElevation, a.LOS
}

// turnedToward applies to an attitude the smallest rotation that makes it look along a
// direction.
func turnedToward(attitude sky.Rotation, direction sky.Vector) sky.Rotation {
	return sky.Between(attitude.LineOfSight(), direction).Mul(attitude)
}

// boresightAt returns the sky on the boresight at an observed attitude of the telescope.
func (g *Geometry) boresightAt(telescope sky.Rotation) Coordinates {
	c, _ := g.express(g.seenAt(telescope.Mul(g.onTelescope(g.boresight))), ERF, J2000)
	return c
}

// reframe returns a position as it is now, held in another frame. The position
// must not be behind that frame's detector.
func (g *Geometry) reframe(p Position, frame Frame, equinox Equinox) Position {
	moved := p
	moved.standStill()
	moved.Coordinates, _ = g.express(g.locate(&p), frame, equinox)
	moved.Oriented = p.Oriented && !frame.InPixels()
	moved.Motion = Motion{Epoch: 2000}
	if p.Frame.OnSky() && frame.OnSky() {
		moved.Motion.Parallax = p.Motion.Parallax
		if star, _ := p.asStar(); star.Motion != (sky.Vector{}) {
			toEquator := ERF.fromICRS(equinox)
			star.Direction = toEquator.Apply(star.At(g.observer.Year))
			star.Motion = toEquator.Apply(star.Motion)
			star.Epoch = g.observer.Year
			moved.Motion = motionOf(star)
		}
	}
	return moved
}

// convert is like reframe, but returns an error for a position behind the frame's
// detector.
func (g *Geometry) convert(p Position, frame Frame, equinox Equinox) (Position, error) {
	if _, ok := g.express(g.locate(&p), frame, equinox); !ok {
		return p, fmt.Errorf("%s is more than 90 degrees from the telescope's axis, so it has no pixel in %s", p.Name, frame)
	}
	return g.reframe(p, frame, equinox), nil
}

// placeOf returns the place at an astrometric direction, with north up.
func (g *Geometry) placeOf(direction sky.Vector) place {
	icrs := northUp(direction)
	return place{icrs: icrs, astrometric: direction, observed: g.observer.ObservedAttitude(icrs)}
}

// Time returns the moment that the geometry describes.
func (g *Geometry) Time() time.Time { return g.flight.Time }

// Camera maps a camera's unbinned pixels into TARF.
func (g *Geometry) Camera(camera imaging.Camera) wcs.Tangent { return g.cameras[camera] }

// Sensor returns a camera's size and scale.
func (g *Geometry) Sensor(camera imaging.Camera) hardware.Sensor { return g.profile.Sensors[camera] }

// SI maps the instrument's pixels into TARF.
func (g *Geometry) SI() wcs.Tangent { return g.si }

// InTARF returns where an astrometric direction lies on the telescope.
func (g *Geometry) InTARF(direction sky.Vector) sky.Vector {
	return g.telescope.Inverse().Apply(g.observer.Observed(direction))
}

// OnSky is the inverse of InTARF.
func (g *Geometry) OnSky(inTARF sky.Vector) sky.Vector {
	return g.observer.Astrometric(g.telescope.Apply(inTARF))
}

// VPA returns the position angle of a position's up.
func (g *Geometry) VPA(position Position) float64 {
	_, _, vpa := g.locate(&position).icrs.Pointing()
	return vpa
}
